package dev.pliant.library;

import dev.pliant.formats.GlbWriter;
import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Shape;
import dev.pliant.world.World;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A revision that has been read and found good, and is ready to store.
 *
 * @param source the name of the scene file
 * @param files the scene file and those that it uses and the harness that it was imported from, by name
 * @param meshes the GLB of each mesh part, by the part's id
 */
record Draft(
        String source, Scene scene, Map<String, HashedFile> files, Map<String, HashedFile> meshes, long triangles) {

    /** Reads the scene file named {@code source} among {@code offered}, and keeps only the files that it needs. */
    static Draft read(String source, Map<String, byte[]> offered) {
        UsedFiles used = new UsedFiles(SceneFiles.uploaded(offered));
        Scene scene = SceneReader.read(source, used.read(source), used);
        // A scene from which no world can be built must fail now, not when somebody opens it.
        new World(scene);

        IdentityHashMap<TriangleMesh, HashedFile> written = new IdentityHashMap<>();
        Map<String, HashedFile> meshes = new HashMap<>();
        long triangles = 0;
        for (PartSpec part : scene.parts()) {
            if (part.shape() instanceof Shape.Mesh mesh) {
                meshes.put(
                        part.id(),
                        written.computeIfAbsent(mesh.triangles(), it -> new HashedFile(GlbWriter.write(it))));
                triangles += mesh.triangles().triangleCount();
            }
        }
        return new Draft(source, scene, used.contents, meshes, triangles);
    }

    /** The same with one more file, which the scene does not read. */
    Draft keeping(String name, byte[] bytes) {
        Map<String, HashedFile> all = new TreeMap<>(files);
        all.put(name, new HashedFile(bytes));
        return new Draft(source, scene, all, meshes, triangles);
    }

    private static final class UsedFiles implements SceneFiles {
        private final SceneFiles offered;
        private final Map<String, HashedFile> contents = new TreeMap<>();

        UsedFiles(SceneFiles offered) {
            this.offered = offered;
        }

        @Override
        public String resolve(String reference, String from) {
            return offered.resolve(reference, from);
        }

        @Override
        public byte[] read(String name) {
            return contents.computeIfAbsent(name, it -> new HashedFile(offered.read(it)))
                    .bytes();
        }
    }
}
