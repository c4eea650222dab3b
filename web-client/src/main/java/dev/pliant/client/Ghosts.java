package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;

/** Decides which held parts get a ghost: those that something keeps from their hand, not those that merely trail it. */
final class Ghosts {
    /** A ghost fades in from this lag, in m and in radians, and is whole at four times that. */
    private static final double LAG = 1.5e-3;

    private static final double TURN_LAG = 0.03;

    private Ghosts() {}

    /** @param strength from 0, for unseen, to 1 */
    record Ghost(Snapshot.Grip grip, Pose pose, double strength) {}

    static List<Ghost> in(Frame frame) {
        List<Ghost> ghosts = new ArrayList<>();
        for (Snapshot.Grip grip : frame.grips()) {
            Placement wanted = grip.ghost();
            Pose actual = frame.parts().get(grip.body());
            if (wanted != null && actual != null && hindered(frame, grip)) {
                Pose pose = shared(frame, grip) ? shifted(actual, grip) : Wire.pose(wanted);
                double angle = pose.rotation()
                        .times(actual.rotation().inverse())
                        .rotationVector()
                        .length();
                double lag = Math.max(pose.position().distanceTo(actual.position()) / LAG, angle / TURN_LAG);
                if (lag > 1) {
                    ghosts.add(new Ghost(grip, pose, Math.min(1, (lag - 1) / 3)));
                }
            }
        }
        return ghosts;
    }

    /** With two hands on a part, their places turn it and their wrists give way. */
    private static Pose shifted(Pose actual, Snapshot.Grip grip) {
        return new Pose(
                actual.position().plus(Wire.vector(grip.target())).minus(Wire.vector(grip.point())), actual.rotation());
    }

    private static boolean shared(Frame frame, Snapshot.Grip grip) {
        int hands = 0;
        for (Snapshot.Grip other : frame.grips()) {
            hands += other.body().equals(grip.body()) ? 1 : 0;
        }
        return hands > 1;
    }

    private static boolean hindered(Frame frame, Snapshot.Grip grip) {
        boolean hindered = grip.atLimit();
        for (Snapshot.Contact contact : frame.contacts()) {
            hindered |= contact.first().equals(grip.body()) || contact.second().equals(grip.body());
        }
        for (Snapshot.Fastener fastener : frame.fasteners().values()) {
            hindered |= fastener.bodies().contains(grip.body());
        }
        return hindered;
    }
}
