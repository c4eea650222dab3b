package dev.pliant.library;

import static dev.pliant.formats.YamlText.point;
import static dev.pliant.formats.YamlText.quoted;

import dev.pliant.account.Names;
import dev.pliant.formats.YamlText;
import dev.pliant.geometry.Bounds;
import dev.pliant.library.BareMeshes.Measured;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.util.StringUtils;

/**
 * Writes a scene file round bare meshes: the parts where their files put them, a floor under them, and a cable just
 * above them that falls across the largest. The file is an ordinary one, for its owner to download and edit.
 */
final class StarterScene {
    static final String FILE = "scene.yaml";

    /** The cable's diameter over the assembly's longest side: thick enough to see and grab with all of it in view. */
    private static final double THICKNESS = 1.0 / 40;

    /** In m: from thread to the thickest hose that one hand holds. */
    private static final double THINNEST = 0.0004;

    private static final double THICKEST = 0.06;

    /** Over the longest side: how far out the cable slopes to the floor, and again how far it runs along it. */
    private static final double FLANK = 0.3;

    /** The floor's side over the longest side: it takes the whole cable, yet leaves the part large in a picture. */
    private static final double FLOOR = 2.6;

    /** In kg/m³: copper strands in a plastic jacket. */
    private static final double DENSITY = 2000;

    /** In Pa, along the cable: it hardly stretches under a hand. */
    private static final double MODULUS = 2e9;

    /** The length over which the cable droops, (EI / w)^(1/3), in diameters: limp enough to follow the part. */
    private static final double DROOP = 6;

    /** A hand's force over the cable's weight, so that a small scene handles as a large one does. */
    private static final double GRIP = 50;

    /** In N: well inside what a scene may ask for. */
    private static final double WEAKEST_GRIP = 0.02;

    private static final double STRONGEST_GRIP = 50_000;

    /** In m/s². */
    private static final double GRAVITY = 9.81;

    /** Segments are this many diameters long, to follow edges, but there are no more than are cheap to step. */
    private static final double SEGMENT = 1.25;

    private static final int MOST_SEGMENTS = 120;

    private static final String TEXT = """
            format: 1
            name: %s
            gripForce: %s

            materials:
              # Scaled to suit the part, not measured. Put in your cable's figures before you trust the forces.
              sample:
                kind: cable
                diameter: %s mm
                massPerLength: %s
                bendingStiffness: %s
                torsionStiffness: %s
                axialStiffness: %s
                damping: 0.005
                friction: 0.8

            parts:
            %s  - {id: floor, label: Floor, box: %s, position: %s, color: "#e4e7eb"}

            cables:
              - id: cable
                label: Sample cable
                material: sample
                color: "#f26a1b"
                path: [%s]
                segments: %s
            """;

    private final List<Measured> meshes;
    private final Bounds all;
    private final Measured largest;
    private final double diameter;

    /** The longest side in m; for a tiny part, the side that would suit the thinnest cable. */
    private final double span;

    private StarterScene(List<Measured> meshes) {
        this.meshes = meshes;
        all = meshes.stream()
                .map(Measured::bounds)
                .reduce((one, other) ->
                        new Bounds(one.min().min(other.min()), one.max().max(other.max())))
                .orElseThrow();
        largest = meshes.stream()
                .max(Comparator.comparingDouble(mesh -> mesh.bounds().size().length()))
                .orElseThrow();
        Vec3 size = all.size();
        span = Math.max(Math.max(size.x(), size.y()), Math.max(size.z(), THINNEST / THICKNESS));
        diameter = Double.parseDouble(figure(Math.min(THICKEST, span * THICKNESS)));
    }

    static byte[] round(List<Measured> meshes) {
        return new StarterScene(meshes).text().getBytes(StandardCharsets.UTF_8);
    }

    private String text() {
        List<Vec3> path = arch();
        double length = CableSpec.lengthOf(path);
        double area = Math.PI * diameter * diameter / 4;
        double weight = DENSITY * area * GRAVITY;
        double bending = weight * Math.pow(Math.max(DROOP * diameter, DROOP * THICKNESS * span), 3);

        double side = FLOOR * span;
        double slab = diameter;
        Vec3 floor = new Vec3(all.centre().x(), all.centre().y(), all.min().z() - slab / 2);
        return TEXT.formatted(
                quoted(name()),
                figure(Math.max(WEAKEST_GRIP, Math.min(STRONGEST_GRIP, GRIP * weight * length))),
                figure(1000 * diameter),
                figure(DENSITY * area),
                figure(bending),
                figure(0.75 * bending),
                // Over a huge part the bending stiffness is raised, and no section bends more stiffly than this allows.
                figure(Math.max(MODULUS * area, 16 * bending / (diameter * diameter))),
                parts(),
                point(new Vec3(side, side, slab)),
                point(floor),
                path.stream().map(YamlText::point).collect(Collectors.joining(",\n           ")),
                Math.min(MOST_SEGMENTS, Math.round(length / (SEGMENT * diameter))));
    }

    /** Along the floor, up over the box round all parts, and down again, across the largest part's shorter side. */
    private List<Vec3> arch() {
        Vec3 size = largest.bounds().size();
        Vec3 across = size.x() < size.y() ? Vec3.X : Vec3.Y;
        Vec3 along = Vec3.X.plus(Vec3.Y).minus(across);
        Vec3 middle = across.times(all.centre().dot(across))
                .plus(along.times(largest.bounds().centre().dot(along)));
        Vec3 high = middle.plus(Vec3.Z.times(all.max().z() + diameter));
        Vec3 low = middle.plus(Vec3.Z.times(all.min().z() + diameter));
        Vec3 shoulder = across.times(all.size().dot(across) / 2 + diameter);
        Vec3 foot = shoulder.plus(across.times(FLANK * span));
        Vec3 end = foot.plus(across.times(FLANK * span));
        return List.of(
                low.minus(end),
                low.minus(foot),
                high.minus(shoulder),
                high.plus(shoulder),
                low.plus(foot),
                low.plus(end));
    }

    private String name() {
        String name = label(largest);
        return meshes.size() == 1 ? name : name + " and " + (meshes.size() - 1) + " more";
    }

    private String parts() {
        StringBuilder lines = new StringBuilder();
        int number = 1;
        for (Measured mesh : meshes) {
            lines.append("  - {id: part%s, label: %s, mesh: {file: %s, unit: %s}}\n"
                    .formatted(
                            number++,
                            quoted(label(mesh)),
                            quoted(mesh.file()),
                            mesh.unit().symbol()));
        }
        return lines.toString();
    }

    /** The file's name without folders or ending, short enough to leave room for "and 2 more". */
    private static String label(Measured mesh) {
        String stem =
                StringUtils.stripFilenameExtension(Upload.baseName(mesh.file())).strip();
        int[] letters = stem.codePoints().limit(Names.LONGEST - 20).toArray();
        return letters.length == 0 ? "Part" : new String(letters, 0, letters.length);
    }

    private static String figure(double value) {
        return YamlText.figure(value, 2);
    }
}
