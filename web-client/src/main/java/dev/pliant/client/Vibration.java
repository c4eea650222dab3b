package dev.pliant.client;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.Snapshot;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what one hand feels, from what it is near and from what the room says of the thing that it holds. */
final class Vibration {
    /** A grip must be at its limit this long, in s, since any jerk of a part takes it there for a step. */
    private static final double STRAIN_TIME = 0.1;

    /** A contact must have been gone this long to count as new, in s, or sliding would rattle. */
    private static final double CLEAR_TIME = 0.15;

    /** A cable this near to a part touches it, in m. */
    private static final double TOUCHING = 0.001;

    /** From the weakest to the strongest; each is told from the others by its length too. */
    enum Pulse {
        REACH(0.15, 0.012),
        TOUCH(0.4, 0.025),
        UNDONE(0.6, 0.04),
        OVERLOAD(0.75, 0.12),
        SNAP(1, 0.06);

        /** From 0 to 1. */
        final double strength;

        final double seconds;

        Pulse(double strength, double seconds) {
            this.strength = strength;
            this.seconds = seconds;
        }
    }

    private String reached = "";
    private String held = "";
    private Set<String> fastened = Set.of();

    /** When each other body last touched the held one. */
    private final Map<String, Double> touched = new HashMap<>();

    private double lastFelt = Double.NEGATIVE_INFINITY;
    private double easyAt;
    private double busyUntil = Double.NEGATIVE_INFINITY;

    /** For an open hand that is within reach of a body, or with an empty id of none. Times are in real s. */
    @Nullable
    Pulse open(String body) {
        boolean arrived = !body.isEmpty() && !body.equals(reached);
        reached = body;
        held = "";
        return arrived ? Pulse.REACH : null;
    }

    /** For a hand that holds a body. */
    @Nullable
    Pulse holding(Hand hand, Bodies bodies, RoomState room, double now) {
        Frame newest = room.playback().newest();
        Set<String> before = fastened;
        fastened = fasteners(newest, hand.body());
        boolean touches = noteContacts(newest, hand.body(), now);
        if (hand.grabMessage() instanceof ClientMessage.GrabCable grab) {
            touches |= noteParts(bodies, bodies.cable(grab.cable()), grab.at(), now);
        }
        boolean fresh = !hand.body().equals(held);
        held = hand.body();
        reached = held;
        lastFelt = now;
        easyAt = !fresh && strained(hand, room) ? easyAt : now;
        Pulse pulse = fresh ? null : choose(before, touches, now);
        // An overload comes in beats, with a pause as long as each.
        busyUntil = pulse == null ? busyUntil : now + 2 * pulse.seconds;
        return pulse;
    }

    private @Nullable Pulse choose(Set<String> before, boolean touches, double now) {
        if (!before.containsAll(fastened)) {
            return Pulse.SNAP;
        }
        if (!fastened.containsAll(before)) {
            return Pulse.UNDONE;
        }
        if (now < busyUntil) {
            return null;
        }
        if (now - easyAt >= STRAIN_TIME) {
            return Pulse.OVERLOAD;
        }
        return touches ? Pulse.TOUCH : null;
    }

    private static Set<String> fasteners(Frame frame, String body) {
        Set<String> holding = new HashSet<>();
        for (Snapshot.Fastener fastener : frame.fasteners().values()) {
            if (fastener.closed() && fastener.bodies().contains(body)) {
                holding.add(fastener.id());
            }
        }
        return holding;
    }

    /** Returns whether the body has met something new. */
    private boolean noteContacts(Frame frame, String body, double now) {
        touched.values().removeIf(time -> lastFelt - time > CLEAR_TIME);
        boolean met = false;
        for (Snapshot.Contact contact : frame.contacts()) {
            if (contact.first().equals(body) || contact.second().equals(body)) {
                met |= touched.put(contact.first().equals(body) ? contact.second() : contact.first(), now) == null;
            }
        }
        return met;
    }

    /** The room reports no contacts of cables, so the held point is tried as it is shown; returns as {@link #noteContacts}. */
    private boolean noteParts(Bodies bodies, Cable cable, double at, double now) {
        Vec3 point = cable.pointAt(at);
        double reach = cable.outerRadius() + TOUCHING;
        boolean met = false;
        for (Part part : bodies.parts()) {
            if (part.mayReach(point, reach) && part.nearest(point, reach) != null) {
                met |= touched.put(part.id(), now) == null;
            }
        }
        return met;
    }

    private static boolean strained(Hand hand, RoomState room) {
        boolean strained = false;
        for (Snapshot.Grip grip : room.playback().newest().grips()) {
            strained |= grip.atLimit() && grip.person() == room.welcome().you() && grip.hand() == hand.number();
        }
        for (ServerMessage.Finding finding : room.findings()) {
            strained |= finding.body().equals(hand.body()) && finding.rule().equals("bendRadius");
        }
        return strained;
    }
}
