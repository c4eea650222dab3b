package dev.pliant.dynamics;

import dev.pliant.math.BlockMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * Advances a group of bodies by one step of implicit Euler, written as the minimum of the sum of their energy terms and
 * found by Newton's method with a direct solve. Loock and Schömer's conjugate gradients with rebuilds (2001, section 5.3)
 * are an inexact form of the same.
 *
 * <p>There is no line search: with lengths this stiff the energy rises along nearly every good step. An iteration is
 * instead cut short where its linearisation stops being true, where it would pass through something, and where it
 * undoes the one before. A step that does not converge is the caller's to split.
 */
public final class Integrator {
    /** How a step ended. */
    public enum Outcome {
        CONVERGED,
        /** The shape is sound, with nothing passed through, but the forces do not balance. */
        UNCONVERGED,
        /** The shape must be thrown away. */
        BROKEN,
        /** See {@link Obstacles#metStranger}. */
        MET_STRANGER
    }

    /** Iterations stop at a change of this speed, in m/s, times the step. */
    private static final double SPEED_TOLERANCE = 1e-3;

    /** Long steps stop at this change at most, in m: the distance over which friction builds up. */
    private static final double MOVE_TOLERANCE = 2e-5;

    /**
     * A change above this share of those must also be under half the step's whole motion. Otherwise a body at the edge of
     * slipping can tremble by micrometres for ever, each step's one iteration undoing the last one's, and never sleep.
     */
    private static final double CREEPING = 0.02;

    /** Iterations also stop at this share of the step's whole motion; the error left is of second order in it. */
    private static final double RELATIVE_TOLERANCE = 0.02;

    /** The last iteration turns nothing by more than this, in radians, so it leaves a stretch under 0.02%. */
    private static final double TURN_TOLERANCE = 0.02;

    /** The most that one iteration turns anything, in radians: sine and angle differ by 4% there. */
    private static final double MAX_TURN = 0.5;

    /** The most that one iteration moves anything, in m; it keeps a wild solve from sweeping the whole scene. */
    private static final double MAX_MOVE = 0.5;

    /** Iterations that do without the exact Hessian after it has proved indefinite. */
    private static final int CAUTIOUS_ITERATIONS = 3;

    /** Iterations that run undamped: early ones change direction for good reasons. */
    private static final int FREE_ITERATIONS = 3;

    /** An iteration is solved again with other contacts at most this often before it moves anyway. */
    private static final int MAX_REVISIONS = 4;

    /** From this iteration on the tolerances widen by this factor each time, since creeping on costs less than a split. */
    private static final int PATIENT_ITERATIONS = 6;

    private static final double WIDENING = 1.15;

    /** Shares by which the diagonal is raised, in turn, when rounding defeats even the positive Hessian. */
    private static final double[] BOOSTS = {0, 1e-12, 1e-9, 1e-6};

    private final List<Body> bodies;
    private final List<EnergyTerm> terms;
    private final Obstacles obstacles;
    private final Equations equations;
    private final double[] lastChange;
    private int cautious;
    private double relaxation;
    private int iterations;
    private int solves;

    /** Takes the bodies, and the terms that act on them besides their own and their contacts'. */
    public Integrator(List<? extends Body> bodies, List<? extends EnergyTerm> links, Obstacles obstacles) {
        this.bodies = List.copyOf(bodies);
        this.obstacles = obstacles;
        terms = new ArrayList<>(bodies);
        terms.addAll(links);
        terms.add(obstacles);
        equations = new Equations(bodies.stream().mapToInt(Body::blocks).sum());
        lastChange = new double[equations.change().length];
    }

    /** Saves or restores the bodies and all their terms. */
    public void transfer(StateTape tape) {
        for (int i = 0; i < terms.size(); i++) {
            terms.get(i).transfer(tape);
        }
    }

    /** How many linear solves the last step took. */
    public int iterations() {
        return solves;
    }

    /** Takes one step. Unless it converges, the caller restores the state from before it, or accepts the shape. */
    public Outcome advance(double seconds, int maxIterations) {
        int block = 0;
        for (int i = 0; i < bodies.size(); i++) {
            bodies.get(i).placeAt(block);
            block += bodies.get(i).blocks();
        }
        for (int i = 0; i < terms.size(); i++) {
            terms.get(i).beginStep(seconds);
        }
        Outcome outcome = iterate(seconds, maxIterations);
        for (int i = 0; i < terms.size() && outcome != Outcome.BROKEN; i++) {
            terms.get(i).endStep(seconds);
        }
        for (int i = 0; i < bodies.size(); i++) {
            bodies.get(i).placeAt(Body.FIXED);
        }
        return outcome;
    }

