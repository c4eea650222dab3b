package dev.pliant.cable;

import dev.pliant.dynamics.StateTape;
import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Quat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.List;

/**
 * The shape of a cable: its nodes, and for each segment a frame whose x axis is the segment's direction.
 *
 * <p>A block of unknowns is a node's shift and the <em>backward</em> twist of the segment that starts there. With that
 * sign, a segment's change (δe, δθ) is the next block's shift minus its own whole block. A move swings each frame the
 * shortest way to the new direction, and then twists it.
 */
public final class Chain {
    final int segments;
    final double restLength;
    final double[] nodes;
    final double[] frames;
    final double[] tangents;
    final double[] lengths;

    /** How far each segment has twisted since the step began, in radians. */
    final double[] twists;

    private final double[] markedNodes;
    private final double[] markedFrames;
    private final Vec edge = new Vec();
    private final Vec tangent = new Vec();
    private final Rot frame = new Rot();

    /** A chain through the points, with a frame for each segment, and segments of this length at rest. */
    Chain(List<Vec3> points, List<Quat> startingFrames, double restLength) {
        segments = points.size() - 1;
        this.restLength = restLength;
        nodes = new double[3 * segments + 3];
        frames = new double[4 * segments];
        tangents = new double[3 * segments];
        lengths = new double[segments];
        twists = new double[segments];
        markedNodes = new double[nodes.length];
        markedFrames = new double[frames.length];
        for (int node = 0; node <= segments; node++) {
            points.get(node).store(nodes, 3 * node);
        }
        measure();
        for (int segment = 0; segment < segments; segment++) {
            startingFrames.get(segment).store(frames, 4 * segment);
        }
    }

    public int segments() {
        return segments;
    }

    /** The length of each segment at rest. */
    public double restLength() {
        return restLength;
    }

    public Vec node(int node, Vec out) {
        return out.load(nodes, 3 * node);
    }

    public Vec tangent(int segment, Vec out) {
        return out.load(tangents, 3 * segment);
    }

    public Rot frame(int segment, Rot out) {
        return out.load(frames, 4 * segment);
    }

    /** The segment that holds the point so many metres along. */
    public int segmentAt(double along) {
        return Math.max(0, Math.min(segments - 1, (int) (along / restLength)));
    }

    /** Writes the point so many metres along it at rest. */
    public Vec pointAt(double along, Vec out) {
        int segment = segmentAt(along);
        double share = along / restLength - segment;
        return node(segment, out).scale(1 - share).add(nodes, 3 * segment + 3, share);
    }

    /** How many metres along it, at rest, its point nearest to {@code point} is. */
    public double nearest(Vec point) {
        double along = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int segment = 0; segment < segments; segment++) {
            double ahead = edge.set(point).add(nodes, 3 * segment, -1).dot(tangent(segment, tangent));
            double within = Math.max(0, Math.min(lengths[segment], ahead));
            double squared = edge.add(tangent, -within).dot(edge);
            if (squared < least) {
                least = squared;
                along = (segment + within / lengths[segment]) * restLength;
            }
        }
        return along;
    }

    private void measure() {
        for (int segment = 0; segment < segments; segment++) {
            lengths[segment] =
                    node(segment + 1, edge).add(nodes, 3 * segment, -1).normalize();
            edge.store(tangents, 3 * segment);
        }
    }

    /** Makes a share of a change, given as blocks. */
    void move(double[] change, double share) {
        for (int node = 0; node <= segments; node++) {
            node(node, edge).add(change, BlockMatrix.SIDE * node, share).store(nodes, 3 * node);
        }
        measure();
        for (int segment = 0; segment < segments; segment++) {
            double twist = -share * change[BlockMatrix.SIDE * segment + 3];
            twists[segment] += twist;
            frame(segment, frame).swing(frame.axis(edge), tangent(segment, tangent));
            frame.turn(tangent, twist).store(frames, 4 * segment);
        }
    }

    void mark() {
        System.arraycopy(nodes, 0, markedNodes, 0, nodes.length);
        System.arraycopy(frames, 0, markedFrames, 0, frames.length);
    }

    /** How far a node, or a point this far off the centre line, is from where it was marked, roughly. */
    double wander(double radius) {
        double furthest = 0;
        for (int i = 0; i < nodes.length; i++) {
            furthest = Math.max(furthest, Math.abs(nodes[i] - markedNodes[i]));
        }
        for (int i = 0; i < frames.length; i++) {
            // A quaternion changes by half the angle.
            furthest = Math.max(furthest, 2 * radius * Math.abs(frames[i] - markedFrames[i]));
        }
        return furthest;
    }

    void transferMark(StateTape tape) {
        tape.transfer(markedNodes);
        tape.transfer(markedFrames);
    }

    void transfer(StateTape tape) {
        tape.transfer(nodes);
        tape.transfer(frames);
        if (tape.restoring()) {
            measure();
        }
    }
}
