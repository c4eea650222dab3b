package dev.pliant.client;

import dev.pliant.geometry.Bounds;
import dev.pliant.geometry.Primitives;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.ServerMessage;
import java.util.ArrayList;
import java.util.List;

/** Someone in a headset at a bench, with a cable along x and a plug on it, in a room that only takes notes. */
final class Wearer {
    static final int YOU = 7;
    static final double FRAME = 1.0 / 120;
    static final Vec3 PLUG = new Vec3(0, 0.2, 0.02);
    static final Bounds BENCH = new Bounds(new Vec3(-0.6, -0.3, -0.04), new Vec3(0.6, 0.3, 0.1));

    final Bodies bodies = new Bodies();
    final RoomState state = new RoomState();
    final List<ClientMessage> sent = new ArrayList<>();
    final Headset headset = new Headset(bodies, state, sent::add, new Travel(bodies, BENCH, BENCH), false);
    final Limb left = new Limb();
    final Limb right = new Limb();
    final List<Vibration.Pulse> felt = new ArrayList<>();
    Pose head = new Pose(new Vec3(0.3, 1.6, -0.2), Quat.ofRotationVector(Vec3.Y));
    List<Headset.Outcome> outcomes = List.of();
    double now = 100;

    Wearer(boolean mayTakePart) {
        bodies.add(box("bench", new Vec3(1.2, 0.6, 0.04), new Vec3(0, 0, -0.02), false));
        bodies.add(box("plug", new Vec3(0.2, 0.04, 0.04), PLUG, true));
        bodies.add(Samples.cable("lead", new Vec3(-0.5, 0, 0.05), new Vec3(0.5, 0, 0.05)));
        hear(new ServerMessage.Welcome(1, YOU, mayTakePart, 0.01));
        hear(Samples.snapshot(true, 0));
        play(1);
    }

    static Part box(String id, Vec3 size, Vec3 centre, boolean movable) {
        return new Part(id, Primitives.box(size).tree(), new Pose(centre, Quat.IDENTITY), movable, false);
    }

    void hear(ServerMessage message) {
        state.apply(message, now);
        headset.notice(message);
    }

    void play(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            now += FRAME;
            outcomes = headset.frame(head, left.report(), right.report(), now);
            outcomes.stream().filter(one -> one.pulse() != null).forEach(one -> felt.add(one.pulse()));
        }
    }

    Stance stance() {
        return headset.travel().stance();
    }

    Vec3 feet() {
        return stance().point(Stance.feet(head));
    }

    <T> List<T> all(Class<T> type) {
        return sent.stream().filter(type::isInstance).map(type::cast).toList();
    }

    ClientMessage.MoveGrip move(int hand) {
        return all(ClientMessage.MoveGrip.class).stream()
                .filter(move -> move.hand() == hand)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** A hand whose fist, pointer and tip are all in one place. It is moved in the scene's coordinates. */
    final class Limb {
        Tracking.Kind kind = Tracking.Kind.CONTROLLER;
        boolean tracked = true;
        Pose pose = new Pose(new Vec3(0, 1.5, 0), Quat.between(Vec3.Z, Vec3.Y.times(-1)));
        double gap = Double.POSITIVE_INFINITY;
        double panel = Double.POSITIVE_INFINITY;
        Tracking.Buttons buttons = new Tracking.Buttons(false, false, false, 0, 0);

        Tracking report() {
            return tracked ? new Tracking(kind, pose, pose, pose.position(), gap, buttons, panel) : null;
        }

        Limb to(Vec3 point) {
            Vec3 real = real(point.minus(stance().origin())).times(1 / stance().scale());
            return placed(new Pose(real, pose.rotation()));
        }

        Limb along(Vec3 direction) {
            return placed(new Pose(pose.position(), Quat.between(Vec3.Z.times(-1), real(direction.unit()))));
        }

        Limb turn(Vec3 turn) {
            return placed(
                    new Pose(pose.position(), Quat.ofRotationVector(real(turn)).times(pose.rotation())));
        }

        Limb close(boolean closed) {
            return work(new Tracking.Buttons(closed, false, false, 0, 0));
        }

        Limb stick(double toRight, double forward) {
            return work(new Tracking.Buttons(buttons.grab(), false, false, toRight, forward));
        }

        Limb work(Tracking.Buttons next) {
            buttons = next;
            play(1);
            return this;
        }

        Limb pinch(double metres) {
            kind = Tracking.Kind.HAND;
            gap = metres;
            play(1);
            return this;
        }

        private Limb placed(Pose next) {
            pose = next;
            play(1);
            return this;
        }

        private Vec3 real(Vec3 direction) {
            return stance().rotation().inverse().rotate(direction);
        }
    }
}
