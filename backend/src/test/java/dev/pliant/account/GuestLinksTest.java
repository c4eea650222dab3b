package dev.pliant.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.server.Client;
import dev.pliant.server.Samples;
import dev.pliant.server.TestServer;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class GuestLinksTest {
    private static final TestServer SERVER = TestServer.shared();
    private static final Client HOST = SERVER.person("instructor", "Host");

    private final String scene = upload(41);
    private final String link = Samples.guestLink(HOST, scene);
    private final String room =
            SERVER.stranger().get("/auth" + link).expect(200).field("roomId");

    @Test
    void guestNeedsANameAndReachesOnlyTheirRoomsMeshes() {
        SERVER.stranger().post("/auth" + link, Map.of("name", " ")).expect(400);
        Client guest = SERVER.guest(link, Samples.HOSTILE);
        JsonNode me = guest.get("/api/v1/me").json();
        assertThat(me.get("name").asString()).isEqualTo(Samples.HOSTILE);
        assertThat(me.get("rooms")).extracting(JsonNode::asString).containsExactly(room);
        guest.get(Samples.meshOf(HOST, scene)).expect(200);
        guest.get(Samples.meshOf(HOST, upload(42))).expect(404);
        guest.get(Samples.meshOf(HOST, "engine-bay")).expect(404);
    }

    @Test
    void personWhoFollowsALinkStaysThemselvesAndGetsIn() {
        Client trainee = SERVER.person("trainee", "Trainee");
        trainee.get("/api/v1/rooms/" + room).expect(404);
        trainee.post("/auth" + link, Map.of("name", "Somebody else")).expect(204);
        trainee.get("/api/v1/rooms/" + room).expect(200);
        assertThat(trainee.get("/api/v1/me").field("name")).isEqualTo("Trainee");
        trainee.get("/api/v1/scenes/" + scene).expect(404);

        SERVER.bean(GuestLinks.class).revokeAll(room);
        trainee.get("/api/v1/rooms/" + room).expect(404);
    }

    @Test
    void guestWhoSignsInKeepsTheLink() {
        String username = SERVER.person("trainee", "Trainee").get("/api/v1/me").field("username");
        Client guest = SERVER.guest(link, "Guest");
        guest.post("/auth/sign-in", Map.of("username", username, "password", TestServer.PASSWORD))
                .expect(200);
        guest.get("/api/v1/rooms/" + room).expect(200);
    }

    @Test
    void guestCanBeInTwoRooms() {
        Client guest = SERVER.guest(link, "Guest");
        guest.post("/auth" + Samples.guestLink(HOST, upload(43)), Map.of("name", "Guest"))
                .expect(204);
        assertThat(guest.get("/api/v1/me").json().get("rooms")).hasSize(2);
    }

    @Test
    void revokedLinkShutsOutThoseWhoUsedIt() {
        GuestLinks links = SERVER.bean(GuestLinks.class);
        String id = links.list(room).get(0).id();
        assertEnds("revoked", () -> {
            assertThat(links.revoke("another room", id)).isFalse();
            assertThat(links.revoke(room, id)).isTrue();
        });
    }

    @Test
    void expiredLinkShutsOutThoseWhoUsedIt() {
        assertEnds(
                "expired",
                () -> SERVER.bean(JdbcClient.class)
                        .sql("UPDATE guest_link SET expires_at = ? WHERE room_id = ?")
                        .params(System.currentTimeMillis(), room)
                        .update());
    }

    @Test
    void linkGoesWithItsScene() {
        assertEnds("closed", () -> HOST.delete("/api/v1/scenes/" + scene).expect(204));
    }

    @Test
    void linkEndsWhenItsMakerMayNoLongerInviteToTheScene() {
        Client colleague = SERVER.person("instructor", "Colleague");
        HOST.send("PATCH", "/api/v1/scenes/" + scene, Map.of("shared", true)).expect(200);
        String toShared = Samples.guestLink(colleague, scene);
        String toExample = Samples.guestLink(colleague, "engine-bay");

        HOST.send("PATCH", "/api/v1/scenes/" + scene, Map.of("shared", false)).expect(200);
        SERVER.stranger().get("/auth" + toShared).expect(410);
        SERVER.stranger().get("/auth" + toExample).expect(200);

        SERVER.administrator()
                .send("PATCH", "/api/v1/people/" + colleague.id(), Map.of("role", "trainee"))
                .expect(200);
        SERVER.stranger().get("/auth" + toExample).expect(410);
        SERVER.stranger().get("/auth" + link).expect(200);
    }

    @Test
    void mistypedLinkIsUnknown() {
        SERVER.stranger().get("/auth" + link + "0").expect(404);
    }

    private void assertEnds(String reason, Runnable ending) {
        Client guest = SERVER.guest(link, "Guest");
        String mesh = Samples.meshOf(HOST, scene);
        ending.run();
        guest.get(mesh).expect(401);
        assertThat(guest.post("/auth" + link, Map.of("name", "Guest"))
                        .expect(410)
                        .field("detail"))
                .contains(reason);
    }

    private static String upload(double height) {
        return HOST.upload("/api/v1/scenes", Samples.sceneWithBlock(height))
                .expect(201)
                .field("id");
    }
}
