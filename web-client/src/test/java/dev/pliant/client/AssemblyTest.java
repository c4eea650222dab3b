package dev.pliant.client;

import static dev.pliant.client.Samples.RADIUS;
import static dev.pliant.client.Samples.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Snapshot;
import dev.pliant.protocol.Snapshot.Fastener;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The help that a flat pointer gets, and the shapes and cues of fasteners. */
class AssemblyTest {
    private static final Vec3 EYE = new Vec3(0, -10, 0);
    private static final double PIXEL = 1e-3;
    private static final Point NO_FORCE = new Point(0, 0, 0);
    private static final Pose PLACE = new Pose(new Vec3(0, 5, 3), Quat.ofDegrees(new Vec3(90, 0, 0)));

    private final Bodies bodies = new Bodies();
    private final List<ClientMessage> sent = new ArrayList<>();
    private final Hands hands = new Hands(bodies, sent::add);

    @BeforeEach
    void addBodies() {
        bodies.add(Samples.cable("lead", Vec3.X.times(-1), Vec3.X));
        bodies.add(new Part("plug", Samples.square(), Pose.IDENTITY, true, false));
    }

    @Test
    void handNearAClipOnTheScreenIsLedToItAndStaysWhenItCloses() {
        clip(RADIUS, false);
        hands.grab("lead", 1, Vec3.ZERO);
        pointAt(PLACE.position().plus(Vec3.X.times(0.2)));
        assertNear(hands.first().position(), PLACE.position(), 1e-4);

        show(fastener("k", Fastener.CLIP, RADIUS, "lead"));
        assertThat(hands.guide(EYE, PIXEL, 0.1)).as("moved").isFalse();
        pointAt(PLACE.position().plus(Vec3.X.times(2)));
        assertThat(hands.goal()).isEmpty();
        assertNear(hands.first().position(), hands.first().aim(), 1e-4);
    }

