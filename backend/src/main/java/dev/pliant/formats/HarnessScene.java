package dev.pliant.formats;

import static dev.pliant.formats.YamlText.figure;
import static dev.pliant.formats.YamlText.point;
import static dev.pliant.formats.YamlText.quoted;

import dev.pliant.formats.Harness.Branch;
import dev.pliant.formats.Harness.Fixing;
import dev.pliant.formats.Harness.Plug;
import dev.pliant.geometry.Bounds;
import dev.pliant.material.CableMaterial;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a harness as an ordinary scene file. Names from the harness appear only in quotes, never in ids or comments. */
final class HarnessScene {
    /** A plug is this many times as wide as its cable, at least so wide in m, and this many times as long as wide. */
    private static final double PLUG_WIDTH = 1.5;

    private static final double NARROWEST_PLUG = 0.008;
    private static final double PLUG_LENGTH = 1.5;

    /** A cable ends this many widths inside its plug; exactly on the face, the solver would move it off its node. */
    private static final double INSERTED = 0.25;

    /** In kg: a small housing's mass, and the most for a plug, beyond which the figure is a whole fuse box's. */
    private static final double LIGHTEST_PLUG = 0.005;

    private static final double HEAVIEST_PLUG = 0.2;

    /** A hand can pull this many times as hard as the firmest fastener holds. */
    private static final double GRIP = 1.5;

    /** In m: how far the floor is below everything and reaches beyond it, and how thick it is. */
    private static final double FLOOR_GAP = 0.2;

    private static final double FLOOR_THICKNESS = 0.02;

    private static final int POINTS_A_LINE = 3;

    private final Harness harness;
    private final Supports supports;
    private final int[] counts;

    /** Where each cable's nodes start, which is a little off its path where that bends. */
    private final List<List<Vec3>> chains = new ArrayList<>();

    /** By node, the ends of cables that meet there. */
    private final Map<Integer, List<End>> ends = new TreeMap<>();

    private final Map<Integer, String> plugIds = new HashMap<>();
    private final Map<String, String> materialNames = new LinkedHashMap<>();
    private final Map<String, List<String>> sections = new LinkedHashMap<>();
    private double firmest;

    private record End(int branch, boolean start) {
        String at() {
            return start ? "start" : "end";
        }
    }

    HarnessScene(Harness harness, List<KblImport.FixedMesh> meshes) {
        this.harness = harness;
        supports = new Supports(harness);
        counts = SegmentCounts.of(harness.branches());
        Stream.of("materials", "parts", "cables", "joints", "connectors", "clips")
                .forEach(section -> sections.put(section, new ArrayList<>()));
        for (int i = 0; i < counts.length; i++) {
            Branch branch = harness.branches().get(i);
            chains.add(KblGeometry.nodesOf(branch.path(), branch.path().length(), counts[i], branch.material()));
            ends.computeIfAbsent(branch.start(), node -> new ArrayList<>()).add(new End(i, true));
            ends.computeIfAbsent(branch.end(), node -> new ArrayList<>()).add(new End(i, false));
        }
        addSurroundings(meshes);
        for (int i = 0; i < harness.plugs().size(); i++) {
            addPlug(i);
        }
        for (int i = 0; i < counts.length; i++) {
            addCable(i);
        }
        ends.forEach(this::addJoint);
        for (int i = 0; i < supports.fixings().size(); i++) {
            addClip(i);
        }
    }

    /** How many separate pieces of the harness had nothing to hold them, and got a clip. */
    int anchors() {
        return supports.fixings().size() - harness.fixings().size();
    }

    String text(String description) {
        StringBuilder text = new StringBuilder("""
                # Imported from KBL. Stiffness, mass and pull-out forces are estimates, not measurements.
                format: 1
                name: %s
                description: %s
                gripForce: %s
                """.formatted(
                        label(harness.name(), "Harness"),
                        quoted(description),
                        figure(Math.min(1e5, Math.max(Settings.DEFAULT.gripForce(), GRIP * firmest)), 2)));
        sections.forEach((section, entries) -> {
            if (!entries.isEmpty()) {
                text.append('\n').append(section).append(":\n");
                entries.forEach(entry -> text.append(entry.indent(2)));
            }
        });
        return text.toString();
    }

