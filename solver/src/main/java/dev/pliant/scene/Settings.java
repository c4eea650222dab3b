package dev.pliant.scene;

import dev.pliant.math.Vec3;

/**
 * What holds for a whole scene.
 *
 * @param gravity in m/s²
 * @param timeStep in s
 * @param airDamping in 1/s: a free velocity decays as exp(-airDamping t)
 * @param sleep whether resting bodies stop being stepped
 * @param gripForce the most that one hand can pull with, in N
 */
public record Settings(Vec3 gravity, double timeStep, double airDamping, boolean sleep, double gripForce) {
    public static final Settings DEFAULT = new Settings(new Vec3(0, 0, -9.81), 0.01, 0.5, true, 50);
}
