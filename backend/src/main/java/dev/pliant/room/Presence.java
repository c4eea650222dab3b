package dev.pliant.room;

import dev.pliant.protocol.Point;
import dev.pliant.protocol.ServerMessage.People;
import dev.pliant.protocol.ServerMessage.Person;
import dev.pliant.protocol.ServerMessage.PointedAt;
import dev.pliant.protocol.ServerMessage.Pointers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Who is in a room, in which colour, and what they point at. */
final class Presence {
    /** Okabe and Ito's colours, which colour-blind eyes tell apart, less those that vanish on white or black. */
    private static final List<Integer> COLORS = List.of(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9);

    private final Map<Seat, Person> people = new LinkedHashMap<>();
    private final Map<Integer, PointedAt> pointers = new TreeMap<>();

    /** Adds someone, in the colour that the fewest others have. */
    void add(Seat seat) {
        int color = COLORS.stream().min(Comparator.comparingLong(this::wearers)).orElseThrow();
        Participant who = seat.participant();
        people.put(seat, new Person(seat.person(), who.name(), color, who.role(), who.mayTakePart()));
    }

    void remove(Seat seat) {
        people.remove(seat);
        pointers.remove(seat.person());
    }

    void point(Seat seat, @Nullable Point position) throws Refused {
        if (position == null) {
            pointers.remove(seat.person());
        } else {
            Refused.unlessInReach(position);
            pointers.put(seat.person(), new PointedAt(seat.person(), position));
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

    private long wearers(int color) {
        return people.values().stream()
                .filter(person -> person.color() == color)
                .count();
    }
}
