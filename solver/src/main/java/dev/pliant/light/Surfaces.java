package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.geometry.Box;
import dev.pliant.material.Section;
import dev.pliant.math.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the planes that a ChainTube must stay in front of during one move. They come from the shape before the move, as far
 * out as each node goes, so the side that the tube is on is known however thin the wall and however long the move.
 */
final class Surfaces {
    /** Within this many radii of a hold the tube does not touch what holds it, since it may well start inside that. */
    private static final double FREE_RADII = 3;

    /** A tube that leaves a movable part this far off its clamp's direction, in radians, could jam on it, and so ignores it. */
    private static final double ASTRAY = 0.5;

    /** Planes are sought this much further out than a move needs, so that the next correction needs no new search. */
    private static final double FORESIGHT = 1.5;

    /** They are sought this share of the section's radius beyond it even for no move. */
    static final double LEAST_RANGE = 0.25;

    final double radius;
    final double outerRadius;
    final Section section;
    final Planes ofNodes;
    final Planes ofSegments;
    private final Line line;
    private final double[] before;
    private final List<Obstacle> obstacles;
    private final List<Obstacle> around = new ArrayList<>();

    /** Parts that have moved over the centre line. The tube ignores them until it is clear, or they would carry it off. */
    private final List<Obstacle> overrun = new ArrayList<>();

    /** For each node, whether it touches nothing, and otherwise the one part that it does not touch. */
    private final boolean[] exempt;

    private final @Nullable Obstacle[] ignored;
    private final Nearby nearby = new Nearby();
    private final Box bounds = new Box();
    private final Vec start = new Vec();
    private final Vec end = new Vec();
    private final Vec point = new Vec();
    private final Vec normal = new Vec();
    private final Vec vector = new Vec();
    private final Vec binormal = new Vec();

    /** The obstacles within this of the tube's box, in m, are in {@link #around}. */
    private double surveyed;

    /** {@code before} holds the nodes as they are before each move. */
    Surfaces(Line line, double[] before, double radius, Section section, List<Obstacle> obstacles) {
        this.line = line;
        this.before = before;
        this.radius = radius;
        this.section = section;
        this.obstacles = obstacles;
        outerRadius = section.outerRadius(radius);
        ofNodes = new Planes(line.segments + 1);
        ofSegments = new Planes(line.segments);
        ignored = new Obstacle[line.segments + 1];
        exempt = new boolean[line.segments + 1];
    }

    boolean any() {
        return !obstacles.isEmpty();
    }

    /** Whether they concern a node at all. */
    boolean touch(int node) {
        return !obstacles.isEmpty() && !exempt[node];
    }

    /** Whether they concern a segment. One that starts on a known part does count, unlike its node there. */
    boolean touchSegment(int segment) {
        return !obstacles.isEmpty()
                && (!exempt[segment] || ignored[segment] != null)
                && (!exempt[segment + 1] || ignored[segment + 1] != null);
    }

    /** Works out, between steps, what each node ignores. */
    void review(List<Anchor> anchors) {
        exemptBeside(anchors);
        for (int i = overrun.size() - 1; i >= 0; i--) {
            if (!anyNode(overrun.get(i), false)) {
                overrun.remove(i);
            }
        }
    }

