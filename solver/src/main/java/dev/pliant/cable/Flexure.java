package dev.pliant.cable;

import dev.pliant.dynamics.StateTape;
import dev.pliant.dynamics.TurnLaw;
import dev.pliant.material.CableMaterial;
import dev.pliant.material.Yielding;
import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * How a span s of cable resists bending and twist: U = (w − w₀)ᵀ K (w − w₀) / 2, with w the rotation vector from one end's
 * frame to the other's, w₀ the same at rest, and K = diag(GJ, EI, EI) / s. Without twist or a rest shape, |w| is the angle
 * between two segments and U is Loock and Schömer's eq. 10. Viscosity adds β times the same with w₀ replaced by the turn
 * at the start of the step, β being the material's damping time over the step.
 *
 * <p>If the material yields, only its hardening share of EI is such a spring, and the rest is a {@link Yield}.
 */
final class Flexure implements TurnLaw {
    private final double bending;

    /** The part of {@link #bending} that never yields. */
    private final double springy;

    private final double torsion;
    private final double damping;

    /** These two are in the first frame's own axes. */
    private final Vec rest = new Vec();

    private final Vec start = new Vec();

    private final @Nullable Yield yielding;
    private final Vec tangent = new Vec();
    private final Vec bend = new Vec();
    private double viscousShare;

    Flexure(CableMaterial material, double span, Vec3 restTurn, Vec3 startTurn) {
        bending = material.bendingStiffness() / span;
        torsion = material.torsionStiffness() / span;
        damping = material.damping();
        Yielding rule = material.yielding();
        springy = rule.radius() > 0 ? rule.hardening() * bending : bending;
        yielding = rule.radius() > 0 ? new Yield(bending - springy, span / rule.radius()) : null;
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
        return elasticEnergy(start);
    }

    private double elasticEnergy(Vec own) {
        return quadratic(own, rest, springy) + (yielding == null ? 0 : yielding.energy(bend.difference(own, rest)));
    }

    private double quadratic(Vec own, Vec from, double across) {
        double twist = own.x - from.x;
        return (across * own.distanceSquared(from) + (torsion - across) * twist * twist) / 2;
    }

    @Override
    public void beginStep(double seconds) {
        viscousShare = damping / seconds;
    }

    @Override
    public double energy(Rot from, Vec turn) {
        Vec own = from.applyInverse(new Vec().set(turn));
        return elasticEnergy(own) + viscousShare * quadratic(own, start, bending);
    }

    @Override
    public void respond(Rot from, Vec turn, Vec gradient, Mat hessian) {
        double viscous = viscousShare * bending;
        from.applyInverse(gradient.set(turn)).subtract(start);
        bend.set(gradient).add(start).subtract(rest);
        from.apply(gradient.set(
                torsion * (bend.x + viscousShare * gradient.x),
                springy * bend.y + viscous * gradient.y,
                springy * bend.z + viscous * gradient.z));
        double across = springy + viscous;
        hessian.diagonal(across).addOuter(from.axis(tangent), tangent, (1 + viscousShare) * torsion - across);
        if (yielding != null) {
            yielding.addResponse(from, bend, gradient, hessian);
        }
    }

    @Override
    public void predict(Rot from, Vec change) {
        if (yielding != null) {
            yielding.predict(from.applyInverse(bend.set(change)));
        }
    }

    @Override
    public void endStep(Rot from, Vec turn) {
        from.applyInverse(start.set(turn));
        if (yielding != null) {
            yielding.flow(bend.difference(start, rest));
        }
    }

    @Override
    public void transferLasting(StateTape tape) {
        if (yielding != null) {
            yielding.transferLasting(tape);
        }
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(start);
        if (yielding != null) {
            yielding.transfer(tape);
        }
    }
}
