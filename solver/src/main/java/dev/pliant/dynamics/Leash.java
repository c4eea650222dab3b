package dev.pliant.dynamics;

import dev.pliant.math.Mat;
import dev.pliant.math.Vec;

/**
 * Keeps two sites from going further apart than a length L: E = k (d − L)² / 2 beyond it, with d their distance, up to a
 * force that it then stays at. Past that the true stiffness along it is zero, and Newton's method would jump to and fro
 * across the elastic zone, so the secant's stands in.
 */
public final class Leash implements EnergyTerm {
    private final Site first;
    private final Site second;
    private final double stiffness;
    private final double limit;
    private final Stencil stencil = new Stencil();
    private final Vec way = new Vec();
    private final Vec vector = new Vec();
    private final Mat hessian = new Mat();
    private double length = Double.POSITIVE_INFINITY;

    /** One of this stiffness, in N/m, and this greatest force, in N, that is slack until it is given a length. */
    public Leash(Site first, Site second, double stiffness, double limit) {
        this.first = first;
        this.second = second;
        this.stiffness = stiffness;
        this.limit = limit;
    }

    /** Changes its length, in m, between steps. */
    public void setLength(double newLength) {
        length = newLength;
    }

    /** Writes the direction from the second site to the first, and returns their distance. */
    public double measure(Vec direction) {
        return first.position(direction).subtract(second.position(vector)).normalize();
    }

    @Override
    public double energy() {
        double excess = Math.max(0, measure(way) - length);
        double force = Math.min(limit, stiffness * excess);
        return force * (excess - force / stiffness / 2);
    }

    @Override
    public void couple(Equations equations) {
        equations.couplePairs(first.block(), second.block());
    }

    @Override
    public void assemble(Equations equations) {
        double distance = measure(way);
        if (distance <= length) {
            return;
        }
        double force = Math.min(limit, stiffness * (distance - length));
        first.addShift(stencil.clear(), 1);
        second.addShift(stencil, -1);
        stencil.addGradient(equations, way, force);
        stencil.addStiffness(
                equations,
                hessian.diagonal(force / distance).addOuter(way, way, force / (distance - length) - force / distance));
        first.addShiftCurvature(equations, way, force);
        second.addShiftCurvature(equations, way, -force);
    }

    @Override
    public void transfer(StateTape tape) {
        // Its length is set anew before each step.
    }
}
