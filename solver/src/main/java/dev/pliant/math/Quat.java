package dev.pliant.math;

/** A rotation, as a unit quaternion. */
public record Quat(double x, double y, double z, double w) {
    public static final Quat IDENTITY = new Quat(0, 0, 0, 1);

    /** Reads x, y, z and w from {@code offset} on. */
    public static Quat at(double[] values, int offset) {
        return new Quat(values[offset], values[offset + 1], values[offset + 2], values[offset + 3]);
    }

    /** The turn about the vector's direction by its length in radians. */
    public static Quat ofRotationVector(Vec3 turn) {
        double angle = turn.length();
        double scale = angle < 1e-8 ? 0.5 : StrictMath.sin(angle / 2) / angle;
        return new Quat(turn.x() * scale, turn.y() * scale, turn.z() * scale, StrictMath.cos(angle / 2));
    }

    /** A scene's {@code rotation}: degrees about the fixed x, then y, then z axis. */
    public static Quat ofDegrees(Vec3 degrees) {
        return ofRotationVector(Vec3.Z.times(Math.toRadians(degrees.z())))
                .times(ofRotationVector(Vec3.Y.times(Math.toRadians(degrees.y()))))
                .times(ofRotationVector(Vec3.X.times(Math.toRadians(degrees.x()))));
    }

    /** The shortest turn that takes one unit vector to another. */
    public static Quat between(Vec3 from, Vec3 to) {
        double w = 1 + from.dot(to);
        Vec3 axis = w < 1e-14 ? from.perpendicular() : from.cross(to);
        return new Quat(axis.x(), axis.y(), axis.z(), w).unit();
    }

    /** Writes x, y, z and w from {@code offset} on. */
    public void store(double[] values, int offset) {
        values[offset] = x;
        values[offset + 1] = y;
        values[offset + 2] = z;
        values[offset + 3] = w;
    }

    /** The rotation that applies {@code first}, then this. */
    public Quat times(Quat first) {
        return new Quat(
                w * first.x + x * first.w + y * first.z - z * first.y,
                w * first.y - x * first.z + y * first.w + z * first.x,
                w * first.z + x * first.y - y * first.x + z * first.w,
                w * first.w - x * first.x - y * first.y - z * first.z);
    }

    public Quat inverse() {
        return new Quat(-x, -y, -z, w);
    }

    /** This with its length brought back to one. */
    public Quat unit() {
        double scale = 1 / Math.sqrt(x * x + y * y + z * z + w * w);
        return new Quat(x * scale, y * scale, z * scale, w * scale);
    }

    public Vec3 rotate(Vec3 vector) {
        Vec3 axis = new Vec3(x, y, z);
        Vec3 twice = axis.cross(vector).times(2);
        return vector.plus(twice.times(w)).plus(axis.cross(twice));
    }

    /** Axis times angle, the short way round. */
    public Vec3 rotationVector() {
        Vec3 axis = new Vec3(x, y, z).times(w < 0 ? -1 : 1);
        double sine = axis.length();
        return axis.times(sine < 1e-8 ? 2 : 2 * StrictMath.atan2(sine, Math.abs(w)) / sine);
    }

    /** The inverse of {@link #ofDegrees}. */
    public Vec3 degrees() {
        Vec3 ownX = rotate(Vec3.X);
        double level = StrictMath.hypot(ownX.x(), ownX.y());
        double aboutY = StrictMath.atan2(-ownX.z(), level);
        Vec3 ownY = rotate(Vec3.Y);
        boolean upright = level < 1e-9;
        double aboutX = upright ? 0 : StrictMath.atan2(ownY.z(), rotate(Vec3.Z).z());
        double aboutZ = upright ? StrictMath.atan2(-ownY.x(), ownY.y()) : StrictMath.atan2(ownX.y(), ownX.x());
        return new Vec3(aboutX, aboutY, aboutZ).times(180 / Math.PI);
    }
}
