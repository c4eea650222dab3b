package dev.pliant.world;

import static dev.pliant.scene.Sketch.G;
import static dev.pliant.scene.Sketch.LEAD;
import static dev.pliant.scene.Sketch.at;
import static dev.pliant.scene.Sketch.material;
import static dev.pliant.world.Play.settled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.Yielding;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Sketch;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cables that are joined, that touch each other, and that yield. */
class HarnessTest {
    private static Vec3 end(World world, String cable) {
        List<Vec3> points = world.cable(cable).points();
        return points.get(points.size() - 1);
    }

    @Test
    void twoHalvesJoinedHangAsOneCable() {
        World whole = settled(
                new Sketch().cable("c", LEAD, 50, Vec3.ZERO, at(0.5, 0, 0)).clamp("root", 0));
        Sketch halves =
                new Sketch().cable("a", LEAD, 20, Vec3.ZERO, at(0.2, 0, 0)).clamp("root", 0);
        World joined = settled(
                halves.cable("b", LEAD, 30, at(0.5, 0, 0), at(0.2, 0, 0)).joint("a:end", "b:end"));
        assertThat(joined.cable("b").points().get(0).distanceTo(Play.tip(whole)))
                .isLessThan(1e-5);
        assertThat(joined.findings()).isEmpty();
    }

    @Test
    void branchOfAnotherMaterialBendsAndTwistsTheTrunk() {
        Sketch sketch = new Sketch()
                .gravity(Vec3.ZERO)
                .cable("trunk", material(0.02, 0.3, 0.5, 0.2, 1e6, 0.5), 30, Vec3.ZERO, at(0.6, 0, 0));
        sketch.clamp("root", 0).cable("ahead", LEAD, 10, at(0.6, 0, 0), at(0.8, 0.05, 0));
        sketch.cable("side", LEAD, 40, at(0.6, 0, 0), at(0.6, 0.3, 0)).load(1, 0, at(0, 0, 1e-3));
        World world = settled(sketch.joint("trunk:end", "ahead:start", "side:start"));
        double compliance = 0.216 / (3 * 0.5) + 0.09 * 0.6 / 0.2 + 0.027 / (3 * 0.02);
        assertThat(end(world, "side").z()).isCloseTo(1e-3 * compliance, withinPercentage(0.2));
        assertThat(world.findings()).isEmpty();
    }

