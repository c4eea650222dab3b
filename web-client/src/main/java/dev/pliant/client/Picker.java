package dev.pliant.client;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides what someone means to point at. A cable in sight wins even from a little way off, since cables are thin,
 * unless a movable part is pointed at.
 */
final class Picker {
    /** A clip or a tie is about a ball of this many times the radius that it holds. */
    private static final double FASTENER_SIZE = 1.3;

    /** The fitting that holds a cable's end covers about this many of its radii. */
    private static final double FITTING_LENGTH = 2;

    private Picker() {}

    /**
     * A place on a body.
     *
     * @param at metres along a cable at rest; 0 for a part
     * @param point on a cable's centre line or a part's surface
     */
    record Pick(String body, double at, Vec3 point, boolean grabbable) {}

    /** @param miss the angle between the ray and the cable's outline, in radians; 0 if the ray meets it */
    private record Candidate(Cable cable, double station, double miss, double distance) {}

    /** What lies on a ray from the eye, counting cables that it misses by under {@code slack} radians. */
    static @Nullable Pick pick(Bodies bodies, Ray ray, double slack) {
        List<Candidate> candidates = new ArrayList<>();
        bodies.cables().forEach(cable -> collect(cable, ray, slack, candidates));
        candidates.sort(Comparator.comparingDouble(Candidate::miss).thenComparingDouble(Candidate::distance));
        Part.Hit hit = bodies.cast(ray, Double.MAX_VALUE, part -> part.movable() || !part.seeThrough());
        if (hit != null && hit.part().movable()) {
            // Or a plug could hardly be taken, for the cable that leaves it.
            candidates.removeIf(candidate -> candidate.miss() > 0 || atEnd(candidate));
        }
        for (Candidate candidate : candidates) {
            Cable cable = candidate.cable();
            Vec3 point = cable.shape().position(candidate.station());
            if (inSight(bodies, ray.origin(), point, cable.radius()) || hitFirst(bodies, ray, candidate)) {
                double at = cable.gripAt(cable.metresAt(candidate.station()));
                return new Pick(cable.id(), at, cable.pointAt(at), true);
            }
        }
        return hit == null
                ? null
                : new Pick(hit.part().id(), 0, hit.point(), hit.part().movable());
    }

    /**
     * The id of the clip or tie in sight that a ray meets or misses by under {@code slack} radians, or else of the
     * connector whose plug was picked; empty if there is none.
     */
    static String fastener(Bodies bodies, Ray ray, double slack, @Nullable Pick pick) {
        String found = pick == null || bodies.isCable(pick.body())
                ? ""
                : bodies.fasteners().connectorOf(pick.body());
        double least = found.isEmpty() ? slack : 0;
        for (Snapshot.Fastener fastener : bodies.fasteners().all()) {
            Vec3 centre = Wire.vector(fastener.placement().position());
            double size = FASTENER_SIZE * fastener.radius();
            double miss = ray.miss(centre) - size / ray.origin().distanceTo(centre);
            if (size > 0 && miss < least && inSight(bodies, ray.origin(), centre, size)) {
                least = miss;
                found = fastener.id();
            }
        }
        return found;
    }

    /** Whether no opaque part lies between the eye and a ball round the point. */
    static boolean inSight(Bodies bodies, Vec3 eye, Vec3 point, double radius) {
        return isClear(bodies, Ray.through(eye, point), eye.distanceTo(point) - radius);
    }

    private static boolean atEnd(Candidate candidate) {
        Cable cable = candidate.cable();
        double at = cable.metresAt(candidate.station());
        return Math.min(at, cable.length() - at) < FITTING_LENGTH * cable.outerRadius();
    }

    /** Whether the ray meets the cable itself before any part, as on a hose whose centre line is just hidden. */
    private static boolean hitFirst(Bodies bodies, Ray ray, Candidate candidate) {
        return candidate.miss() == 0
                && isClear(bodies, ray, candidate.distance() - candidate.cable().radius());
    }

    private static boolean isClear(Bodies bodies, Ray ray, double distance) {
        return bodies.cast(ray, distance, part -> !part.seeThrough()) == null;
    }

    /** Adds each place where the cable, having come nearer to the ray, turns away from it again. */
    private static void collect(Cable cable, Ray ray, double slack, List<Candidate> candidates) {
        List<Vec3> points = cable.shape().points();
        int last = cable.shape().segments() - 1;
        boolean approaching = true;
        for (int segment = 0; segment <= last; segment++) {
            Vec3 start = across(ray, points.get(segment));
            Vec3 span = across(ray, points.get(segment + 1)).minus(start);
            double share = span.dot(span) == 0 ? 0 : Math.max(0, Math.min(1, -start.dot(span) / span.dot(span)));
            boolean nearest = (share > 0 || approaching) && (share < 1 || segment == last);
            approaching = share == 1;
            if (nearest) {
                Vec3 point = cable.shape().position(segment + share);
                double distance = point.minus(ray.origin()).dot(ray.direction());
                Vec3 toRay = across(ray, point).times(-1);
                double miss = Math.max(0, toRay.length() - cable.reach(segment + share, toRay)) / distance;
                if (distance > 0 && miss <= slack) {
                    candidates.add(new Candidate(cable, segment + share, miss, distance));
                }
            }
        }
    }

    /** The offset of a point from the ray's line. */
    private static Vec3 across(Ray ray, Vec3 point) {
        Vec3 offset = point.minus(ray.origin());
        return offset.minus(ray.direction().times(offset.dot(ray.direction())));
    }
}
