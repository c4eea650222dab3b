package dev.pliant.math;

/**
 * Unrolled arithmetic on 4 × 4 blocks, each named by its offset in an array. A factorised diagonal block holds its lower
 * triangle L, with the reciprocals on the diagonal.
 */
final class BlockKernels {
    private BlockKernels() {}

    /** Replaces a symmetric block by its factor; false if it is not positive definite. */
    static boolean factorize(double[] m, int at) {
        double pivot0 = m[at];
        double inverse0 = 1 / Math.sqrt(pivot0);
        double l10 = m[at + 4] * inverse0;
        double l20 = m[at + 8] * inverse0;
        double l30 = m[at + 12] * inverse0;
        double pivot1 = m[at + 5] - l10 * l10;
        double inverse1 = 1 / Math.sqrt(pivot1);
        double l21 = (m[at + 9] - l20 * l10) * inverse1;
        double l31 = (m[at + 13] - l30 * l10) * inverse1;
        double pivot2 = m[at + 10] - l20 * l20 - l21 * l21;
        double inverse2 = 1 / Math.sqrt(pivot2);
        double l32 = (m[at + 14] - l30 * l20 - l31 * l21) * inverse2;
        double pivot3 = m[at + 15] - l30 * l30 - l31 * l31 - l32 * l32;
        m[at] = inverse0;
        m[at + 4] = l10;
        m[at + 5] = inverse1;
        m[at + 8] = l20;
        m[at + 9] = l21;
        m[at + 10] = inverse2;
        m[at + 12] = l30;
        m[at + 13] = l31;
        m[at + 14] = l32;
        m[at + 15] = 1 / Math.sqrt(pivot3);
        return pivot0 > 0 && pivot1 > 0 && pivot2 > 0 && pivot3 > 0;
    }

    /** v ← L⁻¹ v. */
    static void forward(double[] m, int at, double[] v, int own) {
        double v0 = v[own] * m[at];
        double v1 = (v[own + 1] - m[at + 4] * v0) * m[at + 5];
        double v2 = (v[own + 2] - m[at + 8] * v0 - m[at + 9] * v1) * m[at + 10];
        double v3 = (v[own + 3] - m[at + 12] * v0 - m[at + 13] * v1 - m[at + 14] * v2) * m[at + 15];
        v[own] = v0;
        v[own + 1] = v1;
        v[own + 2] = v2;
        v[own + 3] = v3;
    }

    /** v ← L⁻ᵀ v. */
    static void backward(double[] m, int at, double[] v, int own) {
        double v3 = v[own + 3] * m[at + 15];
        double v2 = (v[own + 2] - m[at + 14] * v3) * m[at + 10];
        double v1 = (v[own + 1] - m[at + 13] * v3 - m[at + 9] * v2) * m[at + 5];
        v[own] = (v[own] - m[at + 12] * v3 - m[at + 8] * v2 - m[at + 4] * v1) * m[at];
        v[own + 1] = v1;
        v[own + 2] = v2;
        v[own + 3] = v3;
    }

    /** C ← C − A Bᵀ. */
    static void subtractProduct(double[] m, int a, int b, int c) {
        subtractTimes(m, b, m, a, c);
        subtractTimes(m, b, m, a + 4, c + 4);
        subtractTimes(m, b, m, a + 8, c + 8);
        subtractTimes(m, b, m, a + 12, c + 12);
    }

    /** v[to] ← v[to] − M v[from]. */
    static void subtractTimes(double[] m, int at, double[] v, int from, int to) {
        double v0 = v[from];
        double v1 = v[from + 1];
        double v2 = v[from + 2];
        double v3 = v[from + 3];
        v[to] -= m[at] * v0 + m[at + 1] * v1 + m[at + 2] * v2 + m[at + 3] * v3;
        v[to + 1] -= m[at + 4] * v0 + m[at + 5] * v1 + m[at + 6] * v2 + m[at + 7] * v3;
        v[to + 2] -= m[at + 8] * v0 + m[at + 9] * v1 + m[at + 10] * v2 + m[at + 11] * v3;
        v[to + 3] -= m[at + 12] * v0 + m[at + 13] * v1 + m[at + 14] * v2 + m[at + 15] * v3;
    }

    /** v[to] ← v[to] − Mᵀ v[from]. */
    static void subtractTransposeTimes(double[] m, int at, double[] v, int from, int to) {
        double v0 = v[from];
        double v1 = v[from + 1];
        double v2 = v[from + 2];
        double v3 = v[from + 3];
        v[to] -= m[at] * v0 + m[at + 4] * v1 + m[at + 8] * v2 + m[at + 12] * v3;
        v[to + 1] -= m[at + 1] * v0 + m[at + 5] * v1 + m[at + 9] * v2 + m[at + 13] * v3;
        v[to + 2] -= m[at + 2] * v0 + m[at + 6] * v1 + m[at + 10] * v2 + m[at + 14] * v3;
        v[to + 3] -= m[at + 3] * v0 + m[at + 7] * v1 + m[at + 11] * v2 + m[at + 15] * v3;
    }
}
