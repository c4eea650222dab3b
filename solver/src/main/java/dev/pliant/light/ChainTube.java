package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.material.Section;
import dev.pliant.material.TubeLimits;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The ChainTube model (Schoor and others 2007): a chain whose segments stretch and bend freely up to limits, which are
 * passed outward from whatever moves. It knows no forces. Beyond the paper it can be held at several points, fall, and lie
 * on parts.
 *
 * <p>Where not everything can be had, these give way in turn: the hands, the direction of a clamp that has moved, a hold that
 * is allowed to lag, and only then the limits.
 */
public final class ChainTube extends LightModel {
    /** Anchors move in strides of half a segment, so that the tube trails along their path; but in no more than these. */
    private static final int MOST_STRIDES = 12;

    /** A stride turns a clamp's heading by at most about this, in radians. */
    private static final double WIDEST_TURN = 0.25;

    /** Anchors that come nearer to their goals by less than this share of a segment have got as far as they will. */
    private static final double PROGRESS = 1e-3;

    private final Moves moves;
    private final Reach reach;
    private final Sag sag;
    private final boolean[] carried;
    private final Vec up = new Vec();
    private final boolean heavy;
    private final double jointAngle;
    private final List<Anchor> hands = new ArrayList<>();
    private final List<Anchor> holds = new ArrayList<>();

    /** The holds that may not lag. */
    private final List<Anchor> fixtures = new ArrayList<>();

    private final Vec vector = new Vec();

    /** Whether the limits or the walls may be broken anywhere. */
    private boolean untidy;

    private boolean arrived;

    /**
     * @param limits with the joint angle given
     * @param radius half the section's thickness, in m
     * @param gravity in m/s²; zero for a tube that stays where it is left
     * @param obstacles all that it touches
     */
    public ChainTube(
            Line line, TubeLimits limits, double radius, Section section, Vec3 gravity, List<Obstacle> obstacles) {
        super(line, limits.jointTwist(), section);
        moves = new Moves(line, limits, radius, section, obstacles);
        reach = new Reach(moves.links.longest * (1 - Reach.SLACK));
        sag = new Sag(line, moves.before, moves.projection, gravity);
        carried = new boolean[line.segments + 1];
        heavy = up.set(gravity).scale(-1).normalize() > 0;
        jointAngle = limits.jointAngle();
    }

    /** Whatever of the shape is beyond the limits may stay so, until {@link #tidy} or a hold's move. */
    @Override
    public void adopt() {
        super.adopt();
        sag.reset();
        anchors.forEach(this::readHeading);
        arrived = false;
        moves.leniency = Leniency.WALLS_AND_ANGLES;
    }

    @Override
    public void hold(List<Anchor> wanted) {
        super.hold(wanted);
        List.of(hands, holds, fixtures).forEach(List::clear);
        anchors.forEach(anchor -> (anchor.givesWay() ? hands : holds).add(anchor));
        holds.stream().filter(hold -> !hold.towed).forEach(fixtures::add);
    }

    /** Takes note of an obstacle that has just been moved. */
    public void notice(Obstacle obstacle) {
        if (moves.surfaces.notice(obstacle, anchors)) {
            tidy();
        }
    }

    /** Brings all of it within its limits and out of the obstacles at the next step, as a shape from a file needs. */
    public void tidy() {
        untidy = true;
        wake();
    }

    @Override
    public double reach(Anchor first, Anchor second, Vec way) {
        double full = reach.between(first, second);
        return Math.max(full / 2, full - detour(first, way) - detour(second, way));
    }

    /** The length that is lost in leaving a clamp along it, and then turning as tightly as the limit allows. */
    private double detour(Anchor anchor, Vec way) {
        double cosine = anchor.clamps() ? Math.max(-1, Math.min(1, anchor.direction.dot(way))) : 1;
        double arc = StrictMath.acos(cosine) - Math.sqrt(1 - cosine * cosine);
        return moves.links.longest * (1 - cosine + arc / jointAngle);
    }

    /** How many nodes its passes have looked at in its life: a measure of cost with no clock in it. */
    long visits() {
        return moves.links.visits;
    }

    @Override
    boolean shape(boolean anchorsMoved, double seconds) {
        moves.surfaces.review(anchors);
        if (anchorsMoved || untidy || !arrived) {
            reach.setGoals(anchors);
            double shortfall = shortfall(anchors);
            boolean handsGetOn = followAnchors();
            reach.setGoals(anchors);
            double left = shortfall(anchors);
            arrived = left == 0
                    || left > shortfall - PROGRESS * line.restLength
                    || (!handsGetOn && shortfall(holds) == 0);
        }
        return (!heavy || fall(seconds)) && arrived;
    }

    /** How far some anchors' nodes are from their goals in all, with a heading's error counted over one segment. */
    private double shortfall(List<Anchor> some) {
        double sum = 0;
        for (int i = 0; i < some.size(); i++) {
            sum += distance(some.get(i)) + line.restLength * some.get(i).misheading();
        }
        return sum;
    }

