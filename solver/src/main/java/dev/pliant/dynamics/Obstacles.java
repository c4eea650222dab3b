package dev.pliant.dynamics;

/** The contacts of a group of bodies: an energy term that also has a say in how far they move. */
public interface Obstacles extends EnergyTerm {
    /**
     * Checks the solved change against the contacts, and opens, closes and stiffens them to suit it.
     *
     * @return whether the change was so far off that it is worth solving again before moving
     */
    boolean revise(Equations equations);

    /** The share of the bodies' proposed move, up to 1, over which nothing can pass through anything. */
    double freeShare();

    /** Brings the contacts up to date after the bodies have made that share of their move. */
    void update();

    /** Whether the last solve left the contact forces nearly as it assumed them. */
    boolean steady();

    /** Whether a body has touched one from outside the group, which makes the step void. */
    boolean metStranger();
}
