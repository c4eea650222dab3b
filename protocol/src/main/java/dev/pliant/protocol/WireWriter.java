package dev.pliant.protocol;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** Appends the protocol's field types to a growing frame. {@link WireReader} is its mirror. */
final class WireWriter {
    private byte[] bytes = new byte[64];
    private int size;

    WireWriter octet(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
        return this;
    }

    WireWriter flag(boolean value) {
        return octet(value ? 1 : 0);
    }

    /** Zigzag, then seven bits a byte from the lowest, so that small values of either sign are short. */
    WireWriter integer(long value) {
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            octet((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        return octet((int) rest);
    }

    WireWriter float32(double value) {
        return littleEndian(Float.floatToIntBits((float) value), Float.BYTES);
    }

    WireWriter float64(double value) {
        return littleEndian(Double.doubleToLongBits(value), Double.BYTES);
    }

    WireWriter text(String value) {
        byte[] encoded = value.getBytes(StandardCharsets.UTF_8);
        return block(encoded, encoded.length);
    }

    WireWriter position(Point point) {
        return integer(Scales.toGrid(point.x()))
                .integer(Scales.toGrid(point.y()))
                .integer(Scales.toGrid(point.z()));
    }

    WireWriter vector32(Point vector) {
        return float32(vector.x()).float32(vector.y()).float32(vector.z());
    }

    WireWriter vector64(Point vector) {
        return float64(vector.x()).float64(vector.y()).float64(vector.z());
    }

    WireWriter rotation(Rotation rotation) {
        return float32(rotation.x()).float32(rotation.y()).float32(rotation.z()).float32(rotation.w());
    }

    WireWriter placement(Placement placement) {
        return position(placement.position()).rotation(placement.rotation());
    }

    /** Each item carries its length, so that a later release can add fields to it. */
    <T> WireWriter list(List<T> items, BiConsumer<WireWriter, T> fields) {
        integer(items.size());
        WireWriter scratch = new WireWriter();
        for (T item : items) {
            scratch.size = 0;
            fields.accept(scratch, item);
            block(scratch.bytes, scratch.size);
        }
        return this;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private WireWriter block(byte[] source, int length) {
        integer(length);
        reserve(length);
        System.arraycopy(source, 0, bytes, size, length);
        size += length;
        return this;
    }

    private WireWriter littleEndian(long bits, int length) {
        for (int i = 0; i < length; i++) {
            octet((int) (bits >>> (8 * i)));
        }
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}
