package dev.pliant.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the jar. */
@Command(name = "pliant", mixinStandardHelpOptions = true, subcommands = ServeCommand.class)
public final class Main {
    private Main() {}

    public static void main(String[] words) {
        System.exit(new CommandLine(new Main()).execute(words));
    }
}
