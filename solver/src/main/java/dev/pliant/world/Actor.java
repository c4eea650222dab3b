package dev.pliant.world;

import dev.pliant.contact.Collider;
import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.StateTape;
import org.jspecify.annotations.Nullable;

/** A body that can move, with what the world knows about its rest. */
final class Actor {
    /** Bodies slower than this, in m/s, count as still: a pixel in ten seconds at arm's length. */
    private static final double REST_SPEED = 1e-4;

    /** They are at rest after being still for this long, in s, which outlasts the turn of a swing. */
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
        stillFor = travel < REST_SPEED * seconds ? stillFor + seconds : 0;
    }

    void transfer(StateTape tape) {
        body.transfer(tape);
        stillFor = tape.transfer(stillFor);
    }
}
