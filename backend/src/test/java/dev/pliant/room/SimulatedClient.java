package dev.pliant.room;

import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.CloseCode;
import java.util.ArrayDeque;
import java.util.Queue;

/** A person behind a real outbox, whose writer runs at once unless the test holds it up. */
final class SimulatedClient extends Mirror implements Outbox.Line {
    private final Queue<Runnable> writers = new ArrayDeque<>();
    private final Outbox outbox = new Outbox(this, this::write, this::leave);
    private final Seat seat;
    private boolean stalled;
    private CloseCode closedFor;

    SimulatedClient(Room room, String name, boolean mayTakePart) {
        seat = room.join(new Participant(name, "guest", mayTakePart), outbox).orElseThrow();
    }

    void say(ClientMessage... commands) {
        for (ClientMessage command : commands) {
            seat.send(command);
        }
    }

    void leave() {
        seat.leave();
    }

    void stall() {
        stalled = true;
    }

    void catchUp() {
        stalled = false;
        while (!writers.isEmpty()) {
            writers.remove().run();
        }
    }

    CloseCode closedFor() {
        return closedFor;
    }

    @Override
    public void send(byte[] frame) {
        receive(frame);
    }

    @Override
    public void ping() {}

    @Override
    public void close(CloseCode why) {
        closedFor = why;
    }

    private void write(Runnable writer) {
        if (stalled) {
            writers.add(writer);
        } else {
            writer.run();
        }
    }
}
