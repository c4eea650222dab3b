package dev.pliant.room;

/** A token bucket for one client's messages. Times are in ns. */
final class Allowance {
    private double left = RoomLimits.MESSAGE_BURST;
    private long counted;

    Allowance(long now) {
        counted = now;
    }

    /** Counts a message, and returns whether the client is still within its rate. */
    boolean spend(long now) {
        left = Math.min(RoomLimits.MESSAGE_BURST, left + RoomLimits.MESSAGE_RATE * 1e-9 * (double) (now - counted)) - 1;
        counted = now;
        return left >= 0;
    }
}
