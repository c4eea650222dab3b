package dev.pliant.client;

import static dev.pliant.client.Samples.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.client.Vibration.Pulse;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage.GrabCable;
import dev.pliant.protocol.ClientMessage.GrabPart;
import dev.pliant.protocol.ClientMessage.MoveAvatar;
import dev.pliant.protocol.ClientMessage.MoveGrip;
import dev.pliant.protocol.ClientMessage.Pointer;
import dev.pliant.protocol.ClientMessage.Release;
import dev.pliant.protocol.ClientMessage.Tie;
import dev.pliant.protocol.ClientMessage.Unfasten;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.Snapshot;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What controllers and bare hands tell the room, and what they are made to feel. */
class TrackedHandsTest {
    private static final Vec3 ON_LEAD = new Vec3(0.1, 0, 0.05);
    private static final Vec3 ON_PLUG = Wearer.PLUG.plus(new Vec3(0, 0, 0.02));
    private static final Vec3 UP = new Vec3(0, 0, 0.1);
    private static final Point ZERO = new Point(0, 0, 0);

    private final Wearer wearer = new Wearer(true);
    private final Wearer.Limb left = wearer.left;
    private final Wearer.Limb right = wearer.right;

    @Test
    void eachHandTakesWhatItIsNearAndCarriesItWithoutAJump() {
        Vec3 off = new Vec3(0, 0, 0.02);
        left.to(ON_LEAD.plus(off)).close(true);
        right.to(ON_PLUG.plus(off)).close(true);
        assertThat(wearer.all(GrabCable.class).get(0).at()).isCloseTo(0.6, within(1e-9));
        assertNear(Wire.vector(wearer.all(GrabPart.class).get(0).point()), new Vec3(0, 0, 0.02), 1e-6);
        assertThat(wearer.all(MoveGrip.class)).isEmpty();

        left.to(ON_LEAD.plus(off).plus(UP));
        right.to(ON_PLUG.plus(off).minus(UP));
        assertNear(position(0), ON_LEAD.plus(UP), 1e-9);
        assertNear(position(1), ON_PLUG.minus(UP), 1e-6);
        left.close(false);
        assertThat(wearer.all(Release.class)).containsExactly(new Release(0));
    }

    @Test
    void aHandDeepInsideAPartTakesItAndOneBesideEverythingTakesNothing() {
        wearer.bodies.add(Wearer.box("crate", new Vec3(0.3, 0.3, 0.3), new Vec3(2, 0, 1), true));
        left.to(ON_LEAD.plus(new Vec3(0, 0, 0.05))).close(true);
        right.to(new Vec3(2, 0, 1)).close(true);

        assertThat(wearer.all(GrabCable.class)).isEmpty();
        assertThat(wearer.all(GrabPart.class)).extracting(GrabPart::part).containsExactly("crate");
    }

    @Test
    void theWristTwistsACableAboutItselfPastAFullTurnAndASnapTurnDoesNot() {
        right.to(ON_LEAD).close(true).turn(Vec3.Y).turn(Vec3.Z);
        assertThat(wearer.all(MoveGrip.class)).isEmpty();
        for (int radians = 0; radians < 8; radians++) {
            right.turn(Vec3.X.times(-1));
        }
        right.stick(1, 0);

        assertThat(wearer.move(1).twist()).isCloseTo(-8, within(1e-9));
    }

    @Test
    void aPartTurnsWithTheWrist() {
        Vec3 turn = new Vec3(0.3, -0.5, 0.8);
        right.to(ON_PLUG).close(true).turn(turn);

        assertNear(turn(1), turn, 1e-9);
    }

    @Test
    void twoHandsSteerAPartWithoutTearingAtItAndOneCarriesOnFromThere() {
        Vec3 half = Vec3.X.times(0.08);
        left.to(ON_PLUG.minus(half)).close(true);
        right.to(ON_PLUG.plus(half)).close(true);
        Vec3 middle = ON_PLUG.plus(UP);
        left.to(middle.minus(Vec3.Y.times(0.2)));
        right.to(middle.plus(Vec3.Y.times(0.2)));

        assertNear(position(0), middle.minus(Vec3.Y.times(0.08)), 1e-6);
        assertNear(position(1), middle.plus(Vec3.Y.times(0.08)), 1e-6);
        assertNear(turn(0), Vec3.Z.times(Math.PI / 2), 1e-4);
        assertNear(turn(1), turn(0), 1e-4);

        left.close(false);
        right.to(middle.plus(Vec3.Y.times(0.2)).plus(UP));
        assertNear(position(1), middle.plus(Vec3.Y.times(0.08)).plus(UP), 1e-6);
        assertNear(turn(1), Vec3.Z.times(Math.PI / 2), 1e-4);
    }

