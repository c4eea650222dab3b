package dev.pliant.formats;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers rows of floats in the order that they first appear, so that equal vertices become one. */
final class Welder {
    /** Unknown to a file, which so cannot make all its rows collide. The numbering does not depend on it. */
    private final long seed = ThreadLocalRandom.current().nextLong();

    private final int width;
    private float[] rows;
    private int count;

    /** Open addressing, at most half full: a row's number plus one, or 0 for a free slot. */
    private int[] slots = new int[64];

    Welder(int width) {
        this.width = width;
        rows = new float[width * slots.length / 2];
    }

    /** The row's number. The row is copied, and its negative zeros become positive. */
    int add(float[] row) {
        if (2 * count == slots.length) {
            grow();
        }
        for (int i = 0; i < width; i++) {
            rows[count * width + i] = row[i] + 0f;
        }
        int slot = slotOf(count);
        if (slots[slot] == 0) {
            slots[slot] = ++count;
        }
        return slots[slot] - 1;
    }

    /** The distinct rows, one after the other. */
    float[] rows() {
        return Arrays.copyOf(rows, count * width);
    }

    private int slotOf(int row) {
        int start = row * width;
        long hash = seed;
        for (int i = 0; i < width; i++) {
            hash = (hash ^ Float.floatToRawIntBits(rows[start + i])) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        int mask = slots.length - 1;
        int slot = (int) hash & mask;
        while (slots[slot] != 0
                && !Arrays.equals(rows, start, start + width, rows, (slots[slot] - 1) * width, slots[slot] * width)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        rows = Arrays.copyOf(rows, 2 * rows.length);
        slots = new int[2 * slots.length];
        for (int row = 0; row < count; row++) {
            slots[slotOf(row)] = row + 1;
        }
    }
}
