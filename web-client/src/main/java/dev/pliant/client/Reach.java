package dev.pliant.client;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a tracked hand is near enough to take: whatever has the nearest surface. */
final class Reach {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private final Vec3 tip;
    private double least;
    private Picker.@Nullable Pick found;

    private Reach(Vec3 tip, double reach) {
        this.tip = tip;
        least = reach;
    }

    /** The cable or movable part within {@code reach} of a point; a part that the point is deep inside counts too. */
    static Picker.@Nullable Pick pick(Bodies bodies, Vec3 tip, double reach) {
        Reach search = new Reach(tip, reach);
        bodies.cables().forEach(search::consider);
        for (Part part : bodies.parts()) {
            if (part.movable()) {
                search.consider(part);
            }
        }
        return search.found;
    }

    /** The id of the closed clip or tie nearest to a point and within {@code reach}; empty if there is none. */
    static String fastener(Bodies bodies, Vec3 tip, double reach) {
        String nearest = "";
        double least = reach;
        for (Snapshot.Fastener fastener : bodies.fasteners().all()) {
            double gap = Wire.vector(fastener.placement().position()).distanceTo(tip) - fastener.radius();
            if (fastener.closed() && fastener.radius() > 0 && gap < least) {
                least = gap;
                nearest = fastener.id();
            }
        }
        return nearest;
    }

    private void consider(Cable cable) {
        List<Vec3> points = cable.shape().points();
        for (int segment = 0; segment + 1 < points.size(); segment++) {
            Vec3 start = points.get(segment);
            double span = start.distanceTo(points.get(segment + 1));
            if (start.distanceTo(tip) - span - cable.radius() < least && span > 0) {
                double along = tip.minus(start).dot(points.get(segment + 1).minus(start)) / (span * span);
                double station = segment + Math.max(0, Math.min(1, along));
                Vec3 point = cable.shape().position(station);
                offer(cable.id(), cable.metresAt(station), point, point.distanceTo(tip) - cable.radius());
            }
        }
    }

    private void consider(Part part) {
        Vec3 point = least > 0 ? part.nearest(tip, least) : null;
        if (point != null) {
            offer(part.id(), 0, point, point.distanceTo(tip));
        } else if (found == null && encloses(part)) {
            found = new Picker.Pick(part.id(), 0, tip, true);
        }
    }

    private boolean encloses(Part part) {
        for (Vec3 axis : AXES) {
            if (part.cast(new Ray(tip, axis), Double.MAX_VALUE) == null
                    || part.cast(new Ray(tip, axis.times(-1)), Double.MAX_VALUE) == null) {
                return false;
            }
        }
        return true;
    }

    private void offer(String body, double at, Vec3 point, double gap) {
        if (gap <= least) {
            least = gap;
            found = new Picker.Pick(body, at, point, true);
        }
    }
}
