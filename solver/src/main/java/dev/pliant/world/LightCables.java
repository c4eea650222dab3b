package dev.pliant.world;

import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.StateTape;
import dev.pliant.light.ChainTube;
import dev.pliant.light.Fork;
import dev.pliant.light.Obstacle;
import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.rigid.RigidBody;
import java.util.List;

/** Steps a world's light cables, after the parts that hold them and push them aside. */
final class LightCables {
    private final List<LightCable> cables;
    private final List<Fork> forks;
    private final List<MovingPart> parts;
    private final Falls falls;
    private final Vec vector = new Vec();

    /** A part that tubes touch and that can move, and where they last saw it. */
    record MovingPart(Actor actor, Obstacle obstacle, FixedSite seen) {}

    LightCables(Rig rig, Falls falls) {
        cables = List.copyOf(rig.lightCables.values());
        forks = rig.forks;
        parts = rig.movingObstacles;
        this.falls = falls;
    }

    void prepare(double seconds) {
        for (int i = 0; i < cables.size(); i++) {
            cables.get(i).prepare(seconds);
        }
    }

    void step(double seconds) {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).actor.stepped) {
                follow(parts.get(i));
            }
        }
        for (int i = 0; i < cables.size(); i++) {
            if (cables.get(i).actor.stepped) {
                cables.get(i).followSites();
            }
        }
        forks.forEach(Fork::notice);
        forks.forEach(Fork::step);
        for (int i = 0; i < cables.size(); i++) {
            step(cables.get(i), seconds);
        }
    }

    private void step(LightCable cable, double seconds) {
        boolean fallen = falls.off(cable.line().node(0, vector));
        if (!(fallen && cable.supports().isEmpty()) && cable.model().step(seconds)) {
            cable.actor.stepped = true;
            // One that has fallen with a part must not keep that from being stopped.
            if (!fallen) {
                cable.actor.wake();
            }
        }
    }

    private void follow(MovingPart part) {
        Pose pose = ((RigidBody) part.actor.body).pose();
        Pose seen = part.seen.pose();
        if (pose.position().distanceTo(seen.position()) > LightCable.NOTICED_SHIFT
                || pose.rotation()
                                .times(seen.rotation().inverse())
                                .rotationVector()
                                .length()
                        > LightCable.NOTICED_TURN) {
            place(part, pose);
            tellTubes(part.obstacle);
        }
    }

    private void place(MovingPart part, Pose pose) {
        part.seen.moveTo(vector.set(pose.position()));
        part.seen.turnTo(new Rot().set(pose.rotation()));
        part.obstacle.place(pose);
    }

    private void tellTubes(Obstacle obstacle) {
        for (int i = 0; i < cables.size(); i++) {
            if (cables.get(i).model() instanceof ChainTube tube) {
                tube.notice(obstacle);
            }
        }
    }

    /** Saves or restores their exact state, once their grips and clips are in place. */
    void transfer(StateTape tape) {
        forks.forEach(fork -> fork.transfer(tape));
        cables.forEach(cable -> cable.transfer(tape));
        for (MovingPart part : parts) {
            part.seen.transfer(tape);
            part.obstacle.place(part.seen.pose());
        }
    }

    /** Puts the obstacles where their parts are, after a restore that had no exact state. */
    void catchUp() {
        parts.forEach(part -> place(part, ((RigidBody) part.actor.body).pose()));
    }
}
