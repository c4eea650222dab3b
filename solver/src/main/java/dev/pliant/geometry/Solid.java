package dev.pliant.geometry;

import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.Arrays;

/** What can be said of a mesh as the surface of a solid. */
public final class Solid {
    /** A sharp corner moves further than its faces; at most this many times as far. */
    private static final double MAX_MITRE = 3;

    private Solid() {}

    /** The enclosed volume: negative if the triangles face inward, and 0 if the mesh is not closed. */
    public static double signedVolume(WeldedMesh mesh) {
        double sixfold = 0;
        for (int triangle = 0; mesh.closed() && triangle < mesh.triangleCount(); triangle++) {
            Vec3[] corners = corners(mesh, triangle);
            sixfold += corners[0].dot(corners[1].cross(corners[2]));
        }
        return sixfold / 6;
    }

    public static Vec3[] corners(WeldedMesh mesh, int triangle) {
        Vec3[] corners = new Vec3[3];
        Arrays.setAll(
                corners,
                corner ->
                        mesh.position(mesh.vertex(triangle, corner), new Vec()).copy());
        return corners;
    }

    /** The mesh with every face moved {@code depth} into the solid; an open mesh, having no inside, stays as it is. */
    public static MeshTree shrink(MeshTree tree, double depth) {
        WeldedMesh mesh = tree.mesh();
        double inward = -depth * Math.signum(signedVolume(mesh));
        if (inward == 0) {
            return tree;
        }
        // Each vertex takes the shift that moves its faces by the depth, in the least-squares sense.
        double[] sums = new double[4 * mesh.vertices().length];
        Vec normal = new Vec();
        Vec sum = new Vec();
        for (int corner = 0; corner < mesh.corners().length; corner++) {
            mesh.normal(corner / 3, normal);
            double[] factors = {normal.x, normal.y, normal.z, inward};
            for (int i = 0; i < 4; i++) {
                int at = 12 * mesh.corners()[corner] + 3 * i;
                sum.load(sums, at).add(normal, factors[i]).store(sums, at);
            }
        }
        float[] moved = mesh.vertices().clone();
        for (int vertex = 0; vertex < moved.length / 3; vertex++) {
            sum.set(leastShift(sums, 12 * vertex)).limit(MAX_MITRE * depth);
            moved[3 * vertex] += (float) sum.x;
            moved[3 * vertex + 1] += (float) sum.y;
            moved[3 * vertex + 2] += (float) sum.z;
        }
        return new TriangleMesh(moved, mesh.corners(), new int[0]).tree();
    }

    /** Solves three normal equations, damped so that a vertex on a flat face does not slide along it. */
    private static Vec3 leastShift(double[] sums, int at) {
        double damping = 1e-4 * (sums[at] + sums[at + 4] + sums[at + 8]) + 1e-12;
        Vec3 x = Vec3.at(sums, at).plus(Vec3.X.times(damping));
        Vec3 y = Vec3.at(sums, at + 3).plus(Vec3.Y.times(damping));
        Vec3 z = Vec3.at(sums, at + 6).plus(Vec3.Z.times(damping));
        Vec3 wanted = Vec3.at(sums, at + 9);
        return new Vec3(wanted.dot(y.cross(z)), wanted.dot(z.cross(x)), wanted.dot(x.cross(y)))
                .times(1 / x.dot(y.cross(z)));
    }
}
