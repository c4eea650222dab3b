package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Carries a light cable's normals along as it moves. From one segment to the next a base normal takes the shortest turn,
 * which adds no twist (Schoor and others 2007, section 4.2); each segment is rolled against that. Twist spreads evenly
 * between clamps and hands, runs out of a free end, and at the limit slips through a hand. Within the limit, a section that
 * is not round rolls onto a flat side where it lies on something.
 */
final class Twist {
    /** Uneven twist evens out over this time, in s, so that a stripe does not jump when a hand lets go. */
    private static final double EASING = 0.05;

    /** Segments that are all within this of their roll, in radians, take it. */
    private static final double EVEN = 1e-5;

    /** In radians; all the smaller steps of one easing add up to a few times this. */
    private static final double NOTABLE = 2e-3;

    /** For each segment, the normal of the surface that it should lie flat on; zero if there is none. */
    final double[] beds;

    private final Line line;
    private final double limit;
    private final double period;

    /** The segments' directions that the normals belong to. */
    private final double[] tangents;

    private final double[] bases;

    /** For each segment, its turn against its base, in radians, whole turns and all. */
    private final double[] rolls;

    /** The rolls that segments tend to, and which of them are given rather than filled in. */
    private final double[] wanted;

    private final boolean[] given;
    private final List<Anchor> holders = new ArrayList<>();
    private final Vec normal = new Vec();
    private final Vec from = new Vec();
    private final Vec to = new Vec();
    private final Vec vector = new Vec();
    private double largestRoll;

    /** {@code period} is the roll after which the section lies flat again, in radians. */
    Twist(Line line, double limit, double period) {
        this.line = line;
        this.limit = limit;
        this.period = period;
        tangents = new double[3 * line.segments];
        bases = new double[3 * line.segments];
        beds = new double[3 * line.segments];
        rolls = new double[line.segments];
        wanted = new double[line.segments];
        given = new boolean[line.segments];
        adopt();
    }

    void adopt() {
        Arrays.fill(beds, 0);
        carryBases(line.normal(0, normal), line.tangent(0, from));
        for (int segment = 0; segment < line.segments; segment++) {
            rolls[segment] =
                    rollOf(segment, line.normal(segment, normal), segment == 0 ? 0 : rolls[segment - 1], 2 * Math.PI);
        }
    }

    /** By how much one of these anchors is rolled against the clamps and hands beside it, in radians. */
    double at(Anchor anchor, List<Anchor> anchors) {
        int own = anchors.indexOf(anchor);
        double sum = 0;
        for (int side = -1; side <= 1 && own >= 0; side += 2) {
            int other = own + side;
            while (other >= 0 && other < anchors.size() && anchors.get(other).kind == Anchor.Kind.PIN) {
                other += side;
            }
            if (other >= 0 && other < anchors.size()) {
                sum += rolls[segmentOf(anchor)] - rolls[segmentOf(anchors.get(other))];
            }
        }
        return sum;
    }

    /** Whether the last step rolled any segment by enough to matter to what it lies on. */
    boolean rolled() {
        return largestRoll > NOTABLE;
    }

    double total() {
        return rolls[line.segments - 1] - rolls[0];
    }

    /** Brings the normals to the line's present nodes; returns whether the twist is as even as it will get. */
    boolean follow(List<Anchor> anchors, double seconds) {
        findHolders(anchors);
        carryBases(normal.load(bases, 0), from.load(tangents, 0));
        Arrays.fill(given, false);
        for (int i = 0; i < holders.size(); i++) {
            int segment = segmentOf(i);
            wanted[segment] = rollOf(segment, line.normal(segment, normal), rolls[segment], 2 * Math.PI);
            given[segment] = true;
        }
        turnHands();
        spreadChanges();
        boolean even = ease(seconds / (seconds + EASING));
        for (int segment = 0; segment < line.segments; segment++) {
            vector.cross(to.load(tangents, 3 * segment), normal.load(bases, 3 * segment));
            normal.scale(StrictMath.cos(rolls[segment])).add(vector, StrictMath.sin(rolls[segment]));
            normal.store(line.normals, 3 * segment);
        }
        return even;
    }

