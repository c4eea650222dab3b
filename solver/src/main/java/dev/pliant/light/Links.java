package dev.pliant.light;

import dev.pliant.material.TubeLimits;
import dev.pliant.math.Vec;

/**
 * The limits of a ChainTube, passed from node to node (Schoor and others 2007, section 4.1). Each node goes to the nearest
 * place that is within the stretch limit of the one before, within the cone that the angle limit allows, and clear of the
 * walls. A pass ends where two nodes in a row can stay.
 */
final class Links {
    /** A node this near to an allowed place, as a share of a segment, stays: what a projection leaves must not run down the tube. */
    private static final double ALLOWED = 2e-5;

    /** An anchor is met within this share of a segment, and an angle at it within this many radians. */
    private static final double MET = 4e-5;

    /** Limits and walls take turns at a node so many times at most. */
    private static final int TURNS = 4;

    final double longest;
    final double shortest;
    private final Line line;
    private final Walls walls;
    private final double cosine;
    private final double sine;
    private final double metCosine;
    private final Vec place = new Vec();
    private final Vec last = new Vec();
    private final Vec heading = new Vec();
    private final Vec way = new Vec();
    private final Vec other = new Vec();

    /** Set when a wall has left a node beyond a limit. */
    boolean compromised;

    /** How many nodes have been looked at: the measure of cost. */
    long visits;

    Links(Line line, TubeLimits limits, Walls walls) {
        this.line = line;
        this.walls = walls;
        longest = line.restLength * (1 + limits.stretch());
        shortest = line.restLength * (1 - limits.stretch());
        cosine = StrictMath.cos(limits.jointAngle());
        sine = StrictMath.sin(limits.jointAngle());
        metCosine = StrictMath.cos(Math.min(Math.PI, limits.jointAngle() + MET));
    }

    /** The length nearest to this that a segment may have. */
    double allowed(double length) {
        return Math.max(shortest, Math.min(longest, length));
    }

    /** Whether an anchor's node is at a place, with the segments beside it as the anchor and the angle limit want. */
    boolean meets(Anchor anchor, Vec wanted) {
        int node = anchor.node;
        double slack = MET * line.restLength;
        if (line.node(node, place).distanceSquared(wanted) > slack * slack) {
            return false;
        }
        boolean hasBefore = node > 0;
        boolean hasAfter = node < line.segments;
        if ((hasBefore && !withinLength(node - 1, slack)) || (hasAfter && !withinLength(node, slack))) {
            return false;
        }
        if (anchor.steers()) {
            return (!hasBefore || along(node - 1, anchor)) && (!hasAfter || along(node, anchor));
        }
        return !hasBefore || !hasAfter || line.tangent(node - 1, way).dot(line.tangent(node, other)) >= metCosine;
    }

    private boolean withinLength(int segment, double slack) {
        double length = line.link(segment, way).length();
        return length >= shortest - slack && length <= longest + slack;
    }

    private boolean along(int segment, Anchor clamp) {
        return line.tangent(segment, way).distanceSquared(clamp.heading) <= MET * MET;
    }

    /**
     * Puts an anchor's node at a place, and passes the limits outward as far as two other nodes, which they may move too.
     */
    void spread(Anchor anchor, Vec wanted, int first, int lastNode) {
        int node = anchor.node;
        wanted.store(line.nodes, 3 * node);
        for (int side = -1; side <= 1; side += 2) {
            if (node + side >= first && node + side <= lastNode) {
                placeBeside(anchor, side);
            }
        }
        if (!anchor.steers() && node > first && node < lastNode) {
            open(node);
        }
        pass(node - 1, first, -1);
        pass(node + 1, lastNode, 1);
    }

    private void placeBeside(Anchor anchor, int side) {
        int node = anchor.node + side;
        line.node(anchor.node, last);
        line.node(node, place);
        heading.set(anchor.heading).scale(side);
        if (anchor.steers()) {
            double length = Math.sqrt(place.distanceSquared(last));
            place.set(last).add(heading, allowed(length));
            compromised |= walls.keepOut(node, other.set(place)) || walls.keepClear(node, anchor.node, other);
        } else {
            fit(node, anchor.node, -1, 0);
        }
        place.store(line.nodes, 3 * node);
    }

    /** Turns both neighbours of a node about it, equally, until its joint is within the limit (figure 8 of the paper). */
    private void open(int node) {
        double lengthBefore = line.link(node - 1, way).normalize();
        double lengthAfter = line.link(node, other).normalize();
        if (way.dot(other) >= cosine) {
            return;
        }
        heading.set(way).add(other);
        way.difference(other, way).normalize();
        if (heading.normalize() < 1e-9) {
            Across.of(way, heading);
        }
        heading.scale(Math.sqrt((1 + cosine) / 2));
        way.scale(Math.sqrt((1 - cosine) / 2));
        line.node(node, place).add(heading, -lengthBefore).add(way, lengthBefore);
        compromised |= clearWalls(node - 1, node);
        place.store(line.nodes, 3 * node - 3);
        line.node(node, place).add(heading, lengthAfter).add(way, lengthAfter);
        compromised |= clearWalls(node + 1, node);
        place.store(line.nodes, 3 * node + 3);
    }

    /** Passes the limits on from a node that is in place, as is the one behind it, to the node {@code end}. */
    private void pass(int from, int end, int side) {
        double allowed = ALLOWED * line.restLength;
        boolean stayed = false;
        for (int node = from + side; (end - node) * side >= 0; node += side) {
            line.node(node - side, last);
            heading.set(last).add(line.nodes, 3 * (node - 2 * side), -1).normalize();
            line.node(node, place);
            fit(node, node - side, cosine, sine);
            boolean stays = line.node(node, other).distanceSquared(place) <= allowed * allowed;
            if (!stays) {
                place.store(line.nodes, 3 * node);
            } else if (stayed) {
                return;
            }
            stayed = stays;
        }
    }

    /** Moves {@link #place} to where a node may be, given {@link #last} and a cone about {@link #heading}. */
    private void fit(int node, int neighbour, double coneCosine, double coneSine) {
        visits++;
        for (int turn = 0; turn < TURNS; turn++) {
            double length = way.difference(place, last).normalize();
            if (length == 0) {
                way.set(heading);
            }
            if (way.dot(heading) < coneCosine) {
                if (way.reject(heading).normalize() < 1e-9) {
                    Across.of(heading, way);
                }
                way.scale(coneSine).add(heading, coneCosine);
            }
            place.set(last).add(way, allowed(length));
            if (!clearWalls(node, neighbour)) {
                return;
            }
        }
        compromised = true;
    }

    /** Pushes {@link #place} out of the walls, with the segment to a neighbour; returns whether it had to. */
    private boolean clearWalls(int node, int neighbour) {
        boolean pushed = walls.keepClear(node, neighbour, place);
        return walls.keepOut(node, place) || pushed;
    }
}
