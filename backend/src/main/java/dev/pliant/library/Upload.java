package dev.pliant.library;

import dev.pliant.formats.BadInputException;
import dev.pliant.formats.KblImport;
import dev.pliant.formats.LengthUnit;
import dev.pliant.formats.Limits;
import dev.pliant.formats.MeshReader;
import dev.pliant.formats.SceneReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;

/** The files of one request, and what scene they make. Their names are only labels: none is used on the disk. */
public final class Upload {
    /** Of a whole request: the largest mesh that the readers take, and a scene file. */
    public static final int MOST_BYTES = Limits.MESH_BYTES + Limits.SCENE_BYTES;

    /** An assembly saved part by part. */
    public static final int MOST_FILES = 500;

    /** In characters, folders included: well inside the header that carries it. */
    private static final int LONGEST_NAME = 500;

    private final Map<String, byte[]> files = new TreeMap<>();

    Upload(List<MultipartFile> parts) throws IOException {
        if (parts.isEmpty() || parts.size() > MOST_FILES) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "Send from 1 to " + MOST_FILES + " files, each in a part named \"files\".");
        }
        for (MultipartFile part : parts) {
            String name = Objects.requireNonNullElse(part.getOriginalFilename(), "");
            if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
                throw new ResponseStatusException(
                        HttpStatus.BAD_REQUEST,
                        "Each file needs a name of one line and at most " + LONGEST_NAME + " characters.");
            }
            if (files.put(name, part.getBytes()) != null) {
                throw new BadInputException(name, "two files have this name; upload their folder, or rename one");
            }
        }
    }

    /**
     * The scene that the scene file describes, or without one a scene written round the harness and the meshes.
     *
     * @param unit the answer to a {@link UnitQuestion}
     */
    Draft asNewScene(@Nullable LengthUnit unit) {
        Optional<String> source = sceneFile();
        if (source.isPresent()) {
            return Draft.read(source.get(), files);
        }
        Optional<String> harness = only(harnessesIn(files), "harness");
        if (harness.isPresent()) {
            return imported(harness.get(), unit);
        }
        if (files.keySet().stream().noneMatch(MeshReader::isMesh)) {
            throw new BadInputException(
                    files.keySet().iterator().next(),
                    "expected a scene (YAML or JSON), a harness (KBL) or a mesh (STL, GLB, glTF, OBJ or 3MF)");
        }
        return generated(StarterScene.round(BareMeshes.read(files, unit)));
    }

    private Draft imported(String name, @Nullable LengthUnit unit) {
        List<KblImport.FixedMesh> meshes = BareMeshes.read(files, unit).stream()
                .map(mesh -> new KblImport.FixedMesh(mesh.file(), mesh.unit(), mesh.bounds()))
                .toList();
        byte[] original = Objects.requireNonNull(files.get(name));
        KblImport harness = new KblImport(name, original, meshes);
        try {
            return generated(harness.scene()).keeping(name, original);
        } catch (BadInputException e) {
            throw harness.refusal(e);
        }
    }

    private Draft generated(byte[] scene) {
        Map<String, byte[]> all = new HashMap<>(files);
        all.put(StarterScene.FILE, scene);
        return Draft.read(StarterScene.FILE, all);
    }

    /** The scene that results when these files take the place of their namesakes in an earlier revision. */
    Draft asRevisionOf(String earlierSource, Map<String, byte[]> earlier) {
        Optional<String> harness = only(harnessesIn(files), "harness");
        if (harness.isPresent() && sceneFile().isEmpty()) {
            throw new BadInputException(
                    harness.get(),
                    "importing it would replace this scene's file, with any changes made to that; upload it as a new"
                            + " scene");
        }
        Map<String, byte[]> all = new HashMap<>(earlier);
        for (String name : files.keySet()) {
            if (!earlier.containsKey(name)) {
                all.keySet().removeIf(old -> endsWithPath(old, name) || endsWithPath(name, old));
            }
        }
        all.putAll(files);
        Draft draft = Draft.read(sceneFile().orElse(earlierSource), all);
        if (files.keySet().stream().noneMatch(draft.files()::containsKey)) {
            throw new BadInputException(
                    files.keySet().iterator().next(),
                    "the scene uses no file of this name; upload it with a scene file that does, or as a new scene");
        }
        for (String name : harnessesIn(harness.isPresent() ? files : earlier)) {
            draft = draft.keeping(name, Objects.requireNonNull(all.get(name)));
        }
        return draft;
    }

    /** A file's name without its folders. */
    static String baseName(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    private Optional<String> sceneFile() {
        return only(files.keySet().stream().filter(SceneReader::isScene).toList(), "scene");
    }

    private static List<String> harnessesIn(Map<String, byte[]> files) {
        return files.entrySet().stream()
                .filter(file -> KblImport.isHarness(file.getKey(), file.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Optional<String> only(List<String> names, String kind) {
        if (names.size() > 1) {
            throw new BadInputException(
                    names.get(1),
                    "this is a second " + kind + " file beside " + names.get(0) + "; upload one at a time");
        }
        return names.stream().findFirst();
    }

    private static boolean endsWithPath(String path, String end) {
        return ("/" + path).toLowerCase(Locale.ROOT).endsWith("/" + end.toLowerCase(Locale.ROOT));
    }
}
