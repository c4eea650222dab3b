package dev.pliant.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.account.Tokens;
import dev.pliant.formats.MeshReader;
import dev.pliant.formats.SceneFiles;
import dev.pliant.math.Vec3;
import dev.pliant.server.Client;
import dev.pliant.server.Client.Answer;
import dev.pliant.server.Samples;
import dev.pliant.server.TestServer;
import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.ContentDisposition;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.JsonNode;

class LibraryTest {
    private static final String SCENES = "/api/v1/scenes";
    private static final TestServer SERVER = TestServer.shared();
    private static final Client OWNER = SERVER.person("instructor", "Owner");

    @Test
    void viewHasWhatABrowserDraws() {
        JsonNode view = OWNER.get(upload(50) + "/view").expect(200).json();
        assertThat(view.at("/parts/1/shape").toString()).isEqualTo("{\"kind\":\"box\",\"size\":[2.0,1.0,0.04]}");
        assertThat(view.at("/gravity/2").asDouble()).isEqualTo(-9.81);
        assertThat(view.at("/cables/0/model").toString())
                .isEqualTo("{\"kind\":\"rod\",\"gravity\":true,\"contact\":true}");
        assertThat(view.at("/cables/0/section/shape").asString()).isEqualTo("round");
        assertThat(view.at("/cables/0/limits/jointAngle").asDouble()).isPositive();
        assertThat(view.at("/cables/0/points")).hasSize(11);
        assertThat(view.at("/cables/0/normals")).hasSize(10);
        assertThat(view.at("/cables/0/points/10/0").asDouble()).isCloseTo(0.5, within(1e-9));
        assertThat(view.at("/holds/0/position/2").asDouble()).isCloseTo(0.3, within(1e-9));

        String url = view.at("/parts/0/shape/url").asString();
        Answer glb = OWNER.get(url).expect(200);
        assertThat(url).endsWith(Tokens.sha256(glb.bytes()) + ".glb");
        assertThat(glb.header("Cache-Control")).contains("immutable", "private");
        Vec3 size = MeshReader.read("part.glb", glb.bytes(), SceneFiles.uploaded(Map.of()))
                .size();
        assertThat(size.distanceTo(new Vec3(0.1, 0.06, 0.05))).isLessThan(1e-6);
    }

    @Test
    void revisionTakesUnchangedFilesFromTheLastAndLeavesItAlone() {
        String scene = upload(51);
        String edited =
                "\uFEFF" + Samples.SCENE.replace("segments: 10", "segments: 20").replace("\n", "\r\n");
        assertThat(OWNER.upload(scene + "/revisions", Map.of("edited.yml", edited))
                        .expect(201)
                        .field("revision"))
                .isEqualTo("2");
        OWNER.upload(scene + "/revisions", Map.of("cad/BLOCK.stl", Samples.block(1, 2, 3)))
                .expect(201);

        assertThat(OWNER.get(scene + "/source").text()).isEqualTo(edited);
        assertThat(OWNER.get(scene + "/source?revision=1").text()).isEqualTo(Samples.SCENE);
        assertThat(OWNER.get(scene + "/source?revision=2&file=block.stl").text())
                .isEqualTo(Samples.block(100, 60, 51));
        assertThat(OWNER.get(scene + "/files").json().findValuesAsString("name"))
                .containsExactly("cad/BLOCK.stl", "edited.yml");
        assertThat(OWNER.get(scene + "/revisions").json().findValuesAsString("revision"))
                .containsExactly("3", "2", "1");
        assertThat(OWNER.get(scene + "/view?revision=1")
                        .json()
                        .at("/cables/0/segments")
                        .asInt())
                .isEqualTo(10);
        OWNER.get(scene + "/view?revision=4").expect(404);
    }

    @Test
    void nameGivenInTheLibraryStaysUntilTheFileChangesItsOwn() {
        String scene = upload(52);
        OWNER.send("PATCH", scene, Map.of("name", Samples.HOSTILE)).expect(200);
        OWNER.upload(scene + "/revisions", Samples.sceneWithBlock(53)).expect(201);
        assertThat(OWNER.get(scene + "/view").field("name")).isEqualTo(Samples.HOSTILE);
        OWNER.upload(scene + "/revisions", Map.of("scene.yaml", Samples.SCENE.replace("Lead over", "Hose over")));
        assertThat(OWNER.get(scene).field("name")).isEqualTo("Hose over a block");
    }

