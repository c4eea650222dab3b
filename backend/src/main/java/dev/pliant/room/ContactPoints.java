package dev.pliant.room;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.Snapshot.Contact;
import dev.pliant.world.ContactState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Chooses which of a world's contacts to show. A mesh on a mesh may have hundreds, many in one spot. */
final class ContactPoints {
    /** In m: contacts of one pair of bodies that are nearer than this are shown as one, with their forces added. */
    private static final double ONE_SPOT = 3e-3;

    private ContactPoints() {}

    /** At most {@link RoomLimits#CONTACTS}: those of held parts first, and then the strongest. */
    static List<Contact> choose(List<ContactState> contacts, Set<String> held) {
        Comparator<ContactState> byInterest = Comparator.<ContactState, Boolean>comparing(
                        contact -> held.contains(contact.first()) || held.contains(contact.second()))
                .thenComparingDouble(ContactState::force);
        List<Contact> chosen = new ArrayList<>();
        contacts.stream().sorted(byInterest.reversed()).forEachOrdered(contact -> add(contact, chosen));
        return List.copyOf(chosen);
    }

    private static void add(ContactState contact, List<Contact> chosen) {
        Vec3 force = contact.normal().times(contact.force());
        for (int i = 0; i < chosen.size(); i++) {
            Contact spot = chosen.get(i);
            int sense = sense(spot, contact);
            if (sense != 0 && Wire.vector(spot.position()).distanceTo(contact.point()) < ONE_SPOT) {
                Vec3 sum = Wire.vector(spot.force()).plus(force.times(sense));
                chosen.set(i, new Contact(spot.first(), spot.second(), spot.position(), Wire.point(sum)));
                return;
            }
        }
        if (chosen.size() < RoomLimits.CONTACTS) {
            chosen.add(new Contact(contact.first(), contact.second(), Wire.point(contact.point()), Wire.point(force)));
        }
    }

    /** 1 if both are between the same bodies, -1 if between those the other way round, and otherwise 0. */
    private static int sense(Contact spot, ContactState contact) {
        if (spot.first().equals(contact.first()) && spot.second().equals(contact.second())) {
            return 1;
        }
        return spot.first().equals(contact.second()) && spot.second().equals(contact.first()) ? -1 : 0;
    }
}
