package dev.pliant.dynamics;

import dev.pliant.math.Mat;
import dev.pliant.math.Vec;

/** Holds two sites together with a {@link LimitedSpring} on the vector between them. */
public final class PointSpring implements EnergyTerm {
    /** An extension that no scene reaches, in m: a spring that gives way only there has no limit. */
    private static final double UNREACHED = 1e6;

    private final Site first;
    private final Site second;
    private final double limit;
    private double give;
    private final LimitedSpring spring = new LimitedSpring();
    private final Stencil stencil = new Stencil();
    private final Vec vector = new Vec();
    private final Vec other = new Vec();
    private final Mat stiffness = new Mat();

    /** A spring whose force reaches {@code limit} newtons at {@code give} metres, and grows no further. */
    public PointSpring(Site first, Site second, double limit, double give) {
        this.first = first;
        this.second = second;
        this.limit = limit;
        this.give = give;
    }

    /** A spring of this stiffness in N/m, with no limit. */
    public static PointSpring linear(Site first, Site second, double stiffness) {
        return new PointSpring(first, second, stiffness * UNREACHED, UNREACHED);
    }

    /** Changes the extension at which the force reaches its limit, between steps. */
    public void setGive(double newGive) {
        give = newGive;
    }

    /** Writes the force that the first site exerts on the second. */
    public Vec force(Vec out) {
        return out.set(spring.share()).scale(limit);
    }

    private void measure() {
        spring.extend(first.position(vector).subtract(second.position(other)), give);
    }

    @Override
    public double energy() {
        measure();
        return spring.energy(limit);
    }

    @Override
    public void couple(Equations equations) {
        equations.couplePairs(first.block(), second.block());
    }

    @Override
    public void assemble(Equations equations) {
        measure();
        first.addShift(stencil.clear(), 1);
        second.addShift(stencil, -1);
        stencil.addGradient(equations, spring.gradient(limit, vector), 1);
        stencil.addStiffness(equations, spring.hessian(limit, stiffness));
        first.addShiftCurvature(equations, force(vector), 1);
        second.addShiftCurvature(equations, vector, -1);
    }

    @Override
    public void predict(Equations equations) {
        spring.predict(stencil.change(equations, vector));
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(spring.share());
    }
}
