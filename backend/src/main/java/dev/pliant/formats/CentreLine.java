package dev.pliant.formats;

import dev.pliant.math.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one line from node to node out of a KBL segment's curves, whatever their knots, order, direction and extent. */
final class CentreLine {
    /** Samples in a span, and in a whole segment: chords over a half circle then lose 0.003% of its length. */
    private static final int SPAN_SAMPLES = 128;

    private static final int SEGMENT_SAMPLES = 4096;

    /** Curves may miss their nodes and each other by this much in all, in m, plus this share of their length. */
    private static final double MISFIT = 0.002;

    private static final double MISFIT_SHARE = 0.1;

    /** In m: a path strays no farther from its curve, which costs under 0.04% of the length of a 20 mm bend. */
    private static final double TOLERANCE = 2e-5;

    /** In m: between points that are closer, rounding to micrometres would show in the direction. */
    private static final double SHORTEST_LEG = 1e-4;

    /** The cosine of a turn so sharp that it can only be two curves that overlap. */
    private static final double FOLDED = -0.99;

    private static final int CIRCLE_LEGS = 96;

    /** One way to read the curves, trimmed to the nodes, and how far it is from meeting them, in m. */
    private record Reading(Curve curve, double misfit) {}

    private CentreLine() {}

    /** The line that the curves give; empty if they do not lead from the one node to the other. */
    static Optional<Curve> through(List<Spline> splines, Vec3 start, Vec3 end) {
        return Stream.of(true, false)
                .filter(clamped -> !splines.isEmpty())
                .map(clamped -> read(splines, clamped, start, end))
                .min(Comparator.comparingDouble(Reading::misfit))
                .filter(best -> best.misfit <= MISFIT + MISFIT_SHARE * Math.min(best.curve.length(), Limits.REACH))
                .map(best -> drawnTo(best.curve, start, end));
    }

    /** A level circle of this length, for a segment that comes back to its node and has no curve. */
    static Curve circle(Vec3 node, double length) {
        double radius = length / (2 * CIRCLE_LEGS * StrictMath.sin(Math.PI / CIRCLE_LEGS));
        return new Curve(IntStream.rangeClosed(0, CIRCLE_LEGS)
                .mapToDouble(leg -> 2 * Math.PI * leg / CIRCLE_LEGS)
                .mapToObj(turn -> node.plus(new Vec3(StrictMath.sin(turn), 1 - StrictMath.cos(turn), 0).times(radius)))
                .toList());
    }

    private static Reading read(List<Spline> splines, boolean clamped, Vec3 start, Vec3 end) {
        int spans = splines.stream().mapToInt(Spline::spans).sum();
        int perSpan = Math.max(1, Math.min(SPAN_SAMPLES, SEGMENT_SAMPLES / spans));
        List<List<Vec3>> pieces = new ArrayList<>();
        splines.forEach(spline -> pieces.add(spline.sample(clamped, perSpan)));
        Deque<Vec3> chain = new ArrayDeque<>(pieces.remove(0));
        double gaps = 0;
        while (!pieces.isEmpty()) {
            gaps += attachNearest(pieces, chain);
        }
        Curve whole = new Curve(List.copyOf(chain));
        double from = placeOf(start, whole, 0);
        double to = placeOf(end, whole, whole.length());
        return new Reading(
                whole.between(from, to),
                gaps + whole.at(from).distanceTo(start) + whole.at(to).distanceTo(end));
    }

    /** Moves the piece that is nearest to an end of the chain onto that end, and returns the gap. */
    private static double attachNearest(List<List<Vec3>> pieces, Deque<Vec3> chain) {
        int nearest = 0;
        for (int i = 1; i < pieces.size(); i++) {
            nearest = gap(pieces.get(i), chain) < gap(pieces.get(nearest), chain) ? i : nearest;
        }
        List<Vec3> piece = pieces.remove(nearest);
        boolean behind = gap(piece, chain.getLast()) <= gap(piece, chain.getFirst()) + TOLERANCE;
        Vec3 end = behind ? chain.getLast() : chain.getFirst();
        if (piece.get(0).distanceTo(end) > gap(piece, end)) {
            Collections.reverse(piece);
        }
        piece.forEach(behind ? chain::addLast : chain::addFirst);
        return gap(piece, end);
    }

    private static double gap(List<Vec3> piece, Deque<Vec3> chain) {
        return Math.min(gap(piece, chain.getFirst()), gap(piece, chain.getLast()));
    }

    private static double gap(List<Vec3> piece, Vec3 point) {
        return Math.min(
                piece.get(0).distanceTo(point), piece.get(piece.size() - 1).distanceTo(point));
    }

    /** Where the curve passes a node. The usual place wins a tie, as it must on a closed curve. */
    private static double placeOf(Vec3 node, Curve curve, double usual) {
        return curve.at(usual).distanceTo(node) <= curve.distanceTo(node) + SHORTEST_LEG ? usual : curve.nearest(node);
    }

    /** Spreads what the ends miss their nodes by over the whole curve. */
    private static Curve drawnTo(Curve curve, Vec3 start, Vec3 end) {
        Vec3 first = start.minus(curve.atShare(0));
        Vec3 last = end.minus(curve.atShare(1));
        List<Vec3> points = new ArrayList<>(List.of(start));
        double along = 0;
        for (int i = 1; i < curve.points().size() - 1; i++) {
            along += curve.points().get(i).distanceTo(curve.points().get(i - 1));
            points.add(curve.points().get(i).plus(first.toward(last, along / curve.length())));
        }
        points.add(end);
        return new Curve(points);
    }

    /** The same line with as few points as keep its shape, and no more than {@code most}. */
    static Curve thinned(Curve curve, int most) {
        for (double tolerance = TOLERANCE; ; tolerance *= 2) {
            List<Vec3> kept = new ArrayList<>(curve.points().subList(0, 1));
            keep(curve.points(), tolerance, kept);
            if (kept.size() <= most) {
                return new Curve(withoutFolds(kept));
            }
        }
    }

    /** Keeps the last point if the chord to it is near enough to the others, and else tries each half. */
    private static void keep(List<Vec3> points, double tolerance, List<Vec3> kept) {
        Vec3 last = points.get(points.size() - 1);
        Curve chord = new Curve(List.of(points.get(0), last));
        if (points.size() == 2 || points.stream().allMatch(point -> chord.distanceTo(point) <= tolerance)) {
            kept.add(last);
        } else {
            keep(points.subList(0, points.size() / 2 + 1), tolerance, kept);
            keep(points.subList(points.size() / 2, points.size()), tolerance, kept);
        }
    }

    private static List<Vec3> withoutFolds(List<Vec3> points) {
        List<Vec3> kept = new ArrayList<>();
        for (Vec3 point : points) {
            while (kept.size() > 1 && inTheWay(kept.get(kept.size() - 2), kept.get(kept.size() - 1), point)) {
                kept.remove(kept.size() - 1);
            }
            kept.add(point);
        }
        return kept;
    }

    private static boolean inTheWay(Vec3 before, Vec3 point, Vec3 after) {
        return Math.min(point.distanceTo(before), point.distanceTo(after)) < SHORTEST_LEG
                || point.minus(before).unit().dot(after.minus(point).unit()) < FOLDED;
    }
}
