package dev.pliant.client;

import dev.pliant.math.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/**
 * The triangles round a cable: rings across its smooth centre line, closed by a flat cap at each end. The vertices live
 * in direct buffers, which the browser hands to the graphics card without a copy.
 *
 * <p>A vertex's first texture coordinate is its level on the colour scale. The second runs once round the ring from the
 * material's normal, so a stripe in the texture shows twist.
 */
final class TubeSkin {
    /** Enough that a hose filling a tenth of the screen still looks round. */
    static final int SIDES = 16;

    /** The first vertex comes again at the end, where the texture wraps. */
    static final int RING = SIDES + 1;

    /** Each cap adds two rings: its rim, and one shrunk to its centre. */
    static final int CAP_RINGS = 2;

    /** Segments are split until a cable has about this many rings, beyond which nobody sees corners. */
    private static final int WANTED_RINGS = 400;

    /** A large harness shares out this many rings, so that it costs no more to skin and draw than ten cables. */
    private static final int SCENE_RINGS = 4000;

    /** The most pieces that one segment is split into; a right angle then turns by 11° a piece. */
    private static final int MOST_PIECES = 8;

    private final double[] cosines = new double[RING];
    private final double[] sines = new double[RING];
    private final double radius;
    private final int pieces;
    private final int rings;
    private final FloatBuffer positions;
    private final FloatBuffer normals;
    private final FloatBuffer textureCoordinates;

    /** {@code share} is this cable's part of the length of all the scene's cables. */
    TubeSkin(int segments, double radius, double share) {
        this.radius = radius;
        int wanted = (int) Math.min(WANTED_RINGS, share * SCENE_RINGS);
        pieces = Math.max(1, Math.min(MOST_PIECES, wanted / segments));
        rings = segments * pieces + 1 + 2 * CAP_RINGS;
        positions = floats(3 * RING * rings);
        normals = floats(3 * RING * rings);
        textureCoordinates = floats(2 * RING * rings);
        for (int side = 0; side < RING; side++) {
            cosines[side] = Math.cos(2 * Math.PI * (side % SIDES) / SIDES);
            sines[side] = Math.sin(2 * Math.PI * (side % SIDES) / SIDES);
        }
    }

    private static FloatBuffer floats(int count) {
        return ByteBuffer.allocateDirect(Float.BYTES * count)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
    }

    FloatBuffer positions() {
        return positions;
    }

    FloatBuffer normals() {
        return normals;
    }

    FloatBuffer textureCoordinates() {
        return textureCoordinates;
    }

    /** Three vertex numbers for each triangle, anticlockwise from outside. They never change. */
    int[] corners() {
        int[] corners = new int[6 * SIDES * (rings - 1)];
        int next = 0;
        for (int ring = 0; ring < rings - 1; ring++) {
            for (int side = 0; side < SIDES; side++) {
                int here = ring * RING + side;
                for (int offset : new int[] {0, 1, RING, 1, RING + 1, RING}) {
                    corners[next++] = here + offset;
                }
            }
        }
        return corners;
    }

    void wrap(CableShape shape, ColorScale scale) {
        for (int ring = 0; ring < rings; ring++) {
            int piece = ring - CAP_RINGS;
            int onTube = Math.max(0, Math.min(shape.segments() * pieces, piece));
            int beyondEnd = piece - onTube;
            double station = (double) onTube / pieces;
            writeRing(ring, shape, station, beyondEnd);
            float level = (float) scale.level(shape, station);
            for (int side = 0; side < RING; side++) {
                textureCoordinates.put(2 * (ring * RING + side), level);
                textureCoordinates.put(2 * (ring * RING + side) + 1, beyondEnd == 0 ? (float) side / SIDES : 0.5f);
            }
        }
    }

    /** {@code beyondEnd} is 0 on the tube, ±1 at a cap's rim and ±2 at its centre; negative at the start. */
    private void writeRing(int ring, CableShape shape, double station, int beyondEnd) {
        Vec3 centre = shape.position(station);
        Vec3 tangent = shape.tangent(station);
        Vec3 normal = shape.normal(station, tangent);
        Vec3 binormal = tangent.cross(normal);
        double reach = Math.abs(beyondEnd) == CAP_RINGS ? 0 : radius;
        Vec3 capNormal = tangent.times(Integer.signum(beyondEnd));
        for (int side = 0; side < RING; side++) {
            double x = cosines[side] * normal.x() + sines[side] * binormal.x();
            double y = cosines[side] * normal.y() + sines[side] * binormal.y();
            double z = cosines[side] * normal.z() + sines[side] * binormal.z();
            int vertex = ring * RING + side;
            put(positions, vertex, centre.x() + reach * x, centre.y() + reach * y, centre.z() + reach * z);
            if (beyondEnd == 0) {
                put(normals, vertex, x, y, z);
            } else {
                put(normals, vertex, capNormal.x(), capNormal.y(), capNormal.z());
            }
        }
    }

    private static void put(FloatBuffer buffer, int vertex, double x, double y, double z) {
        buffer.put(3 * vertex, (float) x);
        buffer.put(3 * vertex + 1, (float) y);
        buffer.put(3 * vertex + 2, (float) z);
    }
}
