package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Scene;
import dev.pliant.world.FastenerState;
import dev.pliant.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KblShapesTest {
    /** In m, of the parabola y = x (200 - x) / 100 from x = 0 to 200 mm, by its integral. */
    private static final double ARCH = 0.1 * (Math.sqrt(5) + Math.log(2 + Math.sqrt(5)) / 2);

    private final KblSketch kbl = new KblSketch().node("a", new Vec3(0, 0, 100)).node("b", new Vec3(200, 0, 100));

    @Test
    void clampedKnots() {
        assertArch(kbl.curve(2, 0, 0, 100, 200, 200, 0));
    }

    @Test
    void clampedKnotsWithSeveralSpans() {
        assertArch(kbl.curve(2, 0, 0, 50, 100, 150, 100, 200, 0));
    }

    @Test
    void unclampedKnots() {
        assertArch(kbl.curve(2, -100, -200, 100, 200, 300, -200));
    }

    @Test
    void curveThatRunsBackward() {
        assertArch(kbl.curve(2, 200, 0, 100, 200, 0, 0));
    }

    @Test
    void severalCurvesInAnyOrderAndDirection() {
        assertArch(kbl.curve(2, 100, 100, 150, 100, 200, 0) + kbl.curve(2, 100, 100, 50, 100, 0, 0));
    }

    @Test
    void curveThatRunsPastBothNodes() {
        assertArch(kbl.curve(2, 300, -300, 100, 500, -100, -300));
    }

    @Test
    void curvesThatOverlapALittle() {
        kbl.segment("a", "b", kbl.curve(1, 0, 0, 101, 0) + kbl.curve(1, 100, 0, 200, 0));

        assertThat(cable().length()).isCloseTo(0.2, within(1e-6));
    }

    @Test
    void withoutACurveTheSlackHangsDown() {
        kbl.segment("a", "b", KblSketch.length("Virtual_length", 250));

        assertThat(cable().length()).isCloseTo(0.25, withinPercentage(0.05));
        assertThat(new Curve(cable().path()).atShare(0.5).z()).isLessThan(0.05);
        assertThat(notes()).contains("without a centre curve");
    }

    @Test
    void physicalLengthWinsOverTheDrawnOne() {
        kbl.segment(
                "a",
                "b",
                KblSketch.length("Virtual_length", 1000 * ARCH)
                        + KblSketch.length("Physical_length", 280)
                        + kbl.curve(2, 0, 0, 100, 200, 200, 0));

        assertThat(cable().length()).isCloseTo(0.28, withinPercentage(0.05));
        assertThat(notes()).contains("reshaped to that length: one, on line 9.");
    }

    @Test
    void curveAndLengthThatCannotBeRightAreSetAside() {
        kbl.segment("a", "b", KblSketch.length("Virtual_length", 150) + kbl.curve(1, 0, 500, 200, 500));

        assertThat(cable().length()).isCloseTo(0.2, within(1e-6));
        assertThat(notes()).contains("miss their nodes", "does not reach from node to node");
    }

    @Test
    void loopsAreJoinedAndAHarnessWithoutFastenersGetsAClip() {
        kbl.segment("a", "b", kbl.curve(2, 0, 0, 100, 200, 200, 0))
                .segment("b", "a", kbl.curve(2, 0, 0, 100, -200, 200, 0))
                .segment("b", "b", kbl.curve(3, 200, 0, 400, 100, 400, -100, 200, 0))
                .segment("a", "a", KblSketch.length("Virtual_length", 100));
        Scene scene = KblSketch.scene(kbl.bytes());

        assertThat(scene.fittings().joints())
                .hasSize(2)
                .allMatch(joint -> joint.ends().size() == 4);
        assertThat(scene.cables().get(2).length()).isGreaterThan(0.3);
        assertThat(scene.cables().get(3).length()).isCloseTo(0.1, withinPercentage(0.1));
        assertThat(notes()).contains("get a clip at one node: 1.");
        assertRests(scene);
    }

    @Test
    void segmentOfNoLengthMakesOneNodeOfTwo() {
        kbl.node("c", new Vec3(200.5, 0, 100)).node("d", new Vec3(300, 50, 100));
        Scene scene = KblSketch.scene(kbl.segment("a", "b", "")
                .segment("c", "d", "")
                .segment("b", "c", "")
                .bytes());

        assertThat(scene.cables()).hasSize(2);
        assertThat(scene.fittings().joints()).hasSize(1);
    }

    @Test
    void theLargestHarnessFitsIntoASceneAndALargerIsRefused() {
        for (int i = 0; i < Limits.ITEMS; i++) {
            kbl.node("s" + i, new Vec3(0, 20 * i, 100)).node("e" + i, new Vec3(2000, 20 * i, 100));
            kbl.segment("s" + i, "e" + i, kbl.curve(2, 0, 20 * i, 1000, 20 * i + 2000, 2000, 20 * i));
        }

        assertThat(KblSketch.scene(kbl.bytes()).cables()).hasSize(1000).allMatch(cable -> cable.segments() == 8);
        assertThatThrownBy(() -> KblSketch.scene(kbl.segment("a", "b", "").bytes()))
                .hasMessageContaining("1,001 segments");
    }

    @ParameterizedTest
    @CsvSource({
        "battery, 1, 1.082076, 2",
        "generator, 3, 0.362629, 4",
        "engine, 30, 4.057624, 18",
        "vehicle, 183, 36.664552, 112"
    })
    void publicHarnessesKeepTheirLengthAndStayFastened(String name, int cables, double length, int fasteners)
            throws IOException {
        Path file = Path.of("../../shared/data/harness", name + ".kbl");
        assumeTrue(Files.exists(file), "the public sample files are not beside this checkout");
        Scene scene = KblSketch.scene(Files.readAllBytes(file));

        assertThat(scene.cables()).hasSize(cables);
        assertThat(scene.cables().stream().mapToDouble(CableSpec::length).sum())
                .isCloseTo(length, withinPercentage(0.05));
        assertThat(scene.cables().stream().mapToInt(CableSpec::segments).sum()).isLessThanOrEqualTo(1500);
        assertThat(assertRests(scene)).hasSize(fasteners);
    }

    /** Lets the harness go, as a room does, and then brings it to rest. */
    static List<FastenerState> assertRests(Scene scene) {
        World world = new World(scene);
        while (world.time() < 0.6) {
            world.step();
        }
        assertThat(world.settle()).isTrue();
        assertThat(world.fasteners()).isNotEmpty().allMatch(FastenerState::closed);
        return world.fasteners();
    }

    private void assertArch(String curves) {
        kbl.segment("a", "b", curves);
        List<Vec3> path = cable().path();

        assertThat(path).startsWith(new Vec3(0, 0, 0.1)).endsWith(new Vec3(0.2, 0, 0.1));
        assertThat(path).allMatch(point -> Math.abs(point.y() - point.x() * (0.2 - point.x()) / 0.1) < 5e-5);
        assertThat(cable().length()).isCloseTo(ARCH, withinPercentage(0.02));
    }

    private CableSpec cable() {
        return KblSketch.scene(kbl.bytes()).cables().get(0);
    }

    private String notes() {
        return KblSketch.scene(kbl.bytes()).description();
    }
}
