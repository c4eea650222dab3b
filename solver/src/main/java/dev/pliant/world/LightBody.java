package dev.pliant.world;

import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.StateTape;

/**
 * Stands for a light cable among the bodies, so that it sleeps, wakes and is saved with the parts that hold it. It has no
 * unknowns: its shape is found after theirs.
 */
final class LightBody extends Body {
    final LightCable cable;

    LightBody(LightCable cable) {
        this.cable = cable;
    }

    @Override
    public int blocks() {
        return 0;
    }

    @Override
    public void beginStep(double seconds) {}

    @Override
    public double energy() {
        return 0;
    }

    @Override
    public void assemble(Equations equations) {}

    @Override
    public void propose(Equations equations) {}

    @Override
    public double proposedMove() {
        return 0;
    }

    @Override
    public double proposedTurn() {
        return 0;
    }

    @Override
    public void scaleProposal(double factor) {}

    @Override
    public void move(double share) {}

    @Override
    public double travel() {
        return 0;
    }

    @Override
    public void mark() {}

    @Override
    public double wander() {
        return 0;
    }

    @Override
    public void halt() {}

    @Override
    public double mechanicalEnergy() {
        return 0;
    }

    @Override
    public void transferLasting(StateTape tape) {
        cable.transferLasting(tape);
    }

    @Override
    public void transfer(StateTape tape) {
        // A step of the bodies leaves it alone, so there is nothing to take back; LightCables saves the rest.
    }
}
