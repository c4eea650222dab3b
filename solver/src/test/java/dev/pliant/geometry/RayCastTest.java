package dev.pliant.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.math.Vec3;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RayCastTest {
    private static final double FAR = Double.MAX_VALUE;

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsWhatTestingEveryTriangleFinds(boolean quick) {
        float[] vertices = new float[9 * 2000];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = i % 9 < 3 ? random.nextFloat() : vertices[i - i % 9 + i % 3] + 0.1f * random.nextFloat();
        }
        TriangleMesh mesh = new TriangleMesh(vertices, IntStream.range(0, 6000).toArray(), new int[0]);
        MeshTree tree = quick ? MeshTree.quick(mesh) : mesh.tree();
        List<MeshTree> singles = IntStream.range(0, 2000)
                .mapToObj(i -> tree(vertices, new int[] {3 * i, 3 * i + 1, 3 * i + 2}))
                .toList();

        int hits = 0;
        for (int i = 0; i < 300; i++) {
            Vec3 origin = randomPoint();
            Vec3 direction = randomPoint().minus(origin).unit();
            double expected = singles.stream()
                    .map(single -> RayCast.first(single, origin, direction, FAR))
                    .filter(Objects::nonNull)
                    .mapToDouble(RayCast.Hit::distance)
                    .min()
                    .orElse(FAR);
            RayCast.Hit hit = RayCast.first(tree, origin, direction, FAR);
            assertThat(hit == null ? FAR : hit.distance()).isEqualTo(expected);
            hits += hit == null ? 0 : 1;
        }
        assertThat(hits).isBetween(50, 290);
    }

    @Test
    void meetsASheetFromEitherSideAndOnTheEdgeBetweenTriangles() {
        MeshTree square = tree(new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, new int[] {0, 1, 2, 0, 2, 3});

        RayCast.Hit above = RayCast.first(square, new Vec3(0.3, 3.3, 4), new Vec3(0, -0.6, -0.8), FAR);
        RayCast.Hit below = RayCast.first(square, new Vec3(0.5, -0.2, -2), Vec3.Z, FAR);

        assertThat(above.distance()).isCloseTo(5, within(1e-12));
        assertThat(above.normal().z()).isOne();
        assertThat(below.normal().z()).isEqualTo(-1);
        assertThat(RayCast.first(square, new Vec3(0, 0, -2), Vec3.Z, 1.9)).isNull();
        assertThat(RayCast.first(square, new Vec3(0, 0, 2), Vec3.Z, FAR)).isNull();
        assertThat(RayCast.first(square, new Vec3(-2, 0, 0), Vec3.X, FAR)).isNull();
    }

    @Test
    void copesWithManyCopiesOfOneTriangle() {
        int[] corners = IntStream.range(0, 300_000).map(corner -> corner % 3).toArray();

        MeshTree tree = tree(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, corners);

        assertThat(RayCast.first(tree, new Vec3(0.2, 0.2, -1), Vec3.Z, FAR).distance())
                .isOne();
    }

    @Test
    void meshWithNoAreaIsNeverMet() {
        MeshTree line = tree(new float[] {0, 0, 0, 1, 0, 0, 2, 0, 0}, new int[] {0, 1, 2});

        assertThat(RayCast.first(line, new Vec3(1, 0, -1), Vec3.Z, FAR)).isNull();
    }

    private Vec3 randomPoint() {
        return new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
    }

    private static MeshTree tree(float[] vertices, int[] corners) {
        return MeshTree.quick(new TriangleMesh(vertices, corners, new int[0]));
    }
}
