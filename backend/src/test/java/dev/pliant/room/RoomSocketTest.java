package dev.pliant.room;

import static dev.pliant.room.Bench.gap;
import static dev.pliant.room.Bench.move;
import static dev.pliant.room.SocketClient.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.protocol.ClientMessage.GrabCable;
import dev.pliant.protocol.ClientMessage.Hello;
import dev.pliant.protocol.ClientMessage.Ping;
import dev.pliant.protocol.ClientMessage.Pointer;
import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.ServerMessage.Pong;
import dev.pliant.protocol.ServerMessage.Refusal;
import dev.pliant.protocol.Snapshot;
import dev.pliant.server.Client;
import dev.pliant.server.TestServer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Real WebSocket clients against the real server. The host is in the room throughout. */
class RoomSocketTest {
    private final TestServer server = TestServer.shared();
    private final BenchRoom room = BenchRoom.open(server);
    private final SocketClient host = room.join();

    @AfterEach
    void leave() {
        room.owner().delete(room.path());
        host.close();
    }

    @Test
    void twoPeopleHoldOneCableAndBothSeeBothHands() {
        SocketClient guest = room.join(room.guest("Zoë <b>", true));
        host.say(new GrabCable(0, "loose", 0), move(0, 1, 0.05, 0, 0.2));
        guest.say(new GrabCable(0, "loose", 0.5), move(0, 1, 0.45, 0, 0.2));

        for (SocketClient client : List.of(host, guest)) {
            until(() -> gap(client.cable("loose").points().get(0), 0.05, 0, 0.2) < 0.01
                    && gap(client.cable("loose").points().get(16), 0.45, 0, 0.2) < 0.01);
            assertThat(client.grips()).extracting(Snapshot.Grip::person).containsExactly(host.id(), guest.id());
            assertThat(client.names()).containsExactly("Administrator", "Zoë <b>");
        }
        assertThat(room.owner().get(room.path()).json().at("/room/people").asInt())
                .isEqualTo(2);
    }

    @Test
    void whoeverDropsOutLetsGoAndComesBackToAKeyframe() {
        Client guest = room.guest("Guest", true);
        SocketClient first = room.join(guest);
        host.say(new GrabCable(0, "loose", 0), move(0, 1, 0.05, 0, 0.1));
        first.say(new GrabCable(0, "tied", 0.5));
        until(() ->
                host.grips().size() == 2 && host.cable("loose").points().get(0).z() > 0.09);

        first.close();
        until(() -> host.grips().size() == 1 && host.names().size() == 1);
        SocketClient second = room.join(guest);

        Snapshot keyframe = second.all(Snapshot.class).get(0);
        assertThat(keyframe.keyframe()).isTrue();
        assertThat(keyframe.cables().get(0).points().get(0).z()).isGreaterThan(0.08);
        assertThat(second.id()).isNotEqualTo(first.id());
    }

    @Test
    void aWatcherSeesTheCableMoveButCannotGrabIt() {
        SocketClient watcher = room.join(room.guest("Watcher", false));
        watcher.say(new GrabCable(0, "tied", 0.5));
        until(() -> !watcher.all(Refusal.class).isEmpty());
        host.say(new GrabCable(0, "loose", 0), move(0, 1, 0.05, 0, 0.1));
        until(() -> watcher.cable("loose").points().get(0).z() > 0.09);

        assertThat(watcher.last(Refusal.class).reason()).isEqualTo("watching");
        assertThat(watcher.grips()).extracting(Snapshot.Grip::person).containsExactly(host.id());
    }

    @Test
    void revokingALinkPutsOutItsGuestsOnly() {
        Client.Answer link = room.link(true);
        Client guest = server.guest(link.field("path"), "Revoked");
        SocketClient revoked = holding(guest);
        SocketClient waiting = new SocketClient(guest, room.id(), null);
        SocketClient other = room.join(room.guest("Other", true));

        room.owner().delete(room.path() + "/links/" + link.field("id")).expect(204);

        assertPutOut(revoked, CloseCode.ACCESS_ENDED.code());
        assertThat(waiting.closeCode()).isEqualTo(CloseCode.ACCESS_ENDED.code());
        assertThat(waiting.all(ServerMessage.class)).isEmpty();
        assertThat(SocketClient.handshake(guest, room.id(), null)).isEqualTo(401);
        assertAnswers(other);
    }

