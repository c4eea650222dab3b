package dev.pliant.client;

import static dev.pliant.client.Samples.RADIUS;
import static dev.pliant.client.Samples.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.sun.management.ThreadMXBean;
import dev.pliant.material.Section;
import dev.pliant.material.Section.Shape;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import java.lang.management.ManagementFactory;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TubeSkinTest {
    private static final double FLOAT_ERROR = 1e-6;

    /** Each with the area of the polygon that draws it. */
    static Stream<Arguments> sections() {
        double circle = 8 * RADIUS * RADIUS * Math.sin(Math.PI / 8);
        return Stream.of(
                arguments(Section.ROUND, circle),
                arguments(new Section(Shape.POLYGON, 3, 0), 3 * Math.sqrt(3) * RADIUS * RADIUS),
                arguments(new Section(Shape.POLYGON, 4, 0), 4 * RADIUS * RADIUS),
                arguments(new Section(Shape.ELLIPSE, 0, 0.02), 12 * RADIUS * 0.01 * Math.sin(Math.PI / 12)),
                arguments(new Section(Shape.FLAT, 0, 0.05), circle + 2 * RADIUS * (0.05 - 2 * RADIUS)));
    }

    @ParameterizedTest
    @MethodSource("sections")
    void skinIsClosedFacesOutwardAndHoldsThePrismsVolume(Section section, double area) {
        TubeSkin skin = wrapped(Samples.straight(new Vec3(0.1, 0.2, 0.3), new Vec3(0.4, 0.6, 0.3), 5), section, 1);

        int[] corners = skin.corners();
        double volume = 0;
        Map<List<Vec3>, Integer> edges = new HashMap<>();
        for (int i = 0; i < corners.length; i += 3) {
            Vec3 a = vertex(skin.positions(), corners[i]);
            Vec3 b = vertex(skin.positions(), corners[i + 1]);
            Vec3 c = vertex(skin.positions(), corners[i + 2]);
            Vec3 face = b.minus(a).cross(c.minus(a));
            volume += a.dot(face) / 6;
            assertThat(face.unit().dot(vertex(skin.normals(), corners[i])))
                    .isGreaterThan(section.shape() == Shape.POLYGON ? 1 - FLOAT_ERROR : 0.9);
            Stream.of(List.of(a, b), List.of(b, c), List.of(c, a)).forEach(edge -> edges.merge(edge, 1, Integer::sum));
        }

        assertThat(volume).isCloseTo(0.5 * area, withinPercentage(0.01));
        edges.forEach((edge, count) -> assertThat(edges.get(List.of(edge.get(1), edge.get(0))))
                .as("triangles on the other side of an edge")
                .isEqualTo(count)
                .isOne());
    }

    @ParameterizedTest
    @MethodSource("sections")
    void everyVertexLiesWhereTheSolverSaysTheSectionReachesAlongItsNormal(Section section) {
        TubeSkin skin = wrapped(CableShape.unloaded(List.of(Vec3.ZERO, Vec3.Z), List.of(Vec3.X)), section, 1);

        for (int side = 0; side < skin.ringSize(); side++) {
            int index = TubeSkin.CAP_RINGS * skin.ringSize() + side;
            Vec3 normal = vertex(skin.normals(), index);
            assertThat(vertex(skin.positions(), index).dot(normal))
                    .isCloseTo(section.reach(RADIUS, normal.x(), normal.y()), within(1e-8));
        }
    }

    @Test
    void centreLineFollowsACircleFarCloserThanItsChords() {
        List<Vec3> points = IntStream.rangeClosed(0, 12)
                .mapToObj(i -> new Vec3(Math.cos(i * Math.PI / 8), Math.sin(i * Math.PI / 8), 0))
                .toList();
        CableShape shape = CableShape.unloaded(points, Collections.nCopies(12, Vec3.Z));

        double chordError = 1 - Math.cos(Math.PI / 16);
        for (double station = 1; station <= 11; station += 0.125) {
            assertThat(shape.position(station).length()).isCloseTo(1, within(chordError / 20));
        }
        assertNear(shape.position(7), points.get(7), 1e-15);
    }

    @Test
    void ringBetweenUnequalSegmentsIsTheirExactMitre() {
        Vec3 corner = new Vec3(0.1, 0, 0);
        Vec3 onward = new Vec3(1, 2, 2).unit();
        CableShape shape = CableShape.unloaded(
                List.of(Vec3.ZERO, corner, corner.plus(onward.times(0.037))), List.of(Vec3.Z, onward.perpendicular()));
        TubeSkin coarse = wrapped(shape, Section.ROUND, 0);
        TubeSkin fine = wrapped(shape);

        for (int side = 0; side < coarse.ringSize(); side++) {
            Vec3 spoke = vertex(coarse.positions(), rings(coarse) / 2 * coarse.ringSize() + side)
                    .minus(corner);
            assertThat(spoke.dot(Vec3.X.plus(onward))).isCloseTo(0, within(1e-7));
            assertThat(spoke.cross(Vec3.X).length()).isCloseTo(RADIUS, within(1e-7));
            assertThat(spoke.cross(onward).length()).isCloseTo(RADIUS, within(1e-7));
            Vec3 fineSpoke = vertex(fine.positions(), rings(fine) / 2 * fine.ringSize() + side)
                    .minus(corner);
            assertThat(fineSpoke.dot(Vec3.X.plus(onward))).isCloseTo(0, within(1e-7));
            assertThat(fineSpoke.length()).isBetween(RADIUS - 1e-7, 1.1 * RADIUS);
        }
    }

    @Test
    void bendingAloneNeverTurnsTheSkinAboutTheCable() {
        List<Vec3> points = IntStream.rangeClosed(0, 12)
                .mapToObj(i -> new Vec3(Math.cos(i / 2.0), Math.sin(i / 2.0), 0.3 * i))
                .toList();
        List<Vec3> normals = new ArrayList<>();
        Vec3 heading = Vec3.Z;
        Vec3 normal = Vec3.X;
        for (int i = 0; i < 12; i++) {
            Vec3 next = points.get(i + 1).minus(points.get(i)).unit();
            normal = Quat.between(heading, next).rotate(normal);
            heading = next;
            normals.add(normal);
        }
        CableShape helix = CableShape.unloaded(points, normals);

        // A frame that only kept its angle to the helix's axis would turn by 3 radians, or 0.0026 a step.
        double turned = 0;
        for (int step = 0; step < 1200; step++) {
            Ring here = new Ring().moveTo(helix, step / 100.0);
            Ring next = new Ring().moveTo(helix, (step + 1) / 100.0);
            double turn = (next.normal.dot(here.binormal) - here.normal.dot(next.binormal)) / 2;
            assertThat(turn).as("at step %d", step).isCloseTo(0, within(2.5e-4));
            turned += turn;
        }
        assertThat(turned).isCloseTo(0, within(0.1));
    }

    @Test
    void nearlyHalfATurnInOneJointIsSpreadEvenly() {
        CableShape shape = CableShape.unloaded(
                Samples.straight(Vec3.ZERO, Vec3.Z, 2).points(),
                List.of(Vec3.X, new Vec3(Math.cos(3), -Math.sin(3), 0)));

        for (double share = 0; share <= 1; share += 0.125) {
            Vec3 even = new Vec3(Math.cos(3 * share), -Math.sin(3 * share), 0);
            assertNear(new Ring().moveTo(shape, 0.5 + share).normal.copy(), even, 0.13);
        }
    }

    @Test
    void wrappingAllocatesNothing() {
        CableShape shape = Samples.straight(Vec3.ZERO, Vec3.X, 50);
        TubeSkin skin = wrapped(shape);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

        long before = threads.getCurrentThreadAllocatedBytes();
        for (int frame = 0; frame < 100; frame++) {
            skin.wrap(shape);
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
    }

    @Test
    void seamWindsAsOftenAsTheMaterialIsTwisted() {
        double turnPerSegment = 0.4;
        List<Vec3> normals = IntStream.range(0, 30)
                .mapToObj(i -> new Vec3(0, Math.cos(i * turnPerSegment), Math.sin(i * turnPerSegment)))
                .toList();
        TubeSkin skin = wrapped(
                CableShape.unloaded(Samples.straight(Vec3.ZERO, Vec3.X, 30).points(), normals));

        double wound = 0;
        for (int ring = TubeSkin.CAP_RINGS; ring < rings(skin) - TubeSkin.CAP_RINGS - 1; ring++) {
            Vec3 here = vertex(skin.normals(), ring * skin.ringSize());
            wound += Math.asin(here.cross(vertex(skin.normals(), (ring + 1) * skin.ringSize()))
                    .x());
        }

        assertThat(wound).isCloseTo(29 * turnPerSegment, within(1e-4));
    }

    @Test
    void cableFoldedFlatOrCollapsedStillHasAFiniteSkin() {
        TubeSkin skin = wrapped(CableShape.unloaded(
                List.of(Vec3.ZERO, Vec3.X, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO),
                List.of(Vec3.Y, Vec3.Y.times(-1), Vec3.X, Vec3.ZERO)));

        for (int vertex = 0; vertex < rings(skin) * skin.ringSize(); vertex++) {
            assertThat(vertex(skin.positions(), vertex).isFinite()).isTrue();
            assertThat(vertex(skin.normals(), vertex).length()).isCloseTo(1, within(FLOAT_ERROR));
        }
    }

    @Test
    void verticesCarryTheirLevelOnTheColorScale() {
        TubeSkin skin = new TubeSkin(1, Section.ROUND, RADIUS, 1);

        skin.paint(CableShape.of(Samples.lifted("lead", 0)), ColorScale.NONE.coveringTension(3));

        FloatBuffer levels = skin.textureCoordinates();
        assertThat(levels.get(0)).isEqualTo(1 / 5f);
        assertThat(levels.get(2 * skin.ringSize() * (rings(skin) / 2))).isEqualTo(2 / 5f);
        assertThat(levels.get(levels.capacity() - 2)).isEqualTo(3 / 5f);
    }

    @Test
    void skinIsRedoneOnlyWhenTheShapeOrTheScaleChanges() {
        Cable cable = Samples.cable("lead", Vec3.ZERO, Vec3.X);
        assertThat(cable.refreshSkin(ColorScale.NONE)).isTrue();

        cable.show(cable.shape());
        assertThat(cable.refreshSkin(ColorScale.NONE)).isFalse();
        cable.show(Samples.straight(Vec3.ZERO, Vec3.Y, 10));
        assertThat(cable.refreshSkin(ColorScale.NONE)).isTrue();
        assertThat(cable.refreshSkin(ColorScale.NONE.coveringTension(1))).isTrue();
    }

    private static TubeSkin wrapped(CableShape shape) {
        return wrapped(shape, Section.ROUND, 1);
    }

    private static TubeSkin wrapped(CableShape shape, Section section, double share) {
        TubeSkin skin = new TubeSkin(shape.segments(), section, RADIUS, share);
        skin.wrap(shape);
        return skin;
    }

    private static int rings(TubeSkin skin) {
        return skin.positions().capacity() / 3 / skin.ringSize();
    }

    private static Vec3 vertex(FloatBuffer buffer, int index) {
        return new Vec3(buffer.get(3 * index), buffer.get(3 * index + 1), buffer.get(3 * index + 2));
    }
}
