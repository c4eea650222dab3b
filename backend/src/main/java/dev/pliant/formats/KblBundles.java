package dev.pliant.formats;

import dev.pliant.formats.KblUnits.Kind;
import dev.pliant.material.CableMaterial;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds each segment's diameter and wires in a KBL file, and from them its material. */
final class KblBundles {
    /** How a segment's cross section was found, the least trusted first. */
    private static final List<String> DETERMINATIONS = List.of("reserved", "calculated", "measured");

    /** Wires in segments, summed over the file: 5,000 wires that each pass 200 segments. */
    private static final int MOST_PASSAGES = 1_000_000;

    private final KblFile file;
    private final KblUnits units;

    /** By segment, the occurrences of wires and cores that are routed through it. */
    private final Map<KblElement, Set<KblElement>> routed = new HashMap<>();

    private final Map<KblElement, Bundle> wires = new HashMap<>();

    KblBundles(KblFile file, KblUnits units) {
        this.file = file;
        this.units = units;
        int passages = 0;
        for (KblElement routing : file.root.all("Routing")) {
            KblElement connection = file.target(routing.get("Routed_wire"), "Connection");
            KblElement wire = file.target(connection.get("Wire"), "General_wire_occurrence", "Core_occurrence");
            for (KblElement segment : file.targets(routing, "Segments", Limits.PATH_POINTS, "Segment")) {
                routed.computeIfAbsent(segment, key -> new LinkedHashSet<>()).add(wire);
                if (++passages > MOST_PASSAGES) {
                    throw routing.error("the routings name segments more than the limit of "
                            + Wording.count(MOST_PASSAGES) + " times");
                }
            }
        }
    }

    int wireCount(KblElement segment) {
        return routed.getOrDefault(segment, Set.of()).size();
    }

    Optional<Double> statedDiameter(KblElement segment) {
        return segment.all("Cross_section_area_information").stream()
                .filter(section -> units.read(section, "Area", Kind.AREA).isPresent())
                .max(Comparator.comparingInt(section -> DETERMINATIONS.indexOf(section.words("Value_determination"))))
                .flatMap(section -> units.read(section, "Area", Kind.AREA))
                .map(Bundle::diameterOf);
    }

    CableMaterial material(KblElement segment) {
        int count = wireCount(segment);
        Bundle known = Bundle.of(routed.getOrDefault(segment, Set.of()).stream()
                .map(wire -> wires.computeIfAbsent(file.target(wire.get("Part"), "General_wire", "Core"), this::wire))
                .toList());
        double diameter =
                statedDiameter(segment).orElse(count == 0 ? Bundle.UNKNOWN_DIAMETER : known.packedDiameter(count));
        Bundle inner = count == 0 ? Bundle.filling(diameter) : known;
        CableMaterial material = (count == 1 ? inner : inner.taped(diameter)).material(diameter);
        check(segment, "diameter", diameter, Range.DIAMETER);
        check(segment, "mass", material.massPerLength(), Range.MASS_PER_LENGTH);
        check(segment, "bending stiffness", material.bendingStiffness(), Range.RIGIDITY);
        check(segment, "least bend radius", material.minBendRadius(), Range.BEND_RADIUS);
        return material;
    }

    private static void check(KblElement segment, String figure, double value, Range range) {
        if (!range.contains(value)) {
            throw segment.error("its " + figure + " comes to " + Wording.number(value) + "; expected "
                    + range.description() + ", so check the units of its cross section and its wires");
        }
    }

    /** A single wire, or a core, which bears an equal share of its cable's mass. */
    private Bundle wire(KblElement part) {
        boolean core = part.tag.equals("Core");
        KblElement cable = core ? part.parent() : part;
        int sharing = core ? cable.all("Core").size() : 1;
        return Bundle.wire(
                units.readIfUnderstood(part, "Cross_section_area", Kind.AREA),
                units.readIfUnderstood(part, "Outside_diameter", Kind.LENGTH),
                units.readIfUnderstood(cable, "Mass_information", Kind.MASS_PER_LENGTH)
                        .map(mass -> mass / sharing),
                units.readIfUnderstood(cable, "Bend_radius", Kind.LENGTH)
                        .or(() -> units.readIfUnderstood(part, "Bend_radius", Kind.LENGTH))
                        .orElse(0.0));
    }
}
