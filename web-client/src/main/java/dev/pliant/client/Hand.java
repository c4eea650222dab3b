package dev.pliant.client;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import org.jspecify.annotations.Nullable;

/**
 * Where a person who has only a flat pointer wants a held point to be. The hand moves in the plane of the view, but
 * rides over fixed surfaces that face up instead of sinking into them: otherwise, dragging a cable toward oneself would
 * only press it into the bench. Walls do not stop the hand; they stop the cable.
 */
final class Hand {
    /** A mouse or a finger is one hand. */
    private static final int NUMBER = 0;

    /** Surfaces whose normal has more than this much of z carry the hand: slopes of up to 45°. */
    private static final double LEVEL_ENOUGH = 0.7;

    /** A surface seen at under this angle, in radians, would turn a pixel into a leap, and so does not carry. */
    private static final double LEAST_VIEW_ANGLE = 0.1;

    /** A jump of the pointer is followed in steps of this angle, in radians, so that the hand leaves a ledge at its edge. */
    private static final double STRIDE = 0.005;

    private final Bodies bodies;
    private final String body;
    private final ClientMessage grab;
    private final double clearance;
    private Vec3 position;
    private double twist;
    private Quat turn = Quat.IDENTITY;
    private int sequence;

    private Hand(Bodies bodies, String body, ClientMessage grab, Vec3 position, double clearance) {
        this.bodies = bodies;
        this.body = body;
        this.grab = grab;
        this.position = position;
        this.clearance = clearance;
    }

    static Hand onCable(Bodies bodies, String id, double at) {
        Cable cable = bodies.cable(id);
        return new Hand(bodies, id, new ClientMessage.GrabCable(NUMBER, id, at), cable.pointAt(at), cable.radius());
    }

    /** Takes hold of a part at a point in world coordinates. */
    static Hand onPart(Bodies bodies, String id, Vec3 point) {
        Part part = bodies.part(id);
        ClientMessage grab = new ClientMessage.GrabPart(
                NUMBER, id, Wire.point(part.pose().inverse().apply(point)));
        Hand hand = new Hand(bodies, id, grab, point, 0);
        Part.Hit beneath = hand.beneath();
        // The box of a rolled ball reaches below the ball, and below what it lies on.
        double clearance = Math.min(point.z() - part.bottom(), beneath == null ? Double.MAX_VALUE : beneath.distance());
        return new Hand(bodies, id, grab, point, clearance);
    }

    Vec3 position() {
        return position;
    }

    /** How far the hand has turned since the grab, in radians. */
    double twist() {
        return twist;
    }

    /** Goes to the pointer's ray, keeping its depth along the unit vector {@code forward} where it can. */
    void follow(Ray pointer, Vec3 forward) {
        Vec3 from = Ray.through(pointer.origin(), position).direction();
        int steps = 1 + (int) (from.distanceTo(pointer.direction()) / STRIDE);
        for (int step = 1; step <= steps; step++) {
            Ray ray = new Ray(
                    pointer.origin(),
                    from.toward(pointer.direction(), (double) step / steps).unit());
            double distance = ray.distanceToPlane(position, forward);
            if (distance > 0 && Double.isFinite(distance)) {
                moveAlong(ray, distance);
            }
        }
    }

    /** Multiplies its distance from the eye by {@code factor}, and so stays under the pointer. */
    void push(Vec3 eye, double factor) {
        moveAlong(Ray.through(eye, position), factor * eye.distanceTo(position));
    }

    void shift(Vec3 offset) {
        Vec3 wanted = position.plus(offset);
        Part.Hit support = supportOnWayTo(wanted);
        position = support == null ? wanted : wanted.plus(support.normal().times(sunk(wanted, support)));
    }

    /** Twists a cable about itself, or turns a part about the unit vector {@code axis}. */
    void turn(double radians, Vec3 axis) {
        twist += radians;
        turn = Quat.ofRotationVector(axis.times(radians)).times(turn).unit();
    }

    /** The surface straight below the hand. */
    Part.@Nullable Hit beneath() {
        return bodies.cast(
                new Ray(position, Vec3.Z.times(-1)),
                Double.MAX_VALUE,
                part -> !part.id().equals(body));
    }

    ClientMessage grabMessage() {
        return grab;
    }

    ClientMessage nextMoveMessage() {
        return new ClientMessage.MoveGrip(NUMBER, ++sequence, Wire.point(position), twist, Wire.rotation(turn));
    }

    ClientMessage releaseMessage() {
        return new ClientMessage.Release(NUMBER);
    }

    private void moveAlong(Ray ray, double distance) {
        Vec3 wanted = ray.at(distance);
        Part.Hit support = supportOnWayTo(wanted);
        double steepness = support == null ? 0 : -ray.direction().dot(support.normal());
        double back = support == null || steepness < LEAST_VIEW_ANGLE ? 0 : sunk(wanted, support) / steepness;
        position = back < distance ? ray.at(distance - back) : wanted;
    }

    private Part.@Nullable Hit supportOnWayTo(Vec3 wanted) {
        Vec3 underside = wanted.minus(Vec3.Z.times(clearance));
        Part.Hit hit =
                bodies.cast(Ray.through(position, underside), position.distanceTo(underside), part -> !part.movable());
        return hit != null && hit.normal().z() > LEVEL_ENOUGH ? hit : null;
    }

    /** How much too close to a surface a point is. */
    private double sunk(Vec3 point, Part.Hit support) {
        return Math.max(0, clearance - point.minus(support.point()).dot(support.normal()));
    }
}
