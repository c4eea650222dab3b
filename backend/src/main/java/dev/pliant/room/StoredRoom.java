package dev.pliant.room;

import java.time.Instant;

/**
 * A room as the database knows it, live or not.
 *
 * @param name its scene's name in the library
 * @param outdated whether the scene has a newer revision
 */
record StoredRoom(String id, String sceneId, int revision, String name, boolean outdated, Instant createdAt) {}
