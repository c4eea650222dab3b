package dev.pliant.room;

import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.ServerMessage.Refusal;

/** Stops a command before it has had any effect. */
final class Refused extends Exception {
    private static final long serialVersionUID = 1;

    /** How far a quaternion's squared length may be from one: much more than 32-bit floats lose. */
    private static final double UNIT_SLACK = 0.01;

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

    static void unlessUnit(Rotation turn) throws Refused {
        double squared = turn.x() * turn.x() + turn.y() * turn.y() + turn.z() * turn.z() + turn.w() * turn.w();
        if (Double.isNaN(squared) || Math.abs(squared - 1) > UNIT_SLACK) {
            throw invalid("A turn must be a quaternion of length one.");
        }
    }

    static void unlessHand(int hand) throws Refused {
        if (hand < 0 || hand >= ClientMessage.HANDS) {
            throw invalid("There is no hand " + hand + "; a person has hands 0 and 1.");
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
