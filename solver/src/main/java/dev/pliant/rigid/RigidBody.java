package dev.pliant.rigid;

import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.RelativeTurn;
import dev.pliant.dynamics.StateTape;
import dev.pliant.dynamics.Stencil;
import dev.pliant.dynamics.TurnLaw;
import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Mat;
import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;

/**
 * A rigid body. Its unknowns are a shift of its centre of mass and a small turn about it, one block each. Its energy is
 * m |x − x̃|² / (2 h²) − m g · x + wᵀ I w / (2 h²), where h is the step, x̃ the place that it would coast to, and w its turn
 * from the orientation that it would coast to with its angular momentum kept.
 */
public final class RigidBody extends Body {
    /** The most that it coasts round in one step, in radians; beyond half a turn the way round is ambiguous. */
    private static final double MAX_COASTING_TURN = 2;

    /** Each round of solving for that turn gains a factor of about its own size in radians. */
    private static final int COASTING_ROUNDS = 6;

    private final MassProperties properties;
    private final double radius;
    private final Vec weight = new Vec();
    private final double airDamping;

    private final Vec centre = new Vec();
    private final Rot rotation = new Rot();
    private final Vec velocity = new Vec();
    private final Vec momentum = new Vec();

    private final Vec markedCentre = new Vec();
    private final Rot markedRotation = new Rot();
    private final Vec startCentre = new Vec();
    private final Rot startRotation = new Rot();
    private final Vec coastCentre = new Vec();
    private final Rot coastRotation = new Rot();
    private final Mat coastInertia = new Mat();
    private final Vec shift = new Vec();
    private final Vec turn = new Vec();
    private double seconds = 1;

    private final RelativeTurn relative = new RelativeTurn();
    private final TurnLaw turnInertia = new TurnInertia();
    private final Vec vector = new Vec();
    private final Mat matrix = new Mat();

    /** A body at rest whose farthest point is {@code radius} from its centre of mass. */
    public RigidBody(MassProperties properties, double radius, Pose pose, Vec3 gravity, double airDamping) {
        this.properties = properties;
        this.radius = radius;
        this.airDamping = airDamping;
        weight.set(gravity).scale(properties.mass);
        place(pose);
    }

    /** Puts its own coordinates at a pose. */
    public void place(Pose pose) {
        centre.set(pose.apply(properties.centre));
        rotation.set(pose.rotation());
        standStill();
    }

    /** The pose of its own coordinates. */
    public Pose pose() {
        return new Pose(centre.copy().minus(rotation.copy().rotate(properties.centre)), rotation.copy());
    }

    public double mass() {
        return properties.mass;
    }

    public double radius() {
        return radius;
    }

    /** Its centre of mass in own coordinates. */
    public Vec3 ownCentre() {
        return properties.centre;
    }

    public Vec centre() {
        return centre;
    }

    public Rot rotation() {
        return rotation;
    }

    public Vec proposedShift() {
        return shift;
    }

    /** The proposed turn about the centre, as a rotation vector. */
    public Vec proposedRotation() {
        return turn;
    }

    /** Writes how far the material point that is now at {@code point} has come since the step began. */
    public Vec displacement(Vec point, Vec out) {
        startRotation.apply(rotation.applyInverse(vector.difference(point, centre)));
        return out.difference(point, startCentre).subtract(vector);
    }

    /** Adds {@code sign} times the first-order change of the material point that is now at {@code point}. */
    public void addShift(Stencil stencil, Vec point, double sign) {
        if (firstBlock() != FIXED) {
            stencil.add(firstBlock(), sign);
            stencil.add(firstBlock() + 1, matrix.diagonal(0).addSkew(vector.difference(centre, point), 1), sign);
        }
    }

    /** Adds the Hessian of {@code sign} · gradient · that point's position. */
    public void addShiftCurvature(Equations equations, Vec point, Vec gradient, double sign) {
        if (firstBlock() == FIXED) {
            return;
        }
        Vec arm = vector.difference(point, centre);
        double outward = -sign * gradient.dot(arm);
        if (equations.exact()) {
            equations
                    .hessian()
                    .addDiagonal(firstBlock() + 1, matrix.diagonal(outward).addBothOuters(gradient, arm, sign / 2));
        } else if (outward > 0) {
            matrix.diagonal(outward).addOuter(arm, arm, -outward / arm.dot(arm));
            equations.hessian().addDiagonal(firstBlock() + 1, matrix);
        }
    }

    @Override
    public int blocks() {
        return 2;
    }