    @Test
    void secondOfTwoSavesFromOneRevisionIsAConflict() {
        String scene = upload(54);
        StoredScene base = SERVER.bean(SceneLibrary.class)
                .find(OWNER.get(scene).field("id"))
                .orElseThrow();
        OWNER.upload(scene + "/revisions", Samples.sceneWithBlock(55)).expect(201);
        assertThatThrownBy(() -> SERVER.bean(SceneWriter.class).revise(base, Draft.read("scene.yaml", bytes(56)), null))
                .isInstanceOf(ResponseStatusException.class)
                .hasMessageContaining("409");
        assertThat(OWNER.get(scene + "/source?file=block.stl").text()).isEqualTo(Samples.block(100, 60, 55));
    }

    @Test
    void fileIsStoredOnceAndGoesWithItsLastScene() {
        String first = upload(57);
        String second = upload(57);
        String hash = Tokens.sha256(bytes(57).get("block.stl"));
        OWNER.delete(first).expect(204);
        OWNER.get(first + "/view").expect(404);
        OWNER.get(second + "/source?file=block.stl").expect(200);
        OWNER.delete(second).expect(204);
        assertThat(SERVER.bean(FileStore.class).get(hash)).isEmpty();
    }

    @Test
    void badUploadSaysWhereAndStoresNothing() {
        String scene = upload(58);
        List<Long> before = rowCounts();
        for (String address : List.of(SCENES, scene + "/revisions")) {
            Map<String, String> files = Map.of(
                    "a.yaml",
                    Samples.SCENE.replace("material: lead", "material: leed"),
                    "block.stl",
                    Samples.block(1, 1, 58));
            Answer problem = OWNER.upload(address, files).expect(422);
            assertThat(List.of(problem.field("file"), problem.field("line"), problem.field("key")))
                    .containsExactly("a.yaml", "11", "cables[0].material");
            assertThat(problem.field("detail")).startsWith("a.yaml:11: cables[0].material: ");

            assertRefused(address, Map.of("block.stl", "solid x\nfacet normal 0 0"), "block.stl");
            assertRefused(address, Map.of("notes.txt", "Hello"), "notes.txt");
            assertRefused(address, Map.of("a.yaml", Samples.SCENE, "b.yaml", Samples.SCENE), "second scene file");
            assertRefused(address, Map.of("empty.yaml", ""), "empty.yaml");
            OWNER.upload(address, Map.of()).expect(400);
            OWNER.upload(address, Map.of("", "x")).expect(400);
            OWNER.send("POST", address, "multipart/form-data; boundary=x", "--x\r\nContent-Di".getBytes(UTF_8))
                    .expect(400);
        }
        assertRefused(SCENES, Map.of("scene.yaml", Samples.SCENE), "upload it together with");
        assertThat(rowCounts()).isEqualTo(before);
    }

    @Test
    void sceneCannotReachTheServersDisk(@TempDir Path scratch) throws IOException {
        Path mesh = Files.writeString(scratch.resolve("block.stl"), Samples.block(1, 1, 1));
        assertRefused(
                SCENES, Map.of("scene.yaml", Samples.SCENE.replace("block.stl", "'" + mesh + "'")), "no such file");
    }

    @Test
    void uploadBeyondTheLimitsIsRefusedBeforeItIsSent() throws IOException {
        try (Socket socket =
                new Socket(SERVER.address().getHost(), SERVER.address().getPort())) {
            String head = String.join(
                    "\r\n",
                    "POST " + SCENES + " HTTP/1.0",
                    "Authorization: Bearer "
                            + OWNER.post("/api/v1/me/tokens", Map.of("name", "Big"))
                                    .field("secret"),
                    "Content-Type: multipart/form-data; boundary=x",
                    "Content-Length: " + (Upload.MOST_BYTES + 1),
                    "\r\n");
            socket.getOutputStream().write(head.getBytes(UTF_8));
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 413 ", "at most 260 MB");
        }
        Map<String, String> many = new HashMap<>();
        for (int i = 0; i <= Upload.MOST_FILES; i++) {
            many.put(i + ".stl", "");
        }
        assertThat(OWNER.upload(SCENES, many).expect(400).field("detail")).contains("500 files");
    }

