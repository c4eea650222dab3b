package dev.pliant.dynamics;

import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/** A {@link LimitedSpring} on a turn: about any axis, as in a wrist, or with one axis left free. */
public final class LimitedTurn implements TurnLaw {
    private final LimitedSpring spring = new LimitedSpring();
    private final double give;
    private final boolean twistFree;
    private final Vec axis = new Vec();
    private final Vec resisted = new Vec();
    private double limit;

    /** The moment reaches {@code limit} N m at {@code give} radians. */
    public LimitedTurn(double limit, double give) {
        this(limit, give, false);
    }

    /** The same; if {@code twistFree}, a turn about the first frame's x axis meets nothing. */
    public LimitedTurn(double limit, double give, boolean twistFree) {
        this.twistFree = twistFree;
        this.limit = limit;
        this.give = give;
    }

    public void setLimit(double newLimit) {
        limit = newLimit;
    }

    private Vec resisted(Rot from, Vec turn, Vec out) {
        return twistFree ? out.set(turn).reject(from.axis(axis)) : out.set(turn);
    }

    @Override
    public double energy(Rot from, Vec turn) {
        spring.extend(resisted(from, turn, resisted), give);
        return spring.energy(limit);
    }

    @Override
    public void respond(Rot from, Vec turn, Vec gradient, Mat hessian) {
        spring.extend(resisted(from, turn, resisted), give);
        resisted(from, spring.share(), spring.share());
        spring.gradient(limit, gradient);
        spring.hessian(limit, hessian);
        if (twistFree) {
            hessian.addOuter(axis, axis, -hessian.apply(resisted.set(axis)).dot(axis));
        }
    }

    @Override
    public void predict(Rot from, Vec change) {
        spring.predict(resisted(from, change, resisted));
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(spring.share());
    }
}
