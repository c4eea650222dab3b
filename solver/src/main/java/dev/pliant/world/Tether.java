package dev.pliant.world;

import dev.pliant.dynamics.Leash;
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
    private static final double MAX_SPEED = 3;

    private final LightCable cable;
    private final Support first;
    private final Support second;
    private final Leash leash;
    private final double braking;
    private final Vec way = new Vec();

    /** Between a support and one further along the cable. */
    Tether(LightCable cable, Support first, Support second, Settings settings) {
        this.cable = cable;
        this.first = first;
        this.second = second;
        double mass = Math.max(first.towedMass(), second.towedMass());
        leash = tows()
                ? new Leash(second.site(), first.site(), settings.gripForce() / GIVE, settings.gripForce())
                : new Leash(second.site(), first.site(), stiffness(mass, settings), Double.POSITIVE_INFINITY);
        braking = settings.gripForce() / mass;
    }

    /** That of a leash which holds a part of this mass, in N/m. */
    static double stiffness(double mass, Settings settings) {
        return Math.max(settings.gripForce(), mass * settings.gravity().length()) / GIVE;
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
        double distance = leash.measure(way);
        double full = cable.model().reach(first.anchor(), second.anchor(), way);
        double length = Math.max(full / 2, full - 2 * GIVE);
        // No faster than half the force could stop it in the distance left, or it would fly past.
        double speed = Math.min(MAX_SPEED, Math.sqrt(braking * Math.max(0, distance - length)));
        leash.setLength(tows() ? Math.max(length, distance - GIVE - speed * seconds) : length);
    }
}
