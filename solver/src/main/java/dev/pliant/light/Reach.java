package dev.pliant.light;

import dev.pliant.math.Vec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps hands within the cable's reach of whatever holds it on either side of them. */
final class Reach {
    /** A hand leaves this share of the length slack, which caps the tension at 20 times the span's weight. */
    static final double SLACK = 1e-4;

    private final double segment;
    private final Vec axis = new Vec();
    private final Vec offset = new Vec();
    private final Vec tried = new Vec();

    /** For a cable of which each segment spans at most this, in m. */
    Reach(double segment) {
        this.segment = segment;
    }

    double between(Anchor one, Anchor other) {
        return segment * Math.abs(one.node - other.node);
    }

    /** Sets every anchor's goal. Two hands that pull apart give way equally. */
    void setGoals(List<Anchor> anchors) {
        for (int i = 0; i < anchors.size(); i++) {
            anchors.get(i).goal.set(anchors.get(i).position);
        }
        for (int i = 1; i < anchors.size(); i++) {
            Anchor first = anchors.get(i - 1);
            Anchor second = anchors.get(i);
            if (first.givesWay() && second.givesWay()) {
                double excess = axis.difference(second.goal, first.goal).normalize() - between(first, second);
                first.goal.add(axis, Math.max(0, excess) / 2);
            }
        }
        for (int i = 0; i < anchors.size(); i++) {
            if (anchors.get(i).givesWay()) {
                limit(anchors.get(i), i == 0 ? null : anchors.get(i - 1), firmAfter(anchors, i));
            }
        }
    }

    private static @Nullable Anchor firmAfter(List<Anchor> anchors, int index) {
        for (int i = index + 1; i < anchors.size(); i++) {
            if (!anchors.get(i).givesWay()) {
                return anchors.get(i);
            }
        }
        return null;
    }

    private void limit(Anchor hand, @Nullable Anchor before, @Nullable Anchor after) {
        if (before != null && after != null) {
            intoBoth(hand.goal, before.goal, between(before, hand), after.goal, between(hand, after));
        } else if (before != null) {
            into(hand.goal, before.goal, between(before, hand));
        } else if (after != null) {
            into(hand.goal, after.goal, between(hand, after));
        }
    }

    /** Moves a point the shortest way into a ball. */
    static Vec into(Vec point, Vec centre, double radius) {
        return point.distanceSquared(centre) <= radius * radius
                ? point
                : point.subtract(centre).limit(radius).add(centre);
    }

    /** Moves a point the shortest way into two balls, or between them if they do not meet. */
    private void intoBoth(Vec point, Vec first, double firstRadius, Vec second, double secondRadius) {
        if (into(tried.set(point), first, firstRadius).distanceSquared(second) <= secondRadius * secondRadius
                || into(tried.set(point), second, secondRadius).distanceSquared(first) <= firstRadius * firstRadius) {
            point.set(tried);
            return;
        }
        double apart = axis.difference(second, first).normalize();
        if (apart >= firstRadius + secondRadius) {
            point.set(first).add(axis, apart * firstRadius / (firstRadius + secondRadius));
        } else if (apart > 0) {
            double along = (apart + (firstRadius * firstRadius - secondRadius * secondRadius) / apart) / 2;
            offset.difference(point, first).reject(axis).normalize();
            double rim = Math.sqrt(Math.max(0, firstRadius * firstRadius - along * along));
            point.set(first).add(axis, along).add(offset, rim);
        } else {
            into(point, first, Math.min(firstRadius, secondRadius));
        }
    }
}
