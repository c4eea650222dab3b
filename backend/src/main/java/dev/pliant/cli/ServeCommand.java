package dev.pliant.cli;

import dev.pliant.lan.Identity;
import dev.pliant.lan.KeyPassword;
import dev.pliant.lan.OwnCertificate;
import dev.pliant.server.CannotStartException;
import dev.pliant.server.Server;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the server until the process is told to stop. */
@Command(name = "serve", description = "Run the server.", mixinStandardHelpOptions = true)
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

    @Option(names = "--lan", description = "Let other machines and headsets in, by HTTPS.")
    private boolean lan;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "With --lan, your own certificate, as PEM or PKCS#12. Repeat it if the chain is in another"
                    + " file. Default: a self-signed one, kept in the data folder.")
    private List<Path> certificates = new ArrayList<>();

    @Option(names = "--key", paramLabel = "FILE", description = "The certificate's private key, if it is kept apart.")
    private @Nullable Path key;

    @Option(
            names = "--key-password-file",
            paramLabel = "FILE",
            description = "A file with the password of the key or the PKCS#12 file. Default: ask at the terminal.")
    private @Nullable Path passwordFile;

    @Option(
            names = "--reset-password",
            paramLabel = "USERNAME",
            description = "Also print a one-time link with which that person chooses a new password.")
    private @Nullable String forgetful;

    @Override
    public Integer call() throws InterruptedException {
        CommandLine console = command.commandLine();
        Identity own = ownCertificate();
        console.getErr().println("Starting Pliant with the data folder " + data.toAbsolutePath());
        try (Server server = lan ? Server.startOnLan(port, data, own) : Server.start(port, data)) {
            new Announcement(server, console.getOut()).print(forgetful == null ? null : server.resetLink(forgetful));
            // Spring's shutdown hook stops the server on Ctrl+C or a signal.
            new CountDownLatch(1).await();
            return ExitCode.OK;
        } catch (CannotStartException e) {
            console.getErr().println(e.getMessage());
            return ExitCode.USAGE;
        }
    }

    private @Nullable Identity ownCertificate() {
        if (certificates.isEmpty()) {
            if (key != null || passwordFile != null) {
                throw new ParameterException(
                        command.commandLine(),
                        (key != null ? "--key" : "--key-password-file") + " needs --certificate");
            }
            return null;
        }
        if (!lan) {
            throw new ParameterException(command.commandLine(), "--certificate needs --lan");
        }
        return OwnCertificate.read(
                Stream.concat(certificates.stream(), Stream.ofNullable(key)).toList(),
                passwordFile == null ? KeyPassword.asked() : KeyPassword.inFile(passwordFile),
                Instant.now());
    }
}
