package dev.pliant.world;

import dev.pliant.contact.Overlap;
import dev.pliant.dynamics.Site;
import dev.pliant.fitting.Plugging;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.rigid.RigidBody;
import dev.pliant.rigid.RigidSite;
import dev.pliant.scene.ConnectorSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A connector of a world. Its site is the plug's origin when plugged in, with x the way in. */
final class Connector extends Snap {
    private final ConnectorSpec spec;
    private final List<Actor> plug;
    private final Site plugSite;
    private final Quat siteToSeat;
    private final @Nullable Overlap mating;
    private final Vec position = new Vec();
    private final Vec vector = new Vec();
    private final Rot frame = new Rot();
    private final Rot plugFrame = new Rot();

    /** A connector whose plug ignores the socket's part, through {@code mating}, while it is in. */
    Connector(ConnectorSpec spec, Site site, @Nullable Actor carrier, Actor plug, @Nullable Overlap mating) {
        super(spec.id(), spec.look().label(), site, carrier, spec.reach(), spec.pullOut());
        this.spec = spec;
        this.plug = List.of(plug);
        this.mating = mating;
        siteToSeat = site.pose().rotation().inverse().times(spec.seat().rotation());
        plugSite = new RigidSite((RigidBody) plug.body, new Pose(Vec3.ZERO, siteToSeat.inverse()));
    }

    @Override
    List<Actor> pieces() {
        return plug;
    }

    @Override
    double distance(Actor piece) {
        return Math.sqrt(site.position(position).distanceSquared(plugSite.position(vector)));
    }

    @Override
    boolean aligned(Actor piece) {
        frame.between(site.orientation(frame), plugSite.orientation(plugFrame)).rotationVector(vector);
        return vector.length() < spec.angle();
    }

    @Override
    void close(Actor piece) {
        add(new Plugging(plugSite, site, spec.pullOut()), piece, carrier);
        if (mating != null) {
            mating.setFastened(true);
        }
    }

    @Override
    void open() {
        super.open();
        if (mating != null) {
            mating.setFastened(false);
        }
    }

    @Override
    boolean near(Grip grip) {
        return closed() && grip.actor().equals(plug.get(0));
    }

    @Override
    FastenerState state() {
        return state(FastenerState.Kind.CONNECTOR, site.pose().times(new Pose(Vec3.ZERO, siteToSeat)), 0, held());
    }
}
