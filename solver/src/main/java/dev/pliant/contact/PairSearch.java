package dev.pliant.contact;

import dev.pliant.geometry.Box;
import dev.pliant.geometry.MeshTree;
import dev.pliant.math.IntList;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;

/** Walks two colliders' trees for the segments and triangles that may come within reach during the proposed move. */
final class PairSearch {
    /** Takes what the search finds. A cable comes before a part, and otherwise the order is {@link #leads}'. */
    interface Visitor {
        // A side is 1 if the first piece stays in front of the last triangle's plane, -1 if behind it, and else 0.

        /** Whether a cable's segment, or piece 0 of a part, need be searched against a part at all. */
        default boolean wants(Collider collider, int piece, PartCollider part) {
            return true;
        }

        void segments(CableCollider cable, int segment, CableCollider other, int otherSegment);

        void segmentAndTriangle(CableCollider cable, int segment, PartCollider part, int triangle, int side);

        void triangles(PartCollider part, int triangle, PartCollider other, int otherTriangle, int side);
    }

    private final Visitor visitor;
    private final IntList found = new IntList();
    private final Box box = new Box();
    private final Box otherBox = new Box();
    private final Vec from = new Vec();
    private final Vec to = new Vec();
    private final Vec normal = new Vec();
    private final Vec origin = new Vec();
    private final Mat rotation = new Mat();

    /** A segment's or a triangle's corners in a part's own coordinates, before and after the move in turn. */
    private final Vec[] points = {new Vec(), new Vec(), new Vec(), new Vec(), new Vec(), new Vec()};

    PairSearch(Visitor visitor) {
        this.visitor = visitor;
    }

    /** Whether the first of two colliders is the one that keeps their contacts. */
    static boolean leads(Collider one, Collider other) {
        return rank(one) != rank(other) ? rank(one) > rank(other) : one.id <= other.id;
    }

    private static int rank(Collider collider) {
        return collider instanceof PartCollider part ? part.motion == PartCollider.Motion.FREE ? 1 : 0 : 2;
    }

    /** Searches two colliders, or one against itself. */
    void search(Collider one, Collider other) {
        if (!one.sweptBox().overlaps(other.sweptBox())) {
            return;
        }
        Collider first = leads(one, other) ? one : other;
        Collider second = leads(one, other) ? other : one;
        if (first instanceof CableCollider cable) {
            int count = cable.chain.segments();
            if (second instanceof PartCollider part) {
                runAndPart(cable, CableCollider.ROOT, 0, count, part);
            } else if (second instanceof CableCollider partner && (cable.id != partner.id || cable.selfGap > 0)) {
                runs(cable, CableCollider.ROOT, 0, count, partner, CableCollider.ROOT, 0, partner.chain.segments());
            }
        } else if (first instanceof PartCollider part && second instanceof PartCollider partner) {
            if (part.id != partner.id && part.motion == PartCollider.Motion.FREE && visitor.wants(part, 0, partner)) {
                parts(part, partner);
            }
        }
    }

    private void runs(
            CableCollider cable,
            int node,
            int start,
            int end,
            CableCollider other,
            int otherNode,
            int otherStart,
            int otherEnd) {
        boolean tooClose = cable.id == other.id && otherEnd - 1 - start < cable.selfGap;
        if (tooClose || !cable.box(node).overlaps(other.box(otherNode))) {
            return;
        }
        if (end - start > otherEnd - otherStart) {
            int middle = (start + end) / 2;
            runs(cable, node + 1, start, middle, other, otherNode, otherStart, otherEnd);
            runs(
                    cable,
                    CableCollider.secondHalf(node, start, middle),
                    middle,
                    end,
                    other,
                    otherNode,
                    otherStart,
                    otherEnd);
        } else if (otherEnd - otherStart > 1) {
            int middle = (otherStart + otherEnd) / 2;
            runs(cable, node, start, end, other, otherNode + 1, otherStart, middle);
            runs(
                    cable,
                    node,
                    start,
                    end,
                    other,
                    CableCollider.secondHalf(otherNode, otherStart, middle),
                    middle,
                    otherEnd);
        } else {
            visitor.segments(cable, start, other, otherStart);
        }
    }

    private void runAndPart(CableCollider cable, int node, int start, int end, PartCollider part) {
        if (!cable.box(node).overlaps(part.box())) {
            return;
        }
        if (end - start > 1) {
            int middle = (start + end) / 2;
            runAndPart(cable, node + 1, start, middle, part);
            runAndPart(cable, CableCollider.secondHalf(node, start, middle), middle, end, part);
        } else if (visitor.wants(cable, start, part)) {
            segmentAndPart(cable, start, part);
        }
    }

