package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.geometry.Box;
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

    /** Takes a shape whose normal starts as near to z as it can, and turns by {@code twist} radians to the end. */
    public void lay(List<Vec3> points, double twist) {
        List<Vec3> laid = new ArrayList<>();
        Vec3 first = points.get(1).minus(points.get(0)).unit();
        Vec3 upward = Vec3.Z.minus(first.times(first.z()));
        Vec3 normal = upward.length() > 1e-6 ? upward.unit() : first.perpendicular();
        Vec3 before = first;
        for (int segment = 0; segment < segments; segment++) {
            Vec3 tangent = points.get(segment + 1).minus(points.get(segment)).unit();
            Quat turn = Quat.ofRotationVector(tangent.times(segment == 0 ? 0 : twist / (segments - 1)));
            normal = turn.times(Quat.between(before, tangent)).rotate(normal);
            laid.add(normal);
            before = tangent;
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
            out.min.set(Math.min(out.min.x, nodes[at]), Math.min(out.min.y, nodes[at + 1]), Math.min(out.min.z, nodes[at + 2]));
            out.max.set(Math.max(out.max.x, nodes[at]), Math.max(out.max.y, nodes[at + 1]), Math.max(out.max.z, nodes[at + 2]));
        }
        return out;
    }

    public void transfer(StateTape tape) {
        tape.transfer(nodes);
        tape.transfer(normals);
    }
}
