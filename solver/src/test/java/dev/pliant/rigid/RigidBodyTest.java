package dev.pliant.rigid;

import static dev.pliant.scene.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.dynamics.Derivatives;
import dev.pliant.geometry.Primitives;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Mat;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.scene.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class RigidBodyTest {
    private static MassProperties brick() {
        return MassProperties.of(Primitives.box(at(1, 2, 3)).tree().mesh(), 6);
    }

    @Test
    void inertiaMatchesFiniteDifferences() {
        Derivatives.check(
                () -> {
                    Pose pose = new Pose(at(1, 2, 3), Quat.ofDegrees(at(10, 20, 30)));
                    RigidBody body = new RigidBody(brick(), 2, pose, at(0, 0, -9.81), 0.5);
                    Derivatives.disturb(List.of(body), List.of(), 0.3);
                    return new Derivatives.Setup(List.of(body), body);
                },
                1e-4);
    }

    @Test
    void boxHasTheTextbookInertia() {
        Mat inertia = brick().inertia;
        assertThat(at(inertia.x.x, inertia.y.y, inertia.z.z).distanceTo(at(6.5, 5, 2.5)))
                .isLessThan(1e-4);
        assertThat(at(inertia.x.y, inertia.x.z, inertia.y.z).length()).isLessThan(1e-12);
        assertThat(brick().centre().length()).isLessThan(1e-12);
    }

    @Test
    void cylinderHasTheTextbookInertia() {
        Mat inertia = MassProperties.of(Primitives.cylinder(0.05, 0.4).tree().mesh(), 2).inertia;
        assertThat(inertia.z.z).isCloseTo(2 * 0.05 * 0.05 / 2, withinPercentage(0.1));
        assertThat(inertia.x.x).isCloseTo(2 * (3 * 0.05 * 0.05 + 0.4 * 0.4) / 12, withinPercentage(0.1));
    }

    @Test
    void openMeshIsAThinShell() {
        TriangleMesh plate = Sketch.quads(List.of(at(1, 1, 5), at(3, 1, 5), at(3, 2, 5), at(1, 2, 5)));
        MassProperties properties = MassProperties.of(plate.tree().mesh(), 12);
        assertThat(properties.centre().distanceTo(at(2, 1.5, 5))).isLessThan(1e-12);
        Mat inertia = properties.inertia;
        assertThat(at(inertia.x.x, inertia.y.y, inertia.z.z).distanceTo(at(1, 4, 5)))
                .isLessThan(1e-4);
    }
}
