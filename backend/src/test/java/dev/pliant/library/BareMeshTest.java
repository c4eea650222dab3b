package dev.pliant.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.formats.GlbWriter;
import dev.pliant.formats.LengthUnit;
import dev.pliant.formats.MeshReader;
import dev.pliant.formats.SceneFiles;
import dev.pliant.geometry.Bounds;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Shape;
import dev.pliant.server.Client;
import dev.pliant.server.Samples;
import dev.pliant.server.TestServer;
import dev.pliant.world.World;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class BareMeshTest {
    private static final String SCENES = "/api/v1/scenes";
    private static final TestServer SERVER = TestServer.shared();
    private static final Client OWNER = SERVER.person("instructor", "Owner");

    @Test
    void fileWithoutAUnitIsAskedAboutWithItsSizeUnderEach() {
        Map<String, String> files = Map.of("bracket.stl", Samples.block(4, 2, 1));
        JsonNode question = OWNER.upload(SCENES, files).expect(422).json().required("unitQuestion");
        assertThat(question.get("statedUnit").isNull()).isTrue();
        assertThat(question.get("choices"))
                .filteredOn(choice -> choice.get("unit").asString().equals("in"))
                .singleElement()
                .satisfies(inches -> assertThat(inches.at("/size/0").asDouble()).isCloseTo(0.1016, within(1e-9)));
        OWNER.upload(SCENES + "?unit=furlong", files).expect(400);
        assertThat(bounds(add("?unit=in", files), 0).size().x()).isCloseTo(0.1016, within(1e-6));
    }

    @Test
    void statedUnitIsTrustedOnlyIfTheSizeIsPlausible() {
        assertThat(bounds(add("", Map.of("metres.glb", glb(0.4))), 0).size().x())
                .isCloseTo(0.4, within(1e-6));

        Map<String, byte[]> millimetres = Map.of("a.glb", glb(400), "b.glb", glb(20));
        JsonNode question = OWNER.upload(SCENES, millimetres).expect(422).json().required("unitQuestion");
        assertThat(question.get("file").asString()).isEqualTo("a.glb");
        assertThat(question.get("likelyUnit").asString()).isEqualTo("mm");
        assertThat(bounds(add("?unit=mm", millimetres), 1).size().x()).isCloseTo(0.02, within(1e-6));
    }

    @Test
    void severalFilesKeepTheirCommonCoordinatesAndOnlyThoseInDoubtTakeTheAnswer() {
        Scene scene = add("?unit=mm", Map.of("a.glb", glb(0.2), "b.stl", Samples.blockAt(500, 100, 100, 100)));
        assertThat(scene.name()).isEqualTo("a and 1 more");
        assertThat(bounds(scene, 0).max().x()).isCloseTo(0.2, within(1e-6));
        assertThat(bounds(scene, 1).min().x()).isCloseTo(0.5, within(1e-6));
        assertThat(scene.parts())
                .allMatch(part ->
                        part.id().equals("floor") || part.pose().position().length() == 0);
    }

    @ParameterizedTest
    @CsvSource({"10, 6, 4", "100, 60, 40", "300, 900, 200", "4000, 1800, 1200"})
    void cableComesToRestOverThePartWithItsEndsOnTheFloor(double x, double y, double z) {
        Scene scene = add("?unit=mm", Map.of("part.stl", Samples.block(x, y, z)));
        double diameter = scene.cables().get(0).material().diameter();
        World world = new World(scene);
        while (world.time() < 4 && !world.atRest()) {
            world.step();
        }
        List<Vec3> points = world.cable("cable").points();
        assertThat(points.get(points.size() / 2).z()).isBetween(z / 1000, z / 1000 + 5 * diameter);
        assertThat(points.get(0).z()).isBetween(0.0, diameter);
        assertThat(points.get(points.size() - 1).z()).isBetween(0.0, diameter);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.01, 0.01", "100, 100, 0", "1, 1, 5000", "900000, 100, 100"})
    void oddSizesStillMakeAScene(double x, double y, double z) {
        assertThat(add("?unit=mm", Map.of("odd.stl", Samples.block(x, y, z))).cables())
                .hasSize(1);
    }

    private static Scene add(String query, Map<String, ?> files) {
        return SERVER.bean(SceneLibrary.class)
                .scene(OWNER.upload(SCENES + query, files).expect(201).field("id"), 1);
    }

    private static Bounds bounds(Scene scene, int part) {
        return ((Shape.Mesh) scene.parts().get(part).shape()).triangles().bounds();
    }

    private static byte[] glb(double side) {
        byte[] stl = Samples.block(side, side, side).getBytes(UTF_8);
        return GlbWriter.write(
                MeshReader.read("cube.stl", stl, SceneFiles.uploaded(Map.of())).inMetres(LengthUnit.METRE));
    }
}
