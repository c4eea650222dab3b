package dev.pliant.client;

import dev.pliant.light.Obstacle;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The parts that a predicted body must not be shown to pass through. */
final class Surroundings {
    /** What has been pushed out of a surface lies this far outside it, in m, so that rounding cannot put it within. */
    private static final double SKIN = 1e-6;

    /** A part is pushed back from so many surfaces in one move: three make a corner. */
    private static final int MOST_PUSHES = 4;

    private final List<Part> parts = new ArrayList<>();

    Surroundings(Bodies bodies, Predicate<Part> counts) {
        this(bodies, Vec3.ZERO, Double.POSITIVE_INFINITY, counts);
    }

    /** Those that count, and that may reach into a ball. */
    Surroundings(Bodies bodies, Vec3 centre, double radius, Predicate<Part> counts) {
        for (Part part : bodies.parts()) {
            if (part.mayReach(centre, radius) && counts.test(part)) {
                parts.add(part);
            }
        }
    }

    List<Obstacle> obstacles() {
        List<Obstacle> obstacles = new ArrayList<>();
        parts.forEach(part -> obstacles.add(part.obstacle()));
        return obstacles;
    }

    /** The shift that puts a ball, which has come from one point to another, back on the side that it came from. */
    Vec3 pushBack(Vec3 from, Vec3 to, double radius) {
        Part.Hit hit = from.equals(to) ? null : first(Ray.through(from, to), from.distanceTo(to) + radius);
        if (hit == null) {
            return Vec3.ZERO;
        }
        // One that touches already is not lifted any further.
        double clearance = Math.min(radius, from.minus(hit.point()).dot(hit.normal())) + SKIN;
        return hit.normal().times(Math.max(0, clearance - to.minus(hit.point()).dot(hit.normal())));
    }

    /** The points, in a part's own coordinates, that can be seen from one of them when it has a pose. */
    List<Vec3> inSight(List<Vec3> points, Vec3 from, Pose pose) {
        List<Vec3> seen = new ArrayList<>(points);
        seen.removeIf(point -> !pushBack(pose.apply(from), pose.apply(point), 0).equals(Vec3.ZERO));
        return seen;
    }

    /** How near to a pose a part gets from another, sliding along what these points of it meet. */
    Pose slide(List<Vec3> probes, Pose from, Pose to) {
        Pose pose = to;
        for (int push = 0; push < MOST_PUSHES; push++) {
            Vec3 longest = Vec3.ZERO;
            for (Vec3 probe : probes) {
                longest = longer(longest, pushBack(from.apply(probe), pose.apply(probe), 0));
            }
            if (longest.equals(Vec3.ZERO)) {
                return pose;
            }
            pose = new Pose(pose.position().plus(longest), pose.rotation());
        }
        return from;
    }

    static Vec3 longer(Vec3 one, Vec3 other) {
        return other.dot(other) > one.dot(one) ? other : one;
    }

    private Part.@Nullable Hit first(Ray ray, double limit) {
        Part.Hit first = null;
        for (Part part : parts) {
            Part.Hit hit = part.mayReach(ray.origin(), limit)
                    ? part.cast(ray, first == null ? limit : first.distance())
                    : null;
            first = hit == null ? first : hit;
        }
        return first;
    }
}
