package dev.pliant.dynamics;

import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;

/**
 * Holds a site at a place in a carrier's frame, with one force limit across the carrier's x axis and others along it:
 * {@link LimitedSpring}s, all of one stiffness, on the site's offset from that place in the carrier's own axes.
 *
 * <p>With u the vector from the carrier to the site and φ the carrier's turn, that offset changes, in world axes and to
 * second order, by δu − φ × u − φ × δu + ½ φ × (φ × u).
 */
public final class Guide implements EnergyTerm {
    private final Site held;
    private final Site carrier;
    private final Vec place = new Vec();
    private final double stiffness;
    private double acrossLimit;
    private double forwardLimit;
    private double backwardLimit;

    private final LimitedSpring across = new LimitedSpring();
    private final LimitedSpring along = new LimitedSpring();
    private final Stencil shift = new Stencil();
    private final Stencil turn = new Stencil();
    private final Rot frame = new Rot();
    private final Vec arm = new Vec();
    private final Vec offset = new Vec();
    private final Vec vector = new Vec();
    private final Vec gradient = new Vec();
    private final Mat hessian = new Mat();
    private final Mat skew = new Mat();
    private final Mat coupling = new Mat();

    /** Holds a site at a place in the carrier's own axes, with this stiffness in N/m; the limits must be set next. */
    public Guide(Site held, Site carrier, Vec3 place, double stiffness) {
        this.held = held;
        this.carrier = carrier;
        this.place.set(place);
        this.stiffness = stiffness;
    }

    /** Sets the forces, in N, with which it resists a move across the axis, forward along it, and backward. */
    public void setLimits(double acrossAxis, double forward, double backward) {
        acrossLimit = acrossAxis;
        forwardLimit = forward;
        backwardLimit = backward;
    }

    /** The site's offset from its place, in the carrier's own axes; valid until the next call. */
    public Vec offset() {
        held.position(arm).subtract(carrier.position(vector));
        return carrier.orientation(frame).applyInverse(offset.set(arm)).subtract(place);
    }

    /** Writes the force that the site exerts on the carrier. */
    public Vec force(Vec out) {
        out.set(across.share()).scale(acrossLimit).add(along.share(), alongLimit(along.share().x));
        return carrier.orientation(frame).apply(out);
    }

    private double alongLimit(double x) {
        return x > 0 ? forwardLimit : backwardLimit;
    }

    private double measure() {
        double limit = alongLimit(offset().x);
        across.extend(vector.set(0, offset.y, offset.z), acrossLimit / stiffness);
        along.extend(vector.set(offset.x, 0, 0), limit / stiffness);
        return limit;
    }

    @Override
    public double energy() {
        return along.energy(measure()) + across.energy(acrossLimit);
    }

    @Override
    public void couple(Equations equations) {
        equations.couplePairs(held.block(), carrier.block());
    }

    @Override
    public void assemble(Equations equations) {
        double limit = measure();
        frame.apply(across.gradient(acrossLimit, gradient).add(along.gradient(limit, vector)));
        across.hessian(acrossLimit, hessian).x.set(along.hessian(limit, coupling).x.x, 0, 0);
        hessian.rotate(frame.matrix(coupling));
        held.addShift(shift.clear(), 1);
        carrier.addShift(shift, -1);
        shift.addGradient(equations, gradient, 1);
        shift.addStiffness(equations, hessian);
        carrier.addTurn(turn.clear());
        turn.addGradient(equations, vector.cross(gradient, arm), 1);
        force(gradient);
        held.addShiftCurvature(equations, gradient, 1);
        carrier.addShiftCurvature(equations, gradient, -1);
        if (!turn.isEmpty()) {
            assembleTurn(equations);
        }
    }

    private void assembleTurn(Equations equations) {
        coupling.set(hessian).multiply(skew.diagonal(0).addSkew(arm, 1));
        hessian.set(skew).multiply(coupling).scale(-1);
        if (equations.exact()) {
            coupling.addSkew(gradient, -1);
            hessian.addBothOuters(gradient, arm, 0.5).addDiagonal(-gradient.dot(arm));
            carrier.addTurnCurvature(equations, vector.cross(gradient, arm), 1);
        }
        shift.addCross(equations, coupling, turn);
        turn.addStiffness(equations, hessian);
    }

    @Override
    public void predict(Equations equations) {
        vector.cross(arm, turn.change(equations, vector));
        frame.applyInverse(shift.change(equations, gradient).add(vector));
        across.predict(vector.set(0, gradient.y, gradient.z));
        along.predict(vector.set(gradient.x, 0, 0));
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(across.share());
        tape.transfer(along.share());
    }
}
