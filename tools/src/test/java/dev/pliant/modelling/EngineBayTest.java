package dev.pliant.modelling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.formats.GlbWriter;
import dev.pliant.geometry.TriangleMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class EngineBayTest {
    @Test
    void committedMeshesAreTheModelsAndStaySmall() throws IOException {
        long bytes = 0;
        int triangles = 0;
        for (var part : EngineBay.parts().entrySet()) {
            TriangleMesh mesh = part.getValue().toMesh();
            byte[] committed = Files.readAllBytes(Path.of("../examples/engine-bay", part.getKey() + ".glb"));
            assertThat(Arrays.equals(committed, GlbWriter.write(mesh)))
                    .as("%s.glb is up to date; run ./mvnw -Pmodels process-classes", part.getKey())
                    .isTrue();
            bytes += committed.length;
            triangles += mesh.triangleCount();
        }
        assertThat(bytes).isLessThan(1_500_000);
        assertThat(triangles).isLessThan(60_000);
    }
}
