package dev.pliant.world;

import dev.pliant.dynamics.CompositeTerm;
import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.LimitedTurn;
import dev.pliant.dynamics.TurnSpring;
import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.rigid.RigidBody;
import dev.pliant.scene.Settings;

/**
 * Stands in for a light cable's torsion at a movable part that it is clamped to. It damps the part's spin, which would
 * otherwise wind the cable up without end, and lets a part that hangs free unwind the cable.
 */
final class SpinDrag extends CompositeTerm {
    /** Spin decays at about this rate, in 1/s, if the part is no heavier than the cable. */
    private static final double RATE = 10;

    /** It unwinds the cable at this rate, in rad/s, and more slowly within the last radian. */
    private static final double UNWINDING = 3;

    /** It gives that up when the cable has been left alone this long, in s, or it could drive the part round for ever. */
    private static final double PATIENCE = 5;

    /** The drag stops growing at this turn in one step, in radians. */
    private static final double WIDEST_TURN = 1;

    private final LightCable cable;
    private final Support support;
    private final FixedSite start = new FixedSite(Pose.IDENTITY);
    private final double timeStep;
    private final Rot frame = new Rot();
    private final Vec axis = new Vec();

    SpinDrag(LightCable cable, Support support, RigidBody part, Settings settings) {
        this.cable = cable;
        this.support = support;
        timeStep = settings.timeStep();
        double mass = Math.min(part.mass(), cable.spec.material().massPerLength() * cable.spec.length());
        double stiffness = RATE * mass * part.radius() * part.radius() / 3 / timeStep;
        include(new TurnSpring(start, support.site(), new LimitedTurn(stiffness * WIDEST_TURN, WIDEST_TURN)));
    }

    /** Sets the turn that the part would make in a step if it had no inertia. */
    void prepare() {
        double rate = cable.leftAloneFor() < PATIENCE ? UNWINDING : 0;
        double back = -rate * timeStep * Math.max(-1, Math.min(1, cable.model().twistAt(support.anchor())));
        support.site().orientation(frame);
        start.turnTo(frame.turn(frame.axis(axis), back));
    }
}
