package dev.pliant.room;

import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.Codec;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.util.Random;
import java.util.function.Consumer;

/** A real room on a simulated clock, at the far end of a line that is slow and uneven but keeps order. */
public final class FarRoom {
    public final World world;
    private final SimulatedScheduler time = new SimulatedScheduler();
    private final Random random = new Random(1);
    private final Room room;
    private final double roundTrip;
    private final double jitter;

    /** Each way takes half the round trip, give or take the jitter; both in s. */
    public FarRoom(Scene scene, double roundTrip, double jitter) {
        this.roundTrip = roundTrip;
        this.jitter = jitter;
        world = new World(scene);
        room = new Room(new Stage(world, Checkpoint.UNTOUCHED, World::step), time);
    }

    /** Seats a person who is told what the room sends, and returns their way of speaking to it. */
    public Consumer<ClientMessage> join(Consumer<ServerMessage> listener) {
        Way down = new Way();
        Way up = new Way();
        Outbox.Line line = new Outbox.Line() {
            @Override
            public void send(byte[] frame) {
                down.carry(() -> listener.accept(Codec.decodeServer(frame)));
            }

            @Override
            public void ping() {}

            @Override
            public void close(CloseCode why) {
                throw new AssertionError("closed: " + why);
            }
        };
        Seat seat = room.join(new Participant("Far", "guest", true), new Outbox(line, Runnable::run, () -> {}))
                .orElseThrow();
        return message -> up.carry(() -> seat.send(Codec.decodeClient(Codec.encodeClient(message))));
    }

    /** In s. */
    public double now() {
        return 1e-9 * time.now();
    }

    public void run(double seconds) {
        time.run(seconds);
    }

    private final class Way {
        private long last = Long.MIN_VALUE;

        void carry(Runnable arrival) {
            double delay = roundTrip / 2 + jitter * (2 * random.nextDouble() - 1);
            last = Math.max(last, time.now() + Math.round(1e9 * delay));
            time.runAt(last, false, arrival);
        }
    }
}
