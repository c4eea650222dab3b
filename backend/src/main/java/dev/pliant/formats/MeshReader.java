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
        if (!isMesh(name)) {
            throw new BadInputException(
                    name,
                    "expected a mesh whose name ends in .glb, .gltf, .stl, .obj or .3mf; export one from your CAD");
        }
        if (bytes.length == 0) {
            throw new BadInputException(name, "the file is empty");
        }
        Limits.checkSize(name, bytes.length, Limits.MESH_BYTES);
        return switch (name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT)) {
            case ".stl" -> StlReader.read(name, bytes);
            case ".obj" -> ObjReader.read(name, bytes, files);
            case ".3mf" -> ThreeMfReader.read(name, bytes);
            default -> GltfReader.read(name, bytes, files);
        };
    }
}
