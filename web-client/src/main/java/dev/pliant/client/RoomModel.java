package dev.pliant.client;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.Codec;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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
    private final Hands hands;
    private final HeadsetModel headset;
    private final Prediction prediction;
    private Frame shown = Frame.EMPTY;

    /** Takes a frame to the server. */
    @JSFunctor
    public interface Socket extends JSObject {
        void send(Int8Array frame);
    }

    RoomModel(SceneModel scene, Rigging rigging, Socket socket) {
        this.scene = scene;
        this.socket = socket;
        rigging.mark(scene.bodies());
        prediction = new Prediction(scene.bodies(), rigging, state);
        hands = new Hands(scene.bodies(), this::send);
        headset = new HeadsetModel(scene.bodies(), state, this::send);
    }

    @JSExport
    public HeadsetModel headset() {
        return headset;
    }

    @JSExport
    public void opened() {
        send(new ClientMessage.Hello(Codec.VERSION));
    }

    /** Returns whether to try again. */
    @JSExport
    public boolean closed(int code) {
        state.disconnect();
        hands.forget();
        headset.suspend();
        prediction.forget();
        return CloseCode.invitesReconnection(code);
    }

    /** Returns the sentence for people that the frame brought, if any. */
    @JSExport
    public @Nullable String receive(Int8Array frame, double now) {
        ServerMessage message = Codec.decodeServer(frame.copyToJavaArray());
        state.apply(message, now);
        prediction.received(message);
        headset.notice(message);
        if (state.opensHands(message)) {
            hands.release();
        }
        if (message instanceof Snapshot snapshot) {
            hands.notice(snapshot.grips(), state.welcome().you());
        }
        if (message instanceof ServerMessage.Refusal refusal) {
            return refusal.text();
        }
        return message instanceof ServerMessage.Notice notice ? notice.text() : null;
    }

    /** Moves the bodies to where they should be drawn now, and describes the rest of that moment. */
    @JSExport
    public JSObject advance(double now) {
        hands.preview(prediction::preview);
        Frame frame = prediction.over(state.playback().advance(now), now);
        scene.coverTension(state.highestTension());
        Bodies bodies = scene.bodies();
        List<Part> moved = bodies.show(frame);
        List<Snapshot.Hold> holds = new ArrayList<>(frame.holds().values());
        holds.removeIf(hold -> hold.equals(shown.holds().get(hold.id())));
        shown = frame;
        Fasteners.Changes changes = state.live() ? bodies.fasteners().show(frame.fasteners()) : Fasteners.Changes.NONE;
        return Descriptions.moment(state, frame, moved, holds, changes, now)
                .with("playing", state.playback().playing() || prediction.busy())
                .object();
    }

    /** Switches prediction on, as it is at first, or off. */
    @JSExport
    public void predict(boolean on) {
        prediction.enable(on);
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
        if (state.mayGrab()) {
            hands.grab(body, at, Plain.vector(point));
        }
    }

    /** Takes hold of a part with the second hand, while the first holds something. */
    @JSExport
    public void grabWithSecond(String part, JSArray<JSNumber> point) {
        hands.grabWithSecond(part, Plain.vector(point));
    }

    /** This person's first hand; null while it is open. */
    @JSExport
    public @Nullable JSObject hand() {
        Hand hand = hands.first();
        return hand == null
                ? null
                : Descriptions.hand(hand)
                        .with("goal", hands.goal())
                        .with("paired", hands.second() != null)
                        .object();
    }

    @JSExport
    public void follow(JSArray<JSNumber> eye, JSArray<JSNumber> direction, JSArray<JSNumber> forward) {
        withHand(hand -> hand.follow(ray(eye, direction), Plain.vector(forward)));
    }

    @JSExport
    public void followWithBoth(
            JSArray<JSNumber> eye, JSArray<JSNumber> first, JSArray<JSNumber> second, JSArray<JSNumber> forward) {
        hands.followWithBoth(ray(eye, first), ray(eye, second), Plain.vector(forward));
    }

    @JSExport
    public void push(JSArray<JSNumber> eye, double factor) {
        withHand(hand -> hand.push(Plain.vector(eye), factor));
    }

    @JSExport
    public void shift(JSArray<JSNumber> offset) {
        withHand(hand -> hand.shift(Plain.vector(offset)));
    }

    @JSExport
    public void turn(double radians, JSArray<JSNumber> axis) {
        withHand(hand -> hand.turn(radians, Plain.vector(axis)));
    }

    /** Turns a held part about the vector's direction by its length in radians. */
    @JSExport
    public void tumble(JSArray<JSNumber> turn) {
        withHand(hand -> hand.rotate(Quat.ofRotationVector(Plain.vector(turn))));
    }

    /** Eases the hand toward a clip or socket that it is near on the screen, and returns whether it moved. */
    @JSExport
    public boolean guide(JSArray<JSNumber> eye, double pixelAngle, double seconds) {
        return hands.guide(Plain.vector(eye), pixelAngle, seconds);
    }

    /** Tells the room where the hands have got to. The page paces this, since a mouse may report 1,000 times a second. */
    @JSExport
    public void sendHands() {
        hands.send();
    }

    @JSExport
    public void release() {
        hands.release();
    }

    @JSExport
    public void releaseSecond() {
        hands.releaseSecond();
    }

    @JSExport
    public void unfasten(String fastener) {
        send(new ClientMessage.Unfasten(fastener));
    }

    @JSExport
    public void tie(String cable, double at) {
        send(new ClientMessage.Tie(cable, at));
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

    private void withHand(Consumer<Hand> action) {
        Hand hand = hands.first();
        if (hand != null) {
            action.accept(hand);
        }
    }

    private static Ray ray(JSArray<JSNumber> eye, JSArray<JSNumber> direction) {
        return new Ray(Plain.vector(eye), Plain.vector(direction));
    }

    private void send(ClientMessage message) {
        prediction.sent(message);
        socket.send(Int8Array.copyFromJavaArray(Codec.encodeClient(message)));
    }
}
