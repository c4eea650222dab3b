package dev.pliant.cable;

import dev.pliant.dynamics.EnergyTerm;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;
import java.util.Arrays;

/**
 * Resistance of a cable's segments to stretching: E = k (|e| − l)² / 2 + β k (|e| − |e₀|)² / 2, with k = EA / l, e the
 * segment, l its rest length, e₀ the segment at the start of the step, and β the material's damping time over the step
 * (Loock and Schömer 2001, eq. 6 and 9).
 *
 * <p>The Hessian's transverse part comes from the predicted tension, and is what can be negative.
 */
final class Stretch implements EnergyTerm {
    private final Rod rod;
    private final Chain chain;
    private final double stiffness;
    private final double[] tensions;

    /** The part of each tension that is not viscous. */
    private final double[] elastic;

    private final double[] startLengths;
    private double viscosity;

    private final Vec tangent = new Vec();
    private final Vec change = new Vec();
    private final Mat hessian = new Mat();

    Stretch(Rod rod) {
        this.rod = rod;
        chain = rod.chain();
        stiffness = rod.material().axialStiffness() / chain.restLength;
        tensions = new double[chain.segments];
        elastic = new double[chain.segments];
        startLengths = new double[chain.segments];
    }

    double tension(int segment) {
        return tensions[segment];
    }

    /** The elastic energy at the end of the last step. */
    double storedEnergy() {
        return Arrays.stream(elastic)
                .map(tension -> tension * tension / (2 * stiffness))
                .sum();
    }

    private double force(int segment) {
        double length = chain.lengths[segment];
        return stiffness * (length - chain.restLength) + viscosity * (length - startLengths[segment]);
    }

    @Override
    public void beginStep(double seconds) {
        viscosity = stiffness * rod.material().damping() / seconds;
        System.arraycopy(chain.lengths, 0, startLengths, 0, startLengths.length);
    }

    @Override
    public double energy() {
        double twice = 0;
        for (int segment = 0; segment < chain.segments; segment++) {
            double stretch = chain.lengths[segment] - chain.restLength;
            double growth = chain.lengths[segment] - startLengths[segment];
            twice += stiffness * stretch * stretch + viscosity * growth * growth;
        }
        return twice / 2;
    }

    @Override
    public void assemble(Equations equations) {
        for (int segment = 0; segment < chain.segments; segment++) {
            int first = rod.firstBlock() + segment;
            double force = force(segment);
            equations.addGradient(first, chain.tangent(segment, tangent), -force);
            equations.addGradient(first + 1, tangent, force);
            double across = equations.exact() || tensions[segment] > 0 ? tensions[segment] / chain.lengths[segment] : 0;
            hessian.diagonal(across).addOuter(tangent, tangent, stiffness + viscosity - across);
            equations.hessian().addDiagonal(first, hessian);
            equations.hessian().addDiagonal(first + 1, hessian);
            equations.hessian().addPair(first + 1, first, hessian, -1);
        }
    }

    @Override
    public void predict(Equations equations) {
        for (int segment = 0; segment < chain.segments; segment++) {
            int at = BlockMatrix.SIDE * (rod.firstBlock() + segment);
            change.load(equations.change(), at + BlockMatrix.SIDE).add(equations.change(), at, -1);
            tensions[segment] = force(segment)
                    + (stiffness + viscosity) * chain.tangent(segment, tangent).dot(change);
        }
    }

    @Override
    public void endStep(double seconds) {
        // From the tensions, because the lengths still have in them what the last iteration left over.
        for (int segment = 0; segment < chain.segments; segment++) {
            elastic[segment] = (stiffness * tensions[segment] + viscosity * elastic[segment]) / (stiffness + viscosity);
        }
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(elastic);
        tape.transfer(tensions);
    }
}
