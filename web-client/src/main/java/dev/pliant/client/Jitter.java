package dev.pliant.client;

import java.util.Arrays;

/** Measures how unevenly snapshots arrive, from the time that each took beyond the one before. Times are real seconds. */
final class Jitter {
    /** So many snapshots are remembered: three seconds of motion. */
    private static final int WINDOW = 150;

    /** All but this share of them should be in time. */
    private static final double TOO_LATE = 0.02;

    /** With fewer than these, one late snapshot would count for too much. */
    private static final int FEWEST = 5;

    /** How long each was on its way, apart from a constant that nobody knows. */
    private final double[] transits = new double[WINDOW];

    private int count;
    private double lastArrival = Double.NaN;
    private double lastTransit;
    private double usualTransit;
    private double spread;

    /** Notes a snapshot that arrived at {@code now}, and that the room took {@code interval} after the last. */
    void add(double interval, double now) {
        lastTransit = Double.isNaN(lastArrival) ? usualTransit : lastTransit + now - lastArrival - interval;
        lastArrival = now;
        transits[count++ % WINDOW] = lastTransit;
        double[] sorted = Arrays.copyOf(transits, Math.min(count, WINDOW));
        Arrays.sort(sorted);
        usualTransit = sorted[sorted.length / 2];
        spread = count < FEWEST ? 0 : sorted[(int) ((1 - TOO_LATE) * sorted.length)] - usualTransit;
    }

    /** Says that the room's clock has stood or jumped, so that the next snapshot is not late for coming after a gap. */
    void interrupt() {
        lastArrival = Double.NaN;
    }

    /** By how much the late snapshots are later than the usual ones. */
    double spread() {
        return spread;
    }
}
