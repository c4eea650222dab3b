package dev.pliant.room;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.server.Client;
import dev.pliant.server.TestServer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RoomRoutesTest {
    private final TestServer server = TestServer.shared();
    private final BenchRoom room = BenchRoom.open(server);
    private final Client owner = room.owner();

    @Test
    void aSceneHasOneRoomForEachRevisionAndOldOnesKeepTheirScene() {
        assertThat(open(owner).expect(200).field("id")).isEqualTo(room.id());

        String revised = Bench.YAML.replace("id: loose", "id: renamed");
        owner.upload("/api/v1/scenes/" + room.sceneId() + "/revisions", Map.of("scene.yaml", revised))
                .expect(201);
        Client.Answer newer = open(owner).expect(201);

        assertThat(newer.field("revision")).isEqualTo("2");
        assertThat(newer.field("outdated")).isEqualTo("false");
        assertThat(at(owner.get(newer.header("Location")), "/view/cables/0/id")).isEqualTo("renamed");
        assertThat(at(owner.get(room.path()), "/view/cables/0/id")).isEqualTo("loose");
        assertThat(at(owner.get(room.path()), "/room/outdated")).isEqualTo("true");
        assertThat(listed(owner)).contains(room.id(), newer.field("id"));
    }

    @Test
    void aStrangerGetsNothing() {
        Client stranger = server.stranger();
        stranger.get("/api/v1/rooms").expect(401);
        stranger.get(room.path()).expect(401);
        stranger.get(room.path() + "/links").expect(401);
        stranger.delete(room.path()).expect(401);
        open(stranger).expect(401);
        assertThat(SocketClient.handshake(stranger, room.id(), null)).isEqualTo(401);
    }

    @Test
    void aPrivateRoomIsHiddenFromOtherPeopleAndFromOtherRoomsGuests() {
        Client colleague = server.person("instructor", "Colleague");
        open(colleague).expect(404);
        for (Client outsider : List.of(colleague, BenchRoom.open(server).guest("Guest", true))) {
            assertThat(outsider.get(room.path()).expect(404).field("detail"))
                    .isEqualTo(outsider.get("/api/v1/rooms/none").expect(404).field("detail"));
            outsider.delete(room.path()).expect(404);
            outsider.post(room.path() + "/links", Map.of()).expect(404);
            outsider.post(room.path() + "/links/" + room.link(true).field("id") + "/code", Map.of())
                    .expect(404);
            assertThat(listed(outsider)).doesNotContain(room.id());
            assertThat(SocketClient.handshake(outsider, room.id(), null)).isEqualTo(404);
        }
    }

    @Test
    void traineesAndGuestsEnterButDoNotManage() {
        room.share(true);
        Client trainee = server.person("trainee", "Trainee");
        Client watcher = room.guest("Watcher", false);

        assertThat(trainee.get(room.path()).json().get("you").toString())
                .isEqualTo("{\"name\":\"Trainee\",\"role\":\"trainee\",\"mayTakePart\":true,"
                        + "\"mayInvite\":false,\"mayDelete\":false}");
        assertThat(at(watcher.get(room.path()), "/you/mayTakePart")).isEqualTo("false");
        assertThat(listed(watcher)).containsExactly(room.id());
        open(trainee).expect(200);
        open(watcher).expect(403);
        String link = room.path() + "/links/" + room.link(true).field("id");
        for (Client visitor : List.of(trainee, watcher)) {
            visitor.delete(room.path()).expect(403);
            visitor.get(room.path() + "/links").expect(403);
            visitor.post(room.path() + "/links", Map.of()).expect(403);
            visitor.delete(link).expect(403);
            visitor.post(link + "/code", Map.of()).expect(403);
        }
    }

    @Test
    void anInstructorWhoCameByALinkHasOnlyTheLinksRights() {
        Client instructor = server.person("instructor", "Visiting instructor");
        instructor.post("/auth" + room.link(false).field("path"), Map.of()).expect(204);

        assertThat(at(instructor.get(room.path()), "/you/mayTakePart")).isEqualTo("false");
        instructor.post(room.path() + "/links", Map.of("mayTakePart", true)).expect(403);
    }

    @Test
    void aLinkIsForWatchingForADayUnlessAskedAndShowsItsSecretOnce() {
        Client.Answer link = owner.post(room.path() + "/links", Map.of()).expect(201);
        JsonNode listed = owner.get(room.path() + "/links").json();

        assertThat(link.field("mayTakePart")).isEqualTo("false");
        assertThat(Duration.between(Instant.parse(link.field("createdAt")), Instant.parse(link.field("expiresAt"))))
                .hasHours(24);
        assertThat(listed.findValuesAsString("id")).containsExactly(link.field("id"));
        assertThat(listed.findValues("path")).isEmpty();

        BenchRoom other = BenchRoom.open(server);
        String elsewhere = other.path() + "/links/" + link.field("id");
        owner.delete(elsewhere).expect(404);
        other.owner().post(elsewhere + "/code", Map.of()).expect(404);
        owner.delete(room.path() + "/links/" + link.field("id")).expect(204);
        assertThat(owner.get(room.path() + "/links").json()).isEmpty();
    }

    @Test
    void badRequestsSayWhatIsWrong() {
        assertThat(owner.post("/api/v1/rooms", Map.of()).expect(400).field("detail"))
                .contains("sceneId");
        assertThat(owner.get(room.path() + "/socket").expect(400).field("detail"))
                .contains("WebSocket");
        for (double hours : new double[] {0, -1, 721, 1e300}) {
            Client.Answer answer = owner.post(room.path() + "/links", Map.of("hours", hours));
            assertThat(answer.expect(400).field("detail")).contains("30 days");
        }
    }

    @Test
    void onlyTheServersOwnPagesMayOpenASocket() {
        assertThat(SocketClient.handshake(owner, room.id(), null)).isEqualTo(101);
        for (String origin : List.of("https://elsewhere.example", "http://127.0.0.1:1", "null", "http://[", "x y")) {
            assertThat(SocketClient.handshake(owner, room.id(), origin))
                    .as(origin)
                    .isEqualTo(403);
        }
    }

    @Test
    void everyRouteIsInTheApiDescription() {
        assertThat(server.stranger().get("/v3/api-docs").json().get("paths").propertyNames())
                .contains(
                        "/api/v1/rooms",
                        "/api/v1/rooms/{id}",
                        "/api/v1/rooms/{id}/socket",
                        "/api/v1/rooms/{roomId}/links",
                        "/api/v1/rooms/{roomId}/links/{linkId}",
                        "/api/v1/rooms/{roomId}/links/{linkId}/code");
    }

    private Client.Answer open(Client who) {
        return who.post("/api/v1/rooms", Map.of("sceneId", room.sceneId()));
    }

    private static String at(Client.Answer answer, String pointer) {
        return answer.expect(200).json().requiredAt(pointer).asString();
    }

    private static List<String> listed(Client who) {
        return who.get("/api/v1/rooms").expect(200).json().findValuesAsString("id");
    }
}
