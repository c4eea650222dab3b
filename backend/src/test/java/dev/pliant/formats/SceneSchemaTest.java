package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.pliant.material.Section;
import dev.pliant.scene.CableModel;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.ClipSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.Look;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Keeps the JSON Schema, the reader and the manual in step. */
class SceneSchemaTest {
    private static final JsonMapper JSON = JsonMapper.shared();
    private static final JsonNode SOURCE = JSON.readTree(Samples.resource("/static/schema/scene.schema.json"));
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(SOURCE);
    private static final JsonNode SAMPLE = tree(Samples.everyKey());
    private static final JsonNode FITTINGS = tree(Samples.everyFitting());
    private static final JsonNode MODELS = tree(Samples.everyModel());

    private static final Map<String, Keys> KEYS = Map.ofEntries(
            Map.entry("", SceneReader.KEYS),
            Map.entry("/$defs/material", MaterialSection.CABLE_KEYS),
            Map.entry("/$defs/section", MaterialSection.SECTION_KEYS),
            Map.entry("/$defs/part", PartSection.KEYS),
            Map.entry("/$defs/cylinder", PartSection.CYLINDER_KEYS),
            Map.entry("/$defs/mesh", SceneMeshes.KEYS),
            Map.entry("/$defs/cable", CableSection.KEYS),
            Map.entry("/$defs/hold", Attachments.HOLD_KEYS),
            Map.entry("/$defs/load", Attachments.LOAD_KEYS),
            Map.entry("/$defs/move", MoveSection.KEYS),
            Map.entry("/$defs/turn", MoveSection.TURN_KEYS),
            Map.entry("/$defs/joint", JointSection.KEYS),
            Map.entry("/$defs/end", JointSection.END_KEYS),
            Map.entry("/$defs/clip", FastenerSections.CLIP_KEYS),
            Map.entry("/$defs/connector", FastenerSections.CONNECTOR_KEYS),
            Map.entry("/$defs/socket", FastenerSections.SOCKET_KEYS),
            Map.entry("/$defs/tie", FastenerSections.TIE_KEYS));

    @Test
    void schemaSampleAndManualHaveTheReadersKeys() throws IOException {
        String manual = Files.readString(Path.of("../docs/scene-format.md"));

        assertThat(SOURCE.findValues("additionalProperties"))
                .filteredOn(JsonNode::isBoolean)
                .hasSameSizeAs(KEYS.keySet());
        KEYS.forEach((place, keys) -> {
            assertThat(SOURCE.at(place + "/properties").propertyNames())
                    .containsExactlyInAnyOrderElementsOf(keys.known());
            for (String key : keys.known()) {
                assertThat(samples()).as(key).anyMatch(sample -> sample.findValue(key) != null);
                assertThat(manual).as(key).contains("`" + key + "`");
            }
        });
    }

    @Test
    void schemaOffersTheReadersChoices() {
        assertThat(choices("/$defs/finish")).isEqualTo(names(Look.Finish.values()));
        assertThat(choices("/$defs/hold/properties/kind")).isEqualTo(names(HoldSpec.Kind.values()));
        assertThat(choices("/$defs/cable/properties/restShape")).isEqualTo(names(CableSpec.RestShape.values()));
        assertThat(choices("/$defs/cable/properties/model")).isEqualTo(names(CableModel.Kind.values()));
        assertThat(choices("/$defs/section/properties/shape")).isEqualTo(names(Section.Shape.values()));
        assertThat(choices("/$defs/clip/properties/kind")).isEqualTo(names(ClipSpec.Kind.values()));
        assertThat(choices("/$defs/material/properties/like"))
                .containsExactlyElementsOf(CableLibrary.MATERIALS.keySet());
        assertThat(choices("/$defs/mesh/properties/unit")).isEqualTo(LengthUnit.symbols());
    }

    @Test
    void bothRequireTheSameKeys() {
        requireTheSameKeys(
                SAMPLE,
                Set.of("/materials", "/materials/lead", "/parts", "/cables", "/cables/0/holds", "/parts/3/mesh/unit"));
        requireTheSameKeys(
                FITTINGS,
                Set.of("/materials", "/materials/soft", "/parts", "/parts/1/mass", "/cables", "/cables/0/segments"));
        requireTheSameKeys(
                MODELS,
                Set.of(
                        "/materials",
                        "/materials/duct",
                        "/materials/strap",
                        "/cables",
                        "/cables/1/model",
                        "/cables/2/model",
                        "/cables/3/model"));
    }

