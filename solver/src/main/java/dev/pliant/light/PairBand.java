package dev.pliant.light;

/** A symmetric tridiagonal system of 2 × 2 blocks, which need not be positive definite. */
final class PairBand {
    /** For each row of blocks: the diagonal's uu, uv and vv. */
    final double[] diagonal;

    /** For each row of blocks, the block to its left, row by row. */
    final double[] lower;

    private final double[] inverses;

    PairBand(int blocks) {
        diagonal = new double[3 * blocks];
        inverses = new double[3 * blocks];
        lower = new double[4 * blocks];
    }

    /** Factors these rows with their diagonal raised; returns how many eigenvalues are negative, or -1 if one is zero. */
    int factor(int from, int to, double raise) {
        int negative = 0;
        for (int row = from; row < to; row++) {
            double uu = diagonal[3 * row] + raise;
            double uv = diagonal[3 * row + 1];
            double vv = diagonal[3 * row + 2] + raise;
            if (row > from) {
                int at = 4 * row;
                double firstU = firstOfInverse(row - 1, lower[at], lower[at + 1]);
                double firstV = secondOfInverse(row - 1, lower[at], lower[at + 1]);
                uu -= lower[at] * firstU + lower[at + 1] * firstV;
                uv -= lower[at + 2] * firstU + lower[at + 3] * firstV;
                vv -= lower[at + 2] * firstOfInverse(row - 1, lower[at + 2], lower[at + 3])
                        + lower[at + 3] * secondOfInverse(row - 1, lower[at + 2], lower[at + 3]);
            }
            double determinant = uu * vv - uv * uv;
            if (!(Math.abs(determinant) > 0)) {
                return -1;
            }
            negative += determinant < 0 ? 1 : uu < 0 ? 2 : 0;
            inverses[3 * row] = vv / determinant;
            inverses[3 * row + 1] = -uv / determinant;
            inverses[3 * row + 2] = uu / determinant;
        }
        return negative;
    }

    private double firstOfInverse(int row, double u, double v) {
        return inverses[3 * row] * u + inverses[3 * row + 1] * v;
    }

    private double secondOfInverse(int row, double u, double v) {
        return inverses[3 * row + 1] * u + inverses[3 * row + 2] * v;
    }

    /** Replaces a right-hand side, two values a row, by the solution. */
    void solve(int from, int to, double[] values) {
        for (int row = from + 1; row < to; row++) {
            double u = firstOfInverse(row - 1, values[2 * row - 2], values[2 * row - 1]);
            double v = secondOfInverse(row - 1, values[2 * row - 2], values[2 * row - 1]);
            values[2 * row] -= lower[4 * row] * u + lower[4 * row + 1] * v;
            values[2 * row + 1] -= lower[4 * row + 2] * u + lower[4 * row + 3] * v;
        }
        for (int row = to - 1; row >= from; row--) {
            double u = values[2 * row];
            double v = values[2 * row + 1];
            if (row + 1 < to) {
                int at = 4 * row + 4;
                u -= lower[at] * values[2 * row + 2] + lower[at + 2] * values[2 * row + 3];
                v -= lower[at + 1] * values[2 * row + 2] + lower[at + 3] * values[2 * row + 3];
            }
            values[2 * row] = firstOfInverse(row, u, v);
            values[2 * row + 1] = secondOfInverse(row, u, v);
        }
    }
}
