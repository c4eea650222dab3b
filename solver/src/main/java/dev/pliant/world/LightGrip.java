package dev.pliant.world;

import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.StateTape;
import dev.pliant.light.Anchor;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;

/** A hand on a light cable. It takes the nearest node along with no lag, unless the cable is held back. */
final class LightGrip extends Grip {
    /** A node that is held back by this much, in m, is taken to pull with the hand's full force. */
    private static final double GIVE = 0.02;

    private final LightCable cable;
    private final double along;
    private final double limit;
    private final FixedSite hand;
    private final Support support;
    private final Vec vector = new Vec();
    private double twist;

    LightGrip(LightCable cable, double along, double limit) {
        super(cable.actor);
        this.cable = cable;
        this.along = along;
        this.limit = limit;
        int node = cable.line().nodeAt(along);
        hand = new FixedSite(cable.line().pose(node));
        support = new Support(Support.Kind.HAND, Anchor.hand(cable.line(), node), hand, null);
        cable.add(support);
    }

    @Override
    Vec3 place() {
        return new Vec3(along, 0, 0);
    }

    @Override
    void moveHand(Vec3 position, double newTwist, Quat turn) {
        if (newTwist != twist || !position.equals(hand.position(vector).copy())) {
            actor().wake();
        }
        twist = newTwist;
        hand.moveTo(vector.set(position));
        support.anchor().twistTo(twist);
    }

    @Override
    GripState state() {
        Vec3 point = cable.line().node(support.anchor().node(), vector).copy();
        Vec3 lag = point.minus(support.anchor().position(vector).copy());
        vector.set(cable.holdState(support).force()).add(new Vec().set(lag), limit / GIVE);
        return new GripState(point, vector.limit(limit).copy(), lag.length() > GIVE);
    }

    @Override
    void letGo() {
        cable.remove(support);
    }

    @Override
    public void transfer(StateTape tape) {
        hand.transfer(tape);
        twist = tape.transfer(twist);
        support.anchor().transfer(tape);
    }
}
