package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.material.Section;
import dev.pliant.math.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gives a cable a shape from where it is held. Once the shape is found, and until an anchor moves, a step does nothing. */
public abstract sealed class LightModel permits ChainTube, Kinematic {
    /** A long step is taken in slices of at most this, in s, and in at most so many. */
    private static final double LONGEST_SLICE = 0.02;

    private static final int MOST_SLICES = 200;

    final Line line;

    /** Those in force, from the cable's start to its end. */
    final List<Anchor> anchors = new ArrayList<>();

    final Twist twist;
    private boolean still;
    private boolean regrouped;

    LightModel(Line line, double jointTwist, Section section) {
        this.line = line;
        twist = new Twist(
                line, jointTwist, section.shape() == Section.Shape.POLYGON ? 2 * Math.PI / section.sides() : Math.PI);
    }

    public final Line line() {
        return line;
    }

    /** Goes on from the shape that the line has now been given. */
    public void adopt() {
        twist.adopt();
        wake();
    }

    /**
     * Says what holds the cable from now on. Of two anchors on one node the first counts, and a hand counts only two or
     * more nodes from every other anchor, since one segment has no slack to give.
     */
    public void hold(List<Anchor> wanted) {
        anchors.clear();
        wanted.stream().filter(anchor -> !anchor.givesWay()).forEach(anchor -> admit(anchor, 1));
        wanted.stream().filter(Anchor::givesWay).forEach(anchor -> admit(anchor, 2));
        anchors.sort(Comparator.comparingInt(Anchor::node));
        regrouped = true;
    }

    private void admit(Anchor anchor, int spacing) {
        if (anchors.stream().allMatch(other -> Math.abs(other.node - anchor.node) >= spacing)) {
            anchors.add(anchor);
        }
    }

    /** Moves the shape on by so many seconds; returns false if that had nothing to do. */
    public final boolean step(double seconds) {
        boolean moved = takeMoves();
        if (still && !moved) {
            return false;
        }
        int slices = (int) Math.max(1, Math.ceil(seconds / LONGEST_SLICE - 1e-9));
        still = false;
        for (int slice = 0; slice < Math.min(slices, MOST_SLICES) && !still; slice++) {
            boolean shaped = shape(moved && slice == 0, seconds / slices);
            still = twist.follow(anchors, seconds / slices) && shaped;
            if (twist.rolled()) {
                rolled();
            }
        }
        return true;
    }

    /** Moves the nodes on, and returns whether they have arrived. */
    abstract boolean shape(boolean anchorsMoved, double seconds);

    /** Takes note that segments have rolled noticeably. */
    void rolled() {}

    private boolean takeMoves() {
        boolean moved = disturbed();
        regrouped = false;
        for (int i = 0; i < anchors.size(); i++) {
            anchors.get(i).moved = false;
        }
        return moved;
    }

    /** Whether an anchor has moved, come or gone since the last step. */
    public final boolean disturbed() {
        boolean moved = regrouped;
        for (int i = 0; i < anchors.size(); i++) {
            moved |= anchors.get(i).moved;
        }
        return moved;
    }

    /** Whether the next step would do nothing. */
    public final boolean still() {
        return still && !disturbed();
    }

    /** Says that the nodes have been put where the anchors want them. */
    final void arrive() {
        takeMoves();
        still = twist.follow(anchors, Double.MAX_VALUE);
    }

    final void wake() {
        still = false;
    }

    /** How far apart an anchor and a later one can be, in m, if this unit vector leads from the one to the other. */
    public abstract double reach(Anchor first, Anchor second, Vec way);

    /** By how much a clamp has wound the cable up, about its direction, in radians. */
    public final double twistAt(Anchor clamp) {
        return twist.at(clamp, anchors);
    }

    /** The twist from start to end, in radians. */
    public final double totalTwist() {
        return twist.total();
    }

    /** Saves or restores all its state; on restoring, it must be held by anchors like those that it was saved with. */
    public void transfer(StateTape tape) {
        line.transfer(tape);
        twist.transfer(tape);
        for (int i = 0; i < anchors.size(); i++) {
            anchors.get(i).transfer(tape);
        }
        still = tape.transfer(still);
        regrouped = tape.transfer(regrouped);
    }
}
