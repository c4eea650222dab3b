package dev.pliant.scene;

import dev.pliant.math.Pose;

/**
 * A rigid part.
 *
 * @param mass in kg; 0 for a part that is fixed, or moved by script
 */
public record PartSpec(String id, Shape shape, Pose pose, double friction, double mass, Look look) {
    public boolean movable() {
        return mass > 0;
    }
}