    @Test
    void aRayCarriesFromAfarSlidesByTheStickAndTwistsOnlyByItsRoll() {
        Vec3 from = ON_LEAD.minus(Vec3.Y);
        right.to(from).along(Vec3.Y).close(true).turn(Vec3.X.times(0.3));
        Vec3 way = new Vec3(0, Math.cos(0.3), Math.sin(0.3));
        assertNear(position(1), from.plus(way), 1e-6);
        assertThat(wearer.move(1).twist()).isCloseTo(0, within(1e-9));

        Vec3 feet = wearer.feet();
        right.turn(way.times(0.5)).stick(0, 1);
        wearer.play(83);
        right.stick(0, 0);
        assertNear(position(1), from.plus(way.times(Math.E)), 1e-6);
        assertThat(Math.abs(wearer.move(1).twist())).isCloseTo(0.5, within(1e-9));
        assertThat(wearer.feet()).as("no teleport").isEqualTo(feet);

        right.stick(0, -1);
        wearer.play(1000);
        assertThat(position(1).distanceTo(from)).isBetween(0.06, 0.062);
    }

    @Test
    void aRayThatComesNearASocketIsLedToItsDepthAndTurn() {
        Pose seat = new Pose(new Vec3(0.4, 0.6, 0.5), Quat.ofRotationVector(Vec3.X));
        wearer.bodies.fasteners().add(new Snap("power", "plug", Vec3.X, 0.015));
        Snapshot.Fastener socket =
                new Snapshot.Fastener("power", "connector", "Power", false, Wire.placement(seat), 0, List.of(), ZERO);
        wearer.bodies.fasteners().show(Map.of("power", socket));
        Vec3 from = new Vec3(0, -0.5, 1);
        right.to(from).along(ON_PLUG.minus(from)).close(true);
        right.along(seat.position().plus(Vec3.Z.times(0.03)).minus(from));
        wearer.play(240);

        Vec3 waiting = seat.apply(new Vec3(-0.205, 0, 0.02));
        assertNear(position(1), waiting, 1e-3);
        assertNear(turn(1), Vec3.X, 1e-3);
    }

    @Test
    void aRayDoesNotPressACableIntoTheBench() {
        right.to(ON_LEAD.plus(new Vec3(0, -0.5, 0.5))).along(new Vec3(0, 1, -1)).close(true);
        right.turn(Vec3.X.times(-0.2));

        assertThat(position(1).z()).isCloseTo(Samples.RADIUS, within(1e-6));
    }

    @Test
    void aPinchHoldsUntilTheFingersAreWellApartAndDrawsNearByDrawingBack() {
        Vec3 from = ON_LEAD.minus(Vec3.Y);
        right.pinch(0.06).to(from).along(Vec3.Y).pinch(0.02);
        assertThat(wearer.all(GrabCable.class)).isEmpty();

        right.pinch(0.01).pinch(0.03).to(from.minus(Vec3.Y.times(0.25)));
        assertThat(position(1).y()).isCloseTo(-1.25 + 1 / Math.E, within(1e-6));
        assertThat(wearer.all(Release.class)).isEmpty();
        right.pinch(0.04);
        assertThat(wearer.all(Release.class)).hasSize(1);
    }

    @Test
    void whatOpensAHandLeavesItOpenUntilItClosesAnew() {
        Runnable lose = () -> {
            right.tracked = false;
            wearer.play(1);
            right.tracked = true;
        };
        List<Runnable> causes = List.of(
                lose,
                wearer.headset::suspend,
                () -> wearer.hear(Samples.snapshot(true, 0)),
                () -> wearer.hear(new ServerMessage.Refusal("invalid", 1, "No.")),
                wearer.headset::toggleTable,
                () -> wearer.hear(new ServerMessage.Status(true, "Instructor", true, 1)));
        for (Runnable cause : causes) {
            wearer.sent.clear();
            right.close(false).to(ON_LEAD).close(true);
            cause.run();
            wearer.play(3);
            assertThat(wearer.all(GrabCable.class)).hasSize(1);
            assertThat(wearer.all(Release.class)).containsExactly(new Release(1));
        }
    }

    @Test
    void aRefusalOfOneHandLeavesTheOtherClosed() {
        left.to(ON_LEAD).close(true);
        right.to(ON_PLUG).close(true);
        wearer.hear(new ServerMessage.Refusal("invalid", 1, "No."));

        assertThat(wearer.all(Release.class)).containsExactly(new Release(1));
    }

    @Test
    void aWatcherOnlyPoints() {
        Wearer watcher = new Wearer(false);
        watcher.right.to(ON_LEAD.minus(Vec3.Y)).along(Vec3.Y).work(new Tracking.Buttons(true, true, true, 0, 0));
        watcher.play(12);

        assertThat(watcher.sent).hasOnlyElementsOfTypes(MoveAvatar.class, Pointer.class);
        assertNear(Wire.vector(watcher.all(Pointer.class).get(0).position()), ON_LEAD, 1e-9);
    }

    @Test
    void thePanelTakesARayButNotAHandThatIsAtACable() {
        right.panel = 0.2;
        right.to(ON_LEAD.minus(Vec3.Y)).along(Vec3.Y).close(true);
        assertThat(wearer.outcomes.get(1).hand().onPanel()).isTrue();
        assertThat(wearer.all(GrabCable.class)).isEmpty();

        right.close(false).to(ON_LEAD).close(true);
        assertThat(wearer.all(GrabCable.class)).hasSize(1);
    }

