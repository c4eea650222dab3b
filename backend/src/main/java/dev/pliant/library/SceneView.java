package dev.pliant.library;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.JointSpec;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Shape;
import dev.pliant.world.HoldState;
import dev.pliant.world.World;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that a browser needs to draw a scene as it starts. */
@Schema(description = "A scene as it starts, for drawing. SI units, z up; vectors are [x, y, z].")
public record SceneView(
        String id,
        int revision,
        String name,
        String description,
        List<Double> gravity,
        @Schema(description = "One step of the simulation.") double timeStep,
        List<PartView> parts,
        List<CableView> cables,
        List<HoldView> holds,
        List<JointView> joints,
        List<FastenerView> fasteners) {

    @Schema(description = "A rigid part.")
    record PartView(
            String id,
            String label,
            ShapeView shape,
            List<Double> position,

            @Schema(description = "A quaternion, [x, y, z, w].")
            List<Double> rotation,

            @Schema(description = "#rrggbb; null leaves it to the mesh or the viewer.") @Nullable
            String color,

            String finish,
            boolean movable) {}

    @Schema(description = "A form in the part's own coordinates. Primitives are centred; a cylinder lies along z.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ShapeView(
            @Schema(allowableValues = {"box", "cylinder", "sphere", "mesh"})
            String kind,

            @Schema(description = "Of a box.") @Nullable List<Double> size,

            @Schema(description = "Of a cylinder or a sphere.") @Nullable
            Double radius,

            @Schema(description = "Of a cylinder.") @Nullable
            Double length,

            @Schema(description = "Of a mesh: standard binary glTF, so y is up.") @Nullable
            String url) {}

    @Schema(description = "A fixed point of a cable.")
    record HoldView(
            String id,
            @Schema(allowableValues = {"pin", "clamp"}) String kind,
            String cable,

            @Schema(description = "Metres along the cable at rest.")
            double at,

            List<Double> position,
            List<Double> direction,

            @Schema(description = "The part that carries it, or null.") @Nullable
            String part) {}

    @Schema(description = "Points of cables that are joined.")
    record JointView(String id, List<EndView> ends) {}

    @Schema(description = "A joined point of a cable.")
    record EndView(
            String cable,

            @Schema(description = "Metres along the cable at rest.")
            double at) {}

    /** The view of a scene whose mesh parts have the GLBs with these hashes, by part id. */
    static SceneView of(String id, int revision, Scene scene, Map<String, String> meshes) {
        World start = new World(scene);
        return new SceneView(
                id,
                revision,
                scene.name(),
                scene.description(),
                numbers(scene.settings().gravity()),
                scene.settings().timeStep(),
                scene.parts().stream().map(part -> part(part, meshes)).toList(),
                scene.cables().stream()
                        .map(cable -> CableView.of(cable, start.cable(cable.id())))
                        .toList(),
                scene.cables().stream()
                        .flatMap(cable -> cable.holds().stream().map(hold -> hold(hold, cable, start.hold(hold.id()))))
                        .toList(),
                scene.fittings().joints().stream().map(SceneView::joint).toList(),
                FastenerView.allOf(start));
    }

    SceneView named(String newName) {
        return new SceneView(
                id, revision, newName, description, gravity, timeStep, parts, cables, holds, joints, fasteners);
    }

    static List<Double> numbers(Vec3 vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }

    static List<Double> numbers(Quat turn) {
        return List.of(turn.x(), turn.y(), turn.z(), turn.w());
    }

    private static JointView joint(JointSpec joint) {
        return new JointView(
                joint.id(),
                joint.ends().stream()
                        .map(end -> new EndView(end.cable(), end.at()))
                        .toList());
    }

    private static PartView part(PartSpec part, Map<String, String> meshes) {
        return new PartView(
                part.id(),
                part.look().label(),
                shape(part, meshes),
                numbers(part.pose().position()),
                numbers(part.pose().rotation()),
                part.look().color(),
                word(part.look().finish()),
                part.movable());
    }

    private static ShapeView shape(PartSpec part, Map<String, String> meshes) {
        if (part.shape() instanceof Shape.Box box) {
            return new ShapeView("box", numbers(box.size()), null, null, null);
        }
        if (part.shape() instanceof Shape.Cylinder cylinder) {
            return new ShapeView("cylinder", null, cylinder.radius(), cylinder.length(), null);
        }
        if (part.shape() instanceof Shape.Sphere sphere) {
            return new ShapeView("sphere", null, sphere.radius(), null, null);
        }
        String url = "/api/v1/meshes/" + Objects.requireNonNull(meshes.get(part.id())) + ".glb";
        return new ShapeView("mesh", null, null, null, url);
    }

    private static HoldView hold(HoldSpec hold, CableSpec cable, HoldState state) {
        return new HoldView(
                hold.id(),
                word(hold.kind()),
                cable.id(),
                hold.at(),
                numbers(state.position()),
                numbers(state.direction()),
                hold.part());
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
