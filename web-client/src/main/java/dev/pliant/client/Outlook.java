package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.protocol.Snapshot;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** All that the predictions of one picture go by, and what they tell each other. */
final class Outlook {
    final Bodies bodies;
    final Rigging rigging;

    /** The room as it was last heard of. */
    final Frame newest;

    /** The room as the jitter buffer has it for this picture, and as it had it for the last. */
    final Frame played;

    final Frame lastPlayed;

    /** Whether a keyframe has come between those two. */
    final boolean jumped;

    final int you;

    /** Real seconds since the last picture. */
    final double seconds;

    /** By id, the motions that take predicted parts from where they are played to where they are shown. */
    final Map<String, Pose> shifts = new HashMap<>();

    /** The ids of the parts that this person holds, or that a predicted cable tows. */
    final Set<String> moving = new HashSet<>();

    Outlook(
            Bodies bodies,
            Rigging rigging,
            Frame newest,
            Frame played,
            Frame lastPlayed,
            boolean jumped,
            int you,
            double seconds) {
        this.bodies = bodies;
        this.rigging = rigging;
        this.newest = newest;
        this.played = played;
        this.lastPlayed = lastPlayed;
        this.jumped = jumped;
        this.you = you;
        this.seconds = seconds;
    }

    /** Where something is shown that is played at a pose, and that the part with this id carries, if there is one. */
    Pose carried(String part, Pose pose) {
        Pose shift = shifts.get(part);
        return shift == null ? pose : shift.times(pose);
    }

    /** Whether the room says that a part is in a socket, or in someone else's hand. */
    boolean restrained(String part) {
        for (Snapshot.Grip grip : newest.grips()) {
            if (grip.person() != you && grip.body().equals(part)) {
                return true;
            }
        }
        for (Snapshot.Fastener fastener : newest.fasteners().values()) {
            if (fastener.bodies().contains(part)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a part has a hold of a cable on it, or a clip that the cable is in. */
    boolean carries(String part, Cable cable) {
        for (Snapshot.Fastener fastener : newest.fasteners().values()) {
            if (fastener.bodies().contains(cable.id())
                    && rigging.carrierOf(fastener.id()).equals(part)) {
                return true;
            }
        }
        return rigging.of(cable.id()).holds().stream()
                .anyMatch(hold -> hold.part().equals(part));
    }

    /** The ids of the loose parts on a cable, apart from some. */
    Set<String> looseOn(Cable cable, Set<String> apartFrom) {
        Set<String> loose = new HashSet<>();
        for (Rigging.Hold hold : rigging.of(cable.id()).holds()) {
            if (!apartFrom.contains(hold.part()) && loose(hold.part())) {
                loose.add(hold.part());
            }
        }
        return loose;
    }

    /** Whether a part hangs on one cable and on nothing else, so that it goes where that cable takes it. */
    boolean loose(String part) {
        if (part.isEmpty() || !bodies.part(part).movable() || restrained(part) || rigging.holdsOn(part) != 1) {
            return false;
        }
        for (Snapshot.Fastener fastener : newest.fasteners().values()) {
            if (fastener.closed() && rigging.carrierOf(fastener.id()).equals(part)) {
                return false;
            }
        }
        return true;
    }
}
