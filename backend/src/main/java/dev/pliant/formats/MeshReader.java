package dev.pliant.formats;

import java.util.Locale;

/** Reads the triangles and colours of a glTF, GLB, STL, OBJ or 3MF file. */
public final class MeshReader {
    private MeshReader() {}

    /** Whether the name ends as a mesh file's does. */
    public static boolean isMesh(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(glb|gltf|stl|obj|3mf)");
    }

    /**
     * Reads a mesh, in the format that its name ends with.
     *
     * @param files where a glTF's buffers and an OBJ's materials are looked for
     * @throws BadInputException if the file is damaged, beyond the {@link Limits} or without triangles
     */
    public static MeshFile read(String name, byte[] bytes, SceneFiles files) {
        throw new UnsupportedOperationException();
    }
}
