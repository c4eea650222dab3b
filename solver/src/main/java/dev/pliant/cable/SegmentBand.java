package dev.pliant.cable;

import dev.pliant.math.BlockMatrix;
import java.util.Arrays;

/**
 * Turns a Hessian over segments' changes (δe, δθ) into one over a chain's blocks b, a row of blocks at a time. Segment i
 * changes by P bᵢ₊₁ − bᵢ, where P drops the twist. With Dᵢ its own block and Cᵢ its coupling to the next segment,
 *
 * <pre>
 * H(i, i)     = Dᵢ + P Dᵢ₋₁ P − P Cᵢ₋₁ − (P Cᵢ₋₁)ᵀ
 * H(i, i + 1) = Cᵢ − Dᵢ P + P Cᵢ₋₁ P
 * H(i, i + 2) = −Cᵢ P
 * </pre>
 */
final class SegmentBand {
    private static final int SIDE = BlockMatrix.SIDE;
    private static final int AREA = BlockMatrix.AREA;

    /** D of the segment to be added next. */
    final double[] own = new double[AREA];

    /** C of the segment to be added next; zero for the last. */
    final double[] coupling = new double[AREA];

    private final double[] diagonal = new double[AREA];
    private final double[] beside = new double[AREA];
    private final double[] beyond = new double[AREA];

    /** Adds the row of the block at which a segment starts; {@code last} also adds the row of its end. */
    void add(BlockMatrix hessian, int block, boolean last) {
        for (int i = 0; i < AREA; i += SIDE) {
            for (int at = i; at < i + 3; at++) {
                diagonal[at] += own[at];
                beside[at] += coupling[at] - own[at];
                beyond[at] = -coupling[at];
            }
            diagonal[i + 3] += own[i + 3];
            beside[i + 3] = coupling[i + 3];
        }
        hessian.addDiagonal(block, diagonal);
        hessian.addPair(block, block + 1, beside);
        carryToNextRow();
        if (last) {
            hessian.addDiagonal(block + 1, diagonal);
            Arrays.fill(diagonal, 0);
        } else {
            hessian.addPair(block, block + 2, beyond);
        }
    }

    private void carryToNextRow() {
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                int at = SIDE * row + column;
                diagonal[at] = own[at] - coupling[at] - coupling[SIDE * column + row];
                beside[at] = coupling[at];
            }
            diagonal[SIDE * row + 3] = -coupling[SIDE * row + 3];
            diagonal[3 * SIDE + row] = -coupling[SIDE * row + 3];
            beside[3 * SIDE + row] = 0;
        }
        diagonal[AREA - 1] = 0;
    }
}
