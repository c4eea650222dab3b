/**
 * Live worlds with people in them. {@code Rooms} is the seam: it seats a {@code Subscriber} in the room with an id, and
 * the {@code Seat} takes commands. Sockets and routes lie on one side of it; stepping and storage on the other.
 */
@NullMarked
package dev.pliant.room;

import org.jspecify.annotations.NullMarked;
