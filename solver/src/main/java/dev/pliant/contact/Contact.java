package dev.pliant.contact;

import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.LimitedSpring;
import dev.pliant.dynamics.StateTape;
import dev.pliant.dynamics.Stencil;
import dev.pliant.geometry.Closest;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two features pressing on each other: a penalty k p² / 2 on the penetration p, and Coulomb friction as a {@link
 * LimitedSpring} to an anchor that is carried from step to step, so that what sticks does not creep.
 *
 * <p>Each contact finds its own k, which keeps p between 0.5% and 5% of {@link Gap#depthScale}. One k stiff enough for
 * the hardest pull would make a cable peel off a surface one node per iteration.
 *
 * <p>A contact is active while the last solve predicted that it presses, even if the features are apart just now.
 */
final class Contact {
    /** Friction reaches Coulomb's limit after this much slip, in m. */
    static final double GIVE = 2e-5;

    /** Penetrations, as shares of the depth scale: the least and the most allowed, and what a stiffening aims for. */
    private static final double SHALLOW = 0.005;

    private static final double DEEP = 0.05;
    private static final double AIM = 0.03;

    /** The softest contact bears this acceleration of its mass, in m/s², at the least penetration. */
    private static final double LIGHTEST_LOAD = 10;

    /** It also has k h² / m of at least this, at which implicit Euler lets nothing bounce. */
    private static final double DEADNESS = 20;

    /** No contact stiffens for more than this force, in N; beyond it something is being crushed. */
    private static final double MAX_FORCE = 1e6;

    /**
     * Edges count as parallel below the first squared sine, and as crossing again above the second. The closest point of
     * parallel edges jumps from end to end, so their contact stays at the point where it began.
     */
    private static final double PARALLEL = 0.02;

    private static final double CROSSING = 0.08;

    final Gap gap = new Gap();

    /** The normal before the last move. */
    final Vec lastNormal = new Vec();

    boolean active;
    double stiffness;

    /** The predicted normal force, in N. */
    double force;

    /** The next contact in its slot. */
    @Nullable Contact next;

    /** The gap that this contact has slid onto. */
    @Nullable Gap successor;

    /** The normal force that friction takes its limit from; it follows {@link #force}, and at last stops following. */
    private double pressure;

    private final Vec anchorSlip = new Vec();
    private final LimitedSpring friction = new LimitedSpring();
    private final Stencil stencil = new Stencil();
    private final Vec vector = new Vec();
    private final Vec meeting = new Vec();
    private final Mat hessian = new Mat();

    /** Starts afresh on a gap. */
    void start(Gap on, double leastStiffness, double seconds, Closest closest) {
        adopt(on, closest);
        lastNormal.set(gap.normal);
        active = on.blocking || gap.depth() > 0;
        stiffness = Math.max(leastStiffness, softest(seconds));
        force = 0;
        pressure = 0;
        anchorSlip.zero();
        friction.share().zero();
        successor = null;
    }

    /** Moves on to other features, with its forces. */
    void adopt(Gap on, Closest closest) {
        gap.set(on);
        gap.measure(closest);
        holdIfParallel();
    }

    /** Takes over the load of a contact that has come to the same place. */
    void absorb(Contact other) {
        if (other.pressure > pressure) {
            anchorSlip.set(other.anchorSlip);
            friction.share().set(other.friction.share());
        }
        active |= other.active;
        force += other.force;
        pressure += other.pressure;
        stiffness = Math.max(stiffness, other.stiffness);
    }

    void measure(Closest closest) {
        lastNormal.set(gap.normal);
        gap.measureAt(0, closest);
        if (gap.heldShare != Gap.SLIDING && gap.crossing() > CROSSING) {
            gap.heldShare = Gap.SLIDING;
            gap.measure(closest);
        }
        holdIfParallel();
    }

    private void holdIfParallel() {
        if (gap.heldShare == Gap.SLIDING && gap.crossing() < PARALLEL) {
            gap.heldShare = gap.first.share;
            gap.first.freedom = 0;
        }
    }

    private double softest(double seconds) {
        double mass = Math.min(gap.first.collider().lumpedMass(), gap.second.collider().lumpedMass());
        return mass * Math.max(LIGHTEST_LOAD / (SHALLOW * gap.depthScale()), DEADNESS / (seconds * seconds));
    }

    private double frictionCoefficient() {
        return Math.sqrt(gap.first.collider().friction * gap.second.collider().friction);
    }

    /** Where the two rub: a cable on its centre line, so that it slides and does not roll; a part on its surface. */
    private Vec meeting() {
        Collider first = gap.first.collider();
        return meeting.set(gap.first.point).add(gap.normal, first instanceof PartCollider ? -first.radius : 0);
    }

    private void measureSlip() {
        vector.set(anchorSlip);
        gap.first.collider().addDisplacement(gap.first, meeting(), 1, vector);
        gap.second.collider().addDisplacement(gap.second, meeting, -1, vector);
        friction.extend(vector.reject(gap.normal), GIVE);
        friction.share().reject(gap.normal);
    }

    double energy() {
        measureSlip();
        return active ? stiffness * gap.depth() * gap.depth() / 2 + friction.energy(frictionCoefficient() * pressure) : 0;
    }

    void couple(Equations equations) {
        if (active) {
            equations.couplePairs(gap.first.collider().block(gap.first), gap.second.collider().block(gap.second));
        }
    }

    void assemble(Equations equations, DistanceCurvature curvature) {
        measureSlip();
        gap.first.collider().addShift(gap.first, meeting, 1, stencil.clear());
        gap.second.collider().addShift(gap.second, meeting, -1, stencil);
        if (!active) {
            return;
        }
        double limit = frictionCoefficient() * pressure;
        stencil.addGradient(equations, friction.gradient(limit, vector).add(gap.normal, -stiffness * gap.depth()), 1);
        double frictionAlongNormal = friction.hessian(limit, hessian).apply(vector.set(gap.normal)).dot(gap.normal);
        stencil.addStiffness(equations, hessian.addOuter(gap.normal, gap.normal, stiffness - frictionAlongNormal));
        if (force > 0) {
            curvature.assemble(gap, force, equations);
        }
    }

    /**
     * Predicts the forces after the solved change, and stiffens if they would press too deep.
     *
     * @param following how far friction's normal force follows the prediction, from 0 to 1
     * @return the force, in N, by which the solve misjudged this contact
     */
    double predict(Equations equations, double following) {
        double depth = gap.depth() - stencil.change(equations, vector).dot(gap.normal);
        double predicted = stiffness * depth;
        boolean wasActive = active;
        active = depth > 0;
        if (!wasActive || !active) {
            force = 0;
            pressure = 0;
            friction.share().zero();
            return wasActive || active ? Math.abs(predicted) : 0;
        }
        friction.predict(vector.reject(gap.normal));
        force = predicted;
        double misjudged = frictionCoefficient() * Math.abs(force - pressure);
        pressure += following * (force - pressure);
        if (depth > DEEP * gap.depthScale()) {
            stiffness = Math.max(stiffness, Math.min(force, MAX_FORCE) / (AIM * gap.depthScale()));
            misjudged += force;
        }
        return misjudged;
    }

    void endStep(double seconds) {
        measureSlip();
        anchorSlip.set(friction.extension()).limit(GIVE).scale(active ? 1 : 0);
        pressure = force;
        stiffness = Math.max(softest(seconds), Math.min(stiffness, force / (SHALLOW * gap.depthScale())));
    }

    void transfer(StateTape tape, List<Collider> colliders) {
        gap.first.transfer(tape, colliders);
        gap.second.transfer(tape, colliders);
        gap.heldShare = tape.transfer(gap.heldShare);
        tape.transfer(gap.normal);
        tape.transfer(gap.first.point);
        active = tape.transfer(active);
        stiffness = tape.transfer(stiffness);
        force = tape.transfer(force);
        pressure = force;
        tape.transfer(anchorSlip);
        tape.transfer(friction.share());
    }
}
