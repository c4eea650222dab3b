package dev.pliant.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.geometry.MeshTree;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.material.Section;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Snapshot;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Small bodies and messages whose geometry is known exactly. */
final class Samples {
    static final double RADIUS = 0.004;

    private Samples() {}

    static CableShape straight(Vec3 from, Vec3 to, int segments) {
        List<Vec3> points = IntStream.rangeClosed(0, segments)
                .mapToObj(point -> from.toward(to, (double) point / segments))
                .toList();
        return CableShape.unloaded(
                points, Collections.nCopies(segments, to.minus(from).perpendicular()));
    }

    static Cable cable(String id, Vec3 from, Vec3 to) {
        return new Cable(id, Section.ROUND, RADIUS, from.distanceTo(to), 0.04, straight(from, to, 10), 1);
    }

    /** A square of side 2 in its own plane z = 0. */
    static MeshTree square() {
        float[] vertices = {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0};
        return MeshTree.quick(new TriangleMesh(vertices, new int[] {0, 1, 2, 0, 2, 3}, new int[0]));
    }

    static Part plate(String id, Vec3 centre, Vec3 normal) {
        return new Part(id, square(), new Pose(centre, Quat.between(Vec3.Z, normal)), false, false);
    }

    /** A one-segment cable along x, at a height. */
    static Snapshot.Cable lifted(String id, double height) {
        return new Snapshot.Cable(
                id,
                List.of(new Point(0, 0, height), new Point(1, 0, height)),
                List.of(new Point(0, 1, 0)),
                List.of(1.0, 3.0),
                List.of(Double.POSITIVE_INFINITY, 0.1),
                0.1,
                3,
                0);
    }

    static Snapshot snapshot(boolean keyframe, double time, Snapshot.Cable... cables) {
        return new Snapshot(
                keyframe, time, List.of(cables), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    }

    static void assertNear(Vec3 actual, Vec3 expected, double tolerance) {
        assertThat(actual.distanceTo(expected))
                .as("distance from %s to %s", actual, expected)
                .isLessThanOrEqualTo(tolerance);
    }
}
