package dev.pliant.world;

import dev.pliant.cable.CableSite;
import dev.pliant.cable.FingerTwist;
import dev.pliant.cable.Rod;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;

/** Fingers on a cable: they hold a point and its twist, and leave its direction free. */
final class CableGrip extends SpringGrip {
    /** The force reaches its limit at this lag, in m: about what a fingertip gives. */
    private static final double GIVE = 0.005;

    /** The force stretches a cable by no more than this share, so that a thread is not drawn out like rubber. */
    private static final double MAX_STRAIN = 0.05;

    private final double along;
    private final FingerTwist fingers;

    CableGrip(Actor actor, Rod rod, double along, double force) {
        super(actor, new CableSite(rod, along), rod.mass(), limit(rod, force), GIVE);
        this.along = along;
        fingers = include(new FingerTwist(rod, along, limit(rod, force)));
    }

    private static double limit(Rod rod, double force) {
        return Math.min(force, MAX_STRAIN * rod.material().axialStiffness());
    }

    @Override
    Vec3 place() {
        return new Vec3(along, 0, 0);
    }

    @Override
    boolean turnHand(double twist, Quat turn) {
        return fingers.want(twist);
    }
}
