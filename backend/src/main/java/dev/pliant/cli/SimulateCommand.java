package dev.pliant.cli;

import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Steps a scene without a server, and prints where it ends up. */
@Command(
        name = "simulate",
        description = "Simulate a scene and print the result as JSON.",
        customSynopsis = "pliant simulate SCENE (--seconds T | --settle) [--repeat N]",
        sortOptions = false,
        mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class SimulateCommand implements Runnable {
    /** A day; more is a slip of the keyboard. */
    private static final int MOST_SECONDS = 86_400;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "SCENE", description = "A scene in YAML or JSON.")
    private String file;

    @Option(
            names = "--seconds",
            paramLabel = "T",
            description = "Step as a live room does, to the nearest whole step; 0 gives the starting state.")
    private @Nullable Double seconds;

    @Option(names = "--settle", description = "Play all moves, then find the state of rest.")
    private boolean settle;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            defaultValue = "1",
            description = "Run N times from the start and report the last, so that timings are warm.")
    private int repeat;

    @Override
    public void run() {
        check(settle != (seconds != null), "give either --seconds T or --settle");
        check(
                seconds == null || (seconds >= 0 && seconds <= MOST_SECONDS),
                "--seconds must be from 0 to " + MOST_SECONDS);
        check(repeat >= 1, "--repeat must be 1 or more");
        SceneFiles disk = SceneFiles.onDisk();
        Scene scene = SceneReader.read(file, disk.read(file), disk);
        for (int warmUp = 1; warmUp < repeat; warmUp++) {
            simulate(scene);
        }
        JsonOutput.print(command.commandLine().getOut(), simulate(scene)::write);
    }

    private SimulationResult simulate(Scene scene) {
        World world = new World(scene);
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        boolean settled = seconds == null ? world.settle() : step(world, seconds);
        return new SimulationResult(world, settled, (clock.getCurrentThreadCpuTime() - start) / 1e9);
    }

    private static boolean step(World world, double seconds) {
        for (long left = Math.round(seconds / world.scene().settings().timeStep()); left > 0; left--) {
            world.step();
        }
        return world.atRest();
    }

    private void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new ParameterException(command.commandLine(), otherwise);
        }
    }
}
