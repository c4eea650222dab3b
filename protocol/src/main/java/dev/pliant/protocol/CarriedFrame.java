package dev.pliant.protocol;

/**
 * A tangent and a normal that walk along a centre line without twisting (Bishop 1975), except where they are turned.
 *
 * <p>Encoder and decoder walk the same rounded line and make the same rounded turns. So one small angle a segment
 * gives its material normal, and rounding errors do not add up along the cable.
 */
final class CarriedFrame {
    /** Steps in a full turn: a stripe is then within 0.05° of its place. */
    private static final int STEPS_PER_TURN = 4096;

    /** A squared length below this, in m² or of a unit vector's part, gives no direction; it is under a grid step. */
    private static final double NO_LENGTH = 1e-12;

    private Point tangent;
    private Point normal;

    /** Starts on the first segment, with the normal as near to {@code hint} as can be. */
    CarriedFrame(Point from, Point to, Point hint) {
        tangent = unitOr(plus(to, -1, from), new Point(1, 0, 0));
        normal = across(hint);
    }

    /** Moves to the next segment by the shortest rotation. A segment of no length leaves the frame as it is. */
    void advance(Point from, Point to) {
        Point next = unitOr(plus(to, -1, from), tangent);
        Point halfway = unitOr(plus(tangent, 1, next), tangent);
        tangent = next;
        normal = across(plus(normal, -2 * dot(normal, halfway), halfway));
    }

    /** The steps to turn by that bring the normal nearest to {@code wanted}. */
    long stepsTo(Point wanted) {
        double angle = Math.atan2(dot(wanted, cross(tangent, normal)), dot(wanted, normal));
        return Math.round(angle * STEPS_PER_TURN / (2 * Math.PI));
    }

    /** Turns the normal about the tangent, by the right-hand rule, and returns it. */
    Point turn(long steps) {
        double angle = 2 * Math.PI * (double) (steps % STEPS_PER_TURN) / STEPS_PER_TURN;
        normal = plus(times(normal, Math.cos(angle)), Math.sin(angle), cross(tangent, normal));
        return normal;
    }

    private Point across(Point vector) {
        Point axis = Math.abs(tangent.z()) < 0.9 ? new Point(0, 0, 1) : new Point(1, 0, 0);
        return unitOr(plus(vector, -dot(vector, tangent), tangent), unitOr(cross(tangent, axis), axis));
    }

    private static Point unitOr(Point vector, Point otherwise) {
        double squared = dot(vector, vector);
        return squared > NO_LENGTH && Double.isFinite(squared) ? times(vector, 1 / Math.sqrt(squared)) : otherwise;
    }

    private static Point plus(Point a, double factor, Point b) {
        return new Point(a.x() + factor * b.x(), a.y() + factor * b.y(), a.z() + factor * b.z());
    }

    private static Point times(Point a, double factor) {
        return new Point(a.x() * factor, a.y() * factor, a.z() * factor);
    }

    private static double dot(Point a, Point b) {
        return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
    }

    private static Point cross(Point a, Point b) {
        return new Point(a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x());
    }
}
