package dev.pliant.cable;

import dev.pliant.math.Vec3;
import java.util.List;

/** Moves the inner points of a chain as little as it can to give every link one length. */
final class EqualLengths {
    /** Links within this share of their length are right; it is a strain that no cable notices. */
    private static final double TOLERANCE = 1e-10;

    private static final int MAX_ROUNDS = 60;

    /** Keeps the equations solvable for a straight chain, whose inner points cannot change its length. */
    private static final double DAMPING = 1e-9;

    private EqualLengths() {}

    /** The chain with equal links, or as near as its fixed ends allow. */
    static List<Vec3> of(List<Vec3> given, double length) {
        Vec3[] points = given.toArray(Vec3[]::new);
        int links = points.length - 1;
        for (int i = 1; i < links; i++) {
            // A path that doubles back exactly can put two nodes on one spot.
            if (points[i].distanceTo(points[i - 1]) < 1e-3 * length
                    || points[i].distanceTo(points[i + 1]) < 1e-3 * length) {
                points[i] = points[i].plus(points[i + 1]
                        .minus(points[i - 1])
                        .plus(new Vec3(1e-9, 0, 0))
                        .perpendicular()
                        .times(length / 2));
            }
        }
        boolean taut = points[0].distanceTo(points[links]) >= links * length * (1 - TOLERANCE);
        int round = 0;
        while (!taut && round++ < MAX_ROUNDS) {
            if (improve(points, length) < TOLERANCE * length) {
                break;
            }
        }
        return List.of(points);
    }

    /** One Gauss-Newton round, a tridiagonal solve for the links' multipliers; returns the worst error before it. */
    private static double improve(Vec3[] points, double length) {
        int links = points.length - 1;
        Vec3[] tangents = new Vec3[links];
        double[] pulls = new double[links];
        double[] pivots = new double[links];
        double worst = 0;
        for (int i = 0; i < links; i++) {
            Vec3 link = points[i + 1].minus(points[i]);
            tangents[i] = link.unit();
            pulls[i] = link.length() - length;
            worst = Math.max(worst, Math.abs(pulls[i]));
            pivots[i] = (i == 0 || i == links - 1 ? 1 : 2) + DAMPING;
            if (i > 0) {
                double coupling = tangents[i].dot(tangents[i - 1]);
                pivots[i] -= coupling * coupling / pivots[i - 1];
                pulls[i] += coupling * pulls[i - 1] / pivots[i - 1];
            }
        }
        Vec3[] shifts = new Vec3[links];
        double largest = length / 4;
        pulls[links - 1] /= pivots[links - 1];
        for (int i = links - 2; i >= 0; i--) {
            pulls[i] = (pulls[i] + tangents[i].dot(tangents[i + 1]) * pulls[i + 1]) / pivots[i];
            shifts[i + 1] = tangents[i + 1].times(pulls[i + 1]).minus(tangents[i].times(pulls[i]));
            largest = Math.max(largest, shifts[i + 1].length());
        }
        for (int i = 1; i < links; i++) {
            points[i] = points[i].plus(shifts[i].times(length / 4 / largest));
        }
        return worst;
    }
}
