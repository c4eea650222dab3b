package dev.pliant.dynamics;

import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Vec;
import java.util.Arrays;
import java.util.List;

/** Newton's equations H · change = −gradient for a group of bodies, four unknowns to a block. */
public final class Equations {
    private final BlockMatrix hessian;
    private final double[] gradient;
    private final double[] change;
    private boolean exact;

    public Equations(int blocks) {
        hessian = new BlockMatrix(blocks);
        gradient = new double[BlockMatrix.SIDE * blocks];
        change = new double[gradient.length];
    }

    /** Sums the terms' derivatives at the present shape. */
    public void assemble(List<? extends EnergyTerm> terms, boolean exactHessian) {
        exact = exactHessian;
        for (int i = 0; i < terms.size(); i++) {
            terms.get(i).couple(this);
        }
        hessian.clear();
        Arrays.fill(gradient, 0);
        for (int i = 0; i < terms.size(); i++) {
            terms.get(i).assemble(this);
        }
    }

    /** Solves for the change; false if the Hessian is not positive definite. */
    boolean solve() {
        if (!hessian.factorize()) {
            return false;
        }
        for (int i = 0; i < change.length; i++) {
            change[i] = -gradient[i];
        }
        hessian.solve(change);
        return true;
    }

    /** Whether terms should add the parts of their Hessian that can be negative. */
    public boolean exact() {
        return exact;
    }

    public BlockMatrix hessian() {
        return hessian;
    }

    public double[] gradient() {
        return gradient;
    }

    public double[] change() {
        return change;
    }

    /** Adds to the first three entries of a block of the gradient. */
    public void addGradient(int block, Vec addend, double factor) {
        int at = BlockMatrix.SIDE * block;
        gradient[at] += factor * addend.x;
        gradient[at + 1] += factor * addend.y;
        gradient[at + 2] += factor * addend.z;
    }

    /** Couples two pairs of consecutive blocks, each named by its first, unless either is {@link Body#FIXED}. */
    public void couplePairs(int first, int second) {
        if (first != Body.FIXED && second != Body.FIXED) {
            for (int i = 0; i < 4; i++) {
                hessian.couple(first + i / 2, second + i % 2);
            }
        }
    }
}
