package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Takes a held part on from one state of the room by this person's inputs: to the hands, but within the reach of its
 * cables, on this side of the contacts that the room reports, and sliding along the fixed parts that it meets.
 */
final class PartForecast {
    /** Cables and contacts each undo part of what the last did, so they take turns so many times. */
    private static final int ROUNDS = 6;

    private final List<Grasp> grasps;
    private final Pose start;
    private final Surroundings walls;
    private final List<Vec3> probes;
    private final List<Leash> leashes = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();
    private Pose pose;

    /** Keeps a point of the part, in its own coordinates, within a ball. */
    private record Leash(Vec3 own, Vec3 centre, double radius) {}

    /** Keeps a point of the part on the side of a plane that its unit normal points to. */
    private record Stop(Vec3 own, Vec3 point, Vec3 normal) {}

    /** Starts from the newest state, and replays all that the last picture showed. There are one or two grasps. */
    PartForecast(Part part, Outlook outlook, List<Grasp> grasps) {
        this.grasps = grasps;
        start = outlook.newest.pose(part);
        pose = start;
        walls = new Surroundings(outlook.bodies, other -> !other.movable());
        // A plug that has just come out may still be partly within its socket, which must not trap it.
        probes = walls.inSight(part.probes(), part.centre(), start);
        findStops(part, outlook);
        for (Cable cable : outlook.bodies.cables()) {
            if (outlook.carries(part.id(), cable)) {
                findLeashes(part, cable, outlook);
            }
        }
        int steps = grasps.get(0).replaySteps();
        for (int step = 1; step <= steps; step++) {
            int now = step;
            step(grasp -> grasp.replayed(now, steps));
        }
    }

    /** Cables and loose parts give way to a held part; where they do not, the grip is at its limit. */
    private void findStops(Part part, Outlook outlook) {
        for (Snapshot.Contact contact : outlook.newest.contacts()) {
            boolean first = contact.first().equals(part.id());
            String other = first ? contact.second() : contact.first();
            if ((first || contact.second().equals(part.id()))
                    && !outlook.bodies.isCable(other)
                    && !outlook.bodies.part(other).movable()) {
                Vec3 point = Wire.vector(contact.position());
                Vec3 normal = Wire.vector(contact.force()).unit().times(first ? 1 : -1);
                stops.add(new Stop(start.inverse().apply(point), point, normal));
            }
        }
    }

    private void findLeashes(Part part, Cable cable, Outlook outlook) {
        Rigging.Build build = outlook.rigging.of(cable.id());
        List<Mooring> moorings = Mooring.of(cable, outlook, outlook.looseOn(cable, Set.of(part.id())));
        List<Vec3> points = outlook.newest.cable(cable).points();
        double segment = cable.length() / (points.size() - 1) * (1 + build.stretch());
        for (Mooring near : moorings) {
            for (Mooring far : moorings) {
                if (near.carrier().equals(part.id()) && !far.carrier().equals(part.id())) {
                    Vec3 end = points.get(near.node());
                    Vec3 centre = far.pose().position();
                    double radius = Math.max(segment * Math.abs(near.node() - far.node()), end.distanceTo(centre));
                    leashes.add(new Leash(start.inverse().apply(end), centre, radius));
                }
            }
        }
    }

    /** Goes on to the latest inputs. */
    void advance() {
        step(Grasp::latest);
    }

    private void step(Function<Grasp, Grasp.Input> inputs) {
        Pose wanted = wanted(inputs);
        for (int round = 0; round < ROUNDS; round++) {
            for (Leash leash : leashes) {
                Vec3 out = wanted.apply(leash.own).minus(leash.centre);
                wanted = shifted(
                        wanted, new Vec().set(out).limit(leash.radius).copy().minus(out));
            }
            for (Stop stop : stops) {
                double depth = stop.point.minus(wanted.apply(stop.own)).dot(stop.normal);
                wanted = shifted(wanted, stop.normal.times(Math.max(0, depth)));
            }
        }
        pose = walls.slide(probes, pose, wanted);
    }

    /** With two hands on it, the line between them steers, and their wrists only roll it about that line. */
    private Pose wanted(Function<Grasp, Grasp.Input> inputs) {
        Grasp one = grasps.get(0);
        Grasp other = grasps.get(grasps.size() - 1);
        Vec3 first = one.aim(inputs.apply(one));
        Vec3 second = other.aim(inputs.apply(other));
        Quat turn = one.orientation(inputs.apply(one), start.rotation());
        Quat otherTurn = other.orientation(inputs.apply(other), start.rotation());
        turn = Quat.ofRotationVector(
                        otherTurn.times(turn.inverse()).rotationVector().times(0.5))
                .times(turn);
        if (!one.place.equals(other.place) && !first.equals(second)) {
            Vec3 held = turn.rotate(other.place.minus(one.place));
            turn = Quat.between(held.unit(), second.minus(first).unit()).times(turn);
        }
        return new Pose(first.toward(second, 0.5).minus(turn.rotate(one.place.toward(other.place, 0.5))), turn);
    }

    private static Pose shifted(Pose pose, Vec3 shift) {
        return new Pose(pose.position().plus(shift), pose.rotation());
    }

    Pose pose() {
        return pose;
    }

    List<Grasp> grasps() {
        return grasps;
    }

    /** How near to another pose the part gets from the forecast's. */
    Pose toward(Pose other) {
        return walls.slide(probes, pose, other);
    }
}
