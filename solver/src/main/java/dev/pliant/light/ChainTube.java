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

    /** The tube is at rest when its nodes together would come down by less than this share of one's free fall. */
    private static final double RESTING = 1e-4;

    private final double[] before;
    private final double[] places;
    private final boolean[] fixed;
    private final Walls walls;
    private final Links links;
    private final Relaxation relaxation;
    private final Reach reach;
    private final Sag sag;
    private final Vec up = new Vec();
    private final double gravity;
    private final double jointAngle;

    /** The anchors that do not give way, or if there are none the first hand. */
    private final List<Anchor> firm = new ArrayList<>();

    /** Stands in for an anchor where there is none. */
    private final List<Anchor> loose;

    private final Vec place = new Vec();
    private final Vec vector = new Vec();

    /** Whether an obstacle has moved beside it. */
    private boolean nudged;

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
        fixed = new boolean[line.segments + 1];
        walls = new Walls(line, before, radius, section, obstacles);
        links = new Links(line, limits, walls);
        relaxation = new Relaxation(line, links, walls);
        reach = new Reach(links.longest * (1 - 1e-4));
        jointAngle = limits.jointAngle();
        sag = new Sag(line, gravity);
        this.gravity = up.set(gravity).scale(-1).normalize();
        loose = List.of(Anchor.pin(line, line.segments / 2));
    }

    @Override
    public void adopt() {
        super.adopt();
        sag.reset();
    }

    @Override
    public void hold(List<Anchor> wanted) {
        super.hold(wanted);
        walls.exemptBeside(anchors);
        firm.clear();
        anchors.stream().filter(anchor -> !anchor.givesWay()).forEach(firm::add);
        if (firm.isEmpty() && !anchors.isEmpty()) {
            firm.add(anchors.get(0));
        }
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
            relaxInPlace();
            nudged = false;
        }
        reach.setGoals(anchors);
        boolean arrived = followAnchors(anchorsMoved);
        return (gravity == 0 || fall(seconds)) && arrived;
    }

    private void beginMove() {
        System.arraycopy(line.nodes, 0, before, 0, before.length);
        System.arraycopy(line.nodes, 0, places, 0, places.length);
        walls.beginMove();
    }

    private void undoMove() {
        System.arraycopy(before, 0, line.nodes, 0, before.length);
    }

    /** Returns whether the anchors' nodes have got as far as they will. */
    private boolean followAnchors(boolean anchorsMoved) {
        double furthest = 0;
        for (int i = 0; i < anchors.size(); i++) {
            furthest = Math.max(furthest, shortfall(anchors.get(i), line.nodes));
        }
        if (furthest == 0 && !anchorsMoved) {
            return true;
        }
        int strides = (int) Math.max(1, Math.min(MOST_STRIDES, Math.ceil(2 * furthest / line.restLength)));
        boolean handsMove = true;
        for (int left = strides; left > 0; left--) {
            handsMove = stride(1.0 / left, handsMove);
        }
        return !handsMove || handsShortfall(line.nodes) == 0;
    }

    private double shortfall(Anchor anchor, double[] nodes) {
        return Math.sqrt(vector.load(nodes, 3 * anchor.node).distanceSquared(anchor.goal));
    }

    private double handsShortfall(double[] nodes) {
        double sum = 0;
        for (int i = 0; i < anchors.size(); i++) {
            sum += anchors.get(i).givesWay() ? shortfall(anchors.get(i), nodes) : 0;
        }
        return sum;
    }

    /** Takes the anchors a share of the way to their goals; returns whether the hands got on. */
    private boolean stride(double share, boolean withHands) {
        beginMove();
        boolean holdsMove = false;
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            if (withHands || !anchor.givesWay()) {
                aim(anchor, share);
                holdsMove |= !anchor.givesWay() && !links.meets(anchor, place);
            }
        }
        double wanted = handsShortfall(before);
        if (withHands && wanted > 0 && moveHands(share == 1 ? wanted : wanted * (1 - PROGRESS * share))) {
            return handsShortfall(line.nodes) < wanted - PROGRESS * Math.min(share * wanted, line.restLength);
        }
        undoMove();
        if (holdsMove || wanted == 0) {
            moveHolds();
        }
        return withHands && wanted == 0;
    }

    private void aim(Anchor anchor, double share) {
        place.set(anchor.goal).scale(share).add(before, 3 * anchor.node, 1 - share);
        if (anchor.givesWay()) {
            walls.keepOut(anchor.node, place);
        }
        place.store(places, 3 * anchor.node);
    }

    /** Tries to meet every anchor, and failing that lets the hands be drawn back; they must end nearer than before. */
    private boolean moveHands(double shortfallToBeat) {
        if (!relaxation.relax(anchors, places, false) || walls.breached()) {
            undoMove();
            for (int i = 0; i < anchors.size(); i++) {
                if (anchors.get(i).givesWay()) {
                    relaxation.spread(anchors, i, places, false);
                }
            }
            if (!relaxation.relax(firm, places, true) || walls.breached()) {
                return false;
            }
        }
        return handsShortfall(line.nodes) < shortfallToBeat;
    }

    /** Follows the holds, with the hands staying where they have got to if they can. */
    private void moveHolds() {
        for (int i = 0; i < anchors.size(); i++) {
            if (anchors.get(i).givesWay()) {
                place.load(before, 3 * anchors.get(i).node).store(places, 3 * anchors.get(i).node);
            }
        }
        if (!relaxation.relax(anchors, places, false) && firm.size() < anchors.size()) {
            undoMove();
            relaxation.relax(firm, places, true);
        }
    }

    private boolean relaxInPlace() {
        if (!anchors.isEmpty()) {
            return relaxation.relax(anchors, places, true);
        }
        int middle = loose.get(0).node;
        walls.keepOut(middle, line.node(middle, place));
        place.store(places, 3 * middle);
        return relaxation.relax(loose, places, true);
    }

    /** A fall that does not bring the tube down is taken back, so it cannot swing or tremble. Returns whether it rests. */
    private boolean fall(double seconds) {
        beginMove();
        Arrays.fill(fixed, false);
        walls.markCarried(up, fixed);
        for (int i = 0; i < anchors.size(); i++) {
            int span = anchors.get(i).clamps() ? 1 : 0;
            int node = anchors.get(i).node;
            Arrays.fill(fixed, Math.max(0, node - span), Math.min(line.segments, node + span) + 1, true);
        }
        walls.findBeds(up, twist.beds);
        sag.drop(fixed, seconds);
        relaxInPlace();
        if (sag.descent(before) > RESTING * gravity * gravity * seconds * seconds && !walls.breached()) {
            sag.keepSpeed(before, seconds);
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
    }
}
