package dev.pliant.room;

import static dev.pliant.room.Bench.gap;
import static dev.pliant.room.Bench.move;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.ClientMessage.GrabCable;
import dev.pliant.protocol.ClientMessage.GrabPart;
import dev.pliant.protocol.ClientMessage.MoveGrip;
import dev.pliant.protocol.ClientMessage.Pause;
import dev.pliant.protocol.ClientMessage.Release;
import dev.pliant.protocol.ClientMessage.Reset;
import dev.pliant.protocol.ClientMessage.Tie;
import dev.pliant.protocol.ClientMessage.Unfasten;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.ServerMessage.Refusal;
import dev.pliant.protocol.Snapshot;
import dev.pliant.world.ContactState;
import dev.pliant.world.World;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Connectors, clips, ties and held parts in a room, on a simulated clock. */
class RoomAssemblyTest {
    private static final Rotation ROLLED = new Rotation(Math.sqrt(0.5), 0, 0, Math.sqrt(0.5));

    private final SimulatedScheduler time = new SimulatedScheduler();
    private final Room room = open(Checkpoint.UNTOUCHED);
    private final SimulatedClient fitter = new SimulatedClient(room, "Fitter", true);
    private final SimulatedClient watcher = new SimulatedClient(room, "Watcher", false);

    @BeforeEach
    void settle() {
        time.run(4);
    }

    @Test
    void whatIsClippedAndPluggedIsSeenThenFallsSilentAndOutlastsTheRoomButNotAReset() {
        assemble();
        say(8, new Tie("red", 0.2), new Unfasten("strap"));
        assertThat(watcher.closed()).containsExactly("clip", "power", "tie#2");
        assertThat(watcher.fasteners().get("clip").bodies()).containsExactly("back");
        assertThat(watcher.fasteners().get("power").force().z()).isLessThan(-0.03 * 9.81 / 2);
        int heard = watcher.all(ServerMessage.class).size();
        time.run(3);
        assertThat(watcher.status().resting()).isTrue();
        assertThat(watcher.all(ServerMessage.class)).hasSize(heard);

        SimulatedClient later = new SimulatedClient(open(room.checkpoint()), "Later", true);
        time.run(0.1);
        assertThat(later.closed()).isEqualTo(watcher.closed());
        assertThat(later.last(Snapshot.class).contacts())
                .hasSameSizeAs(watcher.last(Snapshot.class).contacts());
        later.say(new Reset());
        time.run(0.1);
        assertThat(later.closed()).containsExactly("strap");
        assertThat(later.fasteners()).containsOnlyKeys("clip", "power", "strap");
    }

    @Test
    void eachIsUndoneByItsCommandAndOnlyWhatChangedIsSent() {
        assemble();
        say(0.1, new Unfasten("power"), new Unfasten("clip"));
        assertThat(watcher.closed()).containsExactly("strap");
        assertThat(watcher.last(Snapshot.class).fasteners()).isEmpty();
    }

    @Test
    void clientThatSkipsSnapshotsEndsWithTheSameTies() {
        watcher.stall();
        say(0.2, new Tie("red", 0.15));
        say(0.2, new Tie("blue", 0.25));
        say(4, new Unfasten("tie#2"), new Unfasten("strap"));
        watcher.catchUp();

        assertThat(watcher.last(Snapshot.class).gone()).containsExactly("strap");
        assertThat(watcher.fasteners().get("tie#3").bodies()).containsExactly("blue", "red");
        assertThat(watcher.bodies()).isEqualTo(fitter.bodies());
    }

    @Test
    void tieMadeJustBeforeAPauseIsShownAndKept() {
        say(0.1, new Tie("red", 0.2), new Pause(true));
        SimulatedClient later = new SimulatedClient(open(room.checkpoint()), "Later", true);
        time.run(0.1);

        assertThat(watcher.closed()).containsExactly("strap", "tie#2").isEqualTo(later.closed());
    }

