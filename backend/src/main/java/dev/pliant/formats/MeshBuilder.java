package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects the triangles of any format: welds their corners, and keeps to the limits. */
final class MeshBuilder {
    private final String file;
    private final Welder vertices = new Welder(3);
    private final float[] row = new float[3];
    private int[] colors = new int[16];
    private int[] corners = new int[3 * colors.length];
    private int count;
    private int instances;
    private boolean colored;
    private boolean hasArea;

    MeshBuilder(String file) {
        this.file = file;
    }

    /** Refuses at once a file that announces too many more triangles. */
    void expect(long triangles) {
        if (count + triangles > Limits.TRIANGLES) {
            throw new BadInputException(
                    file,
                    "the mesh has more than the limit of " + Wording.count(Limits.TRIANGLES)
                            + " triangles; export it with a coarser tolerance");
        }
    }

    /** Counts an object that is placed {@code depth} assemblies down. */
    void enter(int depth) {
        if (depth > Limits.NESTING) {
            throw new BadInputException(
                    file,
                    "an assembly contains itself, or assemblies are nested more than " + Limits.NESTING + " deep");
        }
        if (++instances > Limits.INSTANCES) {
            throw new BadInputException(
                    file, "the file places more than the limit of " + Wording.count(Limits.INSTANCES) + " objects");
        }
    }

    void triangle(Vec3 first, Vec3 second, Vec3 third, int color) {
        expect(1);
        if (count == colors.length) {
            colors = Arrays.copyOf(colors, 2 * count);
            corners = Arrays.copyOf(corners, 6 * count);
        }
        corners[3 * count] = vertex(first);
        corners[3 * count + 1] = vertex(second);
        corners[3 * count + 2] = vertex(third);
        colors[count++] = color;
        colored |= color != TriangleMesh.NO_COLOR;
        hasArea = hasArea || second.minus(first).cross(third.minus(first)).length() > 0;
    }

    /** Adds a copy of the triangles; a mirrored one still faces outward. */
    void place(TriangleMesh mesh, Placement placement) {
        expect(mesh.triangleCount());
        int second = placement.mirrors() ? 2 : 1;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            triangle(
                    placement.apply(mesh.corner(triangle, 0)),
                    placement.apply(mesh.corner(triangle, second)),
                    placement.apply(mesh.corner(triangle, 3 - second)),
                    mesh.color(triangle));
        }
    }

    /** The triangles so far, of which there may be none. */
    TriangleMesh mesh() {
        return new TriangleMesh(
                vertices.rows(), Arrays.copyOf(corners, 3 * count), Arrays.copyOf(colors, colored ? count : 0));
    }

    /** The triangles as the whole of a file, which must have a surface. */
    MeshFile finish(@Nullable LengthUnit statedUnit) {
        if (!hasArea) {
            throw new BadInputException(
                    file,
                    count == 0
                            ? "the file holds no triangles; export surfaces, not points or lines"
                            : "none of the file's triangles has an area");
        }
        return new MeshFile(file, mesh(), statedUnit);
    }

    private int vertex(Vec3 point) {
        row[0] = (float) point.x();
        row[1] = (float) point.y();
        row[2] = (float) point.z();
        if (!Float.isFinite(row[0]) || !Float.isFinite(row[1]) || !Float.isFinite(row[2])) {
            throw new BadInputException(file, "triangle " + (count + 1) + " has a corner that is not a finite number");
        }
        return vertices.add(row);
    }
}
