package dev.pliant.formats;

import static java.util.stream.Collectors.toMap;

import dev.pliant.material.CableMaterial;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Fittings;
import dev.pliant.scene.Move;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Settings;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads a scene file, YAML or JSON, and checks all that the solver relies on. Each section has a reader of its own, and
 * may refer to what the sections before it declare.
 */
public final class SceneReader {
    static final Keys KEYS = Keys.of(
                    "format",
                    "name",
                    "description",
                    "gravity",
                    "timeStep",
                    "airDamping",
                    "sleep",
                    "gripForce",
                    "materials",
                    "parts",
                    "cables",
                    "joints",
                    "clips",
                    "connectors",
                    "ties",
                    "moves",
                    "$schema")
            .reserving("temperature", "cloths", "sheets");

    /** The newest version of the format that this release reads. */
    private static final int FORMAT = 1;

    private SceneReader() {}

    /** Whether the name ends as a scene file's does. */
    public static boolean isScene(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(yaml|yml|json)");
    }

    /**
     * Reads the scene and the meshes that it names.
     *
     * @param name the scene file's, for messages and as the place that its references start from
     * @throws BadInputException for the first fault found
     */
    public static Scene read(String name, byte[] bytes, SceneFiles files) {
        Node root = parse(name, bytes);
        checkFormat(root);
        KEYS.check(root);
        String title =
                root.find("name").map(text -> text.text(Limits.NAME_LENGTH)).orElseGet(() -> stemOf(name));
        String description = root.find("description").map(Node::prose).orElse("");
        Settings settings = settings(root);

        Ids ids = new Ids();
        Map<String, CableMaterial> materials = MaterialSection.read(root);
        List<PartSpec> parts = PartSection.read(root, ids, new SceneMeshes(name, files));
        List<CableSpec> cables = CableSection.read(root, ids, materials);
        Fittings fittings = fittings(root, ids, parts, cables);
        List<Move> moves = MoveSection.read(root, ids, parts, cables);
        return new Scene(title, description, settings, parts, cables, moves, fittings);
    }

    private static Fittings fittings(Node root, Ids ids, List<PartSpec> parts, List<CableSpec> cables) {
        Map<String, CableSpec> cablesById = cables.stream().collect(toMap(CableSpec::id, cable -> cable));
        FastenerSections fasteners =
                new FastenerSections(ids, parts.stream().collect(toMap(PartSpec::id, part -> part)), cablesById);
        return new Fittings(
                JointSection.read(root, ids, cablesById),
                fasteners.clips(root),
                fasteners.connectors(root),
                fasteners.ties(root));
    }

    private static Node parse(String name, byte[] bytes) {
        if (MeshReader.isMesh(name)) {
            throw new BadInputException(
                    name, "this is a mesh; expected a scene in YAML or JSON, which may name it as a part");
        }
        Limits.checkSize(name, bytes.length, Limits.SCENE_BYTES);
        String text = Text.decodeOrRefuse(name, bytes);
        // JSON is nearly YAML, but its tabs, escapes and mistakes need a parser of its own.
        boolean json = !name.toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml")
                && text.stripLeading().matches("(?s)[{/].*");
        return json ? JsonSyntax.parse(name, new StringReader(text), Limits.VALUES) : YamlSyntax.parse(name, text);
    }

    private static void checkFormat(Node root) {
        String start = "a scene that starts with \"format: " + FORMAT + "\"";
        if (!root.isMap()) {
            throw root.expected(start);
        }
        Node format =
                root.find("format").orElseThrow(() -> root.error("the key \"format\" is missing; expected " + start));
        if (format.number() > FORMAT) {
            throw format.error("this version of Pliant reads format " + FORMAT + ", and the scene is in format "
                    + Wording.number(format.number()) + "; open it with a later version");
        }
        if (format.number() != FORMAT) {
            throw format.expected(String.valueOf(FORMAT));
        }
    }

    private static Settings settings(Node root) {
        Settings usual = Settings.DEFAULT;
        return new Settings(
                root.vectorOf("gravity", Range.GRAVITY, usual.gravity()),
                root.quantityOf("timeStep", Range.TIME_STEP, usual.timeStep()),
                root.quantityOf("airDamping", Range.AIR_DAMPING, usual.airDamping()),
                root.find("sleep").map(Node::flag).orElse(usual.sleep()),
                root.quantityOf("gripForce", Range.GRIP_FORCE, usual.gripForce()));
    }

    /** A file's name without its folders and its ending. */
    static String stemOf(String name) {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        int dot = file.lastIndexOf('.');
        return Wording.printable(Wording.shortened(dot > 0 ? file.substring(0, dot) : file));
    }
}
