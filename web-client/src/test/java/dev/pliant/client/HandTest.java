package dev.pliant.client;

import static dev.pliant.client.Samples.RADIUS;
import static dev.pliant.client.Samples.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HandTest {
    private static final Vec3 START = new Vec3(0, 0, RADIUS);
    private static final Vec3 EYE = START.plus(new Vec3(0, -4, 3));
    private static final Vec3 FORWARD = new Vec3(0, 0.8, -0.6);
    private static final Vec3 SCREEN_UP = new Vec3(0, 0.6, 0.8);

    private final Bodies bodies = new Bodies();
    private Hand hand;

    @BeforeEach
    void grabCableOnBench() {
        bodies.add(Samples.plate("bench", Vec3.ZERO, Vec3.Z));
        bodies.add(Samples.cable("lead", START.minus(Vec3.X), START.plus(Vec3.X)));
        hand = Hand.onCable(bodies, 0, "lead", 1);
    }

    @Test
    void dragUpLiftsInThePlaneOfTheView() {
        Vec3 wanted = START.plus(SCREEN_UP.times(0.5)).plus(Vec3.X.times(0.2));

        hand.follow(Ray.through(EYE, wanted), FORWARD);

        assertNear(hand.position(), wanted, 1e-9);
        assertThat(hand.beneath().distance()).isCloseTo(0.4 + RADIUS, within(1e-9));
    }

    @Test
    void dragDownSlidesOverTheBenchInsteadOfIntoIt() {
        Vec3 nearer = new Vec3(0.3, -0.6, RADIUS);

        hand.follow(Ray.through(EYE, nearer), FORWARD);

        assertNear(hand.position(), nearer, 1e-9);
    }

    @Test
    void dragPastTheBenchsEdgeGoesDownThere() {
        hand.follow(Ray.through(EYE, new Vec3(0, -1.5, 0)), FORWARD);

        assertThat(hand.position().minus(new Vec3(0, -1, 0)).dot(FORWARD)).isCloseTo(0, within(0.03));
        assertThat(hand.position().z()).isLessThan(-0.1);
    }

    @Test
    void wallDoesNotStopTheHand() {
        bodies.add(Samples.plate("wall", new Vec3(0.1, 0, 0), Vec3.X));

        hand.shift(new Vec3(0.5, 0, 0.1));

        assertNear(hand.position(), START.plus(new Vec3(0.5, 0, 0.1)), 1e-9);
    }

    @Test
    void depthKeepsTheHandUnderThePointerAndStopsAtTheBench() {
        hand.push(EYE, 0.8);
        assertNear(hand.position(), START.minus(FORWARD), 1e-9);

        hand.push(EYE, 2);
        assertNear(hand.position(), START, 1e-9);
    }

    @Test
    void stepByKeySlidesAlongTheBench() {
        hand.shift(new Vec3(0.1, 0, -0.1));

        assertNear(hand.position(), new Vec3(0.1, 0, RADIUS), 1e-9);
    }

    @Test
    void partIsGrabbedInItsOwnCoordinatesAndCarriedClearOfTheBench() {
        Pose upright = new Pose(Vec3.Z, Quat.ofDegrees(new Vec3(90, 0, 0)));
        bodies.add(new Part("panel", Samples.square(), upright, true, false));

        Hand onPanel = Hand.onPart(bodies, 0, "panel", new Vec3(0.2, 0, 1.5));
        onPanel.shift(new Vec3(0.1, 0, -0.3));

        assertNear(Wire.vector(((ClientMessage.GrabPart) onPanel.grabMessage()).point()), new Vec3(0.2, 0.5, 0), 1e-9);
        assertNear(onPanel.position(), new Vec3(0.3, 0, 1.5), 1e-9);
    }

    @Test
    void twistAddsUpBeyondAFullTurn() {
        hand.turn(4, Vec3.Z);
        hand.nextMoveMessage();
        hand.turn(4, Vec3.Z);

        ClientMessage.MoveGrip move = (ClientMessage.MoveGrip) hand.nextMoveMessage();

        assertThat(move.twist()).isEqualTo(8);
        assertThat(move.sequence()).isEqualTo(2);
        assertThat(move.turn().z()).isCloseTo(Math.sin(4), within(1e-12));
    }
}
