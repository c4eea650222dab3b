package dev.pliant.cable;

import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.Stencil;
import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import java.util.Arrays;

/** A site on a cable: a point of a segment, with that segment's frame. */
public final class CableSite implements Site {
    private final Rod rod;
    private final Chain chain;
    private double along;
    private int segment;
    private double share;
    private final SegmentTurn turn = new SegmentTurn();
    private final SegmentBand band = new SegmentBand();
    private final Mat matrix = new Mat();
    private final Vec moment = new Vec();

    /** The site so many metres along the cable at rest. */
    public CableSite(Rod rod, double along) {
        this.rod = rod;
        chain = rod.chain();
        moveTo(along);
    }

    /** Metres along the cable at rest. */
    public double along() {
        return along;
    }

    /** Goes to another point of the cable, between steps. */
    public void moveTo(double newAlong) {
        along = Math.max(0, Math.min(rod.length(), newAlong));
        segment = chain.segmentAt(along);
        share = Math.max(0, Math.min(1, along / chain.restLength - segment));
    }

    int segment() {
        return segment;
    }

    @Override
    public int block() {
        return rod.firstBlock() == Body.FIXED ? Body.FIXED : rod.firstBlock() + segment;
    }

    @Override
    public Vec position(Vec out) {
        return chain.pointAt(along, out);
    }

    @Override
    public Rot orientation(Rot out) {
        return chain.frame(segment, out);
    }

    @Override
    public void addShift(Stencil stencil, double sign) {
        stencil.add(block(), sign * (1 - share));
        stencil.add(block() + 1, sign * share);
    }

    @Override
    public void addTurn(Stencil stencil) {
        turn.of(chain, segment);
        matrix.diagonal(0).addSkew(turn.tangent, turn.inverseLength);
        stencil.add(block(), matrix, -1);
        stencil.addFourth(turn.tangent, -1);
        stencil.add(block() + 1, matrix, 1);
    }

    @Override
    public void addTurnCurvature(Equations equations, Vec gradient, double sign) {
        Arrays.fill(band.own, 0);
        turn.of(chain, segment).addCurvature(moment.set(gradient).scale(sign), band.own);
        band.add(equations.hessian(), block(), true);
    }
}
