package dev.pliant.room;

import static dev.pliant.room.Bench.gap;
import static dev.pliant.room.Bench.move;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.ClientMessage.GrabCable;
import dev.pliant.protocol.ClientMessage.GrabPart;
import dev.pliant.protocol.ClientMessage.MoveGrip;
import dev.pliant.protocol.ClientMessage.Pause;
import dev.pliant.protocol.ClientMessage.Pointer;
import dev.pliant.protocol.ClientMessage.Release;
import dev.pliant.protocol.ClientMessage.Reset;
import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.ServerMessage.Findings;
import dev.pliant.protocol.ServerMessage.Notice;
import dev.pliant.protocol.ServerMessage.People;
import dev.pliant.protocol.ServerMessage.PointedAt;
import dev.pliant.protocol.ServerMessage.Pointers;
import dev.pliant.protocol.ServerMessage.Refusal;
import dev.pliant.protocol.ServerMessage.Status;
import dev.pliant.protocol.ServerMessage.Welcome;
import dev.pliant.protocol.Snapshot;
import dev.pliant.protocol.UnknownMessage;
import dev.pliant.world.World;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What people can do in a room, and what they are shown, on a simulated clock. */
class RoomCommandsTest {
    private static final Point ORIGIN = new Point(0, 0, 0);

    private final SimulatedScheduler time = new SimulatedScheduler();
    private final World world = new World(Bench.scene(""));
    private final Room room = new Room(new Stage(world, Checkpoint.UNTOUCHED, World::step), time);
    private final SimulatedClient left = new SimulatedClient(room, "Left", true);
    private final SimulatedClient right = new SimulatedClient(room, "Right", true);
    private final SimulatedClient watcher = new SimulatedClient(room, "Watcher", false);

    @BeforeEach
    void settle() {
        time.run(5);
    }

    @Test
    void aNewcomerIsWelcomedAndShownEverything() {
        SimulatedClient late = new SimulatedClient(room, "Late", false);
        time.run(0.1);

        assertThat(late.all(ServerMessage.class).stream().<Class<?>>map(Object::getClass))
                .containsExactly(
                        Welcome.class, People.class, Status.class, Snapshot.class, Findings.class, Pointers.class);
        assertThat(late.last(Welcome.class)).isEqualTo(new Welcome(1, 4, false, 0.01));
        assertThat(late.last(Snapshot.class).keyframe()).isTrue();
        assertThat(late.bodies()).isEqualTo(left.bodies());
        assertThat(late.part("bench").position().z()).isEqualTo(-0.02);
        assertThat(left.names()).containsExactly("Left", "Right", "Watcher", "Late");
        assertThat(left.last(People.class).people())
                .extracting(ServerMessage.Person::color)
                .doesNotHaveDuplicates();
    }

    @Test
    void twoPeopleLiftOneCableAndOnlyItIsSent() {
        int before = watcher.all(Snapshot.class).size();
        left.say(new GrabCable(0, "loose", 0), move(0, 7, 0.05, 0, 0.3));
        right.say(new GrabCable(0, "loose", 0.5), move(0, 9, 0.45, 0, 0.3));
        time.run(4);

        assertThat(gap(watcher.cable("loose").points().get(0), 0.05, 0, 0.3)).isLessThan(0.01);
        assertThat(gap(watcher.cable("loose").points().get(16), 0.45, 0, 0.3)).isLessThan(0.01);
        assertThat(watcher.grips())
                .extracting(Snapshot.Grip::person, Snapshot.Grip::sequence, Snapshot.Grip::target)
                .containsExactly(
                        tuple(left.id(), 7, new Point(0.05, 0, 0.3)), tuple(right.id(), 9, new Point(0.45, 0, 0.3)));
        double carried =
                watcher.grips().stream().mapToDouble(grip -> -grip.force().z()).sum();
        assertThat(carried).isCloseTo(0.5 * 0.1 * 9.81, within(0.02));
        assertThat(watcher.all(Snapshot.class).stream().skip(before)).allSatisfy(snapshot -> {
            assertThat(snapshot.cables()).extracting(Snapshot.Cable::id).doesNotContain("tied");
            assertThat(snapshot.parts()).isEmpty();
            assertThat(snapshot.holds()).isEmpty();
        });
    }

    @Test
    void onePersonHoldsACableAndAPartAtOnce() {
        left.say(new GrabCable(0, "loose", 0.25), new GrabPart(1, "block", new Point(0, 0, 0.05)));
        left.say(move(1, 1, 0, -0.5, 0.3));
        time.run(3);

        assertThat(right.grips()).extracting(Snapshot.Grip::body).containsExactly("loose", "block");
        assertThat(gap(right.part("block").position(), 0, -0.5, 0.25)).isLessThan(0.01);

        left.say(new Release(1));
        time.run(3);
        assertThat(right.grips()).extracting(Snapshot.Grip::body).containsExactly("loose");
        assertThat(right.part("block").position().z()).isCloseTo(0.05, within(0.002));
    }

