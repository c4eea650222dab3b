package dev.pliant.world;

import dev.pliant.math.Vec3;

/**
 * A place where a movable part presses on something.
 *
 * @param normal the unit vector along which {@code second} pushes {@code first}
 * @param force in N
 */
public record ContactState(String first, String second, Vec3 point, Vec3 normal, double force) {}
