package dev.pliant.room;

/** Says when a room's next step is due, and how its simulated time keeps up with real time. Times are in ns. */
final class RoomClock {
    /** Lateness that is made up for, in ns: a collector's pause or a busy core. Any more is lost time, not a queue. */
    private static final long CATCH_UP = 30_000_000;

    /** How long the rate is averaged over, in ns: long enough for people to read it. */
    private static final long WINDOW = 1_000_000_000;

    /** A rate above this is reported as 1, since nobody would notice the difference. */
    private static final double NEARLY_REAL_TIME = 0.9;

    private final long step;
    private boolean running;
    private long due;
    private long windowStart;
    private long lostInWindow;
    private double rate = 1;

    RoomClock(double stepSeconds) {
        step = Math.max(1, Math.round(stepSeconds * 1e9));
    }

    /** Starts the clock if it is stopped. Time that passed meanwhile is not owed; nor does stopping gain a step. */
    void run(long now) {
        if (!running) {
            running = true;
            due = due - now > 0 && due - now <= step ? due : now;
            windowStart = now;
            lostInWindow = 0;
        }
    }

    void stop() {
        running = false;
        rate = 1;
    }

    /** Whether a step is due; if so, it counts as taken. */
    boolean takeStep(long now) {
        long lost = Math.max(0, now - due - CATCH_UP);
        due += lost;
        lostInWindow += lost;
        if (now - windowStart >= WINDOW) {
            double kept = 1 - (double) lostInWindow / (double) (now - windowStart);
            rate = kept > NEARLY_REAL_TIME ? 1 : Math.max(1, Math.rint(100 * kept)) / 100;
            windowStart = now;
            lostInWindow = 0;
        }
        if (now - due < 0) {
            return false;
        }
        due += step;
        return true;
    }

    long due() {
        return due;
    }

    /** Simulated seconds for each real one, in hundredths from 0.01 to 1. */
    double rate() {
        return rate;
    }
}
