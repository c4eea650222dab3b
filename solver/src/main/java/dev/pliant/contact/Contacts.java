package dev.pliant.contact;

import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.Obstacles;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.IntList;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The contacts of one group of bodies, with each other and with the fixed parts. */
public final class Contacts implements Obstacles {
    /** The contacts are steady when the last solve misjudged less than this share of their forces. */
    private static final double MISJUDGED_SHARE = 0.05;

    /**
     * A solve is not to be believed when its contacts pull with more than this share of what they press with. They are
     * then levering against each other, and friction or stiffness taken from such forces would run away.
     */
    private static final double CREDIBLE_PULL = 0.15;

    /** They are not steady while one is deeper than this share of its depth scale. */
    private static final double TOO_DEEP = 0.1;

    /**
     * For so many solves friction's normal forces follow the predictions in full, for as many again by half, and then
     * not at all: Coulomb's law can have no solution for them to converge to.
     */
    private static final int FOLLOWING_SOLVES = 6;

    private final List<Collider> members;
    private final List<Collider> all;
    private final Overlaps overlaps;
    private final Candidates candidates;
    private final Manifold manifold = new Manifold();
    private final DistanceCurvature curvature = new DistanceCurvature();
    private final List<Contact> contacts = new ArrayList<>();
    private final List<Gap> near = new ArrayList<>();
    private final IntList strangers = new IntList();
    private double seconds = 1;
    private int solves;
    private double misjudged;
    private double pressed;
    private boolean credible;

    /** The contacts of {@code members}, which are some of {@code all}; that list is in the order of the ids. */
    public Contacts(List<Collider> members, List<Collider> all, Overlaps overlaps) {
        this.members = List.copyOf(members);
        this.all = all;
        this.overlaps = overlaps;
        candidates = new Candidates(overlaps);
    }

    /** Adds the pairs of ids of the moving bodies that a collider keeps contacts with. */
    public static void addTouching(Collider collider, IntList pairs) {
        for (int i = 0; i < collider.contacts.size(); i++) {
            Collider other = collider.contacts.get(i).gap.second.collider();
            if (other.dynamic()) {
                pairs.add(collider.id);
                pairs.add(other.id);
            }
        }
    }

    /** A place where two bodies press on each other, with the normal toward the first and the force in N. */
    public record Touch(Collider first, Collider second, Vec3 point, Vec3 normal, double force) {}

    /** Where the contacts that a collider keeps pressed in its last step. */
    public static List<Touch> touches(Collider collider) {
        List<Touch> touches = new ArrayList<>();
        for (int i = 0; i < collider.contacts.size(); i++) {
            Contact contact = collider.contacts.get(i);
            Gap gap = contact.gap;
            if (contact.force > 0) {
                Vec3 surface = gap.first.point.copy().minus(gap.normal.copy().times(collider.radius));
                touches.add(new Touch(collider, gap.second.collider(), surface, gap.normal.copy(), contact.force));
            }
        }
        return touches;
    }

    /** Saves or restores the contacts that a collider keeps. The bodies' own state must come first. */
    public static void transfer(Collider collider, StateTape tape, List<Collider> all) {
        collider.contacts.transfer(tape, all);
    }

    /** The pairs of ids, of a member and an outsider, that met in the last step. */
    public IntList strangers() {
        return strangers;
    }

    @Override
    public void beginStep(double step) {
        seconds = step;
        solves = 0;
        strangers.clear();
        listContacts();
        for (int i = 0; i < contacts.size(); i++) {
            contacts.get(i).gap.reach = overlaps.reach(contacts.get(i).gap);
        }
        for (int i = 0; i < members.size(); i++) {
            members.get(i).drift = Double.POSITIVE_INFINITY;
        }
    }

    private void listContacts() {
        contacts.clear();
        for (int i = 0; i < members.size(); i++) {
            ContactSet own = members.get(i).contacts;
            for (int j = 0; j < own.size(); j++) {
                contacts.add(own.get(j));
            }
        }
    }

    @Override
    public double freeShare() {
        boolean strayed = false;
        for (int i = 0; i < members.size(); i++) {
            Collider member = members.get(i);
            member.move = member.body().proposedMove();
            member.drift += member.move;
            strayed |= member.drift > member.margin();
        }
        if (strayed) {
            candidates.gather(members, all);
            for (int i = 0; i < members.size(); i++) {
                members.get(i).drift = 0;
            }
        } else {
            candidates.allowForMove();
        }
        return candidates.freeShare();
    }

    @Override
    public void update() {
        for (int i = 0; i < members.size(); i++) {
            members.get(i).move = 0;
        }
        candidates.findNear(near);
        for (int i = 0; i < near.size(); i++) {
            Gap gap = near.get(i);
            Collider first = gap.first.collider();
            Collider second = gap.second.collider();
            if (!first.beingSolved() || (second.dynamic() && !second.beingSolved())) {
                strangers.add(first.id);
                strangers.add(second.id);
            }
        }
        if (!metStranger()) {
            manifold.update(members, near, seconds);
            listContacts();
        }
    }

    @Override
    public boolean metStranger() {
        return strangers.size() > 0;
    }

    @Override
    public boolean steady() {
        if (solves > 2 * FOLLOWING_SOLVES) {
            return true;
        }
        for (int i = 0; i < contacts.size(); i++) {
            if (contacts.get(i).gap.depth() > TOO_DEEP * contacts.get(i).gap.depthScale()) {
                return false;
            }
        }
        return solves > FOLLOWING_SOLVES || misjudged <= MISJUDGED_SHARE * pressed;
    }

    @Override
    public double energy() {
        return contacts.stream().mapToDouble(Contact::energy).sum();
    }

    @Override
    public void couple(Equations equations) {
        for (int i = 0; i < contacts.size(); i++) {
            contacts.get(i).couple(equations);
        }
    }

    @Override
    public void assemble(Equations equations) {
        for (int i = 0; i < contacts.size(); i++) {
            contacts.get(i).assemble(equations, curvature);
        }
    }

    @Override
    public boolean revise(Equations equations) {
        pressed = 0;
        double pulled = 0;
        for (int i = 0; i < contacts.size(); i++) {
            double force = contacts.get(i).foresee(equations);
            pressed += Math.max(0, force);
            pulled += Math.max(0, -force);
        }
        credible = pulled <= CREDIBLE_PULL * pressed;
        boolean again = !credible;
        for (int i = 0; i < contacts.size(); i++) {
            again |= contacts.get(i).revise(credible);
        }
        return again;
    }

    @Override
    public void predict(Equations equations) {
        double following = solves < FOLLOWING_SOLVES ? 1 : solves < 2 * FOLLOWING_SOLVES ? 0.5 : 0;
        solves++;
        misjudged = 0;
        for (int i = 0; i < contacts.size(); i++) {
            misjudged += contacts.get(i).predict(credible ? following : 0);
        }
    }

    @Override
    public void endStep(double step) {
        for (int i = 0; i < contacts.size(); i++) {
            contacts.get(i).endStep(step);
        }
    }

    @Override
    public void transfer(StateTape tape) {
        for (int i = 0; i < members.size(); i++) {
            transfer(members.get(i), tape, all);
        }
    }
}
