package dev.pliant.geometry;

import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Boxes and cylinders as closed meshes centred on the origin, so that one contact code serves every shape. */
public final class Primitives {
    /** How far a cylinder's facets may lie inside its true surface, in m. */
    private static final double TOLERANCE = 1e-5;

    /** Bounds on a cylinder's facets. The most reach the tolerance at a radius of 0.13 m, and 0.008% of it beyond. */
    private static final int FEWEST_SIDES = 24;

    private static final int MOST_SIDES = 256;

    private Primitives() {}

    public static TriangleMesh box(Vec3 size) {
        double x = size.x() / 2;
        double y = size.y() / 2;
        return prism(List.of(new Vec3(x, y, 0), new Vec3(-x, y, 0), new Vec3(-x, -y, 0), new Vec3(x, -y, 0)), size.z());
    }

    public static TriangleMesh cylinder(double radius, double length) {
        double needed = Math.PI / Math.sqrt(2 * TOLERANCE / radius);
        int sides = 4 * (int) Math.ceil(Math.max(FEWEST_SIDES, Math.min(MOST_SIDES, needed)) / 4);
        List<Vec3> outline = new ArrayList<>();
        for (int side = 0; side < sides; side++) {
            // Half a side on, so that a cylinder on its side lies on a facet.
            double angle = 2 * Math.PI * (side + 0.5) / sides;
            outline.add(new Vec3(StrictMath.cos(angle), StrictMath.sin(angle), 0).times(radius));
        }
        return prism(outline, length);
    }

    private static TriangleMesh prism(List<Vec3> outline, double length) {
        int sides = outline.size();
        float[] vertices = new float[6 * sides];
        IntStream.Builder corners = IntStream.builder();
        for (int i = 0; i < 2 * sides; i++) {
            vertices[3 * i] = (float) outline.get(i / 2).x();
            vertices[3 * i + 1] = (float) outline.get(i / 2).y();
            vertices[3 * i + 2] = (float) ((i % 2 - 0.5) * length);
        }
        for (int side = 0; side < sides; side++) {
            int next = (side + 1) % sides;
            corners.add(2 * side).add(2 * next).add(2 * next + 1);
            corners.add(2 * side).add(2 * next + 1).add(2 * side + 1);
        }
        addCaps(0, sides - 1, corners);
        return new TriangleMesh(vertices, corners.build().toArray(), new int[0]);
    }

    /** Fills both ends between two points of the outline by halving, which a search tree likes better than a fan. */
    private static void addCaps(int from, int to, IntStream.Builder corners) {
        if (to - from > 1) {
            int middle = (from + to) / 2;
            corners.add(2 * from + 1).add(2 * middle + 1).add(2 * to + 1);
            corners.add(2 * from).add(2 * to).add(2 * middle);
            addCaps(from, middle, corners);
            addCaps(middle, to, corners);
        }
    }
}
