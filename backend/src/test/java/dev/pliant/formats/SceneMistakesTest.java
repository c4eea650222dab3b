package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneMistakesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            format: 1 | format: 2 | 2: format | open it with a later version
            format: 1 | format: 0 | 2: format | expected 1
            sleep: false | slepe: false | 8: slepe | did you mean "sleep"?
            sleep: false | name: Again | 8: name | given twice, first on line 3
            sleep: false | cloths: [] | 8: cloths | not supported by this version
            sleep: false | sleep: maybe | 8: sleep | true or false
            airDamping: 2 | airDamping: | 7: airDamping | found nothing
            airDamping: 2 | airDamping: 1e999 | 7: airDamping | from 0 to 1000 1/s
            kind: cable | kind: fabric | 12: materials.lead.kind | not supported by this version
            diameter: 8 mm | diameter: 8 | 13: materials.lead.diameter | from 0.00001 to 1 m
            bendingStiffness: 0.02 | bendingStiffness: -0.02 | 15: materials.lead.bendingStiffness | found "-0.02"
            bendingStiffness: 0.02 | bendingStiffness: 1e-9 | 11: materials.lead | torsionStiffness / bendingStiffness
            bendingStiffness: 0.02 | bendingStiffness: 2000 | 11: materials.lead | which no cable has
            bendingStiffness: 0.02 | # none | 11: materials.lead | "bendingStiffness" is missing
            sphere: 0.1 | sphere: 0,1 | 22: parts[0].1 | decimals with a point
            sphere: 0.1 | sphere:0.1 | 22: parts[0].sphere:0.1 | a space after the colon
            sphere: 0.1 | sphere: 0.1, box: [1, 1, 1] | 22: parts[0] | has box and sphere
            [2, 1, 40 mm] | [2, 1, 0,04] | 23: parts[1].box | decimals with a point
            unit: mm | unit: kg | 25: parts[3].mesh.unit | m, cm, mm, um, in or ft
            `, unit: mm` | `` | 25: parts[3].mesh | measures 40 x 30 x 0; add "unit: mm"
            two-plates | two-plate | 25: parts[3].mesh.file | did you mean "two-plates.stl"?
            id: sensor | id: drum | 27: cables[0].id | the id of the part on line 24
            material: lead | material: leed | 28: cables[0].material | no material "leed"; did you mean "lead"?
            model: rod | model: chain tube | 29: cables[0].model | did you mean "chaintube"?
            model: rod | maxStretch: 5 % | 29: cables[0].maxStretch | belongs to the cable's material
            diameter: 8 mm | model: chaintube | 13: materials.lead.model | belongs to a cable
            [1, 0, 0]] | [0, 0, 0]] | 30: cables[0].path | no length
            [1, 0, 0]] | [1, 0, 0], [0.5, 0, 0]] | 30: cables[0].path[2] | back over itself
            length: 1.2 | length: 0.9 | 31: cables[0].length | 0.1 m too short
            segments: 60 | segments: 2000000000 | 32: cables[0].segments | from 2 to 5,000
            segments: 60 | segments: 6.5 | 32: cables[0].segments | a whole number
            "#f80" | #f80 | 36: cables[0].color | in quotes
            finish: rubber | finish: ruber | 37: cables[0].finish | did you mean "rubber"?
            at: start | at: 1.3 | 39: cables[0].holds[0].at | hold "root" at 1.3 m is not on the cable
            at: start | at: middle | 39: cables[0].holds[0].at | start, end or a length
            at: start | at: 1.2 | 40: cables[0].holds[1].at | the same point
            kind: clamp | kind: pin | 39: cables[0].holds[0].direction | a pin holds no direction
            [0, 0, 2] | [0, 0, 0] | 39: cables[0].holds[0].direction | cannot be [0, 0, 0]
            part: ball | part: sensor | 40: cables[0].holds[1].part | is a cable; expected a part
            target: root | target: ball | 43: moves[0].target | has a mass
            target: root | target: tip | 43: moves[0].target | carried by the part "ball"
            target: root | target: rot | 43: moves[0].target | did you mean "root"?
            to: 2 | to: 1 | 43: moves[0].to | after the move's start
            name: Every key | name: "a\\eb" | 3: name | control character
            """)
    void saysWhereWhatAndHowToMendIt(String good, String bad, String place, String advice) {
        assertThat(Samples.everyKey()).containsOnlyOnce(good);

        assertThatThrownBy(() -> Samples.scene("scene.yaml", Samples.everyKey().replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("scene.yaml:" + place + ": ")
                .hasMessageContaining(advice);
    }

    @Test
    void brokenSyntaxIsPlacedAndExplained() {
        refused("a.yaml", "", "starts with \"format: 1\"");
        refused("a.yaml", "name: x", "\"format\" is missing");
        refused("a.yaml", "format: 1\nparts:\n\t- id: a", "a.yaml:3: not valid YAML: found a tab");
        refused("a.yaml", "format: 1\nname: a: b", "a.yaml:2: not valid YAML: found a colon");
        refused("a.yaml", "format: 1\ngravity: [0, 0\nname: b", "starts on line 2");
        refused("a.yaml", "format: 1\n---\nformat: 1", "a.yaml:3: a second document");
        refused("a.yaml", "format: 1\nname: \u0001", "a.yaml:2: expected text");
        refused("a.yaml", "format: 1\nparts: &loop [*loop]", "no anchor \"loop\"");
        refused("a.json", "{\"format\": 1,\n\"format\": 1}", "a.json:2: format: the key is given twice");
        refused("a.json", "{\"format\": 1,\n\"parts\": [{\"id\" 1}]}", "a.json:2: parts[0]");
        refused("a.json", "{\"format\": 1} {}", "more after the closing bracket");
        refused("a.json", "{\"format\": 1,\n\n\"nmae\": 1}", "a.json:3: nmae: unknown key; did you mean \"name\"?");
        refused("a.stl", Samples.STL, "this is a mesh");
    }

    @ParameterizedTest
    @CsvSource({"Кабель, windows-1251", "电缆, GBK", "Tür fÃ¼r, windows-1252"})
    void textInAnotherOrAMixedEncodingIsRefusedRatherThanGarbled(String name, String charset) {
        byte[] bytes = ("format: 1\nname: " + name).getBytes(Charset.forName(charset));

        assertThatThrownBy(() -> SceneReader.read("a.yaml", bytes, Samples.NO_FILES))
                .hasMessageStartingWith("a.yaml:2: the text is in an unknown or mixed encoding");
    }

    @Test
    void noBreakSpacesPastedBeforeAValueAreSpacesAndWithinItAreText() {
        String text = "format:~1\nname:~Bay~2\nparts:\n~~-~id:~ball\n~~~~sphere:~1\n".replace('~', '\u00A0');

        var scene = SceneReader.read("a.yaml", text.getBytes(StandardCharsets.UTF_8), Samples.NO_FILES);

        assertThat(scene.name()).isEqualTo("Bay\u00A02");
        assertThat(scene.parts()).hasSize(1);
    }

    @Test
    void refusesWhatIsBeyondTheLimits() {
        refused("a.yaml", " ".repeat(Limits.SCENE_BYTES + 1), "limit of 4 MB");
        refused("a.yaml", "[".repeat(100_000), "nested more than 64 deep");
        refused("a.json", "{\"a\":".repeat(100_000), "nested more than 64 deep");
        refused("a.yaml", "format: 1\nparts: [" + "1, ".repeat(1001) + "]", "parts: has 1,001 entries");
        refused("a.yaml", "format: 1\nname: " + "x".repeat(201), "the limit is 200");
    }

    @Test
    void aliasesCountAsAllThatTheyStandFor() {
        String doubling = IntStream.range(0, 50)
                .mapToObj(i -> "a" + (i + 1) + ": &a" + (i + 1) + " [*a" + i + ", *a" + i + "]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));

        refused("a.yaml", doubling, "limit of 500,000 values");
    }

    @Test
    void segmentsAreCountedOverTheWholeScene() {
        String cables = IntStream.range(0, 4)
                .mapToObj(i -> "  - {id: c" + i + ", material: lead, path: [[0, 0, 0], [9, 0, 0]], segments: 5000}\n")
                .collect(Collectors.joining());

        refused(
                "a.yaml",
                Samples.everyKey().replace("moves:", cables + "moves:"),
                "cables[4].segments: with this cable");
    }

    private static void refused(String name, String text, String message) {
        assertThatThrownBy(() -> Samples.scene(name, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
