package dev.pliant.room;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.Snapshot;
import dev.pliant.world.CableState;
import dev.pliant.world.FastenerState;
import dev.pliant.world.Finding;
import dev.pliant.world.HoldState;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Translates between the solver's records and the protocol's, which know nothing of each other. */
final class Wire {
    private Wire() {}

    static Vec3 vector(Point point) {
        return new Vec3(point.x(), point.y(), point.z());
    }

    static Quat rotation(Rotation turn) {
        return new Quat(turn.x(), turn.y(), turn.z(), turn.w()).unit();
    }

    /** Throws for a vector that is not finite, so that a broken state is never shown or kept. */
    static Point point(Vec3 vector) {
        if (!vector.isFinite()) {
            throw new IllegalStateException("The world holds the vector " + vector);
        }
        return new Point(vector.x(), vector.y(), vector.z());
    }

    static Snapshot.Cable cable(String id, CableState cable) {
        return new Snapshot.Cable(
                id,
                cable.points().stream().map(Wire::point).toList(),
                cable.normals().stream().map(Wire::point).toList(),
                atPoints(cable.tensions()),
                cable.bendRadii(),
                cable.minBendRadius(),
                cable.maxTension(),
                cable.twist());
    }

    static Snapshot.Part part(String id, Pose pose) {
        Placement placement = placement(pose);
        return new Snapshot.Part(id, placement.position(), placement.rotation());
    }

    static Placement placement(Pose pose) {
        Quat turn = pose.rotation();
        return new Placement(point(pose.position()), new Rotation(turn.x(), turn.y(), turn.z(), turn.w()));
    }

    static Snapshot.Fastener fastener(FastenerState fastener) {
        return new Snapshot.Fastener(
                fastener.id(),
                fastener.kind().name().toLowerCase(Locale.ROOT),
                fastener.label(),
                fastener.closed(),
                placement(fastener.pose()),
                fastener.radius(),
                fastener.bodies(),
                point(fastener.force()));
    }

    static Snapshot.Hold hold(String id, HoldState hold) {
        return new Snapshot.Hold(
                id, point(hold.position()), point(hold.direction()), point(hold.force()), point(hold.torque()));
    }

    static ServerMessage.Finding finding(Finding found) {
        return new ServerMessage.Finding(
                found.rule(), found.body(), point(found.position()), found.value(), found.limit(), found.message());
    }

    /** For each point, the mean of the segments that meet there. */
    private static List<Double> atPoints(List<Double> bySegment) {
        int last = bySegment.size() - 1;
        return IntStream.rangeClosed(0, last + 1)
                .mapToObj(i -> (bySegment.get(Math.max(0, i - 1)) + bySegment.get(Math.min(last, i))) / 2)
                .toList();
    }
}
