package dev.pliant.light;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.geometry.Primitives;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** Makes and measures the lines of the light models' tests. */
final class Shapes {
    static final Vec3 DOWN = new Vec3(0, 0, -9.81);
    static final double STEP = 0.01;

    private Shapes() {}

    static Vec3 at(double x, double y, double z) {
        return new Vec3(x, y, z);
    }

    static Anchor moved(Anchor anchor, Vec3 position) {
        anchor.moveTo(position);
        return anchor;
    }

    static Anchor clamp(Line line, int node, Vec3 position, Vec3 direction) {
        Anchor clamp = moved(Anchor.clamp(line, node), position);
        clamp.turnTo(new Rot().set(Quat.between(Vec3.X, direction.unit())));
        return clamp;
    }

    /** A straight line along x from a point. */
    static Line straight(int segments, double length, Vec3 start) {
        Line line = new Line(segments, length / segments);
        line.set(line.points().stream().map(start::plus).toList(), line.normals());
        return line;
    }

    static Obstacle box(Vec3 size, Vec3 centre) {
        Obstacle box = new Obstacle(Primitives.box(size).tree(), 0);
        box.place(new Pose(centre, Quat.IDENTITY));
        return box;
    }

    /** Steps until nothing is left to do, and returns how many steps that took. */
    static int rest(LightModel model) {
        int steps = 0;
        while (model.step(STEP)) {
            assertThat(++steps).as("steps to rest").isLessThan(1500);
        }
        return steps;
    }

    /** Takes an anchor to a place at a steady speed. */
    static void drag(LightModel model, Anchor anchor, Vec3 to, int steps, Runnable afterEach) {
        Vec3 from = anchor.position(new Vec()).copy();
        for (int step = 1; step <= steps; step++) {
            anchor.moveTo(from.toward(to, (double) step / steps));
            model.step(STEP);
            afterEach.run();
        }
    }

    static Vec3 node(Line line, int node) {
        return line.node(node, new Vec()).copy();
    }

    static double lowest(Line line) {
        return line.points().stream().mapToDouble(Vec3::z).min().orElseThrow();
    }

    static double worstStrain(Line line) {
        return IntStream.range(0, line.segments)
                .mapToDouble(i -> Math.abs(line.link(i, new Vec()).length() / line.restLength - 1))
                .max()
                .orElseThrow();
    }

    /** The angle at a node, in radians. */
    static double bend(Line line, int node) {
        return angle(
                line.tangent(node - 1, new Vec()).copy(),
                line.tangent(node, new Vec()).copy());
    }

    static double angle(Vec3 one, Vec3 other) {
        return Math.atan2(one.cross(other).length(), one.dot(other));
    }

    static double worstBend(Line line) {
        return IntStream.range(1, line.segments)
                .mapToDouble(node -> bend(line, node))
                .max()
                .orElseThrow();
    }

    /** The twist at a node, from the normals alone, in radians. */
    static double twist(Line line, int node) {
        Vec3 after = line.tangent(node, new Vec()).copy();
        Vec3 carried = Quat.between(line.tangent(node - 1, new Vec()).copy(), after)
                .rotate(line.normals().get(node - 1));
        Vec3 normal = line.normals().get(node);
        return Math.atan2(carried.cross(normal).dot(after), carried.dot(normal));
    }

    static double furthest(List<Vec3> one, List<Vec3> other) {
        return IntStream.range(0, one.size())
                .mapToDouble(i -> one.get(i).distanceTo(other.get(i)))
                .max()
                .orElseThrow();
    }

    /** The parameter a of the catenary a cosh(x / a) of this length between two level points. */
    static double catenary(double span, double length) {
        double low = 1e-3;
        double high = 1e3;
        for (int round = 0; round < 200; round++) {
            double a = (low + high) / 2;
            if (2 * a * Math.sinh(span / 2 / a) > length) {
                low = a;
            } else {
                high = a;
            }
        }
        return low;
    }

    static double sag(double span, double length) {
        double a = catenary(span, length);
        return a * (Math.cosh(span / 2 / a) - 1);
    }
}
