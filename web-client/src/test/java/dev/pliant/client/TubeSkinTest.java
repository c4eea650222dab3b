package dev.pliant.client;

import static dev.pliant.client.Samples.RADIUS;
import static dev.pliant.client.Samples.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.math.Vec3;
import java.nio.FloatBuffer;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TubeSkinTest {
    private static final double FLOAT_ERROR = 1e-6;

    @Test
    void skinIsClosedFacesOutwardAndHoldsThePrismsVolume() {
        TubeSkin skin = wrapped(Samples.straight(new Vec3(0.1, 0.2, 0.3), new Vec3(0.4, 0.6, 0.3), 5));

        int[] corners = skin.corners();
        double volume = 0;
        for (int i = 0; i < corners.length; i += 3) {
            Vec3 a = vertex(skin.positions(), corners[i]);
            Vec3 face = vertex(skin.positions(), corners[i + 1])
                    .minus(a)
                    .cross(vertex(skin.positions(), corners[i + 2]).minus(a));
            volume += a.dot(face) / 6;
            assertThat(face.dot(vertex(skin.normals(), corners[i]))).isGreaterThanOrEqualTo(0);
        }

        double section = TubeSkin.SIDES / 2.0 * RADIUS * RADIUS * Math.sin(2 * Math.PI / TubeSkin.SIDES);
        assertThat(volume).isCloseTo(0.5 * section, withinPercentage(0.01));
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
    void ringAtACornerLiesOnTheAngleBisectorAndKeepsItsRadius() {
        Vec3 corner = new Vec3(0.1, 0, 0);
        TubeSkin skin = wrapped(
                CableShape.unloaded(List.of(Vec3.ZERO, corner, new Vec3(0.1, 0.1, 0)), List.of(Vec3.Z, Vec3.Z)));

        int middleRing = rings(skin) / 2;
        for (int side = 0; side < TubeSkin.RING; side++) {
            Vec3 spoke =
                    vertex(skin.positions(), middleRing * TubeSkin.RING + side).minus(corner);
            assertThat(spoke.dot(new Vec3(1, 1, 0))).isCloseTo(0, within(FLOAT_ERROR));
            assertThat(spoke.length()).isCloseTo(RADIUS, within(FLOAT_ERROR));
        }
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
            Vec3 here = vertex(skin.normals(), ring * TubeSkin.RING);
            wound += Math.asin(here.cross(vertex(skin.normals(), (ring + 1) * TubeSkin.RING))
                    .x());
        }

        assertThat(wound).isCloseTo(29 * turnPerSegment, within(1e-4));
    }

    @Test
    void cableFoldedFlatOrCollapsedStillHasAFiniteSkin() {
        TubeSkin skin = wrapped(CableShape.unloaded(
                List.of(Vec3.ZERO, Vec3.X, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO),
                List.of(Vec3.Y, Vec3.Y.times(-1), Vec3.X, Vec3.ZERO)));

        for (int vertex = 0; vertex < rings(skin) * TubeSkin.RING; vertex++) {
            assertThat(vertex(skin.positions(), vertex).isFinite()).isTrue();
            assertThat(vertex(skin.normals(), vertex).length()).isCloseTo(1, within(FLOAT_ERROR));
        }
    }

    @Test
    void verticesCarryTheirLevelOnTheColorScale() {
        TubeSkin skin = new TubeSkin(1, RADIUS, 1);

        skin.wrap(CableShape.of(Samples.lifted("lead", 0)), ColorScale.NONE.coveringTension(3));

        FloatBuffer levels = skin.textureCoordinates();
        assertThat(levels.get(0)).isEqualTo(1 / 5f);
        assertThat(levels.get(2 * TubeSkin.RING * (rings(skin) / 2))).isEqualTo(2 / 5f);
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
        TubeSkin skin = new TubeSkin(shape.segments(), RADIUS, 1);
        skin.wrap(shape, ColorScale.NONE);
        return skin;
    }

    private static int rings(TubeSkin skin) {
        return skin.positions().capacity() / 3 / TubeSkin.RING;
    }

    private static Vec3 vertex(FloatBuffer buffer, int index) {
        return new Vec3(buffer.get(3 * index), buffer.get(3 * index + 1), buffer.get(3 * index + 2));
    }
}
