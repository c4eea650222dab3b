package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SceneFilesTest {
    @TempDir
    Path folder;

    @Test
    void anUploadIsFoundDespiteBackslashesLostFoldersCaseAndAccents() {
        SceneFiles files = uploaded("Bracket.STL", "tu\u0308r.stl");

        assertThat(files.resolve("..\\cad\\bracket.stl", "scene.yaml")).isEqualTo("Bracket.STL");
        assertThat(files.resolve("C:\\Users\\me\\tür.stl", "scene.yaml")).isEqualTo("tu\u0308r.stl");
    }

    @Test
    void theClosestOfSeveralUploadsWinsAndATieIsRefused() {
        SceneFiles files = uploaded("job/left/clip.stl", "job/right/clip.stl", "a.stl", "A.stl");

        assertThat(files.resolve("clip.stl", "job/left/scene.yaml")).isEqualTo("job/left/clip.stl");
        assertThat(files.resolve("right/clip.stl", "scene.yaml")).isEqualTo("job/right/clip.stl");
        assertThat(files.resolve("cad/A.stl", "scene.yaml")).isEqualTo("A.stl");
        assertThatThrownBy(() -> files.resolve("clip.stl", "scene.yaml"))
                .hasMessageContaining("could mean job/left/clip.stl or job/right/clip.stl");
    }

    @Test
    void twoFilesOfASceneAreNeverTakenForOneUpload() {
        byte[] scene = Samples.bytes("""
                format: 1
                parts:
                  - {id: a, mesh: {file: left/clip.stl, unit: mm}}
                  - {id: b, mesh: {file: right/clip.stl, unit: mm}}
                """);
        SceneFiles files = SceneFiles.uploaded(Map.of("clip.stl", Samples.bytes(Samples.STL)));

        assertThatThrownBy(() -> SceneReader.read("scene.yaml", scene, files))
                .hasMessageContaining("scene.yaml:4:")
                .hasMessageContaining("left/clip.stl");
    }

    @Test
    void anUploadedSceneCannotReachTheDisk() throws IOException {
        Path mesh = Files.writeString(folder.resolve("part.stl"), Samples.STL);
        byte[] scene = Samples.bytes("format: 1\nparts: [{id: a, mesh: {unit: mm, file: '" + mesh + "'}}]");

        assertThat(SceneReader.read("scene.yaml", scene, SceneFiles.onDisk()).parts())
                .hasSize(1);
        assertThatThrownBy(() -> SceneReader.read(folder + "/scene.yaml", scene, Samples.NO_FILES))
                .hasMessageContaining("no such file was uploaded");
    }

    @Test
    void onDiskAReferenceStartsAtTheSceneAndMayBeWrittenAsOnWindows() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("cad")).resolve("Part.STL"), "found");
        SceneFiles disk = SceneFiles.onDisk();
        String scene = folder.resolve("scene.yaml").toString();

        assertThat(disk.read(disk.resolve("CAD\\part.stl", scene))).isEqualTo(Samples.bytes("found"));
        assertThatThrownBy(() -> disk.resolve("cad/prat.stl", scene))
                .hasMessageContaining("did you mean \"Part.STL\"?");
        assertThatThrownBy(() -> disk.read(folder.toString())).hasMessageContaining("this is a folder");
    }

    private static SceneFiles uploaded(String... names) {
        return SceneFiles.uploaded(Arrays.stream(names).collect(Collectors.toMap(name -> name, Samples::bytes)));
    }
}
