package dev.pliant.contact;

import dev.pliant.geometry.Box;
import dev.pliant.geometry.Closest;
import dev.pliant.math.IntList;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.List;

/** Measures how close the segments and parts that a search finds are now; 0 where they cut through each other. */
public final class Survey implements PairSearch.Visitor {
    /** Takes each measurement. A part has the one piece 0, and {@code place} is valid only during the call. */
    interface Reader {
        void read(Collider first, int piece, Collider second, int otherPiece, double distance, Vec place);
    }

    /** A line clashes within this share of its radius, so that one that just lies on a part does not. */
    private static final double CLASH = 0.9;

    private final Reader reader;
    private final Closest closest = new Closest();
    private final Gap gap = new Gap();
    private final Feature face = new Feature();
    private final Feature otherFace = new Feature();
    private final Vec point = new Vec();

    /** Whether the two parts being searched are known to cut each other, so that the rest of their triangles can wait. */
    private boolean cut;

    Survey(Reader reader) {
        this.reader = reader;
    }

    /** How many links of a line through these nodes come closer than {@code radius} to a part. */
    public static int clashes(List<Vec3> nodes, double radius, PartCollider part) {
        Survey survey = new Survey((first, piece, second, otherPiece, distance, place) -> {});
        double reach = CLASH * radius + part.radius;
        IntList found = new IntList();
        int clashes = 0;
        for (int i = 1; i < nodes.size(); i++) {
            Vec from = new Vec().set(nodes.get(i - 1));
            Vec to = new Vec().set(nodes.get(i));
            Vec ownFrom = part.toOwn(new Vec().set(from), 0);
            Vec ownTo = part.toOwn(new Vec().set(to), 0);
            part.tree.near(new Box().set(ownFrom).include(ownTo).grow(reach), ownFrom, ownTo, reach, found);
            boolean clash = false;
            for (int j = 0; j < found.size() && !clash; j++) {
                survey.face.setTriangle(part, found.get(j));
                clash = survey.distance(from, to, survey.face.corners) < reach;
            }
            clashes += clash ? 1 : 0;
        }
        return clashes;
    }

    @Override
    public boolean wants(Collider collider, int piece, PartCollider part) {
        cut = false;
        return true;
    }

    @Override
    public void segments(CableCollider cable, int segment, CableCollider other, int otherSegment) {
        gap.first.setEdge(cable, segment, segment + 1);
        gap.second.setEdge(other, otherSegment, otherSegment + 1);
        gap.measure(closest);
        reader.read(cable, segment, other, otherSegment, gap.distance, gap.first.point);
    }

    @Override
    public void segmentAndTriangle(CableCollider cable, int segment, PartCollider part, int triangle, int side) {
        face.setEdge(cable, segment, segment + 1);
        otherFace.setTriangle(part, triangle);
        double distance = distance(face.corners[0], face.corners[1], otherFace.corners);
        reader.read(cable, segment, part, 0, distance, face.corners[0]);
    }

    @Override
    public void triangles(PartCollider part, int triangle, PartCollider other, int otherTriangle, int side) {
        if (cut) {
            return;
        }
        face.setTriangle(part, triangle);
        otherFace.setTriangle(other, otherTriangle);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            least = Math.min(least, distance(face.corners[i], face.corners[(i + 1) % 3], otherFace.corners));
            least = Math.min(least, distance(otherFace.corners[i], otherFace.corners[(i + 1) % 3], face.corners));
        }
        cut = least == 0;
        reader.read(part, 0, other, 0, least, face.corners[0]);
    }

    private double distance(Vec from, Vec to, Vec[] triangle) {
        if (closest.crosses(from, to, triangle)) {
            return 0;
        }
        closest.onTriangle(from, triangle, point);
        double squared = point.distanceSquared(from);
        closest.onTriangle(to, triangle, point);
        squared = Math.min(squared, point.distanceSquared(to));
        for (int i = 0; i < 3; i++) {
            Vec next = triangle[(i + 1) % 3];
            closest.betweenSegments(from, to, triangle[i], next);
            point.difference(from, triangle[i]).add(to, closest.first).add(from, -closest.first);
            point.add(triangle[i], closest.second).add(next, -closest.second);
            squared = Math.min(squared, point.dot(point));
        }
        return Math.sqrt(squared);
    }
}
