package dev.pliant.library;

import dev.pliant.formats.BadInputException;
import dev.pliant.formats.LengthUnit;
import dev.pliant.formats.Limits;
import dev.pliant.formats.MeshFile;
import dev.pliant.formats.MeshReader;
import dev.pliant.formats.SceneFiles;
import dev.pliant.geometry.Bounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Measures meshes that came without a scene file. They are taken to be one assembly, so files that say the same about
 * their unit get the same one: if one of them is in doubt, all of them are.
 */
final class BareMeshes {
    /** A mesh file, the unit to read it in, and the box round it in metres. */
    record Measured(String file, LengthUnit unit, Bounds bounds) {}

    private BareMeshes() {}

    /**
     * Reads every mesh among the files.
     *
     * @param answer the unit of the files in doubt, or of all files if none is
     * @throws UnitQuestion if some are in doubt and there is no answer
     */
    static List<Measured> read(Map<String, byte[]> files, @Nullable LengthUnit answer) {
        Map<String, MeshFile> meshes = readAll(files);
        Set<Optional<LengthUnit>> doubted = meshes.values().stream()
                .filter(MeshFile::needsUnit)
                .map(MeshFile::statedUnit)
                .collect(Collectors.toSet());
        if (answer == null && !doubted.isEmpty()) {
            throw question(meshes, doubted);
        }
        List<Measured> measured = new ArrayList<>();
        meshes.forEach((name, mesh) -> {
            boolean answered = doubted.isEmpty() || doubted.contains(mesh.statedUnit());
            LengthUnit unit =
                    answer != null && answered ? answer : mesh.statedUnit().orElseThrow();
            measured.add(new Measured(name, unit, mesh.inMetres(unit).bounds()));
        });
        return measured;
    }

    private static Map<String, MeshFile> readAll(Map<String, byte[]> files) {
        SceneFiles uploaded = SceneFiles.uploaded(files);
        Map<String, MeshFile> meshes = new LinkedHashMap<>();
        long triangles = 0;
        for (String name : files.keySet()) {
            if (MeshReader.isMesh(name)) {
                MeshFile mesh = MeshReader.read(name, uploaded.read(name), uploaded);
                triangles += mesh.triangleCount();
                if (triangles > Limits.TRIANGLES) {
                    throw new BadInputException(
                            name,
                            "with this file the scene has more than the limit of " + Limits.TRIANGLES + " triangles");
                }
                meshes.put(name, mesh);
            }
        }
        return meshes;
    }

    /** Asks about the largest, whose size people know best. */
    private static UnitQuestion question(Map<String, MeshFile> meshes, Set<Optional<LengthUnit>> doubted) {
        List<String> asked = meshes.entrySet().stream()
                .filter(mesh -> doubted.contains(mesh.getValue().statedUnit()))
                .map(Map.Entry::getKey)
                .toList();
        Map.Entry<String, MeshFile> largest = meshes.entrySet().stream()
                .filter(mesh -> mesh.getValue().needsUnit())
                .max(Comparator.comparingDouble(mesh -> mesh.getValue().size().length()))
                .orElseThrow();
        return new UnitQuestion(largest.getKey(), largest.getValue(), asked);
    }
}
