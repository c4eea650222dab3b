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

    /** A solve that drives a contact deeper than this share is not worth moving by. */
    private static final double FAR_TOO_DEEP = 0.25;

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
    @Nullable
    Contact next;

    /** The gap that this contact has slid onto. */
    @Nullable
    Gap successor;

    /** The normal force that friction takes its limit from; it follows {@link #force}, and at last stops following. */
    private double pressure;

    /** What the last solve makes of it: its depth, the change of its closest points, its force, and that force's error. */
    private double foreseenDepth;

    private final Vec slip = new Vec();
    private double solvedForce;
    private double misjudged;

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
        double mass = Math.min(
                gap.first.collider().lumpedMass(), gap.second.collider().lumpedMass());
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
        return active
                ? stiffness * gap.depth() * gap.depth() / 2 + friction.energy(frictionCoefficient() * pressure)
                : 0;
    }

    void couple(Equations equations) {
        if (active) {
            equations.couplePairs(
                    gap.first.collider().block(gap.first), gap.second.collider().block(gap.second));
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
        double frictionAlongNormal =
                friction.hessian(limit, hessian).apply(vector.set(gap.normal)).dot(gap.normal);
        stencil.addStiffness(equations, hessian.addOuter(gap.normal, gap.normal, stiffness - frictionAlongNormal));
        if (force > 0) {
            curvature.assemble(gap, force, equations);
        }
    }

    /** Foresees the penetration after the solved change; returns the force that the solve gave this contact. */
    double foresee(Equations equations) {
        foreseenDepth = gap.depth() - stencil.change(equations, slip).dot(gap.normal);
        solvedForce = active ? stiffness * foreseenDepth : 0;
        return solvedForce;
    }

    /**
     * Opens or closes as foreseen. If the solve is {@code credible}, also stiffens where it pressed too deep.
     *
     * @return whether the solved change would drive it so deep that the move would be cut short
     */
    boolean revise(boolean credible) {
        double scale = gap.depthScale();
        boolean stiffens = credible && active && foreseenDepth > DEEP * scale && stiffness * AIM * scale < MAX_FORCE;
        boolean closes = !active && foreseenDepth > 0;
        misjudged = closes ? stiffness * foreseenDepth : stiffens || solvedForce < 0 ? Math.abs(solvedForce) : 0;
        if (stiffens) {
            stiffness = Math.min(solvedForce, MAX_FORCE) / (AIM * scale);
        }
        active = foreseenDepth > 0;
        return (stiffens || closes) && foreseenDepth > FAR_TOO_DEEP * scale;
    }

    /**
     * Takes the foreseen forces as its own.
     *
     * @param following how far friction's normal force follows them upward, from 0 to 1
     * @return the force, in N, by which the solve misjudged this contact
     */
    double predict(double following) {
        force = Math.max(0, solvedForce);
        if (force > 0) {
            friction.predict(slip.reject(gap.normal));
        } else {
            friction.share().zero();
        }
        double lag = force - pressure;
        pressure += lag < 0 ? lag : following * lag;
        return misjudged + frictionCoefficient() * Math.abs(lag);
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
