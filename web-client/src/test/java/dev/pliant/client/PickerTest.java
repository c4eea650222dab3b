package dev.pliant.client;

import static dev.pliant.client.Samples.RADIUS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.material.Section;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PickerTest {
    private static final Vec3 EYE = new Vec3(0.5, 0, 2);
    private static final double SLACK = 0.01;

    private final Bodies bodies = new Bodies();

    @BeforeEach
    void layCableOnBench() {
        bodies.add(Samples.plate("bench", new Vec3(0.5, 0, -RADIUS), Vec3.Z));
        bodies.add(Samples.cable("lead", Vec3.ZERO, Vec3.X));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.03, 0.3, 0.5, 0.777, 1})
    void findsHowFarAlongTheCableThePointerIs(double at) {
        Picker.Pick pick = pickToward(at, 0);

        assertThat(pick.body()).isEqualTo("lead");
        assertThat(pick.at()).isCloseTo(at, within(1e-9));
    }

    @Test
    void lightCableIsPickedAtItsNearestNode() {
        Bodies scene = new Bodies();
        scene.add(Samples.cable("hose", Vec3.ZERO, Vec3.X));
        scene.cable("hose").markLight();

        Picker.Pick pick = Picker.pick(scene, new Ray(new Vec3(0.37, 0, 1), Vec3.Z.times(-1)), 0);

        assertThat(pick.at()).isEqualTo(0.4);
        Samples.assertNear(pick.point(), new Vec3(0.4, 0, 0), 1e-12);
    }

    @Test
    void nearMissTakesTheCableAndAWideOneTheBench() {
        assertThat(pickToward(0.5, 0.023).body()).isEqualTo("lead");
        assertThat(pickToward(1.015, 0).at()).isOne();
        assertThat(pickToward(0.5, 0.025))
                .extracting(Picker.Pick::body, Picker.Pick::grabbable)
                .containsExactly("bench", false);
        assertThat(pickToward(5, 0)).isNull();
    }

    @Test
    void nearerCableWinsAtACrossingButNotOverADirectHitBesideIt() {
        bodies.add(Samples.cable("over", new Vec3(0.5, -0.5, 0.1), new Vec3(0.5, 0.5, 0.1)));

        assertThat(pickToward(0.5, 0).body()).isEqualTo("over");
        assertThat(pickToward(0.51, 0).body()).isEqualTo("lead");
    }

    @Test
    void flatHoseIsHitOverItsWidthFromAboveAndOnlyItsThicknessFromTheSide() {
        Bodies alone = new Bodies();
        CableShape lying = CableShape.unloaded(List.of(Vec3.ZERO, Vec3.X), List.of(Vec3.Z));
        alone.add(new Cable("flat", new Section(Section.Shape.FLAT, 0, 0.1), RADIUS, 1, 0, lying, 1));
        Vec3 down = Vec3.Z.times(-1);

        assertThat(Picker.pick(alone, new Ray(new Vec3(0.3, 0.049, 1), down), 0).at())
                .isCloseTo(0.3, within(1e-9));
        assertThat(Picker.pick(alone, new Ray(new Vec3(0.3, -0.051, 1), down), 0))
                .isNull();
        assertThat(Picker.pick(alone, new Ray(new Vec3(0.3, -1, 0.9 * RADIUS), Vec3.Y), 0))
                .isNotNull();
        assertThat(Picker.pick(alone, new Ray(new Vec3(0.3, -1, 1.1 * RADIUS), Vec3.Y), 0))
                .isNull();
    }

    @Test
    void cableBehindTheEyeIsIgnored() {
        assertThat(Picker.pick(bodies, new Ray(EYE, Vec3.Z), SLACK)).isNull();
    }

    @Test
    void partHidesOnlyWhatIsBehindIt() {
        bodies.add(Samples.plate("cover", new Vec3(-0.5, 0, 1), Vec3.Z));

        assertThat(pickToward(0.3, 0).body()).isEqualTo("cover");
        assertThat(pickToward(0.7, 0).body()).isEqualTo("lead");
    }

    @Test
    void glassHidesNothing() {
        bodies.add(new Part("guard", Samples.square(), new Pose(Vec3.Z, Quat.IDENTITY), false, true));

        assertThat(pickToward(0.3, 0).body()).isEqualTo("lead");
    }

    @Test
    void movablePartIsGrabbedWhereItHasMovedTo() {
        Part tray = new Part("tray", Samples.square(), Pose.IDENTITY, true, false);
        bodies.add(tray);
        tray.show(new Pose(Vec3.Z, Quat.IDENTITY));

        assertThat(pickToward(0.5, 0)).isEqualTo(new Picker.Pick("tray", 0, new Vec3(0.5, 0, 1), true));
    }

    @Test
    void movablePartWinsOverTheVeryEndOfACableButNotOverTheRest() {
        bodies.add(
                new Part("coupling", Samples.square(), new Pose(new Vec3(0.5, 0, -0.002), Quat.IDENTITY), true, false));

        assertThat(pickToward(1 - RADIUS, 0).body()).isEqualTo("coupling");
        assertThat(pickToward(1 - 3 * RADIUS, 0).body()).isEqualTo("lead");
    }

    private Picker.Pick pickToward(double x, double y) {
        return Picker.pick(bodies, Ray.through(EYE, new Vec3(x, y, 0)), SLACK);
    }
}
