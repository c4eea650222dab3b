package dev.pliant.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.scene.Scene;
import dev.pliant.scene.Shape;
import dev.pliant.server.Client;
import dev.pliant.server.Samples;
import dev.pliant.server.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HarnessUploadTest {
    private static final String SCENES = "/api/v1/scenes";
    private static final TestServer SERVER = TestServer.shared();
    private static final Client OWNER = SERVER.person("instructor", "Owner");

    private final String fork;

    HarnessUploadTest() throws IOException {
        fork = Files.readString(Path.of("src/test/resources/dev/pliant/formats/fork.kbl"));
    }

    @Test
    void meshesStandRoundTheHarnessInItsCoordinates() {
        Map<String, String> files = Map.of("Door.KBL", fork, "panel.stl", Samples.block(100, 60, 40));
        assertThat(OWNER.upload(SCENES, files).expect(422).json().has("unitQuestion"))
                .isTrue();
        String id = OWNER.upload(SCENES + "?unit=mm", files).expect(201).field("id");
        Scene scene = SERVER.bean(SceneLibrary.class).scene(id, 1);

        assertThat(scene.cables()).hasSize(3);
        assertThat(scene.parts())
                .filteredOn(part -> part.shape() instanceof Shape.Mesh)
                .singleElement()
                .matches(part -> !part.movable() && part.pose().position().length() == 0);
    }

    @Test
    void theOriginalStaysWithTheSceneThroughItsRevisions() {
        String id = OWNER.upload(SCENES, Map.of("door.xml", fork)).expect(201).field("id");
        String revisions = SCENES + "/" + id + "/revisions";
        OWNER.upload(revisions, Map.of("scene.yaml", "format: 1")).expect(201);

        Map<String, byte[]> stored = SERVER.bean(Revisions.class).contents(id, 2);
        assertThat(stored).containsOnlyKeys("scene.yaml", "door.xml");
        assertThat(stored.get("door.xml")).asString(UTF_8).isEqualTo(fork);
        assertThat(OWNER.upload(revisions, Map.of("door.xml", fork)).expect(422).field("detail"))
                .contains("as a new scene");
    }

    @Test
    void faultIsPlacedInTheHarnessFile() {
        JsonNode problem = OWNER.upload(SCENES, Map.of("door.kbl", fork.replace("<End_node>n3", "<End_node>n9")))
                .expect(422)
                .json();

        assertThat(problem.get("file").asString()).isEqualTo("door.kbl");
        assertThat(problem.get("line").asInt()).isEqualTo(48);
        assertThat(OWNER.upload(SCENES, Map.of("a.kbl", fork, "b.kbl", fork))
                        .expect(422)
                        .field("detail"))
                .contains("second harness");
    }
}
