package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.Arrays;

/**
 * Lets a ChainTube fall: nodes that are neither held nor carried gain speed, and the limits take back what they must, so a
 * span at rest is a catenary where the angle limit allows one.
 *
 * <p>A node under tension T is made heavier by 2 T / l for each of its segments, which keeps a taut span from zigzagging
 * and does not change where it comes to rest.
 */
final class Sag {
    /** Speed decays at this rate, in 1/s, which caps a fall at about 3 m/s. */
    private static final double DRAG = 3;

    /** A carried node does not slide in the fall itself, and only this easily in mending what that has broken. */
    private static final double CARRIED_MOBILITY = 0.01;

    /** So high that what lies stays, unless a shallow arch thrusts at it, which would otherwise stand for ever. */
    private static final double FRICTION = 3;

    /** The tube is at rest when no node would move by this share of a free fall from standstill. */
    private static final double RESTING = 5e-3;

    /** A move must come down by this share of what a true fall of its size would, or a node could flip to and fro for ever. */
    private static final double WORTHWHILE = 0.05;

    /** A tube that has fallen for this long, in s, and got no further than this, in m, is only trembling. */
    private static final double TRIAL_TIME = 0.5;

    private static final double TRIAL_DISTANCE = 1e-3;

    private final Line line;
    private final double[] before;
    private final Projection projection;
    private final Vec gravity = new Vec();
    private final double[] velocities;

    /** For each node, the tensions beside it over its mass, in m/s². */
    private final double[] pulls;

    /** The nodes as they were when the present trial began. */
    private final double[] marked;

    private final Vec move = new Vec();
    private double onTrialFor;

    Sag(Line line, double[] before, Projection projection, Vec3 gravity) {
        this.line = line;
        this.before = before;
        this.projection = projection;
        this.gravity.set(gravity);
        velocities = new double[line.nodes.length];
        marked = new double[line.nodes.length];
        pulls = new double[line.segments + 1];
    }

    /**
     * Moves the nodes on, once the projection has begun. Returns whether they came down; if not, the shape is of no use.
     *
     * @param sliding whether carried nodes may be pushed along
     */
    boolean drop(boolean[] carried, boolean sliding, double seconds) {
        if (!coast(carried, sliding, seconds)) {
            return false;
        }
        projection.advance();
        // Sliding eases the tensions, so the next fall, which starts without it, could not go by those.
        if (!sliding) {
            projection.sumPulls(pulls);
            for (int node = 0; node <= line.segments; node++) {
                pulls[node] /= seconds * seconds;
                if (carried[node] && !projection.holds(node)) {
                    projection.mobilities[node] = CARRIED_MOBILITY;
                }
            }
        }
        double friction = sliding ? FRICTION : 0;
        return falls(carried, friction, seconds) && projection.finish() && falls(carried, friction, seconds);
    }

    /** Tells the projection how each node would move by itself, and how easily; returns whether any would. */
    private boolean coast(boolean[] carried, boolean sliding, double seconds) {
        boolean anyFree = false;
        for (int node = 0; node <= line.segments; node++) {
            boolean fixed = projection.holds(node) || (carried[node] && !sliding);
            double mobility = fixed ? 0 : 1 / (mass(node) + 2 * pulls[node] * seconds * seconds / line.restLength);
            projection.mobilities[node] = mobility;
            if (!fixed && !carried[node]) {
                move.load(velocities, 3 * node).scale(seconds / (1 + DRAG * seconds));
                move.add(gravity, mass(node) * mobility * seconds * seconds).store(projection.wanted, 3 * node);
                anyFree = true;
            }
        }
        return anyFree;
    }

    private double mass(int node) {
        return node == 0 || node == line.segments ? 0.5 : 1;
    }

    /** Whether the tube has moved, and come down by enough to pay for that and for friction. */
    private boolean falls(boolean[] carried, double friction, double seconds) {
        double freeFall = gravity.length() * seconds * seconds;
        double furthest = 0;
        double descent = 0;
        for (int node = 0; node <= line.segments; node++) {
            line.node(node, move).add(before, 3 * node, -1);
            furthest = Math.max(furthest, move.dot(move));
            descent += mass(node)
                    * (move.dot(gravity) - (carried[node] ? friction * move.length() * gravity.length() : 0));
        }
        double share = furthest / (freeFall * freeFall);
        return share > RESTING * RESTING && descent > WORTHWHILE * Math.min(1, share) * freeFall * gravity.length();
    }

    /** Takes the move that has been made as the speed to go on with. */
    void keepSpeed(double seconds) {
        for (int i = 0; i < velocities.length; i++) {
            velocities[i] = (line.nodes[i] - before[i]) / seconds;
        }
    }

    /** Counts a move toward the present trial; returns false if that ends with the tube having got nowhere. */
    boolean getsOn(double seconds) {
        if (onTrialFor == 0) {
            System.arraycopy(before, 0, marked, 0, marked.length);
        }
        onTrialFor += seconds;
        if (onTrialFor < TRIAL_TIME) {
            return true;
        }
        onTrialFor = 0;
        for (int i = 0; i < marked.length; i++) {
            if (Math.abs(line.nodes[i] - marked[i]) > TRIAL_DISTANCE) {
                return true;
            }
        }
        return false;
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
        Arrays.fill(pulls, 0);
        onTrialFor = 0;
    }

    void transfer(StateTape tape) {
        tape.transfer(velocities);
        tape.transfer(pulls);
        tape.transfer(marked);
        onTrialFor = tape.transfer(onTrialFor);
    }
}
