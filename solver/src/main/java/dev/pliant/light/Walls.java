package dev.pliant.light;

import dev.pliant.geometry.Box;
import dev.pliant.material.Section;
import dev.pliant.math.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a ChainTube out of obstacles during one move. Planes are found from the shape before the move, as far out as each
 * node goes, so the side that the tube is on is known however thin the wall and however long the move.
 */
final class Walls {
    /** Within this many radii of a hold the tube does not touch what holds it, since it may well start inside that. */
    private static final double FREE_RADII = 3;

    /** A tube that leaves a movable part this far off its clamp's direction, in radians, could jam on it, and so ignores it. */
    private static final double ASTRAY = 0.5;

    /** Planes are sought this much further out than a move needs, so that the next correction needs no new search. */
    private static final double FORESIGHT = 1.5;

    /** They are sought this share of the section's radius beyond it even for no move. */
    private static final double LEAST_RANGE = 0.25;

    /** Less of a push than this, in m, is rounding. */
    private static final double SLIGHT = 1e-9;

    /** A segment is levered about its other end by no more than the inverse of this. */
    private static final double SHORTEST_LEVER = 0.25;

    /** Surfaces that slope by under 45°, whose cosine this is, carry the tube without its sliding. */
    private static final double LEVEL = 0.7;

    /** The tube lies on a surface within this share of its radius. */
    private static final double TOUCHING = 0.02;

