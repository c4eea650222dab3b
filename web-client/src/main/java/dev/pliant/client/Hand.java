package dev.pliant.client;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Where a person who has only a flat pointer wants a held point to be. The hand moves in the plane of the view, but
 * rides over fixed surfaces that face up instead of sinking into them: otherwise, dragging a cable toward oneself would
 * only press it into the bench. Walls do not stop the hand; they stop the cable.
 */
final class Hand {
    /** Surfaces whose normal has more than this much of z carry the hand: slopes of up to 45°. */
    private static final double LEVEL_ENOUGH = 0.7;

    /** A surface seen at under this angle, in radians, would turn a pixel into a leap, and so does not carry. */
    private static final double LEAST_VIEW_ANGLE = 0.1;

    /** A jump of the pointer is followed in steps of this angle, in radians, so that the hand leaves a ledge at its edge. */
    private static final double STRIDE = 0.005;

    /** Easing stops within this of its goal, in m or radians, so that a still hand falls silent. */
    private static final double CLOSE_ENOUGH = 1e-5;

    private final Bodies bodies;
    private final int number;
    private final String body;
    private final ClientMessage grab;
    private double clearance;

    /** Where the pointer puts the hand, and how far from there it is drawn toward a clip or a socket. */
    private Vec3 position;

    private Vec3 aside = Vec3.ZERO;
    private double twist;
    private Quat turn = Quat.IDENTITY;

    /** How a held part was turned at the grab. */
    private Quat grabbed = Quat.IDENTITY;

    private int sequence;
    private Quat sentTurn = Quat.IDENTITY;
    private int sentTurnSince;

    private Hand(Bodies bodies, int number, String body, ClientMessage grab, Vec3 position) {
        this.bodies = bodies;
        this.number = number;
        this.body = body;
        this.grab = grab;
        this.position = position;
    }

    static Hand onCable(Bodies bodies, int number, String id, double wanted) {
        Cable cable = bodies.cable(id);
        double at = cable.gripAt(wanted);
        Hand hand = new Hand(bodies, number, id, new ClientMessage.GrabCable(number, id, at), cable.pointAt(at));
        hand.clearance = cable.radius();
        return hand;
    }

    /** Takes hold of a part at a point in world coordinates. */
    static Hand onPart(Bodies bodies, int number, String id, Vec3 point) {
        Part part = bodies.part(id);
        ClientMessage grab = new ClientMessage.GrabPart(
                number, id, Wire.point(part.pose().inverse().apply(point)));
        Hand hand = new Hand(bodies, number, id, grab, point);
        Part.Hit beneath = hand.beneath();
        // The box of a rolled ball reaches below the ball, and below what it lies on.
        hand.clearance = Math.min(point.z() - part.bottom(), beneath == null ? Double.MAX_VALUE : beneath.distance());
        hand.grabbed = part.pose().rotation();
        return hand;
    }

    int number() {
        return number;
    }

    String body() {
        return body;
    }

    /** Where the hand is. */
    Vec3 position() {
        return position.plus(aside);
    }

    /** Where it would be without a guide: under the pointer. */
    Vec3 aim() {
        return position;
    }

    /** The held point in a part's own coordinates; zero for a cable. */
    Vec3 heldPoint() {
        return grab instanceof ClientMessage.GrabPart onPart ? Wire.vector(onPart.point()) : Vec3.ZERO;
    }

    /** How the hand wants a held part to be turned. */
    Quat orientation() {
        return turn.times(grabbed);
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

    /** Goes exactly where a tracked hand is, with a cable's twist since the grab and a part's {@link #orientation}. */
    void place(Vec3 place, double radians, Quat wanted) {
        position = place;
        twist = radians;
        turnToward(wanted, 1);
    }

    /** Twists a cable about itself, or turns a part about the unit vector {@code axis}. */
    void turn(double radians, Vec3 axis) {
        twist += radians;
        rotate(Quat.ofRotationVector(axis.times(radians)));
    }

    /** Turns a part further, in world axes. */
    void rotate(Quat further) {
        turn = further.times(turn).unit();
    }

    /** Goes a share of the way to holding a part in this orientation. */
    void turnToward(Quat wanted, double share) {
        Vec3 left = wanted.times(orientation().inverse()).rotationVector();
        if (left.length() > CLOSE_ENOUGH) {
            rotate(Quat.ofRotationVector(left.times(share)));
        }
    }

    /** Goes a share of the way to a distance from the eye, staying under the pointer. */
    void easeDepth(Vec3 eye, double distance, double share) {
        double now = eye.distanceTo(position);
        if (Math.abs(distance - now) > CLOSE_ENOUGH) {
            push(eye, 1 + share * (distance / now - 1));
        }
    }

    /** Goes a share of the way to an offset from where the pointer puts it. */
    void drawAside(Vec3 offset, double share) {
        if (aside.distanceTo(offset) > CLOSE_ENOUGH) {
            aside = aside.toward(offset, share);
        }
    }

    /** Goes to the place on a pointer's ray that is {@code span} from a point, or as near to that as the ray comes. */
    void followRound(Vec3 centre, double span, Ray pointer) {
        double along = centre.minus(pointer.origin()).dot(pointer.direction());
        double across = pointer.at(along).distanceTo(centre);
        double ahead = Math.sqrt(Math.max(0, span * span - across * across));
        boolean beyond = position.minus(centre).dot(pointer.direction()) > 0;
        Vec3 wanted = pointer.at(beyond ? along + ahead : along - ahead);
        position = centre.plus(wanted.minus(centre).unit().times(span));
    }

    /** Learns from the room how the part was really turned at the grab, since the screen is a moment behind. */
    void confirm(Snapshot.Grip grip) {
        Placement ghost = grip.ghost();
        if (ghost != null && grip.sequence() >= sentTurnSince && grip.sequence() <= sequence) {
            grabbed = sentTurn.inverse().times(Wire.pose(ghost).rotation());
        }
    }

    /** The surface straight below the hand. */
    Part.@Nullable Hit beneath() {
        return bodies.cast(
                new Ray(position(), Vec3.Z.times(-1)),
                Double.MAX_VALUE,
                part -> !part.id().equals(body));
    }

    ClientMessage grabMessage() {
        return grab;
    }

    ClientMessage nextMoveMessage() {
        ClientMessage move = comingMoveMessage();
        sequence++;
        if (!turn.equals(sentTurn)) {
            sentTurn = turn;
            sentTurnSince = sequence;
        }
        return move;
    }

    /** What {@link #nextMoveMessage} would give now. */
    ClientMessage.MoveGrip comingMoveMessage() {
        return new ClientMessage.MoveGrip(number, sequence + 1, Wire.point(position()), twist, Wire.rotation(turn));
    }

    ClientMessage releaseMessage() {
        return new ClientMessage.Release(number);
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
