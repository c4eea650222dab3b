package dev.pliant.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class StartTest {
    @TempDir
    Path scratch;

    @Test
    void setupLinkIsFreshUntilUsedAndThenEverythingSurvivesARestart() {
        try (TestServer server = new TestServer()) {
            URI first = server.setupLink();
            Map<String, String> form = Map.of("username", "late", "name", "Late", "password", TestServer.PASSWORD);
            server.restart();
            URI second = server.setupLink();
            server.stranger().post("/auth" + first.getPath(), form).expect(404);
            Client administrator = server.administrator();
            server.stranger().post("/auth" + second.getPath(), form).expect(410);

            String scene = administrator
                    .upload("/api/v1/scenes", Samples.sceneWithBlock(20))
                    .field("id");
            String path = "/api/v1/scenes/" + scene;
            administrator
                    .send("PUT", path + "/thumbnail", "image/png", Samples.png(8, 5))
                    .expect(204);
            Client guest = server.guest(Samples.guestLink(administrator, scene), "Guest");
            String mesh = Samples.meshOf(administrator, scene);
            List<String> kept = List.of(
                    "/api/v1/me",
                    "/api/v1/people",
                    "/api/v1/scenes",
                    path + "/view",
                    path + "/source",
                    path + "/thumbnail",
                    mesh);
            List<byte[]> before = contents(administrator, kept);
            server.restart();

            assertThat(contents(administrator, kept)).containsExactlyElementsOf(before);
            guest.get(mesh).expect(200);
            assertThat(server.stranger().get("/auth/sign-in").field("setUp")).isEqualTo("true");
            assertLastAdministratorStays(administrator);
        }
    }

    @Test
    void whoeverStartsTheServerCanGetAOneTimeLinkToResetAPassword() {
        TestServer server = TestServer.shared();
        Client before = server.person("administrator", "Forgetful");
        String username = before.get("/api/v1/me").field("username");
        String route = "/auth"
                + server.resetLink(" " + username.toUpperCase(Locale.ROOT)).getPath();
        before.get("/api/v1/me").expect(200);

        Client after = server.stranger();
        after.post(route, Map.of("password", "a new password")).expect(200);
        assertThat(after.get("/api/v1/me").field("role")).isEqualTo("administrator");
        before.get("/api/v1/me").expect(401);
        server.stranger().post(route, Map.of("password", "another password")).expect(410);
        for (String unknown : List.of("nobody at all", "")) {
            assertThatThrownBy(() -> server.resetLink(unknown))
                    .isInstanceOf(CannotStartException.class)
                    .hasMessageContaining(username);
        }
    }

    @Test
    void databaseIsDurableAndChecksReferences() {
        JdbcClient database = TestServer.shared().bean(JdbcClient.class);
        Map.of("journal_mode", "wal", "synchronous", "2", "foreign_keys", "1")
                .forEach((pragma, value) -> assertThat(database.sql("PRAGMA " + pragma)
                                .query(String.class)
                                .single())
                        .isEqualTo(value));
        assertThat(TestServer.shared().data().resolve("pliant.db")).isNotEmptyFile();
    }

    @Test
    void portInUseIsExplained() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertCannotStart(taken.getLocalPort(), scratch, "Cannot listen on port " + taken.getLocalPort());
        }
        assertCannotStart(70_000, scratch, "--port");
    }

    @Test
    void folderThatCannotBeWrittenIsExplained() throws IOException {
        Path file = Files.writeString(scratch.resolve("file"), "mine");
        assertCannotStart(0, file, "a file is in the way");
        assertCannotStart(0, file.resolve("below"), "Cannot write to the data folder");
        assertThat(file).hasContent("mine");
    }

    @Test
    void folderOfAnotherServerIsRefused() {
        assertCannotStart(0, TestServer.shared().data(), "Another Pliant is using");
    }

    @Test
    void damagedDatabaseIsExplainedAndLeftAlone() throws IOException {
        String text = "These are somebody's notes, not a database. ".repeat(50);
        Path database = Files.writeString(scratch.resolve("pliant.db"), text);
        assertCannotStart(0, scratch, "Cannot use the database");
        assertThat(database).hasContent(text);
    }

    /** Needs a server with one administrator; one who has not accepted their invitation does not count. */
    private static void assertLastAdministratorStays(Client administrator) {
        String self = "/api/v1/people/" + administrator.id();
        administrator
                .post("/api/v1/people", Map.of("username", "next", "name", "Next", "role", "administrator"))
                .expect(201);
        administrator.send("PATCH", self, Map.of("role", "trainee")).expect(409);
        administrator.delete(self).expect(409);
        assertThat(administrator.get("/api/v1/me").field("role")).isEqualTo("administrator");
    }

    private static List<byte[]> contents(Client client, List<String> paths) {
        return paths.stream().map(path -> client.get(path).expect(200).bytes()).toList();
    }

    private static void assertCannotStart(int port, Path data, String message) {
        assertThatThrownBy(() -> Server.start(port, data).close())
                .isInstanceOf(CannotStartException.class)
                .hasMessageContaining(message);
    }
}