    @Override
    public void beginStep(double step) {
        seconds = step;
        standStill();
        double kept = StrictMath.exp(-airDamping * step);
        velocity.scale(kept);
        momentum.scale(kept);
        shift.set(velocity).scale(step);
        coastCentre.set(centre).add(shift);
        // The implicit midpoint rule on the angular velocity, which changes as the body turns under its fixed momentum.
        for (int round = 0; round < COASTING_ROUNDS; round++) {
            angularVelocity(coastRotation.set(rotation).turn(turn, 0.5), turn)
                    .scale(step)
                    .limit(MAX_COASTING_TURN);
        }
        coastRotation.set(rotation).turn(turn, 1);
        coastInertia.set(properties.inertia).rotate(coastRotation.matrix(matrix));
    }

    private void standStill() {
        startCentre.set(centre);
        startRotation.set(rotation);
        shift.zero();
        turn.zero();
        changed();
    }

    private Vec angularVelocity(Rot at, Vec out) {
        return at.apply(properties.inverseInertia.apply(at.applyInverse(out.set(momentum))));
    }

    @Override
    public double energy() {
        return properties.mass * centre.distanceSquared(coastCentre) / (2 * seconds * seconds)
                - weight.dot(centre)
                + turnInertia.energy(coastRotation, relative.measure(coastRotation, rotation));
    }

    @Override
    public double mechanicalEnergy() {
        return (properties.mass * velocity.dot(velocity)
                                + angularVelocity(rotation, vector).dot(momentum))
                        / 2
                - weight.dot(centre);
    }

    @Override
    public void couple(Equations equations) {
        equations.hessian().couple(firstBlock(), firstBlock() + 1);
    }

    @Override
    public void assemble(Equations equations) {
        int block = firstBlock();
        double inertia = properties.mass / (seconds * seconds);
        equations.addGradient(
                block, vector.difference(centre, coastCentre).scale(inertia).subtract(weight), 1);
        equations.hessian().addDiagonal(block, matrix.diagonal(inertia));
        relative.differentiate(coastRotation, rotation, turnInertia, equations.exact());
        equations.addGradient(block + 1, relative.moment, 1);
        equations.hessian().addDiagonal(block + 1, relative.hessian);
        // Neither block uses its fourth unknown.
        equations.hessian().addDiagonal(block, 3, 1);
        equations.hessian().addDiagonal(block + 1, 3, 1);
    }

    @Override
    public void propose(Equations equations) {
        shift.load(equations.change(), BlockMatrix.SIDE * firstBlock());
        turn.load(equations.change(), BlockMatrix.SIDE * (firstBlock() + 1));
        changed();
    }

    @Override
    public double proposedMove() {
        return shift.length() + radius * turn.length();
    }

    @Override
    public double proposedTurn() {
        return turn.length();
    }

    @Override
    public void scaleProposal(double factor) {
        shift.scale(factor);
        turn.scale(factor);
        changed();
    }

    @Override
    public void move(double share) {
        centre.add(shift, share);
        rotation.turn(turn, share);
        scaleProposal(0);
    }

    @Override
    public double travel() {
        return distanceFrom(startCentre, startRotation);
    }

    private double distanceFrom(Vec otherCentre, Rot otherRotation) {
        return Math.sqrt(centre.distanceSquared(otherCentre))
                + radius * relative.measure(otherRotation, rotation).length();
    }

    @Override
    public void mark() {
        markedCentre.set(centre);
        markedRotation.set(rotation);
    }

    @Override
    public double wander() {
        return distanceFrom(markedCentre, markedRotation);
    }

    @Override
    public void endStep(double step) {
        velocity.difference(centre, startCentre).scale(1 / step);
        // The inverse of the midpoint rule in beginStep, so that a body that coasted keeps its momentum.
        Vec made = relative.measure(startRotation, rotation);
        Rot halfway = coastRotation.set(startRotation).turn(made, 0.5);
        halfway.apply(properties.inertia.apply(halfway.applyInverse(momentum.set(made))))
                .scale(1 / step);
    }

    @Override
    public void halt() {
        velocity.zero();
        momentum.zero();
    }

    @Override
    public void transferLasting(StateTape tape) {
        tape.transfer(centre);
        tape.transfer(rotation);
        if (tape.restoring()) {
            standStill();
        }
    }

    @Override
    public void transfer(StateTape tape) {
        transferLasting(tape);
        tape.transfer(markedCentre);
        tape.transfer(markedRotation);
        tape.transfer(velocity);
        tape.transfer(momentum);
    }

    private final class TurnInertia implements TurnLaw {
        @Override
        public double energy(Rot from, Vec offCourse) {
            return coastInertia.apply(vector.set(offCourse)).dot(offCourse) / (2 * seconds * seconds);
        }

        @Override
        public void respond(Rot from, Vec offCourse, Vec gradient, Mat hessian) {
            hessian.set(coastInertia).scale(1 / (seconds * seconds)).apply(gradient.set(offCourse));
        }
    }
}
