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
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.JointSpec;
import dev.pliant.scene.Move;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Scene;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the bodies and links of a scene. */
final class RigBuilder {
    private final Scene scene;
    private final Rig rig = new Rig();
    private final LightBuilder lights;
    private final Vec3 down;
    private final Map<String, PartCollider> partColliders = new LinkedHashMap<>();
    private final Map<String, CableCollider> cableColliders = new LinkedHashMap<>();

    /** The layouts of the cables with a straight rest shape; a preformed one's tangents come from its own frames. */
    private final Map<String, Layout> straightLayouts = new HashMap<>();

    /** A scene's bodies, how they overlap at the start, and what fastens them. */
    record Built(Rig rig, Overlaps overlaps, Fasteners fasteners) {}

    private RigBuilder(Scene scene) {
        this.scene = scene;
        lights = new LightBuilder(scene, rig);
        Vec3 gravity = scene.settings().gravity();
        down = gravity.length() > 0 ? gravity.unit() : Vec3.Z.times(-1);
    }

    static Built build(Scene scene) {
        RigBuilder builder = new RigBuilder(scene);
        scene.parts().forEach(builder::addPart);
        List<PartCollider> parts = List.copyOf(builder.partColliders.values());
        parts.forEach(part -> Surfacing.lift(part, parts, builder.down.times(-1)));
        scene.cables().forEach(builder::addCable);
        return builder.finish();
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
        List<Double> joints = scene.fittings().joints().stream()
                .flatMap(joint -> joint.ends().stream())
                .filter(end -> end.cable().equals(spec.id()))
                .map(JointSpec.End::at)
                .toList();
        Layout layout = Layout.of(
                spec, joints, down, nodes -> clashes(nodes, spec.material().radius()));
        if (spec.restShape() == CableSpec.RestShape.STRAIGHT) {
            straightLayouts.put(spec.id(), layout);
        }
        Rod rod = new Rod(spec, layout.nodes(), scene.settings());
        CableCollider collider = new CableCollider(rig.colliders.size(), rod, spec.selfContact());
        if (spec.model().light()) {
            addLightCable(spec, collider);
            return;
        }
        Actor actor = rig.addActor(spec.id(), rod, collider);
        rig.cables.put(spec.id(), rod);
        cableColliders.put(spec.id(), collider);
        spec.holds().forEach(hold -> addHold(hold, actor, rod));
    }

    /** Adds a light cable that starts as a rod would, lifted out of any surface that its path runs in. */
    private void addLightCable(CableSpec spec, CableCollider asRod) {
        if (spec.model().contact()) {
            partColliders.values().forEach(part -> Surfacing.lift(asRod, List.of(), part, down.times(-1)));
        }
        LightCable cable =
                lights.add(spec, Readings.cable((Rod) asRod.body(), List.of()).points());
        spec.holds().forEach(hold -> lights.addHold(cable, hold, holder(hold, cable.actor)));
    }

    private int clashes(List<Vec3> nodes, double radius) {
        return partColliders.values().stream()
                .mapToInt(part -> Survey.clashes(nodes, radius, part))
                .sum();
    }

    /** The pose of a clamp that would leave a cable as it starts. */
    private Pose startingPose(String cable, double along) {
        LightCable light = rig.lightCables.get(cable);
        Pose relaxed = light == null
                ? Hold.relaxedPose(Rig.named(rig.cables, "cable", cable), along)
                : light.line().pose(light.line().nodeAt(along));
        Layout straight = straightLayouts.get(cable);
        return straight == null ? relaxed : turnedTo(relaxed, straight.tangent(along));
    }

    private static Pose turnedTo(Pose pose, Vec3 direction) {
        Quat turn = Quat.between(pose.rotation().rotate(Vec3.X), direction.unit());
        return new Pose(pose.position(), turn.times(pose.rotation()));
    }

    /** The site that a hold fastens its cable to, with the script that moves it. */
    private Site holder(HoldSpec spec, Actor cable) {
        Pose pose = startingPose(cable.id, spec.at());
        pose = spec.direction() == null ? pose : turnedTo(pose, spec.direction());
        pose = spec.position() == null ? pose : new Pose(spec.position(), pose.rotation());
        Site holder = rig.siteOn(spec.part(), pose);
        List<Move> moves = movesOf(spec.id());
        if (holder instanceof FixedSite site && !moves.isEmpty()) {
            rig.scripts.add(new Script(cable, site, moves));
        }
        return holder;
    }

    private void addHold(HoldSpec spec, Actor cable, Rod rod) {
        Hold hold = new Hold(rod, spec.at(), spec.kind(), holder(spec, cable));
        rig.holds.put(spec.id(), () -> Readings.hold(hold));
        rig.addHold(hold, cable, Objects.requireNonNullElse(rig.carrier(spec.part()), cable));
    }

    private Built finish() {
        FittingsBuilder fittings = new FittingsBuilder(scene, rig, lights);
        List<Vec3> joints = new ArrayList<>();
        scene.fittings().joints().forEach(joint -> joints.add(fittings.addJoint(joint, this::startingPose)));
        lights.finish();
        for (CableCollider cable : cableColliders.values()) {
            partColliders
                    .values()
                    .forEach(part -> Surfacing.lift(cable, rig.holdsOn((Rod) cable.body()), part, down.times(-1)));
        }
        Overlaps.Builder overlaps = new Overlaps.Builder(rig.colliders);
        overlaps.joinedAt(joints);
        for (CableSpec cable : scene.cables()) {
            for (HoldSpec hold : cable.model().light() ? List.<HoldSpec>of() : cable.holds()) {
                PartCollider holder = hold.part() == null ? null : partColliders.get(hold.part());
                overlaps.heldAt(Rig.named(cableColliders, "cable", cable.id()), hold.at(), holder);
            }
        }
        List<Snap> snaps = fittings.snaps(partColliders, overlaps);
        return new Built(
                rig,
                overlaps.build(),
                new Fasteners(rig, snaps, scene.fittings().ties()));
    }
}
