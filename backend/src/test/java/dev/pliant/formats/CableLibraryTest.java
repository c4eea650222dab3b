package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.Yielding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CableLibraryTest {
    /** Stored scenes name these materials, so a row may be added but never changed. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            signal-wire,    0.0016, 0.00616, 1.2e-4, 9.0e-5, 57000, 0.5, 0.005, 0,    0.1
            sensor-cable,   0.005,  0.0303,  1.1e-3, 7.2e-4, 1.5e5, 0.5, 0.025, 0,    0.1
            copper-wire,    0.0034, 0.031,   0.058,  0.043,  2.9e5, 0.5, 0.014, 0.41, 0.02
            battery-lead,   0.01,   0.273,   0.036,  0.027,  2.9e6, 0.5, 0.04,  0,    0.1
            harness-bundle, 0.01,   0.16,    5.0e-3, 3.6e-3, 1.4e6, 0.5, 0.02,  0,    0.1
            coolant-hose,   0.027,  0.347,   0.14,   0.092,  2000,  0.8, 0.11,  0,    0.1
            braided-hose,   0.009,  0.104,   0.074,  0.05,   11000, 0.3, 0.05,  0,    0.1
            pneumatic-tube, 0.008,  0.0368,  6.8e-3, 4.5e-3, 1200,  0.6, 0.02,  0,    0.1
            rope,           0.01,   0.068,   4.9e-4, 4.9e-4, 50000, 0.6, 0,     0,    0.1
            """)
    void figuresStayAsReleased(
            String name,
            double diameter,
            double mass,
            double bending,
            double torsion,
            double axial,
            double friction,
            double bendRadius,
            double yieldRadius,
            double hardening) {
        assertThat(materialOf(name, ""))
                .isEqualTo(new CableMaterial(
                        name,
                        diameter,
                        mass,
                        bending,
                        torsion,
                        axial,
                        0.005,
                        friction,
                        bendRadius,
                        new Yielding(yieldRadius, hardening)));
    }

    @Test
    void eachSaysHowItWasDerivedAndIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("../docs/scene-format.md"));

        assertThat(CableLibrary.derivations()).hasSize(9).allSatisfy((material, derivation) -> {
            assertThat(derivation).matches("(Estimated|Typical)\\. .{40,}");
            assertThat(manual).contains("| `" + material.name() + "` |");
        });
    }

    @Test
    void likeKeepsAllThatIsNotChanged() {
        assertThat(materialOf("thick", "thick: {like: copper-wire, diameter: 12 mm}"))
                .hasFieldOrPropertyWithValue("diameter", 0.012)
                .usingRecursiveComparison()
                .ignoringFields("name", "diameter")
                .isEqualTo(materialOf("copper-wire", ""));
    }

    @Test
    void scenesOwnMaterialWinsSoThatTheLibraryCanGrow() {
        assertThat(materialOf("rope", "rope: {like: rope, friction: 1}").friction())
                .isEqualTo(1);
    }

    private static CableMaterial materialOf(String name, String materials) {
        String scene = "format: 1\nmaterials: {%s}\ncables: [{id: a, material: %s, path: [[0, 0, 0], [1, 0, 0]]}]";
        return Samples.scene("a.yaml", scene.formatted(materials, name))
                .cables()
                .get(0)
                .material();
    }
}
