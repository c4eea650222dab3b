package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;

/**
 * How the real room lies in the scene. The real room's coordinates are WebXR's: metres from a point on its floor, with y
 * up and -z ahead.
 *
 * @param origin the scene's point at the real room's origin
 * @param heading the turn about the scene's z, in radians; at 0, ahead is the scene's +y
 * @param scale metres of the scene to a real one
 */
record Stance(Vec3 origin, double heading, double scale) {
    static final Stance NEUTRAL = new Stance(Vec3.ZERO, 0, 1);

    /** Takes y up to z up. */
    private static final Quat UPRIGHT = new Quat(Math.sqrt(0.5), 0, 0, Math.sqrt(0.5));

    /** The stance that puts a real point at a point of the scene. */
    static Stance matching(Vec3 real, Vec3 inScene, double heading, double scale) {
        return new Stance(inScene.minus(new Stance(Vec3.ZERO, heading, scale).point(real)), heading, scale);
    }

    /** Which way a real head faces, as a turn to the left from ahead, in radians; also when it looks straight down. */
    static double facing(Pose head) {
        Vec3 right = head.rotation().rotate(Vec3.X);
        return Math.atan2(-right.z(), right.x());
    }

    /** The point of the real floor beneath a real head. */
    static Vec3 feet(Pose head) {
        return new Vec3(head.position().x(), 0, head.position().z());
    }

    Quat rotation() {
        return Quat.ofRotationVector(Vec3.Z.times(heading)).times(UPRIGHT);
    }

    Vec3 point(Vec3 real) {
        return origin.plus(rotation().rotate(real).times(scale));
    }

    Pose pose(Pose real) {
        return new Pose(point(real.position()), rotation().times(real.rotation()));
    }

    /** This stance turned to the left about the upright through a point of the scene. */
    Stance turned(Vec3 pivot, double radians) {
        Vec3 arm = Quat.ofRotationVector(Vec3.Z.times(radians)).rotate(origin.minus(pivot));
        return new Stance(pivot.plus(arm), heading + radians, scale);
    }
}
