package dev.pliant.client;

import dev.pliant.light.Line;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is shown of one cable: a forecast while a hand is ahead of the room, else the room's, and a blend between. */
final class CablePrediction {
    /** So much of a correction, in m, is made at once at a held point: the lag of the room's spring under 20 N. */
    private static final double UNSEEN = 2e-3;

    /** A node leaps if it moves more than so many times as far as any that is held. */
    private static final double LEAP = 1.25;

    /** Lengths are evened out in so many passes to and fro, which spreads an error over about ten segments. */
    private static final int SWEEPS = 8;

    private final Cable cable;

    /** Of each node's position, and then of each segment's roll, as x. */
    private final Correction correction;

    private @Nullable CableForecast forecast;
    private @Nullable Frame source;

    /** The nodes that the last forecast held. */
    private List<Integer> anchored = List.of();

    /** The last picture's shape without its correction. */
    private CableShape guess;

    CablePrediction(Cable cable, Outlook outlook) {
        this.cable = cable;
        guess = outlook.lastPlayed.cable(cable);
        correction = new Correction(2 * guess.segments() + 1);
    }

    /** Whether it shows just what the room does. */
    boolean idle() {
        return forecast == null && correction.over();
    }

    /** The shape with these hands on it, and with its ends on the predicted parts. It tows the parts with those ids. */
    @SuppressWarnings("ReferenceEquality") // Each snapshot makes a new frame.
    CableShape lead(Outlook outlook, List<Grasp> grasps, Set<String> towed) {
        List<Mooring> moorings = Mooring.of(cable, outlook, towed);
        Surroundings walls = walls(outlook);
        CableForecast current = forecast;
        if (current == null
                || source != outlook.newest
                || !current.suits(outlook.newest.cable(cable), grasps, moorings)) {
            current = new CableForecast(cable, outlook, grasps, asLastShown(moorings), walls);
            changeGuess(current.shape());
        }
        forecast = current;
        source = outlook.newest;
        current.advance(moorings, outlook.seconds);
        anchored = current.anchoredNodes();
        soften(current.shape());
        CableShape shown = corrected(outlook.seconds);
        for (int i = grasps.size() - 1; i >= 0; i--) {
            double station = current.station(grasps.get(i));
            Vec3 held = shown.position(station);
            Vec3 rest = new Vec()
                    .set(guess.position(station).minus(held))
                    .limit(UNSEEN)
                    .copy();
            shown = Tug.to(shown, station, held.plus(rest), moorings);
        }
        return walls.keepOut(guess, shown, cable.radius());
    }

    /** The room's shape, or one on the way back to it. */
    CableShape follow(Outlook outlook) {
        CableShape played = outlook.played.cable(cable);
        if (forecast != null || outlook.jumped) {
            changeGuess(outlook.jumped ? played : outlook.lastPlayed.cable(cable));
        }
        forecast = null;
        guess = played;
        return correction.over() ? played : walls(outlook).keepOut(played, corrected(outlook.seconds), cable.radius());
    }

    /** A mooring that has just come stays as it is, so that the cable is blended toward it. */
    private List<Mooring> asLastShown(List<Mooring> moorings) {
        Line last = cable.lineOf(guess);
        List<Mooring> before = new ArrayList<>();
        for (Mooring mooring : moorings) {
            Mooring found = mooring.lasting() ? mooring.at(last.pose(mooring.node())) : mooring;
            for (Mooring old : forecast == null ? List.<Mooring>of() : forecast.moorings()) {
                found = old.node() == mooring.node() ? mooring.at(old.pose()) : found;
            }
            before.add(found);
        }
        return before;
    }

    private Surroundings walls(Outlook outlook) {
        Rigging.Build build = outlook.rigging.of(cable.id());
        Vec3 middle = guess.position(guess.segments() / 2.0);
        return new Surroundings(
                outlook.bodies,
                middle,
                2 * cable.length(),
                part -> build.model().contact()
                        && !outlook.moving.contains(part.id())
                        && !(part.movable()
                                && build.holds().stream()
                                        .anyMatch(hold -> hold.part().equals(part.id()))));
    }

    /** Takes another shape for the same moment, and keeps the difference as a correction. */
    private void changeGuess(CableShape better) {
        List<Vec3> from = guess.points();
        List<Vec3> to = better.points();
        for (int node = 0; node < from.size(); node++) {
            correction.add(node, from.get(node).minus(to.get(node)));
        }
        List<Vec3> old = Normals.carried(guess.normals(), from, to);
        List<Vec3> normals = better.normals();
        double roll = 0;
        for (int segment = 0; segment < normals.size(); segment++) {
            Vec3 normal = normals.get(segment);
            double angle = Math.atan2(
                    normal.cross(old.get(segment)).dot(Normals.direction(to, segment)), normal.dot(old.get(segment)));
            // Of the angles that differ by whole turns, the one nearest to the last keeps the stripe in one piece.
            roll = angle + 2 * Math.PI * Math.floor((roll - angle) / (2 * Math.PI) + 0.5);
            correction.add(from.size() + segment, new Vec3(roll, 0, 0));
        }
        guess = better;
    }

    /** Goes on to the next guess. Where that leaps ahead of all that moves it, as when a span goes taut, it is blended. */
    private void soften(CableShape next) {
        List<Vec3> from = guess.points();
        List<Vec3> to = next.points();
        double driven = 0;
        for (int anchor : anchored) {
            for (int node = Math.max(0, anchor - 2); node <= Math.min(next.segments(), anchor + 2); node++) {
                driven = Math.max(driven, from.get(node).distanceTo(to.get(node)));
            }
        }
        for (int node = 0; node < to.size(); node++) {
            Vec3 back = from.get(node).minus(to.get(node));
            if (back.length() > LEAP * driven) {
                correction.add(node, back.minus(back.unit().times(LEAP * driven)));
            }
        }
        guess = next;
    }

    private CableShape corrected(double seconds) {
        correction.decay(seconds);
        if (correction.over()) {
            return guess;
        }
        List<Vec3> own = guess.points();
        List<Vec3> points = new ArrayList<>();
        for (int node = 0; node < own.size(); node++) {
            points.add(own.get(node).plus(correction.get(node)));
        }
        evenOut(points, own);
        List<Vec3> normals = Normals.carried(guess.normals(), own, points);
        for (int segment = 0; segment < normals.size(); segment++) {
            double roll = correction.get(points.size() + segment).x();
            normals.set(
                    segment,
                    Quat.ofRotationVector(Normals.direction(points, segment).times(roll))
                            .rotate(normals.get(segment)));
        }
        return guess.movedTo(points, normals);
    }

    /** A blend of two shapes does not keep their lengths, so what a segment gains or loses is passed on to the others. */
    private void evenOut(List<Vec3> points, List<Vec3> own) {
        int segments = own.size() - 1;
        boolean[] held = new boolean[own.size()];
        anchored.forEach(node -> held[node] = true);
        for (int visit = 0; visit < SWEEPS * segments; visit++) {
            int first = visit / segments % 2 == 0 ? visit % segments : segments - 1 - visit % segments;
            Vec3 link = points.get(first + 1).minus(points.get(first));
            Vec3 excess = link.minus(link.unit().times(own.get(first).distanceTo(own.get(first + 1))));
            double share = held[first] || held[first + 1] ? 1 : 0.5;
            points.set(first, points.get(first).plus(excess.times(held[first] ? 0 : share)));
            points.set(first + 1, points.get(first + 1).minus(excess.times(held[first + 1] ? 0 : share)));
        }
    }
}
