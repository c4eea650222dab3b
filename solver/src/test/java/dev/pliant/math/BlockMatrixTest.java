package dev.pliant.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class BlockMatrixTest {
    private static final int BLOCKS = 30;

    private final BlockMatrix matrix = new BlockMatrix(BLOCKS);

    /** Fills the matrix as a chain with some more couplings, and returns the same as a dense one. */
    private DMatrixRMaj fill(Random random, int extraCouplings, double diagonal) {
        List<int[]> pairs = new ArrayList<>();
        IntStream.range(1, BLOCKS).forEach(block -> pairs.add(new int[] {block, block - 1}));
        IntStream.range(0, extraCouplings)
                .forEach(i -> pairs.add(random.ints(2, 0, BLOCKS).toArray()));
        pairs.forEach(pair -> matrix.couple(pair[0], pair[1]));
        matrix.clear();
        DMatrixRMaj dense = new DMatrixRMaj(4 * BLOCKS, 4 * BLOCKS);
        for (int[] pair : pairs) {
            double[] block = random.doubles(BlockMatrix.AREA, -1, 1).toArray();
            matrix.addPair(pair[0], pair[1], block);
            for (int i = 0; i < block.length; i++) {
                dense.add(4 * pair[0] + i / 4, 4 * pair[1] + i % 4, block[i]);
                dense.add(4 * pair[1] + i % 4, 4 * pair[0] + i / 4, block[i]);
            }
        }
        for (int i = 0; i < 4 * BLOCKS; i++) {
            matrix.addDiagonal(i / 4, i % 4, diagonal);
            dense.add(i, i, diagonal);
        }
        return dense;
    }

    @Test
    void solvesAsADenseSolverDoesWhileThePatternChanges() {
        Random random = new Random(1);
        for (int extraCouplings : new int[] {0, 0, 5, 60, 300, 2}) {
            DMatrixRMaj dense = fill(random, extraCouplings, 40);
            double[] vector = random.doubles(4 * BLOCKS).toArray();
            DMatrixRMaj expected = new DMatrixRMaj(vector.length, 1);
            CommonOps_DDRM.solve(dense, new DMatrixRMaj(vector), expected);
            assertThat(matrix.factorize()).isTrue();
            matrix.solve(vector);
            assertThat(vector).containsExactly(expected.data, within(1e-13));
        }
    }

    @Test
    void refusesAnIndefiniteMatrix() {
        fill(new Random(2), 10, 1);
        assertThat(matrix.factorize()).isFalse();
    }

    @Test
    void treeIsFactorisedWithoutFill() {
        IntList pairs = new IntList();
        for (int block = 1; block < 1000; block++) {
            pairs.add(block);
            pairs.add((block - 1) / 3);
        }
        Elimination order = new Elimination(1000);
        order.analyse(pairs);
        assertThat(order.columnStart[1000]).isEqualTo(1000 + 999);
    }
}
