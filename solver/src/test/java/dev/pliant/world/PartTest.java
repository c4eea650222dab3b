package dev.pliant.world;

import static dev.pliant.scene.Sketch.G;
import static dev.pliant.scene.Sketch.LEAD;
import static dev.pliant.scene.Sketch.at;
import static dev.pliant.world.Play.after;
import static dev.pliant.world.Play.drag;
import static dev.pliant.world.Play.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Shape;
import dev.pliant.scene.Sketch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts that move. */
class PartTest {
    private static final Vec3 CUBE = at(0.1, 0.1, 0.1);

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void stackOfFiveBoxesStandsAndWeighsOnTheFloor(double untidiness) {
        Sketch sketch = new Sketch().sleepless().floor();
        for (int i = 0; i < 5; i++) {
            Vec3 offset = at(0.008 * (i % 2), 0.003 * i, 0.002 * i).times(untidiness);
            sketch.box("box" + i, CUBE, at(0, 0, 0.05 + 0.1 * i).plus(offset))
                    .turned(at(0, 0, 13 * i * untidiness))
                    .mass(1);
        }
        World world = after(10, sketch);
        assertThat(world.part("box4").position().distanceTo(at(0, 0.012 * untidiness, 0.45)))
                .isLessThan(3e-4);
        double onFloor = world.contacts().stream()
                .filter(contact -> contact.second().equals("floor"))
                .mapToDouble(ContactState::force)
                .sum();
        assertThat(onFloor).isCloseTo(5 * G, withinPercentage(0.1));
        assertThat(world.atRest()).isTrue();
    }

    private static Sketch incline(double angle, Shape shape, double height) {
        return new Sketch()
                .airDamping(0)
                .gravity(at(G * Math.sin(angle), 0, -G * Math.cos(angle)))
                .floor()
                .part("p", shape, at(0, 0, height))
                .mass(2);
    }

    @Test
    void blockSticksOrSlidesByCoulombsLaw() {
        Shape block = new Shape.Box(at(0.2, 0.2, 0.04));
        assertThat(after(5, incline(0.44, block, 0.02).sleepless())
                        .part("p")
                        .position()
                        .x())
                .isBetween(0.0, 1e-4);
        assertThat(after(1, incline(0.7, block, 0.02)).part("p").position().x())
                .isCloseTo(G * (Math.sin(0.7) - 0.5 * Math.cos(0.7)) * 1.01 / 2, withinPercentage(1));
    }

    @Test
    void ballAndCylinderRollWithTheirOwnInertia() {
        double sliding = G * Math.sin(0.2) * 1.002 / 2;
        assertThat(after(1, incline(0.2, new Shape.Sphere(0.1), 0.1).timeStep(0.002))
                        .part("p")
                        .position()
                        .x())
                .isCloseTo(sliding * 5 / 7, withinPercentage(1));
        Sketch roller = incline(0.2, new Shape.Cylinder(0.1, 0.3), 0.1)
                .turned(at(90, 0, 0))
                .timeStep(0.002);
        assertThat(after(1, roller).part("p").position().x()).isCloseTo(sliding * 2 / 3, withinPercentage(4));
    }

    @Test
    void heldPartFollowsTheHandExactlyInFreeSpace() {
        World world = new World(new Sketch().box("p", CUBE, Vec3.ZERO).mass(2).scene());
        Vec3 corner = at(0.05, 0.05, 0.05);
        Quat turn = Quat.ofDegrees(at(70, -40, 120));
        world.grabPart(1, "p", corner);
        world.moveGrip(1, at(0.5, 0.2, 0.3), 0, turn);
        run(world, 1.5);
        assertThat(world.part("p").apply(corner).distanceTo(at(0.5, 0.2, 0.3))).isLessThan(1e-4);
        assertThat(world.part("p")
                        .rotation()
                        .times(turn.inverse())
                        .rotationVector()
                        .length())
                .isLessThan(1e-3);
        assertThat(world.grip(1).force().z()).isCloseTo(-2 * G, withinPercentage(0.1));
    }

    @Test
    void twoHandsSteerAPartThatOneCannotLift() {
        World world = new World(new Sketch()
                .floor()
                .box("p", at(1, 0.1, 0.1), at(0, 0, 0.05))
                .mass(7)
                .scene());
        world.grabPart(1, "p", Vec3.ZERO);
        Play.moveHand(world, 1, at(0, 0, 0.5));
        assertThat(run(world, 1).part("p").position().z()).isLessThan(0.0501);
        world.grabPart(1, "p", at(-0.4, 0, 0));
        world.grabPart(2, "p", at(0.4, 0, 0));
        Play.moveHand(world, 1, at(0, -0.4, 0.5));
        Play.moveHand(world, 2, at(0, 0.4, 0.5));
        assertThat(run(world, 4).part("p").apply(at(0.4, 0, 0)).distanceTo(at(0, 0.4, 0.5)))
                .isLessThan(0.002);
    }

