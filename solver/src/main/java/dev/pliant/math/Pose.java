package dev.pliant.math;

/** Where a rigid thing is: its own coordinates are turned by {@code rotation}, then shifted to {@code position}. */
public record Pose(Vec3 position, Quat rotation) {
    public static final Pose IDENTITY = new Pose(Vec3.ZERO, Quat.IDENTITY);

    /** The world position of a point given in own coordinates. */
    public Vec3 apply(Vec3 own) {
        return position.plus(rotation.rotate(own));
    }

    /** The world pose of something placed at {@code own} in own coordinates. */
    public Pose times(Pose own) {
        return new Pose(apply(own.position), rotation.times(own.rotation));
    }

    public Pose inverse() {
        Quat back = rotation.inverse();
        return new Pose(back.rotate(position).times(-1), back);
    }
}
