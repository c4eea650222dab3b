package dev.pliant.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A glTF's lists and the bytes behind them, with every index and range checked. Buffers are loaded when first used. */
final class GltfFile {
    /** Extensions that are read, or that leave the shape as it is. */
    private static final Pattern HARMLESS = Pattern.compile(
            "KHR_mesh_quantization|KHR_draco_mesh_compression"
                    + "|EXT_meshopt_compression|EXT_mesh_gpu_instancing|\\w+_(materials|texture|lights|techniques|xmp)(_\\w+)?");

    private final String name;
    private final SceneFiles files;
    private final Node root;
    private final ByteBuffer ownData;
    private final Map<String, List<Node>> lists = new HashMap<>();
    private final Map<Node, ByteBuffer> buffers = new HashMap<>();
    private final Map<String, ByteBuffer> external = new HashMap<>();
    private Map<Node, ByteBuffer> decompressed = Map.of();
    private long unpacked;

    GltfFile(String name, byte[] bytes, SceneFiles files) {
        this.name = name;
        this.files = files;
        Glb glb = Glb.unpack(name, bytes);
        ownData = glb.data();
        if (!Text.start(glb.json()).stripLeading().startsWith("{")) {
            throw new BadInputException(name, "the file is not glTF: it starts with neither \"glTF\" nor \"{\"");
        }
        root = JsonSyntax.parse(name, Text.reader(glb.json()), Limits.GLTF_VALUES);
        Node version = root.get("asset").get("version");
        if (!version.raw("2.0").startsWith("2")) {
            throw version.expected("glTF 2.0");
        }
        for (Node extension : list("extensionsRequired")) {
            String required = extension.text(Limits.NAME_LENGTH);
            if (!HARMLESS.matcher(required).matches()) {
                throw extension.error("the extension " + required + " is not supported; export the file without it");
            }
        }
    }

    static Optional<Node> extension(Node owner, String extension) {
        return owner.find("extensions").flatMap(extensions -> extensions.find(extension));
    }

    /** A count or an offset, which is 0 if the key is absent. */
    static int countOf(Node owner, String key) {
        return owner.find(key).map(count -> count.whole(0, Integer.MAX_VALUE)).orElse(0);
    }

    /** Exactly as many numbers as {@code otherwise} has, which stands in if the key is absent. */
    static double[] numbersOf(Node owner, String key, double... otherwise) {
        Optional<Node> list = owner.find(key);
        if (list.isEmpty()) {
            return otherwise;
        }
        List<Node> items = list.get().items(otherwise.length);
        if (items.size() != otherwise.length) {
            throw list.get().error("expected " + otherwise.length + " numbers, but found " + items.size());
        }
        return items.stream().mapToDouble(Node::number).toArray();
    }

    String name() {
        return name;
    }

    Node root() {
        return root;
    }

    /** A top-level list. It is always the same nodes, so they can be the keys of a map. */
    List<Node> list(String key) {
        return lists.computeIfAbsent(key, absent -> root.itemsOf(key, Limits.GLTF_VALUES));
    }

    /** The entry of a top-level list that an index refers to. */
    Node entry(String key, Node index) {
        int at = index.whole(0, Integer.MAX_VALUE);
        if (at >= list(key).size()) {
            throw index.error("there is no " + key + "[" + at + "]");
        }
        return list(key).get(at);
    }

    /** Counts bytes that are about to be unpacked against the limit. */
    void spend(long bytes) {
        unpacked += bytes;
        if (unpacked > Limits.UNPACKED_BYTES) {
            throw Limits.unpacksTooLarge(name);
        }
    }

    /** The bytes of a buffer view, decompressed if need be. */
    ByteBuffer bytesOf(Node view) {
        if (decompressed.isEmpty() && extension(view, Meshopt.EXTENSION).isPresent()) {
            decompressed = Meshopt.decompressViews(this);
        }
        ByteBuffer bytes = decompressed.get(view);
        return bytes == null ? storedBytesOf(view) : bytes;
    }

    /** The stretch of a buffer that a view, or its compressed form, covers. */
    ByteBuffer storedBytesOf(Node view) {
        ByteBuffer buffer = buffers.computeIfAbsent(entry("buffers", view.get("buffer")), this::load);
        int offset = countOf(view, "byteOffset");
        int length = countOf(view, "byteLength");
        if ((long) offset + length > buffer.limit()) {
            throw view.error("reaches past the end of its buffer, which has " + Wording.count(buffer.limit())
                    + " bytes; the data may be cut short");
        }
        return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer load(Node buffer) {
        Optional<Node> given = buffer.find("uri");
        if (given.isEmpty()) {
            return ownData;
        }
        Node uri = given.get();
        String text = uri.raw("a file name");
        if (text.startsWith("data:")) {
            try {
                return ByteBuffer.wrap(Base64.getMimeDecoder().decode(text.substring(text.indexOf(',') + 1)));
            } catch (IllegalArgumentException e) {
                throw uri.error("the embedded data is not valid Base64");
            }
        }
        if (uri.text(Limits.TEXT_LENGTH).matches("(\\w{2,}:)?[/\\\\]{2}.*")) {
            throw uri.error("nothing is fetched from an address; put the file beside this one, or export a GLB");
        }
        return uri.blaming(() -> external.computeIfAbsent(
                files.resolve(Archive.unescaped(text), name), file -> ByteBuffer.wrap(files.read(file))));
    }
}
