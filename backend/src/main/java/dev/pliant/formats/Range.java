package dev.pliant.formats;

/**
 * The values that each quantity of a scene may take, in base units. They span from a fibre to a bridge's cable; what lies
 * outside is a slip of the unit, or would overflow the solver. A later release may widen a range but never narrow one.
 */
enum Range {
    COORDINATE(Dimension.LENGTH, -Limits.REACH, Limits.REACH),
    DIRECTION(Dimension.NUMBER, -1e6, 1e6),
    SIZE(Dimension.LENGTH, 1e-6, Limits.REACH),
    ANGLE(Dimension.ANGLE, -360_000, 360_000),
    MASS(Dimension.MASS, 1e-6, 1e6),
    FORCE(Dimension.FORCE, -1e7, 1e7),
    FRICTION(Dimension.NUMBER, 0, 10),
    TIME(Dimension.TIME, 0, 3600),
    GRAVITY(Dimension.ACCELERATION, -1000, 1000),
    TIME_STEP(Dimension.TIME, 1e-5, 0.1),
    AIR_DAMPING(Dimension.RATE, 0, 1000),
    GRIP_FORCE(Dimension.FORCE, 0.01, 1e5),
    CABLE_LENGTH(Dimension.LENGTH, 0.001, Limits.REACH),
    DIAMETER(Dimension.LENGTH, 1e-5, 1),
    MASS_PER_LENGTH(Dimension.MASS_PER_LENGTH, 1e-8, 1e4),
    RIGIDITY(Dimension.RIGIDITY, 1e-12, 1e10),
    AXIAL_STIFFNESS(Dimension.FORCE, 0.001, 1e12),
    DAMPING(Dimension.TIME, 0, 10),
    BEND_RADIUS(Dimension.LENGTH, 0, 100),
    HARDENING(Dimension.NUMBER, 0.001, 0.999),
    STRETCH(Dimension.NUMBER, 0, 0.9),
    JOINT_ANGLE(Dimension.ANGLE, 0.001, 180),
    JOINT_TWIST(Dimension.ANGLE, 0, 180),
    HOLDING_FORCE(Dimension.FORCE, 0.001, 1e6),
    SNAP_REACH(Dimension.LENGTH, 1e-4, 1),
    SNAP_ANGLE(Dimension.ANGLE, 1, 180);

    /** The share by which rounding, in a change of unit or a sum of lengths, may carry a value past its bound. */
    static final double ROUNDING = 1e-9;

    private final Dimension dimension;
    private final double least;
    private final double most;

    Range(Dimension dimension, double least, double most) {
        this.dimension = dimension;
        this.least = least;
        this.most = most;
    }

    Dimension dimension() {
        return dimension;
    }

    boolean contains(double value) {
        return value >= least - ROUNDING * Math.abs(least) && value <= most + ROUNDING * Math.abs(most);
    }

    String description() {
        return (dimension.noun() + " from " + Wording.number(least) + " to " + Wording.number(most) + " "
                        + dimension.baseUnit())
                .strip();
    }
}
