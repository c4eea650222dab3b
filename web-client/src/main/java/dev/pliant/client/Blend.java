package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;

/** Compares and mixes poses. */
final class Blend {
    private Blend() {}

    /** The pose that lies {@code share} of the way from one to another, turning the short way round. */
    static Pose between(Pose from, Pose to, double share) {
        return new Pose(
                from.position().toward(to.position(), share),
                Quat.ofRotationVector(turn(from, to).times(share)).times(from.rotation()));
    }

    /** Whether two poses are further apart than a distance, or than an angle in radians. */
    static boolean differ(Pose one, Pose other, double distance, double angle) {
        return one.position().distanceTo(other.position()) > distance
                || turn(one, other).length() > angle;
    }

    private static Vec3 turn(Pose from, Pose to) {
        return to.rotation().times(from.rotation().inverse()).rotationVector();
    }
}
