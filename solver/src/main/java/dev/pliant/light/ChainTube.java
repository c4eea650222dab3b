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
 */
public final class ChainTube extends LightModel {
    /** Anchors move in strides of half a segment, so that the tube trails along their path; but in no more than these. */
    private static final int MOST_STRIDES = 12;

    /** A hand that gains less than this share of its stride is stuck. */
    private static final double PROGRESS = 1e-3;

    /** A hand that cannot be met tugs at its node, which then moves this easily compared with the others, by at most so many segments. */
    private static final double HAND_MOBILITY = 0.03;

    private static final double LONGEST_TUG = 0.25;

    private final double[] before;
    private final double[] places;
    private final boolean[] carried;
    private final Walls walls;
    private final Links links;
    private final Projection projection;
    private final Bridge bridge;
    private final Reach reach;
    private final Sag sag;
    private final Vec up = new Vec();
    private final boolean heavy;
    private final double jointAngle;

    /** The anchors that do not give way. */
    private final List<Anchor> holds = new ArrayList<>();

    private final Vec place = new Vec();
    private final Vec vector = new Vec();

    /** Whether an obstacle has moved beside it. */
    private boolean nudged;

    /** Whether the anchors have got as near to their goals as they will. */
    private boolean arrived;

    /** Whether it may be beyond its limits, or in a wall, for good reason. It then only has to get no worse. */
    private boolean strained;

    /**
     * @param limits with the joint angle given
     * @param radius half the section's thickness, in m
     * @param gravity in m/s²; zero for a tube that stays where it is left
     * @param obstacles all that it touches
     */
    public ChainTube(Line line, TubeLimits limits, double radius, Section section, Vec3 gravity, List<Obstacle> obstacles) {
        super(line, limits.jointTwist(), section);
        before = new double[line.nodes.length];
        places = new double[line.nodes.length];
        carried = new boolean[line.segments + 1];
        walls = new Walls(line, before, radius, section, obstacles);
        links = new Links(line, limits, walls);
        projection = new Projection(line, before, links, walls, limits.jointAngle());
        bridge = new Bridge(line, links, walls);
        reach = new Reach(links.longest * (1 - 1e-4));
        jointAngle = limits.jointAngle();
        sag = new Sag(line, before, projection, gravity);
        heavy = up.set(gravity).scale(-1).normalize() > 0;
    }

    @Override
    public void adopt() {
        super.adopt();
        sag.reset();
        arrived = false;
        strained = true;
    }

    @Override
    public void hold(List<Anchor> wanted) {
        super.hold(wanted);
        walls.exemptBeside(anchors);
        holds.clear();
        anchors.stream().filter(anchor -> !anchor.givesWay()).forEach(holds::add);
    }

    /** Takes note of an obstacle that is about to move, or has just done so. */
    public void notice(Obstacle obstacle) {
        if (walls.near(obstacle)) {
            nudged = true;
            wake();
        }
    }

    /** Brings all of it within its limits and out of the obstacles at the next step, as a shape from a file needs. */
    public void tidy() {
        nudged = true;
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
        return links.longest * (1 - cosine + arc / jointAngle);
    }

    /** How many nodes it has looked at in its life: a measure of cost with no clock in it. */
    long visits() {
        return links.visits;
    }

    @Override
    boolean shape(boolean anchorsMoved, double seconds) {
        if (nudged) {
            beginMove();
            meetHolds(true);
        }
        arrived &= !anchorsMoved && !nudged;
        nudged = false;
        if (!arrived) {
            reach.setGoals(anchors);
            double shortfall = handsShortfall();
            slideGoals();
            followAnchors(anchorsMoved);
            reach.setGoals(anchors);
            arrived |= handsShortfall() == 0 || handsShortfall() > shortfall - PROGRESS * line.restLength;
        }
        return (!heavy || fall(seconds)) && arrived;
    }

    private void slideGoals() {
        beginMove();
        for (int i = 0; i < anchors.size(); i++) {
            if (anchors.get(i).givesWay()) {
                walls.slide(anchors.get(i).node, anchors.get(i).goal);
            }
        }
    }

    private void beginMove() {
        System.arraycopy(line.nodes, 0, before, 0, before.length);
        System.arraycopy(line.nodes, 0, places, 0, places.length);
        walls.beginMove();
    }

    private void undoMove() {
        System.arraycopy(before, 0, line.nodes, 0, before.length);
    }

    private void followAnchors(boolean anchorsMoved) {
        double furthest = 0;
        for (int i = 0; i < anchors.size(); i++) {
            furthest = Math.max(furthest, shortfall(anchors.get(i)));
        }
        int strides = (int) Math.min(MOST_STRIDES, Math.ceil(2 * furthest / line.restLength));
        for (int left = Math.max(strides, anchorsMoved ? 1 : 0); left > 0; left--) {
            strideHolds(1.0 / left);
            arrived = arrived || !strideHands(1.0 / left);
        }
    }

