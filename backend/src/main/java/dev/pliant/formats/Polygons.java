package dev.pliant.formats;

import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Cuts faces into triangles by clipping ears. A face may be concave, and may reach a hole along a bridge that it walks
 * twice.
 */
final class Polygons {
    /** Tests of a corner against an ear that one file may cost: a few seconds. Clipping is cubic at worst. */
    private static final long MOST_TESTS = 500_000_000;

    private final Function<String, BadInputException> fault;
    private long tests;

    Polygons(Function<String, BadInputException> fault) {
        this.fault = fault;
    }

    void add(List<Vec3> corners, int color, MeshBuilder mesh) {
        List<Corner> ring = flattened(corners);
        int tip = 1;
        int misses = 0;
        while (ring.size() > 2) {
            int size = ring.size();
            tip %= size;
            Corner before = ring.get((tip + size - 1) % size);
            Corner after = ring.get((tip + 1) % size);
            // A face that crosses itself or has no area runs out of ears, and is clipped regardless.
            if (size == 3 || misses >= size || isEar(before, ring.get(tip), after, ring)) {
                mesh.triangle(before.point, ring.remove(tip).point, after.point, color);
                misses = 0;
            } else {
                tip++;
                misses++;
            }
        }
    }

    /** The corners as seen against the face's normal, from where they run anticlockwise. */
    private static List<Corner> flattened(List<Vec3> corners) {
        Vec3 origin = corners.get(0);
        Vec3 normal = Vec3.ZERO;
        for (int i = 2; i < corners.size(); i++) {
            normal = normal.plus(
                    corners.get(i - 1).minus(origin).cross(corners.get(i).minus(origin)));
        }
        Vec3 right = normal.perpendicular();
        Vec3 up = normal.unit().cross(right);
        List<Corner> ring = new ArrayList<>();
        for (Vec3 point : corners) {
            ring.add(new Corner(
                    point, point.minus(origin).dot(right), point.minus(origin).dot(up)));
        }
        return ring;
    }

    private boolean isEar(Corner before, Corner tip, Corner after, List<Corner> ring) {
        boolean convex = turn(before, tip, after) > 0;
        tests += convex ? ring.size() : 1;
        if (tests > MOST_TESTS) {
            throw fault.apply("the faces have too many corners to cut up quickly; export triangles");
        }
        if (!convex) {
            return before.isAt(tip) || tip.isAt(after) || before.isAt(after);
        }
        // A corner on the new edge must block the ear whichever way it was rounded.
        double edge = -1e-12 * turn(before, tip, after);
        for (Corner other : ring) {
            if (turn(after, before, other) >= edge
                    && turn(before, tip, other) >= edge
                    && turn(tip, after, other) >= edge
                    && !(other.isAt(before) || other.isAt(tip) || other.isAt(after))) {
                return false;
            }
        }
        return true;
    }

    /** Twice the triangle's area; negative if it runs clockwise. */
    private static double turn(Corner first, Corner second, Corner third) {
        return (second.x - first.x) * (third.y - first.y) - (second.y - first.y) * (third.x - first.x);
    }

    private record Corner(Vec3 point, double x, double y) {
        boolean isAt(Corner other) {
            return x == other.x && y == other.y;
        }
    }
}
