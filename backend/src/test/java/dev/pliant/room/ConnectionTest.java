package dev.pliant.room;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.Codec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A connection's limits in time, on a simulated clock. */
class ConnectionTest implements Outbox.Line {
    private static final long SECOND = 1_000_000_000;

    private final List<CloseCode> closes = new ArrayList<>();
    private final Connection connection = new Connection(this, Runnable::run, this::seat, 0);
    private Seat seat;
    private boolean broken;

    @Test
    void aClientThatNeverSaysHelloIsDroppedThoughItAnswersPings() {
        connection.pong(9 * SECOND);
        connection.checkPulse(9 * SECOND);
        assertThat(closes).isEmpty();

        connection.checkPulse(11 * SECOND);
        assertThat(closes).containsExactly(CloseCode.STALLED);
    }

    @Test
    void onlyPongsKeepAClientIn() {
        say(new ClientMessage.Hello(1), 0);
        connection.pong(100 * SECOND);
        connection.checkPulse(119 * SECOND);
        assertThat(closes).isEmpty();

        say(new ClientMessage.Ping(1), 120 * SECOND);
        connection.checkPulse(121 * SECOND);
        assertThat(closes).containsExactly(CloseCode.STALLED);
        assertThat(seat.hasLeft()).isTrue();
    }

    @Test
    void aWriteThatFailsFreesTheSeat() {
        say(new ClientMessage.Hello(1), 0);
        broken = true;
        say(new ClientMessage.Ping(1), 0);

        assertThat(closes).containsExactly(CloseCode.STALLED);
        assertThat(seat.hasLeft()).isTrue();
    }

    @Test
    void theFullRateMayGoOnForEverButSilenceEarnsOnlyOneBurst() {
        say(new ClientMessage.Hello(1), 0);
        for (long now = 0; now < 60 * SECOND; now += SECOND / RoomLimits.MESSAGE_RATE) {
            say(new ClientMessage.Pointer(null), now);
        }
        for (int i = 0; i < RoomLimits.MESSAGE_BURST; i++) {
            say(new ClientMessage.Pointer(null), 3600 * SECOND);
        }
        assertThat(closes).isEmpty();

        say(new ClientMessage.Pointer(null), 3600 * SECOND);
        assertThat(closes).containsExactly(CloseCode.FLOOD);
    }

    @Override
    public void send(byte[] frame) throws IOException {
        if (broken) {
            throw new IOException("The write timed out");
        }
    }

    @Override
    public void ping() {}

    @Override
    public void close(CloseCode why) {
        closes.add(why);
    }

    private Optional<Seat> seat(Subscriber subscriber) {
        seat = new Seat(1, new Participant("Guest", "guest", true), subscriber, () -> {});
        return Optional.of(seat);
    }

    private void say(ClientMessage message, long now) {
        connection.receive(Codec.encodeClient(message), now);
    }
}
