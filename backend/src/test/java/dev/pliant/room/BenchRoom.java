package dev.pliant.room;

import dev.pliant.server.Client;
import dev.pliant.server.TestServer;
import java.time.Duration;
import java.util.Map;

/** A room on a real server, of a private scene: the {@link Bench} unless another is given. */
record BenchRoom(TestServer server, Client owner, String sceneId, String id) {
    static BenchRoom open(TestServer server, String yaml) {
        Client owner = server.administrator();
        String sceneId = owner.uploadScene(yaml);
        String id = owner.post("/api/v1/rooms", Map.of("sceneId", sceneId))
                .expect(201)
                .field("id");
        return new BenchRoom(server, owner, sceneId, id);
    }

    static BenchRoom open(TestServer server) {
        return open(server, Bench.YAML);
    }

    String path() {
        return "/api/v1/rooms/" + id;
    }

    Client.Answer link(boolean mayTakePart) {
        return owner.post(path() + "/links", Map.of("mayTakePart", mayTakePart)).expect(201);
    }

    Client guest(String name, boolean mayTakePart) {
        return server.guest(link(mayTakePart).field("path"), name);
    }

    void share(boolean shared) {
        owner.send("PATCH", "/api/v1/scenes/" + sceneId, Map.of("shared", shared))
                .expect(200);
    }

    /** Waits until the room is out of memory, sparing it the minute's grace. */
    void awaitUnloading() {
        Rooms rooms = server.bean(Rooms.class);
        SocketClient.until(() -> {
            rooms.keep(Duration.ZERO);
            return rooms.live(id).isEmpty();
        });
    }

    SocketClient join() {
        return join(owner);
    }

    SocketClient join(Client who) {
        return SocketClient.join(who, id);
    }
}
