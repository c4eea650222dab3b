package dev.pliant.world;

import static dev.pliant.scene.Sketch.CORD;
import static dev.pliant.scene.Sketch.G;
import static dev.pliant.scene.Sketch.LEAD;
import static dev.pliant.scene.Sketch.at;
import static dev.pliant.scene.Sketch.quads;
import static dev.pliant.world.Play.after;
import static dev.pliant.world.Play.highest;
import static dev.pliant.world.Play.lowest;
import static dev.pliant.world.Play.points;
import static dev.pliant.world.Play.tip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.material.CableMaterial;
import dev.pliant.material.Yielding;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Shape;
import dev.pliant.scene.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cables against fixed and scripted parts. */
class CableContactTest {
    private static TriangleMesh sheet(int cells) {
        return Sketch.surface(cells, cells, (u, v) -> at(6 * u - 3, 6 * v - 3, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"thread", "cord", "lead", "steel", "hose"})
    void fallOfTwentyMetresEndsOnASheetOfNoThicknessWithoutABounce(String name) {
        CableMaterial material = Sketch.named(name);
        Sketch sketch = new Sketch()
                .airDamping(0)
                .mesh("sheet", sheet(1))
                .cable("c", material, 25, at(0, 0, 20), at(0.5, 0, 20));
        World world = after(2, sketch);
        Play.run(world, 0.05, () -> assertThat(lowest(world)).isGreaterThan(0.85 * material.radius()));
        Play.run(world, 1, () -> assertThat(highest(world)).isLessThan(material.radius() + 1e-4));
        assertThat(lowest(world)).isCloseTo(material.radius(), withinPercentage(5));
        assertThat(world.atRest()).isTrue();
    }

    @Test
    void cableLiesInTheBottomOfAConcaveMesh() {
        TriangleMesh groove = Sketch.surface(1, 2, (u, v) -> at(2 * u - 1, 0.2 * v - 0.1, Math.abs(0.2 * v - 0.1)));
        Sketch sketch = new Sketch().mesh("groove", groove).friction(0.02);
        World world = after(4, sketch.cable("c", LEAD, 25, at(-0.25, 0.01, 0.05), at(0.25, 0.01, 0.05)));
        assertThat(points(world))
                .allSatisfy(point -> assertThat(point.z()).isCloseTo(0.004 * Math.sqrt(2), within(1e-4)));
    }

    @Test
    void cableLandsOnAMillionTriangles() {
        TriangleMesh dome = Sketch.surface(708, 708, (u, v) -> {
            Vec3 flat = at(u - 0.5, v - 0.5, 0);
            return flat.plus(at(0, 0, Math.sqrt(1 - flat.dot(flat)) - 1));
        });
        World world =
                after(1, new Sketch().mesh("dome", dome).cable("c", CORD, 30, at(-0.15, 0, 0.3), at(0.15, 0.02, 0.3)));
        assertThat(points(world))
                .allSatisfy(point -> assertThat(point.distanceTo(at(0, 0, -1))).isCloseTo(1.002, within(1e-4)));
    }

    /** A blade, a smooth wire and a small ball, each between two nodes. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void segmentRestsOnWhatItsNodesMiss(int kind) {
        Shape shape = List.of(
                        new Shape.Mesh(
                                "blade",
                                quads(List.of(at(0, -1, -1), at(0, 1, -1), at(0, 1, 0.002), at(0, -1, 0.002)))),
                        new Shape.Mesh(
                                "wire",
                                Sketch.surface(
                                        1,
                                        400,
                                        (u, v) -> at(
                                                0.002 * Math.cos(2 * Math.PI * v),
                                                2 * u - 1,
                                                0.002 * Math.sin(2 * Math.PI * v)))),
                        new Shape.Sphere(0.002))
                .get(kind);
        Sketch sketch = new Sketch().airDamping(4).part("under", shape, Vec3.ZERO);
        World world = after(
                3,
                sketch.cable("c", LEAD, 5, at(-0.125, 0, 0.01), at(0.125, 0, 0.01))
                        .clamp("root", 0));
        assertThat(points(world).get(2).toward(points(world).get(3), 0.5).z()).isCloseTo(0.006, within(2.5e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 150})
    void cableSticksBelowTheFrictionAngleAndSlidesAboveItWhateverTheSeams(int cells) {
        DoubleFunction<Sketch> incline = angle -> new Sketch()
                .airDamping(0)
                .gravity(at(G * Math.sin(angle), 0, -G * Math.cos(angle)))
                .sleepless()
                .mesh("ramp", sheet(cells))
                .cable("c", LEAD, 20, at(0, 0, 0.004), at(0.2, 0.3, 0.004));
        assertThat(tip(after(10, incline.apply(0.95 * Math.atan(0.5)))).x() - 0.2)
                .isBetween(0.0, 1e-4);
        double steep = Math.atan(0.5) + 0.2;
        double travel = G * (Math.sin(steep) - 0.5 * Math.cos(steep)) * 1 * 1.01 / 2;
        assertThat(tip(after(1, incline.apply(steep))).x() - 0.2).isCloseTo(travel, withinPercentage(1));
    }

    private static Sketch capstan(double share) {
        List<Vec3> path = new ArrayList<>(Sketch.curve(
                90, u -> at(-Math.cos(Math.PI * u), 0, Math.sin(Math.PI * u)).times(0.052)));
        path.add(0, at(-0.052, 0, -0.5));
        path.add(at(0.052, 0, -0.5));
        return new Sketch()
                .airDamping(0)
                .part("drum", new Shape.Cylinder(0.05, 0.4), Vec3.ZERO)
                .turned(at(90, 0, 0))
                .friction(0.18)
                .cable("c", CORD, 130, path)
                .load(0, 1, Vec3.ZERO)
                .load(1, share * Math.exp(0.3 * Math.PI), Vec3.ZERO);
    }

    @Test
    void cordOverADrumHoldsUpToEytelweinsRatioWithoutCreepAndSlipsBeyond() {
        World holding = after(2, capstan(0.92));
        double early = tip(holding).z();
        assertThat(early).isCloseTo(-0.5, within(0.005));
        assertThat(tip(Play.run(holding, 4)).z()).isCloseTo(early, within(2e-5));
        double fall = G * (0.25 / 2.25) * 0.6 * 0.61 / 2;
        assertThat(-0.5 - tip(after(0.6, capstan(1.25))).z()).isCloseTo(fall, withinPercentage(6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 30, 1000})
    void scriptedSheetSweepsACableAlongAtAnySpeed(double speed) {
        Sketch sketch =
                new Sketch().gravity(Vec3.ZERO).mesh("bat", sheet(1)).move("bat", 0, 1 / speed, Vec3.Z, Vec3.ZERO);
        World world = new World(
                sketch.cable("c", LEAD, 20, at(0, 0, 0.3), at(0.3, 0, 0.33)).scene());
        Play.run(
                world,
                1.1,
                () -> assertThat(lowest(world))
                        .isGreaterThan(world.part("bat").position().z()));
        assertThat(world.part("bat").position().distanceTo(Vec3.Z)).isLessThan(1e-6);
    }

    @Test
    void spinningPaddleStrikesACableAndDoesNotSkipIt() {
        Sketch sketch = new Sketch().gravity(Vec3.ZERO).box("paddle", at(0.4, 0.001, 0.1), Vec3.ZERO);
        // A whole turn in one step would leave it where it was.
        sketch.move("paddle", 0, 0.01, Vec3.ZERO, at(0, 0, 2 * Math.PI));
        World world = after(0.05, sketch.cable("c", LEAD, 10, at(0, 0.1, -0.04), at(0, 0.1, 0.04)));
        assertThat(Math.hypot(tip(world).x(), tip(world).y())).isGreaterThan(0.2);
    }

    @Test
    void scriptedPressStallsOnATrappedCable() {
        Sketch sketch = new Sketch()
                .floor()
                .box("press", at(1, 1, 0.1), at(0, 0, 0.1))
                .move("press", 0, 0.2, at(0, 0, -0.1), Vec3.ZERO);
        World world = after(0.5, sketch.cable("c", LEAD, 10, at(-0.1, 0, 0.004), at(0.1, 0, 0.004)));
        assertThat(lowest(world)).isGreaterThan(0.003);
        assertThat(world.part("press").position().z() - 0.05).isBetween(0.007, 0.008);
    }

    @Test
    void holdOnAScriptedPartCarriesTheCable() {
        Sketch sketch = new Sketch().gravity(Vec3.ZERO).box("door", at(0.2, 0.2, 0.2), Vec3.ZERO);
        sketch.move("door", 0, 1, Vec3.Z, at(0, 0, Math.PI / 2));
        World world = Play.settled(
                sketch.cable("c", LEAD, 20, at(0.05, 0, 0), at(0.5, 0, 0)).clampTo("root", 0, "door"));
        assertThat(tip(world).distanceTo(at(0, 0.5, 1))).isLessThan(1e-4);
        assertThat(world.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, 0.0035})
    void cableDrawnOnOrIntoTheFloorComesUpGently(double height) {
        World world = new World(new Sketch()
                .floor()
                .cable("c", LEAD, 20, at(0, 0, height), at(0.5, 0, height))
                .scene());
        Play.run(world, 2, () -> assertThat(highest(world)).isLessThan(0.0041));
        assertThat(lowest(world)).isGreaterThan(0.0038);
        assertThat(world.findings()).isEmpty();
    }

    @Test
    void cableHeldOnAPartsFaceStartsExactlyThere() {
        Sketch sketch =
                new Sketch().box("plug", at(0.2, 0.2, 0.2), at(-0.1, 0, 0)).mass(1);
        World world =
                after(0, sketch.cable("c", LEAD, 20, Vec3.ZERO, at(0.5, 0, 0)).clampTo("root", 0, "plug"));
        assertThat(points(world).get(0)).isEqualTo(Vec3.ZERO);
        assertThat(world.findings()).isEmpty();
    }

    @Test
    void cableThatStartsThroughAWallIsReportedAndLeftAlone() {
        Sketch sketch = new Sketch().gravity(Vec3.ZERO).box("wall", at(0.002, 1, 1), Vec3.ZERO);
        World world = after(2, sketch.cable("c", LEAD, 100, at(-0.2, 0, 0), at(0.2, 0.1, 0)));
        assertThat(tip(world).distanceTo(at(0.2, 0.1, 0))).isLessThan(1e-5);
        assertThat(world.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("overlap");
            assertThat(finding.message()).startsWith("c has overlapped wall");
            assertThat(finding.position().distanceTo(at(0, 0.05, 0))).isLessThan(0.01);
        });
    }

    @Test
    void tooTightABendIsFoundWhereItIs() {
        CableMaterial delicate =
                new CableMaterial("delicate", 0.008, 0.1, 0.02, 0.015, 1e5, 0, 0.5, 0.3, Yielding.NEVER);
        World world = Play.settled(
                new Sketch().cable("c", delicate, 50, Vec3.ZERO, at(0.5, 0, 0)).clamp("root", 0));
        assertThat(world.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.position().length()).isLessThan(1e-6);
            assertThat(finding.value())
                    .isCloseTo(0.02 / world.hold("root").torque().y(), withinPercentage(0.01));
            assertThat(finding.limit()).isEqualTo(0.3);
        });
    }
}
