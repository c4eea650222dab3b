package dev.pliant.client;

import org.teavm.jso.JSExport;

/** What the compiled module exports. */
public final class Core {
    private Core() {}

    @JSExport
    public static SceneModel newScene() {
        return new SceneModel();
    }

    @JSExport
    public static RoomModel newRoom(SceneModel scene, RoomModel.Socket socket) {
        return new RoomModel(scene, socket);
    }
}
