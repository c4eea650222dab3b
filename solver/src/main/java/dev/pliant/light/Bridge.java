package dev.pliant.light;

import dev.pliant.math.Vec;
import java.util.Arrays;
import java.util.List;

/**
 * Joins a ChainTube to the anchors at both ends of a span by turning all its segments a little, whatever that does to the
 * angle limit; if they do not reach, it stretches them. That is a smooth first guess for a {@link Projection}, and the last
 * resort for holds that cannot be met within the limits.
 */
final class Bridge {
    private final Line line;
    private final Links links;
    private final Walls walls;
    private final Closure closure = new Closure();
    private final double[] tangents;
    private final double[] lengths;
    private final boolean[] unmet;
    private final Vec span = new Vec();
    private final Vec place = new Vec();
    private final Vec gap = new Vec();
    private final Vec side = new Vec();

    Bridge(Line line, Links links, Walls walls) {
        this.line = line;
        this.links = links;
        this.walls = walls;
        tangents = new double[3 * line.segments];
        unmet = new boolean[line.segments + 1];
        lengths = new double[line.segments];
    }

    /** Joins the spans that have an anchor which is not met. {@code places} says where each anchor's node is to be. */
    void join(List<Anchor> anchors, double[] places) {
        for (int i = 0; i < anchors.size(); i++) {
            unmet[i] = !links.meets(anchors.get(i), place.load(places, 3 * anchors.get(i).node));
        }
        for (int segment = 0; segment < line.segments; segment++) {
            lengths[segment] = links.allowed(line.link(segment, span).length());
            line.tangent(segment, span).store(tangents, 3 * segment);
        }
        for (int i = 1; i < anchors.size(); i++) {
            if (unmet[i - 1] || unmet[i]) {
                joinSpan(anchors.get(i - 1), anchors.get(i), places);
            }
        }
        Anchor first = anchors.get(0);
        Anchor last = anchors.get(anchors.size() - 1);
        links.spread(first, place.load(places, 3 * first.node), 0, first.node);
        links.spread(last, place.load(places, 3 * last.node), last.node, line.segments);
    }

    private void joinSpan(Anchor start, Anchor end, double[] places) {
        span.load(places, 3 * end.node).add(places, 3 * start.node, -1);
        int from = start.node;
        int to = end.node;
        gap.set(span);
        if (start.steers() && to - from > 2) {
            start.heading.store(tangents, 3 * from);
            gap.add(start.heading, -lengths[from++]);
        }
        if (end.steers() && to - from > 2) {
            end.heading.store(tangents, 3 * --to);
            gap.add(end.heading, -lengths[to]);
        }
        if (Closure.taut(Closure.length(lengths, from, to), gap)) {
            Arrays.fill(lengths, from, to, gap.length() / (to - from));
        }
        if (!closure.close(tangents, lengths, from, to, gap)) {
            bow(from, to);
            closure.close(tangents, lengths, from, to, gap);
        }
        gap.difference(span, Closure.span(tangents, lengths, start.node, end.node, gap));
        span.load(places, 3 * start.node).store(line.nodes, 3 * start.node);
        for (int node = start.node + 1; node < end.node; node++) {
            span.add(tangents, 3 * node - 3, lengths[node - 1]).add(gap, 1.0 / (end.node - start.node));
            walls.keepOut(node, place.set(span));
            place.store(line.nodes, 3 * node);
        }
        place.load(places, 3 * end.node).store(line.nodes, 3 * end.node);
    }

    /** Segments that are pushed together exactly in line need to be told which way to buckle. */
    private void bow(int from, int to) {
        for (int segment = from; segment < to; segment++) {
            Across.of(place.load(tangents, 3 * segment), side);
            place.add(side, 0.1 * (from + to - 1 - 2 * segment) / (to - from)).normalize();
            place.store(tangents, 3 * segment);
        }
    }
}
