package dev.pliant.protocol;

/** A unit quaternion. */
public record Rotation(double x, double y, double z, double w) {
    public static final Rotation NONE = new Rotation(0, 0, 0, 1);
}
