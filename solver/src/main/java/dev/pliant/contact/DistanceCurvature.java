package dev.pliant.contact;

import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.Stencil;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;

/**
 * The part of a contact's Hessian that comes from its normal turning: −N ∇²d, for the normal force N and the distance d.
 * Without it Newton's method rocks a segment to and fro on an edge. As a quadratic form it is
 *
 * <pre>N d |δm|² + 2 N δm · δr − (N / d) |Q δr|² − N n · δ²r</pre>
 *
 * <p>where r is the vector between the closest points, Q projects off the normal n and off the tangents ρⱼ along which
 * those points slide, and δm = Σ ρ*ⱼ (n · δρⱼ), with ρ* the dual basis, is how the tangents tilt. Only the first term is
 * never negative.
 */
final class DistanceCurvature {
    private final Stencil shift = new Stencil();
    private final Stencil tilt = new Stencil();
    private final Vec dual = new Vec();
    private final Vec tangent = new Vec();
    private final Mat across = new Mat();
    private final Mat matrix = new Mat();

    void assemble(Gap gap, double force, Equations equations) {
        Feature first = gap.first;
        Feature second = gap.second;
        if (second.freedom == 2 && !second.collider().beingSolved() && first.collider() instanceof CableCollider) {
            return;
        }
        findTilt(gap);
        tilt.addStiffness(equations, matrix.diagonal(force * gap.distance));
        first.collider().addShiftCurvature(first, gap.normal, -force, equations);
        second.collider().addShiftCurvature(second, gap.normal, force, equations);
        if (equations.exact()) {
            first.collider().addShift(first, first.point, 1, shift.clear());
            second.collider().addShift(second, second.point, -1, shift);
            tilt.addCross(equations, matrix.diagonal(force), shift);
            if (first.freedom + second.freedom < 2) {
                shift.addStiffness(equations, across.scale(-force / gap.distance));
            }
        }
    }

    /** Finds δm, and Q where it is not zero. */
    private void findTilt(Gap gap) {
        Feature first = gap.first;
        Feature second = gap.second;
        Feature sliding = first.freedom > 0 ? first : second;
        tilt.clear();
        across.diagonal(1).addOuter(gap.normal, gap.normal, -1);
        if (first.freedom == 1 && second.freedom == 1) {
            addTilt(first, first.edge, second.edge, gap.normal);
            addTilt(second, second.edge, first.edge, gap.normal);
        } else if (sliding.freedom == 2) {
            Vec side = sliding.edge.difference(sliding.corners[1], sliding.corners[0]);
            addTilt(sliding, side, tangent.cross(gap.normal, side), gap.normal);
            addTilt(sliding, tangent, side, gap.normal);
        } else if (sliding.freedom == 1) {
            addTilt(sliding, sliding.edge, tangent.cross(gap.normal, sliding.edge), gap.normal);
            across.addOuter(sliding.edge, dual, -1);
        }
    }

    private void addTilt(Feature feature, Vec along, Vec otherTangent, Vec normal) {
        dual.cross(otherTangent, normal);
        feature.collider().addTilt(feature, along, dual.scale(1 / dual.dot(along)), normal, tilt);
    }
}
