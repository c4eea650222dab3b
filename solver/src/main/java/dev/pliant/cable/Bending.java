package dev.pliant.cable;

import dev.pliant.dynamics.EnergyTerm;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.RelativeTurn;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Resistance of a cable to bending and twist: a {@link Flexure} at each joint between two segments. */
final class Bending implements EnergyTerm {
    /**
     * Each joint's rest shape is off by up to this, in radians, in a fixed pattern. A perfectly straight or flat cable
     * would bear any thrust or twist without buckling; this moves the tip of a metre of cable by micrometres.
     */
    private static final double IMPERFECTION = 2e-7;

    private final Rod rod;
    private final Chain chain;

    /** Joint j lies between the segments j and j + 1. */
    private final Flexure[] joints;

    /** The joints that a clamp's own two springs stand in for. */
    private final boolean[] replaced;

    private final RelativeTurn relative = new RelativeTurn();
    private final Rot from = new Rot();
    private final Rot to = new Rot();
    private final SegmentTurn turn = new SegmentTurn();
    private final SegmentTurn nextTurn = new SegmentTurn();
    private final SegmentBand band = new SegmentBand();
    private final Vec moment = new Vec();
    private final Vec nextRotation = new Vec();
    private final Mat stiffness = new Mat();
    private final Mat coupling = new Mat();
    private final double[] pulled = new double[BlockMatrix.SIDE];

    Bending(Rod rod, CableSpec.RestShape restShape) {
        this.rod = rod;
        chain = rod.chain();
        joints = new Flexure[chain.segments - 1];
        replaced = new boolean[joints.length];
        Random pattern = new Random(chain.segments);
        for (int joint = 0; joint < joints.length; joint++) {
            Vec3 start = from.applyInverse(measure(joint)).copy();
            Vec3 flaw = new Vec3(0, 2 * pattern.nextDouble() - 1, 2 * pattern.nextDouble() - 1).times(IMPERFECTION);
            Vec3 rest = restShape == CableSpec.RestShape.PATH ? start.plus(flaw) : flaw;
            joints[joint] = new Flexure(rod.material(), chain.restLength, rest, start);
        }
    }

    /** The rest shape's turn at the joint that is nearest to a node, in own axes. */
    Vec3 restTurnNear(int node) {
        return joints[Math.max(0, Math.min(joints.length - 1, node - 1))].restTurn();
    }

    /** Takes the spring out of the joint at a node, if there is one. */
    void replaceJointAt(int node) {
        if (node > 0 && node < chain.segments) {
            replaced[node - 1] = true;
        }
    }

    double totalTwist() {
        return Arrays.stream(joints).mapToDouble(Flexure::twist).sum();
    }

    double storedEnergy() {
        return IntStream.range(0, joints.length)
                .mapToDouble(joint -> replaced[joint] ? 0 : joints[joint].storedEnergy())
                .sum();
    }

    private Vec measure(int joint) {
        return relative.measure(chain.frame(joint, from), chain.frame(joint + 1, to));
    }

    @Override
    public void beginStep(double seconds) {
        for (Flexure joint : joints) {
            joint.beginStep(seconds);
        }
    }

    @Override
    public double energy() {
        double sum = 0;
        for (int joint = 0; joint < joints.length; joint++) {
            sum += replaced[joint] ? 0 : joints[joint].energy(from, measure(joint));
        }
        return sum;
    }

    @Override
    public void couple(Equations equations) {
        int last = rod.firstBlock() + chain.segments;
        for (int block = rod.firstBlock(); block < last; block++) {
            equations.hessian().couple(block, block + 1);
            equations.hessian().couple(block, Math.min(block + 2, last));
        }
    }

    @Override
    public void assemble(Equations equations) {
        // On entering each round, these two hold what the joint before the segment contributes.
        moment.zero();
        stiffness.diagonal(0);
        for (int segment = 0; segment < chain.segments; segment++) {
            turn.of(chain, segment);
            if (segment < joints.length && !replaced[segment]) {
                relative.differentiate(
                        chain.frame(segment, from), chain.frame(segment + 1, to), joints[segment], equations.exact());
                turn.project(
                        relative.coupling(equations.exact(), coupling), nextTurn.of(chain, segment + 1), band.coupling);
            } else {
                relative.moment.zero();
                relative.hessian.diagonal(0);
                Arrays.fill(band.coupling, 0);
            }
            moment.subtract(relative.moment);
            turn.project(stiffness.add(relative.hessian, 1), turn, band.own);
            if (equations.exact()) {
                turn.addCurvature(moment, band.own);
            }
            band.add(equations.hessian(), rod.firstBlock() + segment, segment == joints.length);
            addGradient(equations.gradient(), BlockMatrix.SIDE * (rod.firstBlock() + segment));
            moment.set(relative.moment);
            stiffness.set(relative.hessian);
        }
    }

    private void addGradient(double[] gradient, int at) {
        turn.pullBack(moment.x, moment.y, moment.z, pulled, 0, 1);
        for (int i = 0; i < 3; i++) {
            gradient[at + i] -= pulled[i];
            gradient[at + BlockMatrix.SIDE + i] += pulled[i];
        }
        gradient[at + 3] -= pulled[3];
    }

    @Override
    public void predict(Equations equations) {
        if (rod.material().yielding().radius() == 0) {
            return;
        }
        int at = BlockMatrix.SIDE * rod.firstBlock();
        turn.of(chain, 0).rotation(equations.change(), at, moment);
        for (int joint = 0; joint < joints.length; joint++) {
            at += BlockMatrix.SIDE;
            turn.of(chain, joint + 1).rotation(equations.change(), at, nextRotation);
            joints[joint].predict(chain.frame(joint, from), moment.difference(nextRotation, moment));
            moment.set(nextRotation);
        }
    }

    @Override
    public void transferLasting(StateTape tape) {
        for (Flexure joint : joints) {
            joint.transferLasting(tape);
        }
        if (tape.restoring()) {
            endStep(0);
        }
    }

    @Override
    public void endStep(double seconds) {
        for (int joint = 0; joint < joints.length; joint++) {
            joints[joint].endStep(from, measure(joint));
        }
    }

    @Override
    public void transfer(StateTape tape) {
        for (Flexure joint : joints) {
            joint.transfer(tape);
        }
    }
}
