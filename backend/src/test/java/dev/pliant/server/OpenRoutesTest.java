package dev.pliant.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.server.Client.Answer;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class OpenRoutesTest {
    private final TestServer server = TestServer.shared();
    private final Client stranger = server.stranger();

    @Test
    void healthIsAllThatTheActuatorShows() {
        assertThat(stranger.get("/actuator/health").expect(200).field("status")).isEqualTo("UP");
        stranger.get("/actuator/env").expect(401);
        server.administrator().get("/actuator/env").expect(404);
    }

    @Test
    void everyOperationAndParameterIsDescribed() {
        JsonNode api = stranger.get("/v3/api-docs").expect(200).json();
        assertThat(api.get("paths").propertyNames())
                .contains("/api/v1/scenes")
                .allMatch(it -> it.startsWith("/api/v1/"));
        for (JsonNode path : api.get("paths")) {
            for (JsonNode operation : path) {
                assertThat(operation.has("summary")).as("%s", operation).isTrue();
                assertThat(operation.get("responses").propertyNames()).contains("401");
                assertThat(operation.path("parameters")).allMatch(parameter -> parameter.has("description"));
            }
        }
    }

    @Test
    void descriptionSaysWhatIsRequiredNullOrBinary() {
        JsonNode api = stranger.get("/v3/api-docs").json();
        JsonNode scene = api.at("/components/schemas/SceneSummary");
        assertThat(scene.get("required"))
                .extracting(JsonNode::asString)
                .contains("id")
                .doesNotContain("owner");
        assertThat(scene.at("/properties/owner/type"))
                .extracting(JsonNode::asString)
                .containsExactly("string", "null");
        assertThat(api.at("/components/schemas/NewPerson/required"))
                .extracting(JsonNode::asString)
                .containsExactly("name", "username");
        assertThat(api.get("paths")
                        .get("/api/v1/meshes/{sha256}.glb")
                        .at("/get/responses/200/content")
                        .propertyNames())
                .containsExactly("model/gltf-binary");
    }

    @Test
    void sceneSchemaIsServed() {
        JsonNode schema = stranger.get("/schema/scene.schema.json").expect(200).json();
        assertThat(schema.get("properties").propertyNames()).contains("cables", "parts");
    }

    @Test
    void pagesAllowNothingFromElsewhereAndNoInlineScript() {
        Answer page = stranger.get("/sign-in").expect(200);
        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("http", "*", "'unsafe-");
        assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/webjars/three/build/three.module.js", "/js/pages/main.js", "/css/pages.css"})
    void staticFilesAreKeptButCheckedByContent(String path) {
        Answer first = stranger.get(path).expect(200);
        assertThat(first.header("Cache-Control")).isEqualTo("no-cache");
        stranger.send(stranger.request(path).header("If-None-Match", first.header("ETag")))
                .expect(304);
        stranger.send(stranger.request(path).header("If-None-Match", "W/\"older\""))
                .expect(200);
    }

    @Test
    void staticFilesDoNotTouchTheSession() {
        Client person = server.person("trainee", "Reader");
        String id = person.id();
        JdbcClient database = server.bean(JdbcClient.class);
        String theirs = " WHERE primary_id IN (SELECT session_primary_id FROM spring_session_attributes"
                + " WHERE INSTR(attribute_bytes, CAST(? AS BLOB)) > 0)";
        long earlier = System.currentTimeMillis() - 1000;
        database.sql("UPDATE spring_session SET last_access_time = ?" + theirs)
                .params(earlier, id)
                .update();
        person.get("/css/pages.css").expect(200);
        assertThat(database.sql("SELECT last_access_time FROM spring_session" + theirs)
                        .param(id)
                        .query(Long.class)
                        .single())
                .isEqualTo(earlier);
    }

    @Test
    void unknownAddressIsAPageForBrowsersAndAProblemForScripts() {
        assertThat(stranger.send(stranger.request("/nowhere").header("Accept", "text/html"))
                        .expect(404)
                        .text())
                .contains("/js/pages/main.js");
        assertThat(server.administrator().get("/api/v1/nowhere").expect(404).header("Content-Type"))
                .isEqualTo("application/problem+json");
        stranger.get("/application.properties").expect(404);
    }

    @Test
    void writeWithCookiesButWithoutTheCsrfTokenIsRefused() {
        Client person = server.person("trainee", "Forged");
        URI tokens = server.address().resolve("/api/v1/me/tokens");
        HttpRequest.Builder forged = HttpRequest.newBuilder(tokens)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"name\": \"x\"}"));
        stranger.send(forged.copy()).expect(401);
        assertThat(person.send(forged.header("Cookie", person.cookieHeader()))
                        .expect(403)
                        .field("detail"))
                .contains("X-XSRF-TOKEN");
        assertThat(person.get("/api/v1/me/tokens").json()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {"name": "A", "username": "a", "role": "king"} | "role"
                    {"name": "A", "usernme": "a"}                  | "usernme"
                    {"name": "A"}                                  | Enter a username
                    {"name":                                       | JSON object
                    null                                           | JSON object
                    """)
    void badJsonIsExplained(String json, String explanation) {
        Answer answer = server.administrator().send("POST", "/api/v1/people", "application/json", json.getBytes(UTF_8));
        assertThat(answer.expect(400).field("detail")).contains(explanation);
    }

    @Test
    void hugeJsonIsRefused() {
        stranger.post("/auth/sign-in", Map.of("username", "x".repeat(200_000))).expect(413);
    }
}
