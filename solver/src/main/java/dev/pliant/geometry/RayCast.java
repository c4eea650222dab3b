package dev.pliant.geometry;

import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import org.jspecify.annotations.Nullable;

/** One search for the place where a ray first meets a mesh, from either side. */
public final class RayCast {
    /** How far outside a triangle still counts, as a share of its size, so that no ray slips between two. */
    private static final double EDGE_SLACK = 1e-9;

    private static final int NONE = -1;

    private final MeshTree tree;
    private final double[] line = new double[6];
    private final Vec direction = new Vec();
    private final Vec offset = new Vec();
    private final Vec toSecond = new Vec();
    private final Vec toThird = new Vec();
    private final Vec normal = new Vec();
    private double nearest;
    private int triangle = NONE;

    /** Where a ray met a triangle. The unit normal is that of the side which the ray came from. */
    public record Hit(double distance, Vec3 normal) {}

    private RayCast(MeshTree tree, Vec3 origin, Vec3 direction, double limit) {
        this.tree = tree;
        this.direction.set(direction);
        origin.store(line, 0);
        direction.store(line, 3);
        nearest = limit;
    }

    /** The first hit nearer than {@code limit} along a unit direction, in the mesh's own coordinates, if any. */
    public static @Nullable Hit first(MeshTree tree, Vec3 origin, Vec3 direction, double limit) {
        RayCast cast = new RayCast(tree, origin, direction, limit);
        if (!tree.isEmpty()) {
            cast.search(MeshTree.ROOT);
        }
        if (cast.triangle == NONE) {
            return null;
        }
        double facing = cast.measure(cast.triangle);
        return new Hit(cast.nearest, cast.normal.copy().unit().times(Math.signum(facing)));
    }

    private void search(int node) {
        if (!crosses(tree.boxes(), 6 * node)) {
            return;
        }
        if (tree.leafSize(node) == 0) {
            search(node + 1);
            search(tree.secondChild(node));
        }
        for (int i = 0; i < tree.leafSize(node); i++) {
            meet(tree.leafTriangle(node, i));
        }
    }

    private boolean crosses(float[] boxes, int at) {
        double enter = 0;
        double leave = nearest;
        for (int axis = 0; axis < 3; axis++) {
            double low = boxes[at + axis] - line[axis];
            double high = boxes[at + 3 + axis] - line[axis];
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
    private void meet(int candidate) {
        double facing = measure(candidate);
        double distance = offset.dot(normal) / facing;
        Vec swept = offset.cross(offset, direction);
        double u = toThird.dot(swept) / facing;
        double v = -toSecond.dot(swept) / facing;
        if (u >= -EDGE_SLACK && v >= -EDGE_SLACK && u + v <= 1 + EDGE_SLACK && distance >= 0 && distance < nearest) {
            nearest = distance;
            triangle = candidate;
        }
    }

    /** Loads a triangle's sides, its area's normal and the origin's offset, and returns how it faces the ray. */
    private double measure(int candidate) {
        WeldedMesh mesh = tree.mesh();
        Vec first = mesh.position(mesh.vertex(candidate, 0), normal);
        mesh.position(mesh.vertex(candidate, 1), toSecond).subtract(first);
        mesh.position(mesh.vertex(candidate, 2), toThird).subtract(first);
        offset.load(line, 0).subtract(first);
        return -direction.dot(normal.cross(toSecond, toThird));
    }
}
