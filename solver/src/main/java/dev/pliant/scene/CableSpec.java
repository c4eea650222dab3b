package dev.pliant.scene;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.TubeLimits;
import dev.pliant.math.Vec3;
import java.util.List;

/**
 * A cable or hose.
 *
 * @param path the starting centre line: two or more points, not all the same
 * @param length at rest, in m; at least the distance between the path's ends
 * @param segments how many pieces of equal length it is made of; at least 2
 * @param twist how far its end starts turned against its start, about the cable, in radians; under 1 a segment
 */
public record CableSpec(
        String id,
        CableMaterial material,
        List<Vec3> path,
        double length,
        int segments,
        RestShape restShape,
        double twist,
        boolean selfContact,
        List<HoldSpec> holds,
        List<Load> loads,
        Look look,
        CableModel model) {
    /** A ChainTube's joints bend this far, in radians, if its material gives neither an angle nor a bend radius. */
    private static final double USUAL_JOINT_ANGLE = Math.toRadians(30);

    /** An angle that follows from a bend radius is no more than this: the top of the range in Schoor and others. */
    private static final double WIDEST_JOINT_ANGLE = Math.toRadians(60);

    /** It is this share of the angle that bends the cable to just that radius, so that rounding breaks no rule. */
    private static final double BEND_MARGIN = 0.98;

    /** The shape that the cable takes when nothing acts on it. */
    public enum RestShape {
        STRAIGHT,
        PATH
    }

    public CableSpec {
        path = List.copyOf(path);
        holds = List.copyOf(holds);
        loads = List.copyOf(loads);
    }

    /** A rod. */
    public CableSpec(
            String id,
            CableMaterial material,
            List<Vec3> path,
            double length,
            int segments,
            RestShape restShape,
            double twist,
            boolean selfContact,
            List<HoldSpec> holds,
            List<Load> loads,
            Look look) {
        this(id, material, path, length, segments, restShape, twist, selfContact, holds, loads, look, CableModel.ROD);
    }

    /** Whether the point so many metres along it is its start or its end. */
    public boolean endsAt(double along) {
        return isEnd(along, length);
    }

    /** The same for any cable of this length. */
    public static boolean isEnd(double along, double length) {
        return Math.min(along, length - along) < 1e-6 * length;
    }

    /** Its material's limits, with the joint angle that keeps its bend radius if the material gives none. */
    public TubeLimits limits() {
        TubeLimits given = material.limits();
        if (given.jointAngle() > 0) {
            return given;
        }
        double radius = material.minBendRadius();
        double angle =
                radius > 0 ? Math.min(WIDEST_JOINT_ANGLE, BEND_MARGIN * length / segments / radius) : USUAL_JOINT_ANGLE;
        return new TubeLimits(given.stretch(), angle, given.jointTwist());
    }

    public static double lengthOf(List<Vec3> path) {
        double length = 0;
        for (int i = 1; i < path.size(); i++) {
            length += path.get(i).distanceTo(path.get(i - 1));
        }
        return length;
    }

    /**
     * The segment count for a scene that gives none. Segments are an eighth of the length over which the cable droops
     * under its own weight on Earth, (EI / w)^(1/3), kept between one and three diameters so that it can follow what it
     * touches; and there are 8 to 200 of them.
     */
    public static int defaultSegments(CableMaterial material, double length) {
        double droop = StrictMath.cbrt(material.bendingStiffness() / (9.81 * material.massPerLength()));
        double segment = Math.max(material.diameter(), Math.min(3 * material.diameter(), droop / 8));
        return (int) Math.max(8, Math.min(200, Math.ceil(length / segment)));
    }
}
