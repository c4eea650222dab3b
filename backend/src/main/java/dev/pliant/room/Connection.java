package dev.pliant.room;

import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.Codec;
import dev.pliant.protocol.MalformedMessageException;
import dev.pliant.protocol.ServerMessage;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One client's conversation, from its hello to its close. Frames come in one at a time. Times are in ns. */
final class Connection {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

    /** The first version that was released; every one since is still spoken. */
    private static final int OLDEST_VERSION = 1;

    private final Outbox outbox;
    private final Function<Subscriber, Optional<Seat>> door;
    private final Allowance allowance;
    private final long opened;
    private volatile long lastPong;
    private volatile boolean greeted;
    private volatile @Nullable Seat seat;

    /** {@code door} seats the client once it has said hello, or closes it. */
    Connection(Outbox.Line line, Executor writers, Function<Subscriber, Optional<Seat>> door, long now) {
        outbox = new Outbox(line, writers, this::leave);
        this.door = door;
        allowance = new Allowance(now);
        opened = now;
        lastPong = now;
    }

    void receive(byte[] frame, long now) {
        if (outbox.isClosed()) {
            return;
        }
        try {
            if (allowance.spend(now)) {
                dispatch(Codec.decodeClient(frame));
            } else {
                close(CloseCode.FLOOD);
            }
        } catch (MalformedMessageException malformed) {
            LOG.debug("A client sent a malformed frame: {}", malformed.getMessage());
            close(CloseCode.MALFORMED);
        } catch (RuntimeException failure) {
            LOG.error("A room could not be loaded", failure);
            close(CloseCode.FAILED);
        }
    }

    /** Notes the answer to a ping, which shows that the client reads as well as writes. */
    void pong(long now) {
        lastPong = now;
        if (!allowance.spend(now)) {
            close(CloseCode.FLOOD);
        }
    }

    /** Drops a client that has been silent too long, and pings any other. */
    void checkPulse(long now) {
        if (!greeted && now - opened > RoomLimits.PATIENCE.toNanos()) {
            close(CloseCode.STALLED);
        } else if (greeted && seat == null) {
            // The thread that would read its pongs is loading the room.
            lastPong = now;
        } else if (now - lastPong > RoomLimits.SILENCE.toNanos()) {
            close(CloseCode.STALLED);
        } else {
            outbox.ping();
        }
    }

    void close(CloseCode why) {
        outbox.close(why);
    }

    private void dispatch(ClientMessage message) {
        Seat taken = seat;
        if (taken == null) {
            greet(message);
        } else if (message instanceof ClientMessage.Ping ping) {
            outbox.tell(new ServerMessage.Pong(ping.token()));
        } else {
            taken.send(message);
        }
    }

    private void greet(ClientMessage first) {
        if (!(first instanceof ClientMessage.Hello hello)) {
            close(CloseCode.MALFORMED);
        } else if (hello.version() < OLDEST_VERSION) {
            close(CloseCode.VERSION);
        } else {
            greeted = true;
            seat = door.apply(outbox).orElse(null);
            if (outbox.isClosed()) {
                leave();
            }
        }
    }

    private void leave() {
        Seat taken = seat;
        if (taken != null) {
            taken.leave();
        }
    }
}
