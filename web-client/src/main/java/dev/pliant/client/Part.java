package dev.pliant.client;

import dev.pliant.geometry.Box;
import dev.pliant.geometry.Closest;
import dev.pliant.geometry.MeshTree;
import dev.pliant.geometry.RayCast;
import dev.pliant.light.Obstacle;
import dev.pliant.math.IntList;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rigid part as the pointer and predicted bodies meet it. */
final class Part {
    private final String id;
    private final MeshTree tree;
    private final Box box = new Box();
    private final boolean movable;
    private final boolean seeThrough;
    private Pose pose;
    private @Nullable Obstacle obstacle;
    private List<Vec3> probes = List.of();

    /** A place on a part's surface, in world coordinates, with the unit normal of the side that was met. */
    record Hit(Part part, double distance, Vec3 point, Vec3 normal) {}

    Part(String id, MeshTree tree, Pose pose, boolean movable, boolean seeThrough) {
        this.id = id;
        this.tree = tree;
        this.pose = pose;
        this.movable = movable;
        this.seeThrough = seeThrough;
        if (!tree.isEmpty()) {
            tree.box(MeshTree.ROOT, box);
        }
    }

    String id() {
        return id;
    }

    boolean movable() {
        return movable;
    }

    boolean seeThrough() {
        return seeThrough;
    }

    Pose pose() {
        return pose;
    }

    void show(Pose now) {
        pose = now;
        if (obstacle != null) {
            obstacle.place(now);
        }
    }

    /** The middle of its box, in its own coordinates. */
    Vec3 centre() {
        return box.min.copy().toward(box.max.copy(), 0.5);
    }

    /** False if it has no surface, or if that is surely further from a point than a distance. */
    boolean mayReach(Vec3 point, double distance) {
        Vec3 own = pose.rotation().inverse().rotate(point.minus(pose.position()));
        return !tree.isEmpty() && own.max(box.min.copy()).min(box.max.copy()).distanceTo(own) <= distance;
    }

    /** It as a ChainTube meets it, wherever it is shown. It must have a surface. */
    Obstacle obstacle() {
        if (obstacle == null) {
            obstacle = new Obstacle(tree, 0);
            obstacle.place(pose);
        }
        return obstacle;
    }

    /** A few points that stand for its outside, in its own coordinates. */
    List<Vec3> probes() {
        if (probes.isEmpty()) {
            probes = Probes.of(tree.mesh(), centre());
        }
        return probes;
    }

    /** The height of the lowest corner of its box, in m. */
    double bottom() {
        return pose.position().z() - reach(pose.rotation().inverse().rotate(Vec3.Z.times(-1)));
    }

    /** The length of its box along a unit vector in its own coordinates, in m. */
    double extent(Vec3 direction) {
        return reach(direction) + reach(direction.times(-1));
    }

    private double reach(Vec3 direction) {
        return direction.x() * (direction.x() < 0 ? box.min : box.max).x
                + direction.y() * (direction.y() < 0 ? box.min : box.max).y
                + direction.z() * (direction.z() < 0 ? box.min : box.max).z;
    }

    /** The point of its surface that is nearest to a point, if one is within {@code limit}. */
    @Nullable
    Vec3 nearest(Vec3 point, double limit) {
        Vec3 found = null;
        // From near to far, since a wide search beside a fine mesh would try thousands of triangles.
        for (int divisor = 8; divisor >= 1 && found == null; divisor /= 2) {
            found = nearestWithin(point, limit / divisor);
        }
        return found;
    }

    private @Nullable Vec3 nearestWithin(Vec3 point, double limit) {
        Vec own = new Vec().set(pose.inverse().apply(point));
        IntList near = new IntList();
        tree.near(new Box().set(own).grow(limit), own, own, limit, near);
        Closest closest = new Closest();
        Vec[] corners = {new Vec(), new Vec(), new Vec()};
        Vec found = new Vec();
        Vec3 best = null;
        double least = limit * limit;
        for (int i = 0; i < near.size(); i++) {
            for (int corner = 0; corner < 3; corner++) {
                tree.mesh().position(tree.mesh().vertex(near.get(i), corner), corners[corner]);
            }
            closest.onTriangle(own, corners, found);
            if (found.distanceSquared(own) <= least) {
                least = found.distanceSquared(own);
                best = found.copy();
            }
        }
        return best == null ? null : pose.apply(best);
    }

    @Nullable
    Hit cast(Ray ray, double limit) {
        Ray own = ray.within(pose);
        RayCast.Hit hit = RayCast.first(tree, own.origin(), own.direction(), limit);
        return hit == null
                ? null
                : new Hit(
                        this,
                        hit.distance(),
                        ray.at(hit.distance()),
                        pose.rotation().rotate(hit.normal()));
    }
}
