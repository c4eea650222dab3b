package dev.pliant.room;

import static dev.pliant.room.Bench.move;
import static dev.pliant.room.SocketClient.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.library.SceneLibrary;
import dev.pliant.protocol.ClientMessage.GrabCable;
import dev.pliant.protocol.ClientMessage.Pause;
import dev.pliant.protocol.ClientMessage.Release;
import dev.pliant.protocol.ClientMessage.Reset;
import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.ServerMessage.Notice;
import dev.pliant.protocol.Snapshot;
import dev.pliant.server.Client;
import dev.pliant.server.TestServer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rooms outlive their people and their server, on the real database. */
class RoomStorageTest {
    @Test
    void aRestartInTheMiddleOfADragKeepsTheCableAndTheGuestsLink() {
        try (TestServer server = new TestServer()) {
            BenchRoom room = BenchRoom.open(server);
            Client guest = room.guest("Guest", true);
            SocketClient before = room.join(guest);
            dragAside(before);
            double lastSeen = before.last(Snapshot.class).time();

            server.restart();
            SocketClient after = room.join(guest);

            assertThat(before.closeCode()).isEqualTo(CloseCode.RESTARTING.code());
            Snapshot first = after.all(Snapshot.class).get(0);
            assertThat(first.time()).isGreaterThanOrEqualTo(lastSeen);
            assertThat(first.cables().get(0).points().get(0).y()).isGreaterThan(0.15);
            assertThat(first.grips()).isEmpty();
            until(() -> end(after).z() < 0.01);
        }
    }

    @Test
    void anIdleRoomIsUnloadedAndComesBackAsItWasLeft() {
        BenchRoom room = BenchRoom.open(TestServer.shared());
        SocketClient before = room.join();
        dragAside(before);
        before.say(new Release(0));
        until(() -> before.grips().isEmpty() && before.status().resting());
        Point left = end(before);
        before.close();
        room.awaitUnloading();

        try (SocketClient after = room.join()) {
            assertThat(Bench.gap(end(after), left.x(), left.y(), left.z())).isLessThan(1e-3);
            assertThat(after.all(Notice.class)).isEmpty();
        }
    }

    @Test
    void aRoomInUseIsStoredUnaskedAndSoAreItsPauseAndReset() {
        BenchRoom room = BenchRoom.open(TestServer.shared());
        RoomStore store = room.server().bean(RoomStore.class);
        try (SocketClient client = room.join()) {
            dragAside(client);
            until(() -> store.load(room.id()).world() != null);
            client.say(new Pause(true), new Reset());
            until(() -> client.status().paused() && end(client).y() == 0);
        }
        room.awaitUnloading();

        try (SocketClient after = room.join()) {
            assertThat(after.status().pausedBy()).isEqualTo("Administrator");
            assertThat(end(after)).isEqualTo(new Point(0, 0, 0.01));
        }
    }

    @Test
    void aDamagedStateGivesTheStartAndANotice() {
        BenchRoom room = BenchRoom.open(TestServer.shared());
        room.server().bean(RoomStore.class).save(room.id(), new Checkpoint(new byte[100], null));

        try (SocketClient client = room.join()) {
            assertThat(client.all(Notice.class)).extracting(Notice::kind).containsExactly("stateLost");
            assertThat(Bench.gap(end(client), 0, 0, 0.005)).isLessThan(0.01);
        }
    }

    @Test
    void aFullServerMakesSpaceByUnloadingAnEmptyRoom() throws InterruptedException {
        TestServer server = TestServer.shared();
        String sceneId = BenchRoom.open(server).sceneId();
        SimulatedScheduler time = new SimulatedScheduler();
        Rooms rooms = new Rooms(server.bean(RoomStore.class), server.bean(SceneLibrary.class), time);
        IntFunction<Optional<Seat>> join = number -> rooms.join(
                new StoredRoom("room " + number, sceneId, 1, "Bench", false, Instant.EPOCH),
                new Participant("Guest", "guest", true),
                new Outbox(null, writer -> {}, () -> {}));
        List<Seat> seats = IntStream.range(0, RoomLimits.LIVE_ROOMS)
                .mapToObj(number -> join.apply(number).orElseThrow())
                .toList();
        assertThat(join.apply(-1)).isEmpty();
        assertThat(join.apply(7)).isPresent();

        seats.get(0).leave();
        time.run(0.01);
        assertThat(join.apply(-1)).isPresent();
        assertThat(rooms.live("room 0")).isEmpty();
        rooms.stop();
    }

    private static void dragAside(SocketClient client) {
        client.say(new GrabCable(0, "loose", 0), move(0, 1, 0.1, 0.2, 0.1));
        until(() -> Bench.gap(end(client), 0.1, 0.2, 0.1) < 0.01);
    }

    private static Point end(SocketClient client) {
        return client.cable("loose").points().get(0);
    }
}
