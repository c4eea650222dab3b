package dev.pliant.math;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuatTest {
    @Test
    void degreesTurnAboutFixedXThenYThenZ() {
        assertThat(Quat.ofDegrees(new Vec3(90, 90, 0)).rotate(Vec3.Y).distanceTo(Vec3.X))
                .isLessThan(1e-15);
    }

    @ParameterizedTest
    @CsvSource({"10, 20, 30", "-170, 80, 100", "0, 90, 40", "25, -90, 0", "0, 0, 0"})
    void degreesGiveTheSameRotationBack(double x, double y, double z) {
        Quat rotation = Quat.ofDegrees(new Vec3(x, y, z));
        assertThat(Quat.ofDegrees(rotation.degrees())
                        .times(rotation.inverse())
                        .rotationVector()
                        .length())
                .isLessThan(1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 0.059, 0.061, 1, 3.1})
    void inPlaceTurnAndLogarithmAgreeWithTheClosedForms(double angle) {
        Vec3 turn = new Vec3(1, -2, 2).times(angle / 3);
        Rot rotation = new Rot().turn(new Vec().set(turn), 1);
        assertThat(rotation.copy()
                        .rotate(Vec3.Z)
                        .distanceTo(Quat.ofRotationVector(turn).rotate(Vec3.Z)))
                .isLessThan(1e-15);
        Vec back = new Vec();
        rotation.rotationVector(back);
        assertThat(back.copy().distanceTo(turn)).isLessThan(1e-14);
    }
}
