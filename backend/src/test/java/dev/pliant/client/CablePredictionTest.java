package dev.pliant.client;

import static dev.pliant.client.Workbench.apart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a page shows of a held cable, 150 ms from a real room. */
class CablePredictionTest {
    private static final String LEAD = "lead";
    private static final Vec3 LIFT = new Vec3(0.02, -0.08, 0.1);

    @ParameterizedTest
    @ValueSource(strings = {"rod", "kinematic", "chaintube"})
    void heldPointIsAtTheHandInEveryPictureAndTheClampsStay(String model) {
        SimulatedPage page = Workbench.span(model);
        List<Vec3> start = page.points(LEAD);
        double at = page.bodies.cable(LEAD).gripAt(0.29);
        Vec3 from = page.grab(0, LEAD, at);

        for (int picture = 1; picture <= 90; picture++) {
            Vec3 hand = from.plus(new Vec3(0.03 * Math.sin(picture / 8.0), -0.001 * picture, 0.0015 * picture));
            page.move(0, hand);
            page.draw();

            assertThat(page.point(LEAD, at).distanceTo(hand))
                    .as("picture %s", picture)
                    .isLessThan(1e-5);
            assertThat(page.points(LEAD).get(0).distanceTo(start.get(0))).isLessThan(1e-4);
            assertThat(page.points(LEAD).get(32).distanceTo(start.get(32))).isLessThan(1e-4);
            for (Snapshot.Grip grip : page.shown.grips()) {
                assertThat(Wire.vector(grip.point()).distanceTo(hand)).isLessThan(1e-5);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rod", "kinematic", "chaintube"})
    void stillHandEndsOnTheRoomsOwnShapeAndNeedsNoMorePictures(String model) {
        SimulatedPage page = Workbench.span(model);
        Vec3 from = page.grab(0, LEAD, 0.3);
        page.run(0.5, share -> page.move(0, from.plus(LIFT.times(share))));

        // A headset goes on saying where the hand is.
        page.run(1, share -> page.move(0, from.plus(LIFT)));

        assertThat(page.prediction.busy()).isFalse();
        page.awaitRest();
        page.run(0.2, share -> {});
        assertThat(page.shown.cables().get(LEAD))
                .isSameAs(page.state.playback().newest().cables().get(LEAD));
        assertThat(apart(page.points(LEAD), page.room.world.cable(LEAD).points()))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rod", "kinematic", "chaintube"})
    void wholeCableIsNearerToWhatTheRoomWillComputeThanWithoutPrediction(String model) {
        assertThat(errorOfASwing(model, true)).isLessThan(0.5 * errorOfASwing(model, false));
    }

    /** The mean, over the pictures, of the furthest point's distance from where the room has it for the same input. */
    private static double errorOfASwing(String model, boolean predicted) {
        SimulatedPage page = Workbench.span(model);
        page.prediction.enable(predicted);
        Vec3 from = page.grab(0, LEAD, 0.3);
        List<List<Vec3>> shown = new ArrayList<>();
        List<List<Vec3>> computed = new ArrayList<>();
        page.run(2, share -> page.move(0, from.plus(new Vec3(0, 0.08 * Math.sin(7 * share), 0.15 * share))), () -> {
            shown.add(page.points(LEAD));
            computed.add(page.room.world.cable(LEAD).points());
        });
        int oneWay = 4;
        double sum = 0;
        for (int picture = 0; picture + oneWay < shown.size(); picture++) {
            sum += apart(shown.get(picture), computed.get(picture + oneWay));
        }
        return sum / shown.size();
    }

    @Test
    void replayTakesTheCableTheWayThatTheHandWent() {
        SimulatedPage page = Workbench.with("""
                  - {id: post, box: [0.02, 0.02, 0.3], position: [0.44, -0.03, 0.15]}
                cables:
                  - {id: lead, model: chaintube, material: lead, path: [[0, 0, 0.004], [0.4, 0, 0.004]], segments: 40}
                """);
        Vec3 from = page.grab(0, LEAD, 0.4);
        page.run(0.3, share -> page.move(0, from.plus(new Vec3(0.001 * share, 0, 0))));
        Vec3 past = new Vec3(0.48, 0, 0.004);
        Vec3 behind = new Vec3(0.48, -0.06, 0.004);

        // Round the post within one round trip; the straight way there leads through it.
        page.run(0.07, share -> page.move(0, from.toward(past, share)));
        page.run(0.07, share -> page.move(0, past.toward(behind, share)));

        page.run(0.5, share -> {}, () -> {
            assertThat(page.point(LEAD, 0.4).distanceTo(behind)).isLessThan(1e-3);
            assertThat(page.points(LEAD)).noneMatch(point -> Math.abs(point.x() - 0.44) < 0.01 && point.y() < -0.02);
        });
    }

    @Test
    void bothHandsHoldTheirOwnPoints() {
        SimulatedPage page = Workbench.loose("rod");
        Vec3 first = page.grab(0, LEAD, 0.051);
        Vec3 second = page.grab(1, LEAD, 0.333);

        for (int picture = 1; picture <= 40; picture++) {
            Vec3 one = first.plus(new Vec3(0.001, -0.001, 0.002).times(picture));
            Vec3 other = second.plus(new Vec3(-0.001, 0.001, 0.003).times(picture));
            page.move(0, one);
            page.move(1, other);
            page.draw();

            assertThat(page.point(LEAD, 0.051).distanceTo(one)).isLessThan(1e-4);
            assertThat(page.point(LEAD, 0.333).distanceTo(other)).isLessThan(1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rod", "kinematic", "chaintube"})
    void twistShowsAtOnceAndIsNotCountedTwice(String model) {
        SimulatedPage page = Workbench.span(model);
        Vec3 hand = page.grab(0, LEAD, 0.3);
        Vec3 normal = normalAt(page, 16);

        for (int picture = 1; picture <= 60; picture++) {
            double twist = 0.03 * Math.min(picture, 30);
            page.move(0, hand, twist, Quat.IDENTITY);
            page.draw();

            Vec3 now = normalAt(page, 16);
            assertThat(Math.atan2(normal.cross(now).x(), normal.dot(now)))
                    .isCloseTo(twist, within(picture == 1 ? 0.005 : 0.06));
        }
    }

    private static Vec3 normalAt(SimulatedPage page, int segment) {
        return page.bodies.cable(LEAD).shape().normals().get(segment).unit();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rod", "chaintube"})
    void cableIsNeverShownThroughAWallAndSlidesAlongIt(String model) {
        SimulatedPage page = Workbench.loose(model);
        Vec3 from = page.grab(0, LEAD, 0.2);
        Vec3 beyond = new Vec3(0.2, 0.3, 0.05);
        Runnable inFront = () -> assertThat(page.points(LEAD)).allMatch(point -> point.y() < Workbench.WALL - 0.002);

        page.run(0.25, share -> page.move(0, from.toward(beyond, share)), inFront);
        assertThat(page.point(LEAD, 0.2).y()).isGreaterThan(Workbench.WALL - 0.006);
        page.run(1, share -> {}, inFront);
        page.run(0.1, share -> page.move(0, beyond.plus(new Vec3(0, 0, 0.1 * share))), inFront);
        assertThat(page.point(LEAD, 0.2).z()).isGreaterThan(0.08);
        page.run(1, share -> page.move(0, beyond.plus(new Vec3(0.1 * Math.sin(12 * share), share, 0.1))), inFront);

        Vec3 back = new Vec3(0.2, 0.05, 0.1);
        page.run(0.1, share -> page.move(0, beyond.toward(back, share)), inFront);
        assertThat(page.point(LEAD, 0.2).y()).isLessThan(0.09);
    }

    @Test
    void wallThatOnlyTheRoomKnowsStopsTheHandOnceItPullsInVain() {
        SimulatedPage page = Workbench.loose("rod");
        Vec3 from = page.grab(0, LEAD, 0.2);
        Part wall = page.bodies.part("wall");
        page.bodies.add(new Part("wall", Workbench.NOTHING, wall.pose(), false, false));
        page.run(1, share -> page.move(0, from.toward(new Vec3(0.2, 0.17, 0.05), share)));
        page.run(1, share -> {});

        page.run(
                0.5,
                share -> page.move(0, new Vec3(0.2, 0.17 + 0.2 * share, 0.05)),
                () -> assertThat(page.points(LEAD)).allMatch(point -> point.y() < Workbench.WALL + 0.005));
    }

    @Test
    void clipTieJointAndAnotherPersonKeepTheirPlaces() {
        SimulatedPage page = Workbench.with("""
                cables:
                  - {id: lead, material: lead, path: [[0, 0, 0.004], [1, 0, 0.004]], segments: 50}
                  - {id: trunk, material: lead, path: [[-0.1, 0, 0.004], [0, 0, 0.004]], segments: 5}
                  - {id: mate, material: lead, path: [[0.56, -0.0082, 0.004], [0.64, -0.0082, 0.004]], segments: 4}
                joints: [{id: fork, ends: [{cable: trunk, at: end}, {cable: lead, at: start}]}]
                clips: [{id: clip, cable: lead, position: [0.3, 0, 0.004], direction: [1, 0, 0], diameter: 8 mm}]
                ties: [{id: tie, position: [0.6, -0.004, 0.004], cables: [lead, mate]}]
                """);
        Consumer<ClientMessage> other = page.room.join(message -> {});
        other.accept(new ClientMessage.GrabCable(0, LEAD, 0.9));
        page.run(0.5, share -> {});
        List<Vec3> before = page.points(LEAD);
        Vec3 first = page.grab(0, LEAD, 0.15);
        Vec3 second = page.grab(1, LEAD, 0.75);

        // All within the round trip, so that the room has moved nothing yet.
        page.run(0.1, share -> {
            page.move(0, first.plus(Vec3.Z.times(0.2 * share)));
            page.move(1, second.plus(Vec3.Z.times(0.2 * share)));
        });

        for (int node : new int[] {0, 15, 30, 45}) {
            assertThat(page.points(LEAD).get(node).distanceTo(before.get(node)))
                    .as("node %s", node)
                    .isLessThan(1e-4);
        }
        assertThat(page.point(LEAD, 0.15).z()).isBetween(0.006, 0.04);
        assertThat(page.point(LEAD, 0.75).z()).isBetween(0.006, 0.04);
    }

    @Test
    void releasedCableWaitsForTheRoomAndDoesNotRunBack() {
        SimulatedPage page = Workbench.loose("rod");
        Vec3 from = page.grab(0, LEAD, 0.2);
        page.run(0.6, share -> page.move(0, from.plus(new Vec3(0, -0.3 * share, 0.01))));

        page.send(new ClientMessage.Release(0));

        page.run(1, share -> {}, () -> assertThat(page.point(LEAD, 0.2).y()).isLessThan(-0.28));
        assertThat(page.prediction.busy()).isFalse();
    }

    @Test
    void secondGrabIsNotTakenForTheFirstThatTheRoomStillShows() {
        SimulatedPage page = Workbench.loose("rod");
        Vec3 from = page.grab(0, LEAD, 0.2);
        page.run(0.1, share -> page.move(0, from.plus(LIFT.times(share / 2))));
        page.send(new ClientMessage.Release(0));
        Vec3 again = page.grab(0, LEAD, 0.2);
        Vec3 hand = again.plus(new Vec3(0, -0.02, 0));
        page.move(0, hand);

        page.run(
                0.8,
                share -> {},
                () -> assertThat(page.point(LEAD, 0.2).distanceTo(hand)).isLessThan(2e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"refusal", "reset", "disconnection", "switching off"})
    void guessThatComesToNothingIsBlendedAway(String cause) {
        SimulatedPage page = Workbench.loose("rod");
        List<Vec3> start = page.points(LEAD);
        Consumer<ClientMessage> other = page.room.join(message -> {});
        switch (cause) {
            case "refusal" -> other.accept(new ClientMessage.Pause(true));
            case "reset" -> other.accept(new ClientMessage.Reset());
            default -> page.connected = false;
        }
        page.run(0.04, share -> {});
        Vec3 from = page.grab(0, LEAD, 0.2);
        page.run(0.05, share -> page.move(0, from.plus(LIFT.times(share / 2))));
        double lead = apart(page.points(LEAD), start);
        assertThat(lead).isGreaterThan(0.06);
        if (cause.equals("disconnection")) {
            page.prediction.forget();
        }
        page.prediction.enable(!cause.equals("switching off"));

        for (int picture = 0; picture < 45; picture++) {
            List<Vec3> before = page.points(LEAD);
            page.draw();
            assertThat(apart(page.points(LEAD), before))
                    .as("picture %s", picture)
                    .isLessThan(0.25 * lead);
        }
        assertThat(page.prediction.busy()).isFalse();
        assertThat(page.shown.cables().get(LEAD))
                .isSameAs(page.state.playback().newest().cables().get(LEAD));
    }
}
