package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Avatar;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One stay in a headset: it turns each frame's head and hands into travel and into messages for the room. */
final class Headset {
    /** The least time between two moves of a hand, in s: one a frame up to 200 Hz, and within the room's limit beyond. */
    private static final double MOVE_PERIOD = 0.005;

    /** A frame counts for at most this long, in s, so that a stall does not throw what is held. */
    private static final double LONGEST_FRAME = 0.1;

    /** What closing a hand does next. All but the first are chosen on the wrist panel, and last for one use. */
    enum Tool {
        GRAB,
        TELEPORT,
        TIE,
        UNFASTEN
    }

    /** What a hand did in a frame that the page must show or let the person feel. */
    record Outcome(TrackedHand hand, @Nullable Arc arc, Vibration.@Nullable Pulse pulse) {}

    private final Bodies bodies;
    private final RoomState state;
    private final Consumer<ClientMessage> room;
    private final Travel travel;
    private final Herald herald;
    private final List<TrackedHand> hands;
    private final boolean augmented;
    private Tool tool = Tool.GRAB;

    /** In the real room; null before the first frame. */
    private @Nullable Pose head;

    private double lastFrame;
    private double lastMove = Double.NEGATIVE_INFINITY;

    /** For each hand, whether another was on its part in the last frame, be it this person's or someone else's. */
    private final boolean[] shared = new boolean[ClientMessage.HANDS];

    private boolean paired;

    /** {@code augmented} says that the real room is in sight, which a large scene would not fit into. */
    Headset(Bodies bodies, RoomState state, Consumer<ClientMessage> room, Travel travel, boolean augmented) {
        this.bodies = bodies;
        this.state = state;
        this.room = room;
        this.travel = travel;
        this.augmented = augmented;
        herald = new Herald(room);
        hands = List.of(new TrackedHand(0, bodies, room), new TrackedHand(1, bodies, room));
    }

    Travel travel() {
        return travel;
    }

    Tool tool() {
        return tool;
    }

    /** Plays one frame at {@code now}, in real s. A hand that is not tracked is null. */
    List<Outcome> frame(Pose realHead, @Nullable Tracking left, @Nullable Tracking right, double now) {
        boolean first = head == null;
        head = realHead;
        if (first) {
            recentre();
        }
        double seconds = Math.max(0, Math.min(LONGEST_FRAME, now - lastFrame));
        lastFrame = now;
        hands.get(0).sense(left);
        hands.get(1).sense(right);
        hands.forEach(this::steer);
        hands.forEach(this::work);
        carry(seconds, now);
        announce(realHead, now);
        List<Outcome> outcomes = new ArrayList<>();
        for (TrackedHand hand : hands) {
            boolean throwing = hand.throwing() || (tool == Tool.TELEPORT && isFree(hand) && leads(hand));
            outcomes.add(new Outcome(hand, throwing ? arc(hand) : null, hand.feel(state, now)));
        }
        return outcomes;
    }

    /** Takes in a message that {@link RoomState} has applied. */
    void notice(ServerMessage message) {
        if (message instanceof ServerMessage.Refusal refusal && state.mayGrab()) {
            hands.forEach(hand -> releaseIf(hand.number() == refusal.hand(), hand));
        } else if (state.opensHands(message)) {
            hands.forEach(TrackedHand::release);
        }
        if (message instanceof Snapshot snapshot) {
            hands.forEach(hand -> confirm(hand, snapshot.grips()));
        }
    }

    /** Opens the hands and leaves the others' sight, until the next frame. */
    void suspend() {
        hands.forEach(hand -> hand.sense(null));
        herald.withdraw();
    }

    /** Takes up a tool, or puts it down if it is in hand. */
    void toggle(Tool chosen) {
        tool = tool == chosen ? Tool.GRAB : chosen;
    }

    /** Turns to the left by so many snap turns. */
    void turn(int snaps) {
        relocate(real -> travel.turn(real, snaps * Travel.TURN));
    }

    void toggleTable() {
        relocate(travel::toggleTable);
    }

    /** Goes back to where a newcomer starts. */
    void recentre() {
        hands.forEach(TrackedHand::release);
        relocate(real -> {
            travel.arrive(real, state.avatars().heads());
            if (augmented && travel.isWalked()) {
                travel.toggleTable(real);
            }
        });
    }

    /** What is held comes along, as a hose must; but not through a change of size, which would fling it. */
    private void relocate(Consumer<Pose> move) {
        double scale = travel.stance().scale();
        if (head != null) {
            move.accept(head);
        }
        hands.forEach(hand -> releaseIf(scale != travel.stance().scale(), hand));
    }

    private static void releaseIf(boolean wanted, TrackedHand hand) {
        if (wanted) {
            hand.release();
        }
    }

