package dev.pliant.cli;

import dev.pliant.formats.CableLibrary;
import dev.pliant.material.CableMaterial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the cable library under the keys that a scene uses. */
@Command(
        name = "materials",
        description = "Print the cables and hoses that any scene may name, and how their figures were derived.",
        mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class MaterialsCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        JsonOutput.print(command.commandLine().getOut(), json -> {
            json.text("method", CableLibrary.method());
            json.object(
                    "materials",
                    () -> CableLibrary.derivations()
                            .forEach((material, derivation) ->
                                    json.object(material.name(), () -> write(material, derivation, json))));
        });
    }

    private static void write(CableMaterial material, String derivation, JsonOutput json) {
        json.text("derivation", derivation);
        json.number("diameter", material.diameter());
        json.number("massPerLength", material.massPerLength());
        json.number("bendingStiffness", material.bendingStiffness());
        json.number("torsionStiffness", material.torsionStiffness());
        json.number("axialStiffness", material.axialStiffness());
        json.number("damping", material.damping());
        json.number("friction", material.friction());
        json.number("minBendRadius", material.minBendRadius());
        if (material.yielding().radius() > 0) {
            json.number("yieldRadius", material.yielding().radius());
            json.number("hardening", material.yielding().hardening());
        }
    }
}
