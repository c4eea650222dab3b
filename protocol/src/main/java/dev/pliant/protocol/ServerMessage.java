package dev.pliant.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a room tells a client. {@link Findings}, {@link People}, {@link Pointers} and {@link Status} each replace the
 * last of their type. Words that name a kind of thing are text, not enums, since later releases add to them.
 */
public sealed interface ServerMessage
        permits ServerMessage.Welcome,
                Snapshot,
                ServerMessage.Findings,
                ServerMessage.People,
                ServerMessage.Pointers,
                ServerMessage.Status,
                ServerMessage.Notice,
                ServerMessage.Refusal,
                ServerMessage.Pong,
                ServerMessage.Avatars,
                UnknownMessage {

    /**
     * The answer to a hello.
     *
     * @param version the one that both sides speak
     * @param you this client's {@link Person#id}, new for each socket
     * @param mayTakePart whether it may grab, tie, unfasten, pause and reset
     * @param timeStep simulated seconds a step
     */
    record Welcome(int version, int you, boolean mayTakePart, double timeStep) implements ServerMessage {}

    /**
     * The rules that are broken now.
     *
     * @param omitted how many more there are than are listed
     */
    record Findings(List<Finding> findings, int omitted) implements ServerMessage {}

    /**
     * A broken rule.
     *
     * @param value what was found, and {@code limit} what the rule allows, in SI units
     */
    record Finding(String rule, String body, Point position, double value, double limit, String message) {}

    /** Everyone in the room, in order of arrival. */
    record People(List<Person> people) implements ServerMessage {}

    /**
     * Someone in the room.
     *
     * @param color as 0xRRGGBB in sRGB
     * @param role {@code administrator}, {@code instructor}, {@code trainee} or {@code guest}
     */
    record Person(int id, String name, int color, String role, boolean mayTakePart) {}

    /** Everyone who points at something. */
    record Pointers(List<PointedAt> pointers) implements ServerMessage {}

    record PointedAt(int person, Point position) {}

    /**
     * How the room's clock runs.
     *
     * @param pausedBy the name of who paused it; empty while it runs
     * @param resting whether nothing moves, so that no snapshots are to be expected
     * @param clockRate simulated seconds for each real one: 1, or less when the room is overloaded
     */
    record Status(boolean paused, String pausedBy, boolean resting, double clockRate) implements ServerMessage {}

    /**
     * Something that happened, with a sentence for people.
     *
     * @param kind {@code reset}, {@code stepFailed} or {@code stateLost}
     */
    record Notice(String kind, String text) implements ServerMessage {}

    /**
     * Says that a message had no effect, with a sentence for people.
     *
     * @param reason {@code watching}, {@code paused}, {@code invalid}, {@code unsupported}, {@code notFastened},
     *     {@code nothingToTie} or {@code tooManyTies}
     * @param hand the hand whose grab failed and which is now open, or {@link #NO_HAND}
     */
    record Refusal(String reason, int hand, String text) implements ServerMessage {
        public static final int NO_HAND = -1;
    }

    record Pong(int token) implements ServerMessage {}

    /** The avatars that have come, moved or gone since the last such message that this client was sent. */
    record Avatars(List<MovedAvatar> changes) implements ServerMessage {}

    /** A person's avatar as it is now; null if it has gone. */
    record MovedAvatar(int person, @Nullable Avatar avatar) {}
}
