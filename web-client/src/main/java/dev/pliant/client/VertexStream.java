package dev.pliant.client;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/**
 * One attribute of a skin's vertices, written ring after ring into a direct buffer, which the browser hands to the graphics
 * card without a copy. Rings gather in an array first, since compiled for the browser a buffer's {@code put} of a single
 * number costs several times what computing it does.
 */
final class VertexStream {
    /** So many rings go at once: enough to spread the cost of a call, while the batch stays in the fastest cache. */
    private static final int BATCH_RINGS = 32;

    final float[] batch;

    private final FloatBuffer buffer;
    private final int ringSize;
    private int gathered;
    private int written;

    /** {@code ringSize} counts the numbers of one ring. */
    VertexStream(int rings, int ringSize) {
        this.ringSize = ringSize;
        batch = new float[Math.min(rings, BATCH_RINGS) * ringSize];
        buffer = ByteBuffer.allocateDirect(Float.BYTES * rings * ringSize)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
    }

    FloatBuffer buffer() {
        return buffer;
    }

    /** Where in the batch the next ring is to be written. */
    int nextRing() {
        if (gathered == batch.length) {
            flush();
        }
        gathered += ringSize;
        return gathered - ringSize;
    }

    /** Ends a pass over all the rings. */
    void finish() {
        flush();
        written = 0;
    }

    private void flush() {
        buffer.put(written, batch, 0, gathered);
        written += gathered;
        gathered = 0;
    }
}
