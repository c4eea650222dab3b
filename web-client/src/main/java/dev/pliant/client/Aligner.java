package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Snapshot.Fastener;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lays a cable along a clip that it is held across. Fingers on a cable leave its direction free, so at a bench this
 * takes both hands; a mouse has one, so the other is lent for a moment.
 */
final class Aligner {
    /** How long a cable lies at a clip without snapping in before it gets help, in s: longer than a round trip. */
    private static final double PATIENCE = 0.3;

    /** The other hand takes hold this far along the cable, in m and in its radii; the greater counts. */
    private static final double SPAN = 0.03;

    private static final double SPAN_RADII = 8;

    /** The time constant of the other hand's way, in s. */
    private static final double EASING = 0.15;

    /** The cable is at the clip within this, in m. */
    private static final double THERE = 0.01;

    private final Bodies bodies;
    private final Consumer<ClientMessage> room;
    private final String cable;
    private final double at;
    private double waited;
    private @Nullable Hand other;
    private Vec3 place = Vec3.ZERO;

    /** Helps a hand that holds a cable {@code at} metres along it. */
    Aligner(Bodies bodies, Consumer<ClientMessage> room, String cable, double at) {
        this.bodies = bodies;
        this.room = room;
        this.cable = cable;
        this.at = at;
    }

    /** The hand that it has borrowed, if any. */
    @Nullable
    Hand hand() {
        return other;
    }

    /** Goes on for a time with the clip that the first hand is led to, and returns whether there is more to do. */
    boolean help(@Nullable Fastener clip, double seconds) {
        Vec3 held = bodies.cable(cable).pointAt(at);
        if (clip == null
                || clip.closed()
                || Wire.vector(clip.placement().position()).distanceTo(held) > THERE) {
            release();
            return false;
        }
        waited += seconds;
        Hand hand = other;
        if (hand == null) {
            if (waited > PATIENCE) {
                grab(Wire.pose(clip.placement()), held);
            }
            return true;
        }
        Vec3 before = hand.position();
        hand.drawAside(place.minus(hand.aim()), 1 - Math.exp(-seconds / EASING));
        return !before.equals(hand.position());
    }

    void release() {
        waited = 0;
        if (other != null) {
            room.accept(other.releaseMessage());
            other = null;
        }
    }

    /** Takes the side toward the nearer end, which is the more likely to be loose, and turns it the shorter way. */
    private void grab(Pose clip, Vec3 held) {
        Cable shown = bodies.cable(cable);
        double span = Math.min(shown.length() / 2, Math.max(SPAN, SPAN_RADII * shown.radius()));
        boolean onward = at + span <= shown.length() && (at < span || at > shown.length() / 2);
        Hand hand = Hand.onCable(bodies, 1, cable, onward ? at + span : at - span);
        Vec3 chord = hand.position().minus(held);
        Vec3 axis = clip.rotation().rotate(Vec3.X);
        place = clip.position().plus(axis.times(Math.copySign(chord.length(), chord.dot(axis))));
        other = hand;
        room.accept(hand.grabMessage());
    }
}
