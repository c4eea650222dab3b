package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Vec;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries a light cable's normals along as it moves. From one segment to the next a normal takes the shortest turn, which
 * adds no twist (Schoor and others 2007, section 4.2), and then its joint's share of the twist between two clamps or
 * hands. Twist spreads evenly, runs out of a free end, and at the limit slips through a hand.
 */
final class Twist {
    /** Uneven twist evens out over this time, in s, so that a stripe does not jump when a hand lets go. */
    private static final double EASING = 0.05;

    /** A joint within this of its share, in radians, takes it. */
    private static final double EVEN = 1e-5;

    private final Line line;
    private final double limit;

    /** The segments' directions that the normals belong to. */
    private final double[] tangents;

    /** For each segment, its twist against the one before, in radians. */
    private final double[] turns;

    /** The anchors that hold twist, and the twist from the one before to each. */
    private final List<Anchor> holders = new ArrayList<>();

    private final double[] totals;
    private final Vec normal = new Vec();
    private final Vec from = new Vec();
    private final Vec to = new Vec();
    private final Vec vector = new Vec();

    Twist(Line line, double limit) {
        this.line = line;
        this.limit = limit;
        tangents = new double[3 * line.segments];
        turns = new double[line.segments];
        totals = new double[line.segments + 1];
        adopt();
    }

    void adopt() {
        for (int segment = 0; segment < line.segments; segment++) {
            line.tangent(segment, to).store(tangents, 3 * segment);
            swing(line.normal(segment, normal), to, to).store(line.normals, 3 * segment);
            turns[segment] = segment == 0 ? 0 : twistBetween(segment - 1, segment);
        }
    }

    double total() {
        return sum(0, line.segments - 1);
    }

    /** Brings the normals to the line's present nodes; returns whether the twist is as even as it will get. */
    boolean follow(List<Anchor> anchors, double seconds) {
        findHolders(anchors);
        int first = holders.isEmpty() ? 0 : segmentOf(0);
        if (holders.isEmpty()) {
            carry(0);
        }
        for (int segment = 0; segment < line.segments; segment++) {
            line.tangent(segment, to).store(tangents, 3 * segment);
        }
        measureTotals();
        turnHands();
        double share = seconds / (seconds + EASING);
        boolean even = ease(0, first, 0, share);
        for (int i = 1; i < holders.size(); i++) {
            even &= spread(segmentOf(i - 1), segmentOf(i), totals[i], share);
        }
        even &= ease(holders.isEmpty() ? 0 : segmentOf(holders.size() - 1), line.segments - 1, 0, share);
        writeNormals(first);
        return even;
    }

    /** Lists the holders, and gives each one's segment its normal. */
    private void findHolders(List<Anchor> anchors) {
        holders.clear();
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            int segment = Math.min(anchor.node, line.segments - 1);
            if (anchor.kind != Anchor.Kind.PIN && (holders.isEmpty() || segmentOf(holders.size() - 1) < segment)) {
                holders.add(anchor);
                if (anchor.clamps()) {
                    swing(normal.set(anchor.normal), anchor.direction, line.tangent(segment, to))
                            .store(line.normals, 3 * segment);
                } else {
                    carry(segment);
                }
            }
        }
    }

    private int segmentOf(int holder) {
        return Math.min(holders.get(holder).node, line.segments - 1);
    }

    private void carry(int segment) {
        swing(line.normal(segment, normal), from.load(tangents, 3 * segment), line.tangent(segment, to))
                .store(line.normals, 3 * segment);
    }

    /** An angle tells the twist only up to whole turns: they are those that it had before. */
    private void measureTotals() {
        for (int i = 1; i < holders.size(); i++) {
            double angle = twistBetween(segmentOf(i - 1), segmentOf(i));
            double wholeTurns = Math.floor((sum(segmentOf(i - 1), segmentOf(i)) - angle) / (2 * Math.PI) + 0.5);
            totals[i] = angle + 2 * Math.PI * wholeTurns;
        }
    }

    private void turnHands() {
        for (int i = 0; i < holders.size(); i++) {
            Anchor hand = holders.get(i);
            if (hand.givesWay()) {
                double turn = allowed(i, hand.twist - hand.followedTwist);
                hand.followedTwist += turn;
                totals[i] += turn;
                totals[i + 1] -= turn;
                roll(line.normal(segmentOf(i), normal), segmentOf(i), turn).store(line.normals, 3 * segmentOf(i));
            }
        }
    }

    /** The turn of a holder nearest to the wanted one that leaves both sides of it within the limit. */
    private double allowed(int holder, double wanted) {
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        if (holder > 0) {
            double room = limit * (segmentOf(holder) - segmentOf(holder - 1));
            least = -room - totals[holder];
            most = room - totals[holder];
        }
        if (holder + 1 < holders.size()) {
            double room = limit * (segmentOf(holder + 1) - segmentOf(holder));
            least = Math.max(least, totals[holder + 1] - room);
            most = Math.min(most, totals[holder + 1] + room);
        }
        return least > most ? (least + most) / 2 : Math.max(least, Math.min(most, wanted));
    }

    private boolean spread(int first, int last, double total, double share) {
        double added = (total - sum(first, last)) / (last - first);
        double each = total / (last - first);
        boolean overLimit = false;
        for (int segment = first + 1; segment <= last; segment++) {
            turns[segment] += added;
            overLimit |= Math.abs(turns[segment]) > limit;
        }
        return ease(first, last, each, overLimit ? 1 : share);
    }

    private boolean ease(int first, int last, double each, double share) {
        double furthest = 0;
        for (int segment = first + 1; segment <= last; segment++) {
            furthest = Math.max(furthest, Math.abs(turns[segment] - each));
        }
        double kept = furthest < EVEN ? 0 : 1 - share;
        for (int segment = first + 1; segment <= last; segment++) {
            turns[segment] = each + kept * (turns[segment] - each);
        }
        return kept == 0;
    }

    private double sum(int first, int last) {
        double sum = 0;
        for (int segment = first + 1; segment <= last; segment++) {
            sum += turns[segment];
        }
        return sum;
    }

    private void writeNormals(int first) {
        line.normal(first, normal);
        for (int segment = first + 1; segment < line.segments; segment++) {
            roll(pass(normal, segment - 1, segment), segment, turns[segment]).store(line.normals, 3 * segment);
        }
        line.normal(first, normal);
        for (int segment = first; segment > 0; segment--) {
            pass(roll(normal, segment, -turns[segment]), segment, segment - 1).store(line.normals, 3 * segment - 3);
        }
    }

    /** The angle by which a later segment's normal is turned from an earlier one's, carried there with no twist. */
    private double twistBetween(int first, int last) {
        line.normal(first, normal);
        for (int segment = first; segment < last; segment++) {
            pass(normal, segment, segment + 1);
        }
        line.normal(last, from);
        return StrictMath.atan2(vector.cross(normal, from).dot(to.load(tangents, 3 * last)), normal.dot(from));
    }

    private Vec pass(Vec across, int segment, int next) {
        return swing(across, from.load(tangents, 3 * segment), to.load(tangents, 3 * next));
    }

    private Vec roll(Vec across, int segment, double radians) {
        if (radians == 0) {
            return across;
        }
        vector.cross(to.load(tangents, 3 * segment), across);
        return across.scale(StrictMath.cos(radians)).add(vector, StrictMath.sin(radians));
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
        tape.transfer(turns);
    }
}
