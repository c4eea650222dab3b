package dev.pliant.contact;

import dev.pliant.geometry.Closest;
import java.util.ArrayList;
import java.util.List;

/**
 * The gaps that may close while a group of bodies makes its proposed move and strays a little from it. Against a mesh,
 * these are a vertex with a triangle and an edge with a crease.
 */
final class Candidates implements PairSearch.Visitor {
    /** A move stops when a distance has fallen to this share of the reach. */
    private static final double FLOOR = 0.5;

    /** Features that are closer already may close in to this share of their distance. */
    private static final double CLOSE_FLOOR = 0.7;

    /** Features closer than this, in m, have no usable normal. Only an overlap from the start has any. */
    private static final double TOUCHING = 1e-11;

    private final Overlaps overlaps;
    private final PairSearch search = new PairSearch(this);
    private final Sweep sweep = new Sweep();
    private final Closest closest = new Closest();
    private final List<Gap> gaps = new ArrayList<>();
    private int size;

    Candidates(Overlaps overlaps) {
        this.overlaps = overlaps;
    }

    /** Finds the gaps of the members, which are being solved for, with each other and with all else. */
    void gather(List<Collider> members, List<Collider> all) {
        size = 0;
        for (int i = 0; i < members.size(); i++) {
            Collider member = members.get(i);
            for (int j = 0; j < all.size(); j++) {
                Collider other = all.get(j);
                if (!other.beingSolved() || other.id >= member.id) {
                    search.search(member, other);
                }
            }
        }
    }

    /** Lowers the bounds on the distances by the proposed move; {@link #gather} has allowed for it already. */
    void allowForMove() {
        for (int i = 0; i < size; i++) {
            Gap gap = gaps.get(i);
            gap.least -= gap.first.collider().move + gap.second.collider().move;
        }
    }

    /** The share of the proposed move that keeps every gap open; marks those that the whole move would close. */
    double freeShare() {
        double free = 1;
        for (int i = 0; i < size; i++) {
            Gap gap = gaps.get(i);
            gap.blocking = false;
            if (gap.least <= FLOOR * gap.reach) {
                if (!gap.current) {
                    gap.measureAt(0, closest);
                }
                double floor = Math.min(FLOOR * gap.reach, CLOSE_FLOOR * gap.distance);
                double share = gap.distance > TOUCHING ? sweep.safeShare(gap, floor) : 1;
                gap.blocking = share < 1;
                free = Math.min(free, share);
            }
        }
        return free;
    }

    /** After a move, lists the gaps that nearly touch or were in its way, measured afresh. */
    void findNear(List<Gap> near) {
        near.clear();
        for (int i = 0; i < size; i++) {
            Gap gap = gaps.get(i);
            gap.current = gap.least < gap.nearReach();
            if (gap.current) {
                gap.measureAt(0, closest);
                gap.least = gap.distance;
                if (gap.blocking || gap.distance < gap.nearReach()) {
                    near.add(gap);
                }
            }
        }
    }

    @Override
    public boolean wants(Collider collider, int piece, PartCollider part) {
        return overlaps.reach(collider, piece, part, 0) > 0;
    }

    @Override
    public void segments(CableCollider cable, int segment, CableCollider other, int otherSegment) {
        next().first.setEdge(cable, segment, segment + 1);
        next().second.setEdge(other, otherSegment, otherSegment + 1);
        offer();
    }

    @Override
    public void segmentAndTriangle(CableCollider cable, int segment, PartCollider part, int triangle, int side) {
        // A node goes with the segment that it ends, and the very first with the one that it starts.
        for (int node = segment == 0 ? 0 : segment + 1; node <= segment + 1; node++) {
            next().first.setVertex(cable, node);
            next().second.setTriangle(part, triangle);
            offer();
        }
        offerCreases(cable, segment, segment + 1, part, triangle, side);
    }

    @Override
    public void triangles(PartCollider part, int triangle, PartCollider other, int otherTriangle, int side) {
        for (int corner = 0; corner < 3; corner++) {
            int vertex = part.mesh.vertex(triangle, corner);
            if (part.mesh.ownsCreaseVertex(triangle, corner)) {
                next().first.setVertex(part, vertex);
                next().second.setTriangle(other, otherTriangle);
                offer();
            }
            if (other.mesh.ownsCreaseVertex(otherTriangle, corner)) {
                next().first.setTriangle(part, triangle);
                next().second.setVertex(other, other.mesh.vertex(otherTriangle, corner));
                offer();
            }
            if (part.mesh.ownsCrease(triangle, corner)) {
                offerCreases(part, vertex, part.mesh.vertex(triangle, (corner + 1) % 3), other, otherTriangle, side);
            }
        }
    }

    private void offerCreases(Collider collider, int from, int to, PartCollider part, int triangle, int side) {
        for (int corner = 0; corner < 3; corner++) {
            if (part.mesh.ownsCrease(triangle, corner) && !part.mesh.hollowFrom(side, triangle, corner)) {
                next().first.setEdge(collider, from, to);
                next().second
                        .setEdge(
                                part, part.mesh.vertex(triangle, corner), part.mesh.vertex(triangle, (corner + 1) % 3));
                offer();
            }
        }
    }

    private Gap next() {
        if (size == gaps.size()) {
            gaps.add(new Gap());
        }
        return gaps.get(size);
    }

    /** Keeps the next gap if it may come within reach. */
    private void offer() {
        Gap gap = next();
        gap.reach = overlaps.reach(gap);
        if (gap.reach > 0) {
            gap.measure(closest);
            double margin =
                    gap.first.collider().margin() + gap.second.collider().margin();
            gap.current = true;
            gap.least = sweep.leastDistance(gap);
            size += gap.least < gap.nearReach() + margin ? 1 : 0;
        }
    }
}