    private void add(String section, String entry) {
        sections.computeIfAbsent(section, key -> new ArrayList<>()).add(entry);
    }

    /** The meshes, and a floor to catch what is unplugged. */
    private void addSurroundings(List<KblImport.FixedMesh> meshes) {
        int number = 1;
        for (KblImport.FixedMesh mesh : meshes) {
            String id = "part-" + number++;
            add(
                    "parts",
                    "- {id: %s, label: %s, mesh: {file: %s, unit: %s}}"
                            .formatted(
                                    id,
                                    label(SceneReader.stemOf(mesh.file()), id),
                                    quoted(mesh.file()),
                                    mesh.unit().symbol()));
        }
        List<Vec3> corners = Stream.concat(
                        chains.stream().flatMap(List::stream),
                        meshes.stream()
                                .flatMap(mesh -> Stream.of(
                                        mesh.bounds().min(), mesh.bounds().max())))
                .toList();
        Bounds all = new Bounds(
                corners.stream().reduce(Vec3::min).orElseThrow(),
                corners.stream().reduce(Vec3::max).orElseThrow());
        Vec3 size = new Vec3(all.size().x() + 2 * FLOOR_GAP, all.size().y() + 2 * FLOOR_GAP, FLOOR_THICKNESS);
        Vec3 centre = new Vec3(all.centre().x(), all.centre().y(), all.min().z() - FLOOR_GAP - FLOOR_THICKNESS / 2);
        add(
                "parts",
                "- {id: floor, label: Floor, box: %s, position: %s, color: \"#e4e7eb\"}"
                        .formatted(point(size), point(centre)));
    }

    /** A box that carries on where the cable ends, and goes into its socket that way. */
    private void addPlug(int index) {
        Plug plug = harness.plugs().get(index);
        String id = "plug-" + (index + 1);
        plugIds.put(plug.node(), id);
        List<End> meeting = ends.getOrDefault(plug.node(), List.of());
        Vec3 sum = meeting.stream().map(this::outward).reduce(Vec3.ZERO, Vec3::plus);
        // In the middle of a run, where the cables' directions cancel, it points aside.
        Vec3 direction =
                sum.length() > 0.5 ? sum.unit() : outward(meeting.get(0)).perpendicular();
        double thickest = meeting.stream()
                .mapToDouble(
                        end -> harness.branches().get(end.branch).material().diameter())
                .max()
                .orElseThrow();
        double width = Math.max(NARROWEST_PLUG, PLUG_WIDTH * thickest);
        add(
                "parts",
                "- {id: %s, label: %s, mass: %s g, color: \"#f0b429\",\n   box: %s, position: %s, rotation: %s}"
                        .formatted(
                                id,
                                label(plug.name(), id),
                                figure(1000 * Math.max(LIGHTEST_PLUG, Math.min(HEAVIEST_PLUG, plug.mass())), 3),
                                point(new Vec3(PLUG_LENGTH * width, width, width)),
                                point(pointOf(meeting.get(0), 0)
                                        .plus(direction.times((PLUG_LENGTH / 2 - INSERTED) * width))),
                                point(Quat.between(Vec3.X, direction).degrees())));
        if (plug.mated()) {
            add(
                    "connectors",
                    "- {id: connector-%s, label: %s, plug: %s, direction: %s, pullOut: %s}"
                            .formatted(
                                    index + 1,
                                    label(plug.name(), id),
                                    id,
                                    point(direction),
                                    pullOut(supports.plugForce(index))));
        }
    }

    private Vec3 outward(End end) {
        return pointOf(end, 0).minus(pointOf(end, 1)).unit();
    }

    private Vec3 pointOf(End end, int inward) {
        List<Vec3> path = harness.branches().get(end.branch).path().points();
        return path.get(end.start ? inward : path.size() - 1 - inward);
    }

    private String pullOut(double force) {
        firmest = Math.max(firmest, force);
        return figure(Math.min(1e6, force), 3) + " N";
    }

    private static String cableId(int branch) {
        return "segment-" + (branch + 1);
    }

