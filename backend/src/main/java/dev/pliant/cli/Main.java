package dev.pliant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pliant.formats.BadInputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the jar. Results go to standard output and all else to standard error, both as UTF-8. */
@Command(
        name = "pliant",
        description = "Simulates cables and hoses inside real CAD.",
        mixinStandardHelpOptions = true,
        subcommands = {
            ServeCommand.class,
            SimulateCommand.class,
            InspectCommand.class,
            ImportCommand.class,
            MaterialsCommand.class
        })
public final class Main {
    /** The exit status for a fault that is not the input's: EX_SOFTWARE of sysexits.h. */
    private static final int FAILED = 70;

    private Main() {}

    public static void main(String[] words) {
        System.exit(run(writerOf(FileDescriptor.out), writerOf(FileDescriptor.err), words));
    }

    /** Runs a command and returns its exit status. */
    static int run(PrintWriter out, PrintWriter err, String... words) {
        CommandLine console = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, all) -> refuse(mistake))
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err));
        String version =
                "Pliant " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
        console.getCommandSpec().version(version);
        console.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        try {
            int status = console.execute(words);
            if (out.checkError()) {
                err.println("pliant: the result could not be written in full");
                return FAILED;
            }
            return status;
        } catch (OutOfMemoryError e) {
            err.println("pliant: out of memory; give Java more, as with JDK_JAVA_OPTIONS=-Xmx4g");
            return FAILED;
        } finally {
            err.flush();
        }
    }

    /** Not through System.out, which would hide a full disk. */
    private static PrintWriter writerOf(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }

    private static int refuse(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        String name = command.getCommandSpec().qualifiedName();
        err.println(name + ": " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, err);
        if (command.getSubcommands().isEmpty()) {
            err.println("See \"" + name + " --help\".");
        } else {
            command.usage(err);
        }
        return ExitCode.USAGE;
    }

    private static int report(Exception fault, PrintWriter err) {
        if (fault instanceof BadInputException) {
            err.println(fault.getMessage());
            return ExitCode.USAGE;
        }
        fault.printStackTrace(err);
        return FAILED;
    }
}
