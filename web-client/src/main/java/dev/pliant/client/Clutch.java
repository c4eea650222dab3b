package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A tracked hand's hold on a body. What is taken from near is fixed to the fist as it was at that moment, so nothing
 * jumps. What is taken from afar is fixed to the ray, slides along it, and gets the help that a mouse gets.
 */
final class Clutch {
    /** A stick pushed all the way multiplies the distance by e in this time, in s. */
    private static final double SLIDE_TIME = 0.7;

    /** A bare hand does the same by moving this far along its ray, in real m. */
    private static final double SLIDE_LENGTH = 0.25;

    /** A stick within this of its middle is at rest. */
    private static final double STICK_SLACK = 0.2;

    /** The held point stays between these distances along the ray, in real m. */
    private static final double NEAREST = 0.06;

    private static final double FARTHEST = 100;

    /** What the guide takes for a pixel, in radians: it leads all the way within 2°, about a ray's tremble. */
    private static final double PIXEL = 0.0015;

    /** Two hands closer than this on a part, in real m, give no line to steer it by. */
    private static final double LEAST_SPAN = 0.03;

    /** Less than this, in m or radians, is rounding and not worth a message. */
    private static final double STILL = 1e-6;

    private final Bodies bodies;
    private final Hand hand;
    private final Picker.Pick pick;
    private final @Nullable Guide guide;

    /** 1 if rolling the wrist clockwise about the ray twists the cable the positive way, else -1. */
    private final double sense;

    /** The held point in the coordinates of the fist or the pointer, and a part's orientation in the fist's. */
    private Vec3 offset;

    private Quat inFist;
    private Tracking last;
    private Stance stance;
    private double twist;
    private Pose sent;
    private double sentTwist;

    Clutch(Bodies bodies, int number, Picker.Pick pick, boolean near, Tracking now, Stance stance) {
        this.bodies = bodies;
        this.pick = pick;
        this.stance = stance;
        last = now;
        hand = bodies.isCable(pick.body())
                ? Hand.onCable(bodies, number, pick.body(), pick.at())
                : Hand.onPart(bodies, number, pick.body(), pick.point());
        guide = near ? null : new Guide(bodies, hand);
        Vec3 awayOrRight = now.direction().plus(now.pointer().rotation().rotate(Vec3.X));
        sense = tangent().dot(stance.rotation().rotate(awayOrRight)) < 0 ? -1 : 1;
        offset = carrier().inverse().apply(hand.position());
        inFist = fist().inverse().times(hand.orientation());
        sent = new Pose(hand.position(), hand.orientation());
    }

    Hand hand() {
        return hand;
    }

    Picker.Pick pick() {
        return pick;
    }

    boolean near() {
        return guide == null;
    }

    /** The id of the clip or connector that it is being led to; empty if there is none. */
    String goal() {
        return guide == null ? "" : guide.goal();
    }

    /** Takes in where the hand has gone. Turns are summed frame by frame, so a twist may run to many revolutions. */
    void track(Tracking now, Stance nowStance, double seconds) {
        stance = nowStance;
        Vec3 turned =
                now.fist().rotation().times(last.fist().rotation().inverse()).rotationVector();
        if (bodies.isCable(pick.body())) {
            // Swinging a ray about must not twist, so only its roll counts.
            twist += near() ? stance.rotation().rotate(turned).dot(tangent()) : sense * turned.dot(now.direction());
        }
        if (!near()) {
            slide(Math.exp(growth(now, seconds)));
        }
        last = now;
    }

    /** Moves the hand on its own. */
    void carry(double seconds) {
        if (guide == null) {
            hand.place(wanted(), twist, orientation());
            return;
        }
        hand.place(hand.aim(), twist, orientation());
        hand.shift(wanted().minus(hand.aim()));
        Vec3 origin = carrier().position();
        double before = origin.distanceTo(hand.aim());
        guide.lead(origin, PIXEL, seconds);
        if (before > 0) {
            slide(origin.distanceTo(hand.aim()) / before);
        }
        keepOrientation(hand.orientation());
    }

    /**
     * Moves both hands on one part. Real hands cannot keep their distance and would tear at it, so the part is put
     * between them, along the line from one to the other and rolled as the wrists are on average.
     */
    void carryWith(Clutch other) {
        Vec3 apart = other.orientation().times(orientation().inverse()).rotationVector();
        Quat turn = Quat.ofRotationVector(apart.times(0.5)).times(orientation());
        Vec3 span = other.hand.heldPoint().minus(hand.heldPoint());
        Vec3 line = other.wanted().minus(wanted());
        if (Math.min(span.length(), line.length()) > LEAST_SPAN * stance.scale()) {
            turn = Quat.between(turn.rotate(span).unit(), line.unit()).times(turn);
        }
        Vec3 middle = wanted().toward(other.wanted(), 0.5);
        Vec3 half = turn.rotate(span).times(0.5);
        placeUnguided(middle.minus(half), turn);
        other.placeUnguided(middle.plus(half), turn);
    }

    /** Fixes the part to the hand anew as it is now held, for when a second hand comes or goes. */
    void regrip(Quat orientation) {
        offset = carrier().inverse().apply(hand.position());
        placeUnguided(hand.position(), orientation);
        keepOrientation(orientation);
    }

    /** Tells the room where the hand is, unless it knows. */
    void send(Consumer<ClientMessage> room) {
        Pose now = new Pose(hand.position(), hand.orientation());
        if (Blend.differ(sent, now, STILL, STILL) || Math.abs(twist - sentTwist) > STILL) {
            sent = now;
            sentTwist = twist;
            room.accept(hand.nextMoveMessage());
        }
    }

    private void placeUnguided(Vec3 position, Quat turn) {
        hand.drawAside(Vec3.ZERO, 1);
        hand.place(position, twist, turn);
    }

    private void keepOrientation(Quat orientation) {
        inFist = fist().inverse().times(orientation).unit();
    }

    /** The logarithm of the factor by which the person pushes the held point away. */
    private double growth(Tracking now, double seconds) {
        if (now.kind() != Tracking.Kind.CONTROLLER) {
            return now.pointer().position().minus(last.pointer().position()).dot(now.direction()) / SLIDE_LENGTH;
        }
        double push = now.buttons().forward();
        return Math.abs(push) > STICK_SLACK ? push * seconds / SLIDE_TIME : 0;
    }

    private void slide(double factor) {
        double distance = offset.length() / stance.scale();
        boolean allowed = factor < 1 ? distance * factor >= NEAREST : distance * factor <= FARTHEST;
        offset = allowed ? offset.times(factor) : offset;
    }

    private Vec3 wanted() {
        return carrier().apply(offset);
    }

    private Quat orientation() {
        return bodies.isCable(pick.body()) ? Quat.IDENTITY : fist().times(inFist);
    }

    private Pose carrier() {
        return stance.pose(near() ? last.fist() : last.pointer());
    }

    private Quat fist() {
        return stance.pose(last.fist()).rotation();
    }

    private Vec3 tangent() {
        if (!bodies.isCable(pick.body())) {
            return Vec3.ZERO;
        }
        Cable cable = bodies.cable(pick.body());
        double step = cable.length() / cable.shape().segments() / 2;
        return cable.pointAt(pick.at() + step)
                .minus(cable.pointAt(pick.at() - step))
                .unit();
    }
}
