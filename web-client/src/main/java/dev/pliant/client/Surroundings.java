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

    /** A smaller move than this, in m, cannot be seen to take a cable into a wall. */
    private static final double SLIGHT = 1e-4;

    /** A ball may come as near as this share of its radius, so that one that lies on a surface is left alone. */
    private static final double SUNK = 0.97;

    /** Something is pushed back from so many surfaces in one move: three make a corner. */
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

    /** A cable's shape with each node pushed back to the side that it has in another, which is clear of them. */
    CableShape keepOut(CableShape clear, CableShape moved, double radius) {
        List<Vec3> from = clear.points();
        List<Vec3> points = moved.points();
        boolean pushed = false;
        for (int node = 0; node < points.size(); node++) {
            if (points.get(node).distanceTo(from.get(node)) > SLIGHT) {
                Vec3 back = pushBack(from.get(node), points.get(node), radius);
                points.set(node, points.get(node).plus(back));
                pushed |= !back.equals(Vec3.ZERO);
            }
        }
        return pushed ? moved.movedTo(points, moved.normals()) : moved;
    }

    /** The shift that puts a ball, which has come from one point to another, back on the side that it came from. */
    Vec3 pushBack(Vec3 from, Vec3 to, double radius) {
        Vec3 place = to;
        for (int push = 0; push < MOST_PUSHES; push++) {
            Vec3 further = pushBackOnce(from, place, radius);
            if (further.equals(Vec3.ZERO)) {
                return place.minus(to);
            }
            place = place.plus(further);
        }
        return (between(from, place) ? from : place).minus(to);
    }

    private Vec3 pushBackOnce(Vec3 from, Vec3 to, double radius) {
        Part.Hit hit = from.equals(to) ? null : first(Ray.through(from, to), from.distanceTo(to));
        if (hit != null) {
            return outOf(hit.point(), hit.normal(), from, to, radius);
        }
        Vec3 longest = Vec3.ZERO;
        for (int i = 0; i < parts.size() && radius > 0; i++) {
            Vec3 near = parts.get(i).mayReach(to, SUNK * radius) ? parts.get(i).nearest(to, SUNK * radius) : null;
            if (near != null) {
                longest = longer(longest, outOf(near, to.minus(near).unit(), from, to, radius));
            }
        }
        return longest;
    }

    /** A ball that was in a plane already is not lifted any higher than it was. */
    private static Vec3 outOf(Vec3 point, Vec3 normal, Vec3 from, Vec3 to, double radius) {
        double depth = Math.min(SUNK * radius, from.minus(point).dot(normal))
                - to.minus(point).dot(normal);
        return depth < 0 ? Vec3.ZERO : normal.times(depth + SKIN);
    }

    /** Whether a surface lies between two points. */
    boolean between(Vec3 from, Vec3 to) {
        return !from.equals(to) && first(Ray.through(from, to), from.distanceTo(to)) != null;
    }

    /** The points, in a part's own coordinates, that can be seen from one of them when it has a pose. */
    List<Vec3> inSight(List<Vec3> points, Vec3 from, Pose pose) {
        List<Vec3> seen = new ArrayList<>(points);
        seen.removeIf(point -> between(pose.apply(from), pose.apply(point)));
        return seen;
    }

    /** How near to a pose a part gets from another, sliding along what these points of it meet. */
    Pose slide(List<Vec3> probes, Pose from, Pose to) {
        Pose pose = to;
        for (int push = 0; push < MOST_PUSHES; push++) {
            Vec3 longest = Vec3.ZERO;
            for (Vec3 probe : probes) {
                longest = longer(longest, pushBackOnce(from.apply(probe), pose.apply(probe), 0));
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
        return Bodies.cast(parts, ray, limit, part -> part.mayReach(ray.origin(), limit));
    }
}
