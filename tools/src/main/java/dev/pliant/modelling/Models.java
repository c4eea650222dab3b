package dev.pliant.modelling;

import dev.pliant.formats.GlbWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes the meshes of every modelled example into its own folder, below the folder given. */
public final class Models {
    private Models() {}

    public static void main(String[] examples) throws IOException {
        for (Map.Entry<String, Map<String, Solid>> example : all().entrySet()) {
            for (Map.Entry<String, Solid> part : example.getValue().entrySet()) {
                Files.write(
                        Path.of(examples[0], example.getKey(), part.getKey() + ".glb"),
                        GlbWriter.write(part.getValue().toMesh()));
            }
        }
    }

    /** By the example's folder, then by the file's name. */
    static Map<String, Map<String, Solid>> all() {
        return Map.of(
                "control-cabinet", ControlCabinet.parts(),
                "engine-bay", EngineBay.parts(),
                "ground-servicing", GroundServicing.parts(),
                "pump-fitting", PumpFitting.parts(),
                "rope", RopeBench.parts());
    }
}
