package dev.pliant.math;

import java.util.Arrays;

/**
 * The order in which to eliminate the blocks of a sparse symmetric matrix, and which blocks its factor has. The block
 * with the fewest neighbours goes next (minimum degree), so a chain or a tree is factorised with no fill, in linear
 * time, and each loop or contact adds a little.
 */
final class Elimination {
    private static final int NONE = -1;

    /** For each block, its place in the order. */
    final int[] place;

    /** For each place, its block. */
    final int[] block;

    /** The entries of the factor's column at a place run from here to the next; the first is the diagonal. */
    final int[] columnStart;

    /** For each entry, the place of its row; ascending within a column. */
    int[] row = new int[0];

    private final IntList[] neighbours;
    private final int[] firstOfDegree;
    private final int[] next;
    private final int[] previous;
    private final long[] seen;
    private long stamp;

    Elimination(int blocks) {
        place = new int[blocks];
        block = new int[blocks];
        columnStart = new int[blocks + 1];
        neighbours = new IntList[blocks];
        Arrays.setAll(neighbours, i -> new IntList());
        firstOfDegree = new int[blocks];
        next = new int[blocks];
        previous = new int[blocks];
        seen = new long[blocks];
    }

    /** Works out the order for a matrix whose off-diagonal blocks are these pairs, which may repeat. */
    void analyse(IntList pairs) {
        connect(pairs);
        Arrays.fill(firstOfDegree, NONE);
        for (int i = block.length - 1; i >= 0; i--) {
            enqueue(i);
        }
        int degree = 0;
        for (int at = 0; at < block.length; at++) {
            while (firstOfDegree[degree] == NONE) {
                degree++;
            }
            block[at] = firstOfDegree[degree];
            place[block[at]] = at;
            columnStart[at + 1] = columnStart[at] + 1 + degree;
            eliminate(block[at]);
            degree = Math.max(0, degree - 1);
        }
        listRows();
    }

    private void connect(IntList pairs) {
        for (IntList list : neighbours) {
            list.clear();
        }
        for (int i = 0; i < pairs.size(); i++) {
            neighbours[pairs.get(i)].add(pairs.get(i ^ 1));
        }
        for (int i = 0; i < neighbours.length; i++) {
            markNeighbours(i, NONE);
        }
    }

    /** Stamps a block and its neighbours as seen, and drops from them repeats and {@code gone}. */
    private void markNeighbours(int of, int gone) {
        IntList list = neighbours[of];
        seen[of] = ++stamp;
        for (int i = list.size() - 1; i >= 0; i--) {
            int other = list.get(i);
            if (other == gone || seen[other] == stamp) {
                list.swapOut(i);
            }
            seen[other] = stamp;
        }
    }

    private void eliminate(int gone) {
        dequeue(gone);
        IntList clique = neighbours[gone];
        for (int i = 0; i < clique.size(); i++) {
            int member = clique.get(i);
            dequeue(member);
            markNeighbours(member, gone);
            for (int j = 0; j < clique.size(); j++) {
                if (seen[clique.get(j)] != stamp) {
                    neighbours[member].add(clique.get(j));
                }
            }
            enqueue(member);
        }
    }

    private void enqueue(int member) {
        int degree = neighbours[member].size();
        next[member] = firstOfDegree[degree];
        previous[member] = NONE;
        if (next[member] != NONE) {
            previous[next[member]] = member;
        }
        firstOfDegree[degree] = member;
    }

    private void dequeue(int member) {
        if (previous[member] == NONE) {
            firstOfDegree[neighbours[member].size()] = next[member];
        } else {
            next[previous[member]] = next[member];
        }
        if (next[member] != NONE) {
            previous[next[member]] = previous[member];
        }
    }

    private void listRows() {
        int entries = columnStart[block.length];
        if (row.length < entries) {
            row = new int[entries + entries / 4];
        }
        for (int at = 0; at < block.length; at++) {
            IntList below = neighbours[block[at]];
            int start = columnStart[at];
            row[start] = at;
            for (int i = 0; i < below.size(); i++) {
                row[start + 1 + i] = place[below.get(i)];
            }
            Arrays.sort(row, start + 1, columnStart[at + 1]);
        }
    }
}
