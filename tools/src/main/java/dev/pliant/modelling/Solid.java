package dev.pliant.modelling;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Closed surfaces, wound outward. They may run through each other: nothing is cut away. */
record Solid(List<Triangle> triangles) {
    /** Written coordinates are rounded to this many steps a millimetre, so that corners that meet are one vertex. */
    private static final double STEPS = 100;

    record Triangle(Vec3 first, Vec3 second, Vec3 third, int color) {
        Triangle(Vec3 first, Vec3 second, Vec3 third) {
            this(first, second, third, TriangleMesh.NO_COLOR);
        }

        /** Twice its area long. */
        Vec3 normal() {
            return second.minus(first).cross(third.minus(first));
        }
    }

    static Solid of(Solid... solids) {
        return new Solid(
                Arrays.stream(solids).flatMap(solid -> solid.triangles.stream()).toList());
    }

    static Solid repeat(int count, IntFunction<Solid> each) {
        return of(IntStream.range(0, count).mapToObj(each).toArray(Solid[]::new));
    }

    /** A closed surface, wound all one way or all the other. */
    static Solid enclosedBy(List<Triangle> triangles) {
        Solid solid = new Solid(triangles);
        return solid.volume() < 0 ? solid.insideOut() : solid;
    }

    double volume() {
        return triangles.stream().mapToDouble(t -> t.first.dot(t.normal()) / 6).sum();
    }

    Solid at(double x, double y, double z) {
        return moved(point -> point.plus(new Vec3(x, y, z)));
    }

    /** Turned about the fixed x, then y, then z axis. */
    Solid turned(double aboutX, double aboutY, double aboutZ) {
        return moved(Quat.ofDegrees(new Vec3(aboutX, aboutY, aboutZ))::rotate);
    }

    /** Stood up so that own z points to the front and own y up. */
    Solid facingFront() {
        return moved(point -> new Vec3(point.x(), -point.z(), point.y()));
    }

    /** Stood up so that own z points to the right, own x to the back and own y up. */
    Solid facingRight() {
        return moved(point -> new Vec3(point.z(), point.x(), point.y()));
    }

    /** This and its mirror image in the plane x = 0. */
    Solid onBothSides() {
        return of(
                this, moved(point -> new Vec3(-point.x(), point.y(), point.z())).insideOut());
    }

    /** Copies spread evenly round the z axis. */
    Solid around(int count) {
        return repeat(count, i -> turned(0, 0, 360.0 * i / count));
    }

    /** Gives a colour, 0xRRGGBB, to the triangles that have none yet. */
    Solid colored(int color) {
        return each(t -> t.color == TriangleMesh.NO_COLOR ? new Triangle(t.first, t.second, t.third, color) : t);
    }

    /** Gives a colour to the triangles that have none yet, and all their corners in a region. */
    Solid coloredWhere(Predicate<Vec3> region, int color) {
        return each(t -> t.color == TriangleMesh.NO_COLOR
                        && Stream.of(t.first, t.second, t.third).allMatch(region)
                ? new Triangle(t.first, t.second, t.third, color)
                : t);
    }

    /** This and its mirror image in the plane y = 0. */
    Solid frontAndBack() {
        return turned(0, 0, 90).onBothSides().turned(0, 0, -90);
    }

    /** Bent or shifted by a function that does not mirror. */
    Solid moved(UnaryOperator<Vec3> move) {
        return each(t -> new Triangle(move.apply(t.first), move.apply(t.second), move.apply(t.third), t.color));
    }

    /** In metres, welded, and without the triangles that have no area. */
    TriangleMesh toMesh() {
        List<Triangle> kept = moved(Solid::rounded).triangles.stream()
                .filter(triangle -> triangle.normal().length() > 1e-6)
                .toList();
        Map<Vec3, Integer> numbers = new HashMap<>();
        float[] vertices = new float[9 * kept.size()];
        int[] corners = new int[3 * kept.size()];
        int next = 0;
        for (Triangle triangle : kept) {
            for (Vec3 corner : List.of(triangle.first, triangle.second, triangle.third)) {
                int number = numbers.computeIfAbsent(corner, unseen -> numbers.size());
                vertices[3 * number] = (float) (corner.x() / 1000);
                vertices[3 * number + 1] = (float) (corner.y() / 1000);
                vertices[3 * number + 2] = (float) (corner.z() / 1000);
                corners[next++] = number;
            }
        }
        int[] colors = kept.stream().mapToInt(Triangle::color).toArray();
        return new TriangleMesh(Arrays.copyOf(vertices, 3 * numbers.size()), corners, colors);
    }

    private static Vec3 rounded(Vec3 point) {
        return new Vec3(rounded(point.x()), rounded(point.y()), rounded(point.z()));
    }

    private static double rounded(double coordinate) {
        return (double) Math.round(coordinate * STEPS) / STEPS;
    }

    Solid insideOut() {
        return each(t -> new Triangle(t.first, /* second= */ t.third, /* third= */ t.second, t.color));
    }

    private Solid each(UnaryOperator<Triangle> change) {
        return new Solid(triangles.stream().map(change).toList());
    }
}
