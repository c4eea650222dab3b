package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;

/**
 * What a headset reports of one hand in one frame, in the coordinates of the real room (see {@link Stance}).
 *
 * @param fist as in {@link dev.pliant.protocol.Avatar.Hand}
 * @param pointer points along its own -z
 * @param tip where it takes hold: between thumb and forefinger, or at a controller's nose
 * @param gap between the tips of thumb and forefinger, in m; infinite where they are not tracked
 * @param panel how far along the pointer the wrist panel is, in m; infinite if it is not pointed at
 */
record Tracking(Kind kind, Pose fist, Pose pointer, Vec3 tip, double gap, Buttons buttons, double panel) {
    enum Kind {
        CONTROLLER,
        HAND,
        /** A ray that exists only while it is pressed, such as a finger on a phone's screen. */
        TAP
    }

    /**
     * The controls, of which a bare hand has at most the first.
     *
     * @param right the stick, from -1 to 1, as is {@code forward}
     */
    record Buttons(boolean grab, boolean unfasten, boolean tie, double right, double forward) {}

    Vec3 direction() {
        return pointer.rotation().rotate(Vec3.Z.times(-1));
    }

    /** The pointer's ray in the scene. */
    Ray ray(Stance stance) {
        return new Ray(stance.point(pointer.position()), stance.rotation().rotate(direction()));
    }
}
