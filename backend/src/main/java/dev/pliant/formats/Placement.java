package dev.pliant.formats;

import dev.pliant.math.Vec3;

/** Where an assembly puts an object: the images of its axes and its origin. Unlike a pose, it may scale and mirror. */
record Placement(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
    static final Placement IDENTITY = new Placement(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO);

    /** From four vectors that start {@code stride} values apart. */
    static Placement of(double[] values, int stride) {
        return new Placement(
                Vec3.at(values, 0), Vec3.at(values, stride), Vec3.at(values, 2 * stride), Vec3.at(values, 3 * stride));
    }

    Vec3 apply(Vec3 own) {
        return turn(own).plus(origin);
    }

    /** The placement that applies {@code first}, then this. */
    Placement times(Placement first) {
        return new Placement(turn(first.x), turn(first.y), turn(first.z), apply(first.origin));
    }

    boolean mirrors() {
        return x.cross(y).dot(z) < 0;
    }

    private Vec3 turn(Vec3 own) {
        return x.times(own.x()).plus(y.times(own.y())).plus(z.times(own.z()));
    }
}
