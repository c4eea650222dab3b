package dev.pliant.formats;

import dev.pliant.formats.Harness.Branch;
import dev.pliant.formats.Harness.Fixing;
import dev.pliant.formats.Harness.Plug;
import dev.pliant.formats.KblUnits.Kind;
import dev.pliant.material.CableMaterial;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a harness from a KBL file of version 2.3 to 2.5, which agree in all that is used here. */
final class KblReader {
    /** What a node can end in that goes into, or onto, something on the vehicle. */
    private static final Set<String> TERMINATIONS = Set.of(
            "Connector_occurrence",
            "Special_terminal_occurrence",
            "Component_box_occurrence",
            "Component_box_connectors");

    /** Usages of a connector that is no housing at all, but wires that are welded together or just end. */
    private static final Set<String> BARE = Set.of("splice", "no end");

    /** In all paths, so that the scene file stays within its limits. */
    private static final int MOST_POINTS = 80_000;

    private final KblFile file;
    private final KblUnits units;
    private final List<KblElement> segments;
    private final KblGeometry geometry;
    private final KblBundles bundles;

    /** Nodes that a segment of no length leads from, and the node that each has become part of. */
    private final Map<KblElement, KblElement> merged = new HashMap<>();

    private final Map<KblElement, Integer> numbers = new HashMap<>();
    private final Map<Integer, Set<KblElement>> components = new LinkedHashMap<>();
    private final List<Branch> branches = new ArrayList<>();
    private final List<Fixing> fixings = new ArrayList<>();
    private final Set<KblElement> placed = new HashSet<>();
    private final Remarks remarks = new Remarks();

    private KblReader(KblFile file) {
        this.file = file;
        units = new KblUnits(file);
        segments = file.root.all("Segment");
        if (segments.size() > Limits.ITEMS) {
            throw segments.get(Limits.ITEMS)
                    .error("the file has " + Wording.count(segments.size()) + " segments, and a scene takes "
                            + Wording.count(Limits.ITEMS) + "; export a part of the harness");
        }
        geometry = new KblGeometry(file, units, segments);
        bundles = new KblBundles(file, units);
    }

    static Harness read(String name, byte[] bytes) {
        return new KblReader(new KblFile(name, bytes)).harness(SceneReader.stemOf(name));
    }

    private Harness harness(String otherwise) {
        List<KblElement> kept = new ArrayList<>();
        for (KblElement segment : segments) {
            if (!mergesItsNodes(segment)) {
                kept.add(segment);
            }
        }
        if (kept.isEmpty()) {
            throw file.root.error("the file has no Segment with a length, so no shape; export it with its 3D topology");
        }
        findComponents(kept);
        kept.forEach(this::addBranch);
        List<Plug> plugs = new ArrayList<>();
        components.forEach((node, all) -> {
            plug(node, all).ifPresent(plugs::add);
            all.forEach(component -> addFixing(node, component));
        });
        if (fixings.size() > Limits.ITEMS) {
            throw file.root.error("the harness is fixed at more than " + Wording.count(Limits.ITEMS) + " places");
        }
        Optional<KblElement> harness = file.root.find("Harness");
        harness.stream()
                .flatMap(it -> it.all("Fixing_occurrence").stream())
                .filter(fixing -> !placed.contains(fixing))
                .forEach(fixing -> remarks.add("Fixings on no segment or node are left out", fixing));
        String name = harness.map(it -> (it.words("Description") + " " + it.words("Part_number")).strip())
                .orElse("");
        return new Harness(name.isEmpty() ? otherwise : name, branches, plugs, fixings, notes());
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(remarks.sentences());
        if (geometry.scale() != LengthUnit.MILLIMETRE.metres()) {
            notes.add("The coordinates are taken to be in the unit of the segments' lengths, "
                    + Wording.number(geometry.scale()) + " m.");
        }
        if (branches.stream()
                .flatMap(branch -> List.of(0.0, 1.0).stream().map(branch.path()::atShare))
                .allMatch(point -> point.z() == 0)) {
            notes.add("All nodes have z = 0, so this may be a flat drawing and not the harness as it is fitted.");
        }
        return notes;
    }

    /** Makes one node of the two ends of a segment that is too short to be a cable. */
    private boolean mergesItsNodes(KblElement segment) {
        KblElement start = node(segment, "Start_node");
        KblElement end = node(segment, "End_node");
        Vec3 from = geometry.position(start);
        Vec3 to = geometry.position(end);
        if (from.distanceTo(to) >= KblGeometry.SHORTEST
                || geometry.statedLength(segment).orElse(0.0) >= KblGeometry.SHORTEST
                || geometry.drawn(segment, from, to).isPresent()) {
            return false;
        }
        if (!start.equals(end)) {
            merged.put(end, start);
        }
        remarks.add("Segments of a millimetre or less are left out, and their nodes made one", segment);
        return true;
    }

    private KblElement node(KblElement segment, String tag) {
        return survivor(geometry.node(segment, tag));
    }

    private KblElement survivor(KblElement node) {
        KblElement next = merged.get(node);
        return next == null ? node : survivor(next);
    }

    private int number(KblElement node) {
        return numbers.computeIfAbsent(node, key -> numbers.size());
    }

    private void findComponents(List<KblElement> kept) {
        for (KblElement segment : kept) {
            number(node(segment, "Start_node"));
            number(node(segment, "End_node"));
        }
        for (KblElement node : file.root.all("Node")) {
            List<KblElement> all = file.targets(node, "Referenced_components", Limits.ITEMS);
            Integer number = numbers.get(survivor(node));
            if (number != null) {
                components.computeIfAbsent(number, key -> new LinkedHashSet<>()).addAll(all);
            } else if (!all.isEmpty()) {
                remarks.add("Nodes on no segment are left out, with their connectors", node);
            }
        }
    }

