package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GlbWriterTest {
    @Test
    void shapeAndColoursSurviveTheRoundTripInTheSameBytes() {
        TriangleMesh mesh = tube(24, side -> side < 12 ? TriangleMesh.NO_COLOR : 0x1234AB);
        byte[] glb = GlbWriter.write(mesh);
        TriangleMesh back = Samples.mesh("a.glb", glb);

        assertThat(back.vertices()).isEqualTo(mesh.vertices());
        assertThat(back.corners()).isEqualTo(mesh.corners());
        assertThat(back.color(0)).isEqualTo(TriangleMesh.NO_COLOR);
        assertThat(back.color(47)).isEqualTo(0x1234AB);
        assertThat(primitives(open(glb)))
                .extracting(node -> node.find("material").isPresent())
                .containsExactly(false, true);
        assertThat(GlbWriter.write(back)).isEqualTo(glb);
    }

    @Test
    void aRoundTubeIsSmoothWithNormalsAlongItsRadii() {
        GltfFile file = open(GlbWriter.write(tube(24, side -> 0)));
        GltfAccessor positions = attribute(file, "POSITION");
        GltfAccessor normals = attribute(file, "NORMAL");

        assertThat(positions.count()).isEqualTo(48);
        for (int i = 0; i < positions.count(); i++) {
            Vec3 radial = new Vec3(positions.get(i, 0), 0, positions.get(i, 2));
            assertThat(normals.vector(i).distanceTo(radial)).isLessThan(1e-3);
        }
    }

    @Test
    void anEightSidedTubeKeepsItsEdges() {
        assertThat(attribute(open(GlbWriter.write(tube(8, side -> 0))), "POSITION")
                        .count())
                .isEqualTo(8 * 4);
    }

    @Test
    void manyVerticesGetWideIndicesAndManyColoursAreRounded() {
        TriangleMesh plain = tube(40_000, side -> 0);
        byte[] colorful = GlbWriter.write(tube(5000, side -> side * 3331));

        assertThat(Samples.mesh("a.glb", GlbWriter.write(plain)).area())
                .isCloseTo(4 * Math.PI, withinPercentage(0.001));
        assertThat(primitives(open(colorful))).hasSizeBetween(27, 256);
        assertThat(Samples.mesh("a.glb", colorful).triangleCount()).isEqualTo(10_000);
    }

    @Test
    void trianglesWithoutAnAreaAreLeftOut() {
        float[] vertices = {0, 0, 0, 1, 0, 0, 0, 1, 0};
        TriangleMesh mesh =
                new TriangleMesh(vertices, IntStream.of(0, 1, 2, 0, 1, 1).toArray(), new int[0]);

        assertThat(Samples.mesh("a.glb", GlbWriter.write(mesh)).triangleCount()).isEqualTo(1);
    }

    /** An open tube round the z axis, of radius 1 and length 2. */
    private static TriangleMesh tube(int sides, IntUnaryOperator colorOfSide) {
        MeshBuilder mesh = new MeshBuilder("tube");
        Vec3 up = new Vec3(0, 0, 2);
        for (int side = 0; side < sides; side++) {
            Vec3 from = onCircle(side, sides);
            Vec3 to = onCircle((side + 1) % sides, sides);
            mesh.triangle(from, to, to.plus(up), colorOfSide.applyAsInt(side));
            mesh.triangle(from, to.plus(up), from.plus(up), colorOfSide.applyAsInt(side));
        }
        return mesh.mesh();
    }

    private static Vec3 onCircle(int side, int sides) {
        return new Vec3(Math.cos(2 * Math.PI * side / sides), Math.sin(2 * Math.PI * side / sides), 0);
    }

    private static GltfFile open(byte[] glb) {
        return new GltfFile("a.glb", glb, Samples.NO_FILES);
    }

    private static List<Node> primitives(GltfFile file) {
        return file.list("meshes").get(0).itemsOf("primitives", Limits.ITEMS);
    }

    private static GltfAccessor attribute(GltfFile file, String name) {
        return new GltfAccessor(
                file,
                file.entry(
                        "accessors", primitives(file).get(0).get("attributes").get(name)),
                3);
    }
}
