package dev.pliant.geometry;

import dev.pliant.math.Vec;

/** Finds where points, segments and triangles come closest. One finder serves one thread, and allocates nothing. */
public final class Closest {
    /** What {@link #onTriangle} returns for a point inside the triangle. */
    public static final int FACE = -1;

    /** A triangle whose squared sine at a corner is below this is a line: its weights would be rounding alone. */
    private static final double NO_AREA = 1e-13;

    /** After {@link #betweenSegments}, how far along the first one the closest point is, from 0 to 1. */
    public double first;

    /** The same for the second segment, or for the triangle's edge. */
    public double second;

    private final Vec side = new Vec();
    private final Vec other = new Vec();
    private final Vec offset = new Vec();

    /** The quotient kept between 0 and 1; 0 where the denominator is. */
    static double share(double numerator, double denominator) {
        return numerator <= 0 ? 0 : numerator >= denominator ? 1 : numerator / denominator;
    }

    /** How far along a segment its point nearest to {@code point} is, from 0 to 1. */
    public double onSegment(Vec point, Vec from, Vec to) {
        side.difference(to, from);
        return share(offset.difference(point, from).dot(side), side.dot(side));
    }

    /** Sets {@link #first} and {@link #second}. Of parallel segments' many answers it gives one. */
    public void betweenSegments(Vec from, Vec to, Vec otherFrom, Vec otherTo) {
        side.difference(to, from);
        other.difference(otherTo, otherFrom);
        offset.difference(otherFrom, from);
        double sideSquared = side.dot(side);
        double otherSquared = other.dot(other);
        double both = side.dot(other);
        double alongSide = offset.dot(side);
        double alongOther = offset.dot(other);
        first = share(alongSide * otherSquared - alongOther * both, sideSquared * otherSquared - both * both);
        second = share(first * both - alongOther, otherSquared);
        if (second == 0 || second == 1) {
            first = share(second * both + alongSide, sideSquared);
        }
    }

    /**
     * Writes the triangle's point nearest to {@code point}.
     *
     * @return {@link #FACE}, or the corner at which the nearest edge starts, with {@link #second} the share along it
     */
    public int onTriangle(Vec point, Vec[] corners, Vec out) {
        side.difference(corners[1], corners[0]);
        other.difference(corners[2], corners[0]);
        offset.difference(point, corners[0]);
        double sideSquared = side.dot(side);
        double otherSquared = other.dot(other);
        double both = side.dot(other);
        double determinant = sideSquared * otherSquared - both * both;
        double weight1 = offset.dot(side) * otherSquared - offset.dot(other) * both;
        double weight2 = offset.dot(other) * sideSquared - offset.dot(side) * both;
        double weight0 = determinant - weight1 - weight2;
        boolean flat = determinant <= NO_AREA * sideSquared * otherSquared;
        if (!flat && weight0 > 0 && weight1 > 0 && weight2 > 0) {
            // Dropping the point along the normal stays accurate on slivers, where the weights do not.
            side.cross(side, other).normalize();
            out.set(point).add(side, -side.dot(offset));
            return FACE;
        }
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < 3; edge++) {
            if (flat || (edge == 0 ? weight2 : edge == 1 ? weight0 : weight1) <= 0) {
                double along = onSegment(point, corners[edge], corners[(edge + 1) % 3]);
                double squared = other.set(corners[edge]).add(side, along).distanceSquared(point);
                if (squared < least) {
                    least = squared;
                    nearest = edge;
                    second = along;
                    out.set(other);
                }
            }
        }
        return nearest;
    }

    /** Whether a segment passes through a triangle. */
    public boolean crosses(Vec from, Vec to, Vec[] corners) {
        side.cross(side.difference(corners[1], corners[0]), other.difference(corners[2], corners[0]));
        if (offset.difference(from, corners[0]).dot(side)
                        * offset.difference(to, corners[0]).dot(side)
                >= 0) {
            return false;
        }
        offset.difference(to, from);
        boolean left = false;
        boolean right = false;
        for (int edge = 0; edge < 3; edge++) {
            side.cross(side.difference(corners[edge], from), other.difference(corners[(edge + 1) % 3], from));
            left |= side.dot(offset) > 0;
            right |= side.dot(offset) < 0;
        }
        return !(left && right);
    }
}
