package dev.pliant.formats;

import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * A B-spline with evenly spaced knots, as KBL gives it: without saying whether they are clamped at the ends.
 *
 * @param degree at least 1, and less than the number of control points
 */
record Spline(int degree, List<Vec3> controlPoints) {
    int spans() {
        return controlPoints.size() - degree;
    }

    /** Points along it, so many to each span between knots. */
    List<Vec3> sample(boolean clamped, int perSpan) {
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i <= spans() * perSpan; i++) {
            points.add(at((double) i / perSpan, clamped));
        }
        return points;
    }

    /** De Boor's algorithm, for a parameter from 0 to the number of spans. */
    private Vec3 at(double parameter, boolean clamped) {
        int span = Math.min(spans() - 1, (int) parameter);
        Vec3[] points = controlPoints.subList(span, span + degree + 1).toArray(Vec3[]::new);
        for (int round = 1; round <= degree; round++) {
            for (int i = degree; i >= round; i--) {
                double from = knot(span + i, clamped);
                double to = knot(span + i + degree + 1 - round, clamped);
                points[i] = points[i - 1].toward(points[i], (parameter - from) / (to - from));
            }
        }
        return points[degree];
    }

    private int knot(int index, boolean clamped) {
        return clamped ? Math.max(0, Math.min(spans(), index - degree)) : index - degree;
    }
}
