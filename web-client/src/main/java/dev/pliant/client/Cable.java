package dev.pliant.client;

import dev.pliant.light.Line;
import dev.pliant.material.Section;
import dev.pliant.math.Vec3;
import org.jspecify.annotations.Nullable;

/** A cable as it is shown: what the scene says of it, its present shape, and its skin. */
final class Cable {
    private final String id;
    private final Section section;
    private final double radius;
    private final double length;
    private final double bendLimit;
    private final TubeSkin skin;
    private CableShape shape;
    private boolean light;
    private boolean skinStale = true;
    private @Nullable ColorScale skinScale;

    /**
     * @param radius half its thickness, in m
     * @param length at rest, in m
     * @param bendLimit the least radius allowed, in m; 0 if there is none
     * @param share its part of the length of all the scene's cables
     */
    Cable(String id, Section section, double radius, double length, double bendLimit, CableShape start, double share) {
        this.id = id;
        this.section = section;
        this.radius = radius;
        this.length = length;
        this.bendLimit = bendLimit;
        shape = start;
        skin = new TubeSkin(start.segments(), section, radius, share);
    }

    String id() {
        return id;
    }

    Section section() {
        return section;
    }

    double radius() {
        return radius;
    }

    /** How far its outline reaches from the centre line at most. */
    double outerRadius() {
        return section.outerRadius(radius);
    }

    /** How far its outline reaches from a station toward an offset across it. */
    double reach(double station, Vec3 offset) {
        Ring ring = new Ring().moveTo(shape, station);
        double alongNormal = offset.dot(ring.normal.copy());
        double alongBinormal = offset.dot(ring.binormal.copy());
        double across = Math.sqrt(alongNormal * alongNormal + alongBinormal * alongBinormal);
        return across == 0 ? radius : section.reach(radius, alongNormal / across, alongBinormal / across);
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
        boolean repaint = !scale.equals(skinScale) || (skinStale && scale.quantity() != ColorScale.Quantity.NONE);
        boolean changed = skinStale || repaint;
        if (skinStale) {
            skin.wrap(shape);
        }
        if (repaint) {
            skin.paint(shape, scale);
        }
        skinStale = false;
        skinScale = scale;
        return changed;
    }

    /** The point {@code at} metres along the cable at rest. */
    Vec3 pointAt(double at) {
        return shape.position(stationAt(at));
    }

    double stationAt(double at) {
        return Math.max(0, Math.min(1, at / length)) * shape.segments();
    }

    /** Says that a light model moves it, which is held only at its nodes. */
    void markLight() {
        light = true;
    }

    /** The place that a hand gets when it reaches for another; both in metres along the cable at rest. */
    double gripAt(double at) {
        return light ? metresAt(Math.floor(stationAt(at) + 0.5)) : at;
    }

    /** One of its shapes, as the light models take it. */
    Line lineOf(CableShape any) {
        Line line = new Line(any.segments(), length / any.segments());
        line.set(any.points(), any.normals());
        return line;
    }

    /** How many metres along the cable at rest a station is. */
    double metresAt(double station) {
        return length * (station / shape.segments());
    }
}
