package dev.pliant.room;

import java.time.Duration;

/** What a server's rooms refuse to go beyond. The manual lists each. */
final class RoomLimits {
    /** People in one room: a large class with its instructors. */
    static final int PEOPLE = 64;

    /** Rooms in memory at once. Stored ones cost only their row. */
    static final int LIVE_ROOMS = 200;

    /** Sockets on the server, each of which may tie up a writing thread. */
    static final int SOCKETS = 2000;

    /** Bytes in a client's message: many times the longest, a grab with its id. */
    static final int MESSAGE_BYTES = 4096;

    /** A client's messages a second: two hands at 144 Hz, with room for a pointer and an avatar. */
    static final int MESSAGE_RATE = 500;

    /** Messages that may come at once, as they do after the network has hung for some seconds. */
    static final int MESSAGE_BURST = 2000;

    /** Commands from one client, or events for it, that may wait their turn; far more than clicks make. */
    static final int QUEUED = 256;

    /** How far from the origin a hand or pointer may be along each axis, in m: beyond any scene. */
    static final double REACH = 1e5;

    /** How far a hand may twist a cable in one grab, in radians: over 150 turns. */
    static final double TWIST = 1000;

    /** By what factor an avatar may be larger or smaller than life: enough to put the whole reach on a table. */
    static final double AVATAR_SCALE = 1e6;

    /** How long a new socket may take to say hello, and one frame to be written. */
    static final Duration PATIENCE = Duration.ofSeconds(10);

    /** How long a client may leave pings unanswered: four in a row. */
    static final Duration SILENCE = Duration.ofSeconds(20);

    /** Contact points in a snapshot: more would hide the part. */
    static final int CONTACTS = 32;

    private RoomLimits() {}
}
