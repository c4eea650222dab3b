package dev.pliant.examples;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.ConnectorSpec;
import dev.pliant.world.Finding;
import dev.pliant.world.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One careful hand, which changes a world only through a grip and notes every rule that is broken on the way. */
final class Fitter {
    private static final int GRIP = 1;

    /** How long the hand waits before it lets go, in s. */
    private static final double PAUSE = 0.3;

    private final World world;
    private final Map<String, Finding> findings = new HashMap<>();
    private Vec3 position = Vec3.ZERO;
    private Quat turn = Quat.IDENTITY;

    Fitter(World world) {
        this.world = world;
    }

    /** Takes a part by its origin. */
    Fitter take(String part) {
        world.grabPart(GRIP, part, Vec3.ZERO);
        return took();
    }

    /** Takes a cable, so many metres along it. */
    Fitter take(String cable, double at) {
        world.grabCable(GRIP, cable, at);
        return took();
    }

    private Fitter took() {
        position = world.grip(GRIP).point();
        turn = Quat.IDENTITY;
        return this;
    }

    Fitter carry(Vec3 to, double seconds) {
        return carry(to, turn, seconds);
    }

    /** Moves and turns steadily, until the hand has turned by {@code toTurn} since it took hold. */
    Fitter carry(Vec3 to, Quat toTurn, double seconds) {
        Vec3 turning = toTurn.times(turn.inverse()).rotationVector();
        long steps = Math.round(seconds / world.scene().settings().timeStep());
        for (int step = 1; step <= steps; step++) {
            double share = (double) step / steps;
            world.moveGrip(
                    GRIP,
                    position.toward(to, share),
                    0,
                    Quat.ofRotationVector(turning.times(share)).times(turn));
            world.step();
            world.findings()
                    .forEach(finding -> findings.merge(finding.rule() + finding.body(), finding, Fitter::worse));
        }
        position = to;
        turn = toTurn;
        return this;
    }

    private static Finding worse(Finding first, Finding second) {
        return Math.abs(first.value() - first.limit()) > Math.abs(second.value() - second.limit()) ? first : second;
    }

    Fitter pause() {
        return carry(position, PAUSE);
    }

    /** What the held body exerts on the hand, in N. */
    double force() {
        return world.grip(GRIP).force().length();
    }

    void letGo() {
        pause();
        world.release(GRIP);
    }

    /** Takes a connector's plug by way of these points to the mouth of its socket, and pushes it in. */
    void plugIn(String id, Vec3... way) {
        ConnectorSpec connector = world.scene().fittings().connectors().stream()
                .filter(spec -> spec.id().equals(id))
                .findFirst()
                .orElseThrow();
        Pose seat = connector.seat();
        Vec3 turning = seat.rotation()
                .times(world.part(connector.plug()).rotation().inverse())
                .rotationVector();
        take(connector.plug());
        for (int i = 0; i < way.length; i++) {
            carry(way[i], Quat.ofRotationVector(turning.times((i + 1.0) / (way.length + 1))), 0.8);
        }
        carry(
                seat.position().minus(connector.direction().times(1.5 * connector.reach())),
                Quat.ofRotationVector(turning),
                0.8);
        carry(seat.position(), 0.4).letGo();
    }

    /** The worst case of each rule that was broken while the hand was at work. */
    List<Finding> findings() {
        return List.copyOf(findings.values());
    }
}
