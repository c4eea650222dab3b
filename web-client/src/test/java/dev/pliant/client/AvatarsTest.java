package dev.pliant.client;

import static dev.pliant.client.Samples.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Avatar;
import dev.pliant.protocol.ClientMessage.MoveAvatar;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.ServerMessage;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is said of this person's head and hands, and how the others' are shown. */
class AvatarsTest {
    private final Wearer wearer = new Wearer(true);
    private final Avatars avatars = wearer.state.avatars();

    @Test
    void aTremblingHeadsetSaysNothingAndOneThatIsTakenOffWithdraws() {
        Pose still = wearer.head;
        for (int frame = 0; frame < 240; frame++) {
            Vec3 tremble = Vec3.X.times(0.001 * Math.sin(frame));
            wearer.head = still.times(new Pose(tremble, Quat.ofRotationVector(tremble)));
            wearer.play(1);
        }
        assertThat(wearer.sent).hasSize(1);

        wearer.headset.suspend();
        assertThat(wearer.sent).hasSize(2).endsWith(new MoveAvatar(null));
    }

    @Test
    void someoneAtTheTableIsReportedAsAGiant() {
        wearer.headset.toggleTable();
        wearer.left.tracked = false;
        wearer.right.to(new Vec3(0, 0, 1)).close(true);
        wearer.play(12);

        List<MoveAvatar> reports = wearer.all(MoveAvatar.class);
        Avatar avatar = reports.get(reports.size() - 1).avatar();
        assertThat(avatar.scale()).isEqualTo(2);
        assertThat(avatar.hands()).extracting(Avatar.Hand::hand).containsExactly(1);
        assertThat(avatar.hands().get(0).closure()).isEqualTo(1);
        assertNear(Wire.vector(avatar.hands().get(0).placement().position()), new Vec3(0, 0, 1), 1e-9);
    }

    @Test
    void anotherHeadGlidesToItsPlaceAndStopsButDoesNotGlideThroughATeleport() {
        report(1, 0);
        wearer.now += 60;
        report(1, 0.1);
        assertThat(shownAfter(0.06)).isCloseTo(0.1 * (1 - 1 / Math.E), within(1e-9));
        assertThat(avatars.gliding()).isTrue();
        assertThat(shownAfter(0.5)).isEqualTo(0.1);
        assertThat(avatars.gliding()).isFalse();

        report(1, 3);
        assertThat(shownAfter(0)).isEqualTo(3);
    }

    @Test
    void oneselfIsNotShownNorAnyoneWhoHasGone() {
        List.of(1, 2, Wearer.YOU).forEach(person -> report(person, 0));
        wearer.hear(new ServerMessage.Avatars(List.of(new ServerMessage.MovedAvatar(2, null))));
        assertThat(avatars.advance(wearer.now)).containsOnlyKeys(1);

        wearer.state.disconnect();
        assertThat(avatars.advance(wearer.now)).isEmpty();
    }

    private double shownAfter(double seconds) {
        wearer.now += seconds;
        return avatars.advance(wearer.now).get(1).head().position().x();
    }

    private void report(int person, double x) {
        Placement head = new Placement(new Point(x, 0, 1.6), Rotation.NONE);
        Avatar avatar = new Avatar(1, head, List.of(new Avatar.Hand(0, head, Math.min(1, x))));
        wearer.hear(new ServerMessage.Avatars(List.of(new ServerMessage.MovedAvatar(person, avatar))));
    }
}
