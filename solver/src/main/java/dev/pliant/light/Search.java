package dev.pliant.light;

import dev.pliant.math.Vec;

/**
 * The searches for a kinematic cable's least energy (Hergenröther and Dähne 2000, section 4). The paper leaves the numerical
 * method open. Here the two-segment search tries the whole circle, and the four-segment search is Newton's method, which
 * also serves for all the pieces at once. No search ever raises the energy.
 */
final class Search {
    /** The pieces that a four-segment search turns. */
    static final int WINDOW = 4;

    /** The places on its circle that the two-segment search tries; the next level finds what lies between. */
    private static final int PLACES = 32;

    /** Two pieces folded flat would not say in which plane they open, so they span at least this share of their length. */
    private static final double LEAST_OPENING = 0.3;

    /** The most that one round turns a piece, in radians. */
    private static final double MAX_TURN = 0.5;

    /** After a round that turns nothing by this much, in radians, the error is about its square. */
    private static final double ARRIVED = 1e-5;

    /** A round that does not lower the energy is halved so many times before the search gives up. */
    private static final int HALVINGS = 8;

    /** The diagonal is raised by at least this share of the softest bend's stiffness, for shapes that can turn freely. */
    private static final double LEAST_RAISE = 1e-5;

    /** On a ridge, the way down is found by so many inverse iterations, and taken with a turn of this many radians. */
    private static final int RIDGE_ROUNDS = 12;

    private static final double RIDGE_TURN = 0.1;

    private final Pieces pieces;
    private final TurnEquations equations;
    private final Closure closure = new Closure();
    private final double[] turns;
    private final double[] before;
    private final Vec span = new Vec();
    private final Vec axis = new Vec();
    private final Vec first = new Vec();
    private final Vec second = new Vec();
    private final Vec vector = new Vec();
    private boolean whole;

    Search(Pieces pieces) {
        this.pieces = pieces;
        equations = new TurnEquations(pieces);
        turns = new double[2 * pieces.lengths.length];
        before = new double[pieces.tangents.length];
    }

