package dev.pliant.world;

import static dev.pliant.scene.Sketch.CORD;
import static dev.pliant.scene.Sketch.LEAD;
import static dev.pliant.scene.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Shape;
import dev.pliant.scene.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Determinism, and saving and restoring. */
class SavedStateTest {
    private static final Scene BUSY = new Sketch()
            .floor()
            .part("drum", new Shape.Cylinder(0.05, 0.4), at(0, 0, 0.05))
            .turned(at(90, 0, 0))
            .move("drum", 0.3, 1.5, at(0.1, 0, 0), at(0, 2, 0))
            .box("plug", at(0.04, 0.02, 0.02), at(0.42, 0, 0.2))
            .mass(0.05)
            .cable("c", LEAD, 40, at(-0.4, 0, 0.2), at(0.4, 0, 0.2))
            .clampTo("crimp", 1, "plug")
            .cable("d", CORD, 40, at(-0.2, -0.3, 0.3), at(-0.2, 0.3, 0.001))
            .scene();

    private static World play(World world, int untilStep) {
        while (world.steps() < untilStep) {
            if (world.steps() == 20) {
                world.grabCable(1, "c", 0.1);
                world.grabPart(2, "plug", Vec3.ZERO);
            }
            double time = world.time();
            world.moveGrip(1, at(-0.3, 0.2 * Math.sin(3 * time), 0.02), time, Quat.IDENTITY);
            world.moveGrip(2, at(0.3, 0, 0.1 - 0.1 * time), 0, Quat.ofDegrees(at(40 * time, 0, 0)));
            world.step();
        }
        return world;
    }

    @Test
    void twoRunsGiveTheSameBits() {
        assertThat(play(new World(BUSY), 200).save())
                .isEqualTo(play(new World(BUSY), 200).save());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 45, 90, 150})
    void restoredWorldGoesOnWithTheSameBits(int savedAt) {
        World original = play(new World(BUSY), savedAt);
        World restored = play(new World(BUSY), 60);
        restored.restore(original.save());
        assertThat(restored.grips()).isEqualTo(original.grips());
        assertThat(restored.cable("c")).isEqualTo(original.cable("c"));
        assertThat(play(restored, 200).save()).isEqualTo(play(original, 200).save());
    }

    @Test
    void stateFromAnotherSolverVersionKeepsItsShapesAndItsClock() {
        World original = play(new World(BUSY), 120);
        SavedState state = SavedState.of(original.save());
        World restored = new World(BUSY);
        restored.restore(
                new SavedState(state.fingerprint(), state.layout() + 1, state.lasting(), new double[3]).toBytes());
        assertThat(restored.time()).isEqualTo(original.time());
        assertThat(restored.cable("c").points()).isEqualTo(original.cable("c").points());
        assertThat(restored.cable("c").normals()).isEqualTo(original.cable("c").normals());
        assertThat(restored.part("plug")).isEqualTo(original.part("plug"));
        assertThat(Play.lowest(Play.run(restored, 1))).isGreaterThan(0.0035);
    }

    @Test
    void damagedOrForeignStateIsRefusedAndChangesNothing() {
        World world = play(new World(BUSY), 30);
        byte[] before = world.save();
        byte[] damaged = before.clone();
        damaged[100] ^= 1;
        byte[] foreign =
                new World(new Sketch().cable("c", LEAD, 5, Vec3.ZERO, Vec3.X).scene()).save();
        assertThatThrownBy(() -> world.restore(damaged)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> world.restore(new byte[3])).hasMessageContaining("damaged");
        assertThatThrownBy(() -> world.restore(foreign)).hasMessageContaining("another scene");
        assertThat(world.save()).isEqualTo(before);
    }
}
