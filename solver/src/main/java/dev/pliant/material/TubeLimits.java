package dev.pliant.material;

/**
 * How far a ChainTube may be deformed (Schoor and others 2007, section 3). The twist limit also binds a kinematic cable.
 *
 * @param stretch the share of its length by which a segment may grow or shrink; at least 0 and under 1
 * @param jointAngle between two segments, in radians, up to π; in a material, 0 leaves it to the cable
 * @param jointTwist between two segments, in radians
 */
public record TubeLimits(double stretch, double jointAngle, double jointTwist) {
    public static final TubeLimits DEFAULT = new TubeLimits(0.01, 0, Math.toRadians(10));
}
