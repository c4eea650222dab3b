package dev.pliant.world;

import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.Leash;
import dev.pliant.dynamics.Site;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec;
import dev.pliant.scene.Settings;

/**
 * Keeps a movable part within reach of its light cable: a {@link Leash} between two of its supports, as long as the
 * cable between them reaches. One to a hand tows the part, with no more than a hand's force.
 */
final class Tether {
    /** A leash gives this much, in m, under a hand's force or the part's weight, and is twice that short of the cable. */
    private static final double GIVE = 0.002;

    /** The fastest that a hand tows a part, in m/s. */
    private static final double MAX_SPEED = 2;

    /** In m/s². A leash cannot stop a light part as a grip can, so it eases off sooner. */
    private static final double MAX_BRAKING = 20;

    private final LightCable cable;
    private final Support first;
    private final Support second;
    private final Leash leash;

    /** Where a hand tows from: as near to it as the holds that cannot be towed let the cable come. */
    private final FixedSite lead = new FixedSite(Pose.IDENTITY);

    private final double braking;
    private final Vec place = new Vec();
    private final Vec way = new Vec();

    /** Between a support and one further along the cable. */
    Tether(LightCable cable, Support first, Support second, Settings settings) {
        this.cable = cable;
        this.first = first;
        this.second = second;
        double mass = Math.max(first.towedMass(), second.towedMass());
        leash = tows()
                ? new Leash(leadOr(second), leadOr(first), settings.gripForce() / GIVE, settings.gripForce())
                : new Leash(second.site(), first.site(), stiffness(mass, settings), Double.POSITIVE_INFINITY);
        braking = Math.min(MAX_BRAKING, settings.gripForce() / mass);
    }

    /** That of a leash which holds a part of this mass, in N/m. */
    static double stiffness(double mass, Settings settings) {
        return Math.max(settings.gripForce(), mass * settings.gravity().length()) / GIVE;
    }

    private Site leadOr(Support support) {
        return support.kind() == Support.Kind.HAND ? lead : support.site();
    }

    private boolean tows() {
        return first.kind() == Support.Kind.HAND || second.kind() == Support.Kind.HAND;
    }

    /** The link, between two actors that the cable's own is joined to already. */
    Link link(Actor actor) {
        return new Link(leash, actor, actor);
    }

    /** Sets the leash's length for a step. */
    void prepare(double seconds) {
        if (tows()) {
            placeLead(first.kind() == Support.Kind.HAND ? first : second);
        }
        double distance = leash.measure(way);
        double full = cable.model().reach(first.anchor(), second.anchor(), way);
        double length = Math.max(full / 2, full - 2 * GIVE);
        // No faster than it could be stopped in the distance left, or it would fly past.
        double speed = Math.min(MAX_SPEED, Math.sqrt(braking * Math.max(0, distance - length)));
        leash.setLength(tows() ? Math.max(length, distance - GIVE - speed * seconds) : length);
    }

    private void placeLead(Support hand) {
        hand.site().position(place);
        for (int i = 0; i < cable.supports().size(); i++) {
            Support other = cable.supports().get(i);
            if (other.kind() != Support.Kind.HAND && other.towedMass() == 0) {
                place.subtract(other.site().position(way))
                        .limit(cable.longestBetween(other, hand))
                        .add(way);
            }
        }
        lead.moveTo(place);
    }
}
