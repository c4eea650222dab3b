package dev.pliant.world;

import static dev.pliant.scene.Sketch.G;
import static dev.pliant.scene.Sketch.LEAD;
import static dev.pliant.scene.Sketch.at;
import static dev.pliant.scene.Sketch.material;
import static dev.pliant.world.Play.after;
import static dev.pliant.world.Play.settled;
import static dev.pliant.world.Play.tip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.Yielding;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rod against exact answers, away from obstacles. */
class RodTest {
    private static Sketch cantilever(CableMaterial material, double length, int segments) {
        return new Sketch()
                .cable("c", material, segments, Vec3.ZERO, at(length, 0, 0))
                .clamp("root", 0);
    }

    /** The tip of the heavy elastica θ″ = (w / EI) (L − s) cos θ, by shooting on the root's curvature. */
    private static Vec3 elasticaTip(CableMaterial material, double length) {
        double load = material.massPerLength() * G / material.bendingStiffness();
        double low = -load * length * length / 2;
        double high = 0;
        Vec3 point = Vec3.ZERO;
        for (int round = 0; round < 50; round++) {
            double step = length / 20_000;
            double curvature = (low + high) / 2;
            double angle = curvature * step / 2;
            curvature += load * length * step / 2;
            point = Vec3.ZERO;
            for (int i = 1; i <= 20_000 && angle > -Math.PI / 2; i++) {
                point = point.plus(at(Math.cos(angle), 0, Math.sin(angle)).times(step));
                curvature += load * (length - (i - 0.25) * step) * Math.cos(angle) * step * (i == 1 ? 0.5 : 1);
                angle += curvature * step;
            }
            if (curvature > 0 && angle > -Math.PI / 2) {
                high = (low + high) / 2;
            } else {
                low = (low + high) / 2;
            }
        }
        return point;
    }

    private static double tipError(World world, CableMaterial material, double length) {
        return tip(world).distanceTo(elasticaTip(material, length)) / length;
    }

    @ParameterizedTest
    @CsvSource({"thread, 0.025", "cord, 0.1", "lead, 0.5", "steel, 4"})
    void cantileverOfAnyMaterialTakesTheElasticasShape(String name, double length) {
        CableMaterial material = Sketch.named(name);
        assertThat(tipError(settled(cantilever(material, length, 50)), material, length))
                .isLessThan(4e-4);
    }

    @Test
    void errorFallsWithTheSquareOfTheSegmentLength() {
        double coarse = tipError(settled(cantilever(LEAD, 0.5, 10)), LEAD, 0.5);
        assertThat(tipError(settled(cantilever(LEAD, 0.5, 20)), LEAD, 0.5)).isCloseTo(coarse / 4, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.01, 0.001})
    void restingShapeDoesNotDependOnTheStep(double step) {
        World stepped = after(8, cantilever(LEAD, 0.5, 30).airDamping(4).timeStep(step));
        assertThat(tip(stepped).distanceTo(tip(settled(cantilever(LEAD, 0.5, 30)))))
                .isLessThan(5e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.305, 0.3125})
    void clampAnywhereAlongTheCableLeavesACantilever(double along) {
        World world = settled(
                new Sketch().cable("c", LEAD, 80, Vec3.ZERO, at(0.8, 0, 0)).clamp("root", along / 0.8));
        assertThat(tip(world).minus(at(along, 0, 0)).distanceTo(elasticaTip(LEAD, 0.8 - along)))
                .isLessThan(3e-4);
    }

    @Test
    void clampBearsTheWeightAndItsMomentAndTheCableBendsByThat() {
        World world = settled(cantilever(LEAD, 0.1, 40));
        double weight = 0.1 * 0.1 * G;
        assertThat(world.hold("root").force().z()).isCloseTo(-weight, withinPercentage(0.01));
        assertThat(world.hold("root").torque().y()).isCloseTo(weight * 0.05, withinPercentage(0.01));
        assertThat(world.cable("c").minBendRadius()).isCloseTo(0.02 / (weight * 0.05), withinPercentage(0.1));
    }

    @Test
    void hangingWeightStretchesCableByLoadOverAxialStiffness() {
        World world = settled(new Sketch()
                .cable("c", LEAD, 100, Vec3.ZERO, at(0, 0, -2))
                .pin("root", 0)
                .load(1, 5, Vec3.ZERO));
        assertThat(-tip(world).z() - 2).isCloseTo(5.1 * G * 2 / 1e5, withinPercentage(0.05));
        assertThat(world.cable("c").maxTension()).isCloseTo(5.199 * G, withinPercentage(0.01));
    }

