package dev.pliant.light;

import dev.pliant.material.Section;
import dev.pliant.math.Vec;

/** Keeps a ChainTube in front of the planes of its {@link Surfaces} during one move, and tells what carries it. */
final class Walls {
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
    private final Surfaces surfaces;
    private final Planes ofNodes;
    private final Planes ofSegments;
    private final Vec point = new Vec();
    private final Vec normal = new Vec();
    private final Vec vector = new Vec();

    /** {@code before} holds the nodes as they are before each move. */
    Walls(Line line, double[] before, Surfaces surfaces) {
        this.line = line;
        this.before = before;
        this.surfaces = surfaces;
        ofNodes = surfaces.ofNodes;
        ofSegments = surfaces.ofSegments;
    }

    /** Pushes a place for a node out of the surfaces; returns whether it was in any. */
    boolean keepOut(int node, Vec place) {
        if (!surfaces.touch(node)) {
            return false;
        }
        surfaces.coverNode(node, distanceMoved(node, place));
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
        if (surfaces.touch(node)) {
            surfaces.coverNode(node, 0);
            pushOut(node, goal);
        }
    }

    /** Pushes a place for a node so that the segment to its neighbour clears every edge; returns whether it had to. */
    boolean keepClear(int node, int neighbour, Vec place) {
        int segment = Math.min(node, neighbour);
        if (!surfaces.touchSegment(segment)) {
            return false;
        }
        surfaces.coverSegment(segment, Math.max(distanceMoved(node, place), distanceMoved(neighbour)));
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
        if (surfaces.touch(node)) {
            surfaces.coverNode(node, distanceMoved(node));
            addRows(rows, ofNodes, node, node, forgiven);
        }
        if (node < line.segments && surfaces.touchSegment(node)) {
            surfaces.coverNode(node + 1, distanceMoved(node + 1));
            surfaces.coverSegment(node, Math.max(distanceMoved(node), distanceMoved(node + 1)));
            addRows(rows, ofSegments, node, node + 1, forgiven);
        }
    }

    private void addRows(Rows rows, Planes planes, int first, int last, double forgiven) {
        for (int index = 0; index < planes.counts[first]; index++) {
            int plane = Planes.plane(first, index);
            double share = planes.share(plane);
            double old = planes.depth(plane, Planes.between(before, first, last, share, point));
            rows.add(
                    first,
                    last,
                    planes.depth(plane, Planes.between(line.nodes, first, last, share, point))
                            - (old > forgiven ? old : 0),
                    false);
            rows.setGradient(0, planes.normal(plane, normal), share - 1);
            if (last > first) {
                rows.setGradient(1, normal, -share);
            }
        }
    }

    /** Marks the nodes that lie on something level, or are the nearer end of a segment that does. */
    void markCarried(Vec up, boolean[] carried) {
        for (int node = 0; node <= line.segments; node++) {
            if (surfaces.touch(node)) {
                surfaces.coverNode(node, 0);
                markIfCarried(ofNodes, node, node, up, carried);
                if (node > 0 && surfaces.touch(node - 1) && !(carried[node] && carried[node - 1])) {
                    surfaces.coverSegment(node - 1, 0);
                    markIfCarried(ofSegments, node - 1, node, up, carried);
                }
            }
        }
    }

    /** Writes, for each segment of a section that is not round, the normal of a level surface that it could touch. */
    void findBeds(Vec up, double[] beds) {
        for (int segment = 0; segment < line.segments && surfaces.section.shape() != Section.Shape.ROUND; segment++) {
            boolean lies = lies(segment, up) && lies(segment + 1, up);
            (lies ? normal : normal.zero()).store(beds, 3 * segment);
        }
    }

    private boolean lies(int node, Vec up) {
        int plane = Planes.plane(node, 0);
        return surfaces.hasPlanes(node)
                && ofNodes.height(plane, point.load(before, 3 * node))
                        < (1 + Surfaces.LEAST_RANGE / 2) * surfaces.outerRadius
                && ofNodes.normal(plane, normal).dot(up) > LEVEL;
    }

    private void markIfCarried(Planes planes, int first, int last, Vec up, boolean[] carried) {
        for (int index = 0; index < planes.counts[first]; index++) {
            int plane = Planes.plane(first, index);
            carried[planes.share(plane) < 0.5 ? first : last] |=
                    planes.depth(plane, Planes.between(before, first, last, planes.share(plane), point))
                                    > -TOUCHING * surfaces.radius
                            && planes.normal(plane, normal).dot(up) > LEVEL;
        }
    }

    private double distanceMoved(int node) {
        return distanceMoved(node, line.node(node, point));
    }

    private double distanceMoved(int node, Vec place) {
        return Math.sqrt(vector.load(before, 3 * node).distanceSquared(place));
    }
}
