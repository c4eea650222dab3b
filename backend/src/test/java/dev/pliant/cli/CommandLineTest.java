package dev.pliant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CommandLineTest {
    private static final String SCENE = """
            format: 1
            name: Kabelführung
            materials:
              lead: {kind: cable, diameter: 8 mm, massPerLength: 0.1, minBendRadius: 0.5,
                     bendingStiffness: 0.02, torsionStiffness: 0.015, axialStiffness: 1e5}
            parts:
              - {id: shelf, mesh: {file: shelf.obj, unit: mm}, position: [0, 1, 0], rotation: [0, 0, 30]}
            cables:
              - id: lead
                material: lead
                path: [[0, 0, 0], [0.5, 0, 0]]
                segments: 16
                holds: [{id: root, at: start, kind: clamp}]
            """;

    @TempDir
    Path folder;

    private String scene;
    private String mesh;

    @BeforeEach
    void writeFiles() throws IOException {
        scene = Files.writeString(folder.resolve("my scene.yaml"), SCENE).toString();
        mesh = Files.writeString(folder.resolve("shelf.obj"), "v 0 0 0\nv 400 0 0\nv 0 300 0\nf 1 2 3")
                .toString();
    }

    @Test
    void noTimeGivesTheStartingState() {
        JsonNode result = run("simulate", scene, "--seconds", "0").json();

        assertThat(result.propertyNames())
                .containsExactly(
                        "format",
                        "name",
                        "time",
                        "steps",
                        "settled",
                        "solverSeconds",
                        "bodies",
                        "holds",
                        "fasteners",
                        "findings");
        assertThat(result.at("/steps").asInt()).isZero();
        assertThat(result.at("/bodies/lead/points")).hasSize(17);
        assertThat(result.at("/bodies/lead/points/16/0").asDouble()).isCloseTo(0.5, within(1e-12));
        assertThat(result.at("/bodies/lead/minBendRadius").isNull()).isTrue();
        assertThat(result.at("/bodies/shelf/rotation/2").asDouble()).isCloseTo(30, within(1e-9));
    }

    @Test
    void secondsRoundToWholeStepsAndEveryRepeatStartsAfresh() {
        JsonNode once = run("simulate", scene, "--seconds", "0.096").json();
        JsonNode thrice =
                run("simulate", scene, "--seconds", "0.096", "--repeat", "3").json();

        assertThat(once.at("/steps").asInt()).isEqualTo(10);
        assertThat(once.at("/settled").asBoolean()).isFalse();
        assertThat(thrice.get("bodies")).isEqualTo(once.get("bodies"));
    }

    @Test
    void atRestTheHoldCarriesTheWeightAndATightBendIsFound() {
        JsonNode result = run("simulate", scene, "--settle").json();

        assertThat(result.at("/settled").asBoolean()).isTrue();
        assertThat(result.at("/holds/root/force/2").asDouble()).isCloseTo(-0.05 * 9.81, within(1e-3));
        assertThat(result.at("/findings/0/rule").asString()).isEqualTo("bendRadius");
        assertThat(result.at("/findings/0/limit").asDouble()).isEqualTo(0.5);
    }

    @Test
    void inspectGivesMetres() {
        JsonNode result = run("inspect", mesh, "--unit", "mm").json();

        assertThat(result.at("/triangles").asInt()).isEqualTo(1);
        assertThat(result.at("/area").asDouble()).isCloseTo(0.06, within(1e-7));
        assertThat(result.at("/max/1").asDouble()).isCloseTo(0.3, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulat | simulate
            simulate SCENE | either --seconds T or --settle
            simulate SCENE --settle --seconds 1 | either --seconds T or --settle
            simulate SCENE --seconds -1 | from 0 to
            simulate SCENE --seconds NaN | from 0 to
            simulate SCENE --seconds soon | --seconds
            simulate SCENE --settle --repeat 0 | --repeat
            simulate absent.yaml --settle | absent.yaml: no such file
            simulate MESH --settle | this is a mesh
            inspect MESH | measures 400 x 300 x 0; add "--unit mm"
            inspect MESH --unit kg | must be one of m, cm, mm
            inspect SCENE | .glb, .gltf, .stl, .obj or .3mf
            """)
    void badInputExitsWithTwoAndAMessage(String line, String message) {
        String[] words = line.split(" ", -1);
        for (int i = 0; i < words.length; i++) {
            words[i] = words[i].replace("SCENE", scene).replace("MESH", mesh);
        }
        Outcome outcome = run(words);

        assertThat(outcome.status).isEqualTo(2);
        assertThat(outcome.out).isEmpty();
        assertThat(outcome.err).contains(message).doesNotContain("\tat ");
    }

    @Test
    void helpNamesTheCommands() {
        assertThat(run("--help").out).contains("serve", "simulate", "inspect");
        assertThat(run("inspect", "--version").out).startsWith("Pliant ");
    }

    @Test
    void outputIsUtf8WhateverTheLocale() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "simulate",
                scene,
                "--seconds",
                "0");
        builder.environment().put("LC_ALL", "C");
        Process process = builder.redirectErrorStream(true).start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("Kabelführung");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void materialsArePrintedWithTheirDerivations() {
        JsonNode library = run("materials").json();

        assertThat(library.at("/method").asString()).startsWith("None of these materials was measured");
        assertThat(library.at("/materials/copper-wire/yieldRadius").asDouble()).isEqualTo(0.41);
        assertThat(library.at("/materials/rope/derivation").asString()).startsWith("Typical.");
    }

    @Test
    void importedHarnessHangsFromItsFasteners() throws IOException {
        String out = folder.resolve("fork.yaml").toString();
        Outcome imported = run("import", harness("fork.kbl"), "--out", out);

        assertThat(imported.status).isZero();
        assertThat(imported.out).isEmpty();
        assertThat(imported.err).contains("3 cables", "estimates, not measurements");
        JsonNode fasteners = run("simulate", out, "--settle").json().get("fasteners");
        assertThat(fasteners).hasSize(3).allMatch(it -> it.get("closed").asBoolean());
        assertThat(fasteners.at("/fixing-1/kind").asString()).isEqualTo("clip");
        assertThat(fasteners.at("/fixing-1/bodies/0").asString()).isEqualTo("segment-1");
        assertThat(fasteners.at("/connector-1/force/2").asDouble()).isNegative();
    }

    @Test
    void importSummarisesOverlaps() throws IOException {
        Path harness = Path.of(harness("fork.kbl"));
        Files.writeString(
                harness, Files.readString(harness).replace("-200<", "200<").replace(">-100<", ">100<"));

        assertThat(run("import", harness.toString(), "--out", folder + "/a.yaml").err)
                .contains("Overlaps at the start are tolerated", "the deepest by 10.0 mm");
    }

    @Test
    void failedImportChangesNoFile() throws IOException {
        String harness = harness("harness.yaml");
        String before = Files.readString(Path.of(harness));
        Path link = Files.createSymbolicLink(folder.resolve("link.yaml"), Path.of(harness));

        assertThat(run("import", harness, "--out", harness).err).contains("the harness file itself");
        assertThat(run("import", harness, "--out", link.toString()).err).contains("the harness file itself");
        assertThat(run("import", harness, "--out", mesh).err).contains("ends in .yaml");
        assertThat(run("import", harness, "--out", folder + "/no/a.yaml").err).contains("folder does not exist");
        assertThat(run("import", mesh, "--out", scene).status).isEqualTo(2);
        assertThat(Path.of(harness)).hasContent(before);
        assertThat(Path.of(scene)).hasContent(SCENE);
        assertThat(folder.toFile().list()).hasSize(4);
    }

    private String harness(String name) throws IOException {
        return Files.copy(Path.of("src/test/resources/dev/pliant/formats/fork.kbl"), folder.resolve(name))
                .toString();
    }

    private static Outcome run(String... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Outcome(status, out.toString(), err.toString());
    }

    private record Outcome(int status, String out, String err) {
        JsonNode json() {
            assertThat(err).isEmpty();
            assertThat(status).isZero();
            return JsonMapper.shared().readTree(out);
        }
    }
}
