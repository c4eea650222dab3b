package dev.pliant.geometry;

import dev.pliant.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Any set of triangles: concave, open, unwelded or wound either way. Immutable, so worlds share one; it takes over the
 * arrays that it is given and hands them out uncopied, and nobody may write to them.
 */
public final class TriangleMesh {
    /** The colour of a triangle whose file gives it none. */
    public static final int NO_COLOR = -1;

    private final float[] vertices;
    private final int[] corners;
    private final int[] colors;
    private @Nullable MeshTree tree;

    /**
     * @param vertices x, y and z of each vertex, in metres
     * @param corners three vertex numbers for each triangle
     * @param colors 0xRRGGBB in sRGB, or {@link #NO_COLOR}, for each triangle; empty if none has a colour
     */
    public TriangleMesh(float[] vertices, int[] corners, int[] colors) {
        this.vertices = vertices;
        this.corners = corners;
        this.colors = colors;
    }

    public float[] vertices() {
        return vertices;
    }

    public int[] corners() {
        return corners;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    /** The triangle's colour as 0xRRGGBB, or {@link #NO_COLOR}. */
    public int color(int triangle) {
        return colors.length == 0 ? NO_COLOR : colors[triangle];
    }

    /** Corner 0, 1 or 2 of a triangle. */
    public Vec3 corner(int triangle, int corner) {
        int at = 3 * corners[3 * triangle + corner];
        return new Vec3(vertices[at], vertices[at + 1], vertices[at + 2]);
    }

    public double area() {
        double twice = 0;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            Vec3 first = corner(triangle, 0);
            twice += corner(triangle, 1)
                    .minus(first)
                    .cross(corner(triangle, 2).minus(first))
                    .length();
        }
        return twice / 2;
    }

    /** The box round the triangles, of which there must be at least one. */
    public Bounds bounds() {
        Vec3 min = corner(0, 0);
        Vec3 max = min;
        for (int corner = 1; corner < corners.length; corner++) {
            Vec3 point = corner(corner / 3, corner % 3);
            min = min.min(point);
            max = max.max(point);
        }
        return new Bounds(min, max);
    }

    /** Its search tree, which is built at the first call and then shared. */
    public synchronized MeshTree tree() {
        if (tree == null) {
            tree = new MeshTree(new WeldedMesh(this, true));
        }
        return tree;
    }

    /** The same triangles with every coordinate multiplied by {@code factor}. */
    public TriangleMesh scaled(double factor) {
        float[] scaled = new float[vertices.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (float) (vertices[i] * factor);
        }
        return new TriangleMesh(scaled, corners, colors);
    }
}
