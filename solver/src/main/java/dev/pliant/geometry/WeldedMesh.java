package dev.pliant.geometry;

import dev.pliant.math.Vec;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A mesh with equal vertices merged, triangles of no area dropped, and its creases known. A crease is an edge that is
 * not between two triangles in one plane; only there can another edge touch the mesh first.
 */
public final class WeldedMesh {
    private static final int EMPTY = -1;

    /** A fold of a right angle or more, or one whose side is not known: a border, or an edge of three triangles. */
    private static final int SHARP = 2;

    /** Rounding in a float coordinate, as a share of the largest one; bumps below it are not creases. */
    private static final double ROUNDING = 2e-7;

    private static final byte OWNS_ALL = 0b111111;

    private final float[] vertices;
    private final int[] corners;
    private final float[] normals;

    /** For each triangle, bits 0 to 2 for the creases that it owns and 3 to 5 for their vertices that it owns. */
    private final byte[] owned;

    /** For each corner, the side from which the crease that it owns is a valley: 1 for the front, -1, or 0 for neither. */
    private final byte[] hollow;

    private final boolean closed;

    /** Without {@code joined}, each triangle stands alone and owns all its edges and corners. */
    WeldedMesh(TriangleMesh mesh, boolean joined) {
        vertices = mesh.vertices();
        normals = new float[mesh.corners().length];
        corners = withArea(joined ? weld(mesh.corners()) : mesh.corners().clone());
        owned = new byte[triangleCount()];
        hollow = new byte[corners.length];
        closed = joined && findCreases();
        if (joined) {
            findCreaseVertices();
        } else {
            Arrays.fill(owned, OWNS_ALL);
        }
    }

