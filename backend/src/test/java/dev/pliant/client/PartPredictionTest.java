package dev.pliant.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a page shows of a held part, 150 ms from a real room. */
class PartPredictionTest {
    private static final String PLUG = "plug";
    private static final Vec3 TOP = new Vec3(0, 0, 0.01);

    /** The plug's end, which its cable leaves from. */
    private static final Vec3 BOOT = new Vec3(-0.02, 0, 0);

    private static final String PART =
            "  - {id: plug, box: [0.04, 0.02, 0.02], position: [0.32, 0, 0.01], mass: 0.03}\n";

    private static SimulatedPage onLead(String model, String more) {
        return Workbench.with(PART + """
                cables:
                  - {id: lead, model: %s, material: lead, path: [[0, 0, 0.01], [0.15, -0.15, 0.01], [0.26, 0, 0.01], [0.3, 0, 0.01]],
                     segments: 32, holds: [{id: root, at: start, kind: pin}, {id: boot, at: end, kind: clamp, part: plug}]}
                """.formatted(model) + more);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rod", "kinematic", "chaintube"})
    void partIsAtTheHandAndTurnedWithItWhileItsCableFollows(String model) {
        SimulatedPage page = onLead(model, "");
        Quat grabbed = page.pose(PLUG).rotation();
        Vec3 from = page.grab(0, PLUG, TOP);

        for (int picture = 1; picture <= 50; picture++) {
            Vec3 hand = from.plus(new Vec3(-0.001, -0.001, 0.003).times(picture));
            Quat turn = Quat.ofRotationVector(new Vec3(0.01, 0, 0.015).times(picture));
            page.move(0, hand, 0, turn);
            page.draw();

            Pose shown = page.pose(PLUG);
            assertThat(shown.apply(TOP).distanceTo(hand))
                    .as("picture %s", picture)
                    .isLessThan(1e-4);
            assertThat(angle(shown.rotation(), turn.times(grabbed))).isLessThan(1e-3);
            assertThat(end(page).distanceTo(shown.apply(BOOT))).isLessThan(5e-4);
            assertThat(Wire.vector(page.shown.holds().get("boot").position()).distanceTo(end(page)))
                    .isLessThan(5e-4);
        }
        page.awaitRest();
        page.run(0.5, share -> {});
        assertThat(page.prediction.busy()).isFalse();
        assertThat(page.pose(PLUG))
                .isEqualTo(page.state.playback().newest().parts().get(PLUG));
    }

    @Test
    void twoHandsSteerAPartByTheLineBetweenThem() {
        SimulatedPage page = Workbench.with(PART);
        Vec3 centre = page.grab(0, PLUG, BOOT).toward(page.grab(1, PLUG, BOOT.times(-1)), 0.5);

        page.run(0.1, share -> {
            Vec3 half = Quat.ofRotationVector(Vec3.Z.times(share)).rotate(BOOT);
            page.move(0, centre.plus(half).plus(TOP));
            page.move(1, centre.minus(half).plus(TOP));
        });

        assertThat(angle(page.pose(PLUG).rotation(), Quat.ofRotationVector(Vec3.Z)))
                .isLessThan(1e-3);
        assertThat(page.pose(PLUG).position().distanceTo(centre.plus(TOP))).isLessThan(1e-4);
    }

    @Test
    void partStopsAtAWallBeforeTheRoomSaysSoAndSlidesAlongIt() {
        SimulatedPage page = Workbench.with(PART);
        Vec3 from = page.grab(0, PLUG, TOP);
        Vec3 beyond = new Vec3(0.32, 0.3, 0.1);
        Runnable inFront = () -> assertThat(page.pose(PLUG).position().y()).isLessThan(Workbench.WALL - 0.009);

        page.run(0.1, share -> page.move(0, from.toward(beyond, share)), inFront);
        assertThat(page.pose(PLUG).position().y()).isCloseTo(Workbench.WALL - 0.01, within(1e-3));
        page.run(1, share -> {}, inFront);
        page.run(0.1, share -> page.move(0, beyond.plus(new Vec3(0.1 * share, 0, 0))), inFront);
        assertThat(page.pose(PLUG).position().x()).isGreaterThan(0.35);
        page.run(1, share -> {}, inFront);
        assertThat(Ghosts.in(page.shown)).hasSize(1);
    }

    @Test
    void contactThatTheRoomReportsStopsAPartWhoseCornersWouldMissIt() {
        SimulatedPage page = Workbench.with("""
                  - {id: peg, box: [0.01, 0.01, 0.01], position: [0.32, 0.0152, 0.04]}
                  - {id: block, box: [0.1, 0.02, 0.1], position: [0.3, 0, 0.05], mass: 0.1}
                """);
        Vec3 from = page.grab(0, "block", Vec3.ZERO);
        page.run(0.5, share -> page.move(0, from.plus(new Vec3(0, 0.00025, 0.001))));

        page.run(
                0.5,
                share -> page.move(0, from.plus(new Vec3(0, 0.00025 + 0.05 * share, 0.001))),
                () -> assertThat(page.pose("block")
                                .apply(new Vec3(0.02, 0.01, -0.01))
                                .y())
                        .isLessThan(0.0102 + 1e-3));
    }

    @Test
    void plugStaysInItsSocketUntilTheRoomLetsItOut() {
        SimulatedPage page = onLead("rod", """
                connectors:
                  - {id: power, plug: plug, direction: [1, 0, 0], pullOut: 20 N, socket: {position: [0.32, 0, 0.01]}}
                """);
        Vec3 seat = page.pose(PLUG).position();
        Vec3 from = page.grab(0, PLUG, TOP);
        Vec3 away = from.plus(new Vec3(-0.1, 0, 0.03));

        page.run(1, share -> page.move(0, from.toward(away, Math.min(1, 3 * share))), () -> {
            if (page.state.playback().newest().fasteners().get("power").closed()) {
                assertThat(page.pose(PLUG).position().distanceTo(seat)).isLessThan(2e-3);
            }
        });

        assertThat(page.pose(PLUG).apply(TOP).distanceTo(away)).isLessThan(1e-3);
    }

    @Test
    void plugGoesWithTheHeldPartThatItIsIn() {
        SimulatedPage page = Workbench.with(PART + """
                  - {id: box, box: [0.06, 0.06, 0.02], position: [0.371, 0, 0.01], mass: 0.1}
                connectors:
                  - {id: power, plug: plug, direction: [1, 0, 0], socket: {position: [0.32, 0, 0.01], part: box}}
                """);
        Vec3 seat = page.pose(PLUG).position();
        Vec3 from = page.grab(0, "box", TOP);

        page.run(0.1, share -> page.move(0, from.plus(Vec3.Z.times(0.05 * share))));

        Vec3 lifted = seat.plus(Vec3.Z.times(0.05));
        assertThat(page.pose(PLUG).position().distanceTo(lifted)).isLessThan(1e-4);
        assertThat(Wire.pose(page.shown.fasteners().get("power").placement())
                        .position()
                        .distanceTo(lifted))
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rod", "chaintube"})
    void partGoesNoFurtherThanItsCableReaches(String model) {
        SimulatedPage page = onLead(model, "");
        double length = page.bodies.cable("lead").length();
        Vec3 root = page.point("lead", 0);
        Vec3 from = page.grab(0, PLUG, TOP);

        page.run(1, share -> page.move(0, from.plus(new Vec3(2 * share, 0, 0.05))), () -> {
            assertThat(end(page).distanceTo(root)).isLessThan(1.03 * length);
            assertThat(end(page).distanceTo(page.pose(PLUG).apply(BOOT))).isLessThan(5e-3);
        });

        assertThat(end(page).distanceTo(root)).isGreaterThan(0.97 * length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rod", "chaintube"})
    void loosePlugIsTowedByItsCableAndStaysOutOfTheBench(String model) {
        SimulatedPage page = onLead(model, "");
        double at = page.bodies.cable("lead").length() * 26 / 32;
        Vec3 start = page.pose(PLUG).position();
        Vec3 from = page.grab(0, "lead", at);

        page.run(0.1, share -> page.move(0, from.plus(new Vec3(-0.1, 0, 0.03).times(share))), () -> {
            assertThat(end(page).distanceTo(page.pose(PLUG).apply(BOOT))).isLessThan(5e-4);
            assertThat(page.bodies.part(PLUG).bottom()).isGreaterThan(-1e-3);
        });

        assertThat(page.pose(PLUG).position().distanceTo(start)).isGreaterThan(0.04);
        page.run(1, share -> {});
        assertThat(page.prediction.busy()).isFalse();
    }

    private static Vec3 end(SimulatedPage page) {
        return page.points("lead").get(32);
    }

    private static double angle(Quat one, Quat other) {
        return one.times(other.inverse()).rotationVector().length();
    }
}
