package dev.pliant.room;

import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.ClientMessage.MoveAvatar;
import dev.pliant.protocol.ClientMessage.MoveGrip;
import dev.pliant.protocol.ClientMessage.Pointer;
import dev.pliant.protocol.CloseCode;
import java.util.ArrayList;
import java.util.List;

/** One person's place in a room, where their commands wait for the gap between two steps. Any thread may use it. */
final class Seat {
    private final int person;
    private final Participant participant;
    private final Subscriber subscriber;
    private final Runnable wakeRoom;
    private final List<ClientMessage> waiting = new ArrayList<>();
    private volatile boolean left;

    Seat(int person, Participant participant, Subscriber subscriber, Runnable wakeRoom) {
        this.person = person;
        this.participant = participant;
        this.subscriber = subscriber;
        this.wakeRoom = wakeRoom;
    }

    void send(ClientMessage command) {
        if (enqueue(command)) {
            wakeRoom.run();
        } else {
            subscriber.close(CloseCode.FLOOD);
        }
    }

    /** Gives up the seat, and with it any grips. */
    void leave() {
        left = true;
        wakeRoom.run();
    }

    int person() {
        return person;
    }

    Participant participant() {
        return participant;
    }

    Subscriber subscriber() {
        return subscriber;
    }

    boolean hasLeft() {
        return left;
    }

    synchronized List<ClientMessage> takeCommands() {
        List<ClientMessage> commands = List.copyOf(waiting);
        waiting.clear();
        return commands;
    }

    private synchronized boolean enqueue(ClientMessage command) {
        waiting.removeIf(earlier -> supersedes(command, earlier));
        return left || (waiting.size() < RoomLimits.QUEUED && waiting.add(command));
    }

    /** No step comes between commands that wait together, so only the newest place of a hand, pointer or avatar counts. */
    private static boolean supersedes(ClientMessage later, ClientMessage earlier) {
        return (later instanceof Pointer && earlier instanceof Pointer)
                || (later instanceof MoveAvatar && earlier instanceof MoveAvatar)
                || (later instanceof MoveGrip move && earlier instanceof MoveGrip old && move.hand() == old.hand());
    }
}
