package dev.pliant.client;

import dev.pliant.math.Vec;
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

    private final float[] batch;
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

    /** Adds a ring of {@code centre + size (x first + y second)}, for each x and y of an outline in turn. */
    void write(double[] outline, Vec centre, double size, Vec first, Vec second) {
        // Compiled for the browser, every read of a field in the loop would be checked and made anew.
        double centreX = centre.x;
        double centreY = centre.y;
        double centreZ = centre.z;
        double firstX = size * first.x;
        double firstY = size * first.y;
        double firstZ = size * first.z;
        double secondX = size * second.x;
        double secondY = size * second.y;
        double secondZ = size * second.z;
        float[] numbers = batch;
        int at = nextRing();
        for (int i = 0; i < outline.length; i += 2, at += 3) {
            double x = outline[i];
            double y = outline[i + 1];
            numbers[at] = (float) (centreX + x * firstX + y * secondX);
            numbers[at + 1] = (float) (centreY + x * firstY + y * secondY);
            numbers[at + 2] = (float) (centreZ + x * firstZ + y * secondZ);
        }
    }

    /** Adds a ring of pairs that all have the same first number. */
    void write(float first, float[] seconds) {
        int at = nextRing();
        for (float second : seconds) {
            batch[at++] = first;
            batch[at++] = second;
        }
    }

    /** Ends a pass over all the rings. */
    void finish() {
        flush();
        written = 0;
    }

    /** Where in the batch the next ring is to be written. */
    private int nextRing() {
        if (gathered == batch.length) {
            flush();
        }
        gathered += ringSize;
        return gathered - ringSize;
    }

    private void flush() {
        buffer.put(written, batch, 0, gathered);
        written += gathered;
        gathered = 0;
    }
}
