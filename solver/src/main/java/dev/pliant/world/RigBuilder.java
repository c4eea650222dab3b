package dev.pliant.world;

import dev.pliant.cable.Hold;
import dev.pliant.cable.Layout;
import dev.pliant.cable.Rod;
import dev.pliant.contact.CableCollider;
import dev.pliant.contact.Overlaps;
import dev.pliant.contact.PartCollider;
import dev.pliant.contact.Surfacing;
import dev.pliant.contact.Survey;
import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.Site;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.rigid.RigidBody;
import dev.pliant.rigid.RigidSite;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.Move;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Scene;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the bodies and links of a scene. */
final class RigBuilder {
    private final Scene scene;
    private final Rig rig = new Rig();
    private final Vec3 down;
    private final Map<String, PartCollider> partColliders = new LinkedHashMap<>();
    private final Map<String, CableCollider> cableColliders = new LinkedHashMap<>();

    /** A scene's bodies, and how they overlap at the start. */
    record Built(Rig rig, Overlaps overlaps) {}

    private RigBuilder(Scene scene) {
        this.scene = scene;
        Vec3 gravity = scene.settings().gravity();
        down = gravity.length() > 0 ? gravity.unit() : Vec3.Z.times(-1);
    }

    static Built build(Scene scene) {
        RigBuilder builder = new RigBuilder(scene);
        scene.parts().forEach(builder::addPart);
        scene.cables().forEach(builder::addCable);
        return new Built(builder.rig, builder.findOverlaps());
    }

    private List<Move> movesOf(String id) {
        return scene.moves().stream().filter(move -> move.target().equals(id)).toList();
    }

    private void addPart(PartSpec spec) {
        List<Move> moves = movesOf(spec.id());
        PartCollider.Motion motion = spec.movable()
                ? PartCollider.Motion.FREE
                : moves.isEmpty() ? PartCollider.Motion.FIXED : PartCollider.Motion.SCRIPTED;
        PartShape shape = PartShape.of(spec.shape());
        RigidBody body = spec.movable()
                ? shape.body(spec.mass(), spec.pose(), scene.settings())
                : shape.weightlessBody(Drive.MASS, spec.pose());
        rig.parts.put(spec.id(), body);
        PartCollider collider = null;
        if (!shape.tree().isEmpty()) {
            collider = new PartCollider(
                    rig.colliders.size(), body, motion, shape.tree(), shape.rounding(), spec.friction());
            partColliders.put(spec.id(), collider);
        }
        if (motion != PartCollider.Motion.FIXED) {
            Actor actor = rig.addActor(spec.id(), body, collider);
            if (motion == PartCollider.Motion.SCRIPTED) {
                FixedSite target = new FixedSite(spec.pose());
                rig.addLink(new Link(new Drive(body, target), actor, actor));
                rig.scripts.add(new Script(actor, target, moves));
            }
        } else if (collider != null) {
            rig.addCollider(spec.id(), collider, null);
        }
    }

    private void addCable(CableSpec spec) {
        Layout layout =
                Layout.of(spec, down, nodes -> clashes(nodes, spec.material().radius()));
        Rod rod = new Rod(spec, layout.nodes(), scene.settings());
        CableCollider collider = new CableCollider(rig.colliders.size(), rod, spec.selfContact());
        Actor actor = rig.addActor(spec.id(), rod, collider);
        rig.cables.put(spec.id(), rod);
        cableColliders.put(spec.id(), collider);
        for (HoldSpec hold : spec.holds()) {
            addHold(hold, actor, rod, holderPose(hold, spec, rod, layout));
        }
        partColliders.values().forEach(part -> Surfacing.lift(collider, part, down.times(-1)));
    }

    private int clashes(List<Vec3> nodes, double radius) {
        return partColliders.values().stream()
                .mapToInt(part -> Survey.clashes(nodes, radius, part))
                .sum();
    }

    private static Pose holderPose(HoldSpec hold, CableSpec cable, Rod rod, Layout layout) {
        Pose relaxed = Hold.relaxedPose(rod, hold.at());
        Vec3 tangent = relaxed.rotation().rotate(Vec3.X);
        Vec3 direction = hold.direction();
        if (direction == null) {
            direction = cable.restShape() == CableSpec.RestShape.PATH ? tangent : layout.tangent(hold.at());
        }
        return new Pose(
                Objects.requireNonNullElse(hold.position(), relaxed.position()),
                Quat.between(tangent, direction.unit()).times(relaxed.rotation()));
    }

    private void addHold(HoldSpec spec, Actor cable, Rod rod, Pose pose) {
        String part = spec.part();
        Site holder;
        Actor carrier = cable;
        if (part != null) {
            holder = RigidSite.at(Rig.named(rig.parts, "part", part), pose);
            carrier = Objects.requireNonNullElse(rig.actor(part), cable);
        } else {
            FixedSite site = new FixedSite(pose);
            List<Move> moves = movesOf(spec.id());
            if (!moves.isEmpty()) {
                rig.scripts.add(new Script(cable, site, moves));
            }
            holder = site;
        }
        Hold hold = new Hold(rod, spec.at(), spec.kind(), holder);
        rig.addHold(spec.id(), hold);
        rig.addLink(new Link(hold, cable, carrier));
    }

    private Overlaps findOverlaps() {
        Overlaps.Builder overlaps = new Overlaps.Builder(rig.colliders);
        for (CableSpec cable : scene.cables()) {
            for (HoldSpec hold : cable.holds()) {
                PartCollider holder = hold.part() == null ? null : partColliders.get(hold.part());
                overlaps.heldAt(Rig.named(cableColliders, "cable", cable.id()), hold.at(), holder);
            }
        }
        return overlaps.build();
    }
}
