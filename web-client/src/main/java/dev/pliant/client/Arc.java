package dev.pliant.client;

import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * The path of something thrown from a hand, which picks a place to stand.
 *
 * @param level whether its last point is on something that can be stood on
 */
record Arc(List<Vec3> points, boolean level) {
    /** In real m/s and m/s²: the longest throw is about 10 m. */
    private static final double SPEED = 9;

    private static final double GRAVITY = 9.81;

    /** The time between points, in s, and how many there are at most: enough to come down from straight up. */
    private static final double TICK = 0.04;

    private static final int TICKS = 60;

    /** A surface is level if its normal has this much of z: a slope of up to 25°. */
    private static final double LEVEL = 0.9;

    /** Throws along a ray until a fixed part is met, or the plane at the height {@code ground}. */
    static Arc thrown(Bodies bodies, Ray ray, double scale, double ground) {
        List<Vec3> points = new ArrayList<>(List.of(ray.origin()));
        for (int tick = 1; tick <= TICKS; tick++) {
            double time = tick * TICK;
            Vec3 from = points.get(tick - 1);
            Vec3 to = ray.at(scale * SPEED * time).minus(Vec3.Z.times(scale * GRAVITY * time * time / 2));
            boolean lands = from.z() >= ground && to.z() < ground;
            Vec3 end = lands ? from.toward(to, (from.z() - ground) / (from.z() - to.z())) : to;
            Part.Hit hit = bodies.cast(Ray.through(from, to), from.distanceTo(end), part -> !part.movable());
            points.add(hit == null ? end : hit.point());
            if (hit != null || lands) {
                return new Arc(points, hit == null || hit.normal().z() > LEVEL);
            }
        }
        return new Arc(points, false);
    }

    Vec3 end() {
        return points.get(points.size() - 1);
    }
}
