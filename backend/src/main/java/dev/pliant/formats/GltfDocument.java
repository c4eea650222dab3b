package dev.pliant.formats;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** A glTF of one mesh, while it is put together. Keys are written in sorted order, so equal contents give equal bytes. */
final class GltfDocument {
    /** The JDK's own digits for a double changed in version 19; Jackson's are the same on all. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final Map<String, List<Object>> lists = new HashMap<>();
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();

    /** Appends to a top-level list, or to the mesh's {@code primitives}, and returns the entry's index. */
    int add(String list, Object entry) {
        List<Object> entries = lists.computeIfAbsent(list, key -> new ArrayList<>());
        entries.add(entry);
        return entries.size() - 1;
    }

    void require(String extension) {
        add("extensionsUsed", extension);
        add("extensionsRequired", extension);
    }

    /** Stores the bytes up to the buffer's limit, and returns the index of a buffer view of them. */
    int view(ByteBuffer bytes, Map<String, Object> settings) {
        Map<String, Object> view = new HashMap<>(settings);
        view.putAll(Map.of("buffer", 0, "byteOffset", data.size(), "byteLength", bytes.limit()));
        byte[] padded = new byte[Glb.padded(bytes.limit())];
        bytes.get(0, padded, 0, bytes.limit());
        data.writeBytes(padded);
        return add("bufferViews", view);
    }

    byte[] toGlb() {
        Map<String, Object> root = new HashMap<>(lists);
        root.put("asset", Map.of("version", "2.0", "generator", "Pliant"));
        Object primitives = root.remove("primitives");
        if (primitives != null) {
            root.put("meshes", List.of(Map.of("primitives", primitives)));
            root.put("buffers", List.of(Map.of("byteLength", data.size())));
        }
        root.put("nodes", List.of(primitives == null ? Map.of() : Map.of("mesh", 0)));
        root.put("scenes", List.of(Map.of("nodes", List.of(0))));
        root.put("scene", 0);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            write(root, json);
        }
        return new Glb(text.toByteArray(), ByteBuffer.wrap(data.toByteArray())).pack();
    }

    private static void write(Object value, JsonGenerator json) {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            new TreeMap<Object, Object>(map).forEach((key, entry) -> write(entry, json.writeName(key.toString())));
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            list.forEach(item -> write(item, json));
            json.writeEndArray();
        } else if (value instanceof Double number) {
            json.writeNumber(number);
        } else if (value instanceof Integer number) {
            json.writeNumber(number);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }
}
