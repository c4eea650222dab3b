package dev.pliant.formats;

import dev.pliant.math.Vec3;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A glTF array of numbers or vectors, read in place: packed, interleaved, quantised or sparse. */
final class GltfAccessor {
    static final int UNSIGNED_SHORT = 5123;
    static final int UNSIGNED_INT = 5125;
    static final int FLOAT = 5126;

    private static final int BYTE = 5120;
    private static final int UNSIGNED_BYTE = 5121;
    private static final int SHORT = 5122;
    private static final List<String> TYPES = List.of("SCALAR", "VEC2", "VEC3", "VEC4");

    private final int count;
    private final boolean normalized;
    private final @Nullable Strided dense;
    private int[] sparseIndices = {};
    private @Nullable Strided sparseValues;

    /** Refuses an array whose elements have fewer than {@code leastWidth} components. */
    GltfAccessor(GltfFile file, Node accessor, int leastWidth) {
        count = accessor.get("count").whole(0, Integer.MAX_VALUE);
        normalized = accessor.find("normalized").map(Node::flag).orElse(false);
        int width = 1 + TYPES.indexOf(accessor.get("type").word(TYPES.subList(leastWidth - 1, TYPES.size())));
        Node type = accessor.get("componentType");
        dense = accessor.find("bufferView").isEmpty() ? null : Strided.of(file, accessor, type, width, count);
        Node sparse = accessor.find("sparse").orElse(null);
        if (sparse != null) {
            int changed = sparse.get("count").whole(0, Math.min(count, Limits.VERTICES));
            file.spend(Integer.BYTES * (long) changed);
            Node indices = sparse.get("indices");
            Strided stored = Strided.of(file, indices, indices.get("componentType"), 1, changed);
            sparseIndices = new int[changed];
            Arrays.setAll(sparseIndices, i -> (int) stored.get(i, 0, false));
            sparseValues = Strided.of(file, sparse.get("values"), type, width, changed);
        }
    }

    int count() {
        return count;
    }

    double get(int element, int component) {
        int changed = Arrays.binarySearch(sparseIndices, element);
        if (changed >= 0 && sparseValues != null) {
            return sparseValues.get(changed, component, normalized);
        }
        return dense == null ? 0 : dense.get(element, component, normalized);
    }

    Vec3 vector(int element) {
        return new Vec3(get(element, 0), get(element, 1), get(element, 2));
    }

    /** Elements that start {@code stride} bytes apart, each of components that are {@code size} bytes long. */
    private record Strided(ByteBuffer bytes, int offset, int stride, int type, int size) {
        static Strided of(GltfFile file, Node owner, Node componentType, int width, int count) {
            int type = componentType.whole(BYTE, FLOAT);
            int size = type <= UNSIGNED_BYTE ? 1 : type <= UNSIGNED_SHORT ? 2 : 4;
            Node view = file.entry("bufferViews", owner.get("bufferView"));
            ByteBuffer bytes = file.bytesOf(view);
            int offset = GltfFile.countOf(owner, "byteOffset");
            int stride = Math.max(GltfFile.countOf(view, "byteStride"), width * size);
            if (count > 0 && offset + (count - 1L) * stride + (long) width * size > bytes.limit()) {
                throw owner.error("reaches past the end of its buffer view");
            }
            return new Strided(bytes, offset, stride, type, size);
        }

        double get(int element, int component, boolean normalized) {
            int at = offset + element * stride + component * size;
            return switch (type) {
                case BYTE -> scaled(bytes.get(at), Byte.MAX_VALUE, normalized);
                case UNSIGNED_BYTE -> scaled(Byte.toUnsignedInt(bytes.get(at)), 0xFF, normalized);
                case SHORT -> scaled(bytes.getShort(at), Short.MAX_VALUE, normalized);
                case UNSIGNED_SHORT -> scaled(Short.toUnsignedInt(bytes.getShort(at)), 0xFFFF, normalized);
                case FLOAT -> bytes.getFloat(at);
                default -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            };
        }

        private static double scaled(int value, double full, boolean normalized) {
            return normalized ? Math.max(-1, value / full) : value;
        }
    }
}
