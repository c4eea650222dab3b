package dev.pliant.client;

import dev.pliant.light.Anchor;
import dev.pliant.light.Line;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Bends a rod's line toward its anchors by its {@link RodResponse}, through no wall, for a ChainTube to finish. */
final class RodGuess {
    /** The response is linear, so no node moves at a time by more than this, in m, or than a segment if that is more. */
    private static final double STRIDE = 0.025;

    /** What is left of a move after so many strides is the ChainTube's. */
    private static final int MOST_STRIDES = 4;

    private static final int MOST_HALVINGS = 3;

    /** Anchors within this of their places, in m, have not moved: a few steps of the protocol's grid. */
    private static final double THERE = 3e-5;

    private final Line line;
    private final double radius;
    private final Surroundings walls;
    private final RodResponse response;

    /** The start's points, and for each mooring the frame that its node had there. */
    private final List<Vec3> start;

    private final List<Pose> frames = new ArrayList<>();

    RodGuess(Cable cable, Line line, RodResponse response, List<Mooring> moorings, Surroundings walls) {
        this.line = line;
        this.walls = walls;
        this.response = response;
        radius = cable.radius();
        start = line.points();
        moorings.forEach(mooring -> frames.add(line.pose(mooring.node())));
    }

    /** Returns whether it has changed the line. */
    boolean follow(List<Mooring> moorings, List<Anchor> hands) {
        List<RodResponse.Goal> goals = goals(moorings, hands);
        List<Vec3> before = line.points();
        List<Vec3> points = before;
        double share = 0;
        for (int stride = 0; stride < MOST_STRIDES && share < 1 && !met(points, goals); stride++) {
            List<Vec3> moves = response.toward(points, goals, List.of());
            share = bestShare(points, moves, goals);
            List<Vec3> moved = moved(points, moves, share);
            List<RodResponse.Stop> stops = keepOut(points, moved);
            if (!stops.isEmpty()) {
                moves = response.toward(points, goals, stops);
                share = bestShare(points, moves, goals);
                moved = moved(points, moves, share);
                keepOut(points, moved);
            }
            if (share == 0 || cuts(points, moved)) {
                break;
            }
            points = moved;
        }
        line.set(points, Normals.carried(line.normals(), before, points));
        return !points.equals(before);
    }

    /** Pushes moved points back out of the walls that they have met, and returns those walls. */
    private List<RodResponse.Stop> keepOut(List<Vec3> points, List<Vec3> moved) {
        List<RodResponse.Stop> stops = new ArrayList<>();
        for (int node = 0; node < points.size(); node++) {
            Vec3 back = walls.pushBack(points.get(node), moved.get(node), radius);
            moved.set(node, moved.get(node).plus(back));
            if (back.length() > THERE) {
                stops.add(new RodResponse.Stop(node, moved.get(node), back.unit()));
            }
        }
        return stops;
    }

    /** Near taut, a whole move would flip the sag to the other side. */
    private double bestShare(List<Vec3> points, List<Vec3> moves, List<RodResponse.Goal> goals) {
        double longest = moves.stream().reduce(Vec3.ZERO, Surroundings::longer).length();
        double most = Math.min(1, Math.max(STRIDE, line.restLength()) / longest);
        double best = 0;
        double least = response.fault(points, goals);
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            double share = most / (1 << halvings);
            double fault = response.fault(moved(points, moves, share), goals);
            if (fault < least) {
                least = fault;
                best = share;
            } else if (best > 0) {
                break;
            }
        }
        return best;
    }

    private static List<Vec3> moved(List<Vec3> points, List<Vec3> moves, double share) {
        List<Vec3> moved = new ArrayList<>(points.size());
        for (int node = 0; node < points.size(); node++) {
            moved.add(points.get(node).plus(moves.get(node).times(share)));
        }
        return moved;
    }

    private List<RodResponse.Goal> goals(List<Mooring> moorings, List<Anchor> hands) {
        List<RodResponse.Goal> goals = new ArrayList<>();
        for (int i = 0; i < moorings.size(); i++) {
            Mooring mooring = moorings.get(i);
            Pose shift = mooring.pose().times(frames.get(i).inverse());
            int beside = mooring.clamp() ? 1 : 0;
            int last = Math.min(line.segments(), mooring.node() + beside);
            for (int node = Math.max(0, mooring.node() - beside); node <= last; node++) {
                goals.add(new RodResponse.Goal(node, shift.apply(start.get(node))));
            }
        }
        for (Anchor hand : hands) {
            if (moorings.stream().anyMatch(mooring -> Math.abs(mooring.node() - hand.node()) < 2)) {
                // A light model leaves out a hand that is so near to a hold.
                continue;
            }
            Vec place = hand.position(new Vec());
            for (RodResponse.Goal goal : goals) {
                Vec centre = new Vec().set(goal.position());
                double reach = Math.max(
                        line.restLength() * Math.abs(goal.node() - hand.node()),
                        start.get(goal.node()).distanceTo(start.get(hand.node())));
                place.subtract(centre).limit(reach).add(centre);
            }
            goals.add(new RodResponse.Goal(hand.node(), place.copy()));
        }
        return goals;
    }

    private static boolean met(List<Vec3> points, List<RodResponse.Goal> goals) {
        return goals.stream().allMatch(goal -> points.get(goal.node()).distanceTo(goal.position()) < THERE);
    }

    /** Whether a peg or an edge has got between two nodes. */
    private boolean cuts(List<Vec3> before, List<Vec3> after) {
        for (int node = 1; node < after.size(); node++) {
            if (walls.between(after.get(node - 1), after.get(node))
                    && !walls.between(before.get(node - 1), before.get(node))) {
                return true;
            }
        }
        return false;
    }
}
