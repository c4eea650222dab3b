package dev.pliant.client;

import dev.pliant.geometry.MeshTree;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.material.Section;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int32Array;

/** The viewer's door to the bodies of a scene. {@code js/viewer/core.js} gives the types as JavaScript sees them. */
public final class SceneModel {
    private final Bodies bodies = new Bodies();
    private final List<MeshTree> surfaces = new ArrayList<>();
    private ColorScale scale = ColorScale.NONE;

    SceneModel() {}

    Bodies bodies() {
        return bodies;
    }

    /** Returns a number by which any parts of this form can name it. */
    @JSExport
    public int addSurface(Float32Array vertices, Int32Array corners) {
        surfaces.add(
                MeshTree.quick(new TriangleMesh(vertices.copyToJavaArray(), corners.copyToJavaArray(), new int[0])));
        return surfaces.size() - 1;
    }

    @JSExport
    public void addPart(
            String id,
            int surface,
            JSArray<JSNumber> position,
            JSArray<JSNumber> rotation,
            boolean movable,
            boolean seeThrough) {
        Pose pose = Plain.pose(position, rotation);
        bodies.add(new Part(id, surfaces.get(surface), pose, movable, seeThrough));
    }

    /**
     * {@code shape}, {@code sides} and {@code width} give its section, and {@code share} its part of the length of all
     * the scene's cables.
     */
    @JSExport
    public void addCable(
            String id,
            String shape,
            int sides,
            double width,
            double radius,
            double length,
            double bendLimit,
            JSArray<JSArray<JSNumber>> points,
            JSArray<JSArray<JSNumber>> normals,
            double share) {
        Section section = new Section(Section.Shape.valueOf(shape.toUpperCase(Locale.ROOT)), sides, width);
        bodies.add(new Cable(
                id,
                section,
                radius,
                length,
                bendLimit,
                CableShape.unloaded(Plain.vectors(points), Plain.vectors(normals)),
                share));
    }

    /** Says that the page draws a fastener of the scene, which it must be told to remove if the room has it no more. */
    @JSExport
    public void expectFastener(String id) {
        bodies.fasteners().expect(id);
    }

    /** Describes a connector or a clip, as {@link Snap} does, but with its direction in world axes. */
    @JSExport
    public void addSnap(
            String id, String piece, JSArray<JSNumber> rotation, JSArray<JSNumber> direction, double reach) {
        Vec3 way = Plain.rotation(rotation)
                .inverse()
                .rotate(Plain.vector(direction).unit());
        bodies.fasteners().add(new Snap(id, piece, way, reach));
    }

    @JSExport
    public JSObject footing(JSArray<JSNumber> position, JSArray<JSNumber> rotation, double radius, String carrier) {
        Footing footing = Footing.of(bodies, Plain.pose(position, rotation), radius, carrier);
        return new Plain()
                .with("angle", footing.angle())
                .with("distance", footing.distance())
                .object();
    }

    /** The own y and z of each point of a tie's band. */
    @JSExport
    public Float32Array band(
            JSArray<JSString> cables, JSArray<JSNumber> position, JSArray<JSNumber> rotation, double radius) {
        List<Vec3> band = Band.round(bodies, Plain.texts(cables), Plain.pose(position, rotation), radius);
        float[] pairs = new float[2 * band.size()];
        for (int i = 0; i < band.size(); i++) {
            pairs[2 * i] = (float) band.get(i).y();
            pairs[2 * i + 1] = (float) band.get(i).z();
        }
        return Float32Array.copyFromJavaArray(pairs);
    }

    /** The ids of the open connector or clips that a part or a cable fits. */
    @JSExport
    public JSObject freeFor(String body) {
        List<String> free = new ArrayList<>();
        for (Snap snap : bodies.fasteners().fitting(bodies, body)) {
            Snapshot.Fastener state = bodies.fasteners().find(snap.id());
            if (state != null && !state.closed()) {
                free.add(snap.id());
            }
        }
        return Plain.textArray(free);
    }

    /** How far a cable's section reaches from its centre line at most. */
    @JSExport
    public double outerRadius(String cable) {
        return bodies.cable(cable).outerRadius();
    }