    @Test
    void pullingOnAClampedCableShowsTheLimitInGripHoldAndTension() {
        left.say(new GrabCable(0, "tied", 0.5), move(0, 1, 1.5, 0.8, 0.01));
        time.run(3);

        assertThat(right.grips().get(0).atLimit()).isTrue();
        assertThat(right.hold("root").force().x()).isCloseTo(50, within(1.5));
        assertThat(right.cable("tied").tensions().get(8)).isCloseTo(50, within(1.5));
        assertThat(right.cable("tied").maxTension()).isCloseTo(50, within(1.5));
    }

    @Test
    void aTwistReachesTheOthersAsFigureAndStripe() {
        Point before = right.cable("tied").normals().get(15);
        left.say(new GrabCable(0, "tied", 0.5), new MoveGrip(0, 1, new Point(0.5, 0.8, 0.01), 1.5, Rotation.NONE));
        time.run(4);

        assertThat(right.cable("tied").twist()).isCloseTo(1.5, within(0.2));
        double cosine = Wire.vector(before)
                .dot(Wire.vector(right.cable("tied").normals().get(15)));
        assertThat(Math.acos(cosine)).isCloseTo(1.5, within(0.2));
    }

    @Test
    void aFindingComesWithATightBendAndGoesWithIt() {
        left.say(new GrabCable(0, "loose", 0.25), move(0, 1, 0.25, 0, 0.5));
        time.run(4);
        assertThat(right.last(Findings.class).findings())
                .extracting(ServerMessage.Finding::rule, ServerMessage.Finding::body)
                .contains(tuple("bendRadius", "loose"));

        left.say(new Reset());
        time.run(4);
        assertThat(right.last(Findings.class).findings()).isEmpty();
    }

    @Test
    void aLeaverDropsTheCableAndTakesTheirPointerAlong() {
        left.say(new GrabCable(1, "loose", 0), move(1, 1, 0.05, 0, 0.1), new Pointer(ORIGIN));
        time.run(2);
        assertThat(right.last(Pointers.class).pointers()).containsExactly(new PointedAt(left.id(), ORIGIN));

        left.leave();
        time.run(3);

        assertThat(right.names()).containsExactly("Right", "Watcher");
        assertThat(right.grips()).isEmpty();
        assertThat(world.grips()).isEmpty();
        assertThat(right.last(Pointers.class).pointers()).isEmpty();
        assertThat(right.cable("loose").points().get(0).z()).isLessThan(0.01);
    }

    @Test
    void aWatcherMayPointAndNothingElse() {
        long steps = world.steps();
        watcher.say(new GrabCable(1, "loose", 0), new GrabPart(0, "block", ORIGIN), new Pause(true), new Reset());
        watcher.say(new Pointer(ORIGIN));
        time.run(1);

        assertThat(watcher.all(Refusal.class))
                .extracting(Refusal::reason, Refusal::hand)
                .containsExactly(
                        tuple("watching", 1), tuple("watching", 0), tuple("watching", -1), tuple("watching", -1));
        assertThat(world.steps()).isEqualTo(steps);
        assertThat(left.status().paused()).isFalse();
        assertThat(left.last(Pointers.class).pointers()).hasSize(1);
    }

    @Test
    void aPauseStopsTheClockSaysByWhomAndRefusesGrabs() {
        left.say(new GrabCable(0, "loose", 0), move(0, 1, 0, 0, 0.3));
        time.run(0.05);
        right.say(new Pause(true));
        time.run(0.05);
        double paused = world.time();
        left.say(new GrabCable(1, "tied", 0.5), move(0, 2, 0, 0, 0.2));
        time.run(10);

        assertThat(world.time()).isEqualTo(paused);
        assertThat(watcher.status()).isEqualTo(new Status(true, "Right", false, 1));
        assertThat(left.last(Refusal.class)).isEqualTo(new Refusal("paused", 1, "Right has paused the room."));
        assertThat(left.grips()).extracting(Snapshot.Grip::sequence).containsExactly(1);

        left.say(new Pause(false));
        time.run(0.1);
        assertThat(world.time() - paused).isCloseTo(0.1, within(0.011));
        assertThat(left.grips()).extracting(Snapshot.Grip::sequence).containsExactly(2);
    }

    @Test
    void aResetOpensEveryHandAndSendsTheStartAsAKeyframe() {
        left.say(new GrabCable(0, "loose", 0), move(0, 1, 0, 0.2, 0.3));
        time.run(1);
        right.say(new Pause(true), new Reset(), new Reset());
        time.run(0.1);
        left.say(move(0, 2, 0, 0.2, 0.3));
        time.run(0.1);

        Snapshot snapshot = left.last(Snapshot.class);
        assertThat(snapshot.keyframe()).isTrue();
        assertThat(snapshot.time()).isZero();
        assertThat(snapshot.grips()).isEmpty();
        assertThat(left.cable("loose").points().get(0)).isEqualTo(new Point(0, 0, 0.01));
        assertThat(left.all(Notice.class)).containsExactly(new Notice("reset", "Right reset the room."));
        assertThat(left.all(Refusal.class)).isEmpty();
    }

