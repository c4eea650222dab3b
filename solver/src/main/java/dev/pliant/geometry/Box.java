package dev.pliant.geometry;

import dev.pliant.math.Mat;
import dev.pliant.math.Vec;

/** A box along the axes that is changed in place, for the step. */
public final class Box {
    public final Vec min = new Vec();
    public final Vec max = new Vec();

    public Box set(Vec point) {
        min.set(point);
        max.set(point);
        return this;
    }

    public Box set(Box other) {
        min.set(other.min);
        max.set(other.max);
        return this;
    }

    public Box include(Vec point) {
        return include(point, point);
    }

    public Box include(Box other) {
        return include(other.min, other.max);
    }

    private Box include(Vec low, Vec high) {
        min.set(low.x < min.x ? low.x : min.x, low.y < min.y ? low.y : min.y, low.z < min.z ? low.z : min.z);
        max.set(high.x > max.x ? high.x : max.x, high.y > max.y ? high.y : max.y, high.z > max.z ? high.z : max.z);
        return this;
    }

    public Box grow(double margin) {
        min.set(min.x - margin, min.y - margin, min.z - margin);
        max.set(max.x + margin, max.y + margin, max.z + margin);
        return this;
    }

    /** Becomes the box round itself after a turn about the origin and a shift. */
    public Box transform(Mat rotation, Vec shift) {
        Vec centre = min.add(max).scale(0.5);
        Vec half = max.subtract(centre);
        half.set(extent(rotation.x, half), extent(rotation.y, half), extent(rotation.z, half));
        rotation.apply(centre).add(shift);
        min.subtract(half);
        max.scale(2).add(min);
        return this;
    }

    private static double extent(Vec row, Vec half) {
        return Math.abs(row.x) * half.x + Math.abs(row.y) * half.y + Math.abs(row.z) * half.z;
    }

    public boolean overlaps(Box other) {
        return min.x <= other.max.x
                && other.min.x <= max.x
                && min.y <= other.max.y
                && other.min.y <= max.y
                && min.z <= other.max.z
                && other.min.z <= max.z;
    }

    public double diagonalSquared() {
        return min.distanceSquared(max);
    }
}
