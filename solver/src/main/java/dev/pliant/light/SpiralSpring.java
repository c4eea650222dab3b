package dev.pliant.light;

import dev.pliant.math.Vec;

/**
 * The spring at a ball joint: E = k θ² / 2, with θ the angle between two unit vectors t and s (Hergenröther and Dähne
 * 2000, eq. 4.2). Its gradient by t is −k α s, with α = θ / sin θ, and the derivative of α by t · s is −β.
 */
final class SpiralSpring {
    /** Below this angle, in radians, series give α and β; and a fold is taken to stop this short of flat. */
    private static final double SMALL = 1e-3;

    double angle;
    double alpha;
    double beta;
    private final Vec vector = new Vec();

    SpiralSpring between(Vec one, Vec other) {
        double sine = vector.cross(one, other).length();
        double cosine = one.dot(other);
        angle = StrictMath.atan2(sine, cosine);
        if (angle < SMALL) {
            alpha = 1 + angle * angle / 6;
            beta = 1.0 / 3;
        } else {
            sine = Math.max(sine, SMALL / 2);
            alpha = angle / sine;
            beta = (1 - alpha * cosine) / (sine * sine);
        }
        return this;
    }

    double energy(double stiffness) {
        return stiffness * angle * angle / 2;
    }
}
