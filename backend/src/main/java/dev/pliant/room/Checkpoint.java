package dev.pliant.room;

import org.jspecify.annotations.Nullable;

/** What of a room outlasts its people. A room makes a new one for each change, so identity tells what is saved. */
final class Checkpoint {
    /** That of a room which nobody has entered. */
    static final Checkpoint UNTOUCHED = new Checkpoint(null, null);

    private final byte @Nullable [] world;
    private final @Nullable String pausedBy;

    Checkpoint(byte @Nullable [] world, @Nullable String pausedBy) {
        this.world = world;
        this.pausedBy = pausedBy;
    }

    /** The world's saved state; null for the scene's start. */
    byte @Nullable [] world() {
        return world;
    }

    /** The name of who paused the room; null while it runs. */
    @Nullable
    String pausedBy() {
        return pausedBy;
    }
}
