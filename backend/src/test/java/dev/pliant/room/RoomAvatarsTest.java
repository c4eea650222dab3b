package dev.pliant.room;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.protocol.Avatar;
import dev.pliant.protocol.ClientMessage.MoveAvatar;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.ServerMessage.Avatars;
import dev.pliant.protocol.ServerMessage.MovedAvatar;
import dev.pliant.protocol.ServerMessage.Refusal;
import dev.pliant.world.World;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How heads and hands pass through a room, on a simulated clock. */
class RoomAvatarsTest {
    private static final Placement HERE = at(0);

    private final SimulatedScheduler time = new SimulatedScheduler();
    private final World world = new World(Bench.scene(""));
    private final Room room = new Room(new Stage(world, Checkpoint.UNTOUCHED, World::step), time);
    private final SimulatedClient fitter = new SimulatedClient(room, "Fitter", true);
    private final SimulatedClient watcher = new SimulatedClient(room, "Watcher", false);

    @BeforeEach
    void settle() {
        time.run(5);
    }

    @Test
    void othersAreToldOnlyOfThoseWhoMovedAndANewcomerOfAll() {
        fitter.say(new MoveAvatar(standingAt(1)));
        time.run(0.1);
        watcher.say(new MoveAvatar(standingAt(2)));
        time.run(0.1);
        SimulatedClient late = new SimulatedClient(room, "Late", false);
        time.run(0.1);

        MovedAvatar first = new MovedAvatar(fitter.id(), standingAt(1));
        MovedAvatar second = new MovedAvatar(watcher.id(), standingAt(2));
        assertThat(fitter.all(Avatars.class))
                .containsExactly(new Avatars(List.of(first)), new Avatars(List.of(second)));
        assertThat(late.all(Avatars.class)).containsExactly(new Avatars(List.of(first, second)));
    }

    @Test
    void anAvatarGoesWithItsHeadsetOrItsPersonEvenForASlowClient() {
        SimulatedClient slow = new SimulatedClient(room, "Slow", false);
        fitter.say(new MoveAvatar(standingAt(1)));
        watcher.say(new MoveAvatar(standingAt(2)));
        time.run(0.1);
        slow.stall();
        fitter.say(new MoveAvatar(null));
        time.run(0.1);
        watcher.leave();
        time.run(0.1);
        slow.catchUp();

        assertThat(slow.last(Avatars.class).changes())
                .containsExactly(new MovedAvatar(fitter.id(), null), new MovedAvatar(watcher.id(), null));
    }

    @Test
    void aMovingHeadCostsNoStepsAndAStillOneNoMessages() {
        double rested = world.time();
        for (int x = 1; x <= 2 * RoomLimits.QUEUED; x++) {
            fitter.say(new MoveAvatar(standingAt(x)));
        }
        time.run(0.1);
        int heard = watcher.all(ServerMessage.class).size();
        fitter.say(new MoveAvatar(standingAt(2 * RoomLimits.QUEUED)));
        time.run(1);

        assertThat(fitter.closedFor()).isNull();
        assertThat(world.time()).isEqualTo(rested);
        assertThat(watcher.all(Avatars.class)).hasSize(1);
        assertThat(watcher.all(ServerMessage.class)).hasSize(heard);
    }

    static Stream<Avatar> impossibleAvatars() {
        Placement unturned = new Placement(HERE.position(), new Rotation(0, 0, 0, Double.NaN));
        return Stream.of(
                new Avatar(0, HERE, List.of()),
                new Avatar(Double.NaN, HERE, List.of()),
                new Avatar(Double.POSITIVE_INFINITY, HERE, List.of()),
                new Avatar(1, at(1e9), List.of()),
                new Avatar(1, unturned, List.of()),
                with(new Avatar.Hand(2, HERE, 0)),
                with(new Avatar.Hand(0, HERE, 0), new Avatar.Hand(0, HERE, 0)),
                with(new Avatar.Hand(0, unturned, 0)),
                with(new Avatar.Hand(0, at(-1e9), 0)),
                with(new Avatar.Hand(0, HERE, 1.5)),
                with(new Avatar.Hand(0, HERE, Double.NaN)));
    }

    @ParameterizedTest
    @MethodSource("impossibleAvatars")
    void anImpossibleAvatarIsRefusedAndShownToNobody(Avatar avatar) {
        fitter.say(new MoveAvatar(avatar));
        time.run(0.1);

        assertThat(fitter.last(Refusal.class).reason()).isEqualTo("invalid");
        assertThat(watcher.all(Avatars.class)).isEmpty();
    }

    private static Avatar with(Avatar.Hand... hands) {
        return new Avatar(1, HERE, List.of(hands));
    }

    private static Avatar standingAt(double x) {
        return new Avatar(1, at(x), List.of(new Avatar.Hand(1, at(x + 1), 0.5)));
    }

    private static Placement at(double x) {
        return new Placement(new Point(x, 0, 2), Rotation.NONE);
    }
}
