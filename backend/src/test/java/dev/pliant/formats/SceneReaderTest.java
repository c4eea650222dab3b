package dev.pliant.formats;

import static dev.pliant.formats.Samples.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.Yielding;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.Load;
import dev.pliant.scene.Look;
import dev.pliant.scene.Move;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Settings;
import dev.pliant.scene.Shape;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneReaderTest {
    private static final String SHORT = """
            format: 1
            materials:
              lead: &lead {kind: cable, diameter: 0.008, massPerLength: 0.1,
                           bendingStiffness: 0.02, torsionStiffness: 0.015, axialStiffness: 1e5}
              thick: {diameter: 0.02, <<: *lead}
            parts:
            cables:
              - {id: no, material: lead, path: [[0, 0, 0], [0, 0, 0], [0.3, 0, 0]]}
              - {id: 010, material: thick, path: [[0.1, 0, 0], [0.4, 0, 0]], length: 0.3, loads: [{at: 0.3, mass: 1}]}
            """;

    @Test
    void everyKeyReachesTheScene() {
        Scene scene = Samples.scene("scene.yaml", Samples.everyKey());

        assertThat(scene.name()).isEqualTo("Every key");
        assertThat(scene.description()).startsWith("Uses each key");
        assertThat(scene.settings()).isEqualTo(new Settings(new Vec3(0, 0, -1.62), 0.005, 2, false, 80));
        assertThat(scene.cables())
                .containsExactly(new CableSpec(
                        "sensor",
                        new CableMaterial("lead", 0.008, 0.1, 0.02, 0.015, 1e5, 0.001, 0.3, 0.04, Yielding.NEVER),
                        List.of(Vec3.ZERO, Vec3.X),
                        1.2,
                        60,
                        CableSpec.RestShape.PATH,
                        0,
                        false,
                        List.of(
                                new HoldSpec("root", 0, HoldSpec.Kind.CLAMP, new Vec3(0, 0, 0.01), Vec3.Z, null),
                                new HoldSpec("tip", 1.2, HoldSpec.Kind.PIN, null, null, "ball")),
                        List.of(new Load(0.3, 0.1, Vec3.Y)),
                        new Look("Sensor lead", "#ff8800", Look.Finish.RUBBER)));
        assertThat(scene.moves())
                .containsExactly(new Move("root", 1, 2, new Vec3(0, 0, 0.1), new Vec3(4 * Math.PI, 0, 0)));
    }

    @Test
    void partsHaveTheirShapesPosesAndLooks() {
        var parts = Samples.scene("scene.yaml", Samples.everyKey()).parts();

        assertThat(parts.get(0).shape()).isEqualTo(new Shape.Sphere(0.1));
        assertThat(parts.get(0).pose().position()).isEqualTo(Vec3.X);
        assertThat(parts.get(0).mass()).isEqualTo(2);
        assertThat(parts.get(1).shape()).isEqualTo(new Shape.Box(new Vec3(2, 1, 0.04)));
        assertThat(parts.get(1).friction()).isEqualTo(0.7);
        assertThat(parts.get(1).look()).isEqualTo(new Look("Work bench", "#a1b2c3", Look.Finish.METAL));
        assertThat(parts.get(2).shape()).isEqualTo(new Shape.Cylinder(0.05, 0.4));
        assertThat(parts.get(2).pose().apply(Vec3.Y).distanceTo(Vec3.Z)).isLessThan(1e-12);
        assertThat(((Shape.Mesh) parts.get(3).shape()).triangles().area()).isCloseTo(0.0012, within(1e-9));
    }

    @Test
    void whatIsLeftOutTakesItsDefault() {
        Scene scene = Samples.scene("drafts/Door loom.yaml", SHORT);
        CableSpec cable = scene.cables().get(0);

        assertThat(scene.name()).isEqualTo("Door loom");
        assertThat(scene.settings()).isEqualTo(Settings.DEFAULT);
        assertThat(cable.path()).containsExactly(Vec3.ZERO, new Vec3(0.3, 0, 0));
        assertThat(cable.length()).isEqualTo(0.3);
        assertThat(cable.segments()).isEqualTo(CableSpec.defaultSegments(cable.material(), 0.3));
        assertThat(cable.restShape()).isEqualTo(CableSpec.RestShape.STRAIGHT);
        assertThat(cable.selfContact()).isTrue();
        assertThat(cable.material().friction()).isEqualTo(0.5);
    }

    @Test
    void idsStayAsTypedAndMergesFillOnlyTheGaps() {
        List<CableSpec> cables = Samples.scene("scene.yaml", SHORT).cables();

        assertThat(cables).extracting(CableSpec::id).containsExactly("no", "010");
        assertThat(cables.get(1).material().diameter()).isEqualTo(0.02);
        assertThat(cables.get(1).material().bendingStiffness()).isEqualTo(0.02);
    }

    @Test
    void aLengthThatFallsShortOnlyByRoundingSpansThePath() {
        assertThat(Samples.scene("scene.yaml", SHORT).cables().get(1).length()).isEqualTo(0.4 - 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "+UTF-8", "+UTF-16LE", "+UTF-16BE", "+UTF-32LE", "cp1252"})
    void readsEveryUsualEncodingWithOrWithoutAMark(String form) {
        String mark = form.startsWith("+") ? "\uFEFF" : "";
        Charset charset = Charset.forName(form.replace("+", ""));
        for (String text :
                List.of("format: 1\r\nname: Führung – 5 €\r\n", "{\"format\": 1, \"name\": \"Führung – 5 €\"}")) {
            assertThat(SceneReader.read("scene", (mark + text).getBytes(charset), Samples.NO_FILES)
                            .name())
                    .isEqualTo("Führung – 5 €");
        }
    }

    @Test
    void jsonMayHaveTabsEscapesCommentsAndTrailingCommas() {
        String text = "// by hand\n{\n\t\"format\": 1.0,\n\t\"name\": \"a\\/b \\ud83d\\ude00\",\n}";

        assertThat(SceneReader.read("scene.json", bytes(text), Samples.NO_FILES).name())
                .isEqualTo("a/b \uD83D\uDE00");
    }

    @Test
    void partsThatNameOneFileShareItsTriangles() {
        var parts = Samples.scene("scene.yaml", """
                format: 1
                parts:
                  - {id: a, mesh: {file: two-plates.stl, unit: mm}}
                  - {id: b, mesh: {file: 'cad\\Two-Plates.STL', unit: millimetres}}
                  - {id: c, mesh: {file: two-plates.stl, unit: in}}
                """).parts().stream()
                .map(part -> ((Shape.Mesh) part.shape()).triangles())
                .toList();

        assertThat(parts.get(1)).isSameAs(parts.get(0));
        assertThat(parts.get(2).bounds().size().x()).isCloseTo(1.016, within(1e-6));
    }
}
