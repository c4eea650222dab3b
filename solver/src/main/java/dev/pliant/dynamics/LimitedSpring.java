package dev.pliant.dynamics;

import dev.pliant.math.Mat;
import dev.pliant.math.Vec;

/**
 * A spring whose force grows to a limit F at the extension ε and no further, as a hand's, or friction's, does:
 * E = F |u|² / (2 ε) up to there, and F (|u| − ε / 2) beyond.
 *
 * <p>Past the limit the true Hessian is zero along u, and plain Newton jumps to and fro across the elastic zone. So the
 * force's direction z is an unknown of its own, and the Hessian is F / |u| · (I − sym(z ûᵀ)), which is the true one once z
 * and û agree (a primal-dual Newton method).
 */
public final class LimitedSpring {
    private final Vec extension = new Vec();
    private final Vec dual = new Vec();
    private final Vec unit = new Vec();
    private double give;
    private double length;

    /** Sets the extension u, and the extension ε at which the limit is reached. */
    public void extend(Vec newExtension, double newGive) {
        extension.set(newExtension);
        give = newGive;
        length = extension.length();
        unit.set(extension).scale(1 / Math.max(length, give));
    }

    public Vec extension() {
        return extension;
    }

    /** The predicted force as a share of the limit. */
    public Vec share() {
        return dual;
    }

    public double energy(double limit) {
        return limit * (length <= give ? length * length / (2 * give) : length - give / 2);
    }

    public Vec gradient(double limit, Vec out) {
        return out.set(unit).scale(limit);
    }

    public Mat hessian(double limit, Mat out) {
        if (length <= give) {
            return out.diagonal(limit / give);
        }
        return out.diagonal(limit / length).addBothOuters(dual, unit, -limit / length / 2);
    }

    /** Predicts the force after the extension has changed by {@code change}. */
    public void predict(Vec change) {
        if (length <= give) {
            dual.set(unit).add(change, 1 / give);
        } else {
            double alongDual = dual.dot(change) / length;
            dual.scale(-unit.dot(change) / length / 2)
                    .add(unit, 1 - alongDual / 2)
                    .add(change, 1 / length);
        }
        dual.limit(1);
    }
}
