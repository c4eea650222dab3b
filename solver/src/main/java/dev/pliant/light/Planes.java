package dev.pliant.light;

import dev.pliant.math.Vec;

/**
 * For each node of a tube, or each segment, a few planes that it must stay in front of. A plane touches a surface where
 * that is nearest to the tube, and is lifted off it by the tube's reach.
 */
final class Planes {
    /** Enough for the corner of a box and one thing more. */
    static final int MOST = 4;

    /** A point this little in front of a surface's plane, in m, is on it: meshes are stored as floats. */
    private static final double ON_PLANE = 1e-5;

    final int[] counts;

    /** How far each node or segment may move before its planes must be looked for again; negative if not yet. */
    final double[] ranges;

    private final double[] normals;
    private final double[] surfaces;
    private final double[] reaches;
    private final double[] shares;

    Planes(int owners) {
        counts = new int[owners];
        ranges = new double[owners];
        normals = new double[3 * MOST * owners];
        surfaces = new double[MOST * owners];
        reaches = new double[MOST * owners];
        shares = new double[MOST * owners];
    }

    /** The number by which an owner's plane is known. */
    static int plane(int owner, int index) {
        return MOST * owner + index;
    }

    /** Writes the point a share of the way from one node to another. */
    static Vec between(double[] nodes, int first, int last, double share, Vec out) {
        return out.load(nodes, 3 * first).scale(1 - share).add(nodes, 3 * last, share);
    }

    /** Adds one through a point of a surface, that touches the tube a {@code share} along a segment; returns it. */
    int add(int owner, Vec normal, Vec surface, double reach, double share) {
        int plane = plane(owner, counts[owner]++);
        normal.store(normals, 3 * plane);
        surfaces[plane] = normal.dot(surface);
        reaches[plane] = reach;
        shares[plane] = share;
        return plane;
    }

    Vec normal(int plane, Vec out) {
        return out.load(normals, 3 * plane);
    }

    double reach(int plane) {
        return reaches[plane];
    }

    double share(int plane) {
        return shares[plane];
    }

    /** How far a point is in front of the surface. */
    double height(int plane, Vec point) {
        int at = 3 * plane;
        return normals[at] * point.x + normals[at + 1] * point.y + normals[at + 2] * point.z - surfaces[plane];
    }

    /** How far the tube would be in the surface, with its centre line at this point; negative if it is clear. */
    double depth(int plane, Vec point) {
        return reaches[plane] - height(plane, point);
    }

    /** Whether keeping in front of the plane keeps the tube from a point too. */
    boolean hides(int plane, Vec point) {
        return height(plane, point) < ON_PLANE;
    }
}
