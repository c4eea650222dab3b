package dev.pliant.world;

import dev.pliant.math.Vec3;

/**
 * A hold at one moment, with what the cable exerts on it: the force in N, and the torque about the hold in N m.
 *
 * @param direction the tangent that a clamp holds; for a pin, the one that the cable started with
 */
public record HoldState(Vec3 position, Vec3 direction, Vec3 force, Vec3 torque) {}
