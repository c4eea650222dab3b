package dev.pliant.client;

import dev.pliant.light.Anchor;
import dev.pliant.light.Kinematic;
import dev.pliant.light.LightModel;
import dev.pliant.light.Line;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;

/**
 * A kinematic or ChainTube cable that runs with no room, so that tests and benchmarks can reach the compiled models. {@code
 * js/viewer/core.js} gives the types as JavaScript sees them.
 */
public final class LightCable {
    private final Bodies bodies;
    private final String id;
    private final Line line;
    private final LightModel model;
    private final List<Anchor> anchors = new ArrayList<>();
    private final Rot frame = new Rot();

    /** Built from a cable's view. It touches all the scene's parts, if it touches anything. */
    LightCable(Bodies bodies, Fields view, Vec3 gravity) {
        this.bodies = bodies;
        id = view.text("id");
        Rigging.Build build = ViewReader.build(view, List.of());
        if (!build.model().light()) {
            throw new IllegalArgumentException("The cable \"" + id + "\" is a rod, which the browser cannot run");
        }
        List<Vec3> normals = view.vectors("normals");
        line = new Line(normals.size(), view.number("length") / normals.size());
        line.set(view.vectors("points"), normals);
        model = LightModels.of(
                build,
                line,
                ViewReader.section(view.object("section")),
                view.number("diameter") / 2,
                gravity,
                new Surroundings(bodies, part -> build.model().contact()).obstacles());
    }

    /** Adds a {@code pin}, {@code clamp} or {@code hand} where a node now is, and returns its number. */
    @JSExport
    public int hold(String kind, int node) {
        anchors.add(
                switch (kind) {
                    case "pin" -> Anchor.pin(line, node);
                    case "clamp" -> Anchor.clamp(line, node);
                    case "hand" -> Anchor.hand(line, node);
                    default -> throw new IllegalArgumentException("No anchor is a \"" + kind + "\"");
                });
        model.hold(anchors);
        return anchors.size() - 1;
    }

    @JSExport
    public void moveTo(int anchor, double x, double y, double z) {
        anchors.get(anchor).moveTo(new Vec3(x, y, z));
    }

    /** Turns a clamp to a frame whose x is the tangent and whose z is the normal. */
    @JSExport
    public void turnTo(int anchor, JSArray<JSNumber> rotation) {
        anchors.get(anchor).turnTo(frame.set(Plain.rotation(rotation)));
    }

    @JSExport
    public void twistTo(int anchor, double radians) {
        anchors.get(anchor).twistTo(radians);
    }

    /** Returns false if there was nothing to do. */
    @JSExport
    public boolean step(double seconds) {
        return model.step(seconds);
    }

    /** Gives a kinematic cable its final shape from its anchors alone, through all the levels. */
    @JSExport
    public void solve() {
        if (!(model instanceof Kinematic kinematic)) {
            throw new IllegalStateException("Only a kinematic cable can be solved at once");
        }
        kinematic.solve();
    }

    /** Gives its shape to the scene's cable of the same id, to be skinned. */
    @JSExport
    public void show() {
        bodies.cable(id).show(CableShape.unloaded(line.points(), line.normals()));
    }

    @JSExport
    public JSObject points() {
        return Plain.arrays(line.points());
    }

    @JSExport
    public JSObject normals() {
        return Plain.arrays(line.normals());
    }
}
