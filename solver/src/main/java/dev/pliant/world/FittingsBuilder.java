package dev.pliant.world;

import dev.pliant.cable.Hold;
import dev.pliant.cable.Rod;
import dev.pliant.contact.Overlap;
import dev.pliant.contact.Overlaps;
import dev.pliant.contact.PartCollider;
import dev.pliant.dynamics.Site;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.rigid.MassProperties;
import dev.pliant.rigid.RigidBody;
import dev.pliant.rigid.RigidSite;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.ClipSpec;
import dev.pliant.scene.ConnectorSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.JointSpec;
import dev.pliant.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds the joints, clips and connectors of a scene, once its cables and parts are in the rig. */
final class FittingsBuilder {
    /** A joint's hub weighs this share of a segment that it joins: enough to be solved for, too little to matter. */
    private static final double HUB_MASS = 1e-3;

    /** Gives the pose of a clamp that would leave a cable as it starts. */
    interface StartingPose {
        Pose of(String cable, double along);
    }

    private final Scene scene;
    private final Rig rig;
    private final LightBuilder lights;

    FittingsBuilder(Scene scene, Rig rig, LightBuilder lights) {
        this.lights = lights;
        this.scene = scene;
        this.rig = rig;
    }

    /** Adds a joint, and returns where it is. */
    Vec3 addJoint(JointSpec joint, StartingPose starting) {
        List<Pose> poses = joint.ends().stream()
                .map(end -> starting.of(end.cable(), end.at()))
                .toList();
        Vec3 position =
                poses.stream().map(Pose::position).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / poses.size());
        List<Quat> frames = IntStream.range(0, poses.size())
                .mapToObj(i -> inLine(joint)
                        ? straightened(joint, poses, i)
                        : poses.get(i).rotation())
                .toList();
        if (cableOf(joint.ends().get(0)).model().light()) {
            lights.addFork(joint, position, frames);
        } else {
            addHub(joint, position, frames);
        }
        return position;
    }

    /** Adds a small rigid hub that each end is clamped to. */
    private void addHub(JointSpec joint, Vec3 position, List<Quat> frames) {
        Rod first = rodOf(joint.ends().get(0));
        double radius = first.material().radius();
        double mass =
                HUB_MASS * first.material().massPerLength() * first.chain().restLength();
        RigidBody body = new RigidBody(
                MassProperties.ofBall(mass, radius),
                radius,
                new Pose(position, Quat.IDENTITY),
                Vec3.ZERO,
                scene.settings().airDamping());
        Actor hub = rig.addActor(joint.id(), body, null);
        for (int i = 0; i < frames.size(); i++) {
            JointSpec.End end = joint.ends().get(i);
            Hold hold = new Hold(
                    rodOf(end), end.at(), HoldSpec.Kind.CLAMP, RigidSite.at(body, new Pose(position, frames.get(i))));
            rig.addHold(hold, rig.movable(end.cable()), hub);
        }
    }

    private CableSpec cableOf(JointSpec.End end) {
        return scene.cables().stream()
                .filter(cable -> cable.id().equals(end.cable()))
                .findAny()
                .orElseThrow();
    }

    private Rod rodOf(JointSpec.End end) {
        return Rig.named(rig.cables, "cable", end.cable());
    }

    private boolean inLine(JointSpec joint) {
        return joint.ends().size() == 2
                && joint.ends().stream()
                        .allMatch(end -> cableOf(end).endsAt(end.at())
                                && cableOf(end).restShape() == CableSpec.RestShape.STRAIGHT);
    }

    /** One end's frame, turned so that the two cables leave the joint in opposite directions. */
    private Quat straightened(JointSpec joint, List<Pose> poses, int index) {
        Vec3 own = leaving(joint, poses, index);
        Vec3 mean = own.minus(leaving(joint, poses, 1 - index));
        return mean.length() < 1e-6
                ? poses.get(index).rotation()
                : Quat.between(own, mean.unit()).times(poses.get(index).rotation());
    }

    private Vec3 leaving(JointSpec joint, List<Pose> poses, int index) {
        JointSpec.End end = joint.ends().get(index);
        return poses.get(index)
                .rotation()
                .rotate(Vec3.X)
                .times(end.at() < cableOf(end).length() / 2 ? 1 : -1);
    }

    /** The connectors and the clips, all open. */
    List<Snap> snaps(Map<String, PartCollider> colliders, Overlaps.Builder overlaps) {
        List<Snap> snaps = new ArrayList<>();
        for (ConnectorSpec spec : scene.fittings().connectors()) {
            PartCollider plug = colliders.get(spec.plug());
            PartCollider socket = spec.part() == null ? null : colliders.get(spec.part());
            Overlap mating = plug == null || socket == null ? null : overlaps.mating(plug, socket);
            Site site = rig.siteOn(spec.part(), along(spec.seat().position(), spec.direction()));
            snaps.add(new Connector(spec, site, rig.carrier(spec.part()), rig.movable(spec.plug()), mating));
        }
        for (ClipSpec spec : scene.fittings().clips()) {
            Site site = rig.siteOn(spec.part(), along(spec.position(), spec.direction()));
            snaps.add(new Clip(spec, site, rig.carrier(spec.part()), rig));
        }
        return snaps;
    }

    private static Pose along(Vec3 position, Vec3 direction) {
        return new Pose(position, Quat.between(Vec3.X, direction.unit()));
    }
}
