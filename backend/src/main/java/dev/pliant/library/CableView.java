package dev.pliant.library;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.Section;
import dev.pliant.material.TubeLimits;
import dev.pliant.scene.CableModel;
import dev.pliant.scene.CableSpec;
import dev.pliant.world.CableState;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A cable or hose.")
record CableView(
        String id,
        String label,

        @Schema(description = "#rrggbb; null leaves it to the viewer.") @Nullable
        String color,

        String finish,

        @Schema(description = "Its thickness, along the normal.")
        double diameter,

        SectionView section,
        double length,
        int segments,
        ModelView model,
        LimitsView limits,
        MaterialView material,
        List<LoadView> loads,

        @Schema(description = "The centre line: one more than the segments.")
        List<List<Double>> points,

        @Schema(description = "A unit vector across each segment.")
        List<List<Double>> normals) {

    @Schema(description = "A cable's outline across its length.")
    record SectionView(
            @Schema(allowableValues = {"round", "polygon", "ellipse", "flat"})
            String shape,

            @Schema(description = "Of a polygon; otherwise 0.")
            int sides,

            @Schema(description = "Of an ellipse or a flat section, across the normal; otherwise 0.")
            double width) {}

    @Schema(description = "How a cable is simulated.")
    record ModelView(
            @Schema(allowableValues = {"rod", "kinematic", "chaintube"})
            String kind,

            @Schema(description = "Whether it has weight.") boolean gravity,

            @Schema(description = "Whether it touches anything.")
            boolean contact) {}

    @Schema(description = "How far a light model may deform a cable, with the defaults filled in.")
    record LimitsView(
            @Schema(description = "The share by which a segment may grow or shrink.")
            double stretch,

            @Schema(description = "Between two segments, in radians.")
            double jointAngle,

            @Schema(description = "Between two segments, in radians.")
            double jointTwist) {}

    @Schema(description = "A cable's material, with the keys of the scene format.")
    record MaterialView(
            String name,
            double massPerLength,
            double bendingStiffness,
            double torsionStiffness,
            double axialStiffness,
            double friction,
            @Schema(description = "0 if there is no limit.") double minBendRadius) {}

    @Schema(description = "A mass and a steady force on a point of a cable.")
    record LoadView(
            @Schema(description = "Metres along the cable at rest.")
            double at,

            double mass,
            List<Double> force) {}

    static CableView of(CableSpec cable, CableState state) {
        CableMaterial material = cable.material();
        Section section = material.section();
        CableModel model = cable.model();
        TubeLimits limits = cable.limits();
        return new CableView(
                cable.id(),
                cable.look().label(),
                cable.look().color(),
                SceneView.word(cable.look().finish()),
                material.diameter(),
                new SectionView(SceneView.word(section.shape()), section.sides(), section.width()),
                cable.length(),
                state.normals().size(),
                new ModelView(SceneView.word(model.kind()), model.gravity(), model.contact()),
                new LimitsView(limits.stretch(), limits.jointAngle(), limits.jointTwist()),
                new MaterialView(
                        material.name(),
                        material.massPerLength(),
                        material.bendingStiffness(),
                        material.torsionStiffness(),
                        material.axialStiffness(),
                        material.friction(),
                        material.minBendRadius()),
                cable.loads().stream()
                        .map(load -> new LoadView(load.at(), load.mass(), SceneView.numbers(load.force())))
                        .toList(),
                state.points().stream().map(SceneView::numbers).toList(),
                state.normals().stream().map(SceneView::numbers).toList());
    }
}
