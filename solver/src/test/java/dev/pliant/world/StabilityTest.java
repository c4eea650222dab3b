package dev.pliant.world;

import static dev.pliant.scene.Sketch.G;
import static dev.pliant.scene.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.Yielding;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Sketch;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Materials, steps and hands drawn at random from all that is valid. */
class StabilityTest {
    private static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static CableMaterial material(Random random) {
        double diameter = between(random, 1e-4, 0.1);
        double mass = between(random, 10, 2e4) * diameter * diameter;
        double axial = mass * between(random, 100, 1e9);
        double bending = axial * diameter * diameter * between(random, 1e-8, 1);
        return new CableMaterial(
                "random",
                diameter,
                mass,
                bending,
                bending * between(random, 1e-3, 1e3),
                axial,
                random.nextBoolean() ? 0 : between(random, 1e-4, 1),
                between(random, 0.01, 3),
                0,
                random.nextBoolean() ? Yielding.NEVER : new Yielding(diameter * between(random, 3, 100), 0.1));
    }

    @Test
    void anyCableDroppedOverAnEdgeStaysOutsideAndGainsNoEnergy() {
        Random random = new Random(1);
        for (int trial = 0; trial < 120; trial++) {
            CableMaterial material = material(random);
            Sketch sketch = new Sketch()
                    .timeStep(between(random, 0.005, 0.1))
                    .floor()
                    .box("step", at(0.1, 2, 0.1), at(0.1, 0, 0.05));
            sketch.cable("c", material, (int) between(random, 4, 60), at(-0.3, 0, 0.35), at(0.3, 0.05, 0.3));
            World world = new World((random.nextBoolean() ? sketch : sketch.clamp("root", 0)).scene());
            double most = world.energy() + 0.01 * 0.6 * material.massPerLength() * G * 0.3;
            Play.run(world, 0.8, () -> {
                assertThat(world.energy()).as("energy of %s", material).isLessThan(most);
                assertThat(Play.lowest(world)).as("height of %s", material).isGreaterThan(material.radius() / 2);
            });
        }
    }

    @Test
    void cableThatIsThrownOnTheFloorAlwaysFallsAsleep() {
        Sketch sketch = new Sketch().airDamping(5).floor();
        Scene scene = sketch.cable(
                        "c", Sketch.material(0.008, 0.1, 0.002, 0.0015, 1e5, 0.5), 16, at(0, 0, 0.01), at(0.5, 0, 0.01))
                .scene();
        for (int trial = 0; trial < 100; trial++) {
            World world = Play.run(new World(scene), 0.01 * (trial % 7));
            world.grabCable(1, "c", 0);
            Play.moveHand(world, 1, at(0.1, 0.2, 0.1));
            Play.run(world, 0.06 + 0.003 * trial).release(1);
            assertThat(Play.run(world, 3).atRest()).as("trial %d", trial).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"thread", "cord", "lead", "steel", "hose"})
    void wildHandNeverDragsACableIntoABoxOrThroughTheFloor(String name) {
        Sketch sketch = new Sketch().floor().box("box", at(0.2, 0.2, 0.2), at(0, 0, 0.1));
        World world = new World(sketch.cable("c", Sketch.named(name), 50, at(-0.4, 0, 0.25), at(0.4, 0, 0.25))
                .scene());
        Random random = new Random(2);
        for (int grab = 0; grab < 8; grab++) {
            world.grabCable(1, "c", 0.8 * random.nextDouble());
            Vec3 hand = at(random.nextDouble() - 0.5, random.nextDouble() - 0.5, random.nextDouble() - 0.4)
                    .times(0.6);
            world.moveGrip(1, hand, 6 * random.nextGaussian(), Quat.IDENTITY);
            Play.run(world, 0.3, () -> {
                List<Vec3> points = Play.points(world);
                for (int i = 0; i < 200; i++) {
                    Vec3 point = points.get(i / 4).toward(points.get(i / 4 + 1), i % 4 / 3.0);
                    assertThat(point.z()).isPositive();
                    assertThat(Math.max(Math.max(Math.abs(point.x()), Math.abs(point.y())), point.z() - 0.1))
                            .isGreaterThan(0.1);
                }
            });
        }
        world.release(1);
        assertThat(Play.worstStrain(Play.run(world, 1).cable("c"))).isLessThan(0.005);
    }
}
