package dev.pliant.world;

import dev.pliant.contact.Collider;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.List;

/** Notices bodies that have fallen off the scene, and at last stops them, so that their room can rest. */
final class Falls {
    /** A body has fallen off when it is this far below everything that the scene started with, in m. */
    private static final double OFF = 20;

    /** It is stopped this far below, in m. */
    private static final double GONE = 1000;

    private final Vec down = new Vec();
    private final Vec point = new Vec();
    private double bottom = Double.NEGATIVE_INFINITY;

    /** Made while the colliders are where the scene has them. */
    Falls(List<Collider> colliders, Vec3 gravity) {
        down.set(gravity.unit());
        colliders.forEach(
                collider -> bottom = Math.max(bottom, collider.centre(point).dot(down) + collider.diagonal() / 2));
    }

    /** How far a collider's centre is below everything that the scene started with, in m. */
    double depth(Collider collider) {
        return collider.centre(point).dot(down) - bottom;
    }

    boolean off(Collider collider) {
        return depth(collider) > OFF;
    }

    /** Stops an island that has fallen far enough, unless a hand or a script has it. */
    void stopIfGone(Island island) {
        Actor first = island.actors.get(0);
        if (first.collider != null && !first.handled && depth(first.collider) > GONE) {
            island.actors.forEach(Actor::rest);
        }
    }
}
