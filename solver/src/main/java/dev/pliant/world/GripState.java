package dev.pliant.world;

import dev.pliant.math.Vec3;

/**
 * A grip at one moment.
 *
 * @param point where the held point of the body is, which lags the hand when something is in the way
 * @param force what the body exerts on the hand, in N
 * @param atLimit whether the hand pulls as hard as it can
 */
public record GripState(Vec3 point, Vec3 force, boolean atLimit) {}
