package dev.pliant.formats;

import dev.pliant.material.CableMaterial;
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
                    "hardening")
            .reserving("maxStretch", "maxJointAngle");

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
        CABLE_KEYS.check(material);
        Figures figures = new Figures(material, like);
        CableMaterial read = new CableMaterial(
                name,
                figures.required("diameter", Range.DIAMETER, CableMaterial::diameter),
                figures.required("massPerLength", Range.MASS_PER_LENGTH, CableMaterial::massPerLength),
                figures.required("bendingStiffness", Range.RIGIDITY, CableMaterial::bendingStiffness),
                figures.required("torsionStiffness", Range.RIGIDITY, CableMaterial::torsionStiffness),
                figures.required("axialStiffness", Range.AXIAL_STIFFNESS, CableMaterial::axialStiffness),
                material.quantityOf("damping", Range.DAMPING, like == null ? 0 : like.damping()),
                like == null
                        ? BodyKeys.friction(material)
                        : material.quantityOf("friction", Range.FRICTION, like.friction()),
                material.quantityOf("minBendRadius", Range.BEND_RADIUS, like == null ? 0 : like.minBendRadius()),
                yielding(material, like == null ? Yielding.NEVER : like.yielding()));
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

    private record Figures(Node material, @Nullable CableMaterial like) {
        double required(String key, Range range, ToDoubleFunction<CableMaterial> figure) {
            return like == null
                    ? material.get(key).quantity(range)
                    : material.quantityOf(key, range, figure.applyAsDouble(like));
        }
    }
}
