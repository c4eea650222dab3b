package dev.pliant.examples;

import dev.pliant.geometry.Primitives;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Triangles in a tree of boxes. It shares no geometry with the solver, whose work it is there to check. */
final class Facets {
    private static final int LEAF = 4;

    /** A triangle of a part; one with two equal corners stands for a line. */
    record Facet(String part, Vec3 first, Vec3 second, Vec3 third) {
        static Facet line(String body, Vec3 from, Vec3 to) {
            return new Facet(body, from, to, to);
        }

        Facet placed(Pose pose) {
            return new Facet(part, pose.apply(first), pose.apply(second), pose.apply(third));
        }

        Vec3 low() {
            return first.min(second).min(third);
        }

        Vec3 high() {
            return first.max(second).max(third);
        }

        /** Whether they cut so deeply that no shift of this length parts them, by the separating axis theorem. */
        boolean cuts(Facet other, double depth) {
            if (partedAlong(other.normal(), other, depth) || partedAlong(normal(), other, depth)) {
                return false;
            }
            for (Vec3 edge : edges()) {
                for (Vec3 otherEdge : other.edges()) {
                    if (partedAlong(edge.cross(otherEdge), other, depth)) {
                        return false;
                    }
                }
            }
            return true;
        }

        private Vec3 normal() {
            return second.minus(first).cross(third.minus(first));
        }

        private List<Vec3> edges() {
            return List.of(second.minus(first), third.minus(second), first.minus(third));
        }

        private boolean partedAlong(Vec3 axis, Facet other, double depth) {
            Vec3 back = axis.times(-1);
            double overlap = Math.min(reach(axis) + other.reach(back), reach(back) + other.reach(axis));
            return axis.length() > 0 && overlap <= depth * axis.length();
        }

        private double reach(Vec3 axis) {
            return Math.max(first.dot(axis), Math.max(second.dot(axis), third.dot(axis)));
        }
    }

    private final Vec3 low;
    private final Vec3 high;
    private final List<Facet> leaves;
    private final List<Facets> halves;

    Facets(List<Facet> facets) {
        low = facets.stream().map(Facet::low).reduce(Vec3::min).orElse(Vec3.ZERO);
        high = facets.stream().map(Facet::high).reduce(Vec3::max).orElse(Vec3.ZERO);
        leaves = facets.size() <= LEAF ? facets : List.of();
        halves = facets.size() <= LEAF ? List.of() : halve(facets);
    }

    private static List<Facets> halve(List<Facet> facets) {
        Vec3 spread = facets.stream()
                .map(Facet::first)
                .reduce(Vec3::max)
                .orElseThrow()
                .minus(facets.stream().map(Facet::first).reduce(Vec3::min).orElseThrow());
        Vec3 axis = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .max(Comparator.comparingDouble(spread::dot))
                .orElseThrow();
        List<Facet> sorted = facets.stream()
                .sorted(Comparator.comparingDouble(facet -> facet.first.dot(axis)))
                .toList();
        int middle = sorted.size() / 2;
        return List.of(new Facets(sorted.subList(0, middle)), new Facets(sorted.subList(middle, sorted.size())));
    }

    /** A part's triangles in its own axes. */
    static List<Facet> of(PartSpec part) {
        TriangleMesh mesh = meshOf(part.shape());
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(i -> new Facet(part.id(), mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2)))
                .toList();
    }

    /** For a sphere, the cube inside it. */
    private static TriangleMesh meshOf(Shape shape) {
        if (shape instanceof Shape.Box box) {
            return Primitives.box(box.size());
        } else if (shape instanceof Shape.Cylinder cylinder) {
            return Primitives.cylinder(cylinder.radius(), cylinder.length());
        } else if (shape instanceof Shape.Sphere sphere) {
            return Primitives.box(new Vec3(1, 1, 1).unit().times(2 * sphere.radius()));
        }
        return ((Shape.Mesh) shape).triangles();
    }

    /** Names the part of each triangle that the probe cuts by more than a depth, in m; if negative, that it is so near. */
    void cutBy(Facet probe, double depth, Consumer<String> parts) {
        Vec3 margin = new Vec3(1, 1, 1).times(Math.max(0, -depth));
        search(probe, depth, probe.low().minus(margin), probe.high().plus(margin), parts);
    }

    private void search(Facet probe, double depth, Vec3 from, Vec3 to, Consumer<String> parts) {
        if (ordered(low, to) && ordered(from, high)) {
            for (Facet leaf : leaves) {
                if (probe.cuts(leaf, depth)) {
                    parts.accept(leaf.part);
                }
            }
            for (Facets half : halves) {
                half.search(probe, depth, from, to, parts);
            }
        }
    }

    private static boolean ordered(Vec3 least, Vec3 most) {
        return least.x() <= most.x() && least.y() <= most.y() && least.z() <= most.z();
    }
}