    private void exemptBeside(List<Anchor> anchors) {
        Arrays.fill(exempt, false);
        Arrays.fill(ignored, null);
        int span = (int) (FREE_RADII * outerRadius / line.restLength);
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            int from = Math.max(0, anchor.node - span);
            int to = Math.min(line.segments, anchor.node + span) + 1;
            if (anchor.holder != null) {
                boolean astray = anchor.towed && anchor.misheading() > ASTRAY;
                Arrays.fill(ignored, astray ? 0 : from, astray ? ignored.length : to, anchor.holder);
                exempt[anchor.node] = true;
            } else if (!anchor.givesWay()) {
                Arrays.fill(exempt, from, to, true);
            }
        }
    }

    /** Takes note of an obstacle that has just moved; returns whether it is, or was, near enough to touch the tube. */
    boolean notice(Obstacle obstacle, List<Anchor> anchors) {
        if (obstacles.isEmpty() || !line.bounds(bounds).grow(2 * outerRadius).overlaps(obstacle.swept)) {
            return false;
        }
        exemptBeside(anchors);
        if (!overrun.contains(obstacle) && anyNode(obstacle, true)) {
            overrun.add(obstacle);
        }
        return true;
    }

    /** Whether any node that it concerns is in an obstacle's box, or if {@code crossed} has been crossed by its last move. */
    private boolean anyNode(Obstacle obstacle, boolean crossed) {
        for (int node = 0; node <= line.segments; node++) {
            if (!exempt[node]
                    && !obstacle.equals(ignored[node])
                    && bounds.set(line.node(node, point)).overlaps(crossed ? obstacle.swept : obstacle.bounds)
                    && (!crossed || nearby.crossed(obstacle, point))) {
                return true;
            }
        }
        return false;
    }

    /** Forgets the planes of the last move. */
    void beginMove() {
        if (!obstacles.isEmpty()) {
            Arrays.fill(ofNodes.ranges, -1);
            Arrays.fill(ofSegments.ranges, -1);
            line.bounds(bounds);
            surveyed = 0;
        }
    }

    /** Makes sure that a node has the planes for a move of this length. */
    void coverNode(int node, double moved) {
        if (moved > ofNodes.ranges[node]) {
            double distance = widen(ofNodes, node, moved);
            nearby.toNode(around, ignored[node], start.load(before, 3 * node), distance);
            choosePlanes(ofNodes, node, node);
        }
    }

    void coverSegment(int segment, double moved) {
        if (moved > ofSegments.ranges[segment]) {
            double distance = widen(ofSegments, segment, moved);
            Obstacle holder = ignored[segment] != null ? ignored[segment] : ignored[segment + 1];
            nearby.toSegment(
                    around, holder, start.load(before, 3 * segment), end.load(before, 3 * segment + 3), distance);
            dropThoseUnderBothEnds(segment);
            choosePlanes(ofSegments, segment, segment + 1);
        }
    }

    /** Returns how far from the centre line to search, and lists the obstacles that are that near the tube. */
    private double widen(Planes planes, int owner, double moved) {
        planes.ranges[owner] = FORESIGHT * moved + LEAST_RANGE * outerRadius;
        double distance = planes.ranges[owner] + outerRadius;
        if (distance > surveyed) {
            bounds.grow(2 * distance - surveyed);
            surveyed = 2 * distance;
            around.clear();
            for (int i = 0; i < obstacles.size(); i++) {
                if (obstacles.get(i).bounds.overlaps(bounds) && !overrun.contains(obstacles.get(i))) {
                    around.add(obstacles.get(i));
                }
            }
        }
        return distance;
    }

    /** The edge of a table would otherwise stop a segment that slides toward it sideways. */
    private void dropThoseUnderBothEnds(int segment) {
        if (nearby.size() == 0 || !hasPlanes(segment) || !hasPlanes(segment + 1)) {
            return;
        }
        int first = Planes.plane(segment, 0);
        int second = Planes.plane(segment + 1, 0);
        if (ofNodes.normal(first, normal).dot(ofNodes.normal(second, vector)) > 0.999) {
            for (int i = nearby.size() - 1; i >= 0; i--) {
                nearby.point(i, point);
                if (nearby.rounding(i) == 0 && ofNodes.hides(first, point) && ofNodes.hides(second, point)) {
                    nearby.drop(i);
                }
            }
        }
    }

    boolean hasPlanes(int node) {
        return touch(node) && ofNodes.ranges[node] >= 0 && ofNodes.counts[node] > 0;
    }

    /** Takes the nearest point's plane, drops all that it hides, and so on. */
    private void choosePlanes(Planes planes, int first, int last) {
        planes.counts[first] = 0;
        while (nearby.size() > 0 && planes.counts[first] < Planes.MOST) {
            int nearest = nearby.nearest();
            double share = nearby.share(nearest);
            normal.set(Planes.between(before, first, last, share, point))
                    .subtract(nearby.point(nearest, point))
                    .normalize();
            point.add(normal, nearby.rounding(nearest));
            int plane = planes.add(first, normal, point, reach(Math.min(first, line.segments - 1)), share);
            nearby.drop(nearest);
            for (int i = nearby.size() - 1; i >= 0; i--) {
                if (planes.hides(plane, nearby.point(i, point).add(normal, nearby.rounding(i)))) {
                    nearby.drop(i);
                }
            }
        }
    }

    /** How far a segment's section reaches against {@link #normal}. */
    private double reach(int segment) {
        if (section.shape() == Section.Shape.ROUND) {
            return radius;
        }
        binormal.load(before, 3 * segment + 3).add(before, 3 * segment, -1).normalize();
        binormal.cross(binormal, line.normal(segment, vector));
        double alongNormal = -normal.dot(vector);
        double alongBinormal = -normal.dot(binormal);
        double across = Math.sqrt(alongNormal * alongNormal + alongBinormal * alongBinormal);
        return across < 1e-6
                ? radius
                : Math.max(radius, across * section.reach(radius, alongNormal / across, alongBinormal / across));
    }

    void transfer(StateTape tape) {
        int count = tape.transfer(overrun.size());
        List<Obstacle> saved = List.copyOf(overrun);
        overrun.clear();
        for (int i = 0; i < count; i++) {
            overrun.add(obstacles.get(tape.transfer(tape.restoring() ? 0 : obstacles.indexOf(saved.get(i)))));
        }
    }
}
