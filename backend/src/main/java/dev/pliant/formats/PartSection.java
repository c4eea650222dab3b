package dev.pliant.formats;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Shape;
import java.util.List;

/** Reads {@code parts}. */
final class PartSection {
    static final Keys KEYS = Keys.of(
            "id",
            "box",
            "cylinder",
            "sphere",
            "mesh",
            "position",
            "rotation",
            "friction",
            "mass",
            "label",
            "color",
            "finish");
    static final Keys CYLINDER_KEYS = Keys.of("radius", "length");

    private static final List<String> SHAPES = List.of("box", "cylinder", "sphere", "mesh");

    private PartSection() {}

    static List<PartSpec> read(Node scene, Ids ids, SceneMeshes meshes) {
        return scene.itemsOf("parts", Limits.ITEMS).stream()
                .map(part -> part(part, ids, meshes))
                .toList();
    }

    private static PartSpec part(Node part, Ids ids, SceneMeshes meshes) {
        KEYS.check(part);
        String id = ids.declare(part, Ids.Kind.PART);
        Pose pose = new Pose(
                part.vectorOf("position", Range.COORDINATE, Vec3.ZERO),
                Quat.ofDegrees(part.vectorOf("rotation", Range.ANGLE, Vec3.ZERO)));
        return new PartSpec(
                id,
                shape(part, meshes),
                pose,
                BodyKeys.friction(part),
                part.quantityOf("mass", Range.MASS, 0),
                BodyKeys.look(part, id));
    }

    private static Shape shape(Node part, SceneMeshes meshes) {
        List<String> given =
                SHAPES.stream().filter(key -> part.find(key).isPresent()).toList();
        if (given.size() != 1) {
            throw part.error("a part has one of " + Wording.either(SHAPES) + ", but this has "
                    + (given.isEmpty() ? "none" : String.join(" and ", given)));
        }
        Node shape = part.get(given.get(0));
        return switch (given.get(0)) {
            case "box" -> new Shape.Box(shape.vector(Range.SIZE));
            case "cylinder" -> cylinder(shape);
            case "sphere" -> new Shape.Sphere(shape.quantity(Range.SIZE));
            default -> meshes.read(shape);
        };
    }

    private static Shape cylinder(Node cylinder) {
        CYLINDER_KEYS.check(cylinder);
        return new Shape.Cylinder(
                cylinder.get("radius").quantity(Range.SIZE),
                cylinder.get("length").quantity(Range.SIZE));
    }
}
