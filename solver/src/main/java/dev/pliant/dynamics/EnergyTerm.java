package dev.pliant.dynamics;

/**
 * One summand of the energy that a step minimises.
 *
 * <p>Stiff terms keep the force that the last linear solve predicted for them, and build their geometric stiffness from
 * that. The force that the present shape implies is useless for this: a second-order error of a micrometre in a length
 * is tens of newtons. This makes the iteration Newton's method on the mixed problem, whose convergence does not depend
 * on how stiff the term is.
 */
public interface EnergyTerm {
    /** Notes where a step of this length starts. */
    default void beginStep(double seconds) {}

    /** The energy of the present shape, in J. The step needs only its derivatives; this is what they are held to. */
    double energy();

    /** Names the pairs of blocks that {@link #assemble} will fill. */
    default void couple(Equations equations) {}

    /** Adds the gradient, and the Hessian or, unless {@link Equations#exact}, a positive semi-definite part of it. */
    void assemble(Equations equations);

    /** Predicts the term's force after the change that the equations now hold. */
    default void predict(Equations equations) {}

    /** Takes the present shape as the step's result. */
    default void endStep(double seconds) {}

    /** Saves or restores what outlasts motion: places and permanent bends. Stored states rely on this never changing. */
    default void transferLasting(StateTape tape) {}

    /** Saves or restores all that lasts from one step to the next. */
    void transfer(StateTape tape);
}