    @Test
    void refusalsSayWhyAndChangeNothing() {
        watcher.say(new Tie("red", 0.2), new Unfasten("strap"));
        say(0.1, new Tie("back", 0.2), new Tie("red", 0.4), new Tie("red", Double.NaN), new Tie("plug", 0));
        say(0.1, new Unfasten("clip"), new Unfasten("power"), new Unfasten("tie#9"));
        say(0.1, new Pause(true), new Tie("red", 0.2), new Unfasten("strap"));

        assertThat(watcher.all(Refusal.class)).extracting(Refusal::reason).containsExactly("watching", "watching");
        assertThat(fitter.all(Refusal.class))
                .extracting(refusal -> refusal.reason() + ": " + refusal.text().replaceAll("0\\.3\\d*", "0.3"))
                .containsExactly(
                        "nothingToTie: Nothing runs alongside back there. Lay another cable beside it, within 30 mm,"
                                + " and tie again.",
                        "invalid: Cable \"red\" can be tied from 0 to 0.3 m along it.",
                        "invalid: Cable \"red\" can be tied from 0 to 0.3 m along it.",
                        "invalid: The scene has no cable \"plug\".",
                        "notFastened: Rear clip is open already.",
                        "notFastened: Power is not plugged in.",
                        "notFastened: There is no connector, clip or tie \"tie#9\" now.",
                        "paused: Fitter has paused the room.",
                        "paused: Fitter has paused the room.");
        assertThat(watcher.closed()).containsExactly("strap");
    }

    @Test
    void partPressedOnTheBenchShowsItsContactsAndAGhostAtTheHand() {
        Point own = new Point(0.01, 0, 0);
        say(0.1, new GrabPart(0, "plug", own));
        Point held = watcher.grips().get(0).point();
        say(1, move(0, 1, held.x(), held.y(), -0.05));

        Snapshot.Grip grip = watcher.grips().get(0);
        assertThat(gap(grip.ghost().position(), held.x() - 0.01, held.y(), -0.05))
                .isLessThan(1e-3);
        assertThat(watcher.part("plug").position().z()).isCloseTo(0.008, within(5e-4));
        List<Snapshot.Contact> contacts = watcher.last(Snapshot.class).contacts();
        assertThat(contacts).allSatisfy(one -> assertThat(one.position().z()).isCloseTo(0, within(5e-4)));
        double carried = contacts.stream()
                .mapToDouble(one ->
                        (one.first().equals("plug") ? 1 : -1) * one.force().z())
                .sum();
        assertThat(carried).isCloseTo(50.3, within(0.5));

        say(0.1, new MoveGrip(0, 2, new Point(0, 0, 0.1), 0, new Rotation(0, 0, Math.sqrt(0.5), Math.sqrt(0.5))));
        assertThat(gap(watcher.grips().get(0).ghost().position(), 0, -0.01, 0.1))
                .isLessThan(1e-3);
    }

    @Test
    void contactsAreMergedAndBoundedWithHeldPartsFirst() {
        List<ContactState> many = IntStream.range(0, 200)
                .mapToObj(i ->
                        new ContactState(i < 2 ? "held" : "other", "bench", Vec3.X.times(0.002 * i), Vec3.Z, i + 1))
                .toList();

        List<Snapshot.Contact> shown = ContactPoints.choose(many, Set.of("held"));

        assertThat(shown).hasSize(RoomLimits.CONTACTS);
        assertThat(shown.get(0))
                .isEqualTo(new Snapshot.Contact("held", "bench", new Point(0.002, 0, 0), new Point(0, 0, 3)));
        assertThat(shown.get(1).force().z()).isEqualTo(200 + 199);
    }

    private void assemble() {
        say(1, new GrabCable(0, "back", 0.17), move(0, 1, 0, 0.13, 0.02));
        say(0.1, new Release(0), new GrabPart(0, "plug", new Point(0, 0, 0)));
        say(0.7, new MoveGrip(0, 1, new Point(0.08, -0.09, 0.035), 0, ROLLED));
        say(0.7, new MoveGrip(0, 2, new Point(0.08, 0.02, 0.035), 0, ROLLED));
        say(0.7, new MoveGrip(0, 3, new Point(0.116, 0.02, 0.035), 0, ROLLED));
        say(4, new Release(0));
        assertThat(watcher.closed()).containsExactly("clip", "power", "strap");
    }

    private void say(double seconds, ClientMessage... commands) {
        fitter.say(commands);
        time.run(seconds);
    }

    private Room open(Checkpoint stored) {
        return new Room(new Stage(new World(Rack.scene()), stored, World::step), time);
    }
}
