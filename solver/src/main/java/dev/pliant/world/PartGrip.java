package dev.pliant.world;

import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.LimitedTurn;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.StateTape;
import dev.pliant.dynamics.TurnSpring;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.rigid.RigidBody;
import dev.pliant.rigid.RigidSite;

/** A hand on a movable part: it holds a point and the part's orientation. */
final class PartGrip extends SpringGrip {
    /** The force and the torque reach their limits at these lags, in m and radians: too little to see. */
    private static final double GIVE = 1e-4;

    private static final double TURN_GIVE = 1e-3;

    /** The torque's limit is the force's times this lever, in m, or the part's radius if that is less. */
    private static final double LEVER = 0.15;

    /** With a second hand on the part each wrist gives way at this share of that, so that the hands' places steer. */
    private static final double SHARED = 0.1;

    /** The fastest that a hand turns a part, in rad/s. */
    private static final double MAX_RATE = 15;

    private final RigidBody rigid;
    private final Vec3 ownPoint;
    private final double torque;
    private final LimitedTurn wrist;
    private final FixedSite lead;
    private final Rot grabbed = new Rot();
    private final Rot wanted = new Rot();
    private final Rot aim = new Rot();
    private final Rot rotation = new Rot();
    private final Vec vector = new Vec();

    PartGrip(Actor actor, RigidBody rigid, Vec3 ownPoint, double force) {
        super(actor, site(rigid, ownPoint), rigid.mass(), force, GIVE);
        this.rigid = rigid;
        this.ownPoint = ownPoint;
        torque = force * Math.min(LEVER, rigid.radius());
        wrist = new LimitedTurn(torque, TURN_GIVE);
        lead = new FixedSite(rigid.pose());
        aim.set(wanted.set(grabbed.set(rigid.rotation())));
        include(new TurnSpring(lead, site(rigid, ownPoint), wrist));
    }

    private static Site site(RigidBody rigid, Vec3 ownPoint) {
        return new RigidSite(rigid, new Pose(ownPoint, Quat.IDENTITY));
    }

    @Override
    Vec3 place() {
        return ownPoint;
    }

    @Override
    boolean turnHand(double twist, Quat turn) {
        Quat before = wanted.copy();
        return !wanted.set(turn.unit().times(grabbed.copy())).copy().equals(before);
    }

    @Override
    void share(int grips) {
        wrist.setLimit(grips > 1 ? SHARED * torque : torque);
    }

    @Override
    public void beginStep(double seconds) {
        rotation.between(aim, wanted).rotationVector(vector);
        aim.turn(vector, seconds / (seconds + SMOOTHING));
        rotation.between(rigid.rotation(), aim).rotationVector(vector);
        double braking = torque / (rigid.mass() * rigid.radius() * rigid.radius());
        double rate = Math.min(MAX_RATE, Math.sqrt(braking * vector.length()));
        lead.turnTo(rotation.set(rigid.rotation()).turn(vector.limit(TURN_GIVE + rate * seconds), 1));
        super.beginStep(seconds);
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(grabbed);
        tape.transfer(wanted);
        tape.transfer(aim);
        super.transfer(tape);
    }
}
