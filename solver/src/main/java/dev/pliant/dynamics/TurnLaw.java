package dev.pliant.dynamics;

import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/** How a joint resists a turn: an energy U of the rotation vector between two frames. */
public interface TurnLaw {
    default void beginStep(double seconds) {}

    /** The energy at a rotation vector, given in world axes, from the frame {@code from}. */
    double energy(Rot from, Vec turn);

    /** Writes U's gradient and Hessian there, in world axes. */
    void respond(Rot from, Vec turn, Vec gradient, Mat hessian);

    /** Predicts the moment after the rotation vector has changed by so much. */
    default void predict(Rot from, Vec change) {}

    default void endStep(Rot from, Vec turn) {}

    default void transferLasting(StateTape tape) {}

    default void transfer(StateTape tape) {}
}
