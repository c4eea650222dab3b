package dev.pliant.geometry;

import java.util.Arrays;

/**
 * Sorts triangles into a binary tree of boxes, splitting each where the two halves' surface areas are least, or for a
 * quick build in the middle.
 */
final class MeshTreeBuilder {
    /** Candidate splits along the longest axis; more buys nothing measurable. */
    private static final int BINS = 12;

    /** The most triangles in a leaf. */
    private static final int LEAF = 3;

    /** The same for a quick build, which also judges each range's extent from so many of its triangles. */
    private static final int QUICK_LEAF = 16;

    /** From this depth on, ranges are halved by count, which bounds the depth for any input. */
    private static final int MAX_SORTED_DEPTH = 40;

    /** The triangles, in the order of the leaves. */
    final int[] triangles;

    /** For each node, its least and its greatest x, y and z. */
    float[] boxes;

    /** For each node two values: its first triangle and their count, or its second child and 0. */
    int[] links;

    private final boolean quick;
    private final float[] triangleBoxes;
    private final float[] bins = new float[6 * BINS];
    private final int[] counts = new int[BINS];
    private final float[] running = new float[6];
    private final double[] costs = new double[BINS];
    private int nodes;

    MeshTreeBuilder(WeldedMesh mesh, boolean quick) {
        this.quick = quick;
        int count = mesh.triangleCount();
        triangles = new int[count];
        triangleBoxes = new float[6 * count];
        float[] vertices = mesh.vertices();
        for (int triangle = 0; triangle < count; triangle++) {
            triangles[triangle] = triangle;
            int first = 3 * mesh.vertex(triangle, 0);
            int second = 3 * mesh.vertex(triangle, 1);
            int third = 3 * mesh.vertex(triangle, 2);
            for (int axis = 0; axis < 3; axis++) {
                float a = vertices[first + axis];
                float b = vertices[second + axis];
                float c = vertices[third + axis];
                triangleBoxes[6 * triangle + axis] = Math.min(Math.min(a, b), c);
                triangleBoxes[6 * triangle + axis + 3] = Math.max(Math.max(a, b), c);
            }
        }
        int expected = 1 + (quick ? 4 * count / QUICK_LEAF : 2 * count);
        boxes = new float[6 * expected];
        links = new int[2 * expected];
        if (count > 0) {
            build(0, count, 0);
        }
        boxes = Arrays.copyOf(boxes, 6 * nodes);
        links = Arrays.copyOf(links, 2 * nodes);
    }

    private int build(int from, int to, int depth) {
        int node = nodes++;
        if (2 * nodes > links.length) {
            boxes = Arrays.copyOf(boxes, 2 * boxes.length);
            links = Arrays.copyOf(links, 2 * links.length);
        }
        empty(boxes, 6 * node);
        if (to - from <= (quick ? QUICK_LEAF : LEAF)) {
            links[2 * node] = from;
            links[2 * node + 1] = to - from;
            for (int i = from; i < to; i++) {
                merge(boxes, 6 * node, triangleBoxes, 6 * i);
            }
        } else {
            int middle = depth < MAX_SORTED_DEPTH ? split(from, to) : (from + to) / 2;
            int first = build(from, middle, depth + 1);
            int second = build(middle, to, depth + 1);
            links[2 * node] = second;
            merge(boxes, 6 * node, boxes, 6 * first);
            merge(boxes, 6 * node, boxes, 6 * second);
        }
        return node;
    }

    private int split(int from, int to) {
        empty(running, 0);
        int stride = quick ? 1 + (to - from) / QUICK_LEAF : 1;
        for (int i = from; i < to; i += stride) {
            for (int axis = 0; axis < 3; axis++) {
                float centre = twiceCentre(i, axis);
                running[axis] = centre < running[axis] ? centre : running[axis];
                running[axis + 3] = centre > running[axis + 3] ? centre : running[axis + 3];
            }
        }
        int axis = side(running, 0) > side(running, 1) ? 0 : 1;
        axis = side(running, 2) > side(running, axis) ? 2 : axis;
        double low = running[axis];
        double scale = (BINS - 0.01) / side(running, axis);
        if (!Double.isFinite(scale)) {
            return (from + to) / 2;
        }
        if (quick) {
            return splitAt(from, to, axis, low + side(running, axis) / 2);
        }
        for (int bin = 0; bin < BINS; bin++) {
            empty(bins, 6 * bin);
            counts[bin] = 0;
        }
        for (int i = from; i < to; i++) {
            int bin = (int) ((twiceCentre(i, axis) - low) * scale);
            counts[bin]++;
            merge(bins, 6 * bin, triangleBoxes, 6 * i);
        }
        int firstOfUpper = cheapestSplit();
        int middle = from;
        for (int i = from; i < to; i++) {
            if ((int) ((twiceCentre(i, axis) - low) * scale) < firstOfUpper) {
                swap(i, middle++);
            }
        }
        return middle;
    }

    /** Works inward from both ends, so that only triangles on the wrong side are moved. */
    private int splitAt(int from, int to, int axis, double twiceMiddle) {
        int lower = from;
        int upper = to - 1;
        while (lower <= upper) {
            if (twiceCentre(lower, axis) < twiceMiddle) {
                lower++;
            } else if (twiceCentre(upper, axis) >= twiceMiddle) {
                upper--;
            } else {
                swap(lower++, upper--);
            }
        }
        return lower;
    }

    private int cheapestSplit() {
        empty(running, 0);
        for (int bin = BINS - 1, count = 0; bin > 0; bin--) {
            merge(running, 0, bins, 6 * bin);
            count += counts[bin];
            costs[bin] = count * area(running);
        }
        empty(running, 0);
        int best = 1;
        for (int bin = 1, count = 0; bin < BINS; bin++) {
            merge(running, 0, bins, 6 * (bin - 1));
            count += counts[bin - 1];
            costs[bin] += count * area(running);
            best = costs[bin] < costs[best] ? bin : best;
        }
        return best;
    }

    private float twiceCentre(int at, int axis) {
        return triangleBoxes[6 * at + axis] + triangleBoxes[6 * at + axis + 3];
    }

    private void swap(int one, int other) {
        int triangle = triangles[one];
        triangles[one] = triangles[other];
        triangles[other] = triangle;
        for (int i = 0; i < 6; i++) {
            float value = triangleBoxes[6 * one + i];
            triangleBoxes[6 * one + i] = triangleBoxes[6 * other + i];
            triangleBoxes[6 * other + i] = value;
        }
    }

    private static double side(float[] box, int axis) {
        return (double) box[axis + 3] - box[axis];
    }

    private static double area(float[] box) {
        return side(box, 0) * side(box, 1) + side(box, 1) * side(box, 2) + side(box, 2) * side(box, 0);
    }

    private static void empty(float[] box, int at) {
        Arrays.fill(box, at, at + 3, Float.POSITIVE_INFINITY);
        Arrays.fill(box, at + 3, at + 6, Float.NEGATIVE_INFINITY);
    }

    private static void merge(float[] box, int at, float[] other, int from) {
        for (int i = 0; i < 3; i++) {
            box[at + i] = other[from + i] < box[at + i] ? other[from + i] : box[at + i];
            box[at + i + 3] = other[from + i + 3] > box[at + i + 3] ? other[from + i + 3] : box[at + i + 3];
        }
    }
}
