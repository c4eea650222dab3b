package dev.pliant.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pliant.formats.Harness.Branch;
import dev.pliant.geometry.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A wiring harness from a KBL file, turned into a scene file. */
public final class KblImport {
    /** A mesh file to stand round the harness, the unit to read it in, and the box round it in metres. */
    public record FixedMesh(String file, LengthUnit unit, Bounds bounds) {}

    private final String file;
    private final List<String> notes = new ArrayList<>();
    private final byte[] scene;

    /**
     * Reads a harness and writes its scene.
     *
     * @throws BadInputException for the first fault found
     */
    public KblImport(String file, byte[] bytes, List<FixedMesh> meshes) {
        this.file = file;
        Harness harness = KblReader.read(file, bytes);
        HarnessScene writer = new HarnessScene(harness, meshes);
        notes.add(contents(harness));
        notes.add(estimates(harness.branches()));
        notes.addAll(harness.notes());
        if (writer.anchors() > 0) {
            notes.add("Pieces of the harness without a connector or a fixing get a clip at one node: "
                    + Wording.count(writer.anchors()) + ".");
        }
        scene = writer.text(String.join(" ", notes)).getBytes(UTF_8);
    }

    /** Whether a file is meant as a harness: by its name, or by how it starts if that is only "XML". */
    public static boolean isHarness(String name, byte[] bytes) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".kbl")
                || lower.endsWith(".vec")
                || (lower.endsWith(".xml") && Text.start(bytes).matches("(?s).*(KBL_container|VecContent).*"));
    }

    /** The scene file, which the caller must not change. */
    public byte[] scene() {
        return scene;
    }

    /** What was found, estimated and left out, a few sentences each. The scene's description says the same. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Words a fault in the scene file, such as a limit that it exceeds, for someone who has only the harness. */
    public BadInputException refusal(BadInputException inScene) {
        return new BadInputException(
                file, "this harness does not fit into a scene: " + inScene.key() + ": " + inScene.problem());
    }

    private static String contents(Harness harness) {
        double length = harness.branches().stream()
                .mapToDouble(branch -> branch.path().length())
                .sum();
        return "Imported from KBL: %s of %s m in all, %s and %s."
                .formatted(
                        Wording.counted(harness.branches().size(), "cable"),
                        YamlText.figure(length, 4),
                        Wording.counted(harness.plugs().size(), "plug"),
                        Wording.counted(harness.fixings().size(), "fixing clip"));
    }

    private static String estimates(List<Branch> branches) {
        long routed = branches.stream().filter(branch -> branch.wires() > 0).count();
        String source = routed == 0
                ? "as many wires as fit into each diameter"
                : routed == branches.size()
                        ? "the wires routed through each segment"
                        : "the routed wires, or for the " + Wording.counted(branches.size() - routed, "segment")
                                + " without any from the diameter";
        return ("Stiffness and mass are estimates, not measurements: sums over strands, insulation and tape that slide"
                        + " freely, from %s. Pull-out forces are"
                        + " chosen to bear the harness's weight.")
                .formatted(source);
    }
}
