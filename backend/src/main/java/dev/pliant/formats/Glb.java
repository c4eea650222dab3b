package dev.pliant.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The container of a binary glTF: a JSON chunk, and a chunk of data that may be empty. */
final class Glb {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int DATA_CHUNK = 0x004E4942;
    private static final int VERSION = 2;

    /** In bytes: the magic number, the version and the length. */
    private static final int HEADER = 12;

    /** In bytes: a chunk's length and type. */
    private static final int CHUNK_HEADER = 8;

    private final byte[] json;
    private final ByteBuffer data;

    Glb(byte[] json, ByteBuffer data) {
        this.json = json;
        this.data = data;
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The next so many bytes of a buffer, which moves past them. */
    static ByteBuffer take(ByteBuffer buffer, int length) {
        ByteBuffer taken = buffer.slice(buffer.position(), length);
        buffer.position(buffer.position() + length);
        return taken;
    }

    /** The next multiple of four, where glTF wants every chunk and array to start. */
    static int padded(int length) {
        return (length + 3) & ~3;
    }

    /** Opens a GLB, with or without the padding that some exporters forget. Any other file is taken to be all JSON. */
    static Glb unpack(String name, byte[] bytes) {
        ByteBuffer file = littleEndian(bytes);
        if (bytes.length < 4 || file.getInt(0) != MAGIC) {
            return new Glb(bytes, ByteBuffer.allocate(0));
        }
        if (bytes.length >= HEADER && file.getInt(4) != VERSION) {
            throw new BadInputException(name, "the file is GLB version " + file.getInt(4) + "; export it as glTF 2.0");
        }
        ByteBuffer json = chunk(name, file, HEADER);
        int end = HEADER + CHUNK_HEADER + json.limit();
        ByteBuffer data = ByteBuffer.allocate(0);
        for (int start = end; start <= padded(end) && start + CHUNK_HEADER <= bytes.length; start++) {
            if (file.getInt(start + 4) == DATA_CHUNK) {
                data = chunk(name, file, start);
            }
        }
        // The padding should be spaces, but is sometimes zeros.
        while (end > HEADER + CHUNK_HEADER && bytes[end - 1] == 0) {
            end--;
        }
        return new Glb(Arrays.copyOfRange(bytes, HEADER + CHUNK_HEADER, end), data);
    }

    byte[] json() {
        return json;
    }

    ByteBuffer data() {
        return data;
    }

    byte[] pack() {
        int jsonLength = padded(json.length);
        int dataLength = padded(data.limit());
        byte[] bytes = new byte[HEADER + 2 * CHUNK_HEADER + jsonLength + dataLength];
        ByteBuffer file = littleEndian(bytes);
        file.putInt(MAGIC).putInt(VERSION).putInt(file.limit());
        file.putInt(jsonLength).putInt(JSON_CHUNK).put(json);
        for (int i = json.length; i < jsonLength; i++) {
            file.put((byte) ' ');
        }
        file.putInt(dataLength).putInt(DATA_CHUNK).put(data.slice(0, data.limit()));
        return bytes;
    }

    private static ByteBuffer chunk(String name, ByteBuffer file, int start) {
        int room = file.limit() - start - CHUNK_HEADER;
        if (room < 0 || Integer.toUnsignedLong(file.getInt(start)) > room) {
            throw new BadInputException(name, "the file is cut short; copy or export it again");
        }
        return file.slice(start + CHUNK_HEADER, file.getInt(start));
    }
}
