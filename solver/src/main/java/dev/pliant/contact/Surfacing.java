package dev.pliant.contact;

import dev.pliant.cable.Hold;
import dev.pliant.geometry.Box;
import dev.pliant.geometry.Closest;
import dev.pliant.geometry.MeshTree;
import dev.pliant.geometry.Solid;
import dev.pliant.math.IntList;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.List;

/**
 * Moves a body that was drawn exactly on a part's surface a hair off it, to the outside of a solid or the upper side of
 * a sheet. With no distance it would have no side, and would fall through.
 */
public final class Surfacing {
    /** A node within this share of its radius of a surface is on it, and is moved to twice that from it. */
    private static final double ON_SURFACE = 0.025;

    private Surfacing() {}

    /** Raises a movable part by its skin if it starts exactly on others, as one with no inside to shrink into does. */
    public static void lift(PartCollider part, List<PartCollider> parts, Vec3 up) {
        Pose drawn = part.rigid.pose();
        if (part.motion == PartCollider.Motion.FREE && !part.tree.equals(MeshTree.POINT) && onSurface(part, parts)) {
            part.rigid.place(new Pose(drawn.position().plus(up.times(part.radius)), drawn.rotation()));
            if (onSurface(part, parts)) {
                part.rigid.place(drawn);
            }
        }
    }

    private static boolean onSurface(PartCollider part, List<PartCollider> parts) {
        boolean[] found = {false};
        PairSearch search = new PairSearch(new Survey((first, piece, second, otherPiece, distance, place) ->
                found[0] |= distance < ON_SURFACE * part.radius));
        parts.forEach(other -> search.search(part, other));
        return found[0];
    }

    /** Moves the nodes of a cable that are on a part's surface, but for those that are held there. */
    public static void lift(CableCollider cable, List<Hold> holds, PartCollider part, Vec3 up) {
        if (!cable.sweptBox().overlaps(part.sweptBox())) {
            return;
        }
        double within = ON_SURFACE * cable.radius + part.radius;
        Closest closest = new Closest();
        Feature face = new Feature();
        IntList found = new IntList();
        double outward = Double.NaN;
        for (int node = 0; node <= cable.chain.segments(); node++) {
            Vec own = part.toOwn(cable.chain.node(node, new Vec()), 0);
            part.tree.near(new Box().set(own).grow(within), own, own, within, found);
            double along = node * cable.chain.restLength();
            boolean held =
                    holds.stream().anyMatch(hold -> Math.abs(hold.along() - along) < 0.99 * cable.chain.restLength());
            for (int i = 0; i < found.size() && !held; i++) {
                Vec point = cable.chain.node(node, new Vec());
                face.setTriangle(part, found.get(i));
                face.pickOnTriangle(point, closest);
                if (point.distanceSquared(face.point) < within * within) {
                    outward = Double.isNaN(outward) ? Math.signum(Solid.signedVolume(part.mesh)) : outward;
                    Vec3 normal = part.rigid
                            .rotation()
                            .apply(part.mesh.normal(found.get(i), new Vec()))
                            .copy();
                    double side = outward != 0 ? outward : normal.dot(up) < 0 ? -1 : 1;
                    double height = point.subtract(face.point).copy().dot(normal);
                    cable.rod.nudge(node, normal.times(side * (within + ON_SURFACE * cable.radius) - height));
                }
            }
        }
    }
}
