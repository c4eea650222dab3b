package dev.pliant.world;

import dev.pliant.contact.Collider;
import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.StateTape;
import org.jspecify.annotations.Nullable;

/** A body that can move, with what the world knows about its rest. */
final class Actor {
    /**
     * A body is at rest when it has stayed within this distance of one place, in m, for this time, in s. That is slower
     * than a pixel in ten seconds at arm's length, and outlasts the turn of a swing. A speed would not do: friction in a
     * tight knot can tremble by micrometres for ever.
     */
    private static final double REST_DISTANCE = 5e-5;

    private static final double REST_TIME = 0.5;

    /** Its place among the world's actors. */
    final int index;

    final String id;
    final Body body;
    final @Nullable Collider collider;

    /** Whether it was stepped in the last step. */
    boolean stepped;

    /** How many hands hold it. */
    int grips;

    /** Whether a hand or a script moved its island in the last step. */
    boolean handled;

    /** How far it moved in the last step, in m. */
    double travel;

    private double stillFor;

    Actor(int index, String id, Body body, @Nullable Collider collider) {
        this.id = id;
        this.index = index;
        this.body = body;
        this.collider = collider;
    }

    boolean atRest() {
        return stillFor >= REST_TIME;
    }

    void wake() {
        stillFor = 0;
    }

    /** Counts it as at rest from now on. */
    void rest() {
        stillFor = REST_TIME;
        body.halt();
    }

    /** Takes note of a step of this length, over which it came {@link #travel} far. */
    void age(double seconds) {
        boolean still = travel < REST_DISTANCE && (stillFor == 0 || body.wander() < REST_DISTANCE);
        if (still && stillFor == 0) {
            body.mark();
        }
        stillFor = still ? stillFor + seconds : 0;
    }

    void transfer(StateTape tape) {
        body.transfer(tape);
        stillFor = tape.transfer(stillFor);
    }
}
