package dev.pliant.cli;

import dev.pliant.formats.BadInputException;
import dev.pliant.formats.LengthUnit;
import dev.pliant.formats.MeshFile;
import dev.pliant.formats.MeshReader;
import dev.pliant.formats.SceneFiles;
import dev.pliant.geometry.Bounds;
import dev.pliant.geometry.TriangleMesh;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads a mesh as a scene would, and prints its measures. */
@Command(
        name = "inspect",
        description = "Print a mesh's triangle count, area and bounds, in metres with z up.",
        customSynopsis = "pliant inspect MESH [--unit UNIT]",
        sortOptions = false,
        mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class InspectCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "MESH", description = "A glTF, GLB, STL, OBJ or 3MF file.")
    private String file;

    private @Nullable LengthUnit unit;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "What the file's numbers are in: m, cm, mm, um, in or ft. STL and OBJ need it; for the"
                    + " others it overrides what they state.")
    void setUnit(String name) {
        unit = LengthUnit.named(name)
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(), "--unit must be one of " + String.join(", ", LengthUnit.symbols())));
    }

    @Override
    public void run() {
        SceneFiles disk = SceneFiles.onDisk();
        MeshFile found = MeshReader.read(file, disk.read(file), disk);
        TriangleMesh mesh = found.inMetres(unit == null ? statedUnit(found) : unit);
        Bounds bounds = mesh.bounds();
        JsonOutput.print(command.commandLine().getOut(), json -> {
            json.count("triangles", mesh.triangleCount());
            json.number("area", mesh.area());
            json.vector("min", bounds.min());
            json.vector("max", bounds.max());
        });
    }

    /** Refuses a file that states none, and warns of one that is unlikely. */
    private LengthUnit statedUnit(MeshFile found) {
        BadInputException doubt = new BadInputException(file, found.unitQuestion("--unit "));
        LengthUnit stated = found.statedUnit().orElseThrow(() -> doubt);
        if (found.needsUnit()) {
            command.commandLine().getErr().println("warning: " + doubt.getMessage());
        }
        return stated;
    }
}