    @Test
    void partDrivenHardIntoAThinWallStaysOutsideAndGlidesAlongIt() {
        TriangleMesh wall = Sketch.surface(9, 9, (u, v) -> at(1, 4 * u - 2, 4 * v - 2));
        World world = new World(new Sketch()
                .mesh("wall", wall)
                .box("p", CUBE, Vec3.ZERO)
                .turned(at(0, 20, 30))
                .mass(0.2)
                .scene());
        world.grabPart(1, "p", Vec3.ZERO);
        Play.moveHand(world, 1, at(100, 0, 0));
        Runnable outside = () -> IntStream.range(0, 8).forEach(corner -> {
            Vec3 own = at((corner & 1) - 0.5, (corner & 2) / 2.0 - 0.5, (corner & 4) / 4.0 - 0.5)
                    .times(0.1);
            assertThat(world.part("p").apply(own).x()).isLessThan(1.0003);
        });
        run(world, 1, outside);
        assertThat(world.contacts())
                .isNotEmpty()
                .allMatch(contact -> Math.abs(contact.point().x() - 1) < 1e-4);
        Play.moveHand(world, 1, at(0.96, 1, 0));
        run(world, 1, outside);
        assertThat(world.part("p").position().y()).isCloseTo(1, within(0.03));
    }

    /** A plate at z = 0 with a hole of 21 mm that is 40 mm deep and has a chamfer of 3 mm. */
    private static TriangleMesh chamferedHole() {
        double[] radii = {0.06, 0.0135, 0.0105, 0.0105, 0};
        double[] heights = {0, 0, -0.003, -0.04, -0.04};
        return Sketch.surface(96, 4, (u, v) -> {
            int ring = (int) Math.round(4 * v);
            return at(
                    radii[ring] * Math.cos(2 * Math.PI * (u % 1)),
                    radii[ring] * Math.sin(2 * Math.PI * (u % 1)),
                    heights[ring]);
        });
    }

    /** The peg is 20 mm or 20.5 mm: half a millimetre of clearance on each side, or in all. */
    @ParameterizedTest
    @CsvSource({"0.01, 0.002, true", "0.01025, 0.002, true", "0.01025, 0.005, false", "0.0108, 0, false"})
    void pegGlidesIntoAChamferedHoleIfItFitsAndMeetsTheChamfer(double radius, double offCentre, boolean enters) {
        Sketch sketch = new Sketch().mesh("plate", chamferedHole()).friction(0.2);
        World world = new World(sketch.part("peg", new Shape.Cylinder(radius, 0.06), at(offCentre, 0, 0.04))
                .friction(0.2)
                .mass(0.15)
                .scene());
        world.grabPart(1, "peg", Vec3.ZERO);
        drag(world, 1, at(offCentre, 0, -0.02), 1);
        double tip = run(world, 0.3).part("peg").position().z() - 0.03;
        assertThat(tip).isCloseTo(enters ? -0.04 : 0, within(enters ? 1e-4 : 0.003));
    }

    @Test
    void concavePartHangsOnACable() {
        TriangleMesh hook =
                Sketch.surface(2, 1, (u, v) -> at(0.04 * v - 0.02, 0.1 * u - 0.05, -Math.abs(0.2 * u - 0.1)));
        Sketch sketch = new Sketch().airDamping(3).mesh("hook", hook).mass(0.3);
        World world = after(
                6,
                sketch.cable("c", LEAD, 21, at(-0.2, 0.003, -0.04), at(0.2, 0.003, -0.04))
                        .pin("left", 0)
                        .pin("right", 1));
        assertThat(world.hold("left").force().z() + world.hold("right").force().z())
                .isCloseTo(-0.34 * G, withinPercentage(0.5));
    }

    @Test
    void openMeshThatStartsExactlyOnTheFloorStaysOnIt() {
        TriangleMesh channel =
                Sketch.surface(3, 1, (u, v) -> at(0.1 * v, u < 0.5 ? 0 : 0.1, u == 0 || u == 1 ? 0.05 : 0));
        World world = after(1, new Sketch().floor().mesh("p", channel).mass(0.3));
        assertThat(world.part("p").position().length()).isLessThan(3e-4);
        assertThat(world.findings()).isEmpty();
    }

    @Test
    void partAndCablePullOnEachOther() {
        Sketch sketch = new Sketch()
                .airDamping(3)
                .box("plug", at(0.04, 0.02, 0.02), at(0.52, 0, 0))
                .mass(0.5);
        World world = after(
                10,
                sketch.cable("c", LEAD, 40, Vec3.ZERO, at(0.5, 0, 0))
                        .pin("root", 0)
                        .clampTo("crimp", 1, "plug"));
        assertThat(world.part("plug").position().distanceTo(at(0, 0, -0.52))).isLessThan(2e-4);
        world.grabPart(1, "plug", Vec3.ZERO);
        Play.moveHand(world, 1, at(0, 0, -1));
        assertThat(run(world, 1).hold("root").force().z()).isCloseTo(-50 - 0.55 * G, withinPercentage(0.1));
    }

    @Test
    void tumblingBrickGainsNoEnergy() {
        World world = new World(new Sketch()
                .gravity(Vec3.ZERO)
                .airDamping(0)
                .box("p", at(0.3, 0.1, 0.02), Vec3.ZERO)
                .mass(0.5)
                .scene());
        world.grabPart(1, "p", Vec3.ZERO);
        world.moveGrip(1, Vec3.ZERO, 0, Quat.ofRotationVector(at(0.3, 2.5, 0.4)));
        run(world, 0.06).release(1);
        double thrown = run(world, 0.01).energy();
        assertThat(thrown).isGreaterThan(0.1);
        run(world, 20, () -> assertThat(world.energy()).isLessThan(1.01 * thrown));
        assertThat(world.energy()).isGreaterThan(0.5 * thrown);
    }
}
