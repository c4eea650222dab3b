package dev.pliant.formats;

import dev.pliant.scene.Scene;
import java.util.Locale;

/** Reads a scene file, YAML or JSON, and checks all that the solver relies on. */
public final class SceneReader {
    private SceneReader() {}

    /** Whether the name ends as a scene file's does. */
    public static boolean isScene(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(yaml|yml|json)");
    }

    /**
     * Reads the scene and the meshes that it names.
     *
     * @param name the scene file's, for messages and as the place that its references start from
     * @throws BadInputException for the first fault found
     */
    public static Scene read(String name, byte[] bytes, SceneFiles files) {
        throw new UnsupportedOperationException();
    }
}
