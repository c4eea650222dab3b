package dev.pliant.light;

import dev.pliant.math.IntList;
import dev.pliant.math.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Newton's equations for the turns of a run of pieces, two unknowns across each, so that lengths are exact by construction.
 * Some stretches of the run are tied: the vector that they span must not change.
 */
final class TurnEquations {
    private final Pieces pieces;
    private final PairBand band;
    private final DenseSystem ties = new DenseSystem();
    private final double[] across;
    private final double[] gradients;
    private final boolean[] frozen;

    /** The first piece and the end of each tied stretch. */
    private final IntList tied = new IntList();

    /** For each of the ties' forces, the turns that a unit of it gives. */
    private final List<double[]> responses = new ArrayList<>();

    private double[] tieForces = new double[0];
    private final Closure closure = new Closure();
    private final SpiralSpring spring = new SpiralSpring();
    private final Vec tangent = new Vec();
    private final Vec other = new Vec();
    private final Vec u = new Vec();
    private final Vec v = new Vec();
    private final Vec sum = new Vec();
    private final Vec vector = new Vec();

    int from;
    int to;

    /** The largest stiffness of any piece, and the largest torque out of balance, in N m. */
    double scale;

    double imbalance;

    TurnEquations(Pieces pieces) {
        this.pieces = pieces;
        int most = pieces.lengths.length;
        band = new PairBand(most);
        across = new double[6 * most];
        gradients = new double[3 * most];
        frozen = new boolean[most];
    }

    /** Starts on a run in which every piece is free. */
    void cover(int first, int end) {
        from = first;
        to = end;
        tied.clear();
        Arrays.fill(frozen, from, to, false);
    }

    void tie(int first, int end) {
        tied.add(first);
        tied.add(end);
    }

    void freeze(int first, int end) {
        Arrays.fill(frozen, first, end, true);
    }

    /** Works the equations out at the present shape, and writes the right-hand side. */
    void assemble(double[] rightSide) {
        scale = 0;
        imbalance = 0;
        for (int piece = from; piece < to; piece++) {
            Across.of(tangent.load(pieces.tangents, 3 * piece), u).store(across, 6 * piece);
            v.cross(tangent, u).store(across, 6 * piece + 3);
            Arrays.fill(band.diagonal, 3 * piece, 3 * piece + 3, 0);
            Arrays.fill(band.lower, 4 * piece, 4 * piece + 4, 0);
            pieces.forceGradient(piece, sum);
            addSpring(piece, -1);
            addSpring(piece, 1);
            sum.store(gradients, 3 * piece);
        }
        for (int i = 0; i < tied.size(); i += 2) {
            balance(tied.get(i), tied.get(i + 1));
        }
        for (int piece = from; piece < to; piece++) {
            sum.load(gradients, 3 * piece);
            double tension = -sum.dot(tangent.load(pieces.tangents, 3 * piece));
            band.diagonal[3 * piece] = frozen[piece] ? 1 : band.diagonal[3 * piece] + tension;
            band.diagonal[3 * piece + 2] = frozen[piece] ? 1 : band.diagonal[3 * piece + 2] + tension;
            rightSide[2 * piece] = frozen[piece] ? 0 : -sum.dot(u.load(across, 6 * piece));
            rightSide[2 * piece + 1] = frozen[piece] ? 0 : -sum.dot(v.load(across, 6 * piece + 3));
            scale = frozen[piece] ? scale : Math.max(scale, sum.length());
            imbalance = Math.max(imbalance, Math.abs(rightSide[2 * piece]) + Math.abs(rightSide[2 * piece + 1]));
        }
    }

