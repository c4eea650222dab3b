package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.pliant.scene.CableSpec;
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

    private static final Map<String, Keys> KEYS = Map.of(
            "", SceneReader.KEYS,
            "/$defs/material", MaterialSection.CABLE_KEYS,
            "/$defs/part", PartSection.KEYS,
            "/$defs/cylinder", PartSection.CYLINDER_KEYS,
            "/$defs/mesh", SceneMeshes.KEYS,
            "/$defs/cable", CableSection.KEYS,
            "/$defs/hold", Attachments.HOLD_KEYS,
            "/$defs/load", Attachments.LOAD_KEYS,
            "/$defs/move", MoveSection.KEYS,
            "/$defs/turn", MoveSection.TURN_KEYS);

    @Test
    void schemaSampleAndManualHaveTheReadersKeys() throws IOException {
        String manual = Files.readString(Path.of("../docs/scene-format.md"));

        assertThat(SOURCE.findValues("properties")).hasSameSizeAs(KEYS.keySet());
        KEYS.forEach((place, keys) -> {
            assertThat(SOURCE.at(place + "/properties").propertyNames())
                    .containsExactlyInAnyOrderElementsOf(keys.known());
            for (String key : keys.known()) {
                assertThat(SAMPLE.findValue(key)).as(key).isNotNull();
                assertThat(manual).as(key).contains("`" + key + "`");
            }
        });
    }

    @Test
    void schemaOffersTheReadersChoices() {
        assertThat(choices("/$defs/finish")).isEqualTo(names(Look.Finish.values()));
        assertThat(choices("/$defs/hold/properties/kind")).isEqualTo(names(HoldSpec.Kind.values()));
        assertThat(choices("/$defs/cable/properties/restShape")).isEqualTo(names(CableSpec.RestShape.values()));
        assertThat(choices("/$defs/mesh/properties/unit")).isEqualTo(LengthUnit.symbols());
    }

    @Test
    void bothRequireTheSameKeys() {
        Set<String> neededByOthers =
                Set.of("/materials", "/materials/lead", "/parts", "/cables", "/cables/0/holds", "/parts/3/mesh/unit");
        for (JsonPointer place : places(SAMPLE, JsonPointer.empty())) {
            JsonNode scene = SAMPLE.deepCopy();
            if (scene.at(place.head()) instanceof ObjectNode map && !neededByOthers.contains(place.toString())) {
                map.remove(place.last().getMatchingProperty());
                assertThat(SCHEMA.validate(scene).isEmpty())
                        .as("without " + place)
                        .isEqualTo(problemOf(scene).isEmpty());
            }
        }
    }

    @Test
    void bothHaveTheSameRanges() {
        List<Double> probes = new ArrayList<>();
        for (JsonNode bound : Stream.concat(
                        SOURCE.findValues("minimum").stream(), SOURCE.findValues("maximum").stream())
                .distinct()
                .toList()) {
            probes.addAll(List.of(bound.asDouble() * 0.999, bound.asDouble(), bound.asDouble() * 1.001));
        }
        Pattern betweenValues = Pattern.compile("too short|not on the cable|after the move|the path|cannot be \\[");
        for (JsonPointer place : places(SAMPLE, JsonPointer.empty())) {
            if (place.last().getMatchingIndex() < 1
                    && SAMPLE.at(place).asString("").matches("-?\\d.*")) {
                for (double probe : probes) {
                    JsonNode scene = with(place, probe);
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
        assertThat(SCHEMA.validate(SAMPLE)).isEmpty();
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

    private static JsonNode with(JsonPointer place, double value) {
        JsonNode scene = SAMPLE.deepCopy();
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

    private static List<JsonPointer> places(JsonNode node, JsonPointer at) {
        List<JsonPointer> inner = new ArrayList<>();
        node.propertyNames().forEach(key -> inner.add(at.appendProperty(key)));
        if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                inner.add(at.appendIndex(i));
            }
        }
        List<JsonPointer> all = new ArrayList<>(inner);
        inner.forEach(place -> all.addAll(places(SAMPLE.at(place), place)));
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
