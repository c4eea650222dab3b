package dev.pliant.formats;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.Section;
import dev.pliant.material.TubeLimits;
import dev.pliant.material.Yielding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Reads {@code materials}. */
final class MaterialSection {
    static final Keys CABLE_KEYS = Keys.of(
            "kind",
            "like",
            "diameter",
            "massPerLength",
            "bendingStiffness",
            "torsionStiffness",
            "axialStiffness",
            "damping",
            "friction",
            "minBendRadius",
            "yieldRadius",
            "hardening",
            "maxStretch",
            "maxJointAngle",
            "maxJointTwist",
            "section");

    static final Keys SECTION_KEYS = Keys.of("shape", "sides", "width");

    /** With more sides than a round cable is drawn with, a polygon could not be told from one. */
    private static final int MOST_SIDES = 16;

    private static final Keys KINDS = Keys.of("cable").reserving("fabric", "thermoplastic");

    private MaterialSection() {}

    /** The scene's materials, and those of the library whose names it does not use itself. */
    static Map<String, CableMaterial> read(Node scene) {
        Map<String, CableMaterial> materials = new LinkedHashMap<>();
        scene.find("materials").filter(section -> !section.isEmpty()).ifPresent(section -> {
            Map<String, Node> entries = section.entries();
            section.checkCount(entries.size(), Limits.ITEMS);
            entries.forEach((name, material) -> materials.put(name, cable(name, material, likeness(material))));
        });
        CableLibrary.MATERIALS.forEach(materials::putIfAbsent);
        return materials;
    }

    private static @Nullable CableMaterial likeness(Node material) {
        return material.find("like")
                .map(like -> CableLibrary.MATERIALS.get(like.word(List.copyOf(CableLibrary.MATERIALS.keySet()))))
                .orElse(null);
    }

    /** Reads a material, which takes from {@code like} what it leaves out. */
    static CableMaterial cable(String name, Node material, @Nullable CableMaterial like) {
        if (name.length() > Limits.ID_LENGTH
                || !name.equals(Wording.printable(name).strip())) {
            throw material.error("expected a name of at most " + Limits.ID_LENGTH + " characters on one line");
        }
        if (like == null || material.find("kind").isPresent()) {
            KINDS.choose(material.get("kind"));
        }
        CABLE_KEYS.checkMisplaced(
                material, CableSection.KEYS, "to a cable, not to its material; move it under \"cables\"");
        CABLE_KEYS.check(material);
        Figures figures = new Figures(material, like);
        double diameter = figures.required("diameter", Range.DIAMETER, CableMaterial::diameter);
        CableMaterial read = new CableMaterial(
                name,
                diameter,
                figures.required("massPerLength", Range.MASS_PER_LENGTH, CableMaterial::massPerLength),
                figures.required("bendingStiffness", Range.RIGIDITY, CableMaterial::bendingStiffness),
                figures.required("torsionStiffness", Range.RIGIDITY, CableMaterial::torsionStiffness),
                figures.required("axialStiffness", Range.AXIAL_STIFFNESS, CableMaterial::axialStiffness),
                material.quantityOf("damping", Range.DAMPING, like == null ? 0 : like.damping()),
                like == null
                        ? BodyKeys.friction(material)
                        : material.quantityOf("friction", Range.FRICTION, like.friction()),
                material.quantityOf("minBendRadius", Range.BEND_RADIUS, like == null ? 0 : like.minBendRadius()),
                yielding(material, like == null ? Yielding.NEVER : like.yielding()),
                limits(material, like == null ? TubeLimits.DEFAULT : like.limits()),
                material.find("section")
                        .map(section -> section(section, diameter))
                        .orElse(like == null ? Section.ROUND : like.section()));
        checkProportions(material, read);
        return read;
    }

    /** Refuses figures that no one cable could have together. Real ones are far inside; outside, rounding rules the step. */
    private static void checkProportions(Node material, CableMaterial read) {
        double axial = read.axialStiffness();
        double bending = read.bendingStiffness();
        checkRatio(material, "torsionStiffness / bendingStiffness", read.torsionStiffness() / bending, 1e-6, 1e6);
        checkRatio(material, "axialStiffness / massPerLength", axial / read.massPerLength(), 1, 1e12);
        double section = axial * read.diameter() * read.diameter();
        checkRatio(material, "bendingStiffness / (axialStiffness × diameter²)", bending / section, 1e-14, 100);
    }

    private static void checkRatio(Node material, String name, double ratio, double least, double most) {
        if (ratio < least * (1 - Range.ROUNDING) || ratio > most * (1 + Range.ROUNDING)) {
            throw material.error(
                    name + " is " + Wording.number(ratio) + " in SI units, which no cable has; expected from "
                            + Wording.number(least) + " to " + Wording.number(most) + ". Check their units");
        }
    }

    private static Yielding yielding(Node material, Yielding otherwise) {
        return new Yielding(
                material.quantityOf("yieldRadius", Range.BEND_RADIUS, otherwise.radius()),
                material.quantityOf("hardening", Range.HARDENING, otherwise.hardening()));
    }

    private static TubeLimits limits(Node material, TubeLimits otherwise) {
        return new TubeLimits(
                material.quantityOf("maxStretch", Range.STRETCH, otherwise.stretch()),
                material.find("maxJointAngle")
                        .map(angle -> radians(angle, Range.JOINT_ANGLE))
                        .orElse(otherwise.jointAngle()),
                material.find("maxJointTwist")
                        .map(angle -> radians(angle, Range.JOINT_TWIST))
                        .orElse(otherwise.jointTwist()));
    }

    private static double radians(Node angle, Range range) {
        return Math.min(Math.PI, Math.toRadians(angle.quantity(range)));
    }

    private static Section section(Node section, double diameter) {
        if (!section.isMap()) {
            throw section.expected("a shape with its size, such as {shape: flat, width: 80 mm}");
        }
        for (String key : List.of("thickness", "height", "diameter")) {
            if (section.find(key).isPresent()) {
                throw section.get(key)
                        .error("a section is as thick as the material's \"diameter\"; set that, and remove this key");
            }
        }
        SECTION_KEYS.check(section);
        Section.Shape shape = section.get("shape").choice(Section.Shape.values());
        boolean polygon = shape == Section.Shape.POLYGON;
        boolean wide = shape == Section.Shape.ELLIPSE || shape == Section.Shape.FLAT;
        if (!polygon && section.find("sides").isPresent()) {
            throw section.get("sides").error("only a polygon has sides; use \"shape: polygon\", or remove this key");
        }
        if (!wide && section.find("width").isPresent()) {
            throw section.get("width")
                    .error("only an ellipse or a flat section has a width; this one's size is the material's diameter");
        }
        return new Section(
                shape,
                polygon ? section.get("sides").whole(3, MOST_SIDES) : 0,
                wide ? width(section.get("width"), diameter) : 0);
    }

    private static double width(Node node, double diameter) {
        double width = node.quantity(Range.DIAMETER);
        if (width < diameter * (1 - Range.ROUNDING)) {
            throw node.error(Wording.number(1000 * width) + " mm is less than the diameter of "
                    + Wording.number(1000 * diameter) + " mm, which is this section's thickness; swap the two");
        }
        return Math.max(width, diameter);
    }

    private record Figures(Node material, @Nullable CableMaterial like) {
        double required(String key, Range range, ToDoubleFunction<CableMaterial> figure) {
            return like == null
                    ? material.get(key).quantity(range)
                    : material.quantityOf(key, range, figure.applyAsDouble(like));
        }
    }
}
