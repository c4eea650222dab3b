package dev.pliant.world;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/**
 * A world's state as bytes, in two parts. The lasting part, the clock, shapes, bends and fastenings, keeps its layout for good.
 * The exact part, with velocities, forces, contacts and grips, lets the same version of the solver go on with the same
 * bits; another version ignores it, and starts at rest from the lasting part.
 *
 * <p>Big-endian: the format as an int, the scene's fingerprint as an int, the exact part's layout as an int, the count of
 * arrays as an int, each array as an int count and doubles, and a CRC-32 of all that as an int.
 *
 * @param lasting the clock, one array for each actor and each hold, and the fasteners
 */
@SuppressWarnings("ArrayRecordComponent") // It is only passed along, never compared.
record SavedState(int fingerprint, int layout, List<double[]> lasting, double[] exact) {
    private static final int FORMAT = 1;

    byte[] toBytes() {
        List<double[]> arrays = new ArrayList<>(lasting);
        arrays.add(exact);
        int size = 5 * Integer.BYTES;
        for (double[] array : arrays) {
            size += Integer.BYTES + Double.BYTES * array.length;
        }
        ByteBuffer bytes = ByteBuffer.allocate(size)
                .putInt(FORMAT)
                .putInt(fingerprint)
                .putInt(layout)
                .putInt(arrays.size());
        for (double[] array : arrays) {
            bytes.putInt(array.length);
            Arrays.stream(array).forEach(bytes::putDouble);
        }
        return bytes.putInt(checksum(bytes.array())).array();
    }

    private static int checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) sum.getValue();
    }

    /** Reads what {@link #toBytes} wrote; the last array is the exact part. */
    static SavedState of(byte[] saved) {
        ByteBuffer bytes = ByteBuffer.wrap(saved);
        if (saved.length < 5 * Integer.BYTES || bytes.getInt(saved.length - Integer.BYTES) != checksum(saved)) {
            throw new IllegalArgumentException("the saved state is damaged");
        }
        if (bytes.getInt() != FORMAT) {
            throw new IllegalArgumentException("the state was saved by a later version");
        }
        int fingerprint = bytes.getInt();
        int layout = bytes.getInt();
        List<double[]> arrays = new ArrayList<>();
        for (int count = bytes.getInt(); count > 0; count--) {
            double[] array = new double[bytes.getInt()];
            Arrays.setAll(array, i -> bytes.getDouble());
            arrays.add(array);
        }
        int last = arrays.size() - 1;
        return new SavedState(fingerprint, layout, arrays.subList(0, last), arrays.get(last));
    }
}