    /** Searches one segment against a part. */
    void segmentAndPart(CableCollider cable, int segment, PartCollider part) {
        double bow = Math.max(trace(cable, segment, part, 0), trace(cable, segment + 1, part, 2));
        double reach = reach(cable, part) + bow;
        box.set(points[0])
                .include(points[1])
                .include(points[2])
                .include(points[3])
                .grow(reach);
        double moveSquared = Math.max(points[0].distanceSquared(points[1]), points[2].distanceSquared(points[3]));
        from.set(points[0]).add(points[1]).scale(0.5);
        to.set(points[2]).add(points[3]).scale(0.5);
        part.tree.near(box, from, to, reach + Math.sqrt(moveSquared) / 2, found);
        for (int i = 0; i < found.size(); i++) {
            double height = heightOverPlane(4, part, found.get(i));
            if (Math.abs(height) <= reach) {
                visitor.segmentAndTriangle(cable, segment, part, found.get(i), side(height, bow, cable, part));
            }
        }
    }

    private static double reach(Collider one, Collider other) {
        return Gap.nearReach(one.radius + other.radius) + one.margin() + other.margin();
    }

    /** Puts a vertex's move, as a part sees it, into two of the points; returns how far it may bow from straight. */
    private double trace(Collider collider, int vertex, PartCollider part, int at) {
        double bow = part.bow(collider.vertex(vertex, 0, points[at]), collider.vertex(vertex, 1, points[at + 1]));
        part.toOwn(points[at], 0);
        part.toOwn(points[at + 1], 1);
        return bow + collider.swerve() / 8;
    }

    /** The height of the nearest of the first so many points over a triangle's plane; 0 if they are on both sides. */
    private double heightOverPlane(int count, PartCollider part, int triangle) {
        double level =
                part.mesh.normal(triangle, normal).dot(part.mesh.position(part.mesh.vertex(triangle, 0), origin));
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double height = points[i].dot(normal) - level;
            lowest = height < lowest ? height : lowest;
            highest = height > highest ? height : highest;
        }
        return lowest > 0 ? lowest : highest < 0 ? highest : 0;
    }

    private static int side(double height, double bow, Collider one, Collider other) {
        return Math.abs(height) > bow + one.margin() + other.margin() ? (int) Math.signum(height) : 0;
    }

    private void parts(PartCollider part, PartCollider other) {
        // The rows of the rotation from the part's own axes to the other's are the other's axes as the part sees them.
        for (int axis = 0; axis < 3; axis++) {
            Vec row = axis == 0 ? rotation.x : axis == 1 ? rotation.y : rotation.z;
            row.set(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
            part.rigid.rotation().applyInverse(other.rigid.rotation().apply(row));
        }
        nodes(part, MeshTree.ROOT, other, MeshTree.ROOT);
    }

    private void nodes(PartCollider part, int node, PartCollider other, int otherNode) {
        double diagonalSquared = part.tree.box(node, box).diagonalSquared();
        points[0].set(box.min).add(box.max).scale(0.5);
        double bow = other.bow(part.toWorld(points[1].set(points[0]), 0), part.toWorld(points[2].set(points[0]), 1));
        double turn = part.rigid.proposedTurn() + other.rigid.proposedTurn();
        box.transform(rotation, other.toOwn(part.toWorld(origin.zero(), 0), 0));
        Vec move = other.toOwn(points[2], 1).subtract(other.toOwn(points[1], 0));
        to.set(box.max).add(move);
        box.include(from.set(box.min).add(move)).include(to);
        box.grow(reach(part, other) + bow + part.swerve() / 8 + turn * Math.sqrt(diagonalSquared) / 2);
        if (!box.overlaps(other.tree.box(otherNode, otherBox))) {
            return;
        }
        boolean otherIsLeaf = other.tree.leafSize(otherNode) > 0;
        if (part.tree.leafSize(node) == 0 && (otherIsLeaf || diagonalSquared > otherBox.diagonalSquared())) {
            nodes(part, node + 1, other, otherNode);
            nodes(part, part.tree.secondChild(node), other, otherNode);
        } else if (!otherIsLeaf) {
            nodes(part, node, other, otherNode + 1);
            nodes(part, node, other, other.tree.secondChild(otherNode));
        } else {
            leaves(part, node, other, otherNode);
        }
    }

    private void leaves(PartCollider part, int node, PartCollider other, int otherNode) {
        for (int i = 0; i < part.tree.leafSize(node); i++) {
            int triangle = part.tree.leafTriangle(node, i);
            double bow = 0;
            for (int corner = 0; corner < 3; corner++) {
                bow = Math.max(bow, trace(part, part.mesh.vertex(triangle, corner), other, 2 * corner));
            }
            for (int j = 0; j < other.tree.leafSize(otherNode); j++) {
                int otherTriangle = other.tree.leafTriangle(otherNode, j);
                double height = heightOverPlane(6, other, otherTriangle);
                if (Math.abs(height) <= reach(part, other) + bow) {
                    visitor.triangles(part, triangle, other, otherTriangle, side(height, bow, part, other));
                }
            }
        }
    }
}