    private double shortfall(Anchor anchor) {
        return Math.sqrt(line.node(anchor.node, vector).distanceSquared(anchor.goal));
    }

    private double handsShortfall() {
        double sum = 0;
        for (int i = 0; i < anchors.size(); i++) {
            sum += anchors.get(i).givesWay() ? shortfall(anchors.get(i)) : 0;
        }
        return sum;
    }

    /** Sets an anchor's place a share of the way to its goal. */
    private Vec aim(Anchor anchor, double share) {
        place.set(anchor.goal).scale(share).add(line.nodes, 3 * anchor.node, 1 - share);
        if (anchor.givesWay()) {
            walls.keepOut(anchor.node, place);
        }
        place.store(places, 3 * anchor.node);
        return place;
    }

    private void strideHolds(double share) {
        beginMove();
        boolean met = true;
        for (int i = 0; i < holds.size(); i++) {
            met &= links.meets(holds.get(i), aim(holds.get(i), share));
        }
        if (!met) {
            meetHolds(false);
        }
    }

    /** Brings the tube to its holds' places: with the hands staying put if they can, and within the limits if it can be. */
    private void meetHolds(boolean whole) {
        boolean wasStrained = strained;
        strained = false;
        if (meet(anchors, whole || wasStrained) || (holds.size() < anchors.size() && meet(holds, true))) {
            return;
        }
        strained = true;
        if (!meet(holds, true) && !holds.isEmpty()) {
            bridge.join(holds, places);
        }
    }

    /** Takes the hands a share of the way to their goals, or as near as they get; returns false if they are stuck. */
    private boolean strideHands(double share) {
        double shortfall = handsShortfall();
        if (shortfall == 0) {
            return true;
        }
        beginMove();
        for (int i = 0; i < anchors.size(); i++) {
            if (anchors.get(i).givesWay()) {
                aim(anchors.get(i), share);
            }
        }
        double toBeat = shortfall - PROGRESS * Math.min(share * shortfall, line.restLength);
        if ((meet(anchors, false) || tug()) && handsShortfall() < toBeat) {
            return true;
        }
        undoMove();
        return false;
    }

    /**
     * Passes the limits outward from each anchor that is not met. Returns whether all could be; if not, nothing changes.
     *
     * @param whole whether the limits may be broken away from the anchors too
     */
    private boolean meet(List<Anchor> met, boolean whole) {
        links.compromised = whole;
        for (int i = 0; i < met.size(); i++) {
            if (!links.meets(met.get(i), place.load(places, 3 * met.get(i).node))) {
                int first = i == 0 ? 0 : met.get(i - 1).node;
                links.spread(met.get(i), place, first, i + 1 == met.size() ? line.segments : met.get(i + 1).node);
            }
        }
        boolean pulledAway = false;
        for (int i = 0; i < met.size(); i++) {
            pulledAway |= !links.meets(met.get(i), place.load(places, 3 * met.get(i).node));
        }
        if (pulledAway) {
            bridge.join(met, places);
        } else if (!links.compromised) {
            return seat(met);
        }
        projection.begin(met, places, strained);
        return finish(met);
    }

    /** Draws the hands' nodes toward their places, no further than all the limits allow. */
    private boolean tug() {
        projection.begin(holds, places, strained);
        for (int i = 0; i < anchors.size(); i++) {
            int node = anchors.get(i).node;
            if (anchors.get(i).givesWay()) {
                projection.mobilities[node] = HAND_MOBILITY;
                place.load(places, 3 * node).add(before, 3 * node, -1).limit(LONGEST_TUG * line.restLength).store(projection.wanted, 3 * node);
            }
        }
        projection.advance();
        return finish(holds);
    }


    private boolean finish(List<Anchor> met) {
        if (projection.finish()) {
            return seat(met);
        }
        undoMove();
        return false;
    }

    /** Takes the last rounding out of the anchors' nodes. */
    private boolean seat(List<Anchor> met) {
        for (int i = 0; i < met.size(); i++) {
            place.load(places, 3 * met.get(i).node).store(line.nodes, 3 * met.get(i).node);
        }
        return true;
    }

    /** A fall that does not bring the tube down is taken back, so it cannot swing or tremble. Returns whether it rests. */
    private boolean fall(double seconds) {
        beginMove();
        Arrays.fill(carried, false);
        walls.markCarried(up, carried);
        walls.findBeds(up, twist.beds);
        projection.begin(anchors, places, strained);
        if (sag.drop(carried, seconds)) {
            sag.keepSpeed(seconds);
            return false;
        }
        undoMove();
        return !sag.halt();
    }

    @Override
    public void transfer(StateTape tape) {
        super.transfer(tape);
        sag.transfer(tape);
        nudged = tape.transfer(nudged);
        arrived = tape.transfer(arrived);
        strained = tape.transfer(strained);
    }
}
