package dev.pliant.dynamics;

import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/** A {@link LimitedSpring} on a turn about any axis, as in a wrist. */
public final class LimitedTurn implements TurnLaw {
    private final LimitedSpring spring = new LimitedSpring();
    private final double give;
    private double limit;

    /** The moment reaches {@code limit} N m at {@code give} radians. */
    public LimitedTurn(double limit, double give) {
        this.limit = limit;
        this.give = give;
    }

    public void setLimit(double newLimit) {
        limit = newLimit;
    }

    @Override
    public double energy(Rot from, Vec turn) {
        spring.extend(turn, give);
        return spring.energy(limit);
    }

    @Override
    public void respond(Rot from, Vec turn, Vec gradient, Mat hessian) {
        spring.extend(turn, give);
        spring.gradient(limit, gradient);
        spring.hessian(limit, hessian);
    }

    @Override
    public void predict(Rot from, Vec change) {
        spring.predict(change);
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(spring.share());
    }
}
