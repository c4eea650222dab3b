package dev.pliant.light;

import dev.pliant.math.Vec;
import java.util.Arrays;
import java.util.List;

/**
 * Brings a ChainTube within its limits at all its anchors at once. Each anchor that is not met passes the limits outward,
 * which may pull the next anchor's node away, so that one answers in turn. Near taut that converges slowly, so later
 * rounds first turn all the segments of a span to close its gap.
 */
final class Relaxation {
    /** Rounds that only pass limits on, and so leave most of the tube lying where it is. */
    private static final int LOCAL_ROUNDS = 3;

    private static final int MOST_ROUNDS = 14;

    private final Line line;
    private final Links links;
    private final Walls walls;
    private final Closure closure = new Closure();
    private final double[] tangents;
    private final double[] lengths;
    private final Vec span = new Vec();
    private final Vec place = new Vec();
    private final Vec gap = new Vec();

    Relaxation(Line line, Links links, Walls walls) {
        this.line = line;
        this.links = links;
        this.walls = walls;
        tangents = new double[3 * line.segments];
        lengths = new double[line.segments];
    }

    /**
     * Returns whether every anchor is met. If not, the tube is still joined to each, and beyond its limits.
     *
     * @param places for each anchor's node, where it is to be
     * @param whole whether the limits may be broken away from the anchors too
     */
    boolean relax(List<Anchor> anchors, double[] places, boolean whole) {
        boolean met = false;
        for (int round = 0; round < MOST_ROUNDS && !met; round++) {
            boolean closing = round >= LOCAL_ROUNDS && round % 2 == 1;
            if (closing) {
                closeSpans(anchors, places);
            }
            met = spreadUnmet(anchors, places, closing || (whole && round == 0));
        }
        if (!met) {
            closeSpans(anchors, places);
            for (int node = 0; node <= line.segments; node++) {
                walls.keepOut(node, line.node(node, place));
                place.store(line.nodes, 3 * node);
            }
        }
        for (int i = 0; i < anchors.size(); i++) {
            placeOf(anchors.get(i), places).store(line.nodes, 3 * anchors.get(i).node);
        }
        return met;
    }

    /** Returns whether there was nothing to do. */
    private boolean spreadUnmet(List<Anchor> anchors, double[] places, boolean whole) {
        boolean met = true;
        for (int i = 0; i < anchors.size(); i++) {
            if (whole || !links.meets(anchors.get(i), placeOf(anchors.get(i), places))) {
                spread(anchors, i, places, whole);
                met = false;
            }
        }
        return met;
    }

    /** Passes the limits outward from one anchor, as far as its neighbours. */
    void spread(List<Anchor> anchors, int index, double[] places, boolean whole) {
        int first = index == 0 ? 0 : anchors.get(index - 1).node;
        int last = index + 1 == anchors.size() ? line.segments : anchors.get(index + 1).node;
        links.spread(anchors.get(index), placeOf(anchors.get(index), places), first, last, whole);
    }

    private Vec placeOf(Anchor anchor, double[] places) {
        return place.load(places, 3 * anchor.node);
    }

    private void closeSpans(List<Anchor> anchors, double[] places) {
        for (int segment = 0; segment < line.segments; segment++) {
            lengths[segment] = Math.min(links.longest, line.link(segment, span).length());
            line.tangent(segment, span).store(tangents, 3 * segment);
        }
        for (int i = 1; i < anchors.size(); i++) {
            closeSpan(anchors.get(i - 1), anchors.get(i), places);
        }
    }

    /** Joins two anchors: by turning the segments, then by letting out their stretch, and at last by any means. */
    private void closeSpan(Anchor start, Anchor end, double[] places) {
        span.set(placeOf(end, places)).subtract(placeOf(start, places));
        int from = start.node;
        int to = end.node;
        gap.set(span);
        if (start.clamps() && to - from > 2) {
            start.direction.store(tangents, 3 * from);
            gap.add(start.direction, -lengths[from++]);
        }
        if (end.clamps() && to - from > 2) {
            end.direction.store(tangents, 3 * --to);
            gap.add(end.direction, -lengths[to]);
        }
        if (Closure.taut(Closure.length(lengths, from, to), gap)) {
            Arrays.fill(lengths, from, to, Math.min(links.longest, gap.length() / (to - from)));
        }
        closure.close(tangents, lengths, from, to, gap);
        gap.difference(span, Closure.span(tangents, lengths, start.node, end.node, gap));
        placeOf(start, places).store(line.nodes, 3 * start.node);
        for (int segment = start.node; segment < end.node; segment++) {
            place.add(tangents, 3 * segment, lengths[segment]).add(gap, 1.0 / (end.node - start.node));
            place.store(line.nodes, 3 * segment + 3);
        }
    }
}
