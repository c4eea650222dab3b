package dev.pliant.room;

import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.ServerMessage.Refusal;

/** Stops a command before it has had any effect. */
final class Refused extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    Refused(String reason, String text) {
        super(text, null, false, false);
        this.reason = reason;
    }

    static Refused invalid(String text) {
        return new Refused("invalid", text);
    }

    /** Refuses a position that is not finite, or lies beyond any scene. */
    static void unlessInReach(Point position) throws Refused {
        double farthest = Math.max(Math.abs(position.x()), Math.max(Math.abs(position.y()), Math.abs(position.z())));
        if (Double.isNaN(farthest) || farthest > RoomLimits.REACH) {
            throw invalid("A position must be finite, and within " + (long) RoomLimits.REACH + " m of the origin.");
        }
    }

    Refusal answerTo(ClientMessage command) {
        int hand = Refusal.NO_HAND;
        if (command instanceof ClientMessage.GrabCable grab) {
            hand = grab.hand();
        } else if (command instanceof ClientMessage.GrabPart grab) {
            hand = grab.hand();
        }
        return new Refusal(reason, hand, String.valueOf(getMessage()));
    }
}
