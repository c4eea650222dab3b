package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.Arrays;

/**
 * Lets a ChainTube fall. Nodes that are neither held nor carried gain speed, and the tensions that keep every segment at
 * its length come from one tridiagonal solve, so the cost stays linear and a span at rest is a catenary.
 *
 * <p>A node under tension T is made heavier by 2 T / l for each of its segments, which keeps a taut span from zigzagging
 * and does not change where it comes to rest.
 */
final class Sag {
    /** Speed decays at this rate, in 1/s, which caps a fall at about 3 m/s. */
    private static final double DRAG = 3;

    /** Keeps the tension of a straight span between two fixed nodes finite. */
    private static final double GIVE = 1e-5;

    private final Line line;
    private final Vec gravity = new Vec();
    private final double[] velocities;

    /** For each segment, over its nodes' mass, in m/s². */
    private final double[] tensions;

    private final double[] mobilities;
    private final double[] moves;
    private final double[] tangents;
    private final double[] pivots;
    private final double[] couplings;
    private final Vec tangent = new Vec();
    private final Vec move = new Vec();

    Sag(Line line, Vec3 gravity) {
        this.line = line;
        this.gravity.set(gravity);
        velocities = new double[line.nodes.length];
        moves = new double[line.nodes.length];
        mobilities = new double[line.segments + 1];
        tensions = new double[line.segments];
        tangents = new double[3 * line.segments];
        pivots = new double[line.segments];
        couplings = new double[line.segments];
    }

    /** Moves the nodes that are not fixed. */
    void drop(boolean[] fixed, double seconds) {
        coast(fixed, seconds);
        solveTensions();
        double furthest = line.restLength;
        for (int node = 0; node <= line.segments; node++) {
            move.load(moves, 3 * node);
            if (node < line.segments) {
                move.add(tangents, 3 * node, mobilities[node] * tensions[node]);
            }
            if (node > 0) {
                move.add(tangents, 3 * node - 3, -mobilities[node] * tensions[node - 1]);
            }
            move.store(moves, 3 * node);
            furthest = Math.max(furthest, move.length());
        }
        for (int i = 0; i < moves.length; i++) {
            moves[i] *= line.restLength / furthest;
            line.nodes[i] += moves[i];
        }
        for (int segment = 0; segment < line.segments; segment++) {
            tensions[segment] /= seconds * seconds;
        }
    }

    private void coast(boolean[] fixed, double seconds) {
        for (int node = 0; node <= line.segments; node++) {
            double pull = (node > 0 ? Math.abs(tensions[node - 1]) : 0) + (node < line.segments ? Math.abs(tensions[node]) : 0);
            double share = node == 0 || node == line.segments ? 0.5 : 1;
            mobilities[node] = fixed[node] ? 0 : 1 / (share + 2 * pull * seconds * seconds / line.restLength);
            move.load(velocities, 3 * node).scale(fixed[node] ? 0 : seconds / (1 + DRAG * seconds));
            move.add(gravity, share * mobilities[node] * seconds * seconds).store(moves, 3 * node);
        }
    }

    private void solveTensions() {
        for (int segment = 0; segment < line.segments; segment++) {
            line.tangent(segment, tangent).store(tangents, 3 * segment);
            pivots[segment] = mobilities[segment] + mobilities[segment + 1] + GIVE;
            tensions[segment] = move.load(moves, 3 * segment + 3).add(moves, 3 * segment, -1).dot(tangent);
            if (segment > 0) {
                couplings[segment] = mobilities[segment] * move.load(tangents, 3 * segment - 3).dot(tangent);
                pivots[segment] -= couplings[segment] * couplings[segment] / pivots[segment - 1];
                tensions[segment] += couplings[segment] * tensions[segment - 1] / pivots[segment - 1];
            }
        }
        for (int segment = line.segments - 1; segment >= 0; segment--) {
            double beyond = segment + 1 < line.segments ? couplings[segment + 1] * tensions[segment + 1] : 0;
            tensions[segment] = (tensions[segment] + beyond) / pivots[segment];
        }
    }

    /** How far the nodes have come down in all, in m, times gravity. */
    double descent(double[] before) {
        double sum = 0;
        for (int node = 0; node <= line.segments; node++) {
            double share = node == 0 || node == line.segments ? 0.5 : 1;
            sum += share * line.node(node, move).add(before, 3 * node, -1).dot(gravity);
        }
        return sum;
    }

    /** Keeps of each node's fall what the limits and walls have left of it; they never add speed. */
    void keepSpeed(double[] before, double seconds) {
        for (int node = 0; node <= line.segments; node++) {
            double fallen = tangent.load(moves, 3 * node).length();
            line.node(node, move).add(before, 3 * node, -1).limit(fallen).scale(1 / seconds).store(velocities, 3 * node);
        }
    }

    /** Takes all speed away, and returns whether there was any. */
    boolean halt() {
        boolean moving = false;
        for (int i = 0; i < velocities.length; i++) {
            moving |= velocities[i] != 0;
            velocities[i] = 0;
        }
        return moving;
    }

    void reset() {
        halt();
        Arrays.fill(tensions, 0);
    }

    void transfer(StateTape tape) {
        tape.transfer(velocities);
        tape.transfer(tensions);
    }
}
