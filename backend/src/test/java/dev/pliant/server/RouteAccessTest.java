package dev.pliant.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.server.Client.Answer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Every route of accounts and the library, asked by every kind of visitor. Rooms have their own such test. */
class RouteAccessTest {
    /** Statuses for a guest, a trainee, another instructor, the scene's owner and an administrator. */
    private static final String PRIVATE_SCENE = """
            GET    /me                       200 200 200 200 200
            PUT    /me/password              403 400 400 400 400
            GET    /me/tokens                403 200 200 200 200
            POST   /me/tokens                403 201 201 201 201
            DELETE /me/tokens/{id}           403 404 404 404 404
            GET    /people                   403 403 403 403 200
            POST   /people                   403 403 403 403 201
            PATCH  /people/{id}              403 403 403 403 200
            POST   /people/{id}/invitation   403 403 403 403 201
            DELETE /people/{id}              403 403 403 403 204
            GET    /network                  403 403 200 200 200
            POST   /network/qr-code          403 403 200 200 200
            GET    /scenes                   403 200 200 200 200
            POST   /scenes                   403 403 201 201 201
            GET    /scenes/{id}              404 404 404 200 200
            GET    /scenes/{id}/view         404 404 404 200 200
            GET    /scenes/{id}/files        404 404 404 200 200
            GET    /scenes/{id}/source       404 404 404 200 200
            GET    /scenes/{id}/revisions    404 404 404 200 200
            GET    /meshes/{sha256}.glb      200 404 404 200 200
            PUT    /scenes/{id}/thumbnail    403 403 404 204 204
            GET    /scenes/{id}/thumbnail    404 404 404 200 200
            POST   /scenes/{id}/revisions    403 403 404 201 201
            PATCH  /scenes/{id}              404 404 404 200 200
            DELETE /scenes/{id}              404 404 404 204 404
            """;

    private static final String SHARED_SCENE = """
            GET    /scenes/{id}              404 200 200 200 200
            GET    /scenes/{id}/view         404 200 200 200 200
            GET    /scenes/{id}/files        404 200 200 200 200
            GET    /scenes/{id}/source       404 200 200 200 200
            GET    /scenes/{id}/revisions    404 200 200 200 200
            GET    /meshes/{sha256}.glb      200 200 200 200 200
            PUT    /scenes/{id}/thumbnail    403 403 204 204 204
            PUT    /scenes/{id}/thumbnail    403 403 403 204 204
            GET    /scenes/{id}/thumbnail    404 200 200 200 200
            POST   /scenes/{id}/revisions    403 403 403 201 201
            PATCH  /scenes/{id}              404 403 403 200 200
            DELETE /scenes/{id}              404 403 403 204 404
            """;

    private static final TestServer SERVER = TestServer.shared();
    private static final Map<String, Client> PEOPLE = new HashMap<>();

    @BeforeAll
    static void addPeople() {
        PEOPLE.put("trainee", SERVER.person("trainee", "Trainee"));
        PEOPLE.put("instructor", SERVER.person("instructor", "Instructor"));
        PEOPLE.put("owner", SERVER.person("instructor", "Owner"));
        PEOPLE.put("administrator", SERVER.person("administrator", "Second administrator"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachVisitorGetsWhatTheirRoleAllows(boolean shared) {
        Client owner = PEOPLE.get("owner");
        String scene = owner.upload("/api/v1/scenes", Samples.sceneWithBlock(shared ? 11 : 12))
                .expect(201)
                .field("id");
        owner.send("PATCH", "/api/v1/scenes/" + scene, Map.of("shared", shared)).expect(200);
        String mesh = Samples.meshOf(owner, scene);
        String person = SERVER.person("trainee", "Subject").id();
        List<Client> visitors = new ArrayList<>(List.of(SERVER.guest(Samples.guestLink(owner, scene), "Guest")));
        List.of("trainee", "instructor", "owner", "administrator").forEach(who -> visitors.add(PEOPLE.get(who)));

        for (String line : (shared ? SHARED_SCENE : PRIVATE_SCENE).lines().toList()) {
            List<String> words = List.of(line.split(" +", -1));
            String route = words.get(1);
            String path = route.startsWith("/meshes")
                    ? mesh
                    : "/api/v1" + route.replace("{id}", route.startsWith("/scenes") ? scene : person);
            List<String> statuses = visitors.stream()
                    .map(visitor -> String.valueOf(
                            ask(visitor, words.get(0), route, path).status()))
                    .toList();
            assertThat(statuses).as(line).isEqualTo(words.subList(2, words.size()));
        }
    }

    @Test
    void everyRouteRefusesStrangersAndIsInTheTable() {
        Client stranger = SERVER.stranger();
        String table = PRIVATE_SCENE.replaceAll(" +", " ");
        JsonNode paths = stranger.get("/v3/api-docs").json().get("paths");
        assertThat(paths).isNotEmpty();
        paths.forEachEntry((path, operations) -> {
            for (String verb : operations.propertyNames()) {
                String method = verb.toUpperCase(Locale.ROOT);
                stranger.send(method, path.replaceAll("[{}]", ""), Map.of()).expect(401);
                if (!path.startsWith("/api/v1/rooms")) {
                    assertThat(table).contains(method + " " + path.replace("/api/v1", "") + " ");
                }
            }
        });
    }

    private static Answer ask(Client visitor, String method, String route, String path) {
        return switch (method + " " + route) {
            case "POST /scenes", "POST /scenes/{id}/revisions" -> visitor.upload(path, Samples.sceneWithBlock(13));
            case "PUT /scenes/{id}/thumbnail" -> visitor.send(method, path, "image/png", Samples.png(8, 5));
            case "PUT /me/password" ->
                visitor.send(method, path, Map.of("current", "wrong", "password", "long enough"));
            case "POST /people" -> visitor.post(path, Map.of("name", "New", "username", UUID.randomUUID()));
            case "POST /network/qr-code" -> visitor.post(path, Map.of("address", "https://pliant.test/join"));
            default -> visitor.send(method, path, Map.of("name", "New"));
        };
    }
}
