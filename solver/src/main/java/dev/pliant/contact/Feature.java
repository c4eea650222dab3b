package dev.pliant.contact;

import dev.pliant.dynamics.StateTape;
import dev.pliant.geometry.Closest;
import dev.pliant.math.Vec;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A vertex, an edge or a triangle of a collider's core, and the point of it that is closest to another feature. */
final class Feature {
    private @Nullable Collider collider;

    /** How many vertices it has: 1, 2 or 3. */
    int count;

    final int[] vertices = new int[3];
    final Vec[] corners = {new Vec(), new Vec(), new Vec()};

    /** The closest point. */
    final Vec point = new Vec();

    /** On an edge, how far along it the closest point is. */
    double share;

    /** In how many directions the closest point can slide: 2 inside a triangle, 1 inside an edge, else 0. */
    int freedom;

    /** The edge that the closest point slides along. */
    final Vec edge = new Vec();

    Collider collider() {
        return Objects.requireNonNull(collider);
    }

    void setVertex(Collider owner, int vertex) {
        set(owner, 1, vertex, vertex, vertex);
    }

    void setEdge(Collider owner, int from, int to) {
        set(owner, 2, from, to, to);
    }

    void setTriangle(PartCollider owner, int triangle) {
        set(owner, 3, owner.mesh.vertex(triangle, 0), owner.mesh.vertex(triangle, 1), owner.mesh.vertex(triangle, 2));
    }

    void set(Feature other) {
        set(other.collider(), other.count, other.vertices[0], other.vertices[1], other.vertices[2]);
    }

    private void set(Collider owner, int newCount, int first, int second, int third) {
        collider = owner;
        count = newCount;
        vertices[0] = first;
        vertices[1] = second;
        vertices[2] = third;
        place(0);
    }

    /** Puts the corners where they are after a share of the proposed move. */
    void place(double moveShare) {
        for (int i = 0; i < count; i++) {
            collider().vertex(vertices[i], moveShare, corners[i]);
        }
    }

    /** Makes the closest point its only vertex. */
    void pickVertex() {
        point.set(corners[0]);
        share = 0;
        freedom = 0;
    }

    /** Makes the closest point the one a share of the way along the edge that starts at a corner. */
    void pickOnEdge(int corner, double along) {
        edge.difference(corners[(corner + 1) % count], corners[corner]);
        point.set(corners[corner]).add(edge, along);
        share = along;
        freedom = along > 0 && along < 1 ? 1 : 0;
    }

    /** Makes the closest point the triangle's nearest to {@code other}. */
    void pickOnTriangle(Vec other, Closest closest) {
        int corner = closest.onTriangle(other, corners, point);
        if (corner == Closest.FACE) {
            freedom = 2;
        } else {
            pickOnEdge(corner, closest.second);
        }
    }

    void transfer(StateTape tape, List<Collider> colliders) {
        collider = colliders.get(tape.transfer(tape.restoring() ? 0 : collider().id));
        count = tape.transfer(count);
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = tape.transfer(vertices[i]);
        }
        if (tape.restoring()) {
            place(0);
        }
    }
}
