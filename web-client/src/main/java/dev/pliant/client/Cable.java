package dev.pliant.client;

import dev.pliant.math.Vec3;

/** A cable as it is shown: what the scene says of it, its present shape, and its skin. */
final class Cable {
    private final String id;
    private final double radius;
    private final double length;
    private final double bendLimit;
    private final TubeSkin skin;
    private CableShape shape;
    private boolean skinStale = true;
    private ColorScale skinScale = ColorScale.NONE;

    /**
     * @param length at rest, in m
     * @param bendLimit the least radius allowed, in m; 0 if there is none
     * @param share its part of the length of all the scene's cables
     */
    Cable(String id, double radius, double length, double bendLimit, CableShape start, double share) {
        this.id = id;
        this.radius = radius;
        this.length = length;
        this.bendLimit = bendLimit;
        shape = start;
        skin = new TubeSkin(start.segments(), radius, share);
    }

    String id() {
        return id;
    }

    double radius() {
        return radius;
    }

    double length() {
        return length;
    }

    double bendLimit() {
        return bendLimit;
    }

    CableShape shape() {
        return shape;
    }

    TubeSkin skin() {
        return skin;
    }

    @SuppressWarnings("ReferenceEquality") // A resting cable keeps the very same shape, which is the cheap test.
    void show(CableShape now) {
        skinStale |= now != shape;
        shape = now;
    }

    /** Brings the skin up to date, and says whether that changed it. */
    boolean refreshSkin(ColorScale scale) {
        if (!skinStale && scale.equals(skinScale)) {
            return false;
        }
        skin.wrap(shape, scale);
        skinStale = false;
        skinScale = scale;
        return true;
    }

    /** The point {@code at} metres along the cable at rest. */
    Vec3 pointAt(double at) {
        return shape.position(Math.max(0, Math.min(1, at / length)) * shape.segments());
    }

    /** How many metres along the cable at rest a station is. */
    double metresAt(double station) {
        return length * (station / shape.segments());
    }
}