    /** Lists the anchors that hold twist, and gives each one's segment the normal that it holds. */
    private void findHolders(List<Anchor> anchors) {
        holders.clear();
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            int segment = segmentOf(anchor);
            if (anchor.kind != Anchor.Kind.PIN && (holders.isEmpty() || segmentOf(holders.size() - 1) < segment)) {
                holders.add(anchor);
                line.tangent(segment, to);
                if (anchor.clamps()) {
                    swing(normal.set(anchor.normal), anchor.direction, to);
                } else {
                    swing(line.normal(segment, normal), from.load(tangents, 3 * segment), to);
                }
                normal.store(line.normals, 3 * segment);
            }
        }
    }

    private int segmentOf(int holder) {
        return segmentOf(holders.get(holder));
    }

    private int segmentOf(Anchor anchor) {
        return Math.min(anchor.node, line.segments - 1);
    }

    /** Carries a normal of the first segment, which had this direction, to that as it is now and on to the end. */
    private void carryBases(Vec base, Vec direction) {
        for (int segment = 0; segment < line.segments; segment++) {
            swing(base, direction, line.tangent(segment, to)).store(bases, 3 * segment);
            direction.set(to).store(tangents, 3 * segment);
        }
    }

    /** The roll that gives a segment this normal. It is known only up to a period: this is the one nearest to another. */
    private double rollOf(int segment, Vec across, double near, double repeat) {
        from.load(bases, 3 * segment);
        double angle =
                StrictMath.atan2(vector.cross(from, across).dot(to.load(tangents, 3 * segment)), from.dot(across));
        return angle + repeat * Math.floor((near - angle) / repeat + 0.5);
    }

    /** Gives each hand's segment the roll nearest to the hand's that leaves both sides of it within the limit. */
    private void turnHands() {
        for (int i = 0; i < holders.size(); i++) {
            Anchor hand = holders.get(i);
            if (hand.givesWay()) {
                double least = Double.NEGATIVE_INFINITY;
                double most = Double.POSITIVE_INFINITY;
                for (int other = i == 0 ? 1 : i - 1; other <= i + 1 && other < holders.size(); other += 2) {
                    double room = limit * Math.abs(segmentOf(other) - segmentOf(i));
                    least = Math.max(least, wanted[segmentOf(other)] - room);
                    most = Math.min(most, wanted[segmentOf(other)] + room);
                }
                double held = wanted[segmentOf(i)];
                double asked = held + hand.twist - hand.followedTwist;
                wanted[segmentOf(i)] = least > most ? (least + most) / 2 : Math.max(least, Math.min(most, asked));
                hand.followedTwist += wanted[segmentOf(i)] - held;
            }
        }
    }

    /** Rolls each held segment as it is wanted, and those between in proportion. */
    private void spreadChanges() {
        for (int i = 0; i < holders.size(); i++) {
            wanted[segmentOf(i)] -= rolls[segmentOf(i)];
        }
        fillIn(0);
        largestRoll = 0;
        for (int segment = 0; segment < line.segments; segment++) {
            rolls[segment] += wanted[segment];
            largestRoll = Math.max(largestRoll, Math.abs(wanted[segment]));
        }
        keepWithinLimit(rolls);
    }

    /** Takes the rolls a share of the way to where they tend, and returns whether they are there. */
    private boolean ease(double share) {
        for (int segment = 0; segment < line.segments; segment++) {
            wanted[segment] = rolls[segment];
            if (!given[segment] && normal.load(beds, 3 * segment).dot(normal) > 0) {
                wanted[segment] = rollOf(
                        segment,
                        normal,
                        segment > 0 && given[segment - 1] ? wanted[segment - 1] : rolls[segment],
                        period);
                given[segment] = true;
            }
        }
        fillIn(rolls[line.segments / 2]);
        keepWithinLimit(wanted);
        double furthest = 0;
        for (int segment = 0; segment < line.segments; segment++) {
            furthest = Math.max(furthest, Math.abs(rolls[segment] - wanted[segment]));
        }
        largestRoll = Math.max(largestRoll, share * furthest);
        double kept = furthest < EVEN ? 0 : 1 - share;
        for (int segment = 0; segment < line.segments; segment++) {
            rolls[segment] = wanted[segment] + kept * (rolls[segment] - wanted[segment]);
        }
        return kept == 0;
    }

    /** Fills {@link #wanted} in evenly between the given ones, and level beyond them; with {@code otherwise} if none is. */
    private void fillIn(double otherwise) {
        int last = -1;
        for (int segment = 0; segment < line.segments; segment++) {
            if (given[segment]) {
                double start = wanted[last < 0 ? segment : last];
                for (int between = last + 1; between < segment; between++) {
                    wanted[between] = start + (wanted[segment] - start) * (between - last) / (segment - last);
                }
                last = segment;
            }
        }
        Arrays.fill(wanted, last + 1, line.segments, last < 0 ? otherwise : wanted[last]);
    }

    /** Passes the limit outward from the holders. Two clamps that are turned beyond it share the excess evenly. */
    private void keepWithinLimit(double[] values) {
        int first = holders.isEmpty() ? 0 : segmentOf(0);
        pass(values, first, 0, limit);
        for (int i = 1; i < holders.size(); i++) {
            int start = segmentOf(i - 1);
            int end = segmentOf(i);
            double most = Math.max(limit, Math.abs(values[end] - values[start]) / (end - start));
            pass(values, start, end - 1, most);
            pass(values, end, start + 1, most);
        }
        pass(values, holders.isEmpty() ? 0 : segmentOf(holders.size() - 1), line.segments - 1, limit);
    }

    private static void pass(double[] values, int start, int end, double most) {
        int side = Integer.signum(end - start);
        for (int segment = start; segment != end; segment += side) {
            values[segment + side] =
                    Math.max(values[segment] - most, Math.min(values[segment] + most, values[segment + side]));
        }
    }

    /** Turns a vector across one direction by the shortest turn to another, and leaves it a unit vector across that. */
    private Vec swing(Vec across, Vec old, Vec now) {
        double closeness = 1 + old.dot(now);
        if (closeness > 1e-9) {
            across.add(vector.set(old).add(now), -across.dot(now) / closeness);
        }
        return across.reject(now).normalize() > 1e-9 ? across : Across.of(now, across);
    }

    void transfer(StateTape tape) {
        tape.transfer(tangents);
        tape.transfer(bases);
        tape.transfer(rolls);
    }
}
