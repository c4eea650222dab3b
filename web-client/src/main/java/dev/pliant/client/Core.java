package dev.pliant.client;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;

/** What the compiled module exports. */
public final class Core {
    private Core() {}

    @JSExport
    public static SceneModel newScene() {
        return new SceneModel();
    }

    @JSExport
    public static RoomModel newRoom(SceneModel scene, JSMapLike<JSObject> view, RoomModel.Socket socket) {
        return new RoomModel(scene, ViewReader.rigging(new Fields(view)), socket);
    }

    @JSExport
    public static LightCable newLightCable(SceneModel scene, JSMapLike<JSObject> view, JSArray<JSNumber> gravity) {
        return new LightCable(scene.bodies(), new Fields(view), Plain.vector(gravity));
    }
}