    private static void requireTheSameKeys(JsonNode sample, Set<String> neededByOthers) {
        for (JsonPointer place : places(sample, JsonPointer.empty())) {
            JsonNode scene = sample.deepCopy();
            if (scene.at(place.head()) instanceof ObjectNode map && !neededByOthers.contains(place.toString())) {
                map.remove(place.last().getMatchingProperty());
                assertThat(SCHEMA.validate(scene).isEmpty())
                        .as("without " + place)
                        .isEqualTo(problemOf(scene).isEmpty());
            }
        }
    }

    static Stream<JsonNode> samples() {
        return Stream.of(SAMPLE, FITTINGS, MODELS);
    }

    @ParameterizedTest(name = "sample {index}")
    @MethodSource("samples")
    void bothHaveTheSameRanges(JsonNode sample) {
        List<Double> probes = new ArrayList<>();
        for (JsonNode bound : Stream.concat(
                        SOURCE.findValues("minimum").stream(), SOURCE.findValues("maximum").stream())
                .distinct()
                .toList()) {
            probes.addAll(List.of(bound.asDouble() * 0.999, bound.asDouble(), bound.asDouble() * 1.001));
        }
        Pattern betweenValues = Pattern.compile(
                "too short|not on the cable|after the move|the path|cannot be \\[|mm from the|mm thick|a radian or more|no cable has"
                        + "|less than the diameter|degrees in all|segments meet|the same point|from 4 to");
        for (JsonPointer place : places(sample, JsonPointer.empty())) {
            if (place.last().getMatchingIndex() < 1
                    && sample.at(place).asString("").matches("-?\\d.*")) {
                for (double probe : probes) {
                    JsonNode scene = with(sample, place, probe);
                    String problem = problemOf(scene);
                    if (!betweenValues.matcher(problem).find()) {
                        assertThat(SCHEMA.validate(scene).isEmpty())
                                .as(place + " = " + probe + " " + problem)
                                .isEqualTo(problem.isEmpty());
                    }
                }
            }
        }
    }

    @Test
    void theSampleTheManualsSceneAndTheExamplesAreValid() throws IOException {
        String manual = Files.readString(Path.of("../docs/scene-format.md"));
        JsonNode shown = tree(manual.split("```(yaml)?", -1)[1]);
        assertThat(problemOf(shown)).isEmpty();
        assertThat(SCHEMA.validate(shown)).isEmpty();
        assertThat(samples().map(SCHEMA::validate)).allMatch(List::isEmpty);
        try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
            for (Path file : files.filter(path -> path.endsWith("scene.yaml")).toList()) {
                assertThat(SCHEMA.validate(tree(Files.readString(file))))
                        .as(file.toString())
                        .isEmpty();
            }
        }
    }

    private static JsonNode tree(String yaml) {
        return JSON.valueToTree(new Yaml().<Object>load(yaml));
    }

    private static JsonNode with(JsonNode sample, JsonPointer place, double value) {
        JsonNode scene = sample.deepCopy();
        if (scene.at(place.head()) instanceof ArrayNode list) {
            list.set(place.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) scene.at(place.head())).put(place.last().getMatchingProperty(), value);
        }
        return JSON.readTree(scene.toString().replaceAll("\\.0(?=[,}\\]])", ""));
    }

    private static String problemOf(JsonNode scene) {
        try {
            Samples.scene("scene.json", scene.toString());
            return "";
        } catch (BadInputException e) {
            return e.problem();
        }
    }

    private static List<JsonPointer> places(JsonNode sample, JsonPointer at) {
        JsonNode node = sample.at(at);
        List<JsonPointer> inner = new ArrayList<>();
        node.propertyNames().forEach(key -> inner.add(at.appendProperty(key)));
        if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                inner.add(at.appendIndex(i));
            }
        }
        List<JsonPointer> all = new ArrayList<>(inner);
        inner.forEach(place -> all.addAll(places(sample, place)));
        return all;
    }

    private static List<String> choices(String place) {
        return SOURCE.at(place + "/enum").valueStream().map(JsonNode::asString).toList();
    }

    private static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
    }
}
