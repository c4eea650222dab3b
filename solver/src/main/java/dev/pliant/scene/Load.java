package dev.pliant.scene;

import dev.pliant.math.Vec3;

/**
 * A mass and a steady force on a point of a cable; either may be zero.
 *
 * @param at metres along the cable at rest
 */
public record Load(double at, double mass, Vec3 force) {}