    @Test
    void anExpiredLinkPutsOutItsGuests() {
        SocketClient guest = holding(room.guest("Guest", true));
        server.bean(JdbcClient.class)
                .sql("UPDATE guest_link SET expires_at = created_at WHERE room_id = ?")
                .param(room.id())
                .update();

        assertPutOut(guest, CloseCode.ACCESS_ENDED.code());
    }

    @Test
    void signingOutRemovalAndUnsharingEachPutAPersonOut() {
        List<Consumer<Client>> endings = List.of(
                person -> person.post("/auth/sign-out", Map.of()).expect(204),
                person -> room.owner().delete("/api/v1/people/" + person.id()).expect(204),
                person -> room.share(false));
        room.share(true);
        for (Consumer<Client> ending : endings) {
            Client person = server.person("trainee", "Trainee");
            SocketClient socket = holding(person);
            ending.accept(person);
            assertPutOut(socket, CloseCode.ACCESS_ENDED.code());
        }
    }

    @Test
    void aWatcherWhoGetsABetterLinkIsAskedToComeBack() {
        Client guest = room.guest("Guest", false);
        SocketClient watching = room.join(guest);
        guest.post("/auth" + room.link(true).field("path"), Map.of("name", "Guest"))
                .expect(204);
        server.bean(Sockets.class).accessChanged();

        assertThat(watching.closeCode()).isEqualTo(CloseCode.ACCESS_CHANGED.code());
        assertThat(room.join(guest).last(ServerMessage.Welcome.class).mayTakePart())
                .isTrue();
    }

    @Test
    void deletingTheRoomLeavesNothingOfIt() {
        assertLeavesNothing(room.path());
    }

    @Test
    void deletingTheSceneLeavesNothingOfItsRoom() {
        assertLeavesNothing("/api/v1/scenes/" + room.sceneId());
    }

    @Test
    void aFloodEndsTheFloodersSocketOnly() {
        SocketClient flooder = holding(room.owner());
        try {
            for (int i = 0; i < 20 * RoomLimits.MESSAGE_BURST && !flooder.isClosed(); i++) {
                flooder.say(new Pointer(new Point(i, 0, 0)));
            }
        } catch (CompletionException closedMeanwhile) {
            assertThat(closedMeanwhile).hasCauseInstanceOf(IOException.class);
        }

        assertPutOut(flooder, CloseCode.FLOOD.code());
    }

    @Test
    void framesThatAreNoMessagesEndTheSendersSocketOnly() {
        List<Map.Entry<Consumer<SocketClient>, Integer>> mistakes = List.of(
                Map.entry(client -> client.sendBytes(new byte[0]), CloseCode.MALFORMED.code()),
                Map.entry(client -> client.sendBytes(new byte[] {2, 0, 126, 1}), CloseCode.MALFORMED.code()),
                Map.entry(client -> client.sendBytes(new byte[RoomLimits.MESSAGE_BYTES + 1]), 1009),
                Map.entry(client -> client.sendText("hello"), 1003));
        for (Map.Entry<Consumer<SocketClient>, Integer> mistake : mistakes) {
            SocketClient client = holding(room.owner());
            mistake.getKey().accept(client);
            assertPutOut(client, mistake.getValue());
        }
    }

    @Test
    void theFirstMessageMustBeAHelloOfAVersionThatExistsOrWill() {
        List<SocketClient> clients = Stream.generate(() -> new SocketClient(room.owner(), room.id(), null))
                .limit(3)
                .toList();
        clients.get(0).say(new GrabCable(0, "loose", 0));
        clients.get(1).say(new Hello(0));
        clients.get(2).say(new Hello(99));

        assertThat(clients.get(0).closeCode()).isEqualTo(CloseCode.MALFORMED.code());
        assertThat(clients.get(1).closeCode()).isEqualTo(CloseCode.VERSION.code());
        until(() -> !clients.get(2).all(Snapshot.class).isEmpty());
        assertThat(clients.get(2).last(ServerMessage.Welcome.class).version()).isEqualTo(1);
    }

