package dev.pliant.world;

import dev.pliant.dynamics.CompositeTerm;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;

/** A person's hand on a body. */
abstract sealed class Grip extends CompositeTerm permits SpringGrip, LightGrip {
    private final Actor actor;

    Grip(Actor actor) {
        this.actor = actor;
    }

    final Actor actor() {
        return actor;
    }

    /** Where on its actor it holds: metres along a cable as x, or a part's own point. */
    abstract Vec3 place();

    /** Says where the hand is, and how it has turned since taking hold. */
    abstract void moveHand(Vec3 position, double twist, Quat turn);

    abstract GripState state();

    /** Says how many grips there are on its actor. */
    void share(int grips) {}

    /** Makes it no stiffer than this, in N/m, until the next call. */
    void soften(double stiffness) {}

    /** Takes back whatever it has attached to its actor. */
    void letGo() {}
}
