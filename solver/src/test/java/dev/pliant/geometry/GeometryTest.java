package dev.pliant.geometry;

import static dev.pliant.scene.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.math.IntList;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Sketch;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeometryTest {
    private final Random random = new Random(3);
    private final Closest closest = new Closest();

    private Vec point() {
        return new Vec().set(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Vec3 along(Vec from, Vec to, double share) {
        return from.copy().toward(to.copy(), share);
    }

    private static long creases(TriangleMesh mesh) {
        WeldedMesh welded = mesh.tree().mesh();
        return IntStream.range(0, 3 * welded.triangleCount())
                .filter(i -> welded.ownsCrease(i / 3, i % 3))
                .count();
    }

    @Test
    void noSampledPairOfPointsIsCloserThanTheClosest() {
        for (int trial = 0; trial < 300; trial++) {
            Vec[] corners = {point(), point(), point()};
            Vec from = point();
            // Every third trial has parallel segments, and every fifth a triangle with no area.
            Vec to = trial % 3 == 0
                    ? new Vec().difference(corners[1], corners[0]).add(from)
                    : point();
            corners[2] = trial % 5 == 0 ? new Vec().set(along(corners[0], corners[1], 0.3)) : corners[2];
            Vec onTriangle = new Vec();
            closest.onTriangle(from, corners, onTriangle);
            closest.betweenSegments(from, to, corners[0], corners[1]);
            double between = along(from, to, closest.first).distanceTo(along(corners[0], corners[1], closest.second));
            for (int i = 0; i < 121; i++) {
                double u = Math.floorDiv(i, 11) / 10.0;
                Vec3 onEdge = along(corners[0], corners[1], i % 11 / 10.0);
                assertThat(between).isLessThan(along(from, to, u).distanceTo(onEdge) + 1e-12);
                assertThat(onTriangle.copy().distanceTo(from.copy()))
                        .isLessThan(onEdge.toward(corners[2].copy(), u).distanceTo(from.copy()) + 1e-12);
            }
        }
    }

    @Test
    void treeFindsEveryTriangleNearASegmentAndFewOthers() {
        MeshTree tree = Sketch.surface(60, 60, (u, v) -> at(4 * u - 2, 4 * v - 2, Math.sin(9 * u) * Math.cos(7 * v)))
                .tree();
        IntList found = new IntList();
        int hits = 0;
        for (int trial = 0; trial < 60; trial++) {
            Vec from = point();
            Vec to = point().scale(0.2).add(from);
            tree.near(new Box().set(from).include(to).grow(0.2), from, to, 0.2, found);
            List<Integer> listed =
                    IntStream.range(0, found.size()).mapToObj(found::get).toList();
            assertThat(listed).hasSizeLessThan(400);
            for (int triangle = 0; triangle < tree.mesh().triangleCount(); triangle++) {
                Vec corner = tree.mesh().position(tree.mesh().vertex(triangle, trial % 3), new Vec());
                if (along(from, to, closest.onSegment(corner, from, to)).distanceTo(corner.copy()) < 0.2) {
                    assertThat(listed).contains(triangle);
                    hits++;
                }
            }
        }
        assertThat(hits).isGreaterThan(100);
    }

    @Test
    void onlyFoldsAndBordersAreCreases() {
        assertThat(creases(Primitives.box(at(1, 2, 3)))).isEqualTo(12);
        assertThat(creases(Sketch.surface(5, 5, (u, v) -> at(u, v, 0.3 * u + 0.1 * v))))
                .isEqualTo(20);
    }

    @Test
    void boxIsClosedAndShrinksByTheDepthOnEverySide() {
        MeshTree box = Primitives.box(at(1, 2, 3)).tree();
        assertThat(Solid.signedVolume(box.mesh())).isCloseTo(6, within(1e-12));
        assertThat(Solid.signedVolume(Solid.shrink(box, 0.1).mesh()))
                .isCloseTo(0.8 * 1.8 * 2.8, withinPercentage(0.05));
        assertThat(Sketch.surface(2, 2, (u, v) -> at(u, v, 1)).tree().mesh().closed())
                .isFalse();
    }

    @Test
    void identicalAndEmptyTrianglesMakeATree() {
        int[] repeated = IntStream.range(0, 3000).map(i -> i % 3).toArray();
        float[] corners = {0, 0, 0, 1, 0, 0, 0, 1, 0};
        assertThat(new TriangleMesh(corners, repeated, new int[0]).tree().mesh().triangleCount())
                .isEqualTo(1000);
        assertThat(new TriangleMesh(corners, new int[] {0, 1, 1}, new int[0])
                        .tree()
                        .isEmpty())
                .isTrue();
    }
}
