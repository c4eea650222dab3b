package dev.pliant.client;

import dev.pliant.light.Line;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.Snapshot;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shows what this person holds where the room will have it, without waiting for the room. It hears all that goes to the
 * room and comes from it, and changes the frames that the jitter buffer plays. See {@code docs/prediction.md}.
 */
final class Prediction {
    /** The time that the first picture after a pause counts for, in s. */
    private static final double FIRST_PICTURE = 0.02;

    private final Bodies bodies;
    private final Rigging rigging;
    private final RoomState state;
    private final Grasps grasps;
    private final Map<String, CablePrediction> cables = new LinkedHashMap<>();
    private final Map<String, PartPrediction> parts = new LinkedHashMap<>();
    private boolean enabled = true;
    private boolean jumped;
    private boolean busy;
    private Frame lastPlayed = Frame.EMPTY;
    private double lastTime;

    Prediction(Bodies bodies, Rigging rigging, RoomState state) {
        this.bodies = bodies;
        this.rigging = rigging;
        this.state = state;
        grasps = new Grasps(bodies);
    }

    void enable(boolean on) {
        enabled = on;
    }

    /** Takes in a message that is going to the room. */
    void sent(ClientMessage message) {
        grasps.listen(message);
    }

    /** Takes in where a hand is that the room has yet to be told of. */
    void preview(ClientMessage.MoveGrip move) {
        grasps.move(move, false);
    }

    /** Takes in a message from the room, once the state has. */
    void received(ServerMessage message) {
        if (message instanceof Snapshot snapshot) {
            jumped |= snapshot.keyframe();
            grasps.notice(state.playback().newest(), state.welcome().you());
        }
        if (state.opensHands(message)) {
            forget();
        }
    }

    /** Gives up every grip, so that what they held blends back to the room's word. */
    void forget() {
        grasps.all().clear();
    }

    /** Whether the next picture will differ from the room's own, or must be seen not to. */
    boolean busy() {
        return busy;
    }

    /** What to show at {@code now}, in real seconds, in place of a frame that the jitter buffer plays. */
    Frame over(Frame played, double now) {
        double seconds = Math.max(0, busy ? now - lastTime : Math.min(FIRST_PICTURE, now - lastTime));
        Frame newest = state.playback().newest();
        grasps.pass(seconds, played.time());
        Outlook outlook = new Outlook(
                bodies,
                rigging,
                newest,
                played,
                lastPlayed,
                jumped,
                state.welcome().you(),
                seconds);
        boolean idle = grasps.all().isEmpty() && cables.isEmpty() && parts.isEmpty();
        Frame shown = idle ? played : predict(outlook);
        grasps.all().forEach(Grasp::markDrawn);
        busy = grasps.all().stream().anyMatch(grasp -> enabled && grasp.leads())
                || !cables.values().stream().allMatch(CablePrediction::idle)
                || !parts.values().stream().allMatch(PartPrediction::idle);
        jumped = false;
        lastPlayed = played;
        lastTime = now;
        return shown;
    }

    private Frame predict(Outlook outlook) {
        for (Grasp grasp : grasps.all()) {
            if (bodies.isCable(grasp.body)) {
                cables.computeIfAbsent(grasp.body, id -> new CablePrediction(bodies.cable(id), outlook));
            } else {
                partPrediction(grasp.body, outlook);
            }
        }
        outlook.moving.addAll(parts.keySet());
        placeParts(outlook);
        Map<String, CableShape> shapes = new HashMap<>();
        for (Cable cable : bodies.cables()) {
            boolean carried = outlook.shifts.keySet().stream().anyMatch(part -> outlook.carries(part, cable));
            if (carried || cables.containsKey(cable.id())) {
                placeCable(cable, carried, outlook, shapes);
            }
        }
        cables.entrySet().removeIf(entry -> entry.getValue().idle() && !grasps.holds(entry.getKey()));
        parts.entrySet().removeIf(entry -> entry.getValue().idle() && !grasps.holds(entry.getKey()));
        return shapes.isEmpty() && outlook.shifts.isEmpty() ? outlook.played : Overlay.of(outlook, shapes, grasps);
    }