    private void addBranch(KblElement segment) {
        KblElement start = node(segment, "Start_node");
        KblElement end = node(segment, "End_node");
        CableMaterial material = bundles.material(segment);
        if (bundles.wireCount(segment) == 0 && bundles.statedDiameter(segment).isEmpty()) {
            remarks.add(
                    "Segments with neither a cross section nor wires are taken to be "
                            + Wording.number(1000 * Bundle.UNKNOWN_DIAMETER) + " mm thick",
                    segment);
        }
        Curve line = line(segment, geometry.position(start), geometry.position(end), material);
        Curve path = CentreLine.thinned(line, Math.min(Limits.PATH_POINTS, MOST_POINTS / segments.size()));
        for (KblElement assignment : segment.all("Fixing_assignment")) {
            KblElement fixing = file.target(assignment.get("Fixing"), "Fixing_occurrence", "Accessory_occurrence");
            addFixing(fixing, branches.size(), shareOf(assignment, path));
        }
        String bare = List.of(start, end).stream()
                .flatMap(node -> components.getOrDefault(number(node), Set.of()).stream())
                .filter(KblReader::isBare)
                .map(component -> " (" + component.words("Usage") + " " + nameOf(component) + ")")
                .collect(Collectors.joining());
        branches.add(new Branch(
                segment.words("Id") + bare, number(start), number(end), path, material, bundles.wireCount(segment)));
    }

    private Curve line(KblElement segment, Vec3 start, Vec3 end, CableMaterial material) {
        Optional<Curve> drawn = geometry.drawn(segment, start, end);
        if (drawn.isEmpty()) {
            remarks.add(
                    segment.find("Center_curve").isEmpty()
                            ? "Segments without a centre curve run straight, or sag if they are longer"
                            : "Segments whose centre curves miss their nodes run straight, or sag if they are longer",
                    segment);
        }
        Optional<Double> stated = geometry.statedLength(segment);
        if (drawn.isEmpty() && start.distanceTo(end) < KblGeometry.SHORTEST) {
            List<Vec3> loop =
                    new ArrayList<>(CentreLine.circle(start, Math.max(stated.orElse(0.0), 4 * KblGeometry.SHORTEST))
                            .points());
            loop.set(loop.size() - 1, end);
            return new Curve(loop);
        }
        Curve line = drawn.orElse(new Curve(List.of(start, end)));
        double length = stated.orElse(line.length());
        if (KblGeometry.fits(line, length)) {
            return line;
        }
        if (length < Math.max(KblGeometry.SHORTEST, start.distanceTo(end))) {
            remarks.add("Segments whose stated length does not reach from node to node keep their drawn one", segment);
            return line;
        }
        if (drawn.isPresent()) {
            remarks.add("Segments whose stated length is not their curve's are reshaped to that length", segment);
        }
        return KblGeometry.withLength(line, length, material);
    }

    private double shareOf(KblElement assignment, Curve path) {
        double share = units.read(assignment, "Absolute_location", Kind.LENGTH)
                .map(along -> along / path.length())
                .orElseGet(() -> assignment.get("Location").number());
        if (share < -0.01 || share > 1.01) {
            remarks.add("Fixings that lie beyond their segment are put at its end", assignment);
        }
        return Math.max(0, Math.min(1, share));
    }

    /** Adds a fixing at a node, unless a segment has it already. */
    private void addFixing(int node, KblElement component) {
        for (int i = 0; i < branches.size() && !placed.contains(component); i++) {
            Branch branch = branches.get(i);
            if (branch.start() == node || branch.end() == node) {
                addFixing(component, i, branch.start() == node ? 0 : 1);
                return;
            }
        }
    }

    /** An accessory, such as a label, is assigned as a fixing is, but holds nothing. */
    private void addFixing(KblElement component, int branch, double share) {
        if (component.tag.equals("Fixing_occurrence")) {
            fixings.add(new Fixing(nameOf(component), branch, share));
            placed.add(component);
        }
    }

    private Optional<Plug> plug(int node, Set<KblElement> all) {
        List<KblElement> housings = all.stream()
                .filter(component -> TERMINATIONS.contains(component.tag) && !isBare(component))
                .toList();
        if (housings.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Plug(
                housings.stream().map(KblReader::nameOf).distinct().collect(Collectors.joining(", ")),
                node,
                // Several at one node are mostly variants of each other, of which a vehicle has one.
                housings.stream().mapToDouble(this::massOf).max().orElseThrow(),
                !housings.stream().allMatch(housing -> housing.words("Usage").equals("dangler"))));
    }

    private double massOf(KblElement housing) {
        return housing.find("Part")
                .flatMap(part -> units.readIfUnderstood(file.target(part), "Mass_information", Kind.MASS))
                .orElse(0.0);
    }

    private static boolean isBare(KblElement component) {
        return BARE.contains(component.words("Usage"));
    }

    /** The connector of a fuse box has no name but the box's. */
    private static String nameOf(KblElement component) {
        return (component.words("Id").isEmpty() ? component.parent() : component).words("Id");
    }

    /** Counts the elements that a remark applies to, so that it is made once. */
    private static final class Remarks {
        private final Map<String, List<Integer>> lines = new LinkedHashMap<>();

        void add(String remark, KblElement about) {
            lines.computeIfAbsent(remark, key -> new ArrayList<>()).add(about.line());
        }

        List<String> sentences() {
            List<String> sentences = new ArrayList<>();
            lines.forEach((remark, all) -> sentences.add(remark + ": "
                    + (all.size() == 1 ? "one," : Wording.count(all.size()) + ", the first") + " on line " + all.get(0)
                    + "."));
            return sentences;
        }
    }
}
