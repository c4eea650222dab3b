package dev.pliant.light;

import dev.pliant.math.IntList;
import dev.pliant.math.Vec;
import java.util.Arrays;

/**
 * Linear conditions c + J Δ ≤ 0, or = 0, on the moves Δ of up to three nodes in a row, and the least change to some wanted
 * moves that meets them. The forces λ of the conditions in force solve J W Jᵀ λ = c + J Δ, with W the nodes' mobilities.
 * That system is banded, so the cost is linear in the nodes.
 */
final class Rows {
    private static final int NODES = 3;

    /** A row shares nodes with at most this many before it. */
    private static final int BAND = NODES * (2 + 2 * Planes.MOST);

    /** The choice of the conditions in force is revised at most this often. */
    private static final int REVISIONS = 8;

    private final double[] mobilities;
    private final double tolerance;
    private final IntList inForce = new IntList();
    private int[] firsts = new int[0];
    private int[] lasts = new int[0];
    private boolean[] equalities = new boolean[0];
    private boolean[] active = new boolean[0];
    private double[] values = new double[0];
    private double[] gradients = new double[0];
    private double[] forces = new double[0];
    private double[] factors = new double[0];
    private int[] widths = new int[0];
    private int size;
    private double give;

    /** A condition is met within {@code tolerance}. */
    Rows(double[] mobilities, double tolerance) {
        this.mobilities = mobilities;
        this.tolerance = tolerance;
    }

    void clear() {
        size = 0;
    }

    /** Adds a condition on the nodes from {@code first} to {@code last}; the first must not come before the last row's. */
    void add(int first, int last, double value, boolean equality) {
        if (size == firsts.length) {
            grow(2 * size + mobilities.length);
        }
        firsts[size] = first;
        lasts[size] = last;
        values[size] = value;
        equalities[size] = equality;
        active[size] = equality || value > -tolerance;
        size++;
    }

    /** Sets the gradient of the last condition by one of its nodes, counted from its first. */
    void setGradient(int offset, Vec direction, double factor) {
        int at = 3 * (NODES * (size - 1) + offset);
        gradients[at] = factor * direction.x;
        gradients[at + 1] = factor * direction.y;
        gradients[at + 2] = factor * direction.z;
    }

    private void grow(int capacity) {
        firsts = Arrays.copyOf(firsts, capacity);
        lasts = Arrays.copyOf(lasts, capacity);
        equalities = Arrays.copyOf(equalities, capacity);
        active = Arrays.copyOf(active, capacity);
        values = Arrays.copyOf(values, capacity);
        gradients = Arrays.copyOf(gradients, 3 * NODES * capacity);
        forces = new double[capacity];
        widths = new int[capacity];
        factors = new double[(BAND + 1) * capacity];
    }

    /** How far the conditions are from being met with no move: the root of the sum of squares. */
    double violation() {
        double sum = 0;
        for (int row = 0; row < size; row++) {
            sum += equalities[row] || values[row] > 0 ? values[row] * values[row] : 0;
        }
        return Math.sqrt(sum);
    }

    /** Counts what is broken now as the most that is allowed. */
    void forgive() {
        for (int row = 0; row < size; row++) {
            values[row] = equalities[row] ? 0 : Math.min(0, values[row]);
        }
    }

    /**
     * Writes the moves nearest to the wanted ones that meet the conditions.
     *
     * @param compliance how far a condition gives way to its force, which keeps that finite where they contradict each other
     */
    void solve(double[] wanted, double compliance, double[] moves) {
        give = compliance;
        boolean revised = true;
        for (int round = 0; round <= REVISIONS && revised; round++) {
            inForce.clear();
            for (int row = 0; row < size; row++) {
                if (active[row] && canMove(row)) {
                    inForce.add(row);
                }
            }
            solveForces(wanted);
            System.arraycopy(wanted, 0, moves, 0, moves.length);
            for (int i = 0; i < inForce.size(); i++) {
                push(inForce.get(i), forces[i], moves);
            }
            revised = takeUpBroken(moves);
            // The last rounds only add, so that the choice cannot go round in a circle.
            revised |= round < REVISIONS / 2 && dropPulling();
        }
    }

