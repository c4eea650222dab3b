package dev.pliant.formats;

import dev.pliant.math.Vec3;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/**
 * Undoes glTF's Draco compression with Assimp, in a {@link NativeProcess}. Assimp never sees the file itself, only a GLB
 * made here of the compressed primitives, so it has no reference to follow.
 */
final class Draco {
    static final String EXTENSION = "KHR_draco_mesh_compression";

    private final GltfFile file;
    private final GltfDocument request = new GltfDocument();

    private Draco(GltfFile file) {
        this.file = file;
    }

    /** Every compressed primitive, by the number of its buffer view. */
    static Map<Integer, GltfMeshes.Primitive> decompressPrimitives(GltfFile file) {
        Map<Integer, Node> compressed = new LinkedHashMap<>();
        for (Node mesh : file.list("meshes")) {
            for (Node primitive : mesh.itemsOf("primitives", Limits.GLTF_VALUES)) {
                GltfFile.extension(primitive, EXTENSION)
                        .ifPresent(packed -> compressed.putIfAbsent(GltfFile.countOf(packed, "bufferView"), primitive));
            }
        }
        Draco draco = new Draco(file);
        compressed.values().forEach(draco::ask);
        draco.request.require(EXTENSION);
        ByteBuffer answer = NativeProcess.run(file.name(), NativeProcess.Decoder.DRACO, draco.request.toGlb());
        if (answer.getInt() != compressed.size()) {
            throw new BadInputException(file.name(), "the Draco compression is damaged; export the file without it");
        }
        Map<Integer, GltfMeshes.Primitive> primitives = new HashMap<>();
        compressed.keySet().forEach(view -> primitives.put(view, take(answer)));
        return primitives;
    }

    private void ask(Node primitive) {
        Node packed = primitive.get("extensions").get(EXTENSION);
        ByteBuffer bytes = file.storedBytesOf(file.entry("bufferViews", packed.get("bufferView")));
        file.spend(bytes.limit());
        Map<String, Object> accessors = new HashMap<>();
        Map<String, Object> streams = new HashMap<>();
        for (String attribute : List.of("POSITION", "COLOR_0")) {
            packed.get("attributes").find(attribute).ifPresent(stream -> {
                streams.put(attribute, stream.whole(0, Integer.MAX_VALUE));
                accessors.put(
                        attribute, copyAccessor(primitive.get("attributes").get(attribute)));
            });
        }
        request.add(
                "primitives",
                Map.of(
                        "attributes", accessors,
                        "indices", copyAccessor(primitive.get("indices")),
                        "extensions",
                                Map.of(
                                        EXTENSION,
                                        Map.of("bufferView", request.view(bytes, Map.of()), "attributes", streams))));
    }

    private int copyAccessor(Node index) {
        Node accessor = file.entry("accessors", index);
        int count = accessor.get("count").whole(1, Limits.VERTICES);
        file.spend(3L * Float.BYTES * count);
        return request.add(
                "accessors",
                Map.of(
                        "count", count,
                        "componentType", GltfFile.countOf(accessor, "componentType"),
                        "normalized",
                                accessor.find("normalized").map(Node::flag).orElse(false),
                        "type", accessor.get("type").word(List.of("SCALAR", "VEC3", "VEC4"))));
    }

    private static GltfMeshes.Primitive take(ByteBuffer answer) {
        FloatBuffer positions =
                Glb.take(answer, 3 * Float.BYTES * answer.getInt()).asFloatBuffer();
        FloatBuffer colors = Glb.take(answer, 3 * Float.BYTES * answer.getInt()).asFloatBuffer();
        IntBuffer corners =
                Glb.take(answer, 3 * Integer.BYTES * answer.getInt()).asIntBuffer();
        var vertices = new GltfMeshes.Vertices(
                positions.limit() / 3, vectors(positions), colors.limit() == 0 ? null : vectors(colors));
        return new GltfMeshes.Primitive(vertices, GltfMeshes.TRIANGLES, corners.limit(), corners::get);
    }

    private static IntFunction<Vec3> vectors(FloatBuffer values) {
        return i -> new Vec3(values.get(3 * i), values.get(3 * i + 1), values.get(3 * i + 2));
    }

    /** The child's side. Its exit frees the native memory. */
    static void decode(byte[] glb, DataOutputStream answer) throws IOException {
        ByteBuffer bytes = MemoryUtil.memAlloc(glb.length).put(glb).flip();
        AIScene scene = Assimp.aiImportFileFromMemory(bytes, 0, "glb");
        if (scene == null) {
            throw new IOException(Assimp.aiGetErrorString());
        }
        answer.writeInt(scene.mNumMeshes());
        for (int i = 0; i < scene.mNumMeshes(); i++) {
            write(AIMesh.create(Objects.requireNonNull(scene.mMeshes()).get(i)), answer);
        }
    }

    private static void write(AIMesh mesh, DataOutputStream answer) throws IOException {
        answer.writeInt(mesh.mNumVertices());
        for (AIVector3D position : mesh.mVertices()) {
            write(position.x(), position.y(), position.z(), answer);
        }
        AIColor4D.Buffer colors = mesh.mColors(0);
        answer.writeInt(colors == null ? 0 : mesh.mNumVertices());
        if (colors != null) {
            for (AIColor4D color : colors) {
                write(color.r(), color.g(), color.b(), answer);
            }
        }
        answer.writeInt(mesh.mNumFaces());
        for (AIFace face : mesh.mFaces()) {
            for (int corner = 0; corner < 3; corner++) {
                answer.writeInt(face.mIndices().get(corner));
            }
        }
    }

    private static void write(float x, float y, float z, DataOutputStream answer) throws IOException {
        answer.writeFloat(x);
        answer.writeFloat(y);
        answer.writeFloat(z);
    }
}
