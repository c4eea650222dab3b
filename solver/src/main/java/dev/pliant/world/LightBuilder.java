package dev.pliant.world;

import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.Site;
import dev.pliant.light.Anchor;
import dev.pliant.light.ChainTube;
import dev.pliant.light.Fork;
import dev.pliant.light.Kinematic;
import dev.pliant.light.LightModel;
import dev.pliant.light.Line;
import dev.pliant.light.Obstacle;
import dev.pliant.material.CableMaterial;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableModel;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.JointSpec;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the light cables of a scene, once its parts are in the rig. */
final class LightBuilder {
    private final Settings settings;
    private final Rig rig;
    private final Scene scene;
    private final Map<String, Obstacle> obstacles = new LinkedHashMap<>();

    LightBuilder(Scene scene, Rig rig) {
        this.scene = scene;
        this.rig = rig;
        settings = scene.settings();
    }

    /** Adds a cable that starts on these nodes. */
    LightCable add(CableSpec spec, List<Vec3> nodes) {
        Line line = new Line(spec.segments(), spec.length() / spec.segments());
        line.lay(nodes, spec.twist());
        Vec3 gravity = spec.model().gravity() ? settings.gravity() : Vec3.ZERO;
        LightModel model = spec.model().kind() == CableModel.Kind.KINEMATIC
                ? kinematic(spec, line, gravity)
                : tube(spec, line, gravity);
        return new LightCable(spec, model, rig, settings);
    }

    private static Kinematic kinematic(CableSpec spec, Line line, Vec3 gravity) {
        CableMaterial material = spec.material();
        return Kinematic.loaded(
                line,
                material.bendingStiffness(),
                material.massPerLength(),
                spec.loads(),
                gravity,
                spec.limits().jointTwist());
    }

    private ChainTube tube(CableSpec spec, Line line, Vec3 gravity) {
        CableMaterial material = spec.material();
        ChainTube tube = new ChainTube(
                line,
                spec.limits(),
                material.radius(),
                material.section(),
                gravity,
                spec.model().contact() ? obstacles() : List.of());
        tube.tidy();
        return tube;
    }

    private List<Obstacle> obstacles() {
        if (obstacles.isEmpty()) {
            scene.parts().forEach(this::addObstacle);
        }
        return List.copyOf(obstacles.values());
    }

    private void addObstacle(PartSpec part) {
        PartShape shape = PartShape.of(part.shape());
        if (shape.tree().isEmpty()) {
            return;
        }
        Obstacle obstacle = new Obstacle(shape.tree(), shape.rounding());
        Pose pose = Rig.named(rig.parts, "part", part.id()).pose();
        obstacle.place(pose);
        Actor actor = rig.actor(part.id());
        if (actor != null) {
            rig.movingObstacles.add(new LightCables.MovingPart(actor, obstacle, new FixedSite(pose)));
        }
        obstacles.put(part.id(), obstacle);
    }

    void addHold(LightCable cable, HoldSpec spec, Site holder) {
        int node = cable.line().nodeAt(spec.at());
        Anchor anchor =
                spec.kind() == HoldSpec.Kind.CLAMP ? Anchor.clamp(cable.line(), node) : Anchor.pin(cable.line(), node);
        Obstacle part = obstacles.get(spec.part());
        if (part != null) {
            anchor.sitOn(part);
        }
        Support support = new Support(Support.Kind.HOLD, anchor, holder, rig.carrier(spec.part()));
        cable.add(support);
        rig.holds.put(spec.id(), () -> cable.holdState(support));
    }

    /** Joins kinematic cables at a place, each in its frame. */
    void addFork(JointSpec joint, Vec3 position, List<Quat> frames) {
        Fork fork = new Fork(position);
        for (int i = 0; i < frames.size(); i++) {
            LightCable cable = Rig.named(
                    rig.lightCables, "light cable", joint.ends().get(i).cable());
            if (!(cable.model() instanceof Kinematic kinematic)) {
                throw new IllegalArgumentException("the joint \"" + joint.id() + "\" has a ChainTube");
            }
            Anchor anchor =
                    fork.join(kinematic, cable.line().nodeAt(joint.ends().get(i).at()), frames.get(i));
            cable.add(new Support(Support.Kind.FORK, anchor, new FixedSite(new Pose(position, Quat.IDENTITY)), null));
        }
        rig.forks.add(fork);
    }

    /** Gives each kinematic cable its shape, which its holds alone decide. */
    void finish() {
        for (LightCable cable : rig.lightCables.values()) {
            if (cable.model() instanceof Kinematic kinematic) {
                kinematic.solve();
            }
        }
    }
}