    private void addCable(int index) {
        Branch branch = harness.branches().get(index);
        String id = cableId(index);
        List<String> holds = new ArrayList<>();
        for (End end : List.of(new End(index, true), new End(index, false))) {
            String plug = plugIds.get(end.start ? branch.start() : branch.end());
            if (plug != null) {
                holds.add("{id: %s-%s, at: %s, kind: clamp, part: %s}".formatted(id, end.at(), end.at(), plug));
            }
        }
        add("cables", """
                - id: %s
                  label: %s
                  material: %s
                  color: "#3d4450"
                  restShape: path
                  segments: %s
                %s  path: [%s]
                """.formatted(
                        id,
                        label(branch.name(), id),
                        materialName(branch),
                        counts[index],
                        holds.isEmpty() ? "" : "  holds: " + holds + "\n",
                        path(branch.path().points())));
    }

    private static String path(List<Vec3> points) {
        StringBuilder path = new StringBuilder(point(points.get(0)));
        for (int i = 1; i < points.size(); i++) {
            path.append(i % POINTS_A_LINE == 0 ? ",\n         " : ", ").append(point(points.get(i)));
        }
        return path.toString();
    }

    /** Branches whose figures read the same share a material, so that an edit reaches them all. */
    private String materialName(Branch branch) {
        CableMaterial material = branch.material();
        String entry = """
                 # Estimated from %s.
                  {kind: cable, diameter: %s mm, massPerLength: %s g/m, damping: %s, minBendRadius: %s mm,
                   bendingStiffness: %s, torsionStiffness: %s, axialStiffness: %s}
                """.formatted(
                        branch.wires() == 0 ? "the diameter" : Wording.counted(branch.wires(), "wire"),
                        diameter(material),
                        figure(1000 * material.massPerLength(), 3),
                        figure(material.damping(), 2),
                        figure(1000 * material.minBendRadius(), 3),
                        figure(material.bendingStiffness(), 2),
                        figure(material.torsionStiffness(), 2),
                        figure(material.axialStiffness(), 2));
        return materialNames.computeIfAbsent(entry, key -> {
            String name = "bundle-" + (materialNames.size() + 1);
            add("materials", name + ":" + entry);
            return name;
        });
    }

    private static String diameter(CableMaterial material) {
        return figure(1000 * material.diameter(), 4);
    }

    /** Cables that end in one plug are joined by it. */
    private void addJoint(int node, List<End> meeting) {
        if (meeting.size() > 1 && !plugIds.containsKey(node)) {
            add(
                    "joints",
                    meeting.stream()
                            .map(end -> "\n    - {cable: %s, at: %s}".formatted(cableId(end.branch), end.at()))
                            .collect(Collectors.joining("", "- id: node-" + (node + 1) + "\n  ends:", "")));
        }
    }

    /** A clip right on the cable as it starts, and short of its very end, which could slip out. */
    private void addClip(int index) {
        Fixing fixing = supports.fixings().get(index);
        String id = "fixing-" + (index + 1);
        List<Vec3> chain = chains.get(fixing.branch());
        int segments = chain.size() - 1;
        double along = Math.max(0.25, Math.min(segments - 0.25, fixing.share() * segments));
        Vec3 from = chain.get((int) along);
        Vec3 to = chain.get((int) along + 1);
        add(
                "clips",
                "- {id: %s, label: %s, kind: fix, cable: %s, diameter: %s mm, pullOut: %s,\n   position: %s, direction: %s}"
                        .formatted(
                                id,
                                label(fixing.name(), id),
                                cableId(fixing.branch()),
                                diameter(harness.branches().get(fixing.branch()).material()),
                                pullOut(supports.fixingForce(index)),
                                point(from.toward(to, along % 1)),
                                point(to.minus(from).unit())));
    }

    /** A name in quotes, cut to the length that a scene allows. */
    private static String label(String name, String otherwise) {
        String label = name.strip();
        if (label.length() > Limits.NAME_LENGTH) {
            label = label.substring(0, Limits.NAME_LENGTH - 3) + "...";
        }
        label = label.replaceAll("\\p{Cs}", "");
        return quoted(label.isBlank() ? otherwise : label);
    }
}
