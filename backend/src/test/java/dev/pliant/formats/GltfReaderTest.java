package dev.pliant.formats;

import static dev.pliant.formats.Samples.bytes;
import static dev.pliant.formats.Samples.mesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.geometry.Bounds;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("ByteBufferBackingArray") // Each buffer here wraps a whole array.
class GltfReaderTest {
    /** The corners of a rectangle of 4 by 3 that faces +z, in the order of a fan. */
    private static final byte[] DATA = floats(0, 0, 0, 4, 0, 0, 4, 3, 0, 0, 3, 0);

    private static final String URI =
            "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(DATA);

    private static final String GLTF = """
            {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
             "nodes": [{"children": [1], "translation": [10, 0, 0]}, {"mesh": 0, "scale": [1, 1, 1]}],
             "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 6, "material": 0}]}],
             "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0.2159, 0, 1]}}],
             "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"}],
             "bufferViews": [{"buffer": 0, "byteLength": 48}],
             "buffers": [{"byteLength": 48, "uri": "%s"}]}
            """.formatted(URI);

    @Test
    void turnsYUpToZUpAndLinearColourToSrgb() {
        TriangleMesh mesh = mesh("a.gltf", GLTF);

        assertThat(mesh.bounds()).isEqualTo(new Bounds(new Vec3(10, 0, 0), new Vec3(14, 0, 3)));
        assertThat(mesh.area()).isEqualTo(12);
        assertThat(mesh.color(1)).isEqualTo(0xFF8000);
    }

    @Test
    void aMirroredNodeStillFacesOutward() {
        TriangleMesh mesh = mesh("a.gltf", GLTF.replace("[1, 1, 1]", "[-1, 1, 1]"));
        Vec3 first = mesh.corner(0, 0);

        assertThat(mesh.bounds().min().x()).isEqualTo(6);
        assertThat(mesh.corner(0, 1)
                        .minus(first)
                        .cross(mesh.corner(0, 2).minus(first))
                        .y())
                .isNegative();
    }

    @Test
    void placesEveryInstance() {
        String copies = "\"extensions\": {\"EXT_mesh_gpu_instancing\": {\"attributes\": {\"TRANSLATION\": 0}}}";
        TriangleMesh mesh = mesh("a.gltf", GLTF.replace("\"scale\": [1, 1, 1]", copies));

        assertThat(mesh.area()).isEqualTo(48);
        assertThat(mesh.bounds().max()).isEqualTo(new Vec3(18, 0, 6));
    }

    @Test
    void aBufferComesOnlyFromTheFilesGiven() {
        byte[] gltf = bytes(GLTF.replace(URI, "data/my%20plate.bin"));

        assertThat(MeshReader.read("a.gltf", gltf, SceneFiles.uploaded(Map.of("my plate.bin", DATA)))
                        .triangleCount())
                .isEqualTo(2);
        assertThatThrownBy(() -> mesh("a.gltf", gltf))
                .hasMessageStartingWith("a.gltf:7: buffers[0].uri: data/my plate.bin: no such file was uploaded");
        assertThatThrownBy(() -> mesh("a.gltf", GLTF.replace(URI, "https://example.invalid/a.bin")))
                .hasMessageContaining("nothing is fetched");
    }

    @Test
    void readsAGlbWhoseChunksAreNotPadded() {
        byte[] text = bytes(GLTF.replace(", \"uri\": \"" + URI + "\"", "") + "    ");
        int length = text.length - (text.length - 1) % 4;
        ByteBuffer glb = Glb.littleEndian(new byte[28 + length + DATA.length]);
        glb.put(bytes("glTF")).putInt(2).putInt(glb.limit());
        glb.putInt(length).put(bytes("JSON")).put(text, 0, length);
        glb.putInt(DATA.length).put(bytes("BIN\0")).put(DATA);

        assertThat(mesh("a.glb", glb.array()).area()).isEqualTo(12);
        assertThatThrownBy(() -> mesh("a.glb", Arrays.copyOf(glb.array(), glb.limit() - 1)))
                .hasMessageContaining("cut short");
    }

    @Test
    void anImplausibleSizeRaisesTheQuestionOfTheUnit() {
        MeshFile large =
                MeshReader.read("a.gltf", bytes(GLTF.replace("[1, 1, 1]", "[100, 100, 100]")), Samples.NO_FILES);

        assertThat(MeshReader.read("a.gltf", bytes(GLTF), Samples.NO_FILES).needsUnit())
                .isFalse();
        assertThat(large.needsUnit()).isTrue();
        assertThat(large.unitQuestion("unit: ")).contains("400 x 0 x 300 m", "\"unit: mm\"");
    }

    /** Both files hold a red plate of 2 by 1 and, 3 in front, a square with blue vertices; glTF Transform packed them. */
    @ParameterizedTest
    @ValueSource(strings = {"two-plates-draco.glb", "two-plates-meshopt.glb"})
    void undoesCompression(String name) {
        TriangleMesh mesh = mesh(name, Samples.resource(name));

        assertThat(mesh.area()).isCloseTo(3, within(1e-3));
        assertThat(mesh.bounds().min().distanceTo(new Vec3(10, -3, 0))).isLessThan(1e-3);
        assertThat(mesh.color(0)).isEqualTo(0xFF0000);
        assertThat(mesh.color(3)).isEqualTo(0x0000FF);
    }

    @ParameterizedTest
    @CsvSource({"two-plates-draco.glb, Draco", "two-plates-meshopt.glb, meshopt"})
    void damagedCompressionIsNamed(String name, String compression) {
        byte[] glb = Samples.resource(name);
        Arrays.fill(glb, glb.length - Glb.unpack(name, glb).data().limit(), glb.length, (byte) 7);

        assertThatThrownBy(() -> mesh(name, glb))
                .hasMessageContaining("the " + compression + " compression is damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "2.0" | "1.0" | a.gltf:1: asset.version: expected glTF 2.0
            "scenes" | "extensionsRequired": ["ACME_voxels"], "scenes" | ACME_voxels is not supported
            "children": [1] | "children": [0] | contains itself
            "mesh": 0 | "mesh": 3 | a.gltf:2: nodes[1].mesh: there is no meshes[3]
            "count": 4 | "count": 5 | accessors[0]: reaches past the end
            "byteLength": 48} | "byteLength": 52} | bufferViews[0]: reaches past the end
            "mode": 6 | "mode": 1 | no triangles
            "mode": 6 | "indices": 0 | there is no vertex 4
            "bufferView": 0, "componentType": 5126, "count": 4 | "componentType": 5126, "count": 2000000000 | limit of 2,000,000
            """)
    void refusesDamageAndSaysWhere(String good, String bad, String message) {
        assertThatThrownBy(() -> mesh("a.gltf", GLTF.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static byte[] floats(float... values) {
        ByteBuffer bytes = Glb.littleEndian(new byte[Float.BYTES * values.length]);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }
}
