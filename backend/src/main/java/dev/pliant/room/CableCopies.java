package dev.pliant.room;

import dev.pliant.protocol.Snapshot;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.JointSpec;
import dev.pliant.world.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;

/**
 * Keeps a copy of each cable of a world, reading as few as it can. A whole harness is stepped when one branch is
 * dragged, though most of it stands still. So a branch that looked unmoved is read only now and then, or when one that
 * it is joined to has moved; and exactly, once it sleeps.
 */
final class CableCopies {
    /** A still branch is read at every so many looks. One that is bumped then starts to move at most 80 ms late. */
    private static final int ROUND = 5;

    private final World world;
    private final Function<String, Snapshot.Cable> reader;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private long looks;

    CableCopies(World world, Function<String, Snapshot.Cable> reader) {
        this.world = world;
        this.reader = reader;
        for (CableSpec cable : world.scene().cables()) {
            entries.put(cable.id(), new Entry(entries.size(), reader.apply(cable.id())));
        }
        for (JointSpec joint : world.scene().fittings().joints()) {
            List<Entry> ends =
                    joint.ends().stream().map(end -> entry(end.cable())).toList();
            ends.forEach(end -> end.joined.addAll(ends));
        }
    }

    /** Call after each step, since a cable may wake and fall asleep again between two looks. */
    void noteStep() {
        entries.forEach((id, entry) -> entry.stepped |= world.awake(id));
    }

    /**
     * Brings the copies up to date.
     *
     * @param held the ids of the bodies in people's hands
     * @param last whether no other look may follow for a while, so that this one must miss nothing
     */
    void look(Set<String> held, boolean last) {
        looks++;
        Queue<Entry> due = new ArrayDeque<>();
        for (Entry entry : entries.values()) {
            boolean likely = entry.moving || entry.joined.isEmpty() || held.contains(entry.copy.id());
            if (last || likely || (looks + entry.index) % ROUND == 0) {
                due.add(entry);
            }
        }
        while (!due.isEmpty()) {
            Entry entry = due.remove();
            if (entry.stepped && entry.readAt != looks && read(entry, last)) {
                due.addAll(entry.joined);
            }
        }
    }

    /** In the scene's order. A cable that has not changed is the very same object as before. */
    List<Snapshot.Cable> all() {
        return entries.values().stream().map(entry -> entry.copy).toList();
    }

    boolean wasJustRead(String cable) {
        return entry(cable).readAt == looks;
    }

    /** Whether a cable is a branch of a harness that is still being stepped, and so may be a little out of date. */
    boolean isRough(String cable) {
        return entry(cable).rough();
    }

    /** Returns whether the cable has moved. */
    private boolean read(Entry entry, boolean last) {
        Snapshot.Cable fresh = reader.apply(entry.copy.id());
        entry.readAt = looks;
        entry.stepped = !last && world.awake(fresh.id());
        entry.moving =
                !(entry.rough() ? Likeness.cablesRoughly(entry.copy, fresh) : Likeness.cables(entry.copy, fresh));
        if (entry.moving) {
            entry.copy = fresh;
        }
        return entry.moving;
    }

    private Entry entry(String cable) {
        return Objects.requireNonNull(entries.get(cable));
    }

    private static final class Entry {
        private final int index;
        private final Collection<Entry> joined = new ArrayList<>();
        private Snapshot.Cable copy;

        /** Whether it has been stepped since it was last read exactly. */
        private boolean stepped;

        private boolean moving;
        private long readAt;

        Entry(int index, Snapshot.Cable copy) {
            this.index = index;
            this.copy = copy;
        }

        boolean rough() {
            return stepped && !joined.isEmpty();
        }
    }
}