    private double distance(Anchor anchor) {
        return Math.sqrt(line.node(anchor.node, vector).distanceSquared(anchor.goal));
    }

    /** Returns false if the hands got stuck. */
    private boolean followAnchors() {
        moves.begin();
        double strides = 1;
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            if (anchor.givesWay()) {
                moves.walls.slide(anchor.node, anchor.goal);
            }
            strides = Math.max(
                    strides, Math.max(2 * distance(anchor) / line.restLength, anchor.misheading() / WIDEST_TURN));
        }
        boolean holdsGetOn = true;
        boolean handsGetOn = true;
        for (int left = (int) Math.min(MOST_STRIDES, Math.ceil(strides)); left > 0; left--) {
            holdsGetOn = holdsGetOn && strideHolds(1.0 / left);
            handsGetOn = handsGetOn && strideHands(1.0 / left);
        }
        if (!holdsGetOn && shortfall(holds) > 0) {
            strideHolds(1);
        }
        return handsGetOn;
    }

    /** Takes the holds a share of the way to their goals; returns false if they could not be met in full. */
    private boolean strideHolds(double share) {
        if (!untidy && shortfall(holds) == 0) {
            return true;
        }
        moves.begin();
        for (int i = 0; i < holds.size(); i++) {
            moves.aim(holds.get(i), share);
            turn(holds.get(i), share);
        }
        boolean whole = untidy || moves.leniency != Leniency.NONE;
        untidy = false;
        moves.leniency = Leniency.NONE;
        if (moves.meet(anchors, whole) || (!hands.isEmpty() && moves.meet(holds, true))) {
            return true;
        }
        holds.forEach(hold -> hold.eased = !moves.meets(hold));
        compromise(whole);
        for (Anchor hold : holds) {
            if (hold.eased) {
                hold.eased = false;
                readHeading(hold);
            }
        }
        return false;
    }

    private void turn(Anchor clamp, double share) {
        if (share == 1 || clamp.misheading() == 0) {
            clamp.heading.set(clamp.direction);
        } else if (clamp.heading.scale(1 - share).add(clamp.direction, share).normalize() < 1e-9) {
            Across.of(clamp.direction, clamp.heading);
        }
    }

    /** Gives up the eased clamps' directions, then the places of those that may lag, and then the limits. */
    private void compromise(boolean mayBeBroken) {
        for (Leniency leniency : Leniency.LADDER) {
            moves.leniency = leniency;
            if ((mayBeBroken || leniency == Leniency.NONE)
                    && (moves.meet(holds, true) || (fixtures.size() < holds.size() && moves.tug(holds, fixtures)))) {
                return;
            }
        }
        if (!fixtures.stream().allMatch(moves::meets)) {
            moves.force(fixtures);
        }
    }

    private void readHeading(Anchor anchor) {
        line.tangent(Math.max(0, anchor.node - 1), anchor.heading);
        if (anchor.heading
                        .add(line.tangent(Math.min(anchor.node, line.segments - 1), vector))
                        .normalize()
                == 0) {
            anchor.heading.set(vector);
        }
    }

    /** Takes the hands a share of the way to their goals, or as near as they get; returns false if they are stuck. */
    private boolean strideHands(double share) {
        double shortfall = shortfall(hands);
        if (shortfall == 0) {
            return true;
        }
        moves.begin();
        hands.forEach(hand -> moves.aim(hand, share));
        double toBeat = shortfall - PROGRESS * Math.min(share * shortfall, line.restLength);
        if ((moves.meet(anchors, false) || moves.tug(hands, holds)) && shortfall(hands) < toBeat) {
            return true;
        }
        moves.undo();
        return false;
    }

    /** A fall that does not bring the tube down is taken back, so it cannot swing or tremble. Returns whether it rests. */
    private boolean fall(double seconds) {
        moves.begin();
        Arrays.fill(carried, false);
        moves.walls.markCarried(up, carried);
        moves.walls.findBeds(up, twist.beds);
        if (!drop(false, seconds) && !drop(true, seconds)) {
            return !sag.halt();
        }
        sag.keepSpeed(seconds);
        return !sag.getsOn(seconds) && sag.halt();
    }

    private boolean drop(boolean sliding, double seconds) {
        moves.beginProjection(anchors);
        boolean fell = sag.drop(carried, sliding, seconds);
        if (!fell) {
            moves.undo();
        }
        return fell;
    }

    /** A section that is not round may have rolled into what it lies on. */
    @Override
    void rolled() {
        if (moves.surfaces.section.shape() != Section.Shape.ROUND && moves.surfaces.any()) {
            tidy();
        }
    }

    @Override
    public void transfer(StateTape tape) {
        super.transfer(tape);
        sag.transfer(tape);
        moves.surfaces.transfer(tape);
        untidy = tape.transfer(untidy);
        arrived = tape.transfer(arrived);
        moves.leniency = Leniency.LADDER.get(tape.transfer(Leniency.LADDER.indexOf(moves.leniency)));
    }
}
