package dev.pliant.light;

import dev.pliant.math.Vec;

/** Finds a direction at right angles to another, without allocating. */
final class Across {
    private Across() {}

    /** Writes some unit vector across a unit vector; {@code out} must be another vector. */
    static Vec of(Vec unit, Vec out) {
        if (Math.abs(unit.z) < 0.9) {
            out.set(unit.y, -unit.x, 0);
        } else {
            out.set(0, unit.z, -unit.y);
        }
        out.normalize();
        return out;
    }
}