    private PartPrediction partPrediction(String part, Outlook outlook) {
        return parts.computeIfAbsent(part, id -> new PartPrediction(bodies.part(id), outlook));
    }

    private List<Grasp> leading(String body) {
        return enabled ? grasps.leading(body) : List.of();
    }

    /** Places the parts that are held or on their way back, and then the plugs that are in them. */
    private void placeParts(Outlook outlook) {
        parts.forEach((id, prediction) -> {
            if (!prediction.towed() || !towable(id, outlook) || !onPredictedCable(id, outlook)) {
                List<Grasp> hands = outlook.restrained(id) ? List.of() : leading(id);
                Pose pose = hands.isEmpty() ? prediction.follow(outlook) : prediction.lead(outlook, hands);
                if (!prediction.idle()) {
                    outlook.shifts.put(
                            id, pose.times(outlook.played.pose(bodies.part(id)).inverse()));
                }
            }
        });
        for (Snapshot.Fastener fastener : outlook.newest.fasteners().values()) {
            Pose shift = outlook.shifts.get(rigging.carrierOf(fastener.id()));
            if (shift != null && fastener.kind().equals(Snapshot.Fastener.CONNECTOR)) {
                fastener.bodies().forEach(plug -> outlook.shifts.putIfAbsent(plug, shift));
                outlook.moving.addAll(fastener.bodies());
            }
        }
    }

    private boolean towable(String part, Outlook outlook) {
        return !grasps.holds(part) && outlook.loose(part);
    }

    private boolean onPredictedCable(String part, Outlook outlook) {
        return cables.keySet().stream().anyMatch(cable -> outlook.carries(part, bodies.cable(cable)));
    }

    private void placeCable(Cable cable, boolean carried, Outlook outlook, Map<String, CableShape> shapes) {
        CablePrediction prediction = cables.computeIfAbsent(cable.id(), id -> new CablePrediction(cable, outlook));
        Set<String> towed = outlook.looseOn(cable, outlook.shifts.keySet());
        towed.removeIf(grasps::holds);
        List<Grasp> hands = leading(cable.id());
        CableShape shape =
                hands.isEmpty() && !carried ? prediction.follow(outlook) : prediction.lead(outlook, hands, towed);
        if (prediction.idle()) {
            towed.forEach(parts::remove);
            return;
        }
        for (Rigging.Hold hold : rigging.of(cable.id()).holds()) {
            if (towed.contains(hold.part())) {
                shape = tow(cable, shape, hold, outlook);
            }
        }
        shapes.put(cable.id(), shape);
    }

    /** Takes a loose part along with a cable, and gives the cable's shape once that part is out of the walls. */
    private CableShape tow(Cable cable, CableShape shape, Rigging.Hold hold, Outlook outlook) {
        Part part = bodies.part(hold.part());
        Line played = cable.lineOf(outlook.played.cable(cable));
        int node = played.nodeAt(hold.at());
        Pose from = played.pose(node);
        Pose to = cable.lineOf(shape).pose(node);
        Pose shift = new Pose(to.position(), (hold.clamp() ? to : from).rotation()).times(from.inverse());
        Pose before = outlook.played.pose(part);
        Pose pose = shift.times(before);
        Surroundings walls = new Surroundings(bodies, other -> !other.movable());
        Vec3 lift = Vec3.ZERO;
        for (Vec3 probe : walls.inSight(part.probes(), before.inverse().apply(from.position()), before)) {
            lift = Surroundings.longer(lift, walls.pushBack(to.position(), pose.apply(probe), 0));
        }
        pose = new Pose(pose.position().plus(lift), pose.rotation());
        partPrediction(part.id(), outlook).tow(pose);
        outlook.shifts.put(part.id(), pose.times(before.inverse()));
        return Tug.to(shape, node, to.position().plus(lift), List.of());
    }
}
