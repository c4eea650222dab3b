package dev.pliant.cable;

import static dev.pliant.scene.Sketch.at;

import dev.pliant.dynamics.Derivatives;
import dev.pliant.dynamics.EnergyTerm;
import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.Guide;
import dev.pliant.dynamics.Leash;
import dev.pliant.dynamics.LimitedTurn;
import dev.pliant.dynamics.PointSpring;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.TurnSpring;
import dev.pliant.material.CableMaterial;
import dev.pliant.material.Yielding;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.rigid.MassProperties;
import dev.pliant.rigid.RigidBody;
import dev.pliant.rigid.RigidSite;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Sketch;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RodDerivativesTest {
    private static final CableMaterial VISCOUS =
            new CableMaterial("viscous", 0.05, 0.3, 0.02, 0.007, 3, 0.004, 0.5, 0, Yielding.NEVER);

    /** A preformed helix, or a straight rod, with segments of about half a metre so that shifts and turns are alike. */
    private static Rod rod(boolean curved) {
        List<Vec3> path = Sketch.curve(6, u -> curved ? at(Math.cos(3 * u), Math.sin(3 * u), u) : at(3 * u, 0, 0));
        Scene scene = new Sketch()
                .cable("c", VISCOUS, 6, path)
                .preformed()
                .load(0.4, 0.2, at(1, 2, 3))
                .scene();
        return new Rod(scene.cables().get(0), path, scene.settings());
    }

    private static void check(Function<Rod, EnergyTerm> termOf) {
        // Bent far, bent a little, and so little that the series take over.
        for (double disturbance : new double[] {0.2, 0.02, 0.002}) {
            Derivatives.check(
                    () -> {
                        Rod rod = rod(disturbance > 0.1);
                        EnergyTerm term = termOf.apply(rod);
                        Derivatives.disturb(List.of(rod), List.of(term), disturbance);
                        return new Derivatives.Setup(List.of(rod), term);
                    },
                    disturbance / 1000);
        }
    }

    @Test
    void inertiaMatchesFiniteDifferences() {
        check(rod -> rod.inertia);
    }

    @Test
    void stretchMatchesFiniteDifferences() {
        check(rod -> rod.stretch);
    }

    @Test
    void bendingAndTwistMatchFiniteDifferences() {
        check(rod -> rod.bending);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 100})
    void yieldingMatchesFiniteDifferencesBeforeAndPastItsRadius(double radius) {
        CableMaterial copper =
                new CableMaterial("copper", 0.05, 0.3, 0.02, 0.007, 3, 0.004, 0.5, 0, new Yielding(radius, 0.2));
        checkWithPart((cable, part) -> new TurnSpring(cable, part, new Flexure(copper, 0.1, at(0.1, 0.2, 0), Vec3.Y)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 100})
    void guideMatchesFiniteDifferencesBelowAndAtItsLimits(double limit) {
        BiFunction<Site, Site, EnergyTerm> guided = (held, carrier) -> {
            Guide guide = new Guide(held, carrier, at(0.1, 0.2, -0.3), 5);
            guide.setLimits(limit, 2 * limit, 3 * limit);
            return guide;
        };
        checkWithPart(guided);
        checkWithPart((cable, part) -> guided.apply(part, cable));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.37, 0.5, 1})
    void clampMatchesFiniteDifferences(double share) {
        check(rod -> {
            double along = share * rod.length();
            return new Hold(rod, along, HoldSpec.Kind.CLAMP, new FixedSite(Hold.relaxedPose(rod, along)));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25})
    void fingerTwistMatchesFiniteDifferencesBelowAndAtItsLimit(double twist) {
        check(rod -> {
            FingerTwist fingers = new FingerTwist(rod, 1, 50);
            fingers.want(twist);
            return fingers;
        });
    }

    @Test
    void springsBetweenCableAndPartMatchFiniteDifferences() {
        for (double give : new double[] {10, 0.01}) {
            checkWithPart((cable, part) -> new PointSpring(cable, part, 3, give));
            checkWithPart((cable, part) -> new TurnSpring(part, cable, new LimitedTurn(3, give)));
        }
        checkWithPart((cable, part) -> new TurnSpring(cable, part, new Flexure(VISCOUS, 0.1, at(0.1, 0.2, 0), Vec3.Y)));
    }

    @Test
    void tautLeashMatchesFiniteDifferences() {
        checkWithPart((cable, part) -> {
            Leash leash = new Leash(cable, part, 3, Double.POSITIVE_INFINITY);
            leash.setLength(0.1);
            return leash;
        });
    }

    private static void checkWithPart(BiFunction<Site, Site, EnergyTerm> spring) {
        Derivatives.check(
                () -> {
                    Rod rod = rod(true);
                    RigidBody part = new RigidBody(MassProperties.ofBall(1, 1), 1, Pose.IDENTITY, Vec3.ZERO, 0);
                    Site onPart = new RigidSite(part, new Pose(at(0.3, -0.4, 0.5), Quat.ofDegrees(at(20, 30, 40))));
                    EnergyTerm term = spring.apply(new CableSite(rod, 1.2), onPart);
                    Derivatives.disturb(List.of(rod, part), List.of(term), 0.1);
                    return new Derivatives.Setup(List.of(rod, part), term);
                },
                1e-4);
    }
}
