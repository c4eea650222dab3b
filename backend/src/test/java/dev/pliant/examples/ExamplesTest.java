package dev.pliant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples, as they are packed into the jar. */
class ExamplesTest {
    @Test
    void allArePacked() throws IOException {
        assertThat(Examples.names())
                .contains(
                        "control-cabinet",
                        "engine-bay",
                        "ground-servicing",
                        "pump-fitting",
                        "rope",
                        "stiffness-bench",
                        "twist-and-loop");
    }

    @ParameterizedTest
    @MethodSource("dev.pliant.examples.Examples#names")
    void startsWithoutFindingsAndComesToRest(String name) throws IOException {
        Scene scene = Examples.read(name);
        assertThat(scene.description()).isNotBlank();
        World world = new World(scene);
        assertThat(world.findings()).isEmpty();

        Examples.runToRest(world);

        assertThat(world.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"control-cabinet", "engine-bay", "ground-servicing", "pump-fitting", "rope", "twist-and-loop"})
    void cablesStayWithinTheirDiameterOfWhereTheyStart(String name) throws IOException {
        World start = new World(Examples.read(name));
        World rested = new World(start.scene());

        Examples.runToRest(rested);

        for (CableSpec cable : start.scene().cables()) {
            List<Vec3> before = start.cable(cable.id()).points();
            List<Vec3> after = rested.cable(cable.id()).points();
            for (int i = 0; i < before.size(); i++) {
                assertThat(after.get(i).distanceTo(before.get(i)))
                        .as("point %d of %s", i, cable.id())
                        .isLessThan(cable.material().diameter());
            }
        }
    }

    @Test
    void threeTurnsThrowTheLoopThatTheDescriptionPromises() throws IOException {
        World world = new World(Examples.read("twist-and-loop"));
        CableSpec lead = world.scene().cables().get(0);
        Vec3 hand = world.cable(lead.id()).points().get(lead.segments() / 4);
        world.grabCable(1, lead.id(), lead.length() / 4);

        for (int step = 1; step <= 800; step++) {
            world.moveGrip(1, hand, Math.min(step, 600) * Math.PI / 100, Quat.IDENTITY);
            world.step();
        }

        List<Vec3> points = world.cable(lead.id()).points();
        double closest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            for (int farAlong = i + 8; farAlong < points.size(); farAlong++) {
                closest = Math.min(closest, points.get(i).distanceTo(points.get(farAlong)));
            }
        }
        assertThat(closest)
                .as("the lead crosses itself")
                .isLessThan(2 * lead.material().diameter());
    }
}
