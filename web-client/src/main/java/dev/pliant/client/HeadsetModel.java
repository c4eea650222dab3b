package dev.pliant.client;

import dev.pliant.geometry.Bounds;
import dev.pliant.math.Pose;
import dev.pliant.protocol.Avatar;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.ServerMessage;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;

/** The door to everything about headsets in a room. {@code js/xr/model.js} gives the types as JavaScript sees them. */
public final class HeadsetModel {
    private final Bodies bodies;
    private final RoomState state;
    private final Consumer<ClientMessage> room;
    private @Nullable Headset headset;

    /** A pose as a plain object. */
    public interface Placed extends JSObject {
        @JSProperty
        JSArray<JSNumber> getPosition();

        @JSProperty
        JSArray<JSNumber> getRotation();
    }

    /** A {@link Tracking} as a plain object. */
    public interface Report extends JSObject {
        @JSProperty
        String getKind();

        @JSProperty
        Placed getFist();

        @JSProperty
        Placed getPointer();

        @JSProperty
        JSArray<JSNumber> getTip();

        @JSProperty
        double getGap();

        @JSProperty
        boolean isGrab();

        @JSProperty
        boolean isUnfasten();

        @JSProperty
        boolean isTie();

        @JSProperty
        double getRight();

        @JSProperty
        double getForward();

        @JSProperty
        double getPanel();
    }

    HeadsetModel(Bodies bodies, RoomState state, Consumer<ClientMessage> room) {
        this.bodies = bodies;
        this.state = state;
        this.room = room;
    }

    /** Starts a stay in a headset. Each box is its least and its greatest corner; see {@link Travel}. */
    @JSExport
    public void enter(JSArray<JSArray<JSNumber>> whole, JSArray<JSArray<JSNumber>> subject, boolean augmented) {
        leave();
        headset = new Headset(bodies, state, room, new Travel(bodies, bounds(whole), bounds(subject)), augmented);
    }

    @JSExport
    public void leave() {
        suspend();
        headset = null;
    }

    /** Opens the hands, for when frames or the socket stop. */
    @JSExport
    public void suspend() {
        if (headset != null) {
            headset.suspend();
        }
    }

    /** Plays a frame, and describes what to draw and to let the person feel. */
    @JSExport
    public JSObject frame(Placed head, @Nullable Report left, @Nullable Report right, double now) {
        List<Headset.Outcome> outcomes = worn().frame(pose(head), tracking(left), tracking(right), now);
        Travel travel = worn().travel();
        Stance stance = travel.stance();
        Plain table = new Plain().with("centre", travel.tableCentre()).with("size", travel.modelSize());
        return new Plain()
                .with(new Pose(stance.origin(), stance.rotation()))
                .with("scale", stance.scale())
                .with("floor", travel.floor())
                .withOptional("table", travel.onTable() ? table : null)
                .with("tool", word(worn().tool()))
                .with("hands", outcomes, this::hand)
                .object();
    }

    /** Takes up or puts down the tool {@code teleport}, {@code tie} or {@code unfasten}. */
    @JSExport
    public void toggleTool(String tool) {
        worn().toggle(Headset.Tool.valueOf(tool.toUpperCase(Locale.ROOT)));
    }

    /** Turns to the left by so many snap turns. */
    @JSExport
    public void turn(int snaps) {
        worn().turn(snaps);
    }

    @JSExport
    public void toggleTable() {
        worn().toggleTable();
    }

    @JSExport
    public void recentre() {
        worn().recentre();
    }

    /** The other people's avatars as they should be drawn now. */
    @JSExport
    public JSObject avatars(double now) {
        Avatars avatars = state.avatars();
        return new Plain()
                .with("all", avatars.advance(now).entrySet(), entry -> avatar(entry.getKey(), entry.getValue()))
                .with("gliding", avatars.gliding())
                .object();
    }

    void notice(ServerMessage message) {
        if (headset != null) {
            headset.notice(message);
        }
    }

    private Headset worn() {
        if (headset == null) {
            throw new IllegalStateException("No headset has been entered");
        }
        return headset;
    }

    private Plain hand(Headset.Outcome outcome) {
        TrackedHand hand = outcome.hand();
        Picker.Pick pick = hand.pick();
        Clutch clutch = hand.clutch();
        Arc arc = outcome.arc();
        Vibration.Pulse pulse = outcome.pulse();
        return new Plain()
                .with("closed", hand.closed())
                .with("near", hand.near())
                .with("onPanel", hand.onPanel())
                .with("clicked", hand.onPanel() && hand.justClosed())
                .with("fastener", hand.fastener())
                .withOptional("pick", pick == null ? null : pick(pick))
                .withOptional("held", clutch == null ? null : held(clutch))
                .withOptional("arc", arc == null ? null : arc(arc))
                .withOptional("pulse", pulse == null ? null : pulse(pulse));
    }

    private Plain pick(Picker.Pick pick) {
        return new Plain()
                .with("body", pick.body())
                .with("at", pick.at())
                .with("point", pick.point())
                .with("grabbable", pick.grabbable() && state.mayGrab());
    }

    private static Plain held(Clutch clutch) {
        return new Plain()
                .with("position", clutch.hand().position())
                .with("twist", clutch.hand().twist())
                .with("goal", clutch.goal());
    }

    private static Plain arc(Arc arc) {
        return new Plain()
                .with("points", arc.points(), point -> new Plain().with("position", point))
                .with("level", arc.level());
    }

    private static Plain pulse(Vibration.Pulse pulse) {
        return new Plain().with("strength", pulse.strength).with("seconds", pulse.seconds);
    }

    private static Plain avatar(int person, Avatar avatar) {
        return new Plain()
                .with("person", person)
                .with("scale", avatar.scale())
                .with(Wire.pose(avatar.head()))
                .with(
                        "hands",
                        avatar.hands(),
                        hand -> new Plain()
                                .with("hand", hand.hand())
                                .with(Wire.pose(hand.placement()))
                                .with("closure", hand.closure()));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static @Nullable Tracking tracking(@Nullable Report report) {
        if (report == null) {
            return null;
        }
        return new Tracking(
                Tracking.Kind.valueOf(report.getKind().toUpperCase(Locale.ROOT)),
                pose(report.getFist()),
                pose(report.getPointer()),
                Plain.vector(report.getTip()),
                report.getGap(),
                new Tracking.Buttons(
                        report.isGrab(), report.isUnfasten(), report.isTie(), report.getRight(), report.getForward()),
                report.getPanel());
    }

    private static Pose pose(Placed placed) {
        return new Pose(
                Plain.vector(placed.getPosition()),
                Plain.rotation(placed.getRotation()).unit());
    }

    private static Bounds bounds(JSArray<JSArray<JSNumber>> corners) {
        return new Bounds(Plain.vector(corners.get(0)), Plain.vector(corners.get(1)));
    }
}
