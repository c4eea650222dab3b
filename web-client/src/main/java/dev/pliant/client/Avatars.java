package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Avatar;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.ServerMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The heads and hands of the other people in headsets, each gliding toward where it was last reported. */
final class Avatars {
    /** The time constant of the glide, in s: about the time between two reports. */
    private static final double EASING = 0.06;

    /** A head that has gone further than this, in its own metres, has teleported and does not glide. */
    private static final double LEAP = 0.75;

    /** A glide ends within this, in the person's own metres, in radians and in closure. */
    private static final double THERE = 1e-3;

    private final Map<Integer, Avatar> reported = new HashMap<>();
    private final Map<Integer, Avatar> shown = new TreeMap<>();
    private double shownAt;

    /** Takes in news that arrived at {@code now}, in real s, leaving out the person {@code you}. */
    void apply(ServerMessage.Avatars news, int you, double now) {
        shownAt = gliding() ? shownAt : now;
        for (ServerMessage.MovedAvatar moved : news.changes()) {
            Avatar next = moved.avatar();
            if (next == null || moved.person() == you) {
                reported.remove(moved.person());
                shown.remove(moved.person());
            } else {
                reported.put(moved.person(), next);
                Avatar last = shown.get(moved.person());
                shown.put(moved.person(), last == null || leaps(last, next) ? next : last);
            }
        }
    }

    void clear() {
        reported.clear();
        shown.clear();
    }

    /** Moves on to {@code now}, and gives each avatar by its person. */
    Map<Integer, Avatar> advance(double now) {
        double share = 1 - Math.exp(-Math.max(0, now - shownAt) / EASING);
        shownAt = now;
        shown.replaceAll((person, last) -> glide(last, reported.getOrDefault(person, last), share));
        return shown;
    }

    /** Whether there is motion left to show. */
    boolean gliding() {
        return !shown.equals(reported);
    }

    List<Vec3> heads() {
        List<Vec3> heads = new ArrayList<>();
        reported.values().forEach(avatar -> heads.add(Wire.vector(avatar.head().position())));
        return heads;
    }

    private static boolean leaps(Avatar from, Avatar to) {
        return from.scale() != to.scale()
                || Blend.differ(Wire.pose(from.head()), Wire.pose(to.head()), LEAP * to.scale(), Math.PI);
    }

    private static Avatar glide(Avatar from, Avatar to, double share) {
        List<Avatar.Hand> hands = new ArrayList<>();
        for (Avatar.Hand next : to.hands()) {
            Avatar.Hand last = next;
            for (Avatar.Hand one : from.hands()) {
                last = one.hand() == next.hand() ? one : last;
            }
            double left = (1 - share) * (next.closure() - last.closure());
            hands.add(new Avatar.Hand(
                    next.hand(),
                    glide(last.placement(), next.placement(), share, to.scale()),
                    Math.abs(left) < THERE ? next.closure() : next.closure() - left));
        }
        return new Avatar(to.scale(), glide(from.head(), to.head(), share, to.scale()), hands);
    }

    private static Placement glide(Placement from, Placement to, double share, double scale) {
        Pose between = Blend.between(Wire.pose(from), Wire.pose(to), share);
        return Blend.differ(between, Wire.pose(to), THERE * scale, THERE) ? Wire.placement(between) : to;
    }
}
