package dev.pliant.math;

/** A 3 × 3 matrix that is changed in place, as {@link Vec} is. */
public final class Mat {
    /** The three rows. */
    public final Vec x = new Vec();

    public final Vec y = new Vec();
    public final Vec z = new Vec();

    /** Becomes {@code value} times the identity. */
    public Mat diagonal(double value) {
        x.set(value, 0, 0);
        y.set(0, value, 0);
        z.set(0, 0, value);
        return this;
    }

    public Mat set(Mat other) {
        x.set(other.x);
        y.set(other.y);
        z.set(other.z);
        return this;
    }

    public Mat add(Mat other, double factor) {
        x.add(other.x, factor);
        y.add(other.y, factor);
        z.add(other.z, factor);
        return this;
    }

    public Mat addDiagonal(double value) {
        x.x += value;
        y.y += value;
        z.z += value;
        return this;
    }

    /** Adds factor · a bᵀ. */
    public Mat addOuter(Vec a, Vec b, double factor) {
        x.add(b, factor * a.x);
        y.add(b, factor * a.y);
        z.add(b, factor * a.z);
        return this;
    }

    /** Adds factor · (a bᵀ + b aᵀ). */
    public Mat addBothOuters(Vec a, Vec b, double factor) {
        return addOuter(a, b, factor).addOuter(b, a, factor);
    }

    /** Adds factor · [v], where [v] w = v × w. */
    public Mat addSkew(Vec v, double factor) {
        x.y -= factor * v.z;
        x.z += factor * v.y;
        y.x += factor * v.z;
        y.z -= factor * v.x;
        z.x -= factor * v.y;
        z.y += factor * v.x;
        return this;
    }

    public Mat scale(double factor) {
        x.scale(factor);
        y.scale(factor);
        z.scale(factor);
        return this;
    }

    public Mat transpose() {
        double xy = x.y;
        double xz = x.z;
        double yz = y.z;
        x.y = y.x;
        x.z = z.x;
        y.z = z.y;
        y.x = xy;
        z.x = xz;
        z.y = yz;
        return this;
    }

    /** Becomes the mean of itself and its transpose. */
    public Mat symmetrize() {
        x.y = (x.y + y.x) / 2;
        x.z = (x.z + z.x) / 2;
        y.z = (y.z + z.y) / 2;
        y.x = x.y;
        z.x = x.z;
        z.y = y.z;
        return this;
    }

    /** Becomes this times {@code right}, which must be another matrix. */
    public Mat multiply(Mat right) {
        right.applyTransposed(x);
        right.applyTransposed(y);
        right.applyTransposed(z);
        return this;
    }

    /** Replaces {@code v} by this times it. */
    public Vec apply(Vec v) {
        return v.set(x.dot(v), y.dot(v), z.dot(v));
    }

    /** Replaces {@code v} by the transpose times it. */
    public Vec applyTransposed(Vec v) {
        return v.set(
                x.x * v.x + y.x * v.y + z.x * v.z,
                x.y * v.x + y.y * v.y + z.y * v.z,
                x.z * v.x + y.z * v.y + z.z * v.z);
    }

    /** Becomes R M Rᵀ: the same map after everything has been turned by R. */
    public Mat rotate(Mat rotation) {
        for (int side = 0; side < 2; side++) {
            rotation.apply(x);
            rotation.apply(y);
            rotation.apply(z);
            transpose();
        }
        return this;
    }
}
