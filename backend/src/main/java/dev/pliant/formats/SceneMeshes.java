package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.scene.Shape;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads the {@code mesh} values of one scene. A file is read once, however many parts use it. */
final class SceneMeshes {
    static final Keys KEYS = Keys.of("file", "unit");

    private final String sceneName;
    private final SceneFiles files;
    private final Map<String, String> references = new HashMap<>();
    private final Map<String, MeshFile> read = new HashMap<>();
    private final Map<Use, TriangleMesh> scaled = new HashMap<>();
    private int triangles;

    SceneMeshes(String sceneName, SceneFiles files) {
        this.sceneName = sceneName;
        this.files = files;
    }

    Shape.Mesh read(Node mesh) {
        if (!mesh.isMap()) {
            throw mesh.expected("a file and its unit, as {file: bracket.stl, unit: mm}");
        }
        KEYS.check(mesh);
        Node file = mesh.get("file");
        String reference = file.text(Limits.TEXT_LENGTH);
        Optional<LengthUnit> given = mesh.find("unit").map(SceneMeshes::unit);
        String name = file.blaming(() -> files.resolve(reference, sceneName));
        String first = references.computeIfAbsent(name, key -> reference);
        if (!UploadedFiles.meanTheSame(reference, first, sceneName)) {
            throw file.error("both this and " + Wording.quoted(first) + " could be the upload " + Wording.quoted(name)
                    + "; give the two files different names");
        }
        MeshFile found =
                read.computeIfAbsent(name, key -> file.blaming(() -> MeshReader.read(key, files.read(key), files)));
        if (given.isEmpty() && found.needsUnit()) {
            throw mesh.error(reference + ": " + found.unitQuestion("unit: "));
        }
        triangles += found.triangleCount();
        if (triangles > Limits.TRIANGLES) {
            throw mesh.error("with this part, the scene has more than the limit of " + Wording.count(Limits.TRIANGLES)
                    + " triangles");
        }
        Use use = new Use(name, given.orElseGet(found::likelyUnit));
        return new Shape.Mesh(
                reference, scaled.computeIfAbsent(use, key -> mesh.blaming(() -> found.inMetres(key.unit))));
    }

    private static LengthUnit unit(Node unit) {
        return LengthUnit.named(unit.text(Limits.ID_LENGTH))
                .orElseThrow(() -> unit.expected(Wording.either(LengthUnit.symbols())));
    }

    private record Use(String file, LengthUnit unit) {}
}
