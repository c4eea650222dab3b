package dev.pliant.contact;

import static dev.pliant.scene.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.cable.Rod;
import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.Derivatives;
import dev.pliant.dynamics.EnergyTerm;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.StateTape;
import dev.pliant.geometry.Closest;
import dev.pliant.geometry.MeshTree;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.rigid.MassProperties;
import dev.pliant.rigid.RigidBody;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Sketch;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bodies are thick and far into each other, so that the terms in force times curvature are not small. */
class ContactDerivativesTest {
    private static final double RADIUS = 0.6;

    private static CableCollider cable(int id, double friction, Vec3 from, Vec3 to) {
        Scene scene = new Sketch()
                .cable("c", Sketch.material(2 * RADIUS, 1e-4, 1, 1, 1, friction), 2, from, to)
                .scene();
        return new CableCollider(
                id, new Rod(scene.cables().get(0), List.of(from, from.toward(to, 0.5), to), scene.settings()), true);
    }

    /** A triangle whose first edge runs along y through the point given, and which reaches toward +x and down. */
    private static PartCollider triangle(
            int id, PartCollider.Motion motion, Vec3 position, Vec3 degrees, double friction) {
        float[] corners = {0, -1, 0, 0, 1, 0, 2, 0, -0.5f};
        MeshTree tree = new TriangleMesh(corners, new int[] {0, 1, 2}, new int[0]).tree();
        Pose pose = new Pose(position, Quat.ofDegrees(degrees));
        RigidBody body = new RigidBody(MassProperties.of(tree.mesh(), 1e-4), 2, pose, Vec3.ZERO, 0);
        return new PartCollider(id, body, motion, tree, RADIUS, friction);
    }

    private static void check(int freedom, double slip, Consumer<Gap> choose) {
        Derivatives.check(
                () -> {
                    Gap gap = new Gap();
                    choose.accept(gap);
                    List<Body> bodies = Stream.of(gap.first.collider(), gap.second.collider())
                            .filter(Collider::dynamic)
                            .map(Collider::body)
                            .toList();
                    Derivatives.disturb(bodies, List.of(), slip);
                    gap.reach = 2 * RADIUS;
                    Contact contact = new Contact();
                    contact.start(gap, 1, Derivatives.STEP, new Closest());
                    assertThat(contact.gap.first.freedom + contact.gap.second.freedom)
                            .isEqualTo(freedom);
                    return new Derivatives.Setup(bodies, new Alone(contact));
                },
                Math.min(1e-4, slip / 20));
    }

    @ParameterizedTest
    @CsvSource({"0.7, 0.1, 2", "-0.3, 0.1, 1", "-0.2, 1.3, 0"})
    void nodeOnFaceEdgeOrCornerMatchesFiniteDifferences(double x, double y, int freedom) {
        for (PartCollider.Motion motion : PartCollider.Motion.values()) {
            check(freedom, 0.02, gap -> {
                gap.first.setVertex(cable(0, 0, at(x - 1, y, 0.5), at(x + 1, y, 0.5)), 1);
                gap.second.setTriangle(triangle(1, motion, Vec3.ZERO, Vec3.ZERO, 0), 0);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 2", "1.3, 1"})
    void segmentOnCreaseOrCornerMatchesFiniteDifferences(double y, int freedom) {
        for (PartCollider.Motion motion : PartCollider.Motion.values()) {
            check(freedom, 0.02, gap -> {
                gap.first.setEdge(cable(0, 0, at(-0.4, y - 0.1, 0.5), at(1.6, y + 0.3, 0.7)), 0, 1);
                gap.second.setEdge(triangle(1, motion, Vec3.ZERO, Vec3.ZERO, 0), 0, 1);
            });
        }
    }

    @Test
    void crossedCablesMatchFiniteDifferences() {
        check(2, 0.02, gap -> {
            gap.first.setEdge(cable(0, 0, at(-0.4, -0.2, 0.5), at(1.6, 0.6, 0.7)), 0, 1);
            gap.second.setEdge(cable(1, 0, at(0, -1.6, 0), at(0, 0.4, 0)), 1, 2);
        });
    }

    @Test
    void partsMatchFiniteDifferences() {
        check(2, 0.02, gap -> {
            gap.first.setEdge(triangle(0, PartCollider.Motion.FREE, at(0.1, 0.2, 0.5), at(0, 0, 70), 0), 0, 1);
            gap.second.setEdge(triangle(1, PartCollider.Motion.FREE, Vec3.ZERO, Vec3.ZERO, 0), 0, 1);
        });
        check(2, 0.02, gap -> {
            gap.first.setTriangle(triangle(0, PartCollider.Motion.FREE, Vec3.ZERO, Vec3.ZERO, 0), 0);
            gap.second.setVertex(triangle(1, PartCollider.Motion.FREE, at(0.7, 1.1, 0.5), Vec3.ZERO, 0), 0);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {Contact.GIVE / 3, 0.02})
    void frictionMatchesFiniteDifferencesStuckAndSliding(double slip) {
        check(2, slip, gap -> {
            gap.first.setVertex(cable(0, 0.5, at(-0.3, 0.1, 0.5), at(1.7, 0.1, 0.5)), 1);
            gap.second.setTriangle(triangle(1, PartCollider.Motion.FIXED, Vec3.ZERO, Vec3.ZERO, 0.5), 0);
        });
    }

    private record Alone(Contact contact) implements EnergyTerm {
        @Override
        public double energy() {
            contact.measure(new Closest());
            return contact.energy();
        }

        @Override
        public void couple(Equations equations) {
            contact.couple(equations);
        }

        @Override
        public void assemble(Equations equations) {
            contact.assemble(equations, new DistanceCurvature());
        }

        @Override
        public void predict(Equations equations) {
            contact.foresee(equations);
            contact.predict(1);
        }

        @Override
        public void transfer(StateTape tape) {}
    }
}
