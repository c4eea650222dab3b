package dev.pliant.protocol;

/** Turns measured values into the integers that travel, and back. */
final class Scales {
    /** Grid lines in a metre: 0.01 mm apart, so that even a 0.4 mm thread is drawn smooth. */
    private static final double GRID_PER_METRE = 1e5;

    /** Levels for each factor of e: neighbours differ by 2%, less than the eye tells apart in a colour map. */
    private static final double LEVELS_PER_E = 50;

    /** Below this, in N or 1/m, levels are evenly spaced, so that zero and both signs have a level. */
    private static final double LINEAR_BELOW = 1e-2;

    /** The highest level, which stands for about 1e15: beyond any real force or curvature, and still finite. */
    private static final long TOP_LEVEL = 2000;

    private Scales() {}

    static long toGrid(double metres) {
        return Math.round(metres * GRID_PER_METRE);
    }

    static double fromGrid(long lines) {
        return (double) lines / GRID_PER_METRE;
    }

    static long toLevel(double value) {
        long level = Math.round(Math.min(TOP_LEVEL, LEVELS_PER_E * Math.log(1 + Math.abs(value) / LINEAR_BELOW)));
        return value < 0 ? -level : level;
    }

    static double fromLevel(long level) {
        double size = LINEAR_BELOW * (Math.exp(Math.min(TOP_LEVEL, Math.abs((double) level)) / LEVELS_PER_E) - 1);
        return level < 0 ? -size : size;
    }
}
