package dev.pliant.dynamics;

import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/** A point with a frame that rides on a body, where a spring can be fastened. It depends on two consecutive blocks. */
public interface Site {
    /** The first of its two blocks, or {@link Body#FIXED}. */
    int block();

    Vec position(Vec out);

    Rot orientation(Rot out);

    /** Where it is, for use outside the step. */
    default Pose pose() {
        return new Pose(position(new Vec()).copy(), orientation(new Rot()).copy());
    }

    /** Adds {@code sign} times the first-order change of its position. */
    void addShift(Stencil stencil, double sign);

    /** Adds the first-order rotation vector of its frame, in world axes. */
    void addTurn(Stencil stencil);

    /** Adds the Hessian of {@code sign} · gradient · position. */
    default void addShiftCurvature(Equations equations, Vec gradient, double sign) {}

    /** Adds the Hessian of {@code sign} · gradient · rotation vector. */
    default void addTurnCurvature(Equations equations, Vec gradient, double sign) {}
}
