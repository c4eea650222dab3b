package dev.pliant.formats;

import dev.pliant.formats.Harness.Branch;
import dev.pliant.math.Vec3;
import java.util.Arrays;
import java.util.List;

/** Shares out as many segments as can be stepped in real time among the branches of a harness. */
final class SegmentCounts {
    /** In all, but so many a branch where that is more, since fewer would lose the harness's shape. */
    private static final int BUDGET = 1_500;

    private static final int PER_BRANCH = 8;

    /** With room to spare, a segment is so many diameters long, at least this long in m, and turns by so many radians. */
    private static final double DIAMETERS = 2;

    private static final double SHORTEST = 0.015;
    private static final double TURN = 0.3;

    /** Each try asks for this share of the segments of the one before. */
    private static final double THINNING = 0.99;

    private SegmentCounts() {}

    static int[] of(List<Branch> branches) {
        double[] wishes = branches.stream().mapToDouble(SegmentCounts::wish).toArray();
        int budget = Math.max(BUDGET, PER_BRANCH * branches.size());
        for (double share = 1; ; share *= THINNING) {
            int[] counts = new int[wishes.length];
            for (int i = 0; i < counts.length; i++) {
                // Two segments between the same two points would lie in each other.
                int least = branches.get(i).start() == branches.get(i).end() ? PER_BRANCH : 2;
                counts[i] = (int) Math.max(least, Math.min(Limits.CABLE_SEGMENTS, Math.ceil(share * wishes[i])));
            }
            if (Arrays.stream(counts).sum() <= budget) {
                return counts;
            }
        }
    }

    private static double wish(Branch branch) {
        List<Vec3> points = branch.path().points();
        double turning = 0;
        for (int i = 2; i < points.size(); i++) {
            Vec3 before = points.get(i - 1).minus(points.get(i - 2));
            Vec3 after = points.get(i).minus(points.get(i - 1));
            turning += StrictMath.atan2(before.cross(after).length(), before.dot(after));
        }
        double segment = Math.max(SHORTEST, DIAMETERS * branch.material().diameter());
        return Math.max(branch.path().length() / segment, turning / TURN);
    }
}