    @Test
    void loopOfAHarnessSharesItsLoad() {
        Sketch sketch =
                new Sketch().cable("top", LEAD, 10, at(0, 0, 0.1), Vec3.ZERO).pin("root", 0);
        sketch.cable("left", LEAD, 20, Vec3.ZERO, at(-0.05, 0, -0.2), at(0, 0, -0.4))
                .preformed();
        sketch.cable("right", LEAD, 20, Vec3.ZERO, at(0.05, 0, -0.2), at(0, 0, -0.4))
                .preformed();
        sketch.cable("tail", LEAD, 10, at(0, 0, -0.4), at(0, 0, -0.5)).load(1, 0.1, Vec3.ZERO);
        World world = settled(
                sketch.joint("top:end", "left:start", "right:start").joint("left:end", "right:end", "tail:start"));
        assertThat(world.hold("root").force().z())
                .isCloseTo(-(0.12 + 0.2 * Math.hypot(0.1, 0.4)) * G, withinPercentage(0.01));
        assertThat(world.cable("left").maxTension())
                .isCloseTo(world.cable("right").maxTension(), withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.96, false", "1, 1.04, true", "1.6, 0.96, false", "1.6, 1.04, true"})
    void twistedRingBucklesAtMichellsTwist(double ratio, double share, boolean buckles) {
        List<Vec3> circle = Sketch.curve(
                720,
                u -> at(Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u), 0).times(0.15));
        Sketch sketch = new Sketch().gravity(Vec3.ZERO).sleepless();
        sketch.cable("c", material(0.004, 0.1, 0.02, 0.02 / ratio, 1e5, 0.5), 100, circle);
        World world = Play.after(
                15, sketch.twisted(share * 2 * Math.PI * Math.sqrt(3) * ratio).joint("c:start", "c:end"));
        assertThat(Play.highest(world) - Play.lowest(world) > 0.005).isEqualTo(buckles);
    }

    /** Takes the hand along the ends of arcs of half a metre, from one curvature to another. */
    private static void bendSlowly(World world, double from, double to) {
        double start = world.time();
        Play.run(world, 9, () -> {
            double bent = from + (to - from) * (1 - Math.cos(Math.PI * Math.min(1, (world.time() - start) / 8))) / 2;
            Vec3 onArc = at(Math.sin(bent / 2), 1 - Math.cos(bent / 2), 0).times(1 / bent);
            world.moveGrip(1, onArc, 0, Quat.ofRotationVector(at(0, 0, bent / 2)));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3, 6})
    void yieldedCableSpringsBackByItsMomentOverItsStiffness(double curvature) {
        CableMaterial copper =
                new CableMaterial("copper", 0.008, 0.1, 0.02, 0.015, 1e5, 0, 0.5, 0, new Yielding(0.5, 0.2));
        Sketch sketch = new Sketch()
                .gravity(Vec3.ZERO)
                .airDamping(20)
                .box("handle", at(0.2, 0.2, 0.2), at(0.6, 0, 0))
                .mass(0.01);
        World world = new World(sketch.cable("c", copper, 40, Vec3.ZERO, at(0.5, 0, 0))
                .clamp("root", 0)
                .clampTo("end", 1, "handle")
                .scene());
        world.grabPart(1, "handle", at(-0.1, 0, 0));
        double moment = 0.02 * (Math.min(curvature, 2) + 0.2 * Math.max(0, curvature - 2));
        bendSlowly(world, 0, curvature);
        assertThat(world.hold("root").torque().z()).isCloseTo(moment, withinPercentage(1));
        bendSlowly(world, curvature, curvature - 0.9 * moment / 0.02);
        world.release(1);
        double kept =
                Play.run(world, 40).part("handle").rotation().rotationVector().z() / 0.5;
        assertThat(kept).isCloseTo(curvature - moment / 0.02, within(0.02));
        SavedState state = SavedState.of(world.save());
        world.restore(new SavedState(state.fingerprint(), 0, state.lasting(), new double[0]).toBytes());
        assertThat(Play.run(world, 3).part("handle").rotation().rotationVector().z() / 0.5)
                .isCloseTo(kept, within(0.002));
    }

    @Test
    void coilDroppedOnTheFloorStacksItsTurns() {
        List<Vec3> helix = Sketch.curve(
                400, u -> at(0.1 * Math.cos(8 * Math.PI * u), 0.1 * Math.sin(8 * Math.PI * u), 0.01 + 0.06 * u));
        World world =
                Play.after(4, new Sketch().floor().cable("c", LEAD, 160, helix).preformed());
        assertThat(Play.highest(world)).isCloseTo(0.004 + 4 * 0.008, within(0.0015));
        assertThat(world.atRest()).isTrue();
    }

    @Test
    void overhandKnotTightensAndHolds() {
        List<Vec3> path = new ArrayList<>(Sketch.curve(400, u -> {
            double turn = Math.PI + 0.5 + u * (2 * Math.PI - 1);
            return at(
                            Math.sin(turn) + 2 * Math.sin(2 * turn),
                            Math.cos(turn) - 2 * Math.cos(2 * turn),
                            -Math.sin(3 * turn))
                    .times(0.02);
        }));
        path.addAll(0, List.of(at(0.14, -0.08, 0), at(0.05, -0.08, 0)));
        path.addAll(List.of(at(-0.05, -0.08, 0), at(-0.14, -0.08, 0)));
        Sketch sketch = new Sketch()
                .gravity(Vec3.ZERO)
                .airDamping(20)
                .cable("c", material(0.008, 0.05, 5e-4, 5e-4, 1e5, 0.3), 160, path);
        World world = new World(sketch.pin("root", 0).scene());
        world.grabCable(1, "c", 9);
        Play.drag(world, 1, at(-1, -0.08, 0), 2);
        double takenUp =
                Play.run(world, 2).cable("c").restLength() - Play.tip(world).distanceTo(path.get(0));
        // A tight overhand knot of perfectly flexible rope takes up about ten diameters.
        assertThat(takenUp / 0.008).isBetween(9.5, 13.0);
        assertThat(world.hold("root").force().length()).isCloseTo(50, withinPercentage(1));
    }

    @Test
    void cablesThatStartInEachOtherAreReportedAndStayCalm() {
        Sketch sketch = new Sketch().floor().cable("c", LEAD, 30, at(0, 0, 0.004), at(0.5, 0, 0.004));
        World world = new World(sketch.cable("d", LEAD, 23, at(0, -0.01, 0.004), at(0.5, 0.01, 0.004))
                .scene());
        Play.run(
                world,
                3,
                () -> assertThat(Play.tip(world).distanceTo(at(0.5, 0, 0.004))).isLessThan(0.005));
        assertThat(world.findings()).extracting(Finding::rule).containsExactly("overlap");
        assertThat(world.atRest()).isTrue();
    }
}
