package dev.pliant.cable;

import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.StateTape;
import dev.pliant.geometry.Frames;
import dev.pliant.material.CableMaterial;
import dev.pliant.material.Section;
import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Settings;
import java.util.Arrays;
import java.util.List;

/**
 * A cable as a body: a {@link Chain} of mass points (Loock and Schömer 2001, section 5) with {@link Inertia}, {@link
 * Stretch} and {@link Bending}, whose spring constants come from the material and the segment length.
 */
public final class Rod extends Body {
    private static final int SIDE = BlockMatrix.SIDE;

    final Inertia inertia;
    final Stretch stretch;
    final Bending bending;
    private final CableMaterial material;
    private final Chain chain;
    private final double[] proposal;
    private final Vec vector = new Vec();
    private double proposedMove;
    private double proposedTurn;

    /** A cable at rest on these points, which are one more than its segments. */
    public Rod(CableSpec spec, List<Vec3> points, Settings settings) {
        material = spec.material();
        List<Quat> frames =
                material.section().shape() == Section.Shape.ROUND ? Frames.along(points) : Frames.upright(points);
        chain = new Chain(points, frames, spec.length() / spec.segments());
        proposal = new double[SIDE * blocks()];
        inertia = new Inertia(this, spec, settings);
        stretch = new Stretch(this);
        bending = new Bending(this, spec.restShape());
        if (spec.twist() != 0) {
            for (int segment = 0; segment < chain.segments; segment++) {
                proposal[SIDE * segment + 3] = -spec.twist() * segment / (chain.segments - 1);
            }
            move(1);
            bending.endStep(0);
        }
    }

    public CableMaterial material() {
        return material;
    }

    public Chain chain() {
        return chain;
    }

    /** Its length at rest, in m. */
    public double length() {
        return chain.segments * chain.restLength;
    }

    /** Whether the point so many metres along it is its start or its end. */
    public boolean endsAt(double along) {
        return CableSpec.isEnd(along, length());
    }

    /** Its mass with its loads, in kg. */
    public double mass() {
        return inertia.totalMass();
    }

    /** The tension in a segment, in N. */
    public double tension(int segment) {
        return stretch.tension(segment);
    }

    /** The twist from start to end beyond the rest shape's, in radians. */
    public double twist() {
        return bending.totalTwist();
    }

    public Vec proposedShift(int node, Vec out) {
        return out.load(proposal, SIDE * node);
    }

    /** Writes where a node is after a share of the proposed move. */
    public Vec proposedNode(int node, double share, Vec out) {
        return chain.node(node, out).add(proposal, SIDE * node, share);
    }

    /** Adds a multiple of how far a node has come since the step began. */
    public Vec addDisplacement(int node, double factor, Vec sum) {
        return inertia.addDisplacement(node, factor, sum);
    }

    /** Shifts a node before the first step. */
    public void nudge(int node, Vec3 shift) {
        shift.store(proposal, SIDE * node);
        move(1);
    }

    @Override
    public int blocks() {
        return chain.segments + 1;
    }

    @Override
    public void beginStep(double seconds) {
        inertia.beginStep(seconds);
        stretch.beginStep(seconds);
        bending.beginStep(seconds);
        inertia.coast(proposal);
        measureProposal();
    }

    @Override
    public double energy() {
        return inertia.energy() + stretch.energy() + bending.energy();
    }

    @Override
    public double mechanicalEnergy() {
        return inertia.mechanicalEnergy() + stretch.storedEnergy() + bending.storedEnergy();
    }

    @Override
    public void couple(Equations equations) {
        bending.couple(equations);
    }

    @Override
    public void assemble(Equations equations) {
        inertia.assemble(equations);
        stretch.assemble(equations);
        bending.assemble(equations);
    }

    @Override
    public void predict(Equations equations) {
        stretch.predict(equations);
        bending.predict(equations);
    }

    @Override
    public void propose(Equations equations) {
        System.arraycopy(equations.change(), SIDE * firstBlock(), proposal, 0, proposal.length);
        measureProposal();
    }

    private void measureProposal() {
        double move = proposedShift(chain.segments, vector).dot(vector);
        double turn = 0;
        for (int segment = 0; segment < chain.segments; segment++) {
            move = Math.max(move, proposedShift(segment, vector).dot(vector));
            vector.add(proposal, SIDE * (segment + 1), -1);
            double twist = proposal[SIDE * segment + 3];
            double length = chain.lengths[segment];
            turn = Math.max(turn, vector.dot(vector) / (length * length) + twist * twist);
        }
        proposedMove = Math.sqrt(move);
        proposedTurn = Math.sqrt(turn);
        changed();
    }

    @Override
    public double proposedMove() {
        return proposedMove;
    }

    @Override
    public double proposedTurn() {
        return proposedTurn;
    }

    @Override
    public void scaleProposal(double factor) {
        for (int i = 0; i < proposal.length; i++) {
            proposal[i] *= factor;
        }
        proposedMove *= factor;
        proposedTurn *= factor;
        changed();
    }

    @Override
    public void move(double share) {
        chain.move(proposal, share);
        dropProposal();
    }

    private void dropProposal() {
        Arrays.fill(proposal, 0);
        proposedMove = 0;
        proposedTurn = 0;
        changed();
    }

    @Override
    public double travel() {
        return inertia.travel();
    }

    @Override
    public void endStep(double seconds) {
        inertia.endStep(seconds);
        stretch.endStep(seconds);
        bending.endStep(seconds);
    }

    @Override
    public void mark() {
        chain.mark();
    }

    @Override
    public double wander() {
        return chain.wander(material.radius());
    }

    @Override
    public void halt() {
        inertia.halt();
    }

    @Override
    public void transferLasting(StateTape tape) {
        chain.transfer(tape);
        bending.transferLasting(tape);
        if (tape.restoring()) {
            dropProposal();
        }
    }

    @Override
    public void transfer(StateTape tape) {
        chain.transfer(tape);
        chain.transferMark(tape);
        inertia.transfer(tape);
        stretch.transfer(tape);
        bending.transfer(tape);
        if (tape.restoring()) {
            dropProposal();
        }
    }
}
