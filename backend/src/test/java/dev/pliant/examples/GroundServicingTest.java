package dev.pliant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.material.Section;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableModel;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.ConnectorSpec;
import dev.pliant.world.World;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GroundServicingTest {
    private World world;

    @BeforeEach
    void open() throws IOException {
        world = new World(Examples.read("ground-servicing"));
        Examples.runToRest(world);
    }

    @Test
    void hasTheHosesThatTheDescriptionPromisesInEverySection() {
        List<CableSpec> hoses = world.scene().cables();

        assertThat(hoses).hasSize(50).allMatch(hose -> hose.model().light());
        assertThat(hoses)
                .filteredOn(hose -> hose.model().kind() == CableModel.Kind.KINEMATIC)
                .hasSize(6);
        assertThat(hoses).extracting(hose -> hose.material().section().shape()).contains(Section.Shape.values());
    }

    @Test
    void everyCouplingReachesItsSocketAndStaysThereWithinTheRules() {
        Fitter fitter = new Fitter(world);
        EscapeWatch escapes = new EscapeWatch(world);

        for (ConnectorSpec connector : world.scene().fittings().connectors()) {
            fitter.plugIn(
                    connector.id(),
                    connector.seat().position().minus(connector.direction().times(0.6)));
            assertThat(escapes.faults()).as(connector.id()).isEmpty();
        }
        Examples.runToRest(world);

        assertThat(Examples.closed(world)).containsExactlyInAnyOrder("power", "water", "air", "hydraulic", "fuel");
        assertThat(fitter.findings()).isEmpty();
        assertThat(escapes.faults()).isEmpty();
    }

    @Test
    void hoseTowsItsCouplingWhileThoseOutOfItsWaySleep() {
        CableSpec hose = world.scene().cables().get(0);
        Vec3 start = world.part("power-plug").position();
        Fitter fitter = new Fitter(world).take(hose.id(), hose.length() - 0.8);

        fitter.carry(start.plus(new Vec3(1.5, 0, 1.6)), 2).pause();

        assertThat(world.part("power-plug").position().z()).isGreaterThan(0.4);
        assertThat(world.scene().cables())
                .filteredOn(cable -> world.awake(cable.id()))
                .extracting(CableSpec::id)
                .as("it, and perhaps the lead that the plug passes")
                .contains(hose.id())
                .isSubsetOf(hose.id(), "bonding-lead");
        assertThat(LimitWatch.faults(world)).isEmpty();
    }

    @Test
    void hosePulledOffTheRackFallsToTheApron() {
        Fitter fitter = new Fitter(world).take("rack-7", 0);

        fitter.carry(new Vec3(4.6, -12.8, 1.2), 2.5).letGo();
        Examples.runToRest(world);

        assertThat(world.cable("rack-7").points())
                .allSatisfy(point -> assertThat(point.z()).isBetween(0.019, 0.04));
    }
}
