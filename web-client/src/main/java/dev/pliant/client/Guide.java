package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Snapshot.Fastener;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a flat pointer cannot: the depth of a clip or a socket, and the way round that a plug goes in. When the
 * hand comes near one on the screen, it eases the hand there. It moves only the hand; whether the piece can follow is
 * still for the room to say.
 */
final class Guide {
    /** Within so many pixels the hand is led all the way; the help fades out toward the second figure. */
    private static final double NEAR = 24;

    private static final double FAR = 60;

    /** The hand must have come this many pixels closer, so that a piece being taken out is not led back in. */
    private static final double APPROACH = 6;

    /** The time constant of the easing, in s: brisk, yet a hand that only passes by is hardly drawn aside. */
    private static final double EASING = 0.12;

    /** A plug waits this far clear of its socket until it is lined up, in m. */
    private static final double AIR = 0.005;

    /** It is lined up within this share of the socket's reach, and this many radians. */
    private static final double IN_LINE = 0.25;

    private static final double SQUARE = 0.1;

    private final Bodies bodies;
    private final Hand hand;
    private final Vec3 start;

    /** For each free place, the most pixels that the hand has been from it since it came free. */
    private final Map<String, Double> farthest = new HashMap<>();

    private @Nullable Goal goal;

    /** How far a plug has been led in from where it waits, from 0 to 1. */
    private double inserted;

    /** @param miss how far from it the hand is on the screen, in pixels */
    private record Goal(Snap snap, Fastener state, double miss) {}

    Guide(Bodies bodies, Hand hand) {
        this.bodies = bodies;
        this.hand = hand;
        start = hand.aim();
    }

    /** The id of the clip or connector that the hand is being led all the way to; empty if there is none. */
    String goal() {
        return goal != null && (goal.miss <= NEAR || goal.state.closed()) ? goal.snap.id() : "";
    }

    /** Leads the hand on for a time, as seen from the eye with pixels that each cover {@code pixelAngle} radians. */
    void lead(Vec3 eye, double pixelAngle, double seconds) {
        Goal next = choose(Ray.through(eye, hand.aim()), pixelAngle);
        goal = next;
        double share = 1 - Math.exp(-seconds / EASING);
        if (next == null) {
            inserted = 0;
            hand.drawAside(withdrawal(), share);
            return;
        }
        double closeness = Math.min(1, (FAR - next.miss) / (FAR - NEAR));
        double weight = closeness * closeness * (3 - 2 * closeness);
        Pose seat = Wire.pose(next.state.placement());
        Vec3 place = seat.apply(hand.heldPoint());
        if (isConnector(next.state)) {
            hand.turnToward(seat.rotation(), weight * share);
            boolean goesIn = next.state.closed() || linedUp(next.snap, seat);
            inserted += share * ((goesIn ? 1 : 0) - inserted);
            place = place.minus(travel(next.snap, seat).times(1 - inserted));
        }
        hand.easeDepth(eye, eye.distanceTo(place), weight * share);
        hand.drawAside(place.minus(hand.aim()).times(weight), share);
    }

    /** A plug comes out only backward, which may be toward the eye; so a drag any way draws it back as far. */
    private Vec3 withdrawal() {
        for (Snap snap : bodies.fasteners().fitting(bodies, hand.body())) {
            Fastener state = bodies.fasteners().find(snap.id());
            if (state != null && state.closed() && isConnector(state)) {
                Pose seat = Wire.pose(state.placement());
                Vec3 way = seat.rotation().rotate(snap.way());
                Vec3 drag = hand.aim().minus(seat.apply(hand.heldPoint()));
                return way.times(-drag.dot(way) - drag.length());
            }
        }
        return Vec3.ZERO;
    }

    private @Nullable Goal choose(Ray sight, double pixelAngle) {
        Goal best = null;
        for (Snap snap : bodies.fasteners().fitting(bodies, hand.body())) {
            Fastener state = bodies.fasteners().find(snap.id());
            if (state != null) {
                Goal one = new Goal(snap, state, miss(sight, state) / pixelAngle);
                double atGrab = miss(Ray.through(sight.origin(), start), state) / pixelAngle;
                best = offered(one, sight, atGrab) && (best == null || one.miss < best.miss) ? one : best;
            }
        }
        return best;
    }

    private boolean offered(Goal one, Ray sight, double atGrab) {
        String id = one.snap.id();
        double most = one.state.closed() ? one.miss : Math.max(one.miss, farthest.getOrDefault(id, atGrab));
        farthest.put(id, most);
        if (one.miss >= FAR) {
            return false;
        }
        if (goal != null && id.equals(goal.snap.id())) {
            // Letting go of the hand as the piece snaps in would tear it out again.
            return !one.state.closed() || one.state.bodies().contains(hand.body());
        }
        return one.miss < most - APPROACH && (isConnector(one.state) || inSight(sight.origin(), one.state));
    }

    private boolean inSight(Vec3 eye, Fastener clip) {
        return Picker.inSight(bodies, eye, Wire.vector(clip.placement().position()), 2 * clip.radius());
    }

    /** People point at a socket's mouth, or lay the plug over its picture there. */
    private double miss(Ray sight, Fastener state) {
        Pose seat = Wire.pose(state.placement());
        return Math.min(sight.miss(seat.position()), sight.miss(seat.apply(hand.heldPoint())));
    }

    /** From where the plug waits to its seat: by its whole length, since it may go in that deep. */
    private Vec3 travel(Snap socket, Pose seat) {
        return seat.rotation()
                .rotate(socket.way())
                .times(bodies.part(hand.body()).extent(socket.way()) + AIR);
    }

    private boolean linedUp(Snap socket, Pose seat) {
        Pose plug = seat.inverse().times(bodies.part(hand.body()).pose());
        return plug.position().cross(socket.way()).length() < IN_LINE * socket.reach()
                && plug.rotation().rotationVector().length() < SQUARE;
    }

    private static boolean isConnector(Fastener fastener) {
        return fastener.kind().equals(Fastener.CONNECTOR);
    }
}
