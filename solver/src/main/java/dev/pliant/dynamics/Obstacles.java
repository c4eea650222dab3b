package dev.pliant.dynamics;

/** The contacts of a group of bodies: an energy term that also has a say in how far they move. */
public interface Obstacles extends EnergyTerm {
    /** The share of the bodies' proposed move, up to 1, over which nothing can pass through anything. */
    double freeShare();

    /** Brings the contacts up to date after the bodies have made that share of their move. */
    void update();

    /** Whether the last solve left the contact forces nearly as it assumed them. */
    boolean steady();

    /** Whether a body has touched one from outside the group, which makes the step void. */
    boolean metStranger();
}
