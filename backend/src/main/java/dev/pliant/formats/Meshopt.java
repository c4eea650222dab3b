package dev.pliant.formats;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Undoes glTF's meshopt compression with meshoptimizer, in a {@link NativeProcess}. */
final class Meshopt {
    static final String EXTENSION = "EXT_meshopt_compression";

    private static final List<String> MODES = List.of("ATTRIBUTES", "TRIANGLES", "INDICES");
    private static final List<String> FILTERS = List.of("NONE", "OCTAHEDRAL", "QUATERNION", "EXPONENTIAL");

    /** In bytes, by the extension's specification. */
    private static final int LONGEST_STRIDE = 256;

    private Meshopt() {}

    /** The bytes of every compressed buffer view. */
    static Map<Node, ByteBuffer> decompressViews(GltfFile file) {
        ByteArrayOutputStream request = new ByteArrayOutputStream();
        Map<Node, Integer> lengths = new LinkedHashMap<>();
        for (Node view : file.list("bufferViews")) {
            GltfFile.extension(view, EXTENSION).ifPresent(packed -> lengths.put(view, ask(file, packed, request)));
        }
        ByteBuffer answer = NativeProcess.run(file.name(), NativeProcess.Decoder.MESHOPT, request.toByteArray());
        Map<Node, ByteBuffer> views = new HashMap<>();
        lengths.forEach(
                (view, length) -> views.put(view, Glb.take(answer, length).order(ByteOrder.LITTLE_ENDIAN)));
        return views;
    }

    /** Adds a view to the request, and returns how many bytes it will unpack to. */
    private static int ask(GltfFile file, Node packed, ByteArrayOutputStream request) {
        int count = GltfFile.countOf(packed, "count");
        int stride = packed.get("byteStride").whole(1, LONGEST_STRIDE);
        ByteBuffer bytes = file.storedBytesOf(packed);
        file.spend((long) count * stride + bytes.limit());
        request.writeBytes(ByteBuffer.allocate(5 * Integer.BYTES + bytes.limit())
                .putInt(MODES.indexOf(packed.get("mode").word(MODES)))
                .putInt(packed.find("filter")
                        .map(filter -> FILTERS.indexOf(filter.word(FILTERS)))
                        .orElse(0))
                .putInt(count)
                .putInt(stride)
                .putInt(bytes.limit())
                .put(bytes)
                .array());
        return count * stride;
    }

    /** The child's side. */
    static void decode(byte[] bytes, DataOutputStream answer) throws IOException {
        ByteBuffer request = ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
        while (request.hasRemaining()) {
            String mode = MODES.get(request.getInt());
            String filter = FILTERS.get(request.getInt());
            int count = request.getInt();
            int stride = request.getInt();
            ByteBuffer packed = Glb.take(request, request.getInt());
            ByteBuffer view = ByteBuffer.allocateDirect(count * stride);
            int status = switch (mode) {
                case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(view, count, stride, packed);
                case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(view, count, stride, packed);
                default -> MeshOptimizer.meshopt_decodeIndexSequence(view, count, stride, packed);
            };
            if (status != 0) {
                throw new IOException("meshoptimizer returned " + status);
            }
            switch (filter) {
                case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(view, count, stride);
                case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(view, count, stride);
                case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(view, count, stride);
                default -> {}
            }
            byte[] unpacked = new byte[view.limit()];
            view.get(unpacked);
            answer.write(unpacked);
        }
    }
}
