package dev.pliant.world;

import static dev.pliant.scene.Sketch.LEAD;
import static dev.pliant.scene.Sketch.at;
import static dev.pliant.world.Play.after;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.math.Vec3;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shape that a cable starts in. */
class LayoutTest {
    private static World assertStartsUnstrainedBetween(Sketch sketch, Vec3 start, Vec3 end) {
        World world = after(0, sketch);
        assertThat(Play.worstStrain(world.cable("c"))).isLessThan(1e-6);
        assertThat(Play.points(world).get(0).distanceTo(start)).isLessThan(1e-9);
        assertThat(Play.tip(world).distanceTo(end)).isLessThan(1e-9);
        return world;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.0001, 1.5, 6})
    void slackHangsDownBetweenTheEnds(double length) {
        Sketch sketch = new Sketch().cable("c", LEAD, 60, Vec3.ZERO, Vec3.X).length(length);
        assertThat(Play.highest(assertStartsUnstrainedBetween(sketch, Vec3.ZERO, Vec3.X)))
                .isLessThan(1e-3);
    }

    @Test
    void slackGoesAsideWhereThereIsAFloor() {
        Sketch sketch = new Sketch()
                .floor()
                .cable("c", LEAD, 60, at(0, 0, 0.004), at(1, 0, 0.004))
                .length(1.5);
        World world = assertStartsUnstrainedBetween(sketch, at(0, 0, 0.004), at(1, 0, 0.004));
        assertThat(Play.lowest(world)).isCloseTo(0.004, within(1e-9));
        assertThat(world.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 1.7})
    void cornersAndShortCablesKeepTheirEnds(double length) {
        Sketch sketch = new Sketch()
                .cable("c", LEAD, 15, Vec3.ZERO, Vec3.X, Vec3.X, at(1, 1, 0))
                .length(length);
        assertStartsUnstrainedBetween(sketch, Vec3.ZERO, at(1, 1, 0));
    }

    @Test
    void pathThatDoublesBackOnItselfRuns() {
        Sketch sketch = new Sketch().floor().cable("c", LEAD, 21, at(0, 0, 0.1), at(0.3, 0, 0.1), at(0, 0, 0.1));
        assertThat(Play.worstStrain(after(3, sketch).cable("c"))).isLessThan(1e-4);
    }

    @Test
    void holdsWithPositionsDrawTheCableToThem() {
        Vec3 end = at(0.6, 0.2, 0.1);
        Sketch sketch = new Sketch().cable("c", LEAD, 50, Vec3.ZERO, Vec3.X).pin("root", 0);
        assertStartsUnstrainedBetween(sketch.hold("end", 1, HoldSpec.Kind.PIN, end, null, null), Vec3.ZERO, end);
    }

    @Test
    void clampTurnsTheCableToItsDirection() {
        Sketch sketch = new Sketch().gravity(Vec3.ZERO).cable("c", LEAD, 20, Vec3.ZERO, Vec3.X);
        World world = Play.settled(sketch.hold("root", 0, HoldSpec.Kind.CLAMP, null, Vec3.Y, null));
        assertThat(Play.tip(world).distanceTo(Vec3.Y)).isLessThan(1e-4);
    }
}