    /** How many vertices each ring of a cable's skin has. */
    @JSExport
    public int skinRingSize(String cable) {
        return bodies.cable(cable).skin().ringSize();
    }

    @JSExport
    public Int32Array skinCorners(String cable) {
        return Int32Array.copyFromJavaArray(bodies.cable(cable).skin().corners());
    }

    /** Views of the skin's own memory, which go empty when WebAssembly's memory grows. */
    @JSExport
    public JSObject skinVertices(String cable) {
        TubeSkin skin = bodies.cable(cable).skin();
        return new Plain()
                .with("position", Float32Array.fromJavaBuffer(skin.positions()))
                .with("normal", Float32Array.fromJavaBuffer(skin.normals()))
                .with("uv", Float32Array.fromJavaBuffer(skin.textureCoordinates()))
                .object();
    }

    /** Brings every skin up to date, and returns the ids of the cables whose skin that changed. */
    @JSExport
    public JSObject refreshSkins() {
        List<String> changed = new ArrayList<>();
        for (Cable cable : bodies.cables()) {
            if (cable.refreshSkin(scale)) {
                changed.add(cable.id());
            }
        }
        return Plain.textArray(changed);
    }

    @JSExport
    public JSObject pointAt(String cable, double at) {
        return Plain.array(bodies.cable(cable).pointAt(at));
    }

    @JSExport
    public @Nullable JSObject pick(JSArray<JSNumber> eye, JSArray<JSNumber> direction, double slack) {
        Picker.Pick pick = Picker.pick(bodies, new Ray(Plain.vector(eye), Plain.vector(direction)), slack);
        return pick == null
                ? null
                : new Plain()
                        .with("body", pick.body())
                        .with("at", pick.at())
                        .with("point", pick.point())
                        .with("grabbable", pick.grabbable())
                        .object();
    }

    /** The id of the fastener that is pointed at; empty if there is none. */
    @JSExport
    public String pickFastener(JSArray<JSNumber> eye, JSArray<JSNumber> direction, double slack) {
        Ray ray = new Ray(Plain.vector(eye), Plain.vector(direction));
        return bodies.fasteners().all().isEmpty()
                ? ""
                : Picker.fastener(bodies, ray, slack, Picker.pick(bodies, ray, 0));
    }

    @JSExport
    public boolean inSight(JSArray<JSNumber> eye, JSArray<JSNumber> point, double radius) {
        return Picker.inSight(bodies, Plain.vector(eye), Plain.vector(point), radius);
    }

    /** Colours the cables by {@code none}, {@code bend_radius} or {@code tension}. */
    @JSExport
    public void colorBy(String quantity) {
        scale = switch (ColorScale.Quantity.valueOf(quantity.toUpperCase(Locale.ROOT))) {
            case NONE -> ColorScale.NONE;
            case BEND_RADIUS -> ColorScale.ofBendRadius(bodies.cables());
            case TENSION -> ColorScale.NONE.coveringTension(0);
        };
    }

    void coverTension(double highest) {
        if (scale.quantity() == ColorScale.Quantity.TENSION) {
            scale = scale.coveringTension(highest);
        }
    }

    /** The colour scale's ticks, and for each cable its limit and its most alarming point; null if there is none. */
    @JSExport
    public @Nullable JSObject legend() {
        return scale.quantity() == ColorScale.Quantity.NONE
                ? null
                : new Plain()
                        .with("ticks", scale.ticks(), this::mark)
                        .with("cables", bodies.cables(), this::onLegend)
                        .object();
    }

    private Plain onLegend(Cable cable) {
        int peak = scale.peak(cable.shape());
        boolean limited = scale.quantity() == ColorScale.Quantity.BEND_RADIUS && cable.bendLimit() > 0;
        return new Plain()
                .with("id", cable.id())
                .with("quantity", scale.quantity().name().toLowerCase(Locale.ROOT))
                .with("peakPoint", cable.shape().position(peak))
                .withOptional("limit", limited ? mark(cable.bendLimit()) : null);
    }

    private Plain mark(double value) {
        return new Plain().with("value", value).with("level", scale.level(value));
    }
}
