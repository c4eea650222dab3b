package dev.pliant.client;

import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.geometry.MeshTree;
import dev.pliant.geometry.Primitives;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.room.FarRoom;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Shape;
import dev.pliant.world.CableState;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** The Java half of a room's page, drawing 60 pictures a second, 150 ms of round trip from a real room. */
final class SimulatedPage {
    static final double PICTURE = 1 / 60.0;

    final FarRoom room;
    final Bodies bodies = new Bodies();
    final RoomState state = new RoomState();
    final Prediction prediction;

    /** The last picture. */
    Frame shown = Frame.EMPTY;

    /** Whether the socket is open. */
    boolean connected = true;

    private final Consumer<ClientMessage> socket;
    private final int[] sequences = new int[ClientMessage.HANDS];

    SimulatedPage(String yaml) {
        this(
                SceneReader.read("scene.yaml", yaml.getBytes(StandardCharsets.UTF_8), SceneFiles.uploaded(Map.of())),
                0.15,
                0.015);
    }

    SimulatedPage(Scene scene, double roundTrip, double jitter) {
        room = new FarRoom(scene, roundTrip, jitter);
        for (PartSpec part : scene.parts()) {
            bodies.add(new Part(part.id(), MeshTree.quick(mesh(part.shape())), part.pose(), part.movable(), false));
        }
        for (CableSpec cable : scene.cables()) {
            CableState start = room.world.cable(cable.id());
            CableShape shape = CableShape.unloaded(start.points(), start.normals());
            double radius = cable.material().diameter() / 2;
            bodies.add(new Cable(cable.id(), cable.material().section(), radius, cable.length(), 0, shape, 0.01));
        }
        Rigging rigging = rigging(scene);
        rigging.mark(bodies);
        prediction = new Prediction(bodies, rigging, state);
        socket = room.join(this::receive);
        run(0.3, share -> {});
        awaitRest();
    }

    private static TriangleMesh mesh(Shape shape) {
        if (shape instanceof Shape.Box box) {
            return Primitives.box(box.size());
        }
        return shape instanceof Shape.Cylinder cylinder
                ? Primitives.cylinder(cylinder.radius(), cylinder.length())
                : ((Shape.Mesh) shape).triangles();
    }

    private static Rigging rigging(Scene scene) {
        Map<String, Rigging.Build> cables = new HashMap<>();
        Map<String, String> carriers = new HashMap<>();
        for (CableSpec cable : scene.cables()) {
            List<Rigging.Hold> holds = new ArrayList<>();
            for (HoldSpec hold : cable.holds()) {
                carriers.put(hold.id(), orEmpty(hold.part()));
                holds.add(new Rigging.Hold(hold.at(), hold.kind() == HoldSpec.Kind.CLAMP, orEmpty(hold.part())));
            }
            scene.fittings().joints().stream()
                    .flatMap(joint -> joint.ends().stream())
                    .filter(end -> end.cable().equals(cable.id()))
                    .forEach(end -> holds.add(new Rigging.Hold(end.at(), true, "")));
            double stiffness = cable.material().bendingStiffness();
            double mass = cable.material().massPerLength();
            cables.put(
                    cable.id(),
                    new Rigging.Build(cable.model(), cable.limits(), stiffness, mass, cable.loads(), holds));
        }
        scene.fittings().clips().forEach(clip -> carriers.put(clip.id(), orEmpty(clip.part())));
        scene.fittings().connectors().forEach(socket -> carriers.put(socket.id(), orEmpty(socket.part())));
        return new Rigging(scene.settings().gravity(), cables, carriers);
    }

    private static String orEmpty(String part) {
        return part == null ? "" : part;
    }

    private void receive(ServerMessage message) {
        if (connected) {
            state.apply(message, room.now());
            prediction.received(message);
        }
    }

    void send(ClientMessage message) {
        prediction.sent(message);
        socket.accept(message);
    }

    /** Takes hold of a cable, and returns where that place is shown. */
    Vec3 grab(int hand, String cable, double at) {
        sequences[hand] = 0;
        send(new ClientMessage.GrabCable(hand, cable, at));
        return point(cable, at);
    }

    /** Takes hold of a part at a point of its own, and returns where that is shown. */
    Vec3 grab(int hand, String part, Vec3 own) {
        sequences[hand] = 0;
        send(new ClientMessage.GrabPart(hand, part, Wire.point(own)));
        return pose(part).apply(own);
    }

    void move(int hand, Vec3 position) {
        move(hand, position, 0, Quat.IDENTITY);
    }

    void move(int hand, Vec3 position, double twist, Quat turn) {
        send(new ClientMessage.MoveGrip(hand, ++sequences[hand], Wire.point(position), twist, Wire.rotation(turn)));
    }

    /** Draws a picture now, and lets its time pass. */
    void draw() {
        shown = prediction.over(state.playback().advance(room.now()), room.now());
        bodies.show(shown);
        room.run(PICTURE);
    }

    /** Draws for a time. Before each picture the action is told the share of that time that has passed, up to 1. */
    void run(double seconds, DoubleConsumer before) {
        run(seconds, before, () -> {});
    }

    void run(double seconds, DoubleConsumer before, Runnable after) {
        long pictures = Math.round(seconds / PICTURE);
        for (int picture = 1; picture <= pictures; picture++) {
            before.accept((double) picture / pictures);
            draw();
            after.run();
        }
    }

    /** Draws until the room says that it rests. */
    void awaitRest() {
        for (double end = room.now() + 30; !state.status().resting(); draw()) {
            if (room.now() > end) {
                throw new AssertionError("The room did not come to rest.");
            }
        }
    }

    Vec3 point(String cable, double at) {
        return bodies.cable(cable).pointAt(at);
    }

    List<Vec3> points(String cable) {
        return bodies.cable(cable).shape().points();
    }

    Pose pose(String part) {
        return bodies.part(part).pose();
    }
}
