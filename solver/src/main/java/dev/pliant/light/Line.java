package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.geometry.Box;
import dev.pliant.geometry.Closest;
import dev.pliant.geometry.Frames;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The shape of a light cable: its nodes, and for each segment a unit normal that is fixed in the material. */
public final class Line {
    final int segments;
    final double restLength;
    final double[] nodes;
    final double[] normals;
    private final Closest closest = new Closest();
    private final Vec start = new Vec();
    private final Vec end = new Vec();

    /** A straight line along x, of segments that are each {@code restLength} long at rest. */
    public Line(int segments, double restLength) {
        this.segments = segments;
        this.restLength = restLength;
        nodes = new double[3 * segments + 3];
        normals = new double[3 * segments];
        for (int segment = 0; segment < segments; segment++) {
            nodes[3 * segment + 3] = (segment + 1) * restLength;
            normals[3 * segment + 2] = 1;
        }
    }

    /** Takes a shape: one more point than segments, and a normal for each segment. Its model must then adopt it. */
    public void set(List<Vec3> points, List<Vec3> segmentNormals) {
        if (points.size() != segments + 1 || segmentNormals.size() != segments) {
            throw new IllegalArgumentException("the shape is not one of " + segments + " segments");
        }
        for (int node = 0; node <= segments; node++) {
            points.get(node).store(nodes, 3 * node);
        }
        for (int segment = 0; segment < segments; segment++) {
            segmentNormals.get(segment).store(normals, 3 * segment);
        }
    }

    /** Takes a shape whose normal is as near to z as it can be, but for a twist of so many radians from start to end. */
    public void lay(List<Vec3> points, double twist) {
        List<Quat> frames = Frames.upright(points);
        List<Vec3> laid = new ArrayList<>();
        for (int segment = 0; segment < segments; segment++) {
            Quat roll = Quat.ofRotationVector(Vec3.X.times(twist * segment / (segments - 1)));
            laid.add(frames.get(segment).times(roll).rotate(Vec3.Z));
        }
        set(points, laid);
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

    public Vec normal(int segment, Vec out) {
        return out.load(normals, 3 * segment);
    }

    /** Writes a segment's unit direction; x if it has no length. */
    public Vec tangent(int segment, Vec out) {
        return link(segment, out).normalize() > 0 ? out : out.set(1, 0, 0);
    }

    /** Writes the vector from a segment's start to its end. */
    public Vec link(int segment, Vec out) {
        return node(segment + 1, out).add(nodes, 3 * segment, -1);
    }

    public List<Vec3> points() {
        return vectors(nodes);
    }

    public List<Vec3> normals() {
        return vectors(normals);
    }

    private static List<Vec3> vectors(double[] values) {
        List<Vec3> vectors = new ArrayList<>(values.length / 3);
        for (int at = 0; at < values.length; at += 3) {
            vectors.add(Vec3.at(values, at));
        }
        return vectors;
    }

    /** The node nearest to the point so many metres along it at rest. */
    public int nodeAt(double along) {
        return Math.max(0, Math.min(segments, (int) Math.floor(along / restLength + 0.5)));
    }

    /** Writes its point nearest to another, and returns how many metres along it that is at rest. */
    public double nearest(Vec point, Vec out) {
        double along = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int segment = 0; segment < segments; segment++) {
            double share = closest.onSegment(point, node(segment, start), node(segment + 1, end));
            double squared = start.scale(1 - share).add(end, share).distanceSquared(point);
            if (squared < least) {
                least = squared;
                along = (segment + share) * restLength;
                out.set(start);
            }
        }
        return along;
    }

    /** The frame at a node: x halves the angle between its segments, and z is the normal. */
    public Pose pose(int node) {
        int after = Math.min(node, segments - 1);
        Vec3 own = tangent(after, new Vec()).copy();
        Vec3 sum = own.plus(tangent(Math.max(0, node - 1), new Vec()).copy());
        Vec3 direction = sum.length() > 1e-6 ? sum.unit() : own;
        Vec3 normal = Quat.between(own, direction).rotate(Vec3.at(normals, 3 * after));
        Quat swing = Quat.between(Vec3.X, direction);
        double roll = StrictMath.atan2(-normal.dot(swing.rotate(Vec3.Y)), normal.dot(swing.rotate(Vec3.Z)));
        return new Pose(Vec3.at(nodes, 3 * node), swing.times(Quat.ofRotationVector(Vec3.X.times(roll))));
    }

    /** Writes the box round its nodes. */
    public Box bounds(Box out) {
        out.set(node(0, out.min));
        for (int at = 3; at < nodes.length; at += 3) {
            out.min.set(
                    Math.min(out.min.x, nodes[at]),
                    Math.min(out.min.y, nodes[at + 1]),
                    Math.min(out.min.z, nodes[at + 2]));
            out.max.set(
                    Math.max(out.max.x, nodes[at]),
                    Math.max(out.max.y, nodes[at + 1]),
                    Math.max(out.max.z, nodes[at + 2]));
        }
        return out;
    }

    /** Saves or restores its shape. Stored states rely on this never changing. */
    public void transfer(StateTape tape) {
        tape.transfer(nodes);
        tape.transfer(normals);
    }
}
