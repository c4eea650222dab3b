package dev.pliant.geometry;

import dev.pliant.math.IntList;
import dev.pliant.math.Vec;

/** A bounding-volume hierarchy over a mesh's triangles. Immutable, so worlds on several threads share one. */
public final class MeshTree {
    /** The node that holds everything. A node's first child is the next node. */
    public static final int ROOT = 0;

    /** A single point at the origin. */
    public static final MeshTree POINT = new MeshTree(new WeldedMesh());

    private final WeldedMesh mesh;
    private final int[] triangles;
    private final float[] boxes;
    private final int[] links;

    MeshTree(WeldedMesh mesh) {
        this(mesh, new MeshTreeBuilder(mesh, false));
    }

    private MeshTree(WeldedMesh mesh, MeshTreeBuilder built) {
        this.mesh = mesh;
        triangles = built.triangles;
        boxes = built.boxes;
        links = built.links;
    }

    /**
     * A tree that is built several times sooner than {@link TriangleMesh#tree}, and is slower to search: for a page,
     * which builds it at every visit. Its triangles are not welded, so every edge counts as a crease.
     */
    public static MeshTree quick(TriangleMesh triangles) {
        WeldedMesh mesh = new WeldedMesh(triangles, false);
        return new MeshTree(mesh, new MeshTreeBuilder(mesh, true));
    }

    public WeldedMesh mesh() {
        return mesh;
    }

    /** Whether it has no triangle with any area, and so no nodes. */
    public boolean isEmpty() {
        return triangles.length == 0;
    }

    public Box box(int node, Box out) {
        out.min.load(boxes, 6 * node);
        out.max.load(boxes, 6 * node + 3);
        return out;
    }

    /** For each node, its least and its greatest x, y and z. */
    float[] boxes() {
        return boxes;
    }

    /** How many triangles a leaf has; 0 for a node with children. */
    public int leafSize(int node) {
        return links[2 * node + 1];
    }

    public int leafTriangle(int node, int index) {
        return triangles[links[2 * node] + index];
    }

    public int secondChild(int node) {
        return links[2 * node];
    }

    /** Lists the triangles that may lie both in the box and within {@code radius} of a segment. */
    public void near(Box box, Vec from, Vec to, double radius, IntList found) {
        found.clear();
        if (!isEmpty()) {
            collect(ROOT, box, from, to, radius, found);
        }
    }

    private void collect(int node, Box box, Vec from, Vec to, double radius, IntList found) {
        int at = 6 * node;
        if (boxes[at] > box.max.x
                || boxes[at + 1] > box.max.y
                || boxes[at + 2] > box.max.z
                || boxes[at + 3] < box.min.x
                || boxes[at + 4] < box.min.y
                || boxes[at + 5] < box.min.z
                || clearOfSegment(at, from, to, radius)) {
            return;
        }
        if (leafSize(node) == 0) {
            collect(node + 1, box, from, to, radius, found);
            collect(secondChild(node), box, from, to, radius, found);
        }
        for (int i = 0; i < leafSize(node); i++) {
            found.add(leafTriangle(node, i));
        }
    }

    /** Tries the direction from the segment to the box's centre as a separating axis. */
    private boolean clearOfSegment(int at, Vec from, Vec to, double radius) {
        double halfX = ((double) boxes[at + 3] - boxes[at]) / 2;
        double halfY = ((double) boxes[at + 4] - boxes[at + 1]) / 2;
        double halfZ = ((double) boxes[at + 5] - boxes[at + 2]) / 2;
        double x = boxes[at] + halfX - from.x;
        double y = boxes[at + 1] + halfY - from.y;
        double z = boxes[at + 2] + halfZ - from.z;
        double alongX = to.x - from.x;
        double alongY = to.y - from.y;
        double alongZ = to.z - from.z;
        double share = Closest.share(x * alongX + y * alongY + z * alongZ, from.distanceSquared(to));
        x -= share * alongX;
        y -= share * alongY;
        z -= share * alongZ;
        double squared = x * x + y * y + z * z;
        double clear = squared - Math.abs(x) * halfX - Math.abs(y) * halfY - Math.abs(z) * halfZ;
        return clear > 0 && clear * clear > radius * radius * squared;
    }
}
