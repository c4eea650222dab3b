package dev.pliant.scene;

import dev.pliant.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Fixes a point of a cable.
 *
 * @param at metres along the cable at rest
 * @param position where the point is held; null for where the starting shape has it
 * @param direction a clamp's unit tangent, toward the cable's end; null for the starting shape's
 * @param part the id of the part that carries the hold; null if it is fixed in space
 */
public record HoldSpec(
        String id,
        double at,
        Kind kind,
        @Nullable Vec3 position,
        @Nullable Vec3 direction,
        @Nullable String part) {

    /** A pin holds the position; a clamp also the tangent and the twist. */
    public enum Kind {
        PIN,
        CLAMP
    }
}
