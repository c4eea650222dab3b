package dev.pliant.light;

/** A small symmetric system, factored as L D Lᵀ, which also tells how many of its eigenvalues are negative. */
final class DenseSystem {
    private double[] entries = new double[0];
    private int size;

    /** Makes room for so many unknowns; every entry on or below the diagonal must then be set. */
    void resize(int newSize) {
        size = newSize;
        if (entries.length < size * size) {
            entries = new double[size * size];
        }
    }

    void set(int row, int column, double value) {
        entries[size * row + column] = value;
    }

    /** Returns the number of negative eigenvalues, or -1 if a pivot vanishes. */
    int factor() {
        int negative = 0;
        for (int pivot = 0; pivot < size; pivot++) {
            double diagonal = entries[size * pivot + pivot];
            if (!(Math.abs(diagonal) > 0)) {
                return -1;
            }
            negative += diagonal < 0 ? 1 : 0;
            for (int row = size - 1; row > pivot; row--) {
                double share = entries[size * row + pivot] / diagonal;
                for (int column = pivot + 1; column <= row; column++) {
                    entries[size * row + column] -= share * entries[size * column + pivot];
                }
                entries[size * row + pivot] = share;
            }
        }
        return negative;
    }

    /** Replaces a right-hand side by the solution. */
    void solve(double[] values) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < row; column++) {
                values[row] -= entries[size * row + column] * values[column];
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            values[row] /= entries[size * row + row];
            for (int later = row + 1; later < size; later++) {
                values[row] -= entries[size * later + row] * values[later];
            }
        }
    }
}
