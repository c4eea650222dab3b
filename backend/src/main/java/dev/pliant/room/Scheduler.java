package dev.pliant.room;

/** The clock and the threads that rooms run on. */
interface Scheduler {
    /** Nanoseconds since some fixed moment. */
    long now();

    /**
     * Runs a room's turn once, when {@link #now} reaches {@code when}.
     *
     * @param heavy whether the turn is likely to hold its thread long enough to make other rooms late
     */
    void runAt(long when, boolean heavy, Runnable turn);
}
