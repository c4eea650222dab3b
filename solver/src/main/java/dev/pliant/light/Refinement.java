package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import java.util.Arrays;

/**
 * A kinematic cable's least-energy shape at the level reached so far. Each doubling puts a joint in the middle of every
 * piece, and runs four-segment searches in the paper's order: first across the old joints that are about to be ends, then
 * between them. Those searches are local, so a search over all the pieces finishes the level.
 */
final class Refinement {
    /** The level while the cable is moved: eight pieces a span. The paper finds four the least that will do. */
    static final int COARSE = 3;

    /** The rounds of a four-segment search: the paper's ten where it is a whole span, fewer where it starts near its end. */
    private static final int FIRST_ROUNDS = 10;

    private static final int LATER_ROUNDS = 1;

    /** A level that has not arrived after so many rounds over all its pieces is taken as it is. */
    private static final int MOST_ROUNDS = 80;

    final Pieces pieces;
    private final Search search;
    private final double[] segmentTangents;

    /** Rounds left at this level; 0 once it has arrived. */
    private int rounds;

    Refinement(Statics statics) {
        pieces = new Pieces(statics);
        search = new Search(pieces);
        segmentTangents = new double[3 * statics.segments];
    }

    /** Whether nothing is left to do at this level. */
    boolean arrived() {
        return rounds == 0;
    }

    /** Goes on, at a level, from a shape given by its segments' directions. */
    void resume(int level, double[] tangents) {
        pieces.divide(level, tangents);
        join();
    }

    /** Goes back to the coarse level, for anchors that have moved. */
    void coarsen() {
        pieces.spread(segmentTangents);
        resume(COARSE, segmentTangents);
    }

    /** Starts afresh from two pieces a span; the given shape only decides between equals. */
    void restart(double[] tangents) {
        pieces.divide(1, tangents);
        for (int span = 0; span < pieces.statics.spans.size(); span++) {
            if (pieces.statics.spans.get(span).closed() && !pieces.taut(span)) {
                search.twoSegments(span);
            }
        }
        rounds = 0;
    }

    private void join() {
        for (int span = 0; span < pieces.statics.spans.size(); span++) {
            if (!pieces.close(span)) {
                search.twoSegments(span);
                pieces.close(span);
            }
        }
        rounds = MOST_ROUNDS;
    }

    void subdivide() {
        pieces.spread(segmentTangents);
        pieces.divide(pieces.level + 1, segmentTangents);
        for (int span = 0; span < pieces.statics.spans.size(); span++) {
            searchWindows(pieces.first(span) + Search.WINDOW / 2, pieces.first(span + 1));
            searchWindows(pieces.first(span), pieces.first(span + 1));
        }
        join();
    }

    private void searchWindows(int first, int end) {
        for (int from = first; from + Search.WINDOW <= end; from += Search.WINDOW) {
            int left = pieces.level == 2 ? FIRST_ROUNDS : LATER_ROUNDS;
            while (left > 0) {
                left = search.fourSegments(from) ? 0 : left - 1;
            }
        }
    }

    /** Searches until the level has arrived, or so many pieces have been turned; at least one round. */
    void improve(int budget) {
        for (int spent = 0; rounds > 0 && spent < budget; spent += Math.max(1, pieces.count)) {
            rounds = search.allSegments() ? 0 : rounds - 1;
        }
    }

    void transfer(StateTape tape) {
        int level = tape.transfer(pieces.level);
        if (tape.restoring()) {
            pieces.divide(level, segmentTangents);
        }
        // What lies past the last piece is left over from other levels.
        Arrays.fill(pieces.tangents, 3 * pieces.count, pieces.tangents.length, 0);
        tape.transfer(pieces.tangents);
        rounds = tape.transfer(rounds);
    }
}