    @Test
    void aCrowdBeyondTheLimitIsTurnedAway() {
        Stream.generate(room::join)
                .limit(RoomLimits.PEOPLE - 1)
                .forEach(client -> assertThat(client.id()).isPositive());
        SocketClient late = new SocketClient(room.owner(), room.id(), null);
        late.say(new Hello(1));

        assertThat(late.closeCode()).isEqualTo(CloseCode.FULL.code());
        assertAnswers(host);
    }

    @Test
    void socketsThatSayNothingCannotPileUpBeyondTwiceThePeople() {
        List<SocketClient> silent = Stream.generate(() -> new SocketClient(room.owner(), room.id(), null))
                .limit(2 * RoomLimits.PEOPLE - 1)
                .toList();

        until(() -> SocketClient.handshake(room.owner(), room.id(), null) == 503);
        assertAnswers(host);
        silent.forEach(SocketClient::close);
        until(() -> SocketClient.handshake(room.owner(), room.id(), null) == 101);
    }

    /** In the quiet room only its pongs are missed. In the busy one the network's buffers fill, and the write blocks. */
    @Test
    void aClientThatStopsReadingHoldsNobodyUpAndIsDropped() {
        BenchRoom busy = BenchRoom.open(server, conveyor());
        SocketClient reader = busy.join();
        busy.join().stopReading();
        until(() -> reader.names().size() == 2);
        SocketClient deaf = holding(room.owner());
        deaf.stopReading();
        host.say(new GrabCable(0, "loose", 0), move(0, 1, 0.05, 0, 0.1));
        until(() -> host.cable("loose").points().get(0).z() > 0.09);

        until(() -> reader.names().size() == 1);
        reader.close();
        until(() -> host.names().size() == 1);
        assertThat(host.grips()).extracting(Snapshot.Grip::person).containsExactly(host.id());
        deaf.readOn();
        until(deaf::isClosed);
        assertThat(deaf.closeCode()).isEqualTo(CloseCode.STALLED.code());
    }

    /** A scene that is cheap to step, and sends two megabytes a second. */
    private static String conveyor() {
        StringBuilder parts = new StringBuilder("parts:\n");
        StringBuilder moves = new StringBuilder("moves:\n");
        for (int i = 0; i < 300; i++) {
            String id = "p".repeat(90) + i;
            parts.append("  - {id: %s, sphere: 0.1, position: [%d, 0, 0]}\n".formatted(id, i));
            moves.append("  - {target: %s, from: 0, to: 100, translate: [0, 10, 0]}\n".formatted(id));
        }
        return "format: 1\nname: Conveyor\n" + parts + moves;
    }

    private SocketClient holding(Client who) {
        SocketClient client = room.join(who);
        client.say(new GrabCable(0, "tied", 0.5));
        until(() -> !host.grips().isEmpty());
        return client;
    }

    private void assertPutOut(SocketClient client, int code) {
        assertThat(client.closeCode()).isEqualTo(code);
        until(() -> host.grips().isEmpty());
        assertAnswers(host);
    }

    private static void assertAnswers(SocketClient client) {
        int token = client.all(Pong.class).size();
        client.say(new Ping(token));
        until(() -> client.all(Pong.class).contains(new Pong(token)));
    }

    private void assertLeavesNothing(String deleted) {
        String link = room.link(true).field("path");
        SocketClient guest = room.join(server.guest(link, "Guest"));

        room.owner().delete(deleted).expect(204);

        assertThat(host.closeCode()).isEqualTo(CloseCode.DELETED.code());
        assertThat(guest.closeCode()).isEqualTo(CloseCode.DELETED.code());
        room.owner().get(room.path()).expect(404);
        server.stranger().get("/auth" + link).expect(410);
        assertThat(server.bean(JdbcClient.class)
                        .sql("SELECT id FROM room WHERE scene_id = ?")
                        .param(room.sceneId())
                        .query()
                        .listOfRows())
                .isEmpty();
        room.awaitUnloading();
    }
}
