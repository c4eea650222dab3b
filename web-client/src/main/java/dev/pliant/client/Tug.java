package dev.pliant.client;

import dev.pliant.math.Vec3;
import java.util.List;

/** Moves one place of a cable by a small amount exactly, and the nodes round it by less and less. */
final class Tug {
    /** The shift fades over at least so many segments. */
    private static final double FADE = 3;

    /** It also fades over at least so many times its own length, which bends the cable by under 8°. */
    private static final double GENTLE = 12;

    /** The curve between nodes does not follow them quite linearly, so the rest is made good so many times. */
    private static final int ROUNDS = 3;

    private Tug() {}

    /** The shape with a station at a goal, as nearly as the moorings allow; they do not move. */
    static CableShape to(CableShape shape, double station, Vec3 goal, List<Mooring> moorings) {
        CableShape tugged = shape;
        for (int round = 0; round < ROUNDS; round++) {
            Vec3 shift = goal.minus(tugged.position(station));
            List<Vec3> points = tugged.points();
            double fade = Math.max(FADE, GENTLE * shift.length() / points.get(0).distanceTo(points.get(1)));
            fade(points, (int) Math.floor(station), -1, fade, shift, moorings);
            fade(points, (int) Math.floor(station) + 1, 1, fade, shift, moorings);
            tugged = tugged.movedTo(points, tugged.normals());
        }
        return tugged;
    }

    private static void fade(List<Vec3> points, int first, int side, double fade, Vec3 shift, List<Mooring> moorings) {
        double span = fade;
        for (Mooring mooring : moorings) {
            int away = side * (mooring.node() - first);
            span = away >= 0 ? Math.min(span, away) : span;
        }
        for (int away = 0, node = first; away < span && node >= 0 && node < points.size(); away++, node += side) {
            double share = away / span;
            points.set(node, points.get(node).plus(shift.times(1 - share * share * (3 - 2 * share))));
        }
    }
}
