package dev.pliant.scene;

import dev.pliant.math.Vec3;

/**
 * Scripted motion at a steady rate. Moves of one target add up.
 *
 * @param target the id of a fixed part, or of a hold that no part carries
 * @param from when it starts, in s
 * @param to when it ends, in s; later than {@code from}
 * @param turn axis times radians, about the target's own position; it may exceed a full turn
 */
public record Move(String target, double from, double to, Vec3 translate, Vec3 turn) {}
