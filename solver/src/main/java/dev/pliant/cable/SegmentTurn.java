package dev.pliant.cable;

import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;

/**
 * How a segment's frame turns when the segment changes by δe and twists by δθ. With t its direction and d = δe / |e|, the
 * rotation vector is, to second order,
 *
 * <pre>t × d + δθ t − (t · d) t × d + ½ δθ (d − (t · d) t)</pre>
 *
 * <p>The first two terms are linear, G (δe, δθ). Matrices here are 4 × 4 blocks over (δe, δθ).
 */
final class SegmentTurn {
    private static final int SIDE = BlockMatrix.SIDE;

    final Vec tangent = new Vec();
    double inverseLength;

    private final Vec vector = new Vec();

    SegmentTurn of(Chain chain, int segment) {
        chain.tangent(segment, tangent);
        inverseLength = 1 / chain.lengths[segment];
        return this;
    }

    /** Writes G (δe, δθ), for a change of the chain in which the segment's block is at {@code at}. */
    Vec rotation(double[] change, int at, Vec out) {
        out.load(change, at + SIDE).add(change, at, -1).scale(inverseLength);
        return out.cross(tangent, out).add(tangent, -change[at + 3]);
    }

    /** Writes Gᵀ m, four values {@code stride} apart. */
    void pullBack(double x, double y, double z, double[] out, int at, int stride) {
        out[at] = (y * tangent.z - z * tangent.y) * inverseLength;
        out[at + stride] = (z * tangent.x - x * tangent.z) * inverseLength;
        out[at + 2 * stride] = (x * tangent.y - y * tangent.x) * inverseLength;
        out[at + 3 * stride] = x * tangent.x + y * tangent.y + z * tangent.z;
    }

    /** Writes Gᵀ H G′, where G′ is the other segment's. */
    void project(Mat hessian, SegmentTurn other, double[] out) {
        other.pullBack(hessian.x.x, hessian.x.y, hessian.x.z, out, 0, 1);
        other.pullBack(hessian.y.x, hessian.y.y, hessian.y.z, out, SIDE, 1);
        other.pullBack(hessian.z.x, hessian.z.y, hessian.z.z, out, 2 * SIDE, 1);
        for (int column = 0; column < SIDE; column++) {
            pullBack(out[column], out[SIDE + column], out[2 * SIDE + column], out, column, SIDE);
        }
    }

    /** Adds the Hessian of the second-order terms' product with a moment. */
    void addCurvature(Vec moment, double[] out) {
        Vec swing = vector.cross(moment, tangent).scale(-inverseLength * inverseLength);
        addOuter(swing, tangent, out);
        addOuter(tangent, swing, out);
        Vec across = vector.set(moment).reject(tangent).scale(inverseLength / 2);
        out[3] += across.x;
        out[SIDE + 3] += across.y;
        out[2 * SIDE + 3] += across.z;
        addRow(across, 1, out, 3 * SIDE);
    }

    private static void addOuter(Vec left, Vec right, double[] out) {
        addRow(right, left.x, out, 0);
        addRow(right, left.y, out, SIDE);
        addRow(right, left.z, out, 2 * SIDE);
    }

    private static void addRow(Vec row, double factor, double[] out, int at) {
        out[at] += factor * row.x;
        out[at + 1] += factor * row.y;
        out[at + 2] += factor * row.z;
    }
}
