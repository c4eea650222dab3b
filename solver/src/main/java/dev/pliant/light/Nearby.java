package dev.pliant.light;

import dev.pliant.geometry.Box;
import dev.pliant.geometry.Closest;
import dev.pliant.geometry.WeldedMesh;
import dev.pliant.math.IntList;
import dev.pliant.math.Vec;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points of obstacles that are nearest to a node or a segment of a tube: one for each triangle, or each crease. */
final class Nearby {
    /** A point's x, y and z, its distance, how far along the segment it is nearest, and its obstacle's rounding. */
    private static final int FIELDS = 6;

    private final Closest closest = new Closest();
    private final IntList triangles = new IntList();
    private final Box box = new Box();
    private final Vec[] corners = {new Vec(), new Vec(), new Vec()};
    private final Vec from = new Vec();
    private final Vec to = new Vec();
    private final Vec point = new Vec();
    private final Vec onSegment = new Vec();
    private double[] found = new double[16 * FIELDS];
    private int size;

    /** Finds each triangle's nearest point, if that is within a distance of the node. */
    void toNode(List<Obstacle> obstacles, @Nullable Obstacle ignored, Vec node, double distance) {
        size = 0;
        for (int i = 0; i < obstacles.size(); i++) {
            Obstacle obstacle = obstacles.get(i);
            findTriangles(obstacle, ignored, node, node, distance);
            for (int j = 0; j < triangles.size(); j++) {
                loadCorners(obstacle, triangles.get(j));
                closest.onTriangle(from, corners, point);
                keep(obstacle, from, 0, distance);
            }
        }
    }

    /** Finds each crease's nearest point, if that is within a distance of the segment and not nearest to an end of it. */
    void toSegment(List<Obstacle> obstacles, @Nullable Obstacle ignored, Vec start, Vec end, double distance) {
        size = 0;
        for (int i = 0; i < obstacles.size(); i++) {
            Obstacle obstacle = obstacles.get(i);
            findTriangles(obstacle, ignored, start, end, distance);
            for (int j = 0; j < triangles.size(); j++) {
                keepCreases(obstacle, triangles.get(j), distance);
            }
        }
    }

    /** Whether a face of an obstacle has passed over a point in the obstacle's last move. */
    boolean crossed(Obstacle obstacle, Vec place) {
        box.set(obstacle.toFormerOwn(from.set(place))).include(obstacle.toOwn(to.set(place)));
        obstacle.tree.near(box, from, to, 0, triangles);
        for (int i = 0; i < triangles.size(); i++) {
            loadCorners(obstacle, triangles.get(i));
            if (closest.crosses(from, to, corners)) {
                return true;
            }
        }
        return false;
    }

    private void keepCreases(Obstacle obstacle, int triangle, double distance) {
        loadCorners(obstacle, triangle);
        for (int corner = 0; corner < 3; corner++) {
            if (obstacle.tree.mesh().ownsCrease(triangle, corner)) {
                Vec next = corners[(corner + 1) % 3];
                closest.betweenSegments(from, to, corners[corner], next);
                if (closest.first > 0 && closest.first < 1) {
                    point.set(corners[corner]).scale(1 - closest.second).add(next, closest.second);
                    onSegment.set(from).scale(1 - closest.first).add(to, closest.first);
                    keep(obstacle, onSegment, closest.first, distance);
                }
            }
        }
    }

    private void findTriangles(Obstacle obstacle, @Nullable Obstacle ignored, Vec start, Vec end, double distance) {
        triangles.clear();
        if (!obstacle.equals(ignored)
                && box.set(start).include(end).grow(distance).overlaps(obstacle.bounds)) {
            double within = distance + obstacle.rounding;
            box.set(obstacle.toOwn(from.set(start))).include(obstacle.toOwn(to.set(end)));
            obstacle.tree.near(box.grow(within), from, to, within, triangles);
        }
    }

    private void loadCorners(Obstacle obstacle, int triangle) {
        WeldedMesh mesh = obstacle.tree.mesh();
        for (int corner = 0; corner < 3; corner++) {
            mesh.position(mesh.vertex(triangle, corner), corners[corner]);
        }
    }

    private void keep(Obstacle obstacle, Vec onTube, double share, double distance) {
        double apart = Math.sqrt(point.distanceSquared(onTube));
        // A point on the centre line itself does not say which side the tube belongs on.
        if (apart > 1e-9 && apart - obstacle.rounding < distance) {
            if (FIELDS * (size + 1) > found.length) {
                found = Arrays.copyOf(found, 2 * found.length);
            }
            int at = FIELDS * size++;
            obstacle.toWorld(point).store(found, at);
            found[at + 3] = apart - obstacle.rounding;
            found[at + 4] = share;
            found[at + 5] = obstacle.rounding;
        }
    }

    int size() {
        return size;
    }

    /** The nearest that is left; there must be one. */
    int nearest() {
        int nearest = 0;
        for (int i = 1; i < size; i++) {
            nearest = found[FIELDS * i + 3] < found[FIELDS * nearest + 3] ? i : nearest;
        }
        return nearest;
    }

    /** Writes the point, which for a ball is its centre. */
    Vec point(int index, Vec out) {
        return out.load(found, FIELDS * index);
    }

    double share(int index) {
        return found[FIELDS * index + 4];
    }

    double rounding(int index) {
        return found[FIELDS * index + 5];
    }

    /** Drops one, whose number the last one takes. */
    void drop(int index) {
        System.arraycopy(found, FIELDS * --size, found, FIELDS * index, FIELDS);
    }
}
