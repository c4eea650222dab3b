package dev.pliant.light;

import dev.pliant.math.Vec;
import java.util.Arrays;
import java.util.List;

/**
 * Moves a ChainTube as little as it can to where all its limits, walls and anchors hold at once, by Gauss-Newton. Passing the
 * limits on from one anchor cannot do that when the pass runs into another: the two would undo each other for hundreds of
 * rounds. Segments keep the lengths that the pass has left them.
 */
final class Projection {
    /** The limits hold within this share of a segment. */
    private static final double MET = 1e-5;

    /** A lenient projection lets be what was beyond a limit by more than this share of a segment before the move. */
    private static final double LONG_BROKEN = 1e-3;

    /** A joint counts in a round once it is bent by this share of its limit. */
    private static final double WATCHED = 0.25;

    private static final int MOST_ROUNDS = 40;

    /** The search is given up after so many rounds that take less than a fifth off what is broken. */
    private static final int MOST_SETBACKS = 6;

    /**
     * The conditions give way at first, by this times what is broken in segments, and less with each round that helps
     * (Levenberg and Marquardt). A nearly straight run would otherwise lose its excess length by leaping sideways.
     */
    private static final double FIRST_GIVE = 0.1;

    private static final double LEAST_GIVE = 1e-7;

    /** For each node, how easily it moves; 0 for not at all. */
    final double[] mobilities;

    /** For each node, the move that it is to make in the first round if it can. */
    final double[] wanted;

    private final Line line;
    private final double[] before;
    private final Walls walls;
    private final Links links;
    private final Rows rows;
    private final double widestChord;
    private final double[] moves;
    private final double[] targets;
    private final double[] tangents;
    private final double[] lengths;
    private final boolean[] held;

    /** The nodes that are held, and not by a hand: what is wrong between those cannot be helped. */
    private final boolean[] fixed;

    private final Vec first = new Vec();
    private final Vec second = new Vec();
    private final Vec chord = new Vec();
    private final Vec vector = new Vec();
    private Leniency leniency = Leniency.NONE;

    Projection(Line line, double[] before, Links links, Walls walls, double jointAngle) {
        this.line = line;
        this.before = before;
        this.links = links;
        this.walls = walls;
        widestChord = 2 * StrictMath.sin(jointAngle / 2);
        mobilities = new double[line.segments + 1];
        held = new boolean[line.segments + 1];
        fixed = new boolean[line.segments + 1];
        wanted = new double[line.nodes.length];
        moves = new double[line.nodes.length];
        tangents = new double[3 * line.segments];
        lengths = new double[line.segments];
        targets = new double[line.nodes.length];
        rows = new Rows(mobilities, MET * line.restLength / 10);
    }

