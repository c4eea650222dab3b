package dev.pliant.formats;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.Yielding;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads {@code materials}. */
final class MaterialSection {
    static final Keys CABLE_KEYS = Keys.of(
                    "kind",
                    "diameter",
                    "massPerLength",
                    "bendingStiffness",
                    "torsionStiffness",
                    "axialStiffness",
                    "damping",
                    "friction",
                    "minBendRadius")
            .reserving("maxStretch", "maxJointAngle");

    private static final Keys KINDS = Keys.of("cable").reserving("fabric", "thermoplastic");

    private MaterialSection() {}

    static Map<String, CableMaterial> read(Node scene) {
        Map<String, CableMaterial> materials = new LinkedHashMap<>();
        scene.find("materials").filter(section -> !section.isEmpty()).ifPresent(section -> {
            Map<String, Node> entries = section.entries();
            section.checkCount(entries.size(), Limits.ITEMS);
            entries.forEach((name, material) -> materials.put(name, cable(name, material)));
        });
        return materials;
    }

    private static CableMaterial cable(String name, Node material) {
        if (name.length() > Limits.ID_LENGTH
                || !name.equals(Wording.printable(name).strip())) {
            throw material.error("expected a name of at most " + Limits.ID_LENGTH + " characters on one line");
        }
        KINDS.choose(material.get("kind"));
        CABLE_KEYS.check(material);
        return new CableMaterial(
                name,
                material.get("diameter").quantity(Range.DIAMETER),
                material.get("massPerLength").quantity(Range.MASS_PER_LENGTH),
                material.get("bendingStiffness").quantity(Range.RIGIDITY),
                material.get("torsionStiffness").quantity(Range.RIGIDITY),
                material.get("axialStiffness").quantity(Range.AXIAL_STIFFNESS),
                material.quantityOf("damping", Range.DAMPING, 0),
                BodyKeys.friction(material),
                material.quantityOf("minBendRadius", Range.BEND_RADIUS, 0),
                Yielding.NEVER);
    }
}