    private void steer(TrackedHand hand) {
        switch (hand.flick()) {
            case LEFT -> turn(1);
            case RIGHT -> turn(-1);
            case TELEPORT -> teleport(hand);
            case NONE -> {}
        }
    }

    private void work(TrackedHand hand) {
        boolean mayGrab = state.mayGrab();
        hand.aim(travel.stance(), mayGrab && tool != Tool.TELEPORT);
        if (mayGrab && hand.asksToUnfasten()) {
            hand.unfasten();
        }
        if (mayGrab && hand.asksToTie()) {
            hand.tie();
        }
        if (hand.justClosed() && isFree(hand)) {
            boolean used = switch (tool) {
                case TELEPORT -> leads(hand) && teleport(hand);
                case TIE -> !mayGrab || hand.tie();
                case UNFASTEN -> !mayGrab || hand.unfasten();
                case GRAB -> false;
            };
            if (tool == Tool.GRAB && mayGrab) {
                hand.grab(travel.stance());
                shared[hand.number()] = false;
            }
            tool = used ? Tool.GRAB : tool;
        }
    }

    private static boolean isFree(TrackedHand hand) {
        return hand.clutch() == null && !hand.onPanel() && !hand.throwing();
    }

    /** The right hand does, unless it is missing or full: one arc is enough. */
    private boolean leads(TrackedHand hand) {
        TrackedHand right = hands.get(1);
        return hand.equals(right) || right.tracking() == null || right.clutch() != null;
    }

    private @Nullable Arc arc(TrackedHand hand) {
        Tracking tracking = hand.tracking();
        return tracking == null ? null : travel.aim(tracking.ray(travel.stance()));
    }

    private boolean teleport(TrackedHand hand) {
        Arc arc = arc(hand);
        if (arc != null) {
            relocate(real -> travel.teleport(real, arc));
        }
        return arc != null && arc.level();
    }

    private void carry(double seconds, double now) {
        List<Clutch> clutches = new ArrayList<>();
        for (TrackedHand hand : hands) {
            Clutch clutch = hand.clutch();
            if (clutch != null) {
                clutches.add(clutch);
            }
        }
        pairOrPart(clutches);
        for (Clutch clutch : clutches) {
            Tracking tracking = hands.get(clutch.hand().number()).tracking();
            if (tracking != null) {
                clutch.track(tracking, travel.stance(), seconds);
            }
        }
        if (paired) {
            clutches.get(0).carryWith(clutches.get(1));
        } else {
            clutches.forEach(clutch -> clutch.carry(seconds));
        }
        if (now - lastMove >= MOVE_PERIOD) {
            lastMove = now;
            clutches.forEach(clutch -> clutch.send(room));
        }
    }

    /** Notes when both hands come onto one part or one leaves it, so that the part does not jump. */
    private void pairOrPart(List<Clutch> clutches) {
        String body = clutches.isEmpty() ? "" : clutches.get(0).hand().body();
        boolean both = clutches.size() == 2
                && !bodies.isCable(body)
                && body.equals(clutches.get(1).hand().body());
        if (both != paired) {
            clutches.forEach(clutch -> clutch.regrip(clutch.hand().orientation()));
        }
        paired = both;
    }

    private void confirm(TrackedHand tracked, List<Snapshot.Grip> grips) {
        Clutch clutch = tracked.clutch();
        if (clutch == null || bodies.isCable(clutch.hand().body())) {
            return;
        }
        Hand hand = clutch.hand();
        Quat wanted = hand.orientation();
        boolean withOthers = false;
        for (Snapshot.Grip grip : grips) {
            boolean own = grip.person() == state.welcome().you();
            withOthers |= !own && grip.body().equals(hand.body());
            if (own && grip.hand() == hand.number() && grip.body().equals(hand.body())) {
                hand.confirm(grip);
            }
        }
        if (shared[hand.number()] && !withOthers) {
            // Otherwise the part would flip back to how this hand took it.
            clutch.regrip(bodies.part(hand.body()).pose().rotation());
        } else {
            hand.turnToward(wanted, 1);
        }
        shared[hand.number()] = withOthers;
    }

    /** A hand that is closed on nothing points at what its ray meets. */
    private void announce(Pose realHead, double now) {
        if (!state.live()) {
            return;
        }
        Stance stance = travel.stance();
        List<Avatar.Hand> shown = new ArrayList<>();
        Vec3 pointing = null;
        for (TrackedHand hand : hands) {
            Avatar.Hand one = hand.shown(stance);
            if (one != null) {
                shown.add(one);
            }
            Picker.Pick pick = hand.pick();
            pointing = hand.closed() && hand.clutch() == null && pick != null ? pick.point() : pointing;
        }
        herald.report(new Avatar(stance.scale(), Wire.placement(stance.pose(realHead)), shown), pointing, now);
    }
}