    /** Starts with all nodes alike, but for those of these anchors and beside these clamps, which must go to their places. */
    void begin(List<Anchor> anchors, double[] places, Leniency allowed) {
        leniency = allowed;
        Arrays.fill(mobilities, 1);
        Arrays.fill(wanted, 0);
        Arrays.fill(held, false);
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            for (int side = -1; side <= 1 && anchor.steers(); side += 2) {
                int node = anchor.node + side;
                if (node >= 0 && node <= line.segments) {
                    double length = links.allowed(
                            line.link(Math.min(node, anchor.node), first).length());
                    hold(node, first.load(places, 3 * anchor.node).add(anchor.heading, side * length));
                }
            }
        }
        for (int i = 0; i < anchors.size(); i++) {
            hold(anchors.get(i).node, first.load(places, 3 * anchors.get(i).node));
        }
        System.arraycopy(held, 0, fixed, 0, held.length);
        for (int i = 0; i < anchors.size(); i++) {
            fixed[anchors.get(i).node] = !anchors.get(i).givesWay();
        }
    }

    private void hold(int node, Vec place) {
        held[node] = true;
        mobilities[node] = 0;
        place.store(targets, 3 * node);
    }

    boolean holds(int node) {
        return held[node];
    }

    /** Makes as much of the wanted moves as the limits allow to first order. */
    void advance() {
        assemble();
        rows.forgive();
        move(LEAST_GIVE);
    }

    /** Writes for each node the tensions beside it in the last round, as moves of a node of mobility 1. */
    void sumPulls(double[] pulls) {
        rows.sumPulls(pulls);
    }

    /** Returns whether it found a shape in which all holds; if not, the shape is of no use. */
    boolean finish() {
        double last = Double.POSITIVE_INFINITY;
        int setbacks = 0;
        double give = LEAST_GIVE;
        for (int round = 0; round < MOST_ROUNDS && setbacks < MOST_SETBACKS; round++) {
            assemble();
            double broken = rows.violation() + aimHeldNodes();
            if (broken <= MET * line.restLength) {
                return true;
            }
            setbacks += broken > 0.8 * last && broken > last - line.restLength / 4 ? 1 : 0;
            give = round == 0 ? FIRST_GIVE * broken / line.restLength : broken > last ? 8 * give : give / 4;
            last = broken;
            move(Math.max(LEAST_GIVE, give));
        }
        return false;
    }

    /** Returns how far the furthest has to go. */
    private double aimHeldNodes() {
        double furthest = 0;
        for (int node = 0; node <= line.segments; node++) {
            first.zero();
            if (held[node]) {
                first.load(targets, 3 * node).add(line.nodes, 3 * node, -1);
            }
            first.store(wanted, 3 * node);
            furthest = Math.max(furthest, first.dot(first));
        }
        return Math.sqrt(furthest);
    }

    /** No segment turns by more than half a radian, beyond which the conditions are far from linear. */
    private void move(double give) {
        rows.solve(wanted, give, moves);
        double furthest = 0;
        for (int segment = 0; segment < line.segments; segment++) {
            furthest = Math.max(
                    furthest,
                    first.load(moves, 3 * segment + 3)
                            .add(moves, 3 * segment, -1)
                            .dot(first));
        }
        double share = Math.min(1, line.restLength / 2 / Math.sqrt(furthest));
        for (int i = 0; i < moves.length; i++) {
            line.nodes[i] += share * moves[i];
        }
    }

    private void assemble() {
        rows.clear();
        for (int segment = 0; segment < line.segments; segment++) {
            lengths[segment] = line.link(segment, first).normalize();
            first.store(tangents, 3 * segment);
        }
        for (int node = 0; node <= line.segments; node++) {
            if (node < line.segments && !(fixed[node] && fixed[node + 1])) {
                addLength(node);
            }
            if (node + 1 < line.segments && !(fixed[node] && fixed[node + 1] && fixed[node + 2])) {
                addAngle(node);
            }
            walls.addRows(
                    rows, node, leniency == Leniency.NONE ? Double.POSITIVE_INFINITY : LONG_BROKEN * line.restLength);
        }
    }

    private void addLength(int segment) {
        rows.add(segment, segment + 1, lengths[segment] - links.allowed(lengths[segment]), true);
        rows.setGradient(0, first.load(tangents, 3 * segment), -1);
        rows.setGradient(1, first, 1);
    }

    /** The angle is measured by the chord between the two directions, which needs no trigonometry. */
    private void addAngle(int start) {
        chord.difference(second.load(tangents, 3 * start + 3), first.load(tangents, 3 * start));
        if (chord.dot(chord) > WATCHED * WATCHED * widestChord * widestChord) {
            double width = chord.normalize();
            first.scale(-first.dot(chord)).add(chord).scale(line.restLength / Math.max(links.shortest, lengths[start]));
            second.scale(-second.dot(chord))
                    .add(chord)
                    .scale(line.restLength / Math.max(links.shortest, lengths[start + 1]));
            rows.add(start, start + 2, line.restLength * (width - widestAt(start)), false);
            rows.setGradient(0, first, 1);
            rows.setGradient(2, second, 1);
            rows.setGradient(1, first.add(second), -1);
        }
    }

    private double widestAt(int start) {
        if (leniency != Leniency.WALLS_AND_ANGLES) {
            return widestChord;
        }
        chord.load(before, 3 * start + 3).add(before, 3 * start, -1).normalize();
        vector.load(before, 3 * start + 6).add(before, 3 * start + 3, -1).normalize();
        double old = Math.sqrt(chord.distanceSquared(vector));
        return old > widestChord + LONG_BROKEN ? old : widestChord;
    }
}
