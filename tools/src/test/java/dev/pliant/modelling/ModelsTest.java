package dev.pliant.modelling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.formats.GlbWriter;
import dev.pliant.geometry.TriangleMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
    private static final Map<String, Map<String, Solid>> MODELS = Models.all();

    @ParameterizedTest
    @CsvSource({
        "control-cabinet, 600000",
        "engine-bay, 1500000",
        "ground-servicing, 1000000",
        "pump-fitting, 600000",
        "rope, 600000"
    })
    void committedMeshesAreTheModelsAndStaySmall(String example, long mostBytes) throws IOException {
        long bytes = 0;
        int triangles = 0;
        for (var part : MODELS.get(example).entrySet()) {
            TriangleMesh mesh = part.getValue().toMesh();
            byte[] committed = Files.readAllBytes(Path.of("../examples", example, part.getKey() + ".glb"));
            assertThat(Arrays.equals(committed, GlbWriter.write(mesh)))
                    .as("%s.glb is up to date; run ./mvnw -Pmodels process-classes", part.getKey())
                    .isTrue();
            bytes += committed.length;
            triangles += mesh.triangleCount();
        }
        assertThat(bytes).isLessThan(mostBytes);
        assertThat(triangles).isLessThan(60_000);
    }

    @Test
    void pumpIsCheapToCollide() {
        assertThat(MODELS.get("pump-fitting").get("pump").toMesh().triangleCount())
                .isLessThan(3000);
    }
}
