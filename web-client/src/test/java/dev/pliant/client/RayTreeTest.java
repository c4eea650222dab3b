package dev.pliant.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RayTreeTest {
    private static final double FAR = Double.MAX_VALUE;

    private final Random random = new Random(1);

    @Test
    void findsWhatTestingEveryTriangleFinds() {
        float[] vertices = new float[9 * 2000];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = i % 9 < 3 ? random.nextFloat() : vertices[i - i % 9 + i % 3] + 0.1f * random.nextFloat();
        }
        RayTree tree = tree(vertices, IntStream.range(0, 6000).toArray());
        List<RayTree> singles = IntStream.range(0, 2000)
                .mapToObj(i -> tree(vertices, new int[] {3 * i, 3 * i + 1, 3 * i + 2}))
                .toList();

        int hits = 0;
        for (int i = 0; i < 300; i++) {
            Ray ray = Ray.through(randomPoint(), randomPoint());
            double expected = singles.stream()
                    .map(single -> single.cast(ray, FAR))
                    .filter(Objects::nonNull)
                    .mapToDouble(RayTree.Hit::distance)
                    .min()
                    .orElse(FAR);
            RayTree.Hit hit = tree.cast(ray, FAR);
            assertThat(hit == null ? FAR : hit.distance()).isEqualTo(expected);
            hits += hit == null ? 0 : 1;
        }
        assertThat(hits).isBetween(50, 290);
    }

    @Test
    void meetsASheetFromEitherSideAndOnTheEdgeBetweenTriangles() {
        RayTree square = Samples.square();

        RayTree.Hit above = square.cast(Ray.through(new Vec3(0.3, 3.3, 4), new Vec3(0.3, 0.3, 0)), FAR);
        RayTree.Hit below = square.cast(new Ray(new Vec3(0.5, -0.2, -2), Vec3.Z), FAR);

        assertThat(above.distance()).isCloseTo(5, within(1e-12));
        assertThat(above.normal().z()).isOne();
        assertThat(below.normal().z()).isEqualTo(-1);
        assertThat(square.cast(new Ray(new Vec3(0, 0, -2), Vec3.Z), 1.9)).isNull();
        assertThat(square.cast(new Ray(new Vec3(0, 0, 2), Vec3.Z), FAR)).isNull();
        assertThat(square.cast(new Ray(new Vec3(-2, 0, 0), Vec3.X), FAR)).isNull();
    }

    @Test
    void copesWithManyCopiesOfOneTriangle() {
        int[] corners = IntStream.range(0, 300_000).map(corner -> corner % 3).toArray();

        RayTree tree = tree(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, corners);

        assertThat(tree.cast(new Ray(new Vec3(0.2, 0.2, -1), Vec3.Z), FAR).distance())
                .isOne();
    }

    private Vec3 randomPoint() {
        return new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
    }

    private static RayTree tree(float[] vertices, int[] corners) {
        return new RayTree(new TriangleMesh(vertices, corners, new int[0]));
    }
}
