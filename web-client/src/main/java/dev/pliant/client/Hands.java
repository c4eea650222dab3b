package dev.pliant.client;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Snapshot;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** This person's hands: the first, which a guide helps, and a second finger on a part, which lasts no longer than it. */
final class Hands {
    /** In m: a hand that is pressed on a surface trembles by less than this, from rounding. */
    private static final double STILL = 1e-8;

    private final Bodies bodies;
    private final Consumer<ClientMessage> room;
    private @Nullable Hand first;
    private @Nullable Hand second;
    private @Nullable Guide guide;
    private @Nullable Aligner aligner;

    /** Whether someone else holds the first hand's part too. */
    private boolean shared;

    Hands(Bodies bodies, Consumer<ClientMessage> room) {
        this.bodies = bodies;
        this.room = room;
    }

    @Nullable
    Hand first() {
        return first;
    }

    @Nullable
    Hand second() {
        return second;
    }

    /** The id of the clip or connector that the first hand is being led to; empty if there is none. */
    String goal() {
        return guide == null ? "" : guide.goal();
    }

    /** Takes hold of a cable {@code at} metres along it, or of a part at a point in the world. */
    void grab(String body, double at, Vec3 point) {
        release();
        Hand hand = bodies.isCable(body) ? Hand.onCable(bodies, 0, body, at) : Hand.onPart(bodies, 0, body, point);
        first = hand;
        guide = new Guide(bodies, hand);
        aligner = bodies.isCable(body) ? new Aligner(bodies, room, body, at) : null;
        room.accept(hand.grabMessage());
    }

    void grabWithSecond(String part, Vec3 point) {
        if (first != null) {
            releaseSecond();
            second = Hand.onPart(bodies, 1, part, point);
            room.accept(second.grabMessage());
        }
    }

    /** Moves both hands to their pointers. On one part they keep their distance, and turn it as the line between them turns. */
    void followWithBoth(Ray firstPointer, Ray secondPointer, Vec3 forward) {
        Hand one = first;
        Hand other = second;
        if (one == null || other == null) {
            return;
        }
        Vec3 before = other.position().minus(one.position());
        one.follow(firstPointer, forward);
        if (!one.body().equals(other.body())) {
            other.follow(secondPointer, forward);
        } else if (before.length() > 0) {
            other.followRound(one.position(), before.length(), secondPointer);
            Quat turn = Quat.between(
                    before.unit(), other.position().minus(one.position()).unit());
            one.rotate(turn);
            other.rotate(turn);
        }
    }

    /** Lets the guide lead the first hand for a time, and returns whether that moved it. Two hands need no guide. */
    boolean guide(Vec3 eye, double pixelAngle, double seconds) {
        Hand hand = first;
        if (hand == null || guide == null || second != null) {
            return false;
        }
        Vec3 position = hand.position();
        Quat orientation = hand.orientation();
        guide.lead(eye, pixelAngle, seconds);
        boolean aligning = aligner != null && aligner.help(bodies.fasteners().find(goal()), seconds);
        return aligning || position.distanceTo(hand.position()) > STILL || !orientation.equals(hand.orientation());
    }

    /** Takes in everyone's grips, as the room has just told them. */
    void notice(List<Snapshot.Grip> grips, int you) {
        Hand hand = first;
        if (hand == null || bodies.isCable(hand.body())) {
            return;
        }
        boolean wasShared = shared;
        shared = false;
        for (Snapshot.Grip grip : grips) {
            if (grip.body().equals(hand.body())) {
                shared |= grip.person() != you;
                if (grip.person() == you && grip.hand() == hand.number()) {
                    hand.confirm(grip);
                }
            }
        }
        if (wasShared && !shared) {
            // Otherwise the part would flip back to how this hand took it.
            hand.turnToward(bodies.part(hand.body()).pose().rotation(), 1);
            send();
        }
    }

    /** Tells the room where the hands are. */
    void send() {
        forEach(hand -> room.accept(hand.nextMoveMessage()));
    }

    /** Says what {@link #send} would tell the room now. */
    void preview(Consumer<ClientMessage.MoveGrip> listener) {
        forEach(hand -> listener.accept(hand.comingMoveMessage()));
    }

    private void forEach(Consumer<Hand> action) {
        if (first != null) {
            action.accept(first);
        }
        Hand other = second != null || aligner == null ? second : aligner.hand();
        if (other != null) {
            action.accept(other);
        }
    }

    void releaseSecond() {
        if (aligner != null) {
            aligner.release();
        }
        if (second != null) {
            room.accept(second.releaseMessage());
            second = null;
        }
    }

    void release() {
        releaseSecond();
        if (first != null) {
            room.accept(first.releaseMessage());
        }
        forget();
    }

    /** Opens both without a word, for when the room is out of reach. */
    void forget() {
        first = null;
        second = null;
        guide = null;
        aligner = null;
        shared = false;
    }
}
