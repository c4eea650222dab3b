package dev.pliant.light;

import static dev.pliant.light.Shapes.DOWN;
import static dev.pliant.light.Shapes.STEP;
import static dev.pliant.light.Shapes.angle;
import static dev.pliant.light.Shapes.at;
import static dev.pliant.light.Shapes.bend;
import static dev.pliant.light.Shapes.box;
import static dev.pliant.light.Shapes.drag;
import static dev.pliant.light.Shapes.lowest;
import static dev.pliant.light.Shapes.node;
import static dev.pliant.light.Shapes.rest;
import static dev.pliant.light.Shapes.sag;
import static dev.pliant.light.Shapes.straight;
import static dev.pliant.light.Shapes.twist;
import static dev.pliant.light.Shapes.worstBend;
import static dev.pliant.light.Shapes.worstStrain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.material.Section;
import dev.pliant.material.TubeLimits;
import dev.pliant.math.Quat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainTubeTest {
    private static final double RADIUS = 0.01;
    private static final double ANGLE = Math.toRadians(30);
    private static final double TWIST = Math.toRadians(10);
    private static final Obstacle FLOOR = box(at(20, 20, 0.1), at(0, 0, -0.05));

    private static ChainTube tube(Line line, double stretch, Vec3 gravity, Obstacle... obstacles) {
        return new ChainTube(
                line, new TubeLimits(stretch, ANGLE, TWIST), RADIUS, Section.ROUND, gravity, List.of(obstacles));
    }

    private static void assertWithinLimits(Line line, double stretch, double tolerance) {
        assertThat(worstStrain(line)).isLessThan(stretch + tolerance);
        assertThat(worstBend(line)).isLessThan(ANGLE + tolerance);
    }

    @Test
    void pullStretchesOnlyAsManySegmentsAsItNeeds() {
        Line line = new Line(1000, 0.01);
        ChainTube tube = tube(line, 0.2, Vec3.ZERO);
        Anchor end = Anchor.pin(line, 0);
        tube.hold(List.of(end));
        List<Vec3> before = line.points();
        end.moveTo(at(-0.005, 0, 0));
        tube.step(STEP);

        assertThat(node(line, 1).x()).isCloseTo(0.007, within(1e-15));
        assertThat(node(line, 2).x()).isCloseTo(0.019, within(1e-15));
        assertThat(line.points().subList(3, 1001)).isEqualTo(before.subList(3, 1001));
        assertThat(tube.visits()).isLessThan(10);
    }

    @Test
    void costOfMovingAllOfItGrowsAsItsSegments() {
        for (int segments : new int[] {100, 1000}) {
            Line line = new Line(segments, 0.01);
            ChainTube tube = tube(line, 0, Vec3.ZERO);
            Anchor end = Anchor.pin(line, 0);
            tube.hold(List.of(end));
            end.moveTo(at(-0.004, 0, 0));
            tube.step(STEP);
            assertThat(tube.visits()).isEqualTo(segments);
        }
    }

    @Test
    void movedPointOpensItsOwnJointEquallyToBothSides() {
        Line line = new Line(20, 0.05);
        ChainTube tube = tube(line, 0.2, Vec3.ZERO);
        Anchor middle = Anchor.pin(line, 10);
        tube.hold(List.of(middle));
        drag(tube, middle, at(0.5, 0.6, 0), 20, () -> assertWithinLimits(line, 0.2, 1e-9));

        assertThat(bend(line, 10)).isCloseTo(ANGLE, within(1e-9));
        assertThat(node(line, 0).x() + node(line, 20).x()).isCloseTo(1, within(1e-9));
        assertThat(tube.step(STEP)).isFalse();
    }

    @Test
    void handBetweenClampsKeepsEveryLimitWhereverItGoes() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Line line = new Line(40, 0.05);
            double stretch = seed % 2 * 0.05;
            ChainTube tube = tube(line, stretch, seed % 4 < 2 ? Vec3.ZERO : DOWN);
            Anchor end = Anchor.clamp(line, 40);
            List<Anchor> clamps = List.of(Anchor.clamp(line, 0), end);
            tube.hold(clamps);
            drag(tube, end, at(0.9, 0.3, 0), 50, () -> {});
            rest(tube);
            Anchor hand = Anchor.hand(line, 5 + random.nextInt(30));
            tube.hold(List.of(clamps.get(0), hand, end));
            for (int move = 0; move < 5; move++) {
                Vec3 to = at(0.5 + random.nextGaussian() / 2, random.nextGaussian() / 2, random.nextGaussian() / 2);
                drag(tube, hand, to, 30, () -> assertWithinLimits(line, stretch, 1e-4));
            }
            rest(tube);
            assertThat(node(line, 40).distanceTo(at(0.9, 0.3, 0))).isLessThan(1e-12);
            assertThat(angle(line.tangent(0, new Vec()).copy(), Vec3.X)).isLessThan(1e-5);
            assertThat(angle(line.tangent(39, new Vec()).copy(), Vec3.X)).isLessThan(1e-5);
        }
    }

    @Test
    void handGetsAsFarAsTheTubeReachesRoundItsClamp() {
        Line line = new Line(40, 0.05);
        ChainTube tube = tube(line, 0.01, DOWN);
        Anchor clamp = Anchor.clamp(line, 0);
        Anchor hand = Anchor.hand(line, 40);
        tube.hold(List.of(clamp, hand));
        drag(tube, hand, at(1, 1, 0), 50, () -> {});
        assertThat(node(line, 40).distanceTo(at(1, 1, 0))).isLessThan(1e-9);
        drag(tube, hand, at(0, 5, 0), 50, () -> assertWithinLimits(line, 0.01, 1e-4));
        rest(tube);

        assertThat(node(line, 40).y()).isCloseTo(tube.reach(clamp, hand, new Vec().set(Vec3.Y)), within(0.04));
    }

    @Test
    void handTwoNodesFromAClampCannotStretchTheSegmentBetween() {
        Line line = new Line(16, 0.05);
        ChainTube tube = tube(line, 0.01, Vec3.ZERO);
        Anchor hand = Anchor.hand(line, 2);
        tube.hold(List.of(Anchor.clamp(line, 0), hand));
        drag(tube, hand, at(-0.2, 1, 0), 50, () -> assertWithinLimits(line, 0.01, 1e-4));

        assertThat(bend(line, 1)).isCloseTo(ANGLE, within(1e-3));
    }

    @Test
    void clampThatIsTurnedIntoTheFloorGivesUpItsDirectionUntilItIsTurnedBack() {
        Line line = straight(20, 1, at(0, 0, 2 * RADIUS));
        ChainTube tube = tube(line, 0.01, DOWN, FLOOR);
        Anchor clamp = Anchor.clamp(line, 0);
        tube.hold(List.of(clamp));
        clamp.turnTo(new Rot().set(Quat.between(Vec3.X, at(1, 0, -3).unit())));
        rest(tube);
        assertThat(lowest(line)).isGreaterThan(RADIUS - 1e-6);
        assertWithinLimits(line, 0.01, 1e-4);

        clamp.turnTo(new Rot().set(Quat.between(Vec3.X, Vec3.Z)));
        rest(tube);
        assertThat(angle(line.tangent(0, new Vec()).copy(), Vec3.Z)).isLessThan(1e-4);
    }

    @Test
    void withGravityItHangsAsACatenary() {
        Line line = new Line(30, 0.05);
        ChainTube tube = tube(line, 0, DOWN);
        Anchor end = Anchor.pin(line, 30);
        tube.hold(List.of(Anchor.pin(line, 0), end));
        drag(tube, end, Vec3.X, 50, () -> {});
        assertThat(rest(tube)).isLessThan(200);

        assertThat(-lowest(line)).isCloseTo(sag(1, 1.5), withinPercentage(0.5));
        assertWithinLimits(line, 0, 1e-4);
    }

    @Test
    void droppedOverABarItLiesOnThatAndTheFloor() {
        Line line = straight(40, 2, at(-1.013, 0, 0.6));
        ChainTube tube = tube(line, 0.01, DOWN, FLOOR, box(at(0.002, 1, 0.002), at(0, 0, 0.3)));
        assertThat(rest(tube)).isLessThan(300);

        assertThat(lowest(line)).isCloseTo(RADIUS, within(1e-6));
        assertThat(node(line, 0).z()).isCloseTo(RADIUS, within(3e-4));
        assertThat(node(line, 20).z()).isBetween(0.3, 0.32);
        assertWithinLimits(line, 0.01, 0.01);
    }

    @Test
    void handCannotTakeItThroughAThinWallButSlidesAlongIt() {
        Line line = straight(30, 1.5, at(0, 0, RADIUS));
        ChainTube tube = tube(line, 0.01, DOWN, FLOOR, box(at(10, 0.001, 10), at(0, 0.3, 0)));
        Anchor hand = Anchor.hand(line, 15);
        tube.hold(List.of(hand));
        Runnable onThisSide =
                () -> line.points().forEach(point -> assertThat(point.y()).isLessThan(0.2996 - RADIUS));
        drag(tube, hand, at(0.75, 2, 0.3), 3, onThisSide);
        drag(tube, hand, at(0.2, 2, 0.5), 30, onThisSide);
        rest(tube);

        assertThat(node(line, 15).distanceTo(at(0.2, 0.2995 - RADIUS, 0.5))).isLessThan(0.002);
    }

    @Test
    void draggedRoundAPostItStaysHooked() {
        Line line = straight(40, 2, at(0, 0, RADIUS));
        ChainTube tube = tube(line, 0.01, DOWN, FLOOR, box(at(0.004, 0.004, 2), at(1, 0.2, 0)));
        Anchor hand = Anchor.hand(line, 40);
        tube.hold(List.of(Anchor.pin(line, 0), hand));
        drag(tube, hand, at(1.2, 0.9, 0.1), 40, () -> {});
        drag(tube, hand, at(-1, 3, 0.1), 60, () -> {});
        rest(tube);

        Vec post = new Vec().set(1, 0.2, 0.05);
        Vec nearest = new Vec();
        line.nearest(post, nearest);
        assertThat(Math.hypot(nearest.x - 1, nearest.y - 0.2)).isBetween(RADIUS / 2, 0.05);
        assertThat(nearest.x).isGreaterThan(1);
        assertThat(node(line, 40).y()).isGreaterThan(0.8);
        assertWithinLimits(line, 0.01, 0.02);
    }

    @Test
    void twistSpreadsEvenlyUpToTheLimitAndRunsOutWhenLetGo() {
        Line line = new Line(41, 0.05);
        ChainTube tube = tube(line, 0, Vec3.ZERO);
        Anchor clamp = Anchor.clamp(line, 0);
        Anchor hand = Anchor.hand(line, 40);
        tube.hold(List.of(clamp, hand));
        for (double turned : new double[] {1, 6.5, 20, -20}) {
            hand.twistTo(turned);
            rest(tube);
            for (int node = 1; node <= 40; node++) {
                assertThat(twist(line, node)).isCloseTo(Math.max(-TWIST, Math.min(TWIST, turned / 40)), within(1e-9));
            }
        }
        tube.hold(List.of(clamp));
        rest(tube);
        assertThat(tube.totalTwist()).isCloseTo(0, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"FLAT, 0, 0.08", "ELLIPSE, 0, 0.05", "POLYGON, 4, 0", "POLYGON, 3, 0"})
    void sectionDroppedOnItsEdgeRollsOntoItsFlatSide(Section.Shape shape, int sides, double width) {
        Line line = straight(20, 1, at(0, 0, 0.2));
        line.set(line.points(), Collections.nCopies(20, at(0, Math.sin(0.7), Math.cos(0.7))));
        rest(new ChainTube(
                line,
                new TubeLimits(0.01, ANGLE, TWIST),
                RADIUS,
                new Section(shape, sides, width),
                DOWN,
                List.of(FLOOR)));

        line.points().forEach(point -> assertThat(point.z()).isCloseTo(RADIUS, within(3e-4)));
        line.normals().forEach(normal -> assertThat(normal.z()).isCloseTo(1, within(1e-6)));
    }

    @Test
    void flatTubeThatIsTwistedOnTheFloorRisesOntoItsEdge() {
        Line line = straight(40, 2, at(0, 0, RADIUS));
        Section flat = new Section(Section.Shape.FLAT, 0, 0.08);
        ChainTube tube = new ChainTube(line, new TubeLimits(0.01, ANGLE, TWIST), RADIUS, flat, DOWN, List.of(FLOOR));
        Anchor end = Anchor.clamp(line, 40);
        tube.hold(List.of(Anchor.clamp(line, 0), end));
        for (int degrees = 10; degrees <= 180; degrees += 10) {
            end.turnTo(new Rot().set(Quat.ofDegrees(at(degrees, 0, 0))));
            tube.step(STEP);
        }
        rest(tube);

        for (int node = 3; node < 38; node++) {
            double tilt = Math.abs(line.normals().get(node).y());
            assertThat(node(line, node).z()).isGreaterThan(RADIUS + 0.03 * tilt - 0.002);
        }
    }

    @Test
    void shallowArchPushesItsFeetApartAndMostOfItLiesDown() {
        Line line = new Line(40, 0.05);
        List<Vec3> points = new ArrayList<>(List.of(at(0, 0, RADIUS)));
        for (int i = 0; i < 40; i++) {
            double slope = i < 10 || i >= 30 ? 0 : 0.04 * Math.sin(Math.PI * (i - 9.5) / 10);
            points.add(
                    points.get(i).plus(at(Math.cos(slope), 0, Math.sin(slope)).times(0.05)));
        }
        line.lay(points, 0);
        assertThat(node(line, 20).z()).isGreaterThan(RADIUS + 0.012);
        rest(tube(line, 0, DOWN, FLOOR));

        assertThat(line.points().stream().filter(point -> point.z() > RADIUS + 5e-4))
                .hasSizeLessThan(6);
    }

    @Test
    void sectionsReachAsFarAsTheirOutlines() {
        double half = Math.sqrt(0.5);
        assertThat(new Section(Section.Shape.FLAT, 0, 10).reach(1, half, half)).isCloseTo(1 + 4 * half, within(1e-12));
        assertThat(new Section(Section.Shape.ELLIPSE, 0, 10).reach(1, half, half))
                .isCloseTo(Math.sqrt(13), within(1e-12));
        assertThat(new Section(Section.Shape.POLYGON, 4, 0).reach(1, half, half))
                .isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(new Section(Section.Shape.POLYGON, 3, 0).reach(1, -1, 0)).isCloseTo(1, within(1e-12));
        assertThat(new Section(Section.Shape.POLYGON, 3, 0).reach(1, 1, 0)).isCloseTo(2, within(1e-12));
    }
}
