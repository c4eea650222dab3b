package dev.pliant.library;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.pliant.scene.ClipSpec;
import dev.pliant.scene.ConnectorSpec;
import dev.pliant.scene.Fittings;
import dev.pliant.scene.Look;
import dev.pliant.world.FastenerState;
import dev.pliant.world.World;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(description = "A connector, clip or tie.")
record FastenerView(
        String id,

        @Schema(allowableValues = {"connector", "clip", "tie"})
        String kind,

        String label,

        @Schema(description = "#rrggbb; null leaves it to the viewer.") @Nullable
        String color,

        boolean closed,

        @Schema(description = "A clip's or tie's centre; for a connector, where its plug is when plugged in.")
        List<Double> position,

        @Schema(description = "A quaternion, [x, y, z, w]. Cables pass through a clip or tie along its own x.")
        List<Double> rotation,

        @Schema(description = "Of the circle round what a clip or tie can hold; 0 for a connector.")
        double radius,

        @Schema(description = "What it holds.") List<String> bodies,

        @Schema(description = "Null for a tie.") @Nullable SnapView snap) {

    @Schema(description = "How a connector or clip closes on a piece that is brought to it.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record SnapView(
            @Schema(description = "The only plug or cable that it takes; without one, any cable that is thin enough.")
            @Nullable
            String piece,

            @Schema(description = "The part that carries it, if any.") @Nullable
            String part,

            @Schema(description = "The way that a plug goes in, or a cable runs through.")
            List<Double> direction,

            @Schema(description = "How near the piece must come.")
            double reach,

            @Schema(description = "The force that pulls the piece out.")
            double pullOut) {}

    static List<FastenerView> allOf(World start) {
        Fittings fittings = start.scene().fittings();
        Map<String, Look> looks = new HashMap<>();
        Map<String, SnapView> snaps = new HashMap<>();
        for (ConnectorSpec spec : fittings.connectors()) {
            looks.put(spec.id(), spec.look());
            List<Double> direction = SceneView.numbers(spec.direction());
            snaps.put(spec.id(), new SnapView(spec.plug(), spec.part(), direction, spec.reach(), spec.pullOut()));
        }
        for (ClipSpec spec : fittings.clips()) {
            looks.put(spec.id(), spec.look());
            List<Double> direction = SceneView.numbers(spec.direction());
            snaps.put(spec.id(), new SnapView(spec.cable(), spec.part(), direction, spec.reach(), spec.pullOut()));
        }
        fittings.ties().forEach(spec -> looks.put(spec.id(), spec.look()));
        return start.fasteners().stream()
                .map(state -> of(state, Objects.requireNonNull(looks.get(state.id())), snaps.get(state.id())))
                .toList();
    }

    private static FastenerView of(FastenerState state, Look look, @Nullable SnapView snap) {
        return new FastenerView(
                state.id(),
                SceneView.word(state.kind()),
                state.label(),
                look.color(),
                state.closed(),
                SceneView.numbers(state.pose().position()),
                SceneView.numbers(state.pose().rotation()),
                state.radius(),
                state.bodies(),
                snap);
    }
}
