package dev.pliant.cable;

import dev.pliant.dynamics.EnergyTerm;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.LimitedSpring;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;

/**
 * Fingers that roll a segment about its own direction and leave that direction free: a {@link LimitedSpring} between the
 * twist that they want and the twist that the segment has made since they took hold.
 */
public final class FingerTwist implements EnergyTerm {
    /** The fingers reach their full torque at this lag, in radians. */
    private static final double GIVE = 0.02;

    /** The fastest that they roll, in rad/s: five turns a second. */
    private static final double MAX_RATE = 30;

    /** They twist one joint by at most this, in radians, well short of the half turn at which it would snap over. */
    private static final double MAX_JOINT_TWIST = 0.7;

    private final Rod rod;
    private final int segment;
    private final double limit;
    private final LimitedSpring spring = new LimitedSpring();
    private final Vec vector = new Vec();
    private final Mat matrix = new Mat();
    private double wanted;
    private double made;
    private double stepTarget;

    /** Fingers so many metres along the cable, which rub on its surface with {@code force} newtons at most. */
    public FingerTwist(Rod rod, double along, double force) {
        this.rod = rod;
        segment = rod.chain().segmentAt(along);
        double jointLimit = MAX_JOINT_TWIST * rod.material().torsionStiffness() / rod.chain().restLength;
        limit = Math.min(force * rod.material().diameter(), jointLimit);
    }

    /** Sets the twist wanted since taking hold, in radians; returns whether it is another than before. */
    public boolean want(double twist) {
        boolean changed = twist != wanted;
        wanted = twist;
        return changed;
    }

    private int unknown() {
        return BlockMatrix.SIDE * (rod.firstBlock() + segment) + 3;
    }

    private void measure() {
        spring.extend(vector.set(rod.chain().twists[segment] - stepTarget, 0, 0), GIVE);
    }

    @Override
    public void beginStep(double seconds) {
        double reach = GIVE + MAX_RATE * seconds;
        stepTarget = Math.max(-reach, Math.min(reach, wanted - made));
    }

    @Override
    public double energy() {
        measure();
        return spring.energy(limit);
    }

    @Override
    public void assemble(Equations equations) {
        measure();
        equations.gradient()[unknown()] -= spring.gradient(limit, vector).x;
        equations.hessian().addDiagonal(rod.firstBlock() + segment, 3, spring.hessian(limit, matrix).x.x);
    }

    @Override
    public void predict(Equations equations) {
        spring.predict(vector.set(-equations.change()[unknown()], 0, 0));
    }

    @Override
    public void endStep(double seconds) {
        made += rod.chain().twists[segment];
    }

    @Override
    public void transfer(StateTape tape) {
        wanted = tape.transfer(wanted);
        made = tape.transfer(made);
        tape.transfer(spring.share());
    }
}