    @Test
    void clipThatIsTooSmallTakenOrHiddenDoesNotLead() {
        Runnable wall = () -> bodies.add(Samples.plate("wall", new Vec3(0, 4, 3), Vec3.Y));
        for (Runnable hindrance : List.<Runnable>of(() -> clip(RADIUS / 2, false), () -> clip(RADIUS, true), wall)) {
            clip(RADIUS, false);
            hindrance.run();
            hands.grab("lead", 1, Vec3.ZERO);
            pointAt(PLACE.position());
            assertThat(hands.first().position().y()).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void cableJustTakenOutIsLedBackOnlyWhenItTurnsBack() {
        clip(RADIUS, true);
        hands.grab("lead", 1, Vec3.ZERO);
        pointAt(PLACE.position());
        clip(RADIUS, false);
        pointAt(PLACE.position().plus(Vec3.X.times(0.4)));
        assertThat(hands.goal()).isEmpty();

        pointAt(PLACE.position().plus(Vec3.X.times(0.2)));
        assertThat(hands.goal()).isEqualTo("k");
    }

    @Test
    void cableHeldAcrossAClipIsLaidAlongItByTheOtherHand() {
        clip(RADIUS, false);
        hands.grab("lead", 1.5, Vec3.ZERO);
        Vec3 across = new Vec3(-0.1, 0, Math.sqrt(0.99));
        Vec3 centre = PLACE.position();
        bodies.cable("lead")
                .show(Samples.straight(centre.minus(across.times(1.5)), centre.plus(across.times(0.5)), 10));
        pointAt(centre);
        hands.send();

        ClientMessage.MoveGrip other = (ClientMessage.MoveGrip) sent.get(sent.size() - 1);
        assertThat(sent).contains(new ClientMessage.GrabCable(1, "lead", 1.532));
        assertNear(Wire.vector(other.position()), centre.minus(Vec3.X.times(0.032)), 1e-4);
        clip(RADIUS, true);
        hands.guide(EYE, PIXEL, 0.02);
        assertThat(sent).endsWith(new ClientMessage.Release(1));
    }

    @Test
    void plugIsTurnedAndWaitsClearOfItsSocketUntilItIsLinedUp() {
        bodies.fasteners().add(new Snap("x", "plug", Vec3.X, 0.015));
        show(fastener("x", Fastener.CONNECTOR, 0));
        Vec3 own = new Vec3(0, 0.1, 0);
        hands.grab("plug", 0, own);
        pointAt(PLACE.position());
        Vec3 waiting = PLACE.position().minus(Vec3.X.times(2.005));
        assertNear(hands.first().position(), waiting.plus(new Vec3(0, 0, 0.1)), 1e-3);
        assertNear(hands.first().orientation().rotate(Vec3.Y), Vec3.Z, 1e-4);

        bodies.part("plug").show(new Pose(waiting, PLACE.rotation()));
        pointAt(PLACE.position());
        assertNear(hands.first().position(), PLACE.apply(own), 1e-3);
    }

    @Test
    void twoFingersKeepTheirDistanceAndTurnThePart() {
        hands.grab("plug", 0, Vec3.ZERO);
        hands.grabWithSecond("plug", Vec3.X);
        hands.followWithBoth(Ray.through(EYE, Vec3.ZERO), Ray.through(EYE, Vec3.Z.times(0.5)), Vec3.Y);

        Vec3 second = hands.second().position();
        assertThat(second.length()).isCloseTo(1, within(1e-9));
        assertThat(Ray.through(EYE, Vec3.Z.times(0.5)).miss(second)).isLessThan(1e-9);
        assertNear(hands.first().orientation().rotate(Vec3.X), second, 1e-9);
        hands.release();
        assertThat(sent).endsWith(new ClientMessage.Release(1), new ClientMessage.Release(0));
    }

    @Test
    void plugUnderThePointerWinsOverACableBesideIt() {
        Vec3 above = new Vec3(0, 0, 1);

        assertThat(Picker.pick(bodies, Ray.through(above, Vec3.Y.times(0.01)), 0.05)
                        .body())
                .isEqualTo("plug");
        assertThat(Picker.pick(bodies, Ray.through(above, Vec3.ZERO), 0.05).body())
                .isEqualTo("lead");
    }

    @Test
    void onlyAPartThatIsHeldBackHasAGhost() {
        for (boolean atLimit : new boolean[] {false, true}) {
            Point hand = Wire.point(PLACE.position());
            Snapshot.Grip grip =
                    new Snapshot.Grip(1, 0, "plug", 0, 1, NO_FORCE, hand, NO_FORCE, atLimit, Wire.placement(PLACE));
            Frame frame =
                    new Frame(0, Map.of(), Map.of("plug", Pose.IDENTITY), Map.of(), Map.of(), List.of(grip), List.of());
            assertThat(Ghosts.in(frame)).hasSize(atLimit ? 1 : 0);
        }
    }

    @Test
    void bandIsTightRoundBothCables() {
        Vec3 beside = Vec3.Y.times(2 * RADIUS);
        bodies.add(Samples.cable("other", beside.minus(Vec3.X), beside.plus(Vec3.X)));
        Pose tie = new Pose(new Vec3(0.05, RADIUS, 0), Quat.IDENTITY);

        List<Vec3> band = Band.round(bodies, List.of("lead", "other"), tie, 2 * RADIUS);

        assertNear(band.get(0), Vec3.Y.times(2 * RADIUS), 1e-9);
        assertThat(band.get(Band.CORNERS / 4).z()).isCloseTo(RADIUS, within(1e-9));
        assertNear(band.get(Band.CORNERS / 2), Vec3.Y.times(-2 * RADIUS), 1e-9);
    }

    @Test
    void clipStandsSquareOnTheSurfaceBesideIt() {
        Vec3 way = new Vec3(0, Math.cos(0.4), Math.sin(0.4));
        bodies.add(Samples.plate("wall", way.times(0.02), way));

        Footing footing = Footing.of(bodies, Pose.IDENTITY, RADIUS, "");

        assertThat(footing.angle()).isCloseTo(0.4, within(1e-6));
        assertThat(footing.distance()).isCloseTo(0.02, within(1e-6));
    }

    @Test
    void changesGiveShortCuesButAKeyframeGivesNone() {
        RoomState state = new RoomState();
        state.apply(
                snapshot(true, List.of(), fastener("k", Fastener.CLIP, 1), fastener("t", Fastener.TIE, 1, "lead")), 0);
        assertThat(state.cues(0)).isEmpty();

        state.apply(snapshot(false, List.of("t"), fastener("k", Fastener.CLIP, 1, "lead")), 1);

        assertThat(state.cues(1))
                .extracting(cue -> cue.fastener().id() + " " + cue.closed())
                .containsExactly("k true", "t false");
        assertThat(state.playback().newest().fasteners()).containsOnlyKeys("k");
        assertThat(state.cues(3)).isEmpty();
    }

    private static Snapshot snapshot(boolean keyframe, List<String> gone, Fastener... fasteners) {
        return new Snapshot(
                keyframe, 0, List.of(), List.of(), List.of(), List.of(), List.of(fasteners), gone, List.of());
    }

    private static Fastener fastener(String id, String kind, double radius, String... held) {
        return new Fastener(id, kind, id, held.length > 0, Wire.placement(PLACE), radius, List.of(held), NO_FORCE);
    }

    private void clip(double radius, boolean closed) {
        bodies.fasteners().add(new Snap("k", "", Vec3.X, 0.015));
        show(closed ? fastener("k", Fastener.CLIP, radius, "lead") : fastener("k", Fastener.CLIP, radius));
    }

    private void show(Fastener fastener) {
        bodies.fasteners().show(Map.of(fastener.id(), fastener));
    }

    /** Moves the pointer over a point, and rests it there for three seconds. */
    private void pointAt(Vec3 point) {
        hands.first().follow(Ray.through(EYE, point), Vec3.Y);
        for (int frame = 0; frame < 150; frame++) {
            hands.guide(EYE, PIXEL, 0.02);
        }
    }
}
