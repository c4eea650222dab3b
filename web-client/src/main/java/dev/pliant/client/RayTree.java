package dev.pliant.client;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a ray first meets a mesh, through a tree of boxes, so that the pointer stays quick over a million
 * triangles. The tree is made to be built fast, since that happens at every visit, and is asked only a few times a frame.
 */
final class RayTree {
    /** Large leaves make a small tree that is soon built; testing this many triangles takes microseconds. */
    private static final int LEAF_SIZE = 32;

    /** Below this depth nodes are halved by count, which bounds the recursion however the triangles are spread. */
    private static final int DEEPEST_SPATIAL_SPLIT = 40;

    /** How far outside a triangle still counts, as a share of its size, so that no ray slips between two. */
    private static final double EDGE_SLACK = 1e-9;

    private final TriangleMesh mesh;
    private final int[] order;
    private final Node root;

    /** Where a ray met a triangle. The unit normal is that of the side which the ray came from. */
    record Hit(double distance, Vec3 normal) {}

    /** The triangles {@code order[from]} to {@code order[to - 1]}, within a box: three least, then three greatest. */
    private static final class Node {
        final float[] box = emptyBox();
        final int from;
        final int to;
        Node[] halves = {};

        Node(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    RayTree(TriangleMesh mesh) {
        this.mesh = mesh;
        order = new int[mesh.triangleCount()];
        Arrays.setAll(order, triangle -> triangle);
        float[] centres = new float[3 * order.length];
        int[] corners = mesh.corners();
        float[] vertices = mesh.vertices();
        for (int corner = 0; corner < corners.length; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                centres[corner - corner % 3 + axis] += vertices[3 * corners[corner] + axis] / 3;
            }
        }
        root = build(0, order.length, centres, 0);
    }

    private Node build(int from, int to, float[] centres, int depth) {
        Node node = new Node(from, to);
        if (to - from <= LEAF_SIZE) {
            for (int corner = 3 * from; corner < 3 * to; corner++) {
                include(node.box, mesh.vertices(), 3 * mesh.corners()[3 * order[corner / 3] + corner % 3]);
            }
            return node;
        }
        int middle = depth < DEEPEST_SPATIAL_SPLIT ? partition(from, to, centres) : from;
        if (middle == from || middle == to) {
            middle = (from + to) / 2;
        }
        node.halves = new Node[] {build(from, middle, centres, depth + 1), build(middle, to, centres, depth + 1)};
        for (Node half : node.halves) {
            include(node.box, half.box, 0);
            include(node.box, half.box, 3);
        }
        return node;
    }

    /** Sorts triangles to the two sides of the middle of their longest extent, judged from a sample of them. */
    private int partition(int from, int to, float[] centres) {
        float[] box = emptyBox();
        for (int i = from; i < to; i += 1 + (to - from) / LEAF_SIZE) {
            include(box, centres, 3 * order[i]);
        }
        int axis = 0;
        for (int other = 1; other < 3; other++) {
            axis = box[3 + other] - box[other] > box[3 + axis] - box[axis] ? other : axis;
        }
        float split = (box[axis] + box[3 + axis]) / 2;
        int middle = from;
        for (int i = from; i < to; i++) {
            int triangle = order[i];
            if (centres[3 * triangle + axis] < split) {
                order[i] = order[middle];
                order[middle++] = triangle;
            }
        }
        return middle;
    }

    private static float[] emptyBox() {
        float far = Float.MAX_VALUE;
        return new float[] {far, far, far, -far, -far, -far};
    }

    private static void include(float[] box, float[] points, int offset) {
        for (int axis = 0; axis < 3; axis++) {
            float value = points[offset + axis];
            box[axis] = value < box[axis] ? value : box[axis];
            box[3 + axis] = value > box[3 + axis] ? value : box[3 + axis];
        }
    }

    /** How far the mesh's box reaches along a direction. */
    double reach(Vec3 direction) {
        return direction.x() * root.box[direction.x() < 0 ? 0 : 3]
                + direction.y() * root.box[direction.y() < 0 ? 1 : 4]
                + direction.z() * root.box[direction.z() < 0 ? 2 : 5];
    }

    /** The first hit nearer than {@code limit}, if any. */
    @Nullable
    Hit cast(Ray ray, double limit) {
        double[] line = new double[6];
        ray.origin().store(line, 0);
        ray.direction().store(line, 3);
        return cast(root, ray, line, limit);
    }

    private @Nullable Hit cast(Node node, Ray ray, double[] line, double limit) {
        if (!crosses(node.box, line, limit)) {
            return null;
        }
        Hit first = null;
        boolean leaf = node.halves.length == 0;
        for (int i = 0; i < (leaf ? node.to - node.from : node.halves.length); i++) {
            double within = first == null ? limit : first.distance();
            Hit hit = leaf ? meet(order[node.from + i], ray, within) : cast(node.halves[i], ray, line, within);
            first = hit == null ? first : hit;
        }
        return first;
    }

    private static boolean crosses(float[] box, double[] line, double limit) {
        double enter = 0;
        double leave = limit;
        for (int axis = 0; axis < 3; axis++) {
            double low = box[axis] - line[axis];
            double high = box[3 + axis] - line[axis];
            double speed = line[3 + axis];
            if (speed != 0) {
                enter = Math.max(enter, (speed > 0 ? low : high) / speed);
                leave = Math.min(leave, (speed > 0 ? high : low) / speed);
            } else if (low > 0 || high < 0) {
                return false;
            }
        }
        return enter <= leave * (1 + EDGE_SLACK);
    }

    /** Solves origin + t direction = a + u (b - a) + v (c - a) by Cramer's rule. */
    private @Nullable Hit meet(int triangle, Ray ray, double limit) {
        Vec3 a = mesh.corner(triangle, 0);
        Vec3 toB = mesh.corner(triangle, 1).minus(a);
        Vec3 toC = mesh.corner(triangle, 2).minus(a);
        Vec3 normal = toB.cross(toC);
        double facing = -ray.direction().dot(normal);
        Vec3 offset = ray.origin().minus(a);
        Vec3 swept = offset.cross(ray.direction());
        double u = toC.dot(swept) / facing;
        double v = -toB.dot(swept) / facing;
        double distance = offset.dot(normal) / facing;
        boolean inside = u >= -EDGE_SLACK && v >= -EDGE_SLACK && u + v <= 1 + EDGE_SLACK;
        return inside && distance >= 0 && distance < limit
                ? new Hit(distance, normal.unit().times(Math.signum(facing)))
                : null;
    }
}