    @Test
    void hostileFileNameStaysANameInTheSceneAndTheDownload() {
        String name = Samples.HOSTILE + ".stl";
        Answer added = OWNER.upload(SCENES + "?unit=mm", Map.of("../../" + name, Samples.block(100, 60, 59)))
                .expect(201);
        assertThat(added.field("name")).isEqualTo(Samples.HOSTILE);
        Answer download = OWNER.get(
                SCENES + "/" + added.field("id") + "/source?file=" + URLEncoder.encode("../../" + name, UTF_8));
        assertThat(download.expect(200).header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(ContentDisposition.parse(download.header("Content-Disposition"))
                        .getFilename())
                .isEqualTo(name);
    }

    @Test
    void thumbnailMustBeASmallPngAndBelongsToItsRevision() {
        String scene = upload(60);
        OWNER.send("PUT", scene + "/thumbnail", "image/png", "<svg onload=alert(1)>".getBytes(UTF_8))
                .expect(400);
        OWNER.send("PUT", scene + "/thumbnail", "image/png", Samples.png(3000, 1))
                .expect(400);
        OWNER.send("PUT", scene + "/thumbnail", "image/png", new byte[(1 << 20) + 1])
                .expect(413);
        OWNER.send("PUT", scene + "/thumbnail", "image/png", Samples.png(8, 5)).expect(204);
        assertThat(OWNER.get(OWNER.get(scene).field("thumbnail")).bytes()).isEqualTo(Samples.png(8, 5));
        OWNER.upload(scene + "/revisions", Samples.sceneWithBlock(61)).expect(201);
        assertThat(OWNER.get(scene).json().get("thumbnail").isNull()).isTrue();
    }

    @Test
    void examplesAreForEverybodyToOpenAndNobodyToChange() {
        assertThat(SERVER.person("trainee", "Trainee").get(SCENES).json().findValuesAsString("id"))
                .contains("engine-bay")
                .doesNotContain(OWNER.get(upload(62)).field("id"));
        SERVER.administrator().delete(SCENES + "/engine-bay").expect(403);
    }

    @Test
    void exampleGetsANewRevisionOnlyWhenItsFilesChange() {
        Examples examples = SERVER.bean(Examples.class);
        SceneLibrary library = SERVER.bean(SceneLibrary.class);
        examples.seed("changing", bytes(63));
        examples.seed("changing", bytes(63));
        assertThat(library.find("changing").orElseThrow().revision()).isEqualTo(1);
        examples.seed("changing", bytes(64));
        StoredScene revised = library.find("changing").orElseThrow();
        assertThat(revised.revision()).isEqualTo(2);
        assertThat(library.scene("changing", 1)).isSameAs(library.scene("changing", 1));
        SERVER.bean(SceneWriter.class).delete(revised);
    }

    private static String upload(double height) {
        return SCENES + "/"
                + OWNER.upload(SCENES, Samples.sceneWithBlock(height))
                        .expect(201)
                        .field("id");
    }

    private static Map<String, byte[]> bytes(double height) {
        Map<String, byte[]> files = new HashMap<>();
        Samples.sceneWithBlock(height).forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
        return files;
    }

    private static void assertRefused(String address, Map<String, String> files, String message) {
        assertThat(OWNER.upload(address, files).expect(422).field("detail")).contains(message);
    }

    private static List<Long> rowCounts() {
        return Stream.of("scene", "scene_revision", "stored_file")
                .map(table -> SERVER.bean(JdbcClient.class)
                        .sql("SELECT COUNT(*) FROM " + table)
                        .query(Long.class)
                        .single())
                .toList();
    }
}
