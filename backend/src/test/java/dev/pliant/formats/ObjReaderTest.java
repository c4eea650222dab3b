package dev.pliant.formats;

import static dev.pliant.formats.Samples.bytes;
import static dev.pliant.formats.Samples.mesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.geometry.TriangleMesh;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ObjReaderTest {
    private static final String CORNERS = "v 0 0 0\nv 4 0 0 # east\nv 4 3 0\nv 0 3 0\n";

    @Test
    void readsEveryFormOfCorner() {
        TriangleMesh mesh = mesh("a.obj", CORNERS + "vt 0 0\nl 1 2\nf 1/1 2/1/1 \\\n 3//1\nf -4 -2 -1\n");

        assertThat(mesh.area()).isEqualTo(12);
    }

    @Test
    void concaveFacesKeepTheirAreaFromAnyStartAndEitherWayRound() {
        assertArea(7, "0 0", "3 0", "3 3", "2 3", "2 1", "1 1", "1 3", "0 3");
        assertArea(3, "0 0", "1 0", "2 0", "2 1", "1 1", "1 2", "0 2", "0 1");
        assertArea(8, "0 0", "3 0", "3 3", "0 3", "0 0", "1 1", "1 2", "2 2", "2 1", "1 1");
    }

    @Test
    void coloursComeFromTheMaterialFileOrTheVertices() {
        byte[] obj = bytes("mtllib my paints.mtl\n" + CORNERS + "usemtl fire red\nf 1 2 3\nusemtl other\nf 1 3 4");
        SceneFiles files = SceneFiles.uploaded(Map.of("My Paints.mtl", bytes("newmtl fire red\nKd 1 0.2 0")));
        TriangleMesh painted = MeshReader.read("a.obj", obj, files).inMetres(LengthUnit.METRE);

        assertThat(painted.color(0)).isEqualTo(0xFF3300);
        assertThat(painted.color(1)).isEqualTo(TriangleMesh.NO_COLOR);
        assertThat(mesh("a.obj", obj).color(0)).isEqualTo(TriangleMesh.NO_COLOR);
        assertThat(mesh("a.obj", "v 0 0 0 0 1 0\nv 1 0 0 0 1 0\nv 0 1 0 0 1 0\nf 1 2 3")
                        .color(0))
                .isEqualTo(0x00FF00);
    }

    @Test
    void refusesDamageAndSaysWhere() {
        assertThatThrownBy(() -> mesh("a.obj", CORNERS + "f 1 2 5"))
                .hasMessageStartingWith("a.obj:5: there is no vertex 5");
        assertThatThrownBy(() -> mesh("a.obj", CORNERS + "f 0 1 2")).hasMessageContaining("no vertex 0");
        assertThatThrownBy(() -> mesh("a.obj", CORNERS + "f 1 2")).hasMessageContaining("three corners");
        assertThatThrownBy(() -> mesh("a.obj", CORNERS + "f 1 2 2")).hasMessageContaining("has an area");
        assertThatThrownBy(() -> mesh("a.obj", CORNERS + "surf 0 1")).hasMessageContaining("free-form");
        assertThatThrownBy(() -> mesh("a.obj", "v1 2 3")).hasMessageContaining("a space after \"v\"");
    }

    private static void assertArea(double area, String... points) {
        String vertices = Stream.of(points).map(point -> "v 5 " + point + "\n").collect(Collectors.joining());
        List<String> order = Stream.iterate(1, i -> i + 1)
                .limit(points.length)
                .map(String::valueOf)
                .collect(Collectors.toList());
        for (int turn = 0; turn < 2 * points.length; turn++) {
            Collections.rotate(order, 1);
            if (turn == points.length) {
                Collections.reverse(order);
            }
            assertThat(mesh("a.obj", vertices + "f " + String.join(" ", order)).area())
                    .as("%s", order)
                    .isCloseTo(area, within(1e-9));
        }
    }
}