    static Stream<ClientMessage> nonsense() {
        return Stream.of(
                new GrabCable(2, "loose", 0),
                new GrabCable(-1, "loose", 0),
                new GrabCable(1, "bench", 0),
                new GrabCable(1, "loose", -0.1),
                new GrabCable(1, "loose", 0.6),
                new GrabCable(1, "loose", Double.NaN),
                new GrabPart(1, "bench", ORIGIN),
                new GrabPart(1, "block", new Point(0, 0, 5)),
                new GrabPart(1, "block", new Point(Double.NaN, 0, 0)),
                move(0, 1, 0, Double.NaN, 0),
                move(0, 1, 0, 0, Double.NEGATIVE_INFINITY),
                move(0, 1, 1e300, 0, 0),
                new MoveGrip(0, 1, ORIGIN, Double.NaN, Rotation.NONE),
                new MoveGrip(0, 1, ORIGIN, -1e9, Rotation.NONE),
                new MoveGrip(0, 1, ORIGIN, 0, new Rotation(0, 0, 0, 0)),
                new MoveGrip(0, 1, ORIGIN, 0, new Rotation(Double.NaN, 0, 0, 1)),
                new Release(Integer.MAX_VALUE),
                new Pointer(new Point(0, 0, Double.NaN)),
                new ClientMessage.Hello(1));
    }

    @ParameterizedTest
    @MethodSource("nonsense")
    void nonsenseIsRefusedAndHarmsNothing(ClientMessage command) {
        left.say(new GrabCable(0, "loose", 0.25), command);
        time.run(0.2);

        assertThat(left.all(Refusal.class)).extracting(Refusal::reason).containsExactly("invalid");
        assertThat(right.all(Refusal.class)).isEmpty();
        assertThat(right.all(Notice.class)).isEmpty();
        assertThat(right.grips()).hasSize(1);
        assertThat(gap(right.grips().get(0).target(), 0.25, 0, 0.004)).isLessThan(0.002);
    }

    @Test
    void aMessageOfALaterReleaseIsAnsweredAndTheClientStays() {
        watcher.say(new UnknownMessage(99));
        time.run(0.1);

        assertThat(watcher.last(Refusal.class).reason()).isEqualTo("unsupported");
        assertThat(watcher.closedFor()).isNull();
    }

    @Test
    void aClientThatSkipsSnapshotsStillGetsEveryBodysLastChange() {
        watcher.stall();
        int before = watcher.all(Snapshot.class).size();
        left.say(new GrabCable(0, "tied", 0.5), move(0, 1, 0.45, 0.9, 0.05));
        time.run(1);
        left.say(new Release(0));
        time.run(5);
        left.say(new GrabCable(0, "loose", 0), move(0, 1, 0, 0.1, 0.1));
        time.run(0.2);

        watcher.catchUp();

        assertThat(watcher.all(Snapshot.class)).hasSize(before + 1);
        assertThat(watcher.last(Snapshot.class).keyframe()).isFalse();
        assertThat(watcher.bodies()).isEqualTo(left.bodies());
    }

    @Test
    void aClientWhoseEventsPileUpIsDroppedWhileItsWriterIsStillStuck() {
        left.say(new GrabCable(0, "loose", 0));
        left.stall();
        for (int i = 0; i <= RoomLimits.QUEUED; i++) {
            left.say(new UnknownMessage(99));
            time.run(0.02);
        }
        time.run(0.1);
        assertThat(right.names()).containsExactly("Right", "Watcher");
        assertThat(right.grips()).isEmpty();

        left.catchUp();
        assertThat(left.closedFor()).isEqualTo(CloseCode.STALLED);
    }

    @Test
    void movesDoNotPileUpDuringALongStepAndOtherCommandsOnlySoFar() {
        left.say(new GrabCable(0, "loose", 0));
        for (int i = 1; i <= 2 * RoomLimits.QUEUED; i++) {
            left.say(move(0, i, 0, 0, 0.1), new Pointer(ORIGIN));
            right.say(new Release(0));
        }
        time.run(0.1);

        assertThat(left.grips().get(0).sequence()).isEqualTo(2 * RoomLimits.QUEUED);
        assertThat(right.closedFor()).isEqualTo(CloseCode.FLOOD);
    }

    @Test
    void aFullRoomSeatsNobodyUntilSomeoneLeaves() {
        List<SimulatedClient> crowd = Stream.generate(() -> new SimulatedClient(room, "Guest", false))
                .limit(RoomLimits.PEOPLE - 3)
                .toList();
        Outbox unused = new Outbox(left, Runnable::run, () -> {});
        Participant late = new Participant("Late", "guest", false);

        assertThat(room.join(late, unused)).isEmpty();
        crowd.get(0).leave();
        assertThat(room.join(late, unused)).isPresent();
    }
}
