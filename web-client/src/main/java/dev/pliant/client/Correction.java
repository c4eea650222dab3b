package dev.pliant.client;

import dev.pliant.math.Vec3;

/**
 * By how much the picture differs from the best present guess, as vectors that die away like critically damped springs.
 * When the guess jumps, the jump is added here, so that neither the picture's places nor its speeds do.
 */
final class Correction {
    /** In 1/s: a correction is half made in 55 ms, and a thousandth of it is left after 0.3 s. */
    private static final double RATE = 30;

    /** Less than this is over, in m or radians: a step of the protocol's grid. */
    private static final double OVER = 1e-5;

    private final double[] offsets;
    private final double[] speeds;
    private boolean over = true;

    Correction(int vectors) {
        offsets = new double[3 * vectors];
        speeds = new double[3 * vectors];
    }

    Vec3 get(int index) {
        return over ? Vec3.ZERO : Vec3.at(offsets, 3 * index);
    }

    void add(int index, Vec3 jump) {
        Vec3.at(offsets, 3 * index).plus(jump).store(offsets, 3 * index);
        over = false;
    }

    void decay(double seconds) {
        double kept = Math.exp(-RATE * seconds);
        over = true;
        for (int i = 0; i < offsets.length; i++) {
            double drift = (speeds[i] + RATE * offsets[i]) * seconds;
            offsets[i] = (offsets[i] + drift) * kept;
            speeds[i] = (speeds[i] - RATE * drift) * kept;
            over &= Math.abs(offsets[i]) + Math.abs(speeds[i]) / RATE < OVER;
        }
    }

    boolean over() {
        return over;
    }
}
