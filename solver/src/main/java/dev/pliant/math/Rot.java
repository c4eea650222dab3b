package dev.pliant.math;

/** A unit quaternion that is changed in place, as {@link Vec} is. */
public final class Rot {
    /** Below this, series of five terms give tan and atan to rounding, at a fraction of the library's cost. */
    private static final double SERIES_LIMIT = 0.03;

    private double x;
    private double y;
    private double z;
    private double w = 1;

    private Rot set(double newX, double newY, double newZ, double newW) {
        x = newX;
        y = newY;
        z = newZ;
        w = newW;
        return this;
    }

    public Rot set(Rot other) {
        return set(other.x, other.y, other.z, other.w);
    }

    public Rot set(Quat other) {
        return set(other.x(), other.y(), other.z(), other.w());
    }

    public Rot load(double[] values, int offset) {
        return set(values[offset], values[offset + 1], values[offset + 2], values[offset + 3]);
    }

    public void store(double[] values, int offset) {
        values[offset] = x;
        values[offset + 1] = y;
        values[offset + 2] = z;
        values[offset + 3] = w;
    }

    /** Becomes the rotation that applies {@code first}, then {@code second}. */
    public Rot product(Rot second, Rot first) {
        return set(first).prepend(second.x, second.y, second.z, second.w);
    }

    /** Turns on by a rotation given in its own axes. */
    public Rot append(Rot own) {
        double oldX = x;
        double oldY = y;
        double oldZ = z;
        double oldW = w;
        return set(own).prepend(oldX, oldY, oldZ, oldW);
    }

    public Rot invert() {
        return set(-x, -y, -z, w);
    }

    /** Becomes the rotation, in world axes, that takes {@code from} to {@code to}. */
    public Rot between(Rot from, Rot to) {
        double toX = to.x;
        double toY = to.y;
        double toZ = to.z;
        double toW = to.w;
        return set(-from.x, -from.y, -from.z, from.w).prepend(toX, toY, toZ, toW);
    }

    private Rot prepend(double ax, double ay, double az, double aw) {
        return set(
                aw * x + ax * w + ay * z - az * y,
                aw * y - ax * z + ay * w + az * x,
                aw * z + ax * y - ay * x + az * w,
                aw * w - ax * x - ay * y - az * z);
    }

    private Rot normalize() {
        double scale = 1 / Math.sqrt(x * x + y * y + z * z + w * w);
        return set(x * scale, y * scale, z * scale, w * scale);
    }

    /** Turns on, in world axes, by the rotation vector {@code factor · turn}. */
    public Rot turn(Vec turn, double factor) {
        double squared = turn.dot(turn) * factor * factor / 4;
        double scale = factor / 2;
        double real = 1;
        if (squared < SERIES_LIMIT * SERIES_LIMIT) {
            scale *= 1 + squared * (1.0 / 3 + squared * (2.0 / 15 + squared * (17.0 / 315 + squared * 62 / 2835)));
        } else {
            double half = Math.sqrt(squared);
            scale *= StrictMath.sin(half) / half;
            real = StrictMath.cos(half);
        }
        return prepend(turn.x * scale, turn.y * scale, turn.z * scale, real).normalize();
    }

    /** Turns on by the shortest turn between two unit vectors, which must not be opposite. */
    public Rot swing(Vec from, Vec to) {
        return prepend(
                        from.y * to.z - from.z * to.y,
                        from.z * to.x - from.x * to.z,
                        from.x * to.y - from.y * to.x,
                        1 + from.dot(to))
                .normalize();
    }

    /**
     * Writes axis times angle θ, the short way round.
     *
     * @return (θ / 2) cot(θ / 2), which the derivatives of a rotation vector need
     */
    public double rotationVector(Vec out) {
        double sineSquared = x * x + y * y + z * z;
        double cosine = Math.abs(w);
        double angleOverSine;
        if (sineSquared < SERIES_LIMIT * SERIES_LIMIT) {
            double squared = sineSquared / (cosine * cosine);
            angleOverSine = (1 - squared * (1.0 / 3 - squared * (0.2 - squared * (1.0 / 7 - squared / 9)))) / cosine;
        } else {
            double sine = Math.sqrt(sineSquared);
            angleOverSine = StrictMath.atan2(sine, cosine) / sine;
        }
        out.set(x, y, z).scale(w < 0 ? -2 * angleOverSine : 2 * angleOverSine);
        return angleOverSine * cosine;
    }

    /** Replaces a vector in own axes by the same in world axes. */
    public Vec apply(Vec v) {
        return rotate(v, w);
    }

    /** Replaces a vector in world axes by the same in own axes. */
    public Vec applyInverse(Vec v) {
        return rotate(v, -w);
    }

    private Vec rotate(Vec v, double real) {
        double tx = 2 * (y * v.z - z * v.y);
        double ty = 2 * (z * v.x - x * v.z);
        double tz = 2 * (x * v.y - y * v.x);
        return v.set(
                v.x + real * tx + y * tz - z * ty,
                v.y + real * ty + z * tx - x * tz,
                v.z + real * tz + x * ty - y * tx);
    }

    /** Writes the own x axis, which in a cable's frames is the tangent. */
    public Vec axis(Vec out) {
        return out.set(1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w));
    }

    public Mat matrix(Mat out) {
        out.x.set(1 - 2 * (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w));
        out.y.set(2 * (x * y + z * w), 1 - 2 * (x * x + z * z), 2 * (y * z - x * w));
        out.z.set(2 * (x * z - y * w), 2 * (y * z + x * w), 1 - 2 * (x * x + y * y));
        return out;
    }

    public Quat copy() {
        return new Quat(x, y, z, w);
    }
}
