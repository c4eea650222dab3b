package dev.pliant.client;

import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How a rod that is near rest gives when some of its nodes are moved a little. A ChainTube alone would kink beside the
 * hand and shove the rest along. The displacements u make this least, with l a segment's length, t its direction, e how
 * much too long it is and T its tension:
 *
 * <pre>Σ EI / l³ |u₋ − 2u + u₊|²  +  Σ T / l |u₊ − u|²  +  Σ K (t · (u₊ − u) + e)²  +  Σ k |u|²</pre>
 *
 * The last sum stands for inertia, and for friction where a node lies on something.
 */
final class RodResponse {
    /** Inertia counts as if a move took this long, in s: about what prediction is ahead by. */
    private static final double HORIZON = 0.25;

    /** A node that lies on something resists with its own weight when it is moved this far, in m. */
    private static final double SLIDE = 0.02;

    /** It lies on what is within so many radii below its centre. */
    private static final double LYING = 1.5;

    /** K, and the spring that takes a node to its goal, as multiples of the greatest other stiffness. */
    private static final double STIFF = 1e4;

    /** A wall is this share of that, since it is only a guess that a node ends on it. */
    private static final double WALL = 1e-2;

    private final int nodes;
    private final double bending;
    private final double stiff;
    private final double[] lengths;
    private final double[] tautness;
    private final double[] drags;
    private final BlockMatrix matrix;
    private final double[] forces;
    private final Mat block = new Mat();
    private final Vec tangent = new Vec();

    /** A node that is to go somewhere. */
    record Goal(int node, Vec3 position) {}

    /** A node that is to end in a plane, which has this unit normal. */
    record Stop(int node, Vec3 point, Vec3 normal) {}

    RodResponse(Cable cable, CableShape shape, Rigging rigging, Surroundings walls) {
        Rigging.Build build = rigging.of(cable.id());
        List<Vec3> points = shape.points();
        nodes = points.size();
        double segment = cable.length() / shape.segments();
        double mass = build.massPerLength() * segment;
        Vec3 below = rigging.gravity().unit().times(LYING * cable.radius());
        bending = build.bendingStiffness() / (segment * segment * segment);
        lengths = new double[nodes - 1];
        tautness = new double[nodes - 1];
        drags = new double[nodes];
        double greatest = bending;
        for (int node = 0; node < nodes; node++) {
            boolean lying = walls.between(points.get(node), points.get(node).plus(below));
            drags[node] =
                    mass * (1 / (HORIZON * HORIZON) + (lying ? rigging.gravity().length() / SLIDE : 0));
            greatest = Math.max(greatest, drags[node]);
            if (node > 0) {
                lengths[node - 1] = points.get(node).distanceTo(points.get(node - 1));
                tautness[node - 1] = Math.max(0, shape.tension(node - 0.5)) / segment;
                greatest = Math.max(greatest, tautness[node - 1]);
            }
        }
        stiff = STIFF * greatest;
        matrix = new BlockMatrix(nodes);
        forces = new double[BlockMatrix.SIDE * nodes];
    }

    /** The displacement of each point that takes some of them to their goals. */
    List<Vec3> toward(List<Vec3> points, List<Goal> goals, List<Stop> stops) {
        for (int node = 1; node < nodes; node++) {
            matrix.couple(node - 1, node);
            if (node > 1) {
                matrix.couple(node - 2, node);
            }
        }
        matrix.clear();
        Arrays.fill(forces, 0);
        for (int node = 0; node < nodes; node++) {
            matrix.addDiagonal(node, block.diagonal(drags[node]));
            // The fourth unknown of a block is not used.
            matrix.addDiagonal(node, 3, 1);
            if (node > 0) {
                addSegment(node - 1, points.get(node).minus(points.get(node - 1)));
            }
            if (node > 1) {
                addJoint(node - 1);
            }
        }
        for (Goal goal : goals) {
            matrix.addDiagonal(goal.node, block.diagonal(stiff));
            push(goal.node, goal.position.minus(points.get(goal.node)).times(stiff));
        }
        for (Stop stop : stops) {
            matrix.addDiagonal(stop.node, block.diagonal(0).addOuter(tangent.set(stop.normal), tangent, WALL * stiff));
            double gap = stop.point.minus(points.get(stop.node)).dot(stop.normal);
            push(stop.node, stop.normal.times(WALL * stiff * gap));
        }
        if (matrix.factorize()) {
            matrix.solve(forces);
        } else {
            Arrays.fill(forces, 0);
        }
        List<Vec3> moves = new ArrayList<>(nodes);
        for (int node = 0; node < nodes; node++) {
            moves.add(Vec3.at(forces, BlockMatrix.SIDE * node));
        }
        return moves;
    }

    /** By how much, in m and in all, points miss their goals and their segments' lengths. */
    double fault(List<Vec3> points, List<Goal> goals) {
        double fault = 0;
        for (int segment = 0; segment < lengths.length; segment++) {
            fault += Math.abs(points.get(segment).distanceTo(points.get(segment + 1)) - lengths[segment]);
        }
        for (Goal goal : goals) {
            fault += goal.position.distanceTo(points.get(goal.node));
        }
        return fault;
    }

    private void addSegment(int segment, Vec3 link) {
        double excess = tangent.set(link).normalize() - lengths[segment];
        block.diagonal(tautness[segment]).addOuter(tangent, tangent, stiff);
        matrix.addDiagonal(segment, block);
        matrix.addDiagonal(segment + 1, block);
        matrix.addPair(segment, segment + 1, block, -1);
        push(segment, tangent.copy().times(stiff * excess));
        push(segment + 1, tangent.copy().times(-stiff * excess));
    }

    private void addJoint(int node) {
        block.diagonal(bending);
        matrix.addDiagonal(node - 1, block);
        matrix.addDiagonal(node, block, 4);
        matrix.addDiagonal(node + 1, block);
        matrix.addPair(node - 1, node, block, -2);
        matrix.addPair(node, node + 1, block, -2);
        matrix.addPair(node - 1, node + 1, block, 1);
    }

    private void push(int node, Vec3 force) {
        Vec3.at(forces, BlockMatrix.SIDE * node).plus(force).store(forces, BlockMatrix.SIDE * node);
    }
}
