package dev.pliant.client;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.Avatar;
import dev.pliant.protocol.ClientMessage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows the others where this person's head and hands are and what they point at, in as few messages as will do. */
final class Herald {
    /** The least time between two reports, in s. The others glide from one to the next. */
    private static final double PERIOD = 0.05;

    /** Less than this is a tracker's noise, in real m, in radians and in closure. */
    private static final double SHIFT = 0.003;

    private static final double TURN = 0.01;
    private static final double CLOSURE = 0.1;

    private final Consumer<ClientMessage> room;
    private @Nullable Avatar avatar;
    private @Nullable Vec3 pointed;
    private double reportedAt = Double.NEGATIVE_INFINITY;

    Herald(Consumer<ClientMessage> room) {
        this.room = room;
    }

    /** Called in every frame, at {@code now} in real s. */
    void report(Avatar next, @Nullable Vec3 pointing, double now) {
        if (now - reportedAt < PERIOD) {
            return;
        }
        if (avatar == null || differ(avatar, next)) {
            avatar = next;
            reportedAt = now;
            room.accept(new ClientMessage.MoveAvatar(next));
        }
        boolean moved = (pointed == null || pointing == null)
                ? (pointed == null) != (pointing == null)
                : pointed.distanceTo(pointing) > SHIFT * next.scale();
        if (moved) {
            pointed = pointing;
            reportedAt = now;
            room.accept(new ClientMessage.Pointer(pointing == null ? null : Wire.point(pointing)));
        }
    }

    /** Takes back what the room has been told; the next report tells it all anew. */
    void withdraw() {
        if (avatar != null) {
            room.accept(new ClientMessage.MoveAvatar(null));
        }
        if (pointed != null) {
            room.accept(new ClientMessage.Pointer(null));
        }
        avatar = null;
        pointed = null;
    }

    private static boolean differ(Avatar one, Avatar other) {
        double shift = SHIFT * other.scale();
        if (one.scale() != other.scale() || one.hands().size() != other.hands().size()) {
            return true;
        }
        boolean differ = Blend.differ(Wire.pose(one.head()), Wire.pose(other.head()), shift, TURN);
        for (int i = 0; i < one.hands().size(); i++) {
            Avatar.Hand first = one.hands().get(i);
            Avatar.Hand second = other.hands().get(i);
            differ |= first.hand() != second.hand()
                    || Math.abs(first.closure() - second.closure()) > CLOSURE
                    || Blend.differ(Wire.pose(first.placement()), Wire.pose(second.placement()), shift, TURN);
        }
        return differ;
    }
}
