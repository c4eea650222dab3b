package dev.pliant.math;

/**
 * A vector that is changed in place, for the step, which must not allocate. Each operation returns this, and may be
 * given this as an argument.
 */
public final class Vec {
    public double x;
    public double y;
    public double z;

    public Vec set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    public Vec set(Vec other) {
        return set(other.x, other.y, other.z);
    }

    public Vec set(Vec3 other) {
        return set(other.x(), other.y(), other.z());
    }

    public Vec zero() {
        return set(0, 0, 0);
    }

    public Vec load(double[] values, int offset) {
        return set(values[offset], values[offset + 1], values[offset + 2]);
    }

    public Vec load(float[] values, int offset) {
        return set(values[offset], values[offset + 1], values[offset + 2]);
    }

    public void store(double[] values, int offset) {
        values[offset] = x;
        values[offset + 1] = y;
        values[offset + 2] = z;
    }

    public Vec add(Vec other) {
        return set(x + other.x, y + other.y, z + other.z);
    }

    public Vec add(Vec other, double factor) {
        return set(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    /** Adds a multiple of the three values from {@code offset} on. */
    public Vec add(double[] values, int offset, double factor) {
        return set(x + factor * values[offset], y + factor * values[offset + 1], z + factor * values[offset + 2]);
    }

    public Vec subtract(Vec other) {
        return difference(this, other);
    }

    public Vec difference(Vec to, Vec from) {
        return set(to.x - from.x, to.y - from.y, to.z - from.z);
    }

    public Vec scale(double factor) {
        return set(x * factor, y * factor, z * factor);
    }

    public Vec cross(Vec a, Vec b) {
        return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    /** Removes the part along a unit vector. */
    public Vec reject(Vec unit) {
        return add(unit, -dot(unit));
    }

    /** Shortens this to {@code limit} if it is longer. */
    public Vec limit(double limit) {
        double squared = dot(this);
        return squared > limit * limit ? scale(limit / Math.sqrt(squared)) : this;
    }

    /** Brings this to length one, unless it is zero, and returns the length that it had. */
    public double normalize() {
        double length = length();
        if (length > 0) {
            scale(1 / length);
        }
        return length;
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceSquared(Vec other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return dx * dx + dy * dy + dz * dz;
    }

    public Vec3 copy() {
        return new Vec3(x, y, z);
    }
}
