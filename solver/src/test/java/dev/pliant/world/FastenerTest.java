package dev.pliant.world;

import static dev.pliant.scene.Sketch.CORD;
import static dev.pliant.scene.Sketch.G;
import static dev.pliant.scene.Sketch.LEAD;
import static dev.pliant.scene.Sketch.at;
import static dev.pliant.world.Play.after;
import static dev.pliant.world.Play.drag;
import static dev.pliant.world.Play.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.ClipSpec;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Connectors, clips and ties. */
class FastenerTest {
    private static boolean closed(World world) {
        return world.fasteners().get(0).closed();
    }

    /** A plug whose seat, at the origin, is half inside a panel. */
    private static Sketch panel(Vec3 plug) {
        return new Sketch()
                .box("panel", at(0.1, 0.3, 0.3), at(0.06, 0, 0))
                .connector("x", "plug", Vec3.ZERO, "panel")
                .box("plug", at(0.04, 0.02, 0.02), plug)
                .mass(0.03);
    }

    @Test
    void plugSnapsInOnlyWhenHandledNearAndAlignedAndStaysWhenLetGo() {
        World world = new World(panel(at(-0.2, 0, 0)).scene());
        world.grabPart(1, "plug", Vec3.ZERO);
        world.moveGrip(1, at(-0.2, 0, 0), 0, Quat.ofDegrees(at(90, 0, 0)));
        run(world, 0.5);
        world.moveGrip(1, at(0, 0.003, 0), 0, Quat.ofDegrees(at(90, 0, 0)));
        assertThat(closed(run(world, 1))).isFalse();
        assertThat(world.part("plug").position().x()).isCloseTo(-0.01, within(1e-4));
        world.moveGrip(1, at(-0.011, 0.003, 0), 0, Quat.ofDegrees(at(10, 0, 5)));
        assertThat(closed(run(world, 1))).isTrue();
        world.release(1);
        assertThat(run(world, 2).part("plug").position().length()).isLessThan(1e-4);
        assertThat(world.part("plug").rotation().rotationVector().length()).isLessThan(1e-3);
        assertThat(world.fasteners().get(0).force().z()).isCloseTo(-0.03 * G, withinPercentage(1));
        assertThat(world.findings()).isEmpty();
    }

    @Test
    void plugIgnoresAnotherPlugsSocket() {
        World world = new World(panel(at(-0.2, 0, 0))
                .box("other", at(0.04, 0.02, 0.02), at(-0.1, 0.1, 0))
                .mass(0.03)
                .scene());
        world.grabPart(1, "other", Vec3.ZERO);
        drag(world, 1, Vec3.ZERO, 0.5);
        assertThat(closed(run(world, 0.5))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"-19, 0, true", "-21, 0, false", "0, 60, true"})
    void plugComesOutAtItsPullAndOnlyBackward(double along, double across, boolean stays) {
        Vec3 pull = at(along, across, 0);
        Sketch sketch = panel(Vec3.ZERO).gravity(pull.times(1 / 0.03));
        assertThat(closed(after(0, sketch))).isTrue();
        assertThat(closed(after(0.5, sketch))).isEqualTo(stays);
    }

    @Test
    void handPullsAPlugOutFromAfarButNotByTrembling() {
        World world = new World(panel(Vec3.ZERO).scene());
        world.grabPart(1, "plug", Vec3.ZERO);
        drag(world, 1, at(-0.02, 0.005, 0), 0.05);
        assertThat(closed(run(world, 0.5))).isTrue();
        drag(world, 1, at(-0.06, 0, 0), 0.3);
        assertThat(closed(run(world, 0.5))).isFalse();
        assertThat(world.part("plug").position().distanceTo(at(-0.06, 0, 0))).isLessThan(1e-4);
        drag(world, 1, at(-0.011, 0, 0), 0.3);
        assertThat(closed(run(world, 0.2))).isTrue();
        assertThat(world.undo("x")).isTrue();
        assertThat(closed(run(world, 0.5))).isFalse();
        assertThat(world.undo("x")).isFalse();
    }

