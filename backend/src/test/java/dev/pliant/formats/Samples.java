package dev.pliant.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.scene.Scene;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** Small files for the readers' tests, and short ways to read them. */
final class Samples {
    /** A rectangle of 40 by 30. */
    static final String STL = """
            solid plate
              facet normal 0 0 1
                outer loop
                  vertex 0 0 0
                  vertex 40.0 0 0
                  vertex 40.0 30.0 0
                endloop
              endfacet
              facet normal 0 0 1
                outer loop
                  vertex 0 0 0
                  vertex 40.0 30.0 0
                  vertex 0 30.0 0
                endloop
              endfacet
            endsolid plate
            """;

    static final SceneFiles NO_FILES = SceneFiles.uploaded(Map.of());

    private Samples() {}

    static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    static byte[] resource(String name) {
        try (InputStream stream = Samples.class.getResourceAsStream(name)) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String everyKey() {
        return new String(resource("every-key.yaml"), UTF_8);
    }

    static String everyFitting() {
        return new String(resource("every-fitting.yaml"), UTF_8);
    }

    static String everyModel() {
        return new String(resource("every-model.yaml"), UTF_8);
    }

    /** Spoils a sample in one place, and requires an error there that gives the advice. */
    static void assertRefused(String sample, String good, String bad, String place, String advice) {
        assertThat(sample).containsOnlyOnce(good);
        String text = sample.replace(good, bad.replace("\\n", "\n"));

        assertThatThrownBy(() -> scene("scene.yaml", text))
                .hasMessageStartingWith("scene.yaml:" + place + ": ")
                .hasMessageContaining(advice);
    }

    static Scene scene(String name, String text) {
        return SceneReader.read(name, bytes(text), SceneFiles.uploaded(Map.of("two-plates.stl", bytes(STL))));
    }

    /** In the file's own numbers. */
    static TriangleMesh mesh(String name, byte[] bytes) {
        return MeshReader.read(name, bytes, NO_FILES).inMetres(LengthUnit.METRE);
    }

    static TriangleMesh mesh(String name, String text) {
        return mesh(name, bytes(text));
    }
}
