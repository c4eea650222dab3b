package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.util.Arrays;

/**
 * Shading normals that are smooth across a rounded face and sharp at a machined edge. A corner's normal is the mean of
 * the triangles at its point that lie within the crease angle of its own, each weighted by its angle there, so that the
 * way a face was cut into triangles does not show.
 */
final class CreasedNormals {
    /** The cosine of 35 degrees: a twelve-sided cylinder is round, and a 45-degree chamfer is an edge. */
    private static final double CREASE = 0.819;

    /** A point with more triangles is the hub of a fan, and is shaded flat: the work grows with their square. */
    private static final int MOST_AROUND = 128;

    /** Steps per unit to which normals are rounded, so that those of one flat face are equal and can be welded. */
    private static final double STEPS = 4096;

    private final float[] faceNormals;
    private final float[] angles;
    private final int[] pointOfCorner;

    /** The corners at point p are {@code cornersByPoint[firstOfPoint[p]]} up to those of the next point. */
    private final int[] firstOfPoint;

    private final int[] cornersByPoint;

    CreasedNormals(TriangleMesh mesh) {
        int corners = mesh.corners().length;
        faceNormals = new float[corners];
        angles = new float[corners];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            measure(mesh, triangle);
        }
        int[] points = weld(mesh.vertices());
        pointOfCorner =
                Arrays.stream(mesh.corners()).map(vertex -> points[vertex]).toArray();
        firstOfPoint = new int[points.length + 1];
        for (int point : pointOfCorner) {
            firstOfPoint[point]++;
        }
        for (int point = 1; point < firstOfPoint.length; point++) {
            firstOfPoint[point] += firstOfPoint[point - 1];
        }
        cornersByPoint = new int[corners];
        for (int corner = 0; corner < corners; corner++) {
            cornersByPoint[--firstOfPoint[pointOfCorner[corner]]] = corner;
        }
    }

    boolean hasArea(int triangle) {
        return faceNormal(triangle).length() > 0;
    }

    /** The unit normal at a corner of a triangle that has an area. */
    Vec3 at(int triangle, int corner) {
        Vec3 own = faceNormal(triangle);
        int point = pointOfCorner[3 * triangle + corner];
        Vec3 sum = Vec3.ZERO;
        if (firstOfPoint[point + 1] - firstOfPoint[point] <= MOST_AROUND) {
            for (int i = firstOfPoint[point]; i < firstOfPoint[point + 1]; i++) {
                Vec3 other = faceNormal(cornersByPoint[i] / 3);
                sum = sum.plus(other.times(other.dot(own) > CREASE ? angles[cornersByPoint[i]] : 0));
            }
        }
        Vec3 steps = (sum.length() > 0 ? sum.unit() : own).times(STEPS);
        return new Vec3(Math.rint(steps.x()), Math.rint(steps.y()), Math.rint(steps.z())).unit();
    }

    private Vec3 faceNormal(int triangle) {
        return new Vec3(faceNormals[3 * triangle], faceNormals[3 * triangle + 1], faceNormals[3 * triangle + 2]);
    }

    private void measure(TriangleMesh mesh, int triangle) {
        for (int corner = 0; corner < 3; corner++) {
            Vec3 point = mesh.corner(triangle, corner);
            Vec3 ahead = mesh.corner(triangle, (corner + 1) % 3).minus(point);
            Vec3 behind = mesh.corner(triangle, (corner + 2) % 3).minus(point);
            Vec3 across = ahead.cross(behind);
            angles[3 * triangle + corner] = (float) StrictMath.atan2(across.length(), ahead.dot(behind));
            if (corner == 0) {
                Vec3 normal = across.unit();
                faceNormals[3 * triangle] = (float) normal.x();
                faceNormals[3 * triangle + 1] = (float) normal.y();
                faceNormals[3 * triangle + 2] = (float) normal.z();
            }
        }
    }

    /** For each vertex, a number that it shares with those at the same place. */
    private static int[] weld(float[] vertices) {
        Welder welder = new Welder(3);
        int[] points = new int[vertices.length / 3];
        Arrays.setAll(points, vertex -> welder.add(Arrays.copyOfRange(vertices, 3 * vertex, 3 * vertex + 3)));
        return points;
    }
}