    private static Sketch clipped(ClipSpec.Kind kind) {
        return new Sketch()
                .gravity(Vec3.ZERO)
                .airDamping(0)
                .clip("k", Vec3.ZERO, kind, null)
                .cable("c", LEAD, 40, at(-0.3, 0, 0), at(0.3, 0, 0));
    }

    @Test
    void handSnapsACableIntoAClipAndTearsItOut() {
        Sketch sketch = new Sketch().floor().clip("k", at(0, 0.1, 0.2), ClipSpec.Kind.SLIDE, null);
        World world = new World(sketch.cable("c", LEAD, 40, at(-0.3, 0, 0.004), at(0.3, 0, 0.004))
                .scene());
        world.grabCable(1, "c", 0.3);
        drag(world, 1, at(0, 0.1, 0.19), 1);
        world.release(1);
        assertThat(run(world, 8).fasteners().get(0).bodies()).containsExactly("c");
        assertThat(Play.points(world).get(20).distanceTo(at(0, 0.1, 0.2))).isLessThan(0.002);
        world.grabCable(1, "c", 0.3);
        drag(world, 1, at(0, 0.1, 0.3), 0.5);
        assertThat(closed(world)).isFalse();
    }

    @Test
    void clipTakesNeitherAFallingCableNorAThickOne() {
        Sketch sketch = new Sketch().clip("k", Vec3.ZERO, ClipSpec.Kind.SLIDE, null);
        assertThat(closed(after(0.2, sketch.cable("c", LEAD, 10, at(-0.1, 0, 0.02), at(0.1, 0, 0.02)))))
                .isFalse();
        Sketch thick = new Sketch().clip("k", Vec3.ZERO, ClipSpec.Kind.SLIDE, null);
        assertThat(closed(after(0, thick.cable("c", Sketch.HOSE, 10, at(-0.1, 0, 0), at(0.1, 0, 0)))))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"28, true", "32, false"})
    void cableIsTornFromAClipAtItsPull(double pull, boolean stays) {
        assertThat(closed(after(0.5, clipped(ClipSpec.Kind.SLIDE).load(0.5, 0, at(0, 0, pull)))))
                .isEqualTo(stays);
    }

    @Test
    void cableSlidesThroughAClipAgainstItsFrictionAndFallsOutAtItsEnd() {
        assertThat(Play.tip(after(1, clipped(ClipSpec.Kind.SLIDE).load(1, 0, at(1.9, 0, 0))))
                        .x())
                .isCloseTo(0.3, within(1e-4));
        World sliding = after(0.5, clipped(ClipSpec.Kind.SLIDE).load(1, 0, at(2.06, 0, 0)));
        assertThat(Play.tip(sliding).x() - 0.3).isCloseTo(0.06 / 0.06 * 0.5 * 0.51 / 2, withinPercentage(4));
        assertThat(closed(sliding)).isTrue();
        assertThat(closed(run(sliding, 0.4))).isFalse();
    }

    @Test
    void bentCableComesToRestWhereverItsNodesLieInASlidingClip() {
        for (int trial = 0; trial < 12; trial++) {
            Sketch sketch = new Sketch()
                    .gravity(Vec3.ZERO)
                    .airDamping(10)
                    .clip("k", at(0.001 * trial, 0, 0), ClipSpec.Kind.SLIDE, null);
            sketch.cable("c", LEAD, 25, at(-0.1, 0, 0), at(0.2, 0, 0))
                    .pin("root", 0)
                    .load(1, 0, at(0, 0, -8));
            World world = after(4, sketch.move("root", 0, 0.5, at(0.02, 0, 0.03), Vec3.ZERO));
            assertThat(closed(world)).isTrue();
            assertThat(world.atRest()).as("trial %d", trial).isTrue();
        }
    }

    @Test
    void fixingClipHoldsPlaceAndTwist() {
        World world =
                new World(clipped(ClipSpec.Kind.FIX).load(1, 0, at(100, 0, 0)).scene());
        world.grabCable(1, "c", 0);
        world.moveGrip(1, at(-0.3, 0, 0), 1, Quat.IDENTITY);
        run(world, 1);
        assertThat(Play.tip(world).x()).isCloseTo(0.3, within(0.002));
        assertThat(world.cable("c").normals().get(39).distanceTo(Vec3.Z)).isLessThan(0.01);
    }

    @Test
    void clipOnAMovablePartHangsThatPartOnTheCable() {
        Sketch sketch = new Sketch()
                .airDamping(5)
                .box("tag", at(0.02, 0.02, 0.02), at(0, 0, -0.03))
                .mass(0.2);
        sketch.clip("k", Vec3.ZERO, ClipSpec.Kind.FIX, "tag").cable("c", LEAD, 21, at(-0.2, 0, 0), at(0.2, 0, 0));
        World world = Play.settled(sketch.pin("left", 0).pin("right", 1));
        assertThat(world.hold("left").force().z() + world.hold("right").force().z())
                .isCloseTo(-0.24 * G, withinPercentage(0.1));
    }

    private static Sketch loom() {
        Sketch sketch = new Sketch().floor().cable("c", LEAD, 40, at(-0.3, 0, 0.004), at(0.3, 0, 0.004));
        sketch.cable("d", CORD, 50, at(0.3, 0.02, 0.002), at(-0.3, 0.02, 0.002));
        sketch.cable("e", LEAD, 35, at(-0.3, -0.025, 0.004), at(0.3, -0.025, 0.004));
        return sketch.cable("far", CORD, 20, at(-0.3, 0.2, 0.002), at(0.3, 0.2, 0.002));
    }

    private static double height(World world, String cable) {
        return world.cable(cable).points().stream().mapToDouble(Vec3::z).max().orElseThrow();
    }

    @Test
    void tieBundlesWhatRunsAlongsideUntilItIsCut() {
        World world = new World(loom().scene());
        assertThat(world.tie("far", 0.3)).isEmpty();
        String tie = world.tie("c", 0.3).orElseThrow();
        assertThat(run(world, 0.5).fasteners().get(0).bodies()).containsExactly("c", "d", "e");
        assertThat(world.cable("d")
                        .points()
                        .get(25)
                        .distanceTo(Play.points(world).get(20)))
                .isCloseTo(0.006, within(3e-4));
        world.grabCable(1, "d", 0.3);
        drag(world, 1, at(0, 0, 0.4), 1);
        assertThat(List.of(height(world, "c"), height(world, "e"))).allMatch(height -> height > 0.37);
        assertThat(world.undo(tie)).isTrue();
        assertThat(height(run(world, 2), "e")).isLessThan(0.05);
        assertThat(world.fasteners()).isEmpty();
    }

    @Test
    void fasteningsAndTheirForcesSurviveSavingExactlyAndAcrossVersions() {
        Sketch sketch =
                loom().tie("t", at(0.2, 0, 0), "c", "e").clip("k", at(-0.2, 0, 0.004), ClipSpec.Kind.SLIDE, null);
        Scene scene = sketch.box("plug", at(0.04, 0.02, 0.02), at(1, 0, 1))
                .mass(0.1)
                .connector("x", "plug", at(1, 0, 1), null)
                .scene();
        World original = new World(scene);
        original.tie("d", 0.3);
        original.undo("t");
        original.undo("x");
        original.grabCable(1, "c", 0.6);
        drag(original, 1, at(0.35, 0.1, 0.1), 0.4);
        SavedState state = SavedState.of(original.save());
        World exact = new World(scene);
        exact.restore(state.toBytes());
        World later = new World(scene);
        later.restore(new SavedState(state.fingerprint(), 0, state.lasting(), new double[0]).toBytes());
        assertThat(exact.fasteners()).isEqualTo(original.fasteners());
        assertThat(run(exact, 0.5).save()).isEqualTo(run(original, 0.5).save());
        assertThat(run(later, 0.5).fasteners())
                .extracting(fastener -> fastener.id() + fastener.bodies())
                .containsExactly("x[]", "k[c]", "tie#2[d, c]");
    }
}
