package dev.pliant.dynamics;

import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/** Resists the turn between two sites' frames by a {@link TurnLaw}. */
public final class TurnSpring implements EnergyTerm {
    private final Site first;
    private final Site second;
    private final TurnLaw law;
    private final RelativeTurn relative = new RelativeTurn();
    private final Rot from = new Rot();
    private final Rot to = new Rot();
    private final Stencil firstTurn = new Stencil();
    private final Stencil secondTurn = new Stencil();
    private final Mat coupling = new Mat();
    private final Vec change = new Vec();
    private final Vec other = new Vec();

    public TurnSpring(Site first, Site second, TurnLaw law) {
        this.first = first;
        this.second = second;
        this.law = law;
    }

    /** The rotation vector from the first frame to the second, in world axes; valid until the next call. */
    public Vec turn() {
        return relative.measure(first.orientation(from), second.orientation(to));
    }

    /** The moment that the second site exerts on the first; valid until the next call. */
    public Vec moment() {
        relative.differentiate(first.orientation(from), second.orientation(to), law, false);
        return relative.moment;
    }

    @Override
    public void beginStep(double seconds) {
        law.beginStep(seconds);
    }

    @Override
    public double energy() {
        Vec turn = turn();
        return law.energy(from, turn);
    }

    @Override
    public void couple(Equations equations) {
        equations.couplePairs(first.block(), second.block());
    }

    @Override
    public void assemble(Equations equations) {
        relative.differentiate(first.orientation(from), second.orientation(to), law, equations.exact());
        first.addTurn(firstTurn.clear());
        second.addTurn(secondTurn.clear());
        firstTurn.addGradient(equations, relative.moment, -1);
        secondTurn.addGradient(equations, relative.moment, 1);
        firstTurn.addStiffness(equations, relative.hessian);
        secondTurn.addStiffness(equations, relative.hessian);
        firstTurn.addCross(equations, relative.coupling(equations.exact(), coupling), secondTurn);
        if (equations.exact()) {
            first.addTurnCurvature(equations, relative.moment, -1);
            second.addTurnCurvature(equations, relative.moment, 1);
        }
    }

    @Override
    public void predict(Equations equations) {
        law.predict(from, secondTurn.change(equations, change).subtract(firstTurn.change(equations, other)));
    }

    @Override
    public void endStep(double seconds) {
        Vec turn = turn();
        law.endStep(from, turn);
    }

    @Override
    public void transferLasting(StateTape tape) {
        law.transferLasting(tape);
        if (tape.restoring()) {
            endStep(0);
        }
    }

    @Override
    public void transfer(StateTape tape) {
        law.transfer(tape);
    }
}
