package dev.pliant.cli;

import dev.pliant.server.CannotStartException;
import dev.pliant.server.Server;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the server until the process is told to stop. */
@Command(name = "serve", description = "Run the server, for this machine only.", mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "The port to listen on; 0 takes any free one. Default: ${DEFAULT-VALUE}.")
    private int port;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "pliant-data",
            description = "The folder that holds all that is stored. Default: ${DEFAULT-VALUE}.")
    private Path data;

    @Override
    public Integer call() throws InterruptedException {
        CommandLine console = command.commandLine();
        console.getErr().println("Starting Pliant with the data folder " + data.toAbsolutePath());
        try (Server server = Server.start(port, data)) {
            announce(server, console.getOut());
            // Spring's shutdown hook stops the server on Ctrl+C or a signal.
            new CountDownLatch(1).await();
            return ExitCode.OK;
        } catch (CannotStartException e) {
            console.getErr().println(e.getMessage());
            return ExitCode.USAGE;
        }
    }

    private static void announce(Server server, PrintWriter out) {
        out.println(server.setupLink()
                .map(link -> "Pliant is running. Open this one-time link to create the administrator:")
                .orElse("Pliant is running. Open:"));
        out.println();
        out.println("    " + server.setupLink().orElse(server.address().resolve("/")));
        out.println();
        out.println("Press Ctrl+C to stop.");
        out.flush();
    }
}