    @Test
    void limpSlackHangsAsACatenary() {
        double scale = 0.3;
        double length = 2 * scale * Math.sinh(0.5 / scale);
        Sketch span = new Sketch().cable("c", material(0.008, 0.1, 1e-7, 1e-7, 1e6, 0.5), 100, Vec3.ZERO, Vec3.X);
        World world = settled(span.length(length).pin("left", 0).pin("right", 1));
        assertThat(-Play.lowest(world)).isCloseTo(scale * (Math.cosh(0.5 / scale) - 1), withinPercentage(0.02));
        assertThat(world.hold("left").force().x()).isCloseTo(scale * 0.1 * G, withinPercentage(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 0.01})
    void twistPastAFullTurnGivesItsTorqueHoweverFastItIsPutIn(double seconds) {
        Sketch sketch = cantilever(LEAD, 0.5, 50).gravity(Vec3.ZERO).clamp("end", 1);
        World world = settled(sketch.move("end", 0, seconds, Vec3.ZERO, at(8, 0, 0)));
        assertThat(world.hold("root").torque().x()).isCloseTo(0.015 * 8 / 0.5, withinPercentage(0.01));
        assertThat(world.cable("c").twist()).isCloseTo(8, withinPercentage(0.01));
    }

    @Test
    void preformedHoseKeepsItsShapeUnloaded() {
        List<Vec3> helix = Sketch.curve(300, u -> at(0.1 * Math.cos(9 * u), 0.1 * Math.sin(9 * u), 0.3 * u));
        Sketch sketch = new Sketch()
                .gravity(Vec3.ZERO)
                .cable("c", LEAD, 60, helix)
                .preformed()
                .clamp("root", 0);
        assertThat(tip(settled(sketch)).distanceTo(helix.get(300))).isLessThan(2e-6);
    }

    @Test
    void quarterCircleGivesToALoadAcrossItsPlaneByBendingAndTwist() {
        List<Vec3> arc = Sketch.curve(400, u -> at(Math.sin(Math.PI / 2 * u), 1 - Math.cos(Math.PI / 2 * u), 0));
        Sketch sketch = new Sketch()
                .gravity(Vec3.ZERO)
                .cable("c", LEAD, 60, arc)
                .preformed()
                .clamp("root", 0);
        double castigliano = 1e-4 * (Math.PI / 4 / 0.02 + (3 * Math.PI / 4 - 2) / 0.015);
        assertThat(tip(settled(sketch.load(1, 0, at(0, 0, 1e-4)))).z()).isCloseTo(castigliano, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"0.97, false", "1.03, true"})
    void straightColumnBucklesAtEulersLoad(double share, boolean buckles) {
        double euler = Math.PI * Math.PI * 0.02 / (4 * 0.5 * 0.5);
        Sketch column = cantilever(LEAD, 0.5, 40).gravity(Vec3.ZERO).load(1, 0, at(-share * euler, 0, 0));
        Vec3 tip = tip(after(60, column.sleepless()));
        assertThat(Math.hypot(tip.y(), tip.z()) > 0.01).isEqualTo(buckles);
    }

    @Test
    void cantileverSwingsAtItsFirstNaturalFrequencyAndViscosityDampsIt() {
        double omega = 1.87510407 * 1.87510407 * Math.sqrt(0.02 / (0.1 * Math.pow(0.5, 4)));
        CableMaterial viscous =
                new CableMaterial("viscous", 0.008, 0.1, 0.02, 0.015, 1e5, 0.01, 0.5, 0, Yielding.NEVER);
        World world = new World(cantilever(viscous, 0.5, 30)
                .gravity(at(0, 0, -0.1))
                .airDamping(0)
                .timeStep(0.001)
                .scene());
        List<Double> heights = new ArrayList<>();
        Play.run(world, 3, () -> heights.add(tip(world).z() + 0.1 * 0.1 * Math.pow(0.5, 4) / (8 * 0.02)));
        int[] peaks = IntStream.range(1, heights.size() - 1)
                .filter(i -> heights.get(i) > Math.max(heights.get(i - 1), heights.get(i + 1)))
                .toArray();
        double period = (peaks[1] - peaks[0]) * 0.001;
        assertThat(period).isCloseTo(2 * Math.PI / omega, withinPercentage(0.5));
        // Implicit Euler damps as a viscosity of one step would.
        double decay = Math.exp(-(0.01 + 0.001) * omega * omega * period / 2);
        assertThat(heights.get(peaks[1]) / heights.get(peaks[0])).isCloseTo(decay, withinPercentage(1));
    }

    @Test
    void airDampingSlowsAFallExponentially() {
        World world = after(2, new Sketch().airDamping(2).timeStep(0.001).cable("c", LEAD, 4, Vec3.ZERO, Vec3.X));
        assertThat(-tip(world).z()).isCloseTo(G / 2 * (2 - (1 - Math.exp(-4)) / 2), withinPercentage(0.2));
    }

    @Test
    void cableThatFallsOffTheSceneIsReportedAndAtLastStopped() {
        World world = after(2, new Sketch().cable("c", LEAD, 4, Vec3.ZERO, Vec3.X));
        assertThat(world.findings()).isEmpty();
        assertThat(Play.run(world, 2).findings())
                .extracting(Finding::message)
                .containsExactly("c has fallen off the scene.");
        assertThat(tip(Play.run(world, 100)).z()).isCloseTo(-1000, within(2.0));
        assertThat(world.atRest()).isTrue();
    }

    @Test
    void cableThatFallsForEverDoesNotSettle() {
        assertThat(new World(new Sketch().cable("c", LEAD, 4, Vec3.ZERO, Vec3.X).scene()).settle())
                .isFalse();
    }
}
