package dev.pliant.formats;

import dev.pliant.material.CableMaterial;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableModel;
import dev.pliant.scene.CableSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads {@code cables}. */
final class CableSection {
    static final Keys KEYS = Keys.of(
            "id",
            "material",
            "model",
            "gravity",
            "contact",
            "path",
            "length",
            "segments",
            "restShape",
            "twist",
            "selfContact",
            "holds",
            "loads",
            "label",
            "color",
            "finish");

    /** In m. Points of a path that are closer count as one, since the direction between them is only rounding. */
    private static final double SAME_POINT = 1e-9;

    /** The cosine of a turn within a hundredth of a degree of straight back, which has no axis to bend about. */
    private static final double FOLDED = -1 + 1.5e-8;

    private CableSection() {}

    static List<CableSpec> read(Node scene, Ids ids, Map<String, CableMaterial> materials) {
        List<CableSpec> cables = new ArrayList<>();
        int segments = 0;
        for (Node node : scene.itemsOf("cables", Limits.ITEMS)) {
            CableSpec cable = cable(node, ids, materials);
            segments += cable.segments();
            if (segments > Limits.SCENE_SEGMENTS) {
                throw node.find("segments")
                        .orElse(node)
                        .error("with this cable, the scene has more than the limit of "
                                + Wording.count(Limits.SCENE_SEGMENTS) + " segments");
            }
            cables.add(cable);
        }
        return cables;
    }

    private static CableSpec cable(Node cable, Ids ids, Map<String, CableMaterial> materials) {
        KEYS.checkMisplaced(cable, MaterialSection.CABLE_KEYS, "to the cable's material; move it under \"materials\"");
        KEYS.check(cable);
        String id = ids.declare(cable, Ids.Kind.CABLE);
        CableModel model = CableModels.read(cable);
        CableMaterial material = material(cable.get("material"), materials);
        List<Vec3> path = path(cable.get("path"));
        double length = cable.find("length").map(given -> length(given, path)).orElse(CableSpec.lengthOf(path));
        int segments = CableModels.segments(cable, model, CableSpec.defaultSegments(material, length));
        CableSpec read = new CableSpec(
                id,
                material,
                path,
                length,
                segments,
                cable.find("restShape")
                        .map(shape -> shape.choice(CableSpec.RestShape.values()))
                        .orElse(CableSpec.RestShape.STRAIGHT),
                cable.find("twist").map(twist -> twist(twist, segments)).orElse(0.0),
                cable.find("selfContact").map(Node::flag).orElse(!model.light()),
                Attachments.holds(cable, length, ids),
                Attachments.loads(cable, length),
                BodyKeys.look(cable, id),
                model);
        if (model.light()) {
            CableModels.checkLight(cable, read);
        }
        return read;
    }

    private static CableMaterial material(Node reference, Map<String, CableMaterial> materials) {
        String name = reference.text(Limits.ID_LENGTH);
        CableMaterial material = materials.get(name);
        if (material == null) {
            String guess = Wording.didYouMean(name, materials.keySet());
            throw reference.error("no material " + Wording.quoted(name)
                    + (guess.isEmpty()
                            ? "; describe it under \"materials\", or name one that \"pliant materials\" lists"
                            : guess));
        }
        return material;
    }

    private static double twist(Node node, int segments) {
        double twist = Math.toRadians(node.quantity(Range.ANGLE));
        if (Math.abs(twist) >= segments) {
            throw node.error("this is a radian or more for each of the " + segments + " segments; give the cable "
                    + Wording.count((long) Math.abs(twist) + 1) + " or more, or less twist");
        }
        return twist;
    }

    private static List<Vec3> path(Node node) {
        List<Vec3> path = new ArrayList<>();
        Vec3 heading = Vec3.ZERO;
        for (Node item : node.items(Limits.PATH_POINTS)) {
            Vec3 point = item.vector(Range.COORDINATE);
            if (!path.isEmpty()) {
                Vec3 step = point.minus(path.get(path.size() - 1));
                if (step.length() < SAME_POINT) {
                    continue;
                }
                if (step.unit().dot(heading) < FOLDED) {
                    throw item.error("the path runs straight back over itself; move this point aside");
                }
                heading = step.unit();
            }
            path.add(point);
        }
        if (path.size() < 2) {
            throw node.error("the path has no length; it needs at least two different points");
        }
        double length = CableSpec.lengthOf(path);
        if (!Range.CABLE_LENGTH.contains(length)) {
            throw node.error(
                    "the path is " + Wording.number(length) + " m long; expected " + Range.CABLE_LENGTH.description());
        }
        return path;
    }

    private static double length(Node node, List<Vec3> path) {
        double length = node.quantity(Range.CABLE_LENGTH);
        double span = path.get(0).distanceTo(path.get(path.size() - 1));
        if (length < span * (1 - Range.ROUNDING)) {
            throw node.error(Wording.number(length) + " m is " + Wording.number(span - length)
                    + " m too short to span the " + Wording.number(span) + " m between the ends of the path");
        }
        return Math.max(length, span);
    }
}
