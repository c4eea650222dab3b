package dev.pliant.world;

import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;

/** Notices bodies that have fallen off the scene, and at last stops them, so that their room can rest. */
final class Falls {
    /** A body has fallen off when it is this far below everything that the scene started with, in m. */
    private static final double OFF = 20;

    /** It is stopped this far below, in m. */
    private static final double GONE = 1000;

    private final Vec down = new Vec();
    private final Vec point = new Vec();
    private double bottom = Double.NEGATIVE_INFINITY;

    /** Made while the bodies are where the scene has them. */
    Falls(Rig rig, Vec3 gravity) {
        down.set(gravity.unit());
        for (LightCable cable : rig.lightCables.values()) {
            bottom = Math.max(bottom, cable.line().node(0, point).dot(down) + cable.spec.length());
        }
        rig.colliders.forEach(
                collider -> bottom = Math.max(bottom, collider.centre(point).dot(down) + collider.diagonal() / 2));
    }

    /** How far a place is below everything that the scene started with, in m. */
    double depth(Vec place) {
        return place.dot(down) - bottom;
    }

    boolean off(Vec place) {
        return depth(place) > OFF;
    }

    /** Stops an island that has fallen far enough, unless a hand or a script has it. */
    void stopIfGone(Island island) {
        Actor first = island.actors.get(0);
        if (first.collider != null && !first.handled && depth(first.collider.centre(point)) > GONE) {
            island.actors.forEach(Actor::rest);
        }
    }
}
