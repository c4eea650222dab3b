package dev.pliant.dynamics;

import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/** Another site's point, with its frame turned by an amount in its own axes that can be changed between steps. */
public final class OffsetSite implements Site {
    private final Site base;
    private final Rot offset = new Rot();

    public OffsetSite(Site base) {
        this.base = base;
    }

    /** The turn from the other site's frame, to be changed in place. */
    public Rot offset() {
        return offset;
    }

    @Override
    public int block() {
        return base.block();
    }

    @Override
    public Vec position(Vec out) {
        return base.position(out);
    }

    @Override
    public Rot orientation(Rot out) {
        return base.orientation(out).append(offset);
    }

    @Override
    public void addShift(Stencil stencil, double sign) {
        base.addShift(stencil, sign);
    }

    @Override
    public void addTurn(Stencil stencil) {
        base.addTurn(stencil);
    }

    @Override
    public void addShiftCurvature(Equations equations, Vec gradient, double sign) {
        base.addShiftCurvature(equations, gradient, sign);
    }

    @Override
    public void addTurnCurvature(Equations equations, Vec gradient, double sign) {
        base.addTurnCurvature(equations, gradient, sign);
    }
}
