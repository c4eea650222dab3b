package dev.pliant.client;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.Avatar;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Snapshot;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One controller or bare hand: what it aims at and holds, and which of its controls have just been worked. */
final class TrackedHand {
    /** A hand takes what is within this of its tip, in real m: about a finger's width and the tracking's error. */
    private static final double REACH = 0.035;

    /** A ray may miss a cable by this angle, in radians. */
    private static final double SLACK = 0.015;

    /** Fingers pinch at the first gap and open at the second, in m; the difference keeps a hold from flickering. */
    private static final double PINCHED = 0.015;

    private static final double OPENED = 0.035;

    /** The gap between the fingers of an open hand, in m. */
    private static final double WIDE = 0.08;

    /** A stick counts as pushed beyond the first share of its way, until it is back within the second. */
    private static final double PUSHED = 0.7;

    private static final double RETURNED = 0.3;

    /** What a stick has just asked for. */
    enum Flick {
        NONE,
        LEFT,
        RIGHT,
        TELEPORT
    }

    private final int number;
    private final Bodies bodies;
    private final Consumer<ClientMessage> room;
    private final Vibration vibration = new Vibration();
    private @Nullable Tracking now;
    private @Nullable Tracking before;
    private boolean closed;
    private boolean justClosed;
    private boolean stickOut;
    private boolean throwing;
    private Picker.@Nullable Pick pick;
    private boolean near;
    private String fastener = "";
    private @Nullable Clutch clutch;

    TrackedHand(int number, Bodies bodies, Consumer<ClientMessage> room) {
        this.number = number;
        this.bodies = bodies;
        this.room = room;
    }

    /** Takes in a frame's report, or null if there is none. A hand that opens or is lost lets go. */
    void sense(@Nullable Tracking report) {
        before = now;
        now = report;
        boolean wasClosed = closed;
        closed = report != null && (report.buttons().grab() || report.gap() < (wasClosed ? OPENED : PINCHED));
        // A hand that comes into view already closed did not mean to take anything.
        justClosed = report != null && closed && !wasClosed && (before != null || report.kind() == Tracking.Kind.TAP);
        throwing &= report != null;
        if (!closed) {
            release();
        }
    }

    /** Reads the stick. Forward aims a teleport and letting it back goes, unless it slides something along the ray. */
    Flick flick() {
        if (now == null) {
            return Flick.NONE;
        }
        double right = now.buttons().right();
        double forward = now.buttons().forward();
        double out = Math.max(Math.abs(right), Math.abs(forward));
        if (out < RETURNED) {
            Flick flick = throwing ? Flick.TELEPORT : Flick.NONE;
            stickOut = false;
            throwing = false;
            return flick;
        }
        if (stickOut || out < PUSHED) {
            return Flick.NONE;
        }
        stickOut = true;
        throwing = forward == out && (clutch == null || clutch.near());
        if (Math.abs(right) <= Math.abs(forward)) {
            return Flick.NONE;
        }
        return right < 0 ? Flick.LEFT : Flick.RIGHT;
    }

    /** Finds what the hand means: what is in reach, else the panel, else what the ray meets. */
    void aim(Stance stance, boolean mayGrab) {
        Tracking report = now;
        pick = clutch == null ? null : clutch.pick();
        near = clutch != null && clutch.near();
        fastener = "";
        if (report == null || throwing) {
            return;
        }
        double reach = REACH * stance.scale();
        Vec3 tip = clutch == null ? stance.point(report.tip()) : clutch.hand().position();
        if (clutch == null && mayGrab && report.kind() != Tracking.Kind.TAP) {
            pick = Reach.pick(bodies, tip, reach);
            near = pick != null;
        }
        if (pick != null) {
            fastener = bodies.isCable(pick.body())
                    ? Reach.fastener(bodies, tip, reach)
                    : bodies.fasteners().connectorOf(pick.body());
        } else if (!onPanel()) {
            pick = Picker.pick(bodies, report.ray(stance), SLACK);
            fastener = Picker.fastener(bodies, report.ray(stance), SLACK, pick);
        }
    }

    /** Takes hold of what is aimed at, if that can be taken. */
    void grab(Stance stance) {
        if (now != null && clutch == null && pick != null && pick.grabbable()) {
            clutch = new Clutch(bodies, number, pick, near, now, stance);
            room.accept(clutch.hand().grabMessage());
        }
    }

    /** Undoes the fastener that is aimed at, and says whether there is a closed one. */
    boolean unfasten() {
        Snapshot.Fastener state = bodies.fasteners().find(fastener);
        boolean undone = state != null && state.closed();
        if (undone) {
            room.accept(new ClientMessage.Unfasten(fastener));
        }
        return undone;
    }

    /** Ties the cable where it is aimed at or held, and says whether there is one. */
    boolean tie() {
        if (pick == null || !bodies.isCable(pick.body())) {
            return false;
        }
        room.accept(new ClientMessage.Tie(pick.body(), pick.at()));
        return true;
    }

    void release() {
        if (clutch != null) {
            room.accept(clutch.hand().releaseMessage());
            clutch = null;
        }
    }

    Vibration.@Nullable Pulse feel(RoomState state, double time) {
        if (clutch != null) {
            return vibration.holding(clutch.hand(), bodies, state, time);
        }
        return vibration.open(near && pick != null ? pick.body() : "");
    }

    /** How the others see it; null while it is not tracked. */
    Avatar.@Nullable Hand shown(Stance stance) {
        if (now == null || now.kind() == Tracking.Kind.TAP) {
            return null;
        }
        double closure = closed ? 1 : Math.max(0, 1 - now.gap() / WIDE);
        return new Avatar.Hand(number, Wire.placement(stance.pose(now.fist())), closure);
    }

    boolean asksToUnfasten() {
        return now != null
                && before != null
                && now.buttons().unfasten()
                && !before.buttons().unfasten();
    }

    boolean asksToTie() {
        return now != null
                && before != null
                && now.buttons().tie()
                && !before.buttons().tie();
    }

    boolean onPanel() {
        return now != null && Double.isFinite(now.panel()) && !near && clutch == null && !throwing;
    }

    int number() {
        return number;
    }

    @Nullable
    Tracking tracking() {
        return now;
    }

    boolean closed() {
        return closed;
    }

    boolean justClosed() {
        return justClosed;
    }

    /** Whether its stick is aiming a teleport. */
    boolean throwing() {
        return throwing;
    }

    /** What it holds or aims at, which may be a fixed part. */
    Picker.@Nullable Pick pick() {
        return pick;
    }

    boolean near() {
        return near;
    }

    /** The id of the connector, clip or tie that it is at or aims at; empty if there is none. */
    String fastener() {
        return fastener;
    }

    @Nullable
    Clutch clutch() {
        return clutch;
    }
}
