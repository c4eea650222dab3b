package dev.pliant.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.UnknownMessage;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoomStateTest {
    private final RoomState state = new RoomState();

    @Test
    void grabbingNeedsLeaveAndTheWholeWorld() {
        state.apply(new ServerMessage.Welcome(1, 7, true, 0.01), 0);
        assertThat(state.mayGrab()).isFalse();
        join(true);
        assertThat(state.mayGrab()).isTrue();
        join(false);
        assertThat(state.mayGrab()).isFalse();
    }

    @Test
    void resetRefusedGrabAndPauseOpenTheHandButOtherNewsDoesNot() {
        join(true);

        assertThat(opensHands(Samples.snapshot(false, 1))).isFalse();
        assertThat(opensHands(new UnknownMessage(99))).isFalse();
        assertThat(opensHands(new ServerMessage.Refusal("unsupported", -1, "No.")))
                .isFalse();
        assertThat(opensHands(new ServerMessage.Refusal("invalid", 0, "No."))).isTrue();
        assertThat(opensHands(Samples.snapshot(true, 0))).isTrue();
        assertThat(opensHands(new ServerMessage.Status(true, "Someone", true, 1)))
                .isTrue();
    }

    @Test
    void disconnectionForgetsThePeopleAndKeepsTheCables() {
        join(true);
        state.apply(new ServerMessage.People(List.of(new ServerMessage.Person(7, "Guest", 0, "guest", true))), 0);

        state.disconnect();

        assertThat(state.mayGrab()).isFalse();
        assertThat(state.people()).isEmpty();
        assertThat(state.highestTension()).isEqualTo(3);
        assertThat(state.playback().newest().cables()).containsOnlyKeys("lead");
    }

    private void join(boolean mayTakePart) {
        state.apply(new ServerMessage.Welcome(1, 7, mayTakePart, 0.01), 0);
        state.apply(Samples.snapshot(true, 0, Samples.lifted("lead", 0)), 0);
    }

    private boolean opensHands(ServerMessage message) {
        state.apply(message, 0);
        return state.opensHands(message);
    }
}
