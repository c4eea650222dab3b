package dev.pliant.light;

import static dev.pliant.light.Shapes.STEP;
import static dev.pliant.light.Shapes.angle;
import static dev.pliant.light.Shapes.at;
import static dev.pliant.light.Shapes.bend;
import static dev.pliant.light.Shapes.catenary;
import static dev.pliant.light.Shapes.clamp;
import static dev.pliant.light.Shapes.drag;
import static dev.pliant.light.Shapes.furthest;
import static dev.pliant.light.Shapes.lowest;
import static dev.pliant.light.Shapes.moved;
import static dev.pliant.light.Shapes.node;
import static dev.pliant.light.Shapes.rest;
import static dev.pliant.light.Shapes.sag;
import static dev.pliant.light.Shapes.worstStrain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KinematicTest {
    private static final Vec3 WEIGHT = at(0, 0, -1);

    private static Kinematic cable(int segments, double length, double stiffness, Vec3 weight) {
        return new Kinematic(new Line(segments, length / segments), stiffness, weight, 0.2);
    }

    private static Vec3 random(Random random, double size) {
        return at(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .times(size);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 45, 64})
    void springlessCableHangsAsACatenary(int segments) {
        Kinematic cable = cable(segments, 1.5, 0, WEIGHT);
        Anchor start = Anchor.pin(cable.line(), 0);
        cable.hold(List.of(start, moved(Anchor.pin(cable.line(), segments), Vec3.X)));
        cable.solve();

        double a = catenary(1, 1.5);
        for (Vec3 point : cable.line().points()) {
            assertThat(point.z()).isCloseTo(a * (Math.cosh((point.x() - 0.5) / a) - Math.cosh(0.5 / a)), within(6e-4));
        }
        assertThat(worstStrain(cable.line())).isLessThan(1e-12);
        assertThat(cable.force(start, new Vec()).copy().distanceTo(at(a, 0, -0.75)))
                .isLessThan(1e-3);
        assertThat(cable.tensions()[segments / 2]).isCloseTo(a, withinPercentage(0.5));
    }

    @Test
    void masslessCableBetweenClampsOnACircleIsItsArc() {
        Kinematic cable = cable(64, Math.PI / 2, 0.02, Vec3.ZERO);
        Anchor start = clamp(cable.line(), 0, at(0, -0.5, 0), Vec3.X);
        cable.hold(List.of(start, clamp(cable.line(), 64, at(0, 0.5, 0), at(-1, 0, 0))));
        cable.solve();

        cable.line().points().forEach(point -> assertThat(point.length()).isCloseTo(0.5, within(2e-4)));
        assertThat(cable.energy()).isCloseTo(0.02 * Math.PI / 2 / 0.25 / 2, withinPercentage(0.1));
        assertThat(cable.torque(start, new Vec()).z).isCloseTo(0.02 / 0.5, withinPercentage(0.2));
    }

    /** The elastica whose pinned ends stand at right angles to its chord: Timoshenko and Gere 1961, table 2-4, α = 90°. */
    @Test
    void masslessCableBetweenPinsIsEulersElastica() {
        double first = 1.8540746773;
        double second = 1.3506438810;
        Kinematic cable = cable(64, 1, 0.02, Vec3.ZERO);
        Anchor start = Anchor.pin(cable.line(), 0);
        cable.hold(List.of(start, moved(Anchor.pin(cable.line(), 64), at(2 * second / first - 1, 0, 0))));
        cable.solve();

        Vec3 middle = node(cable.line(), 32);
        assertThat(Math.hypot(middle.y(), middle.z())).isCloseTo(Math.sqrt(0.5) / first, withinPercentage(0.05));
        assertThat(-cable.force(start, new Vec()).x).isCloseTo(4 * first * first * 0.02, withinPercentage(0.1));
    }

    @Test
    void freeEndDroopsAsABeamUnderItsWeightAndALoad() {
        Kinematic cable = cable(64, 1, 100, WEIGHT);
        cable.addLoad(1, at(0, 2, 0));
        cable.hold(List.of(Anchor.clamp(cable.line(), 0)));
        cable.solve();

        assertThat(node(cable.line(), 64).z()).isCloseTo(-1.0 / 8 / 100, withinPercentage(0.05));
        assertThat(node(cable.line(), 64).y()).isCloseTo(2.0 / 3 / 100, withinPercentage(0.05));
    }

    @Test
    void spansJoinSmoothlyAtAHandAndLeaveAClampAlongIt() {
        Kinematic cable = cable(64, 2, 0.05, WEIGHT);
        Line line = cable.line();
        Vec3 leaving = at(0, 1, 1).unit();
        cable.hold(List.of(
                clamp(line, 0, Vec3.ZERO, leaving),
                moved(Anchor.hand(line, 30), at(0.5, 0.2, 0.3)),
                moved(Anchor.pin(line, 64), Vec3.X)));
        rest(cable);

        assertThat(node(line, 30).distanceTo(at(0.5, 0.2, 0.3))).isLessThan(1e-12);
        assertThat(bend(line, 30)).isLessThan(1.2 * Math.max(bend(line, 29), bend(line, 31)));
        assertThat(angle(line.tangent(0, new Vec()).copy(), leaving)).isLessThan(0.7 * bend(line, 1));
    }

    @Test
    void staysCoarseWhileMovedThenDoublesWithoutAJump() {
        Kinematic cable = cable(64, 1.5, 0.002, WEIGHT);
        Anchor hand = moved(Anchor.hand(cable.line(), 64), Vec3.X);
        cable.hold(List.of(Anchor.clamp(cable.line(), 0), hand));
        cable.solve();
        drag(cable, hand, at(0.7, 0.3, 0.2), 100, () -> {
            assertThat(cable.pieces()).isEqualTo(8);
            assertThat(worstStrain(cable.line())).isLessThan(1e-11);
        });

        List<Integer> levels = new ArrayList<>();
        List<Vec3> last = cable.line().points();
        while (cable.step(STEP)) {
            levels.add(cable.pieces());
            assertThat(furthest(last, cable.line().points()))
                    .as("a step's move")
                    .isLessThan(0.004);
            assertThat(worstStrain(cable.line())).isLessThan(1e-11);
            last = cable.line().points();
        }
        assertThat(levels.stream().distinct()).containsExactly(8, 16, 32, 64);
        assertThat(levels.size()).as("steps to rest").isLessThan(60);
    }

    @Test
    void refinementNeverRaisesTheEnergyAndAStillCableDoesNotMove() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            int segments = 8 + random.nextInt(70);
            Kinematic cable = cable(
                    segments,
                    1.5,
                    seed % 10 == 0 ? 0 : Math.pow(10, -4 * random.nextDouble()),
                    seed % 10 == 1 ? Vec3.ZERO : WEIGHT);
            Line line = cable.line();
            Anchor hand = Anchor.hand(line, 3 + random.nextInt(segments - 5));
            List<Anchor> anchors = new ArrayList<>(List.of(clamp(line, 0, Vec3.ZERO, random(random, 1)), hand));
            if (random.nextBoolean()) {
                anchors.add(clamp(line, segments, random(random, 0.4).times(0.6), random(random, 1)));
            }
            cable.hold(anchors);
            cable.solve();
            drag(cable, hand, random(random, 0.5), 1 + random.nextInt(30), () -> {});

            double energy = cable.energy();
            for (int steps = 0; cable.step(STEP); steps++) {
                assertThat(steps).as("steps, seed " + seed).isLessThan(300);
                assertThat(cable.energy())
                        .as("seed " + seed)
                        .isLessThanOrEqualTo(energy + 1e-9 * (1 + Math.abs(energy)));
                assertThat(worstStrain(line)).as("seed " + seed).isLessThan(1e-9);
                energy = cable.energy();
            }
            List<Vec3> points = line.points();
            List<Vec3> normals = line.normals();
            hand.moveTo(hand.position(new Vec()));
            assertThat(cable.step(STEP)).isFalse();
            assertThat(line.points()).isEqualTo(points);
            assertThat(line.normals()).isEqualTo(normals);
        }
    }

    @Test
    void eachSearchOfADoublingLowersTheEnergy() {
        Kinematic cable = cable(32, 1.5, 0.01, WEIGHT);
        cable.hold(
                List.of(clamp(cable.line(), 0, Vec3.ZERO, Vec3.Y), clamp(cable.line(), 32, at(0.8, 0, 0.2), Vec3.Z)));
        Pieces pieces = cable.answer.pieces;
        Search search = new Search(pieces);
        double[] tangents = new double[96];
        pieces.spread(tangents);
        pieces.divide(1, tangents);
        search.twoSegments(0);
        for (int level = 2; level <= 5; level++) {
            pieces.spread(tangents);
            pieces.divide(level, tangents);
            for (int from = 0; from + Search.WINDOW <= pieces.count; from += 2) {
                double energy = pieces.energy();
                search.fourSegments(from);
                assertThat(pieces.energy()).isLessThan(energy);
            }
            assertThat(Closure.span(pieces.tangents, pieces.lengths, 0, pieces.count, new Vec())
                            .copy()
                            .distanceTo(at(0.8, 0, 0.2)))
                    .isLessThan(1e-11);
        }
    }

    @Test
    void handStopsWhereTheCableEndsAndTheCableSagsAgainWhenItComesBack() {
        Kinematic cable = cable(32, 1.5, 0, WEIGHT);
        Anchor hand = Anchor.hand(cable.line(), 32);
        cable.hold(List.of(Anchor.pin(cable.line(), 0), hand));
        drag(
                cable,
                hand,
                at(0, 3, 0),
                30,
                () -> assertThat(worstStrain(cable.line())).isLessThan(1e-9));
        assertThat(node(cable.line(), 32).distanceTo(at(0, 1.5, 0))).isLessThan(2e-4);

        drag(cable, hand, Vec3.Y, 30, () -> {});
        rest(cable);
        assertThat(-lowest(cable.line())).isCloseTo(sag(1, 1.5), withinPercentage(0.2));
    }

    @Test
    void archThatIsOnlyBalancedFallsOver() {
        Kinematic cable = cable(32, 1.5, 0.05, WEIGHT.times(-1));
        List<Anchor> pins = List.of(Anchor.pin(cable.line(), 0), moved(Anchor.pin(cable.line(), 32), Vec3.X));
        cable.hold(pins);
        cable.solve();
        Line arch = new Line(32, 1.5 / 32);
        arch.lay(
                cable.line().points().stream()
                        .map(point -> at(point.x(), 0, point.z()))
                        .toList(),
                0);
        Kinematic upright = new Kinematic(arch, 0.05, WEIGHT, 0.2);
        upright.hold(pins);
        rest(upright);

        assertThat(node(arch, 16).z()).isCloseTo(-node(cable.line(), 16).z(), within(1e-6));
    }

    @Test
    void cableWhoseEndsMeetIsARing() {
        Kinematic cable = cable(64, 1, 0.02, Vec3.ZERO);
        cable.hold(List.of(clamp(cable.line(), 0, Vec3.ZERO, Vec3.X), clamp(cable.line(), 64, Vec3.ZERO, Vec3.X)));
        cable.solve();

        assertThat(node(cable.line(), 32).length()).isCloseTo(1 / Math.PI, withinPercentage(0.1));
    }
}
