package dev.pliant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.ClipSpec;
import dev.pliant.world.FastenerState;
import dev.pliant.world.World;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ControlCabinetTest {
    @Test
    void oneBranchStartsFitted() throws IOException {
        assertThat(Examples.closed(new World(Examples.read("control-cabinet"))))
                .containsExactlyInAnyOrder("trunk-clip", "sensor-clip-1", "sensor-clip-2", "sensor-connector", "tie");
    }

    @Test
    void everyBranchCanBeClippedAndPluggedWithinItsBendLimit() throws IOException {
        World world = new World(Examples.read("control-cabinet"));
        Fitter fitter = new Fitter(world);

        clipIn(world, fitter, "data-clip", 0.18);
        fitter.plugIn("data-connector");
        // It starts across the earth wire, and must be lifted over that wire's plug.
        fitter.take("motor-plug")
                .carry(new Vec3(0.22, -0.24, 0.08), 0.5)
                .carry(new Vec3(0.2, -0.08, 0.04), Quat.ofDegrees(Vec3.Z.times(90)), 1)
                .letGo();
        clipIn(world, fitter, "motor-clip", 0.16);
        fitter.plugIn("motor-connector");
        clipIn(world, fitter, "earth-clip", 0.16);
        fitter.plugIn("earth-connector");
        Examples.runToRest(world);

        assertThat(world.fasteners()).hasSize(11).allMatch(FastenerState::closed);
        assertThat(fitter.findings()).isEmpty();
        assertThat(world.findings()).isEmpty();
    }

    @Test
    void earthWireKeepsABendThatTheMotorBranchSpringsBackFrom() throws IOException {
        assertThat(heightKept("earth-plug")).isGreaterThan(0.03);
        assertThat(heightKept("motor-plug")).isLessThan(0.01);
    }

    /** Lifts a plug by 10 cm and tips it back, lets go, and says how high it stays. */
    private static double heightKept(String plug) throws IOException {
        World world = new World(Examples.read("control-cabinet"));
        Vec3 start = world.part(plug).position();
        new Fitter(world)
                .take(plug)
                .carry(start.plus(new Vec3(0, -0.04, 0.1)), Quat.ofDegrees(new Vec3(110, 0, 0)), 1)
                .letGo();
        Examples.runToRest(world);
        return world.part(plug).position().z() - start.z();
    }

    /** Lifts the clip's cable, so many metres along it, over to the clip and presses it in. */
    private static void clipIn(World world, Fitter fitter, String id, double at) {
        ClipSpec clip = world.scene().fittings().clips().stream()
                .filter(spec -> spec.id().equals(id))
                .findFirst()
                .orElseThrow();
        fitter.take(clip.cable(), at)
                .carry(clip.position().plus(Vec3.Z.times(0.03)), 0.8)
                .carry(clip.position(), 0.4)
                .letGo();
        assertThat(Examples.closed(world)).contains(id);
    }
}
