package dev.pliant.contact;

import dev.pliant.geometry.Closest;
import dev.pliant.math.Vec;

/**
 * Conservative advancement: how much of a proposed move two features can make before they come within a distance.
 *
 * <p>Both are convex, so their separation along any fixed direction bounds their distance from below. Each round takes
 * the present normal as that direction and advances until the bound reaches the distance. Sliding along a surface costs
 * one round, however far it goes.
 */
final class Sweep {
    /** Advancing stops within this factor of the distance asked for, which it would only ever approach. */
    private static final double NEAR_ENOUGH = 1.15;

    /** After so many rounds the share reached is returned; it is safe, only smaller than it could be. */
    private static final int MAX_ROUNDS = 24;

    private final Closest closest = new Closest();
    private final Gap ahead = new Gap();
    private final Vec rate = new Vec();
    private final double[] heights = new double[3];
    private final double[] climbs = new double[3];

    /** The share, from a measured gap, up to which the distance stays above {@code floor}; 1 or more if it always does. */
    double safeShare(Gap gap, double floor) {
        double share = bound(gap, 0, floor);
        if (share < 1) {
            ahead.set(gap);
        }
        for (int round = 0; share < 1 && round < MAX_ROUNDS; round++) {
            ahead.measureAt(share, closest);
            if (ahead.distance < NEAR_ENOUGH * floor) {
                break;
            }
            share += bound(ahead, share, floor);
        }
        return share;
    }

    /** A lower bound on a measured gap's distance over the whole proposed move. */
    double leastDistance(Gap gap) {
        double swerve = gap.first.collider().swerve() + gap.second.collider().swerve();
        return Math.min(
                gap.distance, extreme(gap.first, gap.normal, 1) + extreme(gap.second, gap.normal, -1) - swerve / 2);
    }

    /** The least of {@code sign} times the height along the normal that the feature's corners are heading for. */
    private double extreme(Feature feature, Vec normal, double sign) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < feature.count; i++) {
            double height = sign * (feature.corners[i].dot(normal) + climb(feature, i, 0, normal));
            least = height < least ? height : least;
        }
        return least;
    }

    /** How much further than {@code share} the separation along the gap's normal stays above the floor. */
    private double bound(Gap gap, double share, double floor) {
        Feature first = gap.first;
        Feature second = gap.second;
        for (int j = 0; j < second.count; j++) {
            heights[j] = second.corners[j].dot(gap.normal) + floor;
            climbs[j] = climb(second, j, share, gap.normal);
        }
        double swerve = first.collider().swerve() + second.collider().swerve();
        double least = 1;
        for (int i = 0; i < first.count; i++) {
            double height = first.corners[i].dot(gap.normal);
            double climb = climb(first, i, share, gap.normal);
            for (int j = 0; j < second.count; j++) {
                double room = height - heights[j];
                double closing = climbs[j] - climb;
                if (room <= 0) {
                    return 0;
                }
                if (closing + swerve / 2 > room) {
                    // The root of room − closing t − swerve t² / 2.
                    least = Math.min(least, 2 * room / (closing + Math.sqrt(closing * closing + 2 * swerve * room)));
                }
            }
        }
        return least;
    }

    private double climb(Feature feature, int corner, double share, Vec normal) {
        return feature.collider().move == 0
                ? 0
                : feature.collider()
                        .rate(feature.vertices[corner], share, feature.corners[corner], rate)
                        .dot(normal);
    }
}