    @Test
    void buttonsAndThePanelsToolsTieAndUnfastenOnce() {
        wearer.hear(snapshot(List.of(), List.of(clip(true)), List.of()));
        wearer.bodies.fasteners().show(wearer.state.playback().newest().fasteners());
        right.to(ON_LEAD).work(new Tracking.Buttons(false, true, true, 0, 0));
        wearer.play(3);
        for (Headset.Tool tool : List.of(Headset.Tool.TIE, Headset.Tool.UNFASTEN)) {
            wearer.headset.toggle(tool);
            right.close(false).close(true);
            assertThat(wearer.headset.tool()).isEqualTo(Headset.Tool.GRAB);
        }

        assertThat(wearer.all(Unfasten.class)).containsExactly(new Unfasten("clip"), new Unfasten("clip"));
        assertThat(wearer.all(Tie.class)).extracting(Tie::cable).containsExactly("lead", "lead");
        assertThat(wearer.all(GrabCable.class)).isEmpty();
    }

    @Test
    void aHandFeelsReachingTouchingSnappingAndComingOut() {
        right.to(ON_LEAD).close(true);
        List<Snapshot.Contact> contact = List.of(new Snapshot.Contact("plug", "lead", ZERO, ZERO));
        for (Snapshot news : List.of(
                snapshot(List.of(), List.of(), contact),
                snapshot(List.of(), List.of(clip(true)), contact),
                snapshot(List.of(), List.of(clip(false)), contact))) {
            wearer.hear(news);
            wearer.play(60);
        }

        assertThat(wearer.felt).containsExactly(Pulse.REACH, Pulse.TOUCH, Pulse.SNAP, Pulse.UNDONE);
    }

    @Test
    void aHeldCableIsFeltOnceWhereItMeetsAFixedPart() {
        right.to(ON_LEAD).close(true);
        wearer.play(30);
        double underside = ON_LEAD.z() - wearer.bodies.cable("lead").radius();
        wearer.bodies.add(Wearer.box("shelf", new Vec3(1, 1, 0.02), new Vec3(0, 0, underside - 0.01), false));
        wearer.play(60);

        assertThat(wearer.felt).containsExactly(Pulse.REACH, Pulse.TOUCH);
    }

    @Test
    void anOverloadBeatsWhileItLastsButAJerkIsNotFelt() {
        right.to(ON_LEAD).close(true);
        wearer.felt.clear();
        Snapshot.Grip strained = new Snapshot.Grip(Wearer.YOU, 1, "lead", 0.6, 0, ZERO, ZERO, ZERO, true, null);
        for (int frames : new int[] {6, 60}) {
            wearer.hear(snapshot(List.of(strained), List.of(), List.of()));
            wearer.play(frames);
            wearer.hear(snapshot(List.of(), List.of(), List.of()));
            wearer.play(60);
        }
        assertThat(wearer.felt).containsExactly(Pulse.OVERLOAD, Pulse.OVERLOAD);

        wearer.hear(new ServerMessage.Findings(
                List.of(new ServerMessage.Finding("bendRadius", "lead", ZERO, 0.01, 0.04, "Too tight.")), 0));
        wearer.play(20);
        assertThat(wearer.felt).hasSize(3);
    }

    @Test
    void twoMovingHandsAndAHeadAt120HertzUseHalfTheRoomsAllowance() {
        left.to(ON_LEAD).close(true);
        right.to(ON_PLUG).close(true);
        wearer.sent.clear();
        for (int frame = 0; frame < 120; frame++) {
            Pose shift = new Pose(Vec3.Y.times(0.002), Quat.IDENTITY);
            wearer.head = shift.times(wearer.head);
            left.pose = shift.times(left.pose);
            right.pose = shift.times(right.pose);
            wearer.play(1);
        }

        assertThat(wearer.all(MoveGrip.class)).hasSize(240);
        assertThat(wearer.all(MoveAvatar.class)).hasSizeBetween(17, 20);
        assertThat(wearer.sent).hasSizeLessThanOrEqualTo(260);
    }

    private Vec3 position(int hand) {
        return Wire.vector(wearer.move(hand).position());
    }

    private Vec3 turn(int hand) {
        return Wire.pose(new Placement(ZERO, wearer.move(hand).turn()))
                .rotation()
                .rotationVector();
    }

    private static Snapshot.Fastener clip(boolean closed) {
        Placement place = new Placement(Wire.point(ON_LEAD), Rotation.NONE);
        return new Snapshot.Fastener(
                "clip", "clip", "Clip", closed, place, 0.004, closed ? List.of("lead") : List.of(), ZERO);
    }

    private Snapshot snapshot(
            List<Snapshot.Grip> grips, List<Snapshot.Fastener> fasteners, List<Snapshot.Contact> contacts) {
        return new Snapshot(false, 0, List.of(), List.of(), List.of(), grips, fasteners, List.of(), contacts);
    }
}
