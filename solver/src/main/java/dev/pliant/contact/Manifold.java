package dev.pliant.contact;

import dev.pliant.geometry.Closest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which gaps are contacts. On a fine mesh hundreds of gaps close at once and say nearly the same, and those of
 * neighbouring triangles lean, so that a cable would trip on every seam. So:
 *
 * <ul>
 *   <li>a gap becomes a contact only if it is deeper than those near it that face the same way;
 *   <li>a contact that slides off its feature moves on to the next one, with its friction;
 *   <li>a contact stays as long as it presses, so that the choice cannot go round in circles.
 * </ul>
 */
final class Manifold {
    /** A gap must be deeper than a like contact by this share of the depth scale to join it. */
    private static final double DEEPER = 0.005;

    /** Normals face the same way above this cosine (26°); a seam's lean at the deepest penetration is 18°. */
    private static final double ALIKE = 0.9;

    /** Contacts are one above this cosine, if they are also within a fiftieth of their closeness. */
    private static final double SAME = 0.999;

    private static final Comparator<Gap> DEEPEST_FIRST = (one, other) -> Double.compare(other.depth(), one.depth());

    private final Closest closest = new Closest();
    private final List<Gap> fresh = new ArrayList<>();

    /** Brings the members' contacts up to date from the gaps that nearly touch or were in the way. */
    void update(List<Collider> members, List<Gap> near, double seconds) {
        for (int i = 0; i < members.size(); i++) {
            measure(members.get(i).contacts);
        }
        for (int i = 0; i < near.size(); i++) {
            offerAsSuccessor(near.get(i));
        }
        for (int i = 0; i < members.size(); i++) {
            tidy(members.get(i).contacts);
        }
        addFresh(near, seconds);
    }

    private static double closeness(Gap gap) {
        Collider second = gap.second.collider();
        double own = gap.first.collider().closeness();
        return second instanceof CableCollider || gap.first.collider() instanceof PartCollider
                ? Math.min(own, second.closeness())
                : own;
    }

    private static int slot(Gap gap) {
        return gap.first.collider().slot(gap.first);
    }

    private static boolean sameBodies(Contact contact, Gap gap) {
        return contact.gap.second.collider().id == gap.second.collider().id;
    }

    private static double apartSquared(Contact contact, Gap gap) {
        return contact.gap.first.point.distanceSquared(gap.first.point);
    }

    private void measure(ContactSet contacts) {
        for (int i = 0; i < contacts.size(); i++) {
            contacts.get(i).measure(closest);
        }
        contacts.refile();
    }

    private static void offerAsSuccessor(Gap gap) {
        for (int slot = slot(gap) - 1; slot <= slot(gap) + 1; slot++) {
            for (Contact contact = gap.first.collider().contacts.firstIn(slot);
                    contact != null;
                    contact = contact.next) {
                if (contact.gap.onBorder() && sameBodies(contact, gap) && slidOnto(contact, gap)) {
                    Gap rival = contact.successor;
                    if (rival == null || remoteness(contact, gap) < remoteness(contact, rival)) {
                        contact.successor = gap;
                    }
                }
            }
        }
    }

    private static boolean slidOnto(Contact contact, Gap gap) {
        double slidSquared = contact.gap.distance * contact.gap.distance - gap.distance * gap.distance;
        if (slidSquared <= 1e-9 * gap.reach * gap.reach) {
            return false;
        }
        double within = closeness(gap) + Math.sqrt(slidSquared);
        return apartSquared(contact, gap) < within * within
                && Math.max(gap.normal.dot(contact.lastNormal), gap.normal.dot(contact.gap.normal)) > ALIKE;
    }

    /** Of several successors the closest wins, with a little preference for staying in place. */
    private static double remoteness(Contact contact, Gap gap) {
        return gap.distance + 0.1 * Math.sqrt(apartSquared(contact, gap));
    }

    /** Moves contacts on to their successors, and drops those that have parted or have run into another. */
    private void tidy(ContactSet contacts) {
        contacts.unfileAll();
        for (int i = 0; i < contacts.size(); ) {
            Contact contact = contacts.get(i);
            if (contact.successor != null) {
                contact.adopt(contact.successor, closest);
                contact.successor = null;
            }
            Contact twin = twinOf(contact.gap, contacts);
            if (twin != null) {
                twin.absorb(contact);
            }
            if (twin != null
                    || contact.gap.reach == 0
                    || !(contact.active || contact.gap.distance < contact.gap.nearReach())) {
                contacts.remove(i);
            } else {
                contacts.file(contact);
                i++;
            }
        }
    }

    private static @Nullable Contact twinOf(Gap gap, ContactSet contacts) {
        double within = closeness(gap) / 50;
        for (int slot = slot(gap) - 1; slot <= slot(gap) + 1; slot++) {
            for (Contact contact = contacts.firstIn(slot); contact != null; contact = contact.next) {
                if (apartSquared(contact, gap) < within * within
                        && sameBodies(contact, gap)
                        && contact.gap.normal.dot(gap.normal) > SAME) {
                    return contact;
                }
            }
        }
        return null;
    }

    private void addFresh(List<Gap> near, double seconds) {
        fresh.clear();
        for (int i = 0; i < near.size(); i++) {
            if (!covered(near.get(i))) {
                fresh.add(near.get(i));
            }
        }
        fresh.sort(DEEPEST_FIRST);
        for (int i = 0; i < fresh.size(); i++) {
            Gap gap = fresh.get(i);
            if (!covered(gap)) {
                ContactSet contacts = gap.first.collider().contacts;
                double stiffness = stiffnessAround(gap);
                Contact contact = contacts.add();
                contact.start(gap, stiffness, seconds, closest);
                contacts.file(contact);
            }
        }
    }

    /** Whether a contact stands for this gap already; if the gap is in the way, that contact is made active. */
    private static boolean covered(Gap gap) {
        double within = closeness(gap);
        double depth = gap.depth() - DEEPER * gap.depthScale();
        for (int slot = slot(gap) - 1; slot <= slot(gap) + 1; slot++) {
            for (Contact contact = gap.first.collider().contacts.firstIn(slot);
                    contact != null;
                    contact = contact.next) {
                if (contact.gap.depth() >= depth
                        && apartSquared(contact, gap) < within * within
                        && contact.gap.normal.dot(gap.normal) > ALIKE
                        && sameBodies(contact, gap)) {
                    contact.active |= gap.blocking;
                    return true;
                }
            }
        }
        return false;
    }

    /** A new contact is likely to be handed its neighbours' load, so it starts as stiff as they have become. */
    private static double stiffnessAround(Gap gap) {
        double stiffest = 0;
        for (int slot = slot(gap) - 1; slot <= slot(gap) + 1; slot++) {
            for (Contact contact = gap.first.collider().contacts.firstIn(slot);
                    contact != null;
                    contact = contact.next) {
                stiffest = sameBodies(contact, gap) ? Math.max(stiffest, contact.stiffness) : stiffest;
            }
        }
        return stiffest;
    }
}
