package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from other programs. Their licences keep them beside the checkout instead of in it. */
class PublicSamplesTest {
    private static final Path FOLDER = Path.of("../../shared/data/cad");

    @ParameterizedTest
    @CsvSource(textBlock = """
            1002_tray_bottom.STL,       224415,   355.6,    3.175,   355.6
            plate_holes.STL,            133343,   203.2,    304.8,   12.7
            angle_block.STL,            9.38734,  1.33858,  1,       1.35198
            multibody.stl,              0.367239, 0.636032, 1.08843, 0.339928
            negative_indices.obj,       24,       2,        2,       2
            concave_polygon.obj,        0.245497, 0,        1.485,   1.485
            cube_gears.3mf,             41919.3,  167.996,  125.102, 33.6013
            BoxInterleaved.glb,         6,        1,        1,       1
            SimpleSparseAccessor.gltf,  12,       6,        0,       4
            Node_NegativeScale_01.gltf, 414.75,   15,       15,      10.5
            Mesh_PrimitiveMode_11.gltf, 1,        1,        0,       1
            pins.glb,                   146633,   254,      25.4,    254
            """)
    void hasItsKnownAreaAndSize(String name, double area, double x, double y, double z) {
        Path file = FOLDER.resolve(name);
        assumeTrue(Files.exists(file), "the public sample files are not in ../shared beside the checkout");
        SceneFiles disk = SceneFiles.onDisk();
        TriangleMesh mesh = MeshReader.read(file.toString(), disk.read(file.toString()), disk)
                .inMetres(LengthUnit.METRE);
        Vec3 size = new Vec3(x, y, z);

        assertThat(mesh.area()).isCloseTo(area, withinPercentage(0.01));
        assertThat(mesh.bounds().size().distanceTo(size)).isLessThan(1e-4 * size.length());
    }
}
