package dev.pliant.light;

import dev.pliant.math.Mat;
import dev.pliant.math.Vec;

/**
 * Turns a run of rigid links as little as it can until they span a given vector: Gauss-Newton on Σ l t = d, in which each
 * direction t moves by the part across it of one vector λ, with Σ l (I − t tᵀ) λ = d − Σ l t.
 */
final class Closure {
    /** Links that are this share short of their length, or less, are pulled straight. */
    private static final double TAUT = 1e-10;

    /** The gap that may be left, as a share of the length: little more than rounding. */
    private static final double CLOSED = 1e-13;

    /** The most that one round turns a link, in radians. */
    private static final double MAX_TURN = 0.5;

    /** Enough to come from any shape to nearly taut, where each round only halves the bow. */
    private static final int MAX_ROUNDS = 40;

    private final Mat mobility = new Mat();
    private final Vec gap = new Vec();
    private final Vec tangent = new Vec();
    private final Vec vector = new Vec();
    private final Vec adjugate = new Vec();

    /** Whether links of this length in all have no slack across this span. */
    static boolean taut(double length, Vec span) {
        return span.length() >= length * (1 - TAUT);
    }

    static double length(double[] lengths, int from, int to) {
        double sum = 0;
        for (int link = from; link < to; link++) {
            sum += lengths[link];
        }
        return sum;
    }

    /** Writes the vector that the links span. */
    static Vec span(double[] tangents, double[] lengths, int from, int to, Vec out) {
        out.zero();
        for (int link = from; link < to; link++) {
            out.add(tangents, 3 * link, lengths[link]);
        }
        return out;
    }

    /** Returns whether the links span the vector now, or lie straight along it since they cannot. */
    boolean close(double[] tangents, double[] lengths, int from, int to, Vec span) {
        double length = length(lengths, from, to);
        if (taut(length, span) || to - from == 1) {
            boolean aimed = tangent.set(span).normalize() > 0;
            for (int link = from; link < to && aimed; link++) {
                tangent.store(tangents, 3 * link);
            }
            return true;
        }
        for (int round = 0; round < MAX_ROUNDS; round++) {
            gap.difference(span, span(tangents, lengths, from, to, gap));
            if (gap.length() <= CLOSED * length) {
                return true;
            }
            if (!turn(tangents, from, to, divide(gap, tangents, lengths, from, to))) {
                return false;
            }
        }
        return false;
    }

    /** Replaces a vector b by the λ for which Σ l (I − t tᵀ) λ = b; along straight links that is only kept finite. */
    Vec divide(Vec value, double[] tangents, double[] lengths, int from, int to) {
        mobility.diagonal(length(lengths, from, to) * (1 + 1e-12));
        for (int link = from; link < to; link++) {
            mobility.addOuter(tangent.load(tangents, 3 * link), tangent, -lengths[link]);
        }
        double determinant = adjugate.cross(mobility.y, mobility.z).dot(mobility.x);
        double x = adjugate.dot(value);
        double y = adjugate.cross(mobility.z, mobility.x).dot(value);
        double z = adjugate.cross(mobility.x, mobility.y).dot(value);
        return determinant > 0 ? value.set(x, y, z).scale(1 / determinant) : value.zero();
    }

    /** Returns false if the links are all in line with the pull, so that only rounding could say which way they go. */
    private boolean turn(double[] tangents, int from, int to, Vec pull) {
        double furthest = 0;
        for (int link = from; link < to; link++) {
            furthest = Math.max(
                    furthest,
                    vector.set(pull).reject(tangent.load(tangents, 3 * link)).dot(vector));
        }
        if (furthest <= 1e-13 * pull.dot(pull)) {
            return false;
        }
        double share = Math.min(1, MAX_TURN / Math.sqrt(furthest));
        for (int link = from; link < to; link++) {
            vector.set(pull).reject(tangent.load(tangents, 3 * link));
            tangent.add(vector, share).normalize();
            tangent.store(tangents, 3 * link);
        }
        return true;
    }
}
