package dev.pliant.contact;

import dev.pliant.dynamics.StateTape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One collider's contacts, filed in slots (for a cable, by node) so that those near a place are quick to find. */
final class ContactSet {
    private final List<Contact> contacts = new ArrayList<>();
    private final @Nullable Contact[] slots;
    private int size;

    ContactSet(int slotCount) {
        slots = new Contact[slotCount];
    }

    int size() {
        return size;
    }

    Contact get(int index) {
        return contacts.get(index);
    }

    /** The first contact of a slot's chain; null also for a slot that does not exist. */
    @Nullable
    Contact firstIn(int slot) {
        return slot >= 0 && slot < slots.length ? slots[slot] : null;
    }

    /** Adds a contact, which the caller starts and then {@link #file}s. */
    Contact add() {
        if (size == contacts.size()) {
            contacts.add(new Contact());
        }
        return contacts.get(size++);
    }

    /** Removes a contact by moving the last into its place. The slots are wrong until {@link #refile}. */
    void remove(int index) {
        Collections.swap(contacts, index, --size);
    }

    void file(Contact contact) {
        int slot = contact.gap.first.collider().slot(contact.gap.first);
        contact.next = slots[slot];
        slots[slot] = contact;
    }

    void unfileAll() {
        Arrays.fill(slots, null);
    }

    void refile() {
        unfileAll();
        for (int i = 0; i < size; i++) {
            file(contacts.get(i));
        }
    }

    void transfer(StateTape tape, List<Collider> colliders) {
        int count = tape.transfer(size);
        size = 0;
        for (int i = 0; i < count; i++) {
            add().transfer(tape, colliders);
        }
    }
}
