package dev.pliant.room;

import dev.pliant.protocol.Avatar;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.ServerMessage.People;
import dev.pliant.protocol.ServerMessage.Person;
import dev.pliant.protocol.ServerMessage.PointedAt;
import dev.pliant.protocol.ServerMessage.Pointers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Who is in a room, in which colour, what they point at, and where their heads and hands are. */
final class Presence {
    /** Okabe and Ito's colours, which colour-blind eyes tell apart, less those that vanish on white or black. */
    private static final List<Integer> COLORS = List.of(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9);

    private final Map<Seat, Person> people = new LinkedHashMap<>();
    private final Map<Integer, PointedAt> pointers = new TreeMap<>();
    private final Map<Integer, Avatar> avatars = new HashMap<>();

    /** Adds someone, in the colour that the fewest others have. */
    void add(Seat seat) {
        int color = COLORS.stream().min(Comparator.comparingLong(this::wearers)).orElseThrow();
        Participant who = seat.participant();
        people.put(seat, new Person(seat.person(), who.name(), color, who.role(), who.mayTakePart()));
    }

    void remove(Seat seat) {
        people.remove(seat);
        pointers.remove(seat.person());
        avatars.remove(seat.person());
    }

    void point(Seat seat, @Nullable Point position) throws Refused {
        if (position == null) {
            pointers.remove(seat.person());
        } else {
            Refused.unlessInReach(position);
            pointers.put(seat.person(), new PointedAt(seat.person(), position));
        }
    }

    void move(Seat seat, @Nullable Avatar avatar) throws Refused {
        if (avatar == null) {
            avatars.remove(seat.person());
        } else {
            check(avatar);
            avatars.put(seat.person(), avatar);
        }
    }

    Set<Seat> seats() {
        return people.keySet();
    }

    People people() {
        return new People(List.copyOf(people.values()));
    }

    Pointers pointers() {
        return new Pointers(List.copyOf(pointers.values()));
    }

    /** By person. */
    Map<Integer, Avatar> avatars() {
        return Map.copyOf(avatars);
    }

    private static void check(Avatar avatar) throws Refused {
        if (!(avatar.scale() >= 1 / RoomLimits.AVATAR_SCALE && avatar.scale() <= RoomLimits.AVATAR_SCALE)) {
            throw Refused.invalid(
                    "An avatar's scale must be within a factor of " + (long) RoomLimits.AVATAR_SCALE + " of 1.");
        }
        check(avatar.head());
        Set<Integer> seen = new HashSet<>();
        for (Avatar.Hand hand : avatar.hands()) {
            Refused.unlessHand(hand.hand());
            check(hand.placement());
            if (!seen.add(hand.hand())) {
                throw Refused.invalid("An avatar lists hand " + hand.hand() + " twice.");
            }
            if (!(hand.closure() >= 0 && hand.closure() <= 1)) {
                throw Refused.invalid("A hand's closure must be from 0 to 1.");
            }
        }
    }

    private static void check(Placement placement) throws Refused {
        Refused.unlessInReach(placement.position());
        Refused.unlessUnit(placement.rotation());
    }

    private long wearers(int color) {
        return people.values().stream()
                .filter(person -> person.color() == color)
                .count();
    }
}