    private final Line line;
    private final double[] before;
    private final double radius;
    private final double outerRadius;
    private final Section section;
    private final List<Obstacle> obstacles;
    private final List<Obstacle> around = new ArrayList<>();
    private final Planes ofNodes;
    private final Planes ofSegments;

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
    Walls(Line line, double[] before, double radius, Section section, List<Obstacle> obstacles) {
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

    void exemptBeside(List<Anchor> anchors) {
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

    /** Whether an obstacle is one of its own, and near enough to touch it. */
    boolean near(Obstacle obstacle) {
        return !obstacles.isEmpty() && line.bounds(bounds).grow(2 * outerRadius).overlaps(obstacle.bounds);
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

    /** Pushes a place for a node out of the surfaces; returns whether it was in any. */
    boolean keepOut(int node, Vec place) {
        if (obstacles.isEmpty() || exempt[node]) {
            return false;
        }
        coverNode(node, distanceMoved(node, place));
        return pushOut(node, place);
    }

    private boolean pushOut(int node, Vec place) {
        boolean pushed = false;
        // In a sharp corner each push undoes part of the last.
        for (int round = 0; round < 2 * ofNodes.counts[node] - 1; round++) {
            for (int index = 0; index < ofNodes.counts[node]; index++) {
                pushed |= push(ofNodes, Planes.plane(node, index), place, place, 1);
            }
        }
        return pushed;
    }

    /** Slides a far goal for a node along the surfaces that the node is at; others are met on the way. */
    void slide(int node, Vec goal) {
        if (!obstacles.isEmpty() && !exempt[node]) {
            coverNode(node, 0);
            pushOut(node, goal);
        }
    }

    /** Pushes a place for a node so that the segment to its neighbour clears every edge; returns whether it had to. */
    boolean keepClear(int node, int neighbour, Vec place) {
        if (obstacles.isEmpty() || exempt[node] || exempt[neighbour]) {
            return false;
        }
        int segment = Math.min(node, neighbour);
        coverSegment(
                segment, Math.max(distanceMoved(node, place), distanceMoved(neighbour, line.node(neighbour, point))));
        boolean pushed = false;
        for (int index = 0; index < ofSegments.counts[segment]; index++) {
            int plane = Planes.plane(segment, index);
            double share = node > neighbour ? ofSegments.share(plane) : 1 - ofSegments.share(plane);
            line.node(neighbour, point).scale(1 - share).add(place, share);
            pushed |= push(ofSegments, plane, point, place, Math.max(SHORTEST_LEVER, share));
        }
        return pushed;
    }

    private boolean push(Planes planes, int plane, Vec touching, Vec place, double lever) {
        double depth = planes.depth(plane, touching);
        if (depth > SLIGHT) {
            place.add(planes.normal(plane, normal), depth / lever);
        }
        return depth > SLIGHT;
    }

    /**
     * Adds the conditions that keep a node and the segment after it out of the surfaces.
     *
     * @param forgiven where the tube was deeper in a surface than this before the move, it need only go no deeper
     */
    void addRows(Rows rows, int node, double forgiven) {
        if (obstacles.isEmpty() || exempt[node]) {
            return;
        }
        double moved = distanceMoved(node, line.node(node, point));
        coverNode(node, moved);
        addRows(rows, ofNodes, node, node, forgiven);
        if (node < line.segments && !exempt[node + 1]) {
            double nextMoved = distanceMoved(node + 1, line.node(node + 1, point));
            coverNode(node + 1, nextMoved);
            coverSegment(node, Math.max(moved, nextMoved));
            addRows(rows, ofSegments, node, node + 1, forgiven);
        }
    }

    private void addRows(Rows rows, Planes planes, int first, int last, double forgiven) {
        for (int index = 0; index < planes.counts[first]; index++) {
            int plane = Planes.plane(first, index);
            double share = planes.share(plane);
            double old = planes.depth(plane, between(before, first, last, share));
            rows.add(
                    first,
                    last,
                    planes.depth(plane, between(line.nodes, first, last, share)) - (old > forgiven ? old : 0),
                    false);
            rows.setGradient(0, planes.normal(plane, normal), share - 1);
            if (last > first) {
                rows.setGradient(1, normal, -share);
            }
        }
    }

    /** Marks the nodes that lie on something level, or are the nearer end of a segment that does. */
    void markCarried(Vec up, boolean[] carried) {
        for (int node = 0; node <= line.segments && !obstacles.isEmpty(); node++) {
            if (!exempt[node]) {
                coverNode(node, 0);
                markIfCarried(ofNodes, node, node, up, carried);
                if (node > 0 && !exempt[node - 1] && !(carried[node] && carried[node - 1])) {
                    coverSegment(node - 1, 0);
                    markIfCarried(ofSegments, node - 1, node, up, carried);
                }
            }
        }
    }

    /** Writes, for each segment of a section that is not round, the normal of a level surface that it could touch. */
    void findBeds(Vec up, double[] beds) {
        for (int segment = 0; segment < line.segments && section.shape() != Section.Shape.ROUND; segment++) {
            boolean lies = !obstacles.isEmpty() && lies(segment, up) && lies(segment + 1, up);
            (lies ? normal : normal.zero()).store(beds, 3 * segment);
        }
    }

    private boolean lies(int node, Vec up) {
        int plane = Planes.plane(node, 0);
        return hasPlanes(node)
                && ofNodes.height(plane, point.load(before, 3 * node)) < (1 + LEAST_RANGE / 2) * outerRadius
                && ofNodes.normal(plane, normal).dot(up) > LEVEL;
    }

    private void markIfCarried(Planes planes, int first, int last, Vec up, boolean[] carried) {
        for (int index = 0; index < planes.counts[first]; index++) {
            int plane = Planes.plane(first, index);
            carried[planes.share(plane) < 0.5 ? first : last] |=
                    planes.depth(plane, between(before, first, last, planes.share(plane))) > -TOUCHING * radius
                            && planes.normal(plane, normal).dot(up) > LEVEL;
        }
    }

    private Vec between(double[] nodes, int first, int last, double share) {
        return point.load(nodes, 3 * first).scale(1 - share).add(nodes, 3 * last, share);
    }

    private double distanceMoved(int node, Vec place) {
        return Math.sqrt(vector.load(before, 3 * node).distanceSquared(place));
    }

    private void coverNode(int node, double moved) {
        if (moved > ofNodes.ranges[node]) {
            double distance = widen(ofNodes, node, moved);
            nearby.toNode(around, ignored[node], start.load(before, 3 * node), distance);
            choosePlanes(ofNodes, node, node);
        }
    }

    private void coverSegment(int segment, double moved) {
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
                if (obstacles.get(i).bounds.overlaps(bounds)) {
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

    private boolean hasPlanes(int node) {
        return ofNodes.ranges[node] >= 0 && ofNodes.counts[node] > 0;
    }

    /** Takes the nearest point's plane, drops all that it hides, and so on. */
    private void choosePlanes(Planes planes, int first, int last) {
        planes.counts[first] = 0;
        while (nearby.size() > 0 && planes.counts[first] < Planes.MOST) {
            int nearest = nearby.nearest();
            double share = nearby.share(nearest);
            normal.set(between(before, first, last, share))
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
}
