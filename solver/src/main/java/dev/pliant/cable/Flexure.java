package dev.pliant.cable;

import dev.pliant.dynamics.StateTape;
import dev.pliant.dynamics.TurnLaw;
import dev.pliant.material.CableMaterial;
import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;

/**
 * How a span s of cable resists bending and twist: U = (w − w₀)ᵀ K (w − w₀) / 2, with w the rotation vector from one end's
 * frame to the other's, w₀ the same at rest, and K = diag(GJ, EI, EI) / s. Without twist or a rest shape, |w| is the angle
 * between two segments and U is Loock and Schömer's eq. 10. Viscosity adds β times the same with w₀ replaced by the turn
 * at the start of the step, β being the material's damping time over the step.
 */
final class Flexure implements TurnLaw {
    private final double bending;
    private final double torsion;
    private final double damping;

    /** These two are in the first frame's own axes. */
    private final Vec rest = new Vec();

    private final Vec start = new Vec();

    private final Vec tangent = new Vec();
    private double viscousShare;

    Flexure(CableMaterial material, double span, Vec3 restTurn, Vec3 startTurn) {
        bending = material.bendingStiffness() / span;
        torsion = material.torsionStiffness() / span;
        damping = material.damping();
        rest.set(restTurn);
        start.set(startTurn);
    }

    Vec3 restTurn() {
        return rest.copy();
    }

    /** The twist beyond the rest shape's at the end of the last step, in radians. */
    double twist() {
        return start.x - rest.x;
    }

    /** The elastic energy at the end of the last step. */
    double storedEnergy() {
        return quadratic(start, rest);
    }

    private double quadratic(Vec own, Vec from) {
        double twist = own.x - from.x;
        return (bending * own.distanceSquared(from) + (torsion - bending) * twist * twist) / 2;
    }

    @Override
    public void beginStep(double seconds) {
        viscousShare = damping / seconds;
    }

    @Override
    public double energy(Rot from, Vec turn) {
        Vec own = from.applyInverse(new Vec().set(turn));
        return quadratic(own, rest) + viscousShare * quadratic(own, start);
    }

    @Override
    public void respond(Rot from, Vec turn, Vec gradient, Mat hessian) {
        double scale = 1 + viscousShare;
        from.applyInverse(gradient.set(turn)).scale(scale).subtract(rest).add(start, -viscousShare);
        from.apply(gradient.set(torsion * gradient.x, bending * gradient.y, bending * gradient.z));
        hessian.diagonal(scale * bending).addOuter(from.axis(tangent), tangent, scale * (torsion - bending));
    }

    @Override
    public void endStep(Rot from, Vec turn) {
        from.applyInverse(start.set(turn));
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(start);
    }
}
