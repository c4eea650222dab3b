package dev.pliant.world;

import dev.pliant.cable.CableSite;
import dev.pliant.cable.Chain;
import dev.pliant.cable.Rod;
import dev.pliant.dynamics.Site;
import dev.pliant.fitting.Sleeve;
import dev.pliant.material.CableMaterial;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.ClipSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A clip of a world. */
final class Clip extends Snap {
    /** A cable snaps in when it is within 60° of the clip's axis; this is the cosine. */
    private static final double ALIGNED = 0.5;

    /** A fixing clip lets its cable slip at this many times its pull-out force. */
    private static final double FIXED = 10;

    /** A grip this near along the cable, in m, pulls on the clip directly. */
    private static final double BESIDE = 0.15;

    private final ClipSpec spec;
    private final Rig rig;
    private final List<Actor> cables;
    private final Vec position = new Vec();
    private final Vec point = new Vec();
    private final Rot frame = new Rot();
    private double along;

    Clip(ClipSpec spec, Site site, @Nullable Actor carrier, Rig rig) {
        super(spec.id(), spec.look().label(), site, carrier, spec.reach(), spec.pullOut());
        this.spec = spec;
        this.rig = rig;
        cables = rig.actors.stream().filter(this::takes).toList();
    }

    private boolean takes(Actor actor) {
        CableMaterial material = actor.body instanceof Rod rod
                ? rod.material()
                : actor.body instanceof LightBody light ? light.cable.spec.material() : null;
        return material != null
                && (spec.cable() == null ? material.diameter() <= spec.diameter() : actor.id.equals(spec.cable()));
    }

    @Override
    List<Actor> pieces() {
        return cables;
    }

    @Override
    double distance(Actor cable) {
        if (cable.body instanceof LightBody light) {
            along = light.cable.line().nearest(site.position(position), point);
            return Math.sqrt(point.distanceSquared(position));
        }
        Chain chain = ((Rod) cable.body).chain();
        along = chain.nearest(site.position(position));
        return Math.sqrt(chain.pointAt(along, point).distanceSquared(position));
    }

    @Override
    boolean aligned(Actor cable) {
        if (cable.body instanceof LightBody light) {
            int node = light.cable.line().nodeAt(along);
            if (!light.cable.hasRoomAt(node)) {
                return false;
            }
            point.set(light.cable.line().pose(node).rotation().rotate(Vec3.X));
        } else {
            Chain chain = ((Rod) cable.body).chain();
            chain.tangent(chain.segmentAt(along), point);
        }
        return Math.abs(point.dot(site.orientation(frame).axis(position))) > ALIGNED;
    }

    @Override
    void close(Actor cable) {
        if (cable.body instanceof LightBody light) {
            add(
                    new LightCatch(light.cable, light.cable.line().nodeAt(along), site, carrier, HAND_AWAY * reach),
                    cable,
                    carrier);
            return;
        }
        Rod rod = (Rod) cable.body;
        boolean slides = spec.kind() == ClipSpec.Kind.SLIDE;
        Sleeve.Hug hug = rig.hug(rod, spec.pullOut(), slides ? spec.slideForce() : FIXED * spec.pullOut(), slides);
        add(new Sleeve(rod, new CableSite(rod, along), site, Vec3.ZERO, hug), cable, carrier);
    }

    @Override
    void open() {
        if (closed() && latch(0) instanceof LightCatch light) {
            light.open();
        }
        super.open();
    }

    @Override
    boolean near(Grip grip) {
        return closed()
                && latch(0) instanceof Sleeve sleeve
                && grip.actor().equals(links.get(0).first())
                && Math.abs(grip.place().x() - sleeve.along()) < BESIDE;
    }

    @Override
    FastenerState state() {
        return state(FastenerState.Kind.CLIP, site.pose(), spec.diameter() / 2, held());
    }
}
