package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.Snapshot;

/** Converts between the protocol's plain values and those that can be calculated with. */
final class Wire {
    private Wire() {}

    static Vec3 vector(Point point) {
        return new Vec3(point.x(), point.y(), point.z());
    }

    static Point point(Vec3 vector) {
        return new Point(vector.x(), vector.y(), vector.z());
    }

    static Rotation rotation(Quat turn) {
        return new Rotation(turn.x(), turn.y(), turn.z(), turn.w());
    }

    static Pose pose(Snapshot.Part part) {
        return pose(new Placement(part.position(), part.rotation()));
    }

    static Placement placement(Pose pose) {
        return new Placement(point(pose.position()), rotation(pose.rotation()));
    }

    static Pose pose(Placement placement) {
        return new Pose(vector(placement.position()), turn(placement.rotation()));
    }

    static Quat turn(Rotation turn) {
        return new Quat(turn.x(), turn.y(), turn.z(), turn.w()).unit();
    }
}
