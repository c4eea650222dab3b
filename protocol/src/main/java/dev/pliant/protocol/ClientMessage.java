package dev.pliant.protocol;

import org.jspecify.annotations.Nullable;

/** What a client tells a room. A {@code hand} is a number below {@link #HANDS} that the client picks for a grip. */
public sealed interface ClientMessage
        permits ClientMessage.Hello,
                ClientMessage.GrabCable,
                ClientMessage.GrabPart,
                ClientMessage.MoveGrip,
                ClientMessage.Release,
                ClientMessage.Pointer,
                ClientMessage.Pause,
                ClientMessage.Reset,
                ClientMessage.Ping,
                ClientMessage.Unfasten,
                ClientMessage.Tie,
                ClientMessage.MoveAvatar,
                UnknownMessage {
    /** How many grips one person may have. */
    int HANDS = 2;

    /** The first message on a socket, with the newest version that the client speaks. */
    record Hello(int version) implements ClientMessage {}

    /** Takes hold of a cable, {@code at} metres along it at rest. A hand that holds something lets go first. */
    record GrabCable(int hand, String cable, double at) implements ClientMessage {}

    /** Takes hold of a movable part, at a point in the part's own coordinates. */
    record GrabPart(int hand, String part, Point point) implements ClientMessage {}

    /**
     * Says where a hand is now.
     *
     * @param sequence any number; it comes back in {@link Snapshot.Grip#sequence} once a step has used this input
     * @param twist for a cable, how far the hand has turned it about its tangent since the grab, in radians
     * @param turn for a part, how the hand has turned since the grab, in world axes
     */
    record MoveGrip(int hand, int sequence, Point position, double twist, Rotation turn) implements ClientMessage {}

    record Release(int hand) implements ClientMessage {}

    /** Shows the others what this person points at; null for nothing. */
    record Pointer(@Nullable Point position) implements ClientMessage {}

    /** Stops the room's clock, or with false starts it again. */
    record Pause(boolean paused) implements ClientMessage {}

    /** Puts the world back to the scene's start, and opens every hand. */
    record Reset() implements ClientMessage {}

    /** Asks for a {@link ServerMessage.Pong} with the same token. */
    record Ping(int token) implements ClientMessage {}

    /** Unplugs a connector, opens a clip or cuts a tie. */
    record Unfasten(String fastener) implements ClientMessage {}

    /** Ties a cable, {@code at} metres along it at rest, to whatever runs alongside it there. */
    record Tie(String cable, double at) implements ClientMessage {}

    /** Shows the others this person's head and hands; null when they leave the headset. */
    record MoveAvatar(@Nullable Avatar avatar) implements ClientMessage {}
}
