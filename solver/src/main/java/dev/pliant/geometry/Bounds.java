package dev.pliant.geometry;

import dev.pliant.math.Vec3;

/** A box along the axes. */
public record Bounds(Vec3 min, Vec3 max) {
    public Vec3 size() {
        return max.minus(min);
    }

    public Vec3 centre() {
        return min.toward(max, 0.5);
    }
}