    private boolean canMove(int row) {
        return mobilities[firsts[row]] + mobilities[(firsts[row] + lasts[row]) / 2] + mobilities[lasts[row]] > 0;
    }

    private boolean takeUpBroken(double[] moves) {
        boolean revised = false;
        for (int row = 0; row < size; row++) {
            if (!active[row] && canMove(row) && valueAfter(row, moves) > tolerance) {
                active[row] = true;
                revised = true;
            }
        }
        return revised;
    }

    private boolean dropPulling() {
        boolean revised = false;
        for (int i = 0; i < inForce.size(); i++) {
            if (!equalities[inForce.get(i)] && forces[i] < -tolerance) {
                active[inForce.get(i)] = false;
                revised = true;
            }
        }
        return revised;
    }

    /** Writes, for each node, the sum of the sizes of the equalities' forces on it. */
    void sumPulls(double[] pulls) {
        Arrays.fill(pulls, 0);
        for (int i = 0; i < inForce.size(); i++) {
            if (equalities[inForce.get(i)]) {
                pulls[firsts[inForce.get(i)]] += Math.abs(forces[i]);
                pulls[firsts[inForce.get(i)] + 1] += Math.abs(forces[i]);
            }
        }
    }

    /** L D Lᵀ. Row i of {@link #factors} has D first, then the entries of L from the diagonal leftward. */
    private void solveForces(double[] wanted) {
        int earliest = 0;
        for (int i = 0; i < inForce.size(); i++) {
            int row = inForce.get(i);
            while (lasts[inForce.get(earliest)] < firsts[row]) {
                earliest++;
            }
            widths[i] = i - earliest;
            factorRow(i, earliest);
            forces[i] = valueAfter(row, wanted);
            for (int back = 1; back <= widths[i]; back++) {
                forces[i] -= factors[(BAND + 1) * i + back] * forces[i - back];
            }
        }
        for (int i = 0; i < inForce.size(); i++) {
            forces[i] /= factors[(BAND + 1) * i];
        }
        for (int i = inForce.size() - 1; i > 0; i--) {
            for (int back = 1; back <= widths[i]; back++) {
                forces[i - back] -= factors[(BAND + 1) * i + back] * forces[i];
            }
        }
    }

    private void factorRow(int i, int earliest) {
        int own = (BAND + 1) * i;
        for (int j = earliest; j <= i; j++) {
            int other = (BAND + 1) * j;
            double entry = product(inForce.get(j), inForce.get(i));
            for (int k = earliest; k < j; k++) {
                entry -= factors[own + i - k] * factors[other + j - k] * factors[(BAND + 1) * k];
            }
            factors[own + i - j] = j < i ? entry / factors[other] : Math.max(entry, 0) + give;
        }
    }

    /** An entry of J W Jᵀ. */
    private double product(int earlier, int later) {
        double sum = 0;
        for (int node = firsts[later]; node <= Math.min(lasts[earlier], lasts[later]); node++) {
            int one = 3 * (NODES * earlier + node - firsts[earlier]);
            int other = 3 * (NODES * later + node - firsts[later]);
            sum += mobilities[node]
                    * (gradients[one] * gradients[other]
                            + gradients[one + 1] * gradients[other + 1]
                            + gradients[one + 2] * gradients[other + 2]);
        }
        return sum;
    }

    private double valueAfter(int row, double[] moves) {
        double value = values[row];
        for (int i = 0; i < 3 * (lasts[row] - firsts[row] + 1); i++) {
            value += gradients[3 * NODES * row + i] * moves[3 * firsts[row] + i];
        }
        return value;
    }

    private void push(int row, double force, double[] moves) {
        for (int node = firsts[row]; node <= lasts[row]; node++) {
            int at = 3 * (NODES * row + node - firsts[row]);
            double share = mobilities[node] * force;
            moves[3 * node] -= share * gradients[at];
            moves[3 * node + 1] -= share * gradients[at + 1];
            moves[3 * node + 2] -= share * gradients[at + 2];
        }
    }
}
