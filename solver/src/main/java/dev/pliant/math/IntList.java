package dev.pliant.math;

import java.util.Arrays;

/** A list of ints that keeps its memory when cleared. */
public final class IntList {
    private int[] values = new int[8];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** Removes the entry at {@code index} by moving the last one into its place. */
    public void swapOut(int index) {
        values[index] = values[--size];
    }

    public int pop() {
        return values[--size];
    }

    public void clear() {
        size = 0;
    }

    public boolean sameAs(IntList other) {
        return Arrays.equals(values, 0, size, other.values, 0, other.size);
    }
}