    private Outcome iterate(double seconds, int maxIterations) {
        cautious = 0;
        relaxation = 1;
        iterations = 0;
        solves = 0;
        double leniency = 1;
        moveAsFarAsSafe(1);
        while (iterations < maxIterations && !obstacles.metStranger()) {
            if (!solve()) {
                return Outcome.BROKEN;
            }
            double move = largestProposedMove();
            if (!Double.isFinite(move)) {
                return Outcome.BROKEN;
            }
            leniency *= iterations > PATIENT_ITERATIONS ? WIDENING : 1;
            boolean small = largestProposedTurn() < leniency * TURN_TOLERANCE && move < leniency * tolerance(seconds);
            boolean whole = moveAsFarAsSafe(small ? 1 : relax());
            if (small && whole && obstacles.steady() && !obstacles.metStranger()) {
                return Outcome.CONVERGED;
            }
        }
        return obstacles.metStranger() ? Outcome.MET_STRANGER : Outcome.UNCONVERGED;
    }

    private boolean solve() {
        iterations++;
        cautious--;
        int revisions = 0;
        do {
            solves++;
            if (!solveExactly() && !solveCautiously()) {
                return false;
            }
        } while (obstacles.revise(equations) && revisions++ < MAX_REVISIONS);
        for (int i = 0; i < bodies.size(); i++) {
            bodies.get(i).propose(equations);
        }
        for (int i = 0; i < terms.size(); i++) {
            terms.get(i).predict(equations);
        }
        return true;
    }

    private boolean solveExactly() {
        if (cautious > 0) {
            return false;
        }
        equations.assemble(terms, true);
        boolean solved = equations.solve();
        cautious = solved ? 0 : CAUTIOUS_ITERATIONS;
        return solved;
    }

    private boolean solveCautiously() {
        for (double boost : BOOSTS) {
            equations.assemble(terms, false);
            equations.hessian().boostDiagonal(boost);
            if (equations.solve()) {
                return true;
            }
        }
        return false;
    }

    /** The share of this change to take: less, by Aitken's rule, when it points back along the last one. */
    private double relax() {
        double[] change = equations.change();
        double along = 0;
        double last = 0;
        for (int i = 0; i < change.length; i++) {
            boolean shift = i % BlockMatrix.SIDE < 3;
            along += shift ? change[i] * lastChange[i] : 0;
            last += shift ? lastChange[i] * lastChange[i] : 0;
            lastChange[i] = change[i];
        }
        if (iterations > FREE_ITERATIONS && along < -0.5 * last) {
            relaxation = Math.max(0.1, relaxation * last / (last - along));
        } else {
            relaxation = Math.min(1, 1.5 * relaxation);
        }
        return relaxation;
    }

    /** Makes the proposed move, or as much of it as is safe; returns whether that was all of it. */
    private boolean moveAsFarAsSafe(double wanted) {
        double scale = Math.min(wanted, Math.min(MAX_TURN / largestProposedTurn(), MAX_MOVE / largestProposedMove()));
        for (int i = 0; i < bodies.size() && scale < 1; i++) {
            bodies.get(i).scaleProposal(scale);
        }
        double share = obstacles.freeShare();
        for (int i = 0; i < bodies.size(); i++) {
            bodies.get(i).move(share);
        }
        obstacles.update();
        return scale * share >= 1;
    }

    private double tolerance(double seconds) {
        double travel = 0;
        for (int i = 0; i < bodies.size(); i++) {
            travel = Math.max(travel, bodies.get(i).travel());
        }
        double absolute = Math.min(SPEED_TOLERANCE * seconds, MOVE_TOLERANCE);
        double creeping = Math.max(CREEPING * absolute, travel / 2);
        return Math.max(Math.min(absolute, creeping), RELATIVE_TOLERANCE * travel);
    }

    private double largestProposedMove() {
        double largest = 0;
        for (int i = 0; i < bodies.size(); i++) {
            largest = Math.max(largest, bodies.get(i).proposedMove());
        }
        return largest;
    }

    private double largestProposedTurn() {
        double largest = 0;
        for (int i = 0; i < bodies.size(); i++) {
            largest = Math.max(largest, bodies.get(i).proposedTurn());
        }
        return largest;
    }
}