    /**
     * Folds a closed span in two, with its middle joint at the best place on the circle that it can reach. Where all are as
     * good, it stays on the side where it was.
     */
    void twoSegments(int index) {
        int from = pieces.first(index);
        int to = pieces.first(index + 1);
        int middle = (from + to) / 2;
        double near = Closure.length(pieces.lengths, from, middle);
        double far = Closure.length(pieces.lengths, middle, to);
        double apart = pieces.statics.spans.get(index).chord(axis).normalize();
        Closure.span(pieces.tangents, pieces.lengths, from, middle, first);
        if (apart < 1e-9 * near) {
            Across.of(vector.load(pieces.tangents, 3 * from), axis);
        }
        if (first.reject(axis).normalize() < 1e-6 * near) {
            Across.of(axis, first);
        }
        second.cross(axis, first);
        apart = Math.max(apart, Math.max(LEAST_OPENING * (near + far), 1.1 * Math.abs(near - far)));
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < PLACES; place++) {
            fold(from, to, apart, place);
            double energy = pieces.energy(from, to);
            if (energy + 1e-9 * Math.abs(energy) < least) {
                least = energy;
                best = place;
            }
        }
        fold(from, to, apart, best);
    }

    private void fold(int from, int to, double apart, int place) {
        int middle = (from + to) / 2;
        double near = Closure.length(pieces.lengths, from, middle);
        double far = Closure.length(pieces.lengths, middle, to);
        double along = (apart + (near * near - far * far) / apart) / 2;
        double radius = Math.sqrt(Math.max(0, near * near - along * along));
        double angle = 2 * Math.PI * place / PLACES;
        span.zero().add(first, radius * StrictMath.cos(angle)).add(second, radius * StrictMath.sin(angle));
        for (int piece = from; piece < to; piece++) {
            vector.set(span).scale(piece < middle ? 1 : -1).add(axis, piece < middle ? along : apart - along);
            vector.normalize();
            vector.store(pieces.tangents, 3 * piece);
        }
    }

    /** Improves the four pieces from this one on, with their ends fixed; returns whether they are at their best. */
    boolean fourSegments(int from) {
        int to = from + WINDOW;
        Closure.span(pieces.tangents, pieces.lengths, from, to, span);
        if (Closure.taut(Closure.length(pieces.lengths, from, to) * (1 - 1e-8), span)) {
            return true;
        }
        whole = false;
        equations.cover(from, to);
        equations.tie(from, to);
        return improve();
    }

    /** Improves all the pieces at once, which must join their anchors; returns whether they are at their best. */
    boolean allSegments() {
        whole = true;
        equations.cover(0, pieces.count);
        for (int i = 0; i < pieces.statics.spans.size(); i++) {
            if (pieces.taut(i)) {
                equations.freeze(pieces.first(i), pieces.first(i + 1));
            } else if (pieces.statics.spans.get(i).closed()) {
                equations.tie(pieces.first(i), pieces.first(i + 1));
            }
        }
        return improve();
    }

    private boolean improve() {
        equations.assemble(turns);
        int count = equations.to - equations.from;
        double raise = LEAST_RAISE * equations.scale / count / count;
        if (raise == 0) {
            return true;
        }
        int raisings = 0;
        while (!equations.factor(raise)) {
            raise = Math.max(4 * raise, equations.imbalance / 16);
            if (++raisings > 30) {
                return true;
            }
        }
        equations.solve(turns);
        System.arraycopy(pieces.tangents, 3 * equations.from, before, 3 * equations.from, 3 * count);
        double largest = largestTurn();
        if (largest >= ARRIVED) {
            return !descend(Math.min(1, MAX_TURN / largest), HALVINGS, 0);
        }
        if (!turn(1)) {
            undo();
        }
        return raisings == 0 || !whole || !leaveRidge();
    }

    /** Balanced, but not at a minimum, as an upright arch is: looks for the way down, and returns whether it took it. */
    private boolean leaveRidge() {
        for (int i = 2 * equations.from; i < 2 * equations.to; i++) {
            // Any start will do that has no symmetry.
            turns[i] = (i * i % 7) - 2.5;
        }
        double largest = 1;
        for (int round = 0; round < RIDGE_ROUNDS && largest > 0; round++) {
            for (int i = 2 * equations.from; i < 2 * equations.to; i++) {
                turns[i] /= largest;
            }
            equations.solve(turns);
            largest = largestTurn();
        }
        return largest > 0 && descend(RIDGE_TURN / largest, 2, 1e-10 * equations.scale);
    }

    private double largestTurn() {
        double largest = 0;
        for (int piece = equations.from; piece < equations.to; piece++) {
            largest = Math.max(largest, equations.turnOf(piece, turns, vector).dot(vector));
        }
        return Math.sqrt(largest);
    }

    /** Takes a share of the turns, or half that and so on; returns whether one lowered the energy by more than {@code gain}. */
    private boolean descend(double share, int tries, double gain) {
        double energy = pieces.energy(equations.from, equations.to);
        for (int halving = 0; halving < tries; halving++) {
            if (turn(share / (1 << halving)) && pieces.energy(equations.from, equations.to) < energy - gain) {
                return true;
            }
        }
        undo();
        return false;
    }

    /** Returns whether the pieces could be joined to their ends again. */
    private boolean turn(double share) {
        for (int piece = equations.from; piece < equations.to; piece++) {
            equations
                    .turnOf(piece, turns, vector)
                    .scale(share)
                    .add(before, 3 * piece, 1)
                    .normalize();
            vector.store(pieces.tangents, 3 * piece);
        }
        return whole
                ? pieces.closeAll()
                : closure.close(pieces.tangents, pieces.lengths, equations.from, equations.to, span);
    }

    private void undo() {
        int at = 3 * equations.from;
        System.arraycopy(before, at, pieces.tangents, at, 3 * equations.to - at);
    }
}
