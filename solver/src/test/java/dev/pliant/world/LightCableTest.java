package dev.pliant.world;

import static dev.pliant.scene.Sketch.at;
import static dev.pliant.world.Play.drag;
import static dev.pliant.world.Play.points;
import static dev.pliant.world.Play.run;
import static dev.pliant.world.Play.settled;
import static dev.pliant.world.Play.tip;
import static dev.pliant.world.Play.worstStrain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.Section;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.ClipSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Sketch;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LightCableTest {
    private static final CableMaterial TUBE = Sketch.tube(0.01, 25, Section.ROUND);

    private static Sketch model(Sketch sketch, String model) {
        return model.equals("tube") ? sketch.chainTube() : sketch.kinematic();
    }

    /** A hose from a clamp to a coupling that lies on the floor, and a socket for that. */
    private static Sketch coupled(String model) {
        Sketch sketch = new Sketch()
                .floor()
                .box("plug", at(0.08, 0.04, 0.04), at(1.04, 0, 0.02))
                .mass(0.4)
                .cable("c", TUBE, 32, at(0, 0, 0.3), at(0.3, 0.4, 0.2), at(0.7, 0, 0.02), at(1, 0, 0.02));
        return model(sketch, model)
                .clamp("root", 0)
                .clampTo("boot", 1, "plug")
                .connector("socket", "plug", at(0.8, 0.5, 0.4), null);
    }

    private static Sketch harness(String model) {
        Sketch sketch = new Sketch();
        Vec3 fork = at(0.5, 0, 0);
        List<List<Vec3>> paths =
                List.of(List.of(Vec3.ZERO, fork), List.of(fork, at(0.8, 0.3, 0)), List.of(fork, at(0.9, -0.2, 0)));
        for (int i = 0; i < 3; i++) {
            sketch.cable(List.of("c", "left", "right").get(i), Sketch.LEAD, 32, paths.get(i))
                    .withoutSelfContact();
            if (!model.equals("rod")) {
                sketch.kinematic();
            }
            if (i == 0) {
                sketch.clamp("root", 0);
            }
        }
        return sketch.pin("far", 1).joint("c:end", "left:start", "right:start");
    }

    private static boolean closed(World world) {
        return world.fasteners().get(0).closed();
    }

    private static void assertComesToRest(World world) {
        run(world, 8);
        assertThat(world.atRest()).isTrue();
        CableState resting = world.cable("c");
        run(world, 0.1);
        assertThat(world.awake("c")).isFalse();
        assertThat(world.cable("c")).isEqualTo(resting);
    }

    @Test
    void kinematicCableRestsWhereARodDoes() {
        Function<Sketch, Sketch> held = sketch -> sketch.length(1.2)
                .hold("root", 0, HoldSpec.Kind.CLAMP, null, at(1, 0, 0.5).unit(), null)
                .pin("far", 1)
                .load(0.25, 0.05, Vec3.ZERO);
        World rod = settled(held.apply(new Sketch().cable("c", Sketch.LEAD, 64, Vec3.ZERO, Vec3.X)));
        World kinematic = settled(held.apply(
                new Sketch().cable("c", Sketch.LEAD, 64, Vec3.ZERO, Vec3.X).kinematic()));

        for (int node = 0; node <= 64; node++) {
            assertThat(points(kinematic).get(node).distanceTo(points(rod).get(node)))
                    .isLessThan(1e-4);
        }
        assertThat(kinematic.hold("root").force().distanceTo(rod.hold("root").force()))
                .isLessThan(1e-3);
        assertThat(kinematic.hold("root").torque().distanceTo(rod.hold("root").torque()))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube", "kinematic"})
    void endFollowsTheMovingPartThatItIsFixedTo(String model) {
        Sketch sketch = new Sketch()
                .box("door", at(0.1, 0.1, 0.1), at(1.05, 0, 0))
                .cable("c", TUBE, 32, Vec3.ZERO, Vec3.X)
                .length(1.4);
        World world = new World(model(sketch, model)
                .pin("root", 0)
                .clampTo("boot", 1, "door")
                .move("door", 0, 1, at(-0.3, 0.4, 0.1), at(0, 0, 1))
                .scene());
        Vec3 own = world.part("door").inverse().apply(tip(world));
        run(world, 1, () -> {
            assertThat(tip(world).distanceTo(world.part("door").apply(own))).isLessThan(1e-4);
            assertThat(worstStrain(world.cable("c"))).isLessThan(0.0101);
        });
        assertComesToRest(world);
        assertThat(tip(world)
                        .minus(points(world).get(31))
                        .unit()
                        .distanceTo(world.hold("boot").direction()))
                .isLessThan(model.equals("tube") ? 1e-3 : 0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube", "kinematic"})
    void couplingIsPluggedInAndCannotBeCarriedBeyondItsHose(String model) {
        World world = new World(coupled(model).scene());
        world.grabPart(1, "plug", Vec3.ZERO);
        drag(world, 1, at(4, 0, 0.5), 1.5);
        assertThat(world.grip(1).atLimit()).isTrue();
        assertThat(worstStrain(world.cable("c"))).isLessThan(0.0101);
        assertThat(tip(world).distanceTo(at(0, 0, 0.3)))
                .isGreaterThan(0.9 * world.cable("c").restLength());

        drag(world, 1, at(0.8, 0.5, 0.4), 1.5);
        run(world, 0.3);
        world.release(1);
        assertThat(closed(world)).isTrue();
        assertComesToRest(world);
        assertThat(world.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube", "kinematic"})
    void jerkBeyondTheReachOfTheOtherHoldDoesNotFlingTheCoupling(String model) {
        Sketch sketch = new Sketch()
                .floor()
                .box("plug", at(0.05, 0.036, 0.03), at(0.925, 0, 0.015))
                .mass(0.06)
                .cable("c", TUBE, 48, at(0, 0, 0.015), at(0.9, 0, 0.015));
        World world = new World(
                model(sketch, model).pin("root", 0).clampTo("boot", 1, "plug").scene());
        world.grabCable(1, "c", 0.15);
        Play.moveHand(world, 1, at(0.1, 0.3, 1.5));
        run(world, 3);

        assertThat(world.grip(1).point().z()).isGreaterThan(0.13);
        assertThat(world.part("plug").position().distanceTo(at(0.925, 0, 0.015)))
                .isLessThan(0.4);
        assertThat(Math.abs(world.cable("c").twist())).isLessThan(Math.PI);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 31, 30, 28})
    void handRightBesideACouplingTowsItForward(int node) {
        World world = new World(new Sketch()
                .floor()
                .box("plug", at(0.08, 0.04, 0.04), at(1.64, 0, 0.02))
                .mass(0.4)
                .cable("c", TUBE, 32, at(0, 0, 0.02), at(1.6, 0, 0.02))
                .chainTube()
                .clampTo("boot", 1, "plug")
                .scene());
        world.grabCable(1, "c", 0.05 * node);
        drag(world, 1, at(2.4, 0.2, 0.1), 1);
        run(world, 1);

        assertThat(tip(world).distanceTo(at(2.4, 0.2, 0.1))).isLessThan(0.05 * (32 - node) + 0.03);
    }

    @Test
    void hangingCouplingUnwindsItsHose() {
        World world = Play.after(
                12,
                new Sketch()
                        .box("plug", at(0.05, 0.05, 0.05), at(0, 0, -1.025))
                        .mass(0.2)
                        .cable("c", TUBE, 21, Vec3.ZERO, at(0, 0, -1))
                        .chainTube()
                        .clamp("root", 0)
                        .clampTo("boot", 1, "plug")
                        .move("root", 0, 1, Vec3.ZERO, at(0, 0, 10)));

        assertThat(Math.abs(world.cable("c").twist())).isLessThan(0.01);
        assertThat(world.atRest()).isTrue();
    }

    @Test
    void hoseThatIsSnaggedOnAPostHoldsItsCouplingBack() {
        World world = new World(
                coupled("tube").box("post", at(0.02, 0.02, 2), at(0.6, -0.2, 0)).scene());
        world.grabPart(1, "plug", Vec3.ZERO);
        drag(world, 1, at(0.8, -0.5, 0.2), 1);
        drag(world, 1, at(-0.8, -0.6, 0.2), 2);
        run(world, 1);

        assertThat(world.grip(1).atLimit()).isTrue();
        assertThat(world.part("plug").position().x()).isGreaterThan(-0.2);
        assertThat(tip(world).distanceTo(world.hold("boot").position())).isLessThan(0.005);
        assertThat(worstStrain(world.cable("c"))).isLessThan(0.0101);

        drag(world, 1, at(0.8, -0.5, 0.2), 1);
        run(world, 0.5);
        assertThat(world.grip(1).point().distanceTo(at(0.8, -0.5, 0.2))).isLessThan(0.001);
        world.release(1);
        assertComesToRest(world);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube", "kinematic", "branch"})
    void lastingStateAloneKeepsTheShapeAndItsTwist(String model) {
        Scene scene = (model.equals("branch")
                        ? harness("kinematic")
                        : coupled(model).move("root", 0, 1, at(0.1, 0, 0.1), at(1, 0, 0)))
                .scene();
        World world = run(new World(scene), 4);
        SavedState state = SavedState.of(world.save());
        World restored = new World(scene);
        restored.restore(
                new SavedState(state.fingerprint(), state.layout() + 1, state.lasting(), new double[3]).toBytes());
        assertThat(points(restored)).isEqualTo(points(world));

        assertComesToRest(restored);
        assertThat(points(restored).get(16).distanceTo(points(world).get(16))).isLessThan(0.001);
        assertThat(restored.cable("c").twist()).isCloseTo(world.cable("c").twist(), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube", "rod"})
    void flatCableStartsLyingFlatWhicheverWayItRuns(String model) {
        Sketch sketch = new Sketch()
                .cable(
                        "c",
                        Sketch.tube(0.01, 90, new Section(Section.Shape.FLAT, 0, 0.08)),
                        40,
                        at(0, 0, 0.2),
                        Vec3.ZERO,
                        at(-1, 1, 0));
        World world = new World((model.equals("tube") ? sketch.chainTube() : sketch).scene());

        assertThat(world.cable("c").normals().get(39).z()).isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube", "kinematic"})
    void handOnTheHoseLiftsItsCoupling(String model) {
        World world = new World(coupled(model).scene());
        double along = 0.75 * world.cable("c").restLength();
        world.grabCable(1, "c", along);
        drag(world, 1, at(0.5, 0, 0.9), 1.5);
        run(world, 10);

        assertThat(world.grip(1).point().distanceTo(at(0.5, 0, 0.9))).isLessThan(0.001);
        assertThat(tip(world).z()).isCloseTo(0.9 - along / 3, within(0.02));
        world.release(1);
        assertComesToRest(world);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube", "kinematic"})
    void clipTakesItAndAHandPullsItOutAgain(String model) {
        Sketch sketch =
                new Sketch().cable("c", Sketch.LEAD, 40, Vec3.ZERO, Vec3.X).length(1.6);
        World world = new World(model(sketch, model)
                .pin("root", 0)
                .pin("far", 1)
                .clip("clip", at(0.5, 0.3, -0.4), ClipSpec.Kind.FIX, null)
                .scene());
        world.grabCable(1, "c", 0.8);
        drag(world, 1, at(0.5, 0.3, -0.4), 1);
        run(world, 0.1);
        world.release(1);
        assertComesToRest(world);
        assertThat(closed(world)).isTrue();
        assertThat(points(world).get(20).distanceTo(at(0.5, 0.3, -0.4))).isLessThan(1e-9);
        assertThat(world.tie("c", 0.4)).isEmpty();

        world.grabCable(1, "c", 0.88);
        drag(world, 1, at(0.5, 0.3, 0), 0.5);
        assertThat(closed(world)).isFalse();
    }

    @Test
    void movablePartPushesATubeAsideAndTheTubeFallsWhenItsSupportGoes() {
        World world = new World(new Sketch()
                .floor()
                .box("block", at(0.3, 0.3, 0.2), at(0.5, 0, 0.1))
                .mass(1)
                .cable("c", TUBE, 40, at(-0.5, 0, 0.22), at(1.5, 0, 0.22))
                .chainTube()
                .scene());
        assertComesToRest(world);
        assertThat(points(world).get(20).z()).isCloseTo(0.21, within(1e-3));

        world.grabPart(1, "block", Vec3.ZERO);
        drag(world, 1, at(0.5, 1, 0.1), 2);
        world.release(1);
        assertComesToRest(world);
        assertThat(points(world).get(20).z()).isLessThan(0.05);
    }

    @Test
    void partThatIsSetDownOnATubeDoesNotCarryItOffAgain() {
        World world = new World(new Sketch()
                .floor()
                .box("block", at(0.2, 0.2, 0.1), at(0.5, 0, 0.3))
                .mass(1)
                .cable("c", TUBE, 20, at(0, 0, 0.01), at(1, 0, 0.01))
                .chainTube()
                .scene());
        assertComesToRest(world);
        world.grabPart(1, "block", Vec3.ZERO);
        drag(world, 1, at(0.5, 0, 0.5), 3);
        assertThat(Play.highest(world)).isLessThan(0.011);

        drag(world, 1, at(0.5, -0.3, 0.3), 0.5);
        drag(world, 1, at(0.5, -0.3, 0.05), 0.5);
        drag(world, 1, at(0.5, 0.1, 0.05), 1);
        assertThat(points(world).get(10).y())
                .as("and pushes it once it is clear")
                .isGreaterThan(0.2);
    }

    @Test
    void branchOfKinematicCablesRestsNearWhereRodsPutIt() {
        World rods = settled(harness("rod"));
        World kinematic = settled(harness("kinematic"));

        assertThat(kinematic.cable("left").points().get(0))
                .satisfies(start -> assertThat(start.distanceTo(tip(kinematic))).isLessThan(1e-9));
        assertThat(tip(kinematic).distanceTo(tip(rods))).isLessThan(0.02);
        assertThat(kinematic.findings()).isEmpty();
    }

    @Test
    void handOnABranchPullsTheForkAlong() {
        Sketch sketch = new Sketch()
                .cable("c", Sketch.LEAD, 32, Vec3.ZERO, at(0.5, 0, 0))
                .kinematic()
                .clamp("root", 0)
                .cable("left", Sketch.LEAD, 32, at(0.5, 0, 0), at(0.8, 0.3, 0))
                .kinematic()
                .cable("right", Sketch.LEAD, 32, at(0.5, 0, 0), at(0.8, -0.3, 0))
                .kinematic()
                .joint("c:end", "left:start", "right:start");
        World world = settled(sketch);
        assertThat(tip(world).z()).isLessThan(-0.1);
        world.grabCable(1, "left", 1);
        drag(world, 1, at(0.3, 0.6, 0.4), 1);
        assertComesToRest(world);

        assertThat(world.grip(1).point().distanceTo(at(0.3, 0.6, 0.4))).isLessThan(1e-9);
        assertThat(world.hold("root")
                        .force()
                        .plus(world.grip(1).force())
                        .distanceTo(at(0, 0, -0.981 * (0.5 + 0.6 * Math.sqrt(2)))))
                .as("what the coarse level leaves unbalanced at the fork")
                .isLessThan(0.15);
        assertThat(worstStrain(world.cable("c"))).isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube", "kinematic", "branch"})
    void restoredWorldGoesOnWithTheSameBits(String model) {
        Scene scene = (model.equals("branch") ? harness("kinematic") : coupled(model))
                .clip("clip", at(0.3, 0.2, 0.4), ClipSpec.Kind.FIX, null)
                .scene();
        World world = new World(scene);
        world.grabCable(1, "c", 0.4);
        drag(world, 1, at(0.3, 0.2, 0.4), 0.5);
        world.grabCable(2, "c", 0.9);
        world.moveGrip(2, at(0.5, 0.2, 0.5), 1, Quat.IDENTITY);
        world.step();
        World copy = new World(scene);
        copy.restore(world.save());
        for (World each : List.of(world, copy)) {
            run(each, 0.3);
            each.release(1);
            run(each, 0.5);
        }

        assertThat(copy.cable("c")).isEqualTo(world.cable("c"));
        assertThat(copy.save()).isEqualTo(world.save());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube", "kinematic"})
    void holdsTooFarApartAreAFinding(String model) {
        World world = settled(model(new Sketch().cable("c", TUBE, 32, Vec3.ZERO, Vec3.X), model)
                .pin("root", 0)
                .pin("far", 1)
                .move("far", 0, 1, at(0.1, 0, 0), Vec3.ZERO));

        assertThat(world.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("stretch");
            assertThat(finding.value()).isCloseTo(0.1, within(1e-6));
        });
    }

    @Test
    void tubeThatNothingCatchesIsStoppedAndReported() {
        World world = Play.after(
                15, new Sketch().cable("c", TUBE, 10, Vec3.ZERO, Vec3.X).chainTube());

        assertThat(world.atRest()).isTrue();
        assertThat(world.findings()).extracting(Finding::rule).containsExactly("fallen");
    }
}
