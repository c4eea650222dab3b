package dev.pliant.contact;

import dev.pliant.geometry.Closest;
import dev.pliant.math.Vec;

/** Two features and the distance between them: a vertex and a triangle, either way round, or two edges. */
final class Gap {
    /** A value of {@link #heldShare} that holds nothing. */
    static final double SLIDING = -1;

    /** Penetration is a share of the contact distance, but of no more than this, in m. */
    private static final double MAX_DEPTH_SCALE = 0.004;

    /** Gaps within this share of the depth scale of touching are kept, so that a solve can foresee them closing. */
    private static final double SLACK = 0.05;

    final Feature first = new Feature();
    final Feature second = new Feature();

    /** From the second feature's closest point toward the first's. */
    final Vec normal = new Vec();

    double distance;

    /** The distance at which the two touch. */
    double reach;

    /** Where on the first edge to measure from, in place of its closest point. */
    double heldShare = SLIDING;

    /** A lower bound on the distance, which stays true while the measurement above goes out of date. */
    double least;

    /** Whether the measurement is of the present shape. */
    boolean current;

    /** Whether these two would have met during the last proposed move. */
    boolean blocking;

    /** The length that the depth of a contact of this reach is measured against. */
    static double depthScale(double reach) {
        return Math.min(reach, MAX_DEPTH_SCALE);
    }

    double depthScale() {
        return depthScale(first.collider().radius + second.collider().radius);
    }

    /** The distance within which features of this reach nearly touch. */
    static double nearReach(double reach) {
        return reach + SLACK * depthScale(reach);
    }

    double nearReach() {
        return nearReach(reach);
    }

    /** The penetration; negative while they are apart. */
    double depth() {
        return reach - distance;
    }

    /** Takes the other's features, as they are now. */
    void set(Gap other) {
        first.set(other.first);
        second.set(other.second);
        reach = other.reach;
        heldShare = SLIDING;
    }

    /** Measures the features after a share of the proposed move. */
    void measureAt(double share, Closest closest) {
        first.place(share);
        if (second.collider().dynamic()) {
            second.place(share);
        }
        measure(closest);
    }

    /** Measures the features where their corners were last put. */
    void measure(Closest closest) {
        if (first.count == 1) {
            first.pickVertex();
            second.pickOnTriangle(first.point, closest);
        } else if (second.count == 1) {
            second.pickVertex();
            first.pickOnTriangle(second.point, closest);
        } else if (heldShare == SLIDING) {
            closest.betweenSegments(first.corners[0], first.corners[1], second.corners[0], second.corners[1]);
            first.pickOnEdge(0, closest.first);
            second.pickOnEdge(0, closest.second);
        } else {
            first.pickOnEdge(0, heldShare);
            first.freedom = 0;
            second.pickOnEdge(0, closest.onSegment(first.point, second.corners[0], second.corners[1]));
        }
        distance = normal.difference(first.point, second.point).normalize();
    }

    /** The squared sine of the angle between two edges; 1 for any other features. */
    double crossing() {
        double lengths = first.edge.dot(first.edge) * second.edge.dot(second.edge);
        double along = first.edge.dot(second.edge);
        return first.count == 2 && lengths > 0 ? 1 - along * along / lengths : 1;
    }

    /** Whether a closest point is on its feature's border, so that a neighbouring feature may be closer. */
    boolean onBorder() {
        return second.freedom < second.count - 1 || (first.freedom < first.count - 1 && heldShare == SLIDING);
    }
}
