package dev.pliant.light;

import dev.pliant.material.Section;
import dev.pliant.material.TubeLimits;
import dev.pliant.math.Vec;
import java.util.List;

/**
 * One move of a ChainTube at a time: it begins, some anchors are given new places, and then the tube is either brought to
 * them within its limits or left as it was.
 */
final class Moves {
    /** A node that is tugged moves this easily compared with the others, and by at most this many segments. */
    private static final double TUGGED_MOBILITY = 0.03;

    private static final double LONGEST_TUG = 0.25;

    /** The nodes as they were when the move began. */
    final double[] before;

    final Surfaces surfaces;
    final Walls walls;
    final Links links;
    final Projection projection;

    Leniency leniency = Leniency.NONE;

    private final Line line;
    private final Bridge bridge;

    /** For each anchor's node, where it is to be. */
    private final double[] places;

    private final Vec place = new Vec();

    Moves(Line line, TubeLimits limits, double radius, Section section, List<Obstacle> obstacles) {
        this.line = line;
        before = new double[line.nodes.length];
        places = new double[line.nodes.length];
        surfaces = new Surfaces(line, before, radius, section, obstacles);
        walls = new Walls(line, before, surfaces);
        links = new Links(line, limits, walls);
        projection = new Projection(line, before, links, walls, limits.jointAngle());
        bridge = new Bridge(line, links, walls);
    }

    /** Begins a move in which every anchor's place is where its node is. */
    void begin() {
        System.arraycopy(line.nodes, 0, before, 0, before.length);
        System.arraycopy(line.nodes, 0, places, 0, places.length);
        surfaces.beginMove();
    }

    void undo() {
        System.arraycopy(before, 0, line.nodes, 0, before.length);
    }

    /** Sets an anchor's place a share of the way to its goal; a hand's stays out of the walls. */
    void aim(Anchor anchor, double share) {
        place.set(anchor.goal).scale(share).add(line.nodes, 3 * anchor.node, 1 - share);
        if (anchor.givesWay()) {
            walls.keepOut(anchor.node, place);
        }
        place.store(places, 3 * anchor.node);
    }

    boolean meets(Anchor anchor) {
        return links.meets(anchor, place.load(places, 3 * anchor.node));
    }

    /**
     * Passes the limits outward from each anchor that is not met. Returns whether all could be; if not, nothing changes.
     *
     * @param whole whether the limits may be broken away from the anchors too
     */
    boolean meet(List<Anchor> anchors, boolean whole) {
        links.compromised = whole;
        for (int i = 0; i < anchors.size(); i++) {
            if (!meets(anchors.get(i))) {
                int first = i == 0 ? 0 : anchors.get(i - 1).node;
                links.spread(
                        anchors.get(i),
                        place,
                        first,
                        i + 1 == anchors.size() ? line.segments : anchors.get(i + 1).node);
            }
        }
        boolean pulledAway = false;
        for (int i = 0; i < anchors.size(); i++) {
            pulledAway |= !meets(anchors.get(i));
        }
        if (pulledAway) {
            bridge.join(anchors, places);
        } else if (!links.compromised) {
            seat(anchors);
            return true;
        }
        beginProjection(anchors);
        return finish(anchors);
    }

    /** Draws some anchors' nodes toward their places, no further than the others and the limits allow; as {@link #meet}. */
    boolean tug(List<Anchor> tugged, List<Anchor> others) {
        beginProjection(others);
        for (int i = 0; i < tugged.size(); i++) {
            Anchor anchor = tugged.get(i);
            place.load(places, 3 * anchor.node).add(before, 3 * anchor.node, -1).limit(LONGEST_TUG * line.restLength);
            int beside = anchor.clamps() ? 1 : 0;
            for (int node = Math.max(0, anchor.node - beside);
                    node <= Math.min(line.segments, anchor.node + beside);
                    node++) {
                if (!projection.holds(node)) {
                    projection.mobilities[node] = TUGGED_MOBILITY;
                    place.store(projection.wanted, 3 * node);
                }
            }
        }
        projection.advance();
        return finish(others);
    }

    /** Meets the anchors whatever that does to the limits. */
    void force(List<Anchor> anchors) {
        bridge.join(anchors, places);
    }

    void beginProjection(List<Anchor> anchors) {
        projection.begin(anchors, places, leniency);
    }

    private boolean finish(List<Anchor> anchors) {
        boolean found = projection.finish();
        if (found) {
            seat(anchors);
        } else {
            undo();
        }
        return found;
    }

    /** Takes the last rounding out of the anchors' nodes. */
    private void seat(List<Anchor> anchors) {
        for (int i = 0; i < anchors.size(); i++) {
            System.arraycopy(places, 3 * anchors.get(i).node, line.nodes, 3 * anchors.get(i).node, 3);
        }
    }
}