    /** The origin alone, as one triangle with no extent: the core of a sphere. */
    WeldedMesh() {
        vertices = new float[3];
        corners = new int[3];
        normals = new float[3];
        owned = new byte[] {0b1001};
        hollow = new byte[3];
        closed = false;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    /** Whether it encloses a volume: along every edge as many triangles run one way as the other. */
    public boolean closed() {
        return closed;
    }

    /** The vertex at corner 0, 1 or 2 of a triangle. */
    public int vertex(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    public Vec position(int vertex, Vec out) {
        return out.load(vertices, 3 * vertex);
    }

    /** Writes the unit normal, by the right-hand rule. */
    public Vec normal(int triangle, Vec out) {
        return out.load(normals, 3 * triangle);
    }

    /** Whether the edge from this corner to the next is a crease; true in just one of the triangles that share it. */
    public boolean ownsCrease(int triangle, int corner) {
        return ((owned[triangle] >> corner) & 1) != 0;
    }

    /** Whether a crease is a valley, which nothing can touch first, for what stays on one side (±1) of its triangle. */
    public boolean hollowFrom(int side, int triangle, int corner) {
        return side != 0 && hollow[3 * triangle + corner] == side;
    }

    /** Whether this corner is on a crease; true in just one of the triangles that share it. */
    public boolean ownsCreaseVertex(int triangle, int corner) {
        return ((owned[triangle] >> (3 + corner)) & 1) != 0;
    }

    float[] vertices() {
        return vertices;
    }

    int[] corners() {
        return corners;
    }

    private static int[] emptyTable(int entries) {
        int[] table = new int[4 * Integer.highestOneBit(entries + 1)];
        Arrays.fill(table, EMPTY);
        return table;
    }

    private static int slot(long key, int[] table) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
    }

    private int[] weld(int[] given) {
        int[] table = emptyTable(vertices.length / 3);
        int[] first = new int[vertices.length / 3];
        for (int vertex = 0; vertex < first.length; vertex++) {
            long key = 0;
            for (int axis = 0; axis < 3; axis++) {
                // Adding zero makes -0 and 0 one key.
                key = (key ^ (key >>> 29)) * 0xBF58476D1CE4E5B9L
                        + Float.floatToIntBits(vertices[3 * vertex + axis] + 0f);
            }
            int at = slot(key ^ (key >>> 31), table);
            while (table[at] != EMPTY && !samePlace(table[at], vertex)) {
                at = (at + 1) & (table.length - 1);
            }
            if (table[at] == EMPTY) {
                table[at] = vertex;
            }
            first[vertex] = table[at];
        }
        return Arrays.stream(given).map(vertex -> first[vertex]).toArray();
    }

    private boolean samePlace(int one, int other) {
        return vertices[3 * one] == vertices[3 * other]
                && vertices[3 * one + 1] == vertices[3 * other + 1]
                && vertices[3 * one + 2] == vertices[3 * other + 2];
    }

    /** Keeps the triangles that have an area, and notes their normals. */
    private int[] withArea(int[] all) {
        Vec first = new Vec();
        Vec side = new Vec();
        Vec normal = new Vec();
        int kept = 0;
        for (int at = 0; at + 2 < all.length; at += 3) {
            position(all[at], first);
            normal.cross(
                    position(all[at + 1], side).subtract(first),
                    position(all[at + 2], normal).subtract(first));
            if (normal.normalize() > 0) {
                normals[kept] = (float) normal.x;
                normals[kept + 1] = (float) normal.y;
                normals[kept + 2] = (float) normal.z;
                for (int corner = 0; corner < 3; corner++) {
                    all[kept++] = all[at + corner];
                }
            }
        }
        return kept == all.length ? all : Arrays.copyOf(all, kept);
    }

    private static int following(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    private long edgeKey(int corner) {
        int from = corners[corner];
        int to = corners[following(corner)];
        return ((long) Math.min(from, to) << 32) | Math.max(from, to);
    }

    /** Marks the creases, and returns whether the mesh is closed. */
    private boolean findCreases() {
        double tolerance = 0;
        for (int vertex : corners) {
            for (int axis = 0; axis < 3; axis++) {
                tolerance = Math.max(tolerance, ROUNDING * Math.abs(vertices[3 * vertex + axis]));
            }
        }
        int[] table = emptyTable(corners.length);
        byte[] balance = new byte[corners.length];
        boolean[] shared = new boolean[corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            long key = edgeKey(corner);
            int at = slot(key ^ (key >>> 23), table);
            while (table[at] != EMPTY && edgeKey(table[at]) != key) {
                at = (at + 1) & (table.length - 1);
            }
            boolean isFirst = table[at] == EMPTY;
            int owner = isFirst ? corner : table[at];
            table[at] = owner;
            balance[owner] = (byte) (balance[owner] + (corners[corner] < corners[following(corner)] ? 1 : -1));
            int fold = isFirst || shared[owner] ? SHARP : fold(owner, corner, tolerance);
            boolean flat = fold == 0;
            hollow[owner] = (byte) (fold == SHARP ? 0 : fold);
            shared[owner] = !isFirst;
            int bit = 1 << (owner % 3);
            owned[owner / 3] = (byte) (flat ? owned[owner / 3] & ~bit : owned[owner / 3] | bit);
        }
        return IntStream.range(0, balance.length).allMatch(corner -> balance[corner] == 0);
    }

    /** How two triangles meet: 0 in one plane, ±1 if the other bends gently to the one's front or back, else sharply. */
    private int fold(int one, int other, double tolerance) {
        Vec origin = position(corners[one], new Vec());
        Vec edge = position(corners[following(one)], new Vec()).subtract(origin);
        Vec tip = position(corners[following(following(one))], new Vec()).subtract(origin);
        Vec otherTip = position(corners[following(following(other))], new Vec()).subtract(origin);
        Vec normal = new Vec();
        double rise = normal(one / 3, normal).dot(otherTip);
        boolean flat = Math.abs(rise) <= tolerance
                && Math.abs(normal(other / 3, normal).dot(tip)) <= tolerance;
        boolean gentle = tip.cross(edge, tip).dot(otherTip.cross(edge, otherTip)) < 0;
        return !gentle || (!flat && Math.abs(rise) <= tolerance) ? SHARP : flat ? 0 : (int) Math.signum(rise);
    }

    private void findCreaseVertices() {
        boolean[] taken = new boolean[vertices.length / 3];
        for (int corner = 0; corner < corners.length; corner++) {
            for (int end = 0; end < 2 && ownsCrease(corner / 3, corner % 3); end++) {
                int at = end == 0 ? corner : following(corner);
                if (!taken[corners[at]]) {
                    taken[corners[at]] = true;
                    owned[at / 3] = (byte) (owned[at / 3] | (8 << (at % 3)));
                }
            }
        }
    }
}
