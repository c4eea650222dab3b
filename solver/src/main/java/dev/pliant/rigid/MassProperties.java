package dev.pliant.rigid;

import dev.pliant.geometry.Solid;
import dev.pliant.geometry.WeldedMesh;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A rigid body's mass, its centre, and the inertia tensor about that centre with its inverse, in own axes. */
public final class MassProperties {
    /** Added to each moment of inertia, as a share of their sum, so that a needle's is not singular. */
    private static final double LEAST_MOMENT = 1e-6;

    final double mass;
    final Vec3 centre;
    final Mat inertia = new Mat();
    final Mat inverseInertia = new Mat();

    private MassProperties(double mass, Vec3 centre, Mat tensor) {
        this.mass = mass;
        this.centre = centre;
        inertia.set(tensor).addDiagonal(LEAST_MOMENT * (tensor.x.x + tensor.y.y + tensor.z.z));
        DMatrixRMaj dense = new DMatrixRMaj(3, 3);
        inertia.x.store(dense.data, 0);
        inertia.y.store(dense.data, 3);
        inertia.z.store(dense.data, 6);
        CommonOps_DDRM.invert(dense);
        inverseInertia.x.load(dense.data, 0);
        inverseInertia.y.load(dense.data, 3);
        inverseInertia.z.load(dense.data, 6);
    }

    /** The centre of mass in own coordinates. */
    public Vec3 centre() {
        return centre;
    }

    /** A solid ball about the origin. */
    public static MassProperties ofBall(double mass, double radius) {
        return new MassProperties(mass, Vec3.ZERO, new Mat().diagonal(0.4 * mass * radius * radius));
    }

    /** An even solid if the mesh encloses a volume, and otherwise an even thin shell. It must have some area. */
    public static MassProperties of(WeldedMesh mesh, double mass) {
        Vec3 origin = Solid.corners(mesh, 0)[0];
        double area = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3[] corners = Solid.corners(mesh, triangle);
            area += corners[1]
                            .minus(corners[0])
                            .cross(corners[2].minus(corners[0]))
                            .length()
                    / 2;
        }
        boolean solid = Math.abs(Solid.signedVolume(mesh)) > 1e-6 * area * Math.sqrt(area);
        // Sums over tetrahedra from the origin, or over triangles: simplices with this many corners.
        int count = solid ? 4 : 3;
        double measure = 0;
        Vec first = new Vec();
        Mat second = new Mat();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3[] corners = Solid.corners(mesh, triangle);
            Vec3 normal = corners[1].minus(corners[0]).cross(corners[2].minus(corners[0]));
            double weight = solid ? corners[0].minus(origin).dot(normal) : normal.length();
            double spread = weight / (count * (count + 1));
            Vec sum = new Vec();
            for (Vec3 corner : corners) {
                Vec arm = new Vec().set(corner.minus(origin));
                second.addOuter(arm, arm, spread);
                sum.add(arm);
            }
            second.addOuter(sum, sum, spread);
            first.add(sum, weight / count);
            measure += weight;
        }
        first.scale(1 / measure);
        second.scale(1 / measure).addOuter(first, first, -1);
        Mat tensor = new Mat().diagonal(second.x.x + second.y.y + second.z.z).add(second, -1);
        return new MassProperties(mass, origin.plus(first.copy()), tensor.scale(mass));
    }
}
