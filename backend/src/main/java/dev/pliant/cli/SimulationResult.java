package dev.pliant.cli;

import dev.pliant.math.Pose;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.PartSpec;
import dev.pliant.world.CableState;
import dev.pliant.world.FastenerState;
import dev.pliant.world.Finding;
import dev.pliant.world.HoldState;
import dev.pliant.world.World;
import java.util.Locale;

/**
 * What {@code simulate} prints.
 *
 * @param solverSeconds the CPU time of stepping, without loading or printing
 */
record SimulationResult(World world, boolean settled, double solverSeconds) {
    /** The version of the result's layout. */
    private static final int FORMAT = 1;

    void write(JsonOutput json) {
        json.count("format", FORMAT);
        json.text("name", world.scene().name());
        json.number("time", world.time());
        json.count("steps", world.steps());
        json.flag("settled", settled);
        json.number("solverSeconds", solverSeconds);
        json.object("bodies", () -> {
            world.scene().cables().forEach(cable -> json.object(cable.id(), () -> write(cable, json)));
            world.scene().parts().forEach(part -> json.object(part.id(), () -> write(part, json)));
        });
        json.object("holds", () -> {
            for (CableSpec cable : world.scene().cables()) {
                cable.holds().forEach(hold -> json.object(hold.id(), () -> write(hold, json)));
            }
        });
        json.object(
                "fasteners",
                () -> world.fasteners().forEach(fastener -> json.object(fastener.id(), () -> write(fastener, json))));
        json.objects("findings", world.findings(), finding -> write(finding, json));
    }

    private void write(CableSpec cable, JsonOutput json) {
        CableState state = world.cable(cable.id());
        json.text("kind", "cable");
        json.vectors("points", state.points());
        json.number("restLength", state.restLength());
        json.number("minBendRadius", state.minBendRadius());
        json.number("maxTension", state.maxTension());
    }

    private void write(PartSpec part, JsonOutput json) {
        Pose pose = world.part(part.id());
        json.text("kind", "part");
        json.vector("position", pose.position());
        json.vector("rotation", pose.rotation().degrees());
    }

    private void write(HoldSpec hold, JsonOutput json) {
        HoldState state = world.hold(hold.id());
        json.vector("force", state.force());
        json.vector("torque", state.torque());
    }

    private static void write(FastenerState fastener, JsonOutput json) {
        json.text("kind", fastener.kind().name().toLowerCase(Locale.ROOT));
        json.flag("closed", fastener.closed());
        json.texts("bodies", fastener.bodies());
        json.vector("force", fastener.force());
    }

    private static void write(Finding finding, JsonOutput json) {
        json.text("rule", finding.rule());
        json.text("body", finding.body());
        json.vector("position", finding.position());
        json.number("value", finding.value());
        json.number("limit", finding.limit());
        json.text("message", finding.message());
    }
}
