package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import org.jspecify.annotations.Nullable;

/** A rigid part as the pointer meets it. */
final class Part {
    private final String id;
    private final RayTree tree;
    private final boolean movable;
    private final boolean seeThrough;
    private Pose pose;

    /** A place on a part's surface, in world coordinates, with the unit normal of the side that was met. */
    record Hit(Part part, double distance, Vec3 point, Vec3 normal) {}

    Part(String id, RayTree tree, Pose pose, boolean movable, boolean seeThrough) {
        this.id = id;
        this.tree = tree;
        this.pose = pose;
        this.movable = movable;
        this.seeThrough = seeThrough;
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
    }

    /** The height of the lowest corner of its box, in m. */
    double bottom() {
        return pose.position().z() - tree.reach(pose.rotation().inverse().rotate(Vec3.Z.times(-1)));
    }

    /** The length of its box along a unit vector in its own coordinates, in m. */
    double extent(Vec3 direction) {
        return tree.reach(direction) + tree.reach(direction.times(-1));
    }

    @Nullable
    Hit cast(Ray ray, double limit) {
        RayTree.Hit hit = tree.cast(ray.within(pose), limit);
        return hit == null
                ? null
                : new Hit(
                        this,
                        hit.distance(),
                        ray.at(hit.distance()),
                        pose.rotation().rotate(hit.normal()));
    }
}
