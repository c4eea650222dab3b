package dev.pliant.cli;

import dev.pliant.formats.BadInputException;
import dev.pliant.formats.KblImport;
import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.scene.Scene;
import dev.pliant.world.Finding;
import dev.pliant.world.World;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns a KBL file into a scene file, and says what it estimated and what overlaps. */
@Command(
        name = "import",
        description = "Write a scene from a wiring harness in KBL 2.3 to 2.5.",
        customSynopsis = "pliant import HARNESS.kbl --out SCENE.yaml",
        sortOptions = false,
        mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ImportCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "HARNESS.kbl", description = "A KBL file with 3D coordinates.")
    private String file;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "SCENE.yaml",
            description = "The scene file to write. It is replaced if it exists.")
    private String out;

    @Override
    public void run() {
        SceneFiles disk = SceneFiles.onDisk();
        KblImport harness = new KblImport(file, disk.read(file), List.of());
        List<Finding> findings = new World(scene(harness, disk)).findings();
        try {
            replace(target(), harness.scene());
        } catch (NoSuchFileException e) {
            throw new BadInputException(out, "cannot write the file: its folder does not exist");
        } catch (AccessDeniedException e) {
            throw new BadInputException(out, "no permission to write the file");
        } catch (IOException | InvalidPathException e) {
            throw new BadInputException(out, "cannot write the file: " + e.getMessage());
        }
        PrintWriter err = command.commandLine().getErr();
        harness.notes().forEach(err::println);
        summarise(findings, err);
    }

    private Scene scene(KblImport harness, SceneFiles disk) {
        try {
            return SceneReader.read("scene.yaml", harness.scene(), disk);
        } catch (BadInputException e) {
            throw harness.refusal(e);
        }
    }

    private Path target() throws IOException {
        Path target = Path.of(out).toAbsolutePath();
        if (Files.exists(target) && Files.isSameFile(target, Path.of(file))) {
            throw new BadInputException(out, "this is the harness file itself; give --out another name");
        }
        if (!out.toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml") || Files.isDirectory(target)) {
            throw new BadInputException(out, "the scene is YAML; give --out a file name that ends in .yaml");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(out);
        }
        return Files.exists(target) ? target.toRealPath() : target;
    }

    /** Whatever goes wrong, the file is either as it was or whole. */
    private static void replace(Path target, byte[] bytes) throws IOException {
        Path draft = target.resolveSibling(".pliant-" + UUID.randomUUID());
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void summarise(List<Finding> findings, PrintWriter err) {
        List<Finding> overlaps = findings.stream()
                .filter(finding -> finding.rule().equals("overlap"))
                .toList();
        overlaps.stream()
                .max(Comparator.comparingDouble(Finding::value))
                .ifPresent(deepest -> err.printf(
                        Locale.ROOT,
                        "Overlaps at the start are tolerated: %,d, the deepest by %.1f mm on %s. \"pliant simulate"
                                + " SCENE --seconds 0\" lists them.%n",
                        overlaps.size(),
                        1000 * deepest.value(),
                        deepest.body()));
    }
}
