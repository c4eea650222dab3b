package dev.pliant.dynamics;

import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/**
 * The derivatives of an energy U(w), where w is the rotation vector from a frame A to a frame B, with respect to small
 * turns α of A and β of B, all in world axes. To second order the energy changes by
 *
 * <pre>m · (β − α) + ½ (β − α)ᵀ H (β − α) + ½ αᵀ [m] β</pre>
 *
 * <p>with the moment m = Jᵀ U′, H = sym(∂m/∂w · J), and J = I − ½ [w] + c [w]², the derivative of the logarithm, in which
 * c = (1 − (θ/2) cot(θ/2)) / θ² and θ = |w|. Unlike Loock and Schömer's eq. 15 and 16, nothing here is singular at θ = 0.
 */
public final class RelativeTurn {
    /** Below this θ², c and its derivative come from their series, as the closed forms lose their digits. */
    private static final double SERIES_LIMIT = 0.01;

    /** The rotation vector w. */
    public final Vec turn = new Vec();

    /** The moment m that B exerts on A. */
    public final Vec moment = new Vec();

    /** The Hessian H. */
    public final Mat hessian = new Mat();

    private final Rot relative = new Rot();
    private final Vec gradient = new Vec();
    private final Vec doubleCross = new Vec();
    private final Mat jacobian = new Mat();
    private double halfCotangent;

    /** Finds {@link #turn}. */
    public Vec measure(Rot from, Rot to) {
        halfCotangent = relative.between(from, to).rotationVector(turn);
        return turn;
    }

    /** Finds all three results; unless {@code exact}, H is only Jᵀ U″ J, which is never negative. */
    public void differentiate(Rot from, Rot to, TurnLaw law, boolean exact) {
        law.respond(from, measure(from, to), gradient, hessian);
        double squared = turn.dot(turn);
        boolean small = squared < SERIES_LIMIT;
        double c = small ? 1.0 / 12 + squared * (1.0 / 720 + squared / 30240) : (1 - halfCotangent) / squared;
        jacobian.diagonal(1 - c * squared).addSkew(turn, -0.5).addOuter(turn, turn, c);
        jacobian.applyTransposed(moment.set(gradient));
        hessian.multiply(jacobian).transpose();
        if (exact) {
            // dc/dθ over θ.
            double slope = small ? 1.0 / 360 + squared / 7560 : (0.25 - c * (2 + halfCotangent)) / squared;
            double along = turn.dot(gradient);
            doubleCross.set(turn).scale(along).add(gradient, -squared);
            hessian.addSkew(gradient, -0.5)
                    .addDiagonal(c * along)
                    .addOuter(turn, gradient, c)
                    .addOuter(doubleCross.scale(slope).add(gradient, -2 * c), turn, 1);
        }
        hessian.multiply(jacobian).symmetrize();
    }

    /** Writes the matrix that couples α (rows) and β (columns). */
    public Mat coupling(boolean exact, Mat out) {
        return out.set(hessian).scale(-1).addSkew(moment, exact ? 0.5 : 0);
    }
}
