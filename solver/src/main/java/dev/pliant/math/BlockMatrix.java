package dev.pliant.math;

import java.util.Arrays;

/**
 * A sparse symmetric matrix of 4 × 4 blocks, and its Cholesky factorisation in place. Blocks are given as 16 values,
 * row by row.
 *
 * <p>Each use is: {@link #couple} every pair of blocks that will be filled, {@link #clear}, add, {@link #factorize},
 * {@link #solve}. The order of elimination is worked out again only when the pairs differ from last time, and depends
 * on nothing else, so equal input gives equal bits.
 */
public final class BlockMatrix {
    /** Rows and columns of a block. */
    public static final int SIDE = 4;

    /** Values in a block. */
    public static final int AREA = SIDE * SIDE;

    private final int blocks;
    private final Elimination order;
    private IntList pairs = new IntList();
    private IntList analysedPairs = new IntList();
    private double[] values = new double[0];

    public BlockMatrix(int blocks) {
        this.blocks = blocks;
        order = new Elimination(blocks);
    }

    /** Says that the block between these two will be filled. */
    public void couple(int first, int second) {
        pairs.add(first);
        pairs.add(second);
    }

    /** Makes room for the pairs coupled since the last call, and sets everything to zero. */
    public void clear() {
        if (values.length == 0 || !pairs.sameAs(analysedPairs)) {
            order.analyse(pairs);
            IntList spare = analysedPairs;
            analysedPairs = pairs;
            pairs = spare;
            if (values.length < AREA * order.row.length) {
                values = new double[AREA * order.row.length];
            }
        }
        pairs.clear();
        Arrays.fill(values, 0, AREA * order.columnStart[blocks], 0);
    }

    /** Adds a symmetric block on the diagonal. */
    public void addDiagonal(int block, double[] addend) {
        addStraight(AREA * order.columnStart[order.place[block]], addend);
    }

    /** Adds a symmetric matrix to the first three rows and columns of a diagonal block. */
    public void addDiagonal(int block, Mat addend) {
        addDiagonal(block, addend, 1);
    }

    /** The same for a multiple of the matrix. */
    public void addDiagonal(int block, Mat addend, double factor) {
        addCorner(AREA * order.columnStart[order.place[block]], SIDE, 1, addend, factor);
    }

    /** Adds a multiple of a matrix to the first three rows and columns, as {@link #addPair(int, int, double[])} does. */
    public void addPair(int row, int column, Mat addend, double factor) {
        int rowPlace = order.place[row];
        int columnPlace = order.place[column];
        if (rowPlace >= columnPlace) {
            addCorner(find(rowPlace, columnPlace), SIDE, 1, addend, factor);
        }
        if (rowPlace <= columnPlace) {
            addCorner(find(columnPlace, rowPlace), 1, SIDE, addend, factor);
        }
    }

    private void addCorner(int at, int down, int across, Mat addend, double factor) {
        addRow(at, across, addend.x, factor);
        addRow(at + down, across, addend.y, factor);
        addRow(at + 2 * down, across, addend.z, factor);
    }

    /** Adds to one entry of the diagonal. */
    public void addDiagonal(int block, int index, double addend) {
        values[AREA * order.columnStart[order.place[block]] + (SIDE + 1) * index] += addend;
    }

    /** Adds a block at (row, column) and its transpose at (column, row); on the diagonal, that is both. */
    public void addPair(int row, int column, double[] addend) {
        int rowPlace = order.place[row];
        int columnPlace = order.place[column];
        if (rowPlace >= columnPlace) {
            addStraight(find(rowPlace, columnPlace), addend);
        }
        if (rowPlace <= columnPlace) {
            int at = find(columnPlace, rowPlace);
            for (int i = 0; i < SIDE; i++, at += SIDE) {
                values[at] += addend[i];
                values[at + 1] += addend[SIDE + i];
                values[at + 2] += addend[2 * SIDE + i];
                values[at + 3] += addend[3 * SIDE + i];
            }
        }
    }

    private void addRow(int at, int across, Vec row, double factor) {
        values[at] += factor * row.x;
        values[at + across] += factor * row.y;
        values[at + 2 * across] += factor * row.z;
    }

    private void addStraight(int at, double[] addend) {
        for (int i = 0; i < AREA; i++) {
            values[at + i] += addend[i];
        }
    }

    private int find(int rowPlace, int columnPlace) {
        for (int entry = order.columnStart[columnPlace]; entry < order.columnStart[columnPlace + 1]; entry++) {
            if (order.row[entry] == rowPlace) {
                return AREA * entry;
            }
        }
        throw new IllegalStateException("a block was filled that had not been coupled");
    }

    /** Multiplies the diagonal by {@code 1 + share}, which outweighs rounding in a nearly singular matrix. */
    public void boostDiagonal(double share) {
        for (int at = 0; at < blocks; at++) {
            for (int i = 0; i < AREA; i += SIDE + 1) {
                values[AREA * order.columnStart[at] + i] *= 1 + share;
            }
        }
    }

    /** Writes the matrix, not yet factorised, times {@code vector}. */
    public void multiply(double[] vector, double[] product) {
        Arrays.fill(product, 0);
        for (int at = 0; at < blocks; at++) {
            int column = SIDE * order.block[at];
            for (int entry = order.columnStart[at]; entry < order.columnStart[at + 1]; entry++) {
                int row = SIDE * order.block[order.row[entry]];
                for (int i = 0; i < AREA; i++) {
                    double value = values[AREA * entry + i];
                    product[row + i / SIDE] += value * vector[column + i % SIDE];
                    product[column + i % SIDE] += row == column ? 0 : value * vector[row + i / SIDE];
                }
            }
        }
    }

    /** Replaces the matrix by its factor. Returns false, with the matrix spoilt, if it is not positive definite. */
    public boolean factorize() {
        int[] row = order.row;
        for (int at = 0; at < blocks; at++) {
            int diagonal = order.columnStart[at];
            int end = order.columnStart[at + 1];
            if (!BlockKernels.factorize(values, AREA * diagonal)) {
                return false;
            }
            for (int entry = diagonal + 1; entry < end; entry++) {
                for (int i = 0; i < AREA; i += SIDE) {
                    BlockKernels.forward(values, AREA * diagonal, values, AREA * entry + i);
                }
            }
            for (int upper = diagonal + 1; upper < end; upper++) {
                int target = order.columnStart[row[upper]];
                for (int lower = upper; lower < end; lower++) {
                    while (row[target] != row[lower]) {
                        target++;
                    }
                    BlockKernels.subtractProduct(values, AREA * lower, AREA * upper, AREA * target);
                }
            }
        }
        return true;
    }

    /** Replaces a right-hand side by the solution, once factorised. */
    public void solve(double[] vector) {
        for (int at = 0; at < blocks; at++) {
            int own = SIDE * order.block[at];
            BlockKernels.forward(values, AREA * order.columnStart[at], vector, own);
            for (int entry = order.columnStart[at] + 1; entry < order.columnStart[at + 1]; entry++) {
                BlockKernels.subtractTimes(values, AREA * entry, vector, own, SIDE * order.block[order.row[entry]]);
            }
        }
        for (int at = blocks - 1; at >= 0; at--) {
            int own = SIDE * order.block[at];
            for (int entry = order.columnStart[at] + 1; entry < order.columnStart[at + 1]; entry++) {
                int other = SIDE * order.block[order.row[entry]];
                BlockKernels.subtractTransposeTimes(values, AREA * entry, vector, other, own);
            }
            BlockKernels.backward(values, AREA * order.columnStart[at], vector, own);
        }
    }
}
