package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;

/** A half line; its direction has length one, so distances along it are in metres. */
record Ray(Vec3 origin, Vec3 direction) {
    static Ray through(Vec3 origin, Vec3 point) {
        return new Ray(origin, point.minus(origin).unit());
    }

    Vec3 at(double distance) {
        return origin.plus(direction.times(distance));
    }

    /** How far along this line a plane lies: negative if behind, not finite if parallel. */
    double distanceToPlane(Vec3 point, Vec3 normal) {
        return point.minus(origin).dot(normal) / direction.dot(normal);
    }

    /** By what angle it misses a point, in radians while that is small. */
    double miss(Vec3 point) {
        return direction.distanceTo(point.minus(origin).unit());
    }

    /** The same ray in the own coordinates of something at this pose. */
    Ray within(Pose pose) {
        Pose back = pose.inverse();
        return new Ray(back.apply(origin), back.rotation().rotate(direction));
    }
}
