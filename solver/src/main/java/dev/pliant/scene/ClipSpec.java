package dev.pliant.scene;

import dev.pliant.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A clip that one cable snaps into. It starts closed if a cable that it takes starts within its reach, along it.
 *
 * @param position where it holds the cable's centre line, at the start
 * @param direction the unit vector along which the cable passes, either way, at the start
 * @param part the id of the part that carries it; null if it is fixed in space
 * @param cable the id of the only cable that it takes; null if it takes any that is thin enough
 * @param diameter that of the thickest cable that it takes, in m
 * @param pullOut the force across the cable that tears it out, in N
 * @param slideForce the force along the cable that makes it slide through a {@link Kind#SLIDE} clip, in N
 * @param reach how near a handled cable must come to snap in, in m
 */
public record ClipSpec(
        String id,
        Vec3 position,
        Vec3 direction,
        @Nullable String part,
        @Nullable String cable,
        Kind kind,
        double diameter,
        double pullOut,
        double slideForce,
        double reach,
        Look look) {

    /** Whether the cable can slide and twist in it. */
    public enum Kind {
        SLIDE,
        FIX
    }
}
