package dev.pliant.geometry;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Frames along a line of points, one for each segment, with x along it. Each takes the shortest turn from the last. */
public final class Frames {
    private Frames() {}

    /** Those that start with the shortest turn from the world's axes. */
    public static List<Quat> along(List<Vec3> points) {
        List<Quat> frames = new ArrayList<>();
        Quat carried = Quat.IDENTITY;
        for (int i = 1; i < points.size(); i++) {
            Vec3 tangent = points.get(i).minus(points.get(i - 1)).unit();
            carried =
                    Quat.between(carried.rotate(Vec3.X), tangent).times(carried).unit();
            frames.add(carried);
        }
        return frames;
    }

    /** Those whose z is as near to the world's as it can be on average, so that a flat cable starts lying flat. */
    public static List<Quat> upright(List<Vec3> points) {
        List<Quat> frames = along(points);
        Vec3 up = frames.stream().map(frame -> frame.inverse().rotate(Vec3.Z)).reduce(Vec3.ZERO, Vec3::plus);
        Quat roll = Quat.ofRotationVector(Vec3.X.times(StrictMath.atan2(-up.y(), up.z())));
        return frames.stream().map(frame -> frame.times(roll)).toList();
    }
}