    private void addSpring(int piece, int side) {
        double stiffness = pieces.stiffness(pieces.neighbour(piece, side, other));
        if (stiffness == 0 || frozen[piece]) {
            return;
        }
        spring.between(tangent, other);
        double alpha = stiffness * spring.alpha;
        double beta = stiffness * spring.beta;
        sum.add(other, -alpha);
        scale = Math.max(scale, stiffness);
        double alongU = other.dot(u);
        double alongV = other.dot(v);
        band.diagonal[3 * piece] += beta * alongU * alongU;
        band.diagonal[3 * piece + 1] += beta * alongU * alongV;
        band.diagonal[3 * piece + 2] += beta * alongV * alongV;
        if (side < 0 && piece > from && pieces.sprung(piece) && !frozen[piece - 1]) {
            for (int column = 0; column < 2; column++) {
                double along = vector.load(across, 6 * piece - 6 + 3 * column).dot(tangent);
                band.lower[4 * piece + column] = beta * alongU * along - alpha * u.dot(vector);
                band.lower[4 * piece + 2 + column] = beta * alongV * along - alpha * v.dot(vector);
            }
        }
    }

    /** Adds to a tied stretch the force that balances it best, which the Hessian needs for its tension. */
    private void balance(int first, int end) {
        sum.zero();
        for (int piece = first; piece < end; piece++) {
            sum.add(vector.load(gradients, 3 * piece).reject(tangent.load(pieces.tangents, 3 * piece)));
        }
        closure.divide(sum, pieces.tangents, pieces.lengths, first, end);
        for (int piece = first; piece < end; piece++) {
            vector.load(gradients, 3 * piece).add(sum, -pieces.lengths[piece]).store(gradients, 3 * piece);
        }
    }

    /** Factors with the diagonal raised; returns whether the energy then curves upward in every way that the ties allow. */
    boolean factor(double raise) {
        int negative = band.factor(from, to, raise);
        int forces = 3 * tied.size() / 2;
        if (negative < 0 || negative > forces) {
            return false;
        }
        while (responses.size() < forces) {
            responses.add(new double[2 * frozen.length]);
            tieForces = new double[responses.size()];
        }
        ties.resize(forces);
        for (int force = 0; force < forces; force++) {
            double[] response = responses.get(force);
            Arrays.fill(response, 2 * from, 2 * to, 0);
            for (int piece = tied.get(force / 3 * 2); piece < tied.get(force / 3 * 2 + 1); piece++) {
                response[2 * piece] = pieces.lengths[piece] * across[6 * piece + force % 3];
                response[2 * piece + 1] = pieces.lengths[piece] * across[6 * piece + 3 + force % 3];
            }
            band.solve(from, to, response);
            measureTies(response);
            for (int column = 0; column <= force; column++) {
                ties.set(force, column, tieForces[column]);
            }
        }
        return ties.factor() == negative;
    }

    /** Writes to {@link #tieForces} how far some turns would move the tied stretches' ends. */
    private void measureTies(double[] turns) {
        for (int i = 0; i < tied.size(); i += 2) {
            sum.zero();
            for (int piece = tied.get(i); piece < tied.get(i + 1); piece++) {
                sum.add(turnOf(piece, turns, vector), pieces.lengths[piece]);
            }
            sum.store(tieForces, 3 * i / 2);
        }
    }

    /** Replaces a right-hand side by the turns that it gives. */
    void solve(double[] values) {
        for (int piece = from; piece < to; piece++) {
            if (frozen[piece]) {
                Arrays.fill(values, 2 * piece, 2 * piece + 2, 0);
            }
        }
        band.solve(from, to, values);
        measureTies(values);
        ties.solve(tieForces);
        for (int force = 0; force < 3 * tied.size() / 2; force++) {
            double[] response = responses.get(force);
            for (int i = 2 * from; i < 2 * to; i++) {
                values[i] -= tieForces[force] * response[i];
            }
        }
    }

    /** Writes how a piece's direction changes under some turns. */
    Vec turnOf(int piece, double[] turns, Vec out) {
        return out.zero().add(across, 6 * piece, turns[2 * piece]).add(across, 6 * piece + 3, turns[2 * piece + 1]);
    }
}
