package dev.pliant.client;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.Codec;
import dev.pliant.protocol.ServerMessage;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * The room page's door to the protocol: frames go in, commands come out, and the scene's bodies follow.
 * {@code js/room/model.js} gives the types as JavaScript sees them. Times are real seconds.
 */
public final class RoomModel {
    private final RoomState state = new RoomState();
    private final SceneModel scene;
    private final Socket socket;
    private @Nullable Hand hand;

    /** Takes a frame to the server. */
    @JSFunctor
    public interface Socket extends JSObject {
        void send(Int8Array frame);
    }

    RoomModel(SceneModel scene, Socket socket) {
        this.scene = scene;
        this.socket = socket;
    }

    @JSExport
    public void opened() {
        send(new ClientMessage.Hello(Codec.VERSION));
    }

    /** Returns whether to try again. */
    @JSExport
    public boolean closed(int code) {
        state.disconnect();
        hand = null;
        return CloseCode.invitesReconnection(code);
    }

    /** Returns the sentence for people that the frame brought, if any. */
    @JSExport
    public @Nullable String receive(Int8Array frame, double now) {
        ServerMessage message = Codec.decodeServer(frame.copyToJavaArray());
        state.apply(message, now);
        if (state.opensHands(message)) {
            release();
        }
        if (message instanceof ServerMessage.Refusal refusal) {
            return refusal.text();
        }
        return message instanceof ServerMessage.Notice notice ? notice.text() : null;
    }

    /** Moves the bodies to where they should be drawn now, and describes the rest of that moment. */
    @JSExport
    public JSObject advance(double now) {
        Frame frame = state.playback().advance(now);
        scene.coverTension(state.highestTension());
        return Descriptions.moment(state, frame, scene.bodies().show(frame)).object();
    }

    @JSExport
    public JSObject summary() {
        return Descriptions.summary(state).object();
    }

    @JSExport
    public boolean mayGrab() {
        return state.mayGrab();
    }

    /** Takes hold of a cable {@code at} metres along it, or of a part at a point in the world. */
    @JSExport
    public void grab(String body, double at, JSArray<JSNumber> point) {
        Bodies bodies = scene.bodies();
        if (state.mayGrab()) {
            hand = bodies.isCable(body)
                    ? Hand.onCable(bodies, body, at)
                    : Hand.onPart(bodies, body, Plain.vector(point));
            send(hand.grabMessage());
        }
    }

    /** This person's closed hand; null while it is open. */
    @JSExport
    public @Nullable JSObject hand() {
        return hand == null ? null : Descriptions.hand(hand).object();
    }

    @JSExport
    public void follow(JSArray<JSNumber> eye, JSArray<JSNumber> direction, JSArray<JSNumber> forward) {
        if (hand != null) {
            hand.follow(new Ray(Plain.vector(eye), Plain.vector(direction)), Plain.vector(forward));
        }
    }

    @JSExport
    public void push(JSArray<JSNumber> eye, double factor) {
        if (hand != null) {
            hand.push(Plain.vector(eye), factor);
        }
    }

    @JSExport
    public void shift(JSArray<JSNumber> offset) {
        if (hand != null) {
            hand.shift(Plain.vector(offset));
        }
    }

    @JSExport
    public void turn(double radians, JSArray<JSNumber> axis) {
        if (hand != null) {
            hand.turn(radians, Plain.vector(axis));
        }
    }

    /** Tells the room where the hand has got to. The page paces this, since a mouse may report 1,000 times a second. */
    @JSExport
    public void sendHand() {
        if (hand != null) {
            send(hand.nextMoveMessage());
        }
    }

    @JSExport
    public void release() {
        if (hand != null) {
            send(hand.releaseMessage());
            hand = null;
        }
    }

    @JSExport
    public void pointAt(@Nullable JSArray<JSNumber> point) {
        Vec3 position = point == null ? null : Plain.vector(point);
        send(new ClientMessage.Pointer(position == null ? null : Wire.point(position)));
    }

    @JSExport
    public void pause(boolean paused) {
        send(new ClientMessage.Pause(paused));
    }

    @JSExport
    public void reset() {
        send(new ClientMessage.Reset());
    }

    @JSExport
    public void ping() {
        send(new ClientMessage.Ping(0));
    }

    private void send(ClientMessage message) {
        socket.send(Int8Array.copyFromJavaArray(Codec.encodeClient(message)));
    }
}
