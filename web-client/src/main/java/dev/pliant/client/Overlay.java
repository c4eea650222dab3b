package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays predicted bodies over a played frame, with all that sits on them: holds, fasteners, contacts and grips. */
final class Overlay {
    /** A part that is shown this far off a contact, in m, can be seen not to touch there. */
    private static final double LIFTED = 2e-3;

    private final Outlook outlook;
    private final Map<String, CableShape> shapes;

    private Overlay(Outlook outlook, Map<String, CableShape> shapes) {
        this.outlook = outlook;
        this.shapes = shapes;
    }

    /** The played frame with these cables, by id, and with the outlook's shifts of parts. */
    static Frame of(Outlook outlook, Map<String, CableShape> shapes, Grasps grasps) {
        Overlay overlay = new Overlay(outlook, shapes);
        Frame played = outlook.played;
        Map<String, CableShape> cables = new HashMap<>(played.cables());
        cables.putAll(shapes);
        Map<String, Pose> parts = new HashMap<>(played.parts());
        outlook.shifts.forEach((id, shift) -> parts.put(id, shift.times(played.pose(outlook.bodies.part(id)))));
        Map<String, Snapshot.Hold> holds = new HashMap<>();
        played.holds().forEach((id, hold) -> holds.put(id, overlay.carried(hold)));
        Map<String, Snapshot.Fastener> fasteners = new LinkedHashMap<>();
        played.fasteners().forEach((id, fastener) -> fasteners.put(id, overlay.carried(fastener)));
        List<Snapshot.Grip> grips = new ArrayList<>();
        for (Snapshot.Grip grip : played.grips()) {
            Grasp grasp = grip.person() == outlook.you ? grasps.closed(grip.hand()) : null;
            grips.add(grasp == null || !grasp.body.equals(grip.body()) ? grip : overlay.led(grip, grasp));
        }
        List<Snapshot.Contact> contacts = new ArrayList<>();
        played.contacts().forEach(contact -> overlay.addCarried(contact, contacts));
        return new Frame(played.time(), cables, parts, holds, fasteners, grips, contacts);
    }

    private Snapshot.Hold carried(Snapshot.Hold hold) {
        Pose shift = outlook.shifts.get(outlook.rigging.carrierOf(hold.id()));
        return shift == null
                ? hold
                : new Snapshot.Hold(
                        hold.id(),
                        Wire.point(shift.apply(Wire.vector(hold.position()))),
                        Wire.point(shift.rotation().rotate(Wire.vector(hold.direction()))),
                        hold.force(),
                        hold.torque());
    }

    private Snapshot.Fastener carried(Snapshot.Fastener fastener) {
        Pose shift = outlook.shifts.get(outlook.rigging.carrierOf(fastener.id()));
        return shift == null
                ? fastener
                : new Snapshot.Fastener(
                        fastener.id(),
                        fastener.kind(),
                        fastener.label(),
                        fastener.closed(),
                        Wire.placement(shift.times(Wire.pose(fastener.placement()))),
                        fastener.radius(),
                        fastener.bodies(),
                        fastener.force());
    }

    /** A contact slides along the other body with a predicted part, and is gone once that is lifted off. */
    private void addCarried(Snapshot.Contact contact, List<Snapshot.Contact> contacts) {
        Pose shift =
                outlook.shifts.get(outlook.shifts.containsKey(contact.first()) ? contact.first() : contact.second());
        if (shift == null) {
            contacts.add(contact);
            return;
        }
        Vec3 point = Wire.vector(contact.position());
        Vec3 normal = Wire.vector(contact.force()).unit();
        Vec3 moved = shift.apply(point);
        double gap = moved.minus(point).dot(normal);
        if (Math.abs(gap) < LIFTED) {
            Vec3 slid = moved.minus(normal.times(gap));
            contacts.add(new Snapshot.Contact(contact.first(), contact.second(), Wire.point(slid), contact.force()));
        }
    }

    private Snapshot.Grip led(Snapshot.Grip grip, Grasp grasp) {
        CableShape shape = shapes.get(grip.body());
        Vec3 hand = grasp.latest().position;
        Vec3 point;
        Placement ghost = null;
        if (shape != null) {
            Cable cable = outlook.bodies.cable(grip.body());
            point = shape.position(cable.stationAt(cable.gripAt(grasp.place.x())));
        } else if (outlook.shifts.containsKey(grip.body())) {
            Part part = outlook.bodies.part(grip.body());
            point = outlook.carried(part.id(), outlook.played.pose(part)).apply(grasp.place);
            Pose inHand = new Pose(
                    hand,
                    grasp.orientation(grasp.latest(), outlook.newest.pose(part).rotation()));
            ghost = Wire.placement(new Pose(inHand.apply(grasp.place.times(-1)), inHand.rotation()));
        } else {
            return grip;
        }
        return new Snapshot.Grip(
                grip.person(),
                grip.hand(),
                grip.body(),
                grip.at(),
                grip.sequence(),
                Wire.point(point),
                Wire.point(hand),
                grip.force(),
                grip.atLimit(),
                ghost);
    }
}
