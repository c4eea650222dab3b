package dev.pliant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.material.CableMaterial;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Loock and Schömer's case: a path that is blocked for a rigid lead is free for the real one. */
class PumpFittingTest {
    private static final Vec3 SEAT = new Vec3(0.135, 0, 0.0002);

    /** The height of the cross member's underside, in m; it spans x = 0. */
    private static final double HEADROOM = 0.14;

    @Test
    void pumpPassesTheCrossMemberIntoItsCradleAndIsPluggedIn() throws IOException {
        World world = new World(Examples.read("pump-fitting"));
        assertThat(world.cable("lead").points()).anyMatch(point -> point.z() > HEADROOM + 0.01);
        Fitter fitter = new Fitter(world);

        slidePumpToItsSeat(fitter).letGo();
        fitter.plugIn("supply", new Vec3(-0.19, 0.05, 0.03));
        Examples.runToRest(world);

        assertThat(Examples.closed(world)).containsExactlyInAnyOrder("seat", "supply");
        assertThat(world.part("pump").position().distanceTo(SEAT)).isLessThan(0.001);
        assertThat(fitter.findings()).isEmpty();
        assertThat(world.findings()).isEmpty();
    }

    @Test
    void rigidLeadHoldsThePumpBackOnTheSamePath() throws IOException {
        World world = new World(withRigidLead(Examples.read("pump-fitting")));

        Fitter fitter = slidePumpToItsSeat(new Fitter(world)).pause();

        assertThat(Examples.closed(world)).isEmpty();
        assertThat(world.part("pump").position().distanceTo(SEAT)).isGreaterThan(0.05);
        assertThat(fitter.force()).isGreaterThan(0.99 * world.scene().settings().gripForce());
        assertThat(world.cable("lead").points())
                .as("the lead lies against the cross member")
                .anyMatch(point -> Math.abs(point.x()) < 0.031 && point.z() > HEADROOM - 0.004);
    }

    private static Fitter slidePumpToItsSeat(Fitter fitter) {
        return fitter.take("pump").carry(new Vec3(-0.12, 0, 0.002), 0.5).carry(SEAT, 2.5);
    }

    /** The lead keeps the shape that it starts in, and is as stiff as a steel bar of 20 mm. */
    private static Scene withRigidLead(Scene scene) {
        CableSpec lead = scene.cables().get(0);
        CableMaterial soft = lead.material();
        CableMaterial rigid = new CableMaterial(
                "rigid",
                soft.diameter(),
                soft.massPerLength(),
                1600,
                1200,
                6e7,
                soft.damping(),
                soft.friction(),
                soft.minBendRadius(),
                soft.yielding());
        CableSpec frozen = new CableSpec(
                lead.id(),
                rigid,
                lead.path(),
                lead.length(),
                lead.segments(),
                CableSpec.RestShape.PATH,
                lead.twist(),
                lead.selfContact(),
                lead.holds(),
                lead.loads(),
                lead.look());
        return new Scene(
                scene.name(),
                scene.description(),
                scene.settings(),
                scene.parts(),
                List.of(frozen),
                scene.moves(),
                scene.fittings());
    }
}
