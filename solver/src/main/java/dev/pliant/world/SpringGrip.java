package dev.pliant.world;

import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.PointSpring;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;

/**
 * A hand on a rod or a part: a spring with a force limit, from the held point toward the hand. It cannot pull a body
 * through a wall, and two of them can pull against each other.
 */
abstract sealed class SpringGrip extends Grip permits CableGrip, PartGrip {
    /** The hand's path is smoothed over this time, in s, since it arrives in jerks that do not match the steps. */
    static final double SMOOTHING = 0.015;

    /** The fastest that a grip draws its point along, in m/s: a quick throw. */
    private static final double MAX_SPEED = 5;

    /** A grip is at its limit above this share of it. */
    private static final double NEAR_LIMIT = 0.99;

    private final Site held;
    private final FixedSite lead;
    private final PointSpring spring;
    private final double limit;
    private final double firmGive;
    private final double braking;
    private double give;
    private final Vec hand = new Vec();
    private final Vec aim = new Vec();
    private final Vec point = new Vec();
    private final Vec vector = new Vec();

    /** A grip on a body of this mass, whose force reaches {@code limit} newtons when it lags by {@code give} metres. */
    SpringGrip(Actor actor, Site held, double mass, double limit, double give) {
        super(actor);
        this.held = held;
        this.limit = limit;
        this.give = give;
        firmGive = give;
        braking = limit / mass;
        aim.set(held.position(hand));
        lead = new FixedSite(new Pose(hand.copy(), Quat.IDENTITY));
        spring = include(new PointSpring(held, lead, limit, give));
    }

    /** Says how the hand has turned since taking hold; returns whether that is news. */
    abstract boolean turnHand(double twist, Quat turn);

    @Override
    final void soften(double stiffness) {
        give = Math.max(firmGive, limit / stiffness);
        spring.setGive(give);
    }

    @Override
    final void moveHand(Vec3 position, double twist, Quat turn) {
        if (turnHand(twist, turn) || !position.equals(hand.copy())) {
            actor().wake();
        }
        hand.set(position);
    }

    @Override
    final GripState state() {
        Vec3 force = spring.force(vector).copy();
        return new GripState(held.position(point).copy(), force, force.length() > NEAR_LIMIT * limit);
    }

    @Override
    public void beginStep(double seconds) {
        aim.add(vector.difference(hand, aim), seconds / (seconds + SMOOTHING));
        double distance = vector.difference(aim, held.position(point)).length();
        // No faster than half the force could stop it in the distance left, or it would swing round the hand.
        double speed = Math.min(MAX_SPEED, Math.sqrt(braking * distance));
        lead.moveTo(point.add(vector.limit(give + speed * seconds)));
        super.beginStep(seconds);
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(hand);
        tape.transfer(aim);
        super.transfer(tape);
    }
}
