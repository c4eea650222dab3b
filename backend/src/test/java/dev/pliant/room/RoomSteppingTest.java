package dev.pliant.room;

import static dev.pliant.room.Bench.move;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.protocol.ClientMessage.GrabCable;
import dev.pliant.protocol.ClientMessage.Pause;
import dev.pliant.protocol.ClientMessage.Pointer;
import dev.pliant.protocol.ClientMessage.Reset;
import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.ServerMessage.Notice;
import dev.pliant.protocol.ServerMessage.Pointers;
import dev.pliant.protocol.Snapshot;
import dev.pliant.world.World;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When a room steps, and what it does when steps are slow or fail, on a simulated clock. */
class RoomSteppingTest {
    private static final String RESTLESS = "moves: [{target: root, from: 0, to: 100, translate: [0, 0, 1]}]\n";

    private final SimulatedScheduler time = new SimulatedScheduler();
    private Consumer<World> afterStep = stepped -> {};
    private World world;
    private Room room;

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.004, 0.01, 0.0167, 0.05})
    void simulatedTimeKeepsPaceWhateverTheStep(double step) {
        SimulatedClient client = enter(RESTLESS + "timeStep: " + step, Checkpoint.UNTOUCHED);
        time.run(2);

        assertThat(world.time()).isCloseTo(2, within(Math.max(step, 0.005) + 1e-9));
        assertThat(client.status().clockRate()).isEqualTo(1);
        assertThat(client.all(Snapshot.class).size()).isBetween(20, 102);
    }

    @Test
    void aRestingRoomTakesNoTurnsAndSendsNothing() {
        SimulatedClient client = enter("", Checkpoint.UNTOUCHED);
        time.run(5);
        int turns = time.turns();
        int messages = client.all(ServerMessage.class).size();
        time.run(60);

        assertThat(client.status().resting()).isTrue();
        assertThat(time.turns()).isEqualTo(turns);
        assertThat(client.all(ServerMessage.class)).hasSize(messages);
    }

    @Test
    void aStillRoomThatMayNotSleepStepsButSendsNothing() {
        SimulatedClient client = enter("sleep: false", Checkpoint.UNTOUCHED);
        time.run(6);
        int messages = client.all(ServerMessage.class).size();
        time.run(2);

        assertThat(world.time()).isCloseTo(8, within(0.011));
        assertThat(client.all(ServerMessage.class)).hasSize(messages);
    }

    @Test
    void aPointerInARestingRoomCostsNoStepsAndItsLastPlaceArrives() {
        SimulatedClient client = enter("", Checkpoint.UNTOUCHED);
        time.run(5);
        long steps = world.steps();
        for (int i = 1; i <= 500; i++) {
            client.say(new Pointer(new Point(i, 0, 0)));
            time.run(0.002);
        }
        time.run(0.05);

        assertThat(world.steps()).isEqualTo(steps);
        assertThat(client.all(Pointers.class).size()).isBetween(40, 53);
        assertThat(client.last(Pointers.class).pointers().get(0).position().x()).isEqualTo(500);
    }

    @Test
    void anEmptyRoomStopsAndBecomesIdle() {
        SimulatedClient client = enter(RESTLESS, Checkpoint.UNTOUCHED);
        time.run(0.5);
        assertThat(room.idleFor(Duration.ZERO)).isFalse();
        client.leave();
        time.run(30);

        assertThat(world.time()).isCloseTo(0.5, within(0.011));
        assertThat(time.pending()).isZero();
        assertThat(room.idleFor(Duration.ofSeconds(29))).isTrue();
        assertThat(room.idleFor(Duration.ofSeconds(31))).isFalse();
        assertThat(room.checkpoint().world()).isEqualTo(world.save());
    }

    @Test
    void anOverloadedRoomSlowsItsClockSaysSoAndOwesNothingAfterwards() {
        SimulatedClient client = enter(RESTLESS, Checkpoint.UNTOUCHED);
        afterStep = stepped -> time.burn(0.04);
        time.run(4);
        assertThat(client.status().clockRate()).isCloseTo(0.25, within(0.02));
        assertThat(time.pending()).isEqualTo(1);
        assertThat(time.lastWasHeavy()).isTrue();

        afterStep = stepped -> {};
        double before = world.time();
        time.run(3);
        assertThat(world.time() - before).isCloseTo(3, within(0.05));
        assertThat(client.status().clockRate()).isEqualTo(1);
        assertThat(time.lastWasHeavy()).isFalse();
    }

    @Test
    void anOverloadedRoomLetsAnotherOnTheSameThreadKeepTime() {
        enter(RESTLESS, Checkpoint.UNTOUCHED);
        afterStep = stepped -> time.burn(0.018);
        World other = new World(Bench.scene(RESTLESS));
        Room otherRoom = new Room(new Stage(other, Checkpoint.UNTOUCHED, World::step), time);
        SimulatedClient neighbour = new SimulatedClient(otherRoom, "Neighbour", true);
        time.run(3);

        assertThat(world.time()).isLessThan(2);
        assertThat(other.time()).isCloseTo(3, within(0.05));
        assertThat(neighbour.status().clockRate()).isEqualTo(1);
    }

    @Test
    void aFailedStepGoesBackToTheLastGoodStateAndTheRoomGoesOn() {
        SimulatedClient client = enter(RESTLESS, Checkpoint.UNTOUCHED);
        client.say(new GrabCable(0, "loose", 0));
        time.run(1.5);
        afterStep = stepped -> {
            afterStep = next -> {};
            throw new IllegalStateException("The test's own failure");
        };
        time.run(1);

        assertThat(client.all(Notice.class)).extracting(Notice::kind).containsExactly("stepFailed");
        assertThat(client.all(Snapshot.class)).filteredOn(Snapshot::keyframe).hasSize(2);
        assertThat(client.grips()).isEmpty();
        assertThat(world.grips()).isEmpty();
        assertThat(world.time()).isCloseTo(2, within(0.05));
    }

    @Test
    void aStepThatAlwaysFailsPausesTheRoomUntilItIsReset() {
        SimulatedClient client = enter(RESTLESS, Checkpoint.UNTOUCHED);
        afterStep = stepped -> {
            if (stepped.time() > 1.5) {
                throw new IllegalStateException("The test's own failure");
            }
        };
        time.run(10);
        assertThat(client.status().pausedBy()).isEqualTo("Pliant");
        assertThat(client.last(Notice.class).text()).contains("keeps failing");
        assertThat(time.pending()).isZero();

        client.say(new Reset(), new Pause(false));
        time.run(1);
        assertThat(world.time()).isCloseTo(1, within(0.02));
    }

    @Test
    void anErrorOfTheMachineClosesTheRoomAndInvitesPeopleBack() {
        SimulatedClient client = enter(RESTLESS, Checkpoint.UNTOUCHED);
        afterStep = stepped -> {
            throw new OutOfMemoryError("The test's own failure");
        };
        time.run(1);

        assertThat(client.closedFor()).isEqualTo(CloseCode.FAILED);
        assertThat(room.idleFor(Duration.ofDays(1))).isTrue();
        assertThat(time.pending()).isZero();
    }

    @Test
    void aStoredRoomComesBackWhereItWasWithNoHandsOnIt() throws InterruptedException {
        SimulatedClient before = enter("", Checkpoint.UNTOUCHED);
        before.say(new GrabCable(0, "loose", 0), move(0, 1, 0.1, 0.1, 0.2));
        time.run(1.3);
        before.say(new Pause(true));
        time.run(0.1);
        room.finish();

        SimulatedClient after = enter("", room.checkpoint());
        time.run(0.1);
        assertThat(Bench.gap(after.cable("loose").points().get(0), 0.1, 0.1, 0.2))
                .isLessThan(0.01);
        assertThat(after.status().pausedBy()).isEqualTo("Someone");
        assertThat(world.grips()).isEmpty();

        after.say(new Pause(false));
        time.run(3);
        assertThat(after.cable("loose").points().get(0).z()).isLessThan(0.01);
    }

    @Test
    void aStateThatNoLongerRestoresGivesTheStartAndANotice() {
        SimulatedClient client = enter("", new Checkpoint(new byte[] {1, 2, 3}, null));
        time.run(0.1);

        assertThat(client.all(Notice.class)).extracting(Notice::kind).containsExactly("stateLost");
        assertThat(world.time()).isCloseTo(0.1, within(0.011));
    }

    private SimulatedClient enter(String moreKeys, Checkpoint stored) {
        world = new World(Bench.scene(moreKeys));
        Consumer<World> stepper = stepped -> {
            stepped.step();
            afterStep.accept(stepped);
        };
        room = new Room(new Stage(world, stored, stepper), time);
        return new SimulatedClient(room, "Someone", true);
    }
}
