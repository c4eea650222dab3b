package dev.pliant.world;

import static dev.pliant.scene.Sketch.G;
import static dev.pliant.scene.Sketch.LEAD;
import static dev.pliant.scene.Sketch.at;
import static dev.pliant.world.Play.moveHand;
import static dev.pliant.world.Play.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.material.CableMaterial;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hands on cables. */
class GripTest {
    private static World onTheFloor(Sketch sketch, CableMaterial material) {
        double height = material.radius();
        return new World(sketch.floor()
                .cable("c", material, 40, at(-0.6, 0, height), at(-0.1, 0, height))
                .scene());
    }

    @Test
    void liftedCableHangsFromTheHandWithItsWeight() {
        World world = onTheFloor(new Sketch().airDamping(4), LEAD);
        world.grabCable(7, "c", 0.2);
        Play.drag(world, 7, at(0, 0.2, 0.6), 1);
        GripState grip = run(world, 5).grip(7);
        assertThat(grip.point().distanceTo(at(0, 0.2, 0.6))).isLessThan(1e-4);
        assertThat(grip.force().z()).isCloseTo(-0.05 * G, withinPercentage(0.5));
        assertThat(grip.atLimit()).isFalse();
        world.release(7);
        assertThat(Play.highest(run(world, 4))).isLessThan(0.005);
    }

    @ParameterizedTest
    @ValueSource(strings = {"thread", "cord", "lead", "steel"})
    void handThatJumpsFarBehindAWallLeavesTheCableInFrontOfIt(String name) {
        TriangleMesh wall = Sketch.quads(List.of(at(0, -9, -1), at(0, 9, -1), at(0, 9, 9), at(0, -9, 9)));
        World world = onTheFloor(new Sketch().mesh("wall", wall), Sketch.named(name));
        world.grabCable(1, "c", 0.5);
        moveHand(world, 1, at(1000, 0, 0.2));
        run(world, 2, () -> assertThat(Play.points(world)).allMatch(point -> point.x() < 0 && point.z() > 0));
        assertThat(world.grip(1).atLimit()).isTrue();
        assertThat(world.grip(1).force().length()).isCloseTo(name.equals("thread") ? 10 : 50, withinPercentage(0.1));
    }

    @Test
    void twoHandsPullACableTautWithTheirLimit() {
        World world = onTheFloor(new Sketch().gravity(Vec3.ZERO), LEAD);
        world.grabCable(1, "c", 0);
        world.grabCable(2, "c", 0.5);
        moveHand(world, 1, at(-1, 0, 0.3));
        moveHand(world, 2, at(1, 0, 0.3));
        assertThat(run(world, 3).cable("c").maxTension()).isCloseTo(50, withinPercentage(1));
    }

    @Test
    void fingersTwistACableAndItUnwindsWhenDropped() {
        World world = new World(new Sketch()
                .gravity(Vec3.ZERO)
                .cable("c", LEAD, 50, Vec3.ZERO, Vec3.X)
                .clamp("root", 0)
                .scene());
        world.grabCable(1, "c", 0.25);
        world.moveGrip(1, at(0.25, 0, 0), 1.5, Quat.IDENTITY);
        assertThat(run(world, 1).hold("root").torque().x()).isCloseTo(0.015 * 1.5 / 0.25, withinPercentage(1));
        Vec3 stripe = world.cable("c").normals().get(49);
        assertThat(stripe.distanceTo(at(0, -Math.sin(1.5), Math.cos(1.5)))).isLessThan(0.01);
        world.release(1);
        assertThat(run(world, 1).cable("c").twist()).isCloseTo(0, within(1e-4));
    }

    @Test
    void restingCableSleepsUntilTheHandMoves() {
        World world = onTheFloor(new Sketch(), LEAD);
        world.grabCable(1, "c", 0);
        run(world, 1);
        List<Vec3> asleep = Play.points(world);
        assertThat(run(world, 1).awake("c")).isFalse();
        assertThat(Play.points(world)).isEqualTo(asleep);
        moveHand(world, 1, at(-0.7, 0, 0.1));
        assertThat(world.atRest()).isFalse();
        assertThat(run(world, 0.01).awake("c")).isTrue();
    }

    @Test
    void senselessCallsAreRefusedByName() {
        World world = onTheFloor(new Sketch(), LEAD);
        assertThatThrownBy(() -> world.grabCable(1, "d", 0)).hasMessage("no cable \"d\"");
        assertThatThrownBy(() -> world.grabPart(1, "floor", Vec3.ZERO)).hasMessage("no movable part \"floor\"");
        assertThatThrownBy(() -> world.grabCable(1, "c", Double.NaN)).hasMessageContaining("finite");
        assertThatThrownBy(() -> moveHand(world, 1, at(Double.NaN, 0, 0))).hasMessageContaining("finite");
        assertThat(world.grips()).isEmpty();
    }
}
