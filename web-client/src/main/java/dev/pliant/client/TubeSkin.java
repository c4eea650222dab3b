package dev.pliant.client;

import dev.pliant.material.Section;
import dev.pliant.math.Vec;
import java.nio.FloatBuffer;
import java.util.Arrays;

/**
 * The triangles round a cable of any model: its {@link Profile} on a row of {@link Ring}s, closed by a flat cap at each end.
 * Wrapping a shape allocates nothing.
 *
 * <p>A ring at a bend is widened in the plane of the bend, as a mitre is, so that the tube keeps its thickness however few
 * rings it has.
 *
 * <p>A vertex's first texture coordinate is its level on the colour scale. The second runs once round the ring, fixed in
 * the material, so a stripe in the texture shows twist.
 */
final class TubeSkin {
    /** Each cap adds two rings: its rim, and one shrunk to its centre. */
    static final int CAP_RINGS = 2;

    /** Segments are split until a cable has about this many rings, beyond which nobody sees corners. */
    private static final int WANTED_RINGS = 400;

    /** A large harness shares out this many rings, so that it costs no more to skin and draw than ten cables. */
    private static final int SCENE_RINGS = 4000;

    /** The most pieces that one segment is split into; a right angle then turns by 11° a piece. */
    private static final int MOST_PIECES = 8;

    /** The cosine of half the sharpest bend, 120°, that is mitred in full; beyond it a mitre would become a spike. */
    private static final double SHARPEST_MITRE = 0.5;

    /** A cap takes its colour from this far round the texture, where no stripe is. */
    private static final float UNSTRIPED = 0.35f;

    private final double[] places;
    private final double[] facings;
    private final int[] sides;
    private final float[] shares;
    private final float[] capShares;
    private final int pieces;
    private final int rings;
    private final VertexStream positions;
    private final VertexStream normals;
    private final VertexStream textureCoordinates;

    private final Ring ring = new Ring();
    private final Vec origin = new Vec();
    private final Vec centre = new Vec();
    private final Vec normal = new Vec();
    private final Vec binormal = new Vec();
    private final Vec arriving = new Vec();
    private final Vec leaving = new Vec();
    private final Vec bend = new Vec();

    /** {@code share} is this cable's part of the length of all the scene's cables. */
    TubeSkin(int segments, Section section, double radius, double share) {
        Profile profile = new Profile(section, radius);
        places = profile.places();
        facings = profile.normals();
        sides = profile.sides();
        shares = profile.shares();
        capShares = new float[shares.length];
        Arrays.fill(capShares, UNSTRIPED);
        int wanted = (int) Math.min(WANTED_RINGS, share * SCENE_RINGS);
        pieces = Math.max(1, Math.min(MOST_PIECES, wanted / segments));
        rings = segments * pieces + 1 + 2 * CAP_RINGS;
        positions = new VertexStream(rings, 3 * shares.length);
        normals = new VertexStream(rings, 3 * shares.length);
        textureCoordinates = new VertexStream(rings, 2 * shares.length);
    }

    /** How many vertices each ring has. */
    int ringSize() {
        return shares.length;
    }

    FloatBuffer positions() {
        return positions.buffer();
    }

    FloatBuffer normals() {
        return normals.buffer();
    }

    FloatBuffer textureCoordinates() {
        return textureCoordinates.buffer();
    }

    /** Three vertex numbers for each triangle, anticlockwise from outside. They never change. */
    int[] corners() {
        int size = shares.length;
        int[] corners = new int[6 * sides.length * (rings - 2 * CAP_RINGS)];
        int next = 0;
        for (int side : sides) {
            next = triangle(corners, next, side + 1, side + size + 1, side + size);
            int rim = (rings - CAP_RINGS) * size + side;
            next = triangle(corners, next, rim, rim + 1, rim + size);
        }
        for (int row = CAP_RINGS; row < rings - CAP_RINGS - 1; row++) {
            for (int side : sides) {
                int here = row * size + side;
                next = triangle(corners, next, here, here + 1, here + size);
                next = triangle(corners, next, here + 1, here + size + 1, here + size);
            }
        }
        return corners;
    }

    private static int triangle(int[] corners, int at, int first, int second, int third) {
        corners[at] = first;
        corners[at + 1] = second;
        corners[at + 2] = third;
        return at + 3;
    }

    /** Lays the positions and normals round a shape. */
    void wrap(CableShape shape) {
        ring.moveTo(shape, 0);
        keepRing();
        writeCap(0, -1);
        writeCap(1, -1);
        arriving.zero();
        for (int segment = 0; segment < shape.segments(); segment++) {
            ring.enter(shape, segment);
            for (int piece = 1; piece <= pieces; piece++) {
                // A ring's mitre depends on the next one's place, so each is written a step late.
                ring.slide((double) piece / pieces);
                leaving.difference(ring.centre, centre).normalize();
                normals.write(facings, origin, 1, normal, binormal);
                mitre();
                positions.write(places, centre, 1, normal, binormal);
                keepRing();
                arriving.set(leaving);
            }
        }
        normals.write(facings, origin, 1, normal, binormal);
        positions.write(places, centre, 1, normal, binormal);
        writeCap(1, 1);
        writeCap(0, 1);
        positions.finish();
        normals.finish();
    }

    /** Gives each vertex its texture coordinates. */
    void paint(CableShape shape, ColorScale scale) {
        for (int piece = -CAP_RINGS; piece < rings - CAP_RINGS; piece++) {
            int onTube = Math.max(0, Math.min(shape.segments() * pieces, piece));
            float level = (float) scale.level(shape, (double) onTube / pieces);
            textureCoordinates.write(level, piece == onTube ? shares : capShares);
        }
        textureCoordinates.finish();
    }

    private void keepRing() {
        centre.set(ring.centre);
        normal.set(ring.normal);
        binormal.set(ring.binormal);
    }

    /** Stretches the kept ring's axes by 1 / cos α toward the bend, where 2α is the angle between its two pieces. */
    private void mitre() {
        double inward = bend.difference(leaving, arriving).dot(normal);
        double sideways = bend.dot(binormal);
        double squared = inward * inward + sideways * sideways;
        if (squared > 0 && arriving.dot(arriving) > 0) {
            double cosine = Math.sqrt(Math.max(SHARPEST_MITRE * SHARPEST_MITRE, 1 - squared / 4));
            bend.set(normal).scale(inward).add(binormal, sideways).scale((1 / cosine - 1) / squared);
            normal.add(bend, inward);
            binormal.add(bend, sideways);
        }
    }

    /** Writes a cap's rim, of {@code size} 1, or its centre, of size 0; it faces along the tangent times {@code way}. */
    private void writeCap(double size, double way) {
        positions.write(places, centre, size, normal, binormal);
        normals.write(facings, bend.set(ring.tangent).scale(way), 0, normal, binormal);
    }
}
