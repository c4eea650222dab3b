package dev.pliant.protocol;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Reads the protocol's field types from a frame, or from one list item within it. It checks every index itself, since
 * in WebAssembly one out of bounds cannot be caught; and no count may exceed the bytes that are left, so time and
 * memory are proportional to the frame's length.
 */
final class WireReader {
    private final byte[] bytes;
    private final int end;
    private int next;

    WireReader(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    private WireReader(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.next = start;
        this.end = end;
    }

    int octet() {
        if (next == end) {
            throw malformed("a field is cut short");
        }
        return bytes[next++] & 0xFF;
    }

    boolean flag() {
        return octet() != 0;
    }

    long integer() {
        long zigzag = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int octet = octet();
            zigzag |= (long) (octet & 0x7F) << shift;
            if (octet < 0x80) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
        throw malformed("an integer is longer than ten bytes");
    }

    int int32() {
        long value = integer();
        if (value != (int) value) {
            throw malformed("the integer " + value + " does not fit 32 bits");
        }
        return (int) value;
    }

    /** How many things follow, each of which takes a byte or more. */
    int count() {
        long count = integer();
        if (count < 0 || count > end - next) {
            throw malformed("a length of " + count + " does not fit the " + (end - next) + " bytes left");
        }
        return (int) count;
    }

    double float32() {
        return Float.intBitsToFloat((int) littleEndian(Float.BYTES));
    }

    double float64() {
        return Double.longBitsToDouble(littleEndian(Double.BYTES));
    }

    String text() {
        int length = count();
        next += length;
        return new String(bytes, next - length, length, StandardCharsets.UTF_8);
    }

    Point position() {
        return new Point(Scales.fromGrid(integer()), Scales.fromGrid(integer()), Scales.fromGrid(integer()));
    }

    Point vector32() {
        return new Point(float32(), float32(), float32());
    }

    Point vector64() {
        return new Point(float64(), float64(), float64());
    }

    Rotation rotation() {
        return new Rotation(float32(), float32(), float32(), float32());
    }

    Placement placement() {
        return new Placement(position(), rotation());
    }

    /** Whatever {@code fields} leaves unread of an item is skipped. */
    <T> List<T> list(Function<WireReader, T> fields) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            int length = count();
            items.add(fields.apply(new WireReader(bytes, next, next + length)));
            next += length;
        }
        return Collections.unmodifiableList(items);
    }

    MalformedMessageException malformed(String problem) {
        return new MalformedMessageException("At byte " + next + " of " + bytes.length + ", " + problem + ".");
    }

    private long littleEndian(int length) {
        long bits = 0;
        for (int i = 0; i < length; i++) {
            bits |= (long) octet() << (8 * i);
        }
        return bits;
    }
}
