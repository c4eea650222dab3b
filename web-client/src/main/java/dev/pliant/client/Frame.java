package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * The whole world at one moment, by id. What did not change from one frame to the next is the very same object in both.
 *
 * @param time simulated seconds
 */
record Frame(
        double time,
        Map<String, CableShape> cables,
        Map<String, Pose> parts,
        Map<String, Snapshot.Hold> holds,
        Map<String, Snapshot.Fastener> fasteners,
        List<Snapshot.Grip> grips,
        List<Snapshot.Contact> contacts) {

    static final Frame EMPTY = new Frame(0, Map.of(), Map.of(), Map.of(), Map.of(), List.of(), List.of());

    /** This frame with a snapshot's changes. */
    Frame after(Snapshot snapshot) {
        Frame next = new Frame(
                snapshot.time(),
                new HashMap<>(cables),
                new HashMap<>(parts),
                new HashMap<>(holds),
                snapshot.keyframe() ? new LinkedHashMap<>() : new LinkedHashMap<>(fasteners),
                snapshot.grips(),
                snapshot.contacts());
        snapshot.cables().forEach(cable -> next.cables.put(cable.id(), CableShape.of(cable)));
        snapshot.parts().forEach(part -> next.parts.put(part.id(), Wire.pose(part)));
        snapshot.holds().forEach(hold -> next.holds.put(hold.id(), hold));
        snapshot.fasteners().forEach(fastener -> next.fasteners.put(fastener.id(), fastener));
        snapshot.gone().forEach(next.fasteners::remove);
        return next;
    }

    /** A cable's shape; before the first keyframe, the one that is shown. */
    CableShape cable(Cable cable) {
        return cables.getOrDefault(cable.id(), cable.shape());
    }

    /** A part's pose; before the first keyframe, the one that is shown. */
    Pose pose(Part part) {
        return parts.getOrDefault(part.id(), part.pose());
    }

    Frame at(double otherTime) {
        return new Frame(otherTime, cables, parts, holds, fasteners, grips, contacts);
    }

    /** The world at a time between this frame's and a later one's. */
    Frame toward(Frame later, double between) {
        double share = (between - time) / (later.time - time);
        List<Snapshot.Grip> blendedGrips = new ArrayList<>();
        later.grips.forEach(grip -> blendedGrips.add(blend(earlierOf(grip), grip, share)));
        return new Frame(
                between,
                blend(cables, later.cables, (from, to) -> from.toward(to, share)),
                blend(parts, later.parts, (from, to) -> Blend.between(from, to, share)),
                blend(holds, later.holds, (from, to) -> blend(from, to, share)),
                blend(fasteners, later.fasteners, (from, to) -> blend(from, to, share)),
                blendedGrips,
                later.contacts);
    }

    private Snapshot.Grip earlierOf(Snapshot.Grip later) {
        for (Snapshot.Grip grip : grips) {
            if (grip.person() == later.person()
                    && grip.hand() == later.hand()
                    && grip.at() == later.at()
                    && grip.body().equals(later.body())) {
                return grip;
            }
        }
        return later;
    }

    private static <T> Map<String, T> blend(Map<String, T> earlier, Map<String, T> later, BinaryOperator<T> blender) {
        Map<String, T> blended = new HashMap<>();
        later.forEach((id, to) -> {
            T from = earlier.getOrDefault(id, to);
            blended.put(id, from.equals(to) ? to : blender.apply(from, to));
        });
        return blended;
    }

    private static Snapshot.Hold blend(Snapshot.Hold from, Snapshot.Hold to, double share) {
        return new Snapshot.Hold(
                to.id(),
                blend(from.position(), to.position(), share),
                blend(from.direction(), to.direction(), share),
                to.force(),
                to.torque());
    }

    private static Snapshot.Grip blend(Snapshot.Grip from, Snapshot.Grip to, double share) {
        Placement earlier = from.ghost();
        Placement later = to.ghost();
        return new Snapshot.Grip(
                to.person(),
                to.hand(),
                to.body(),
                to.at(),
                to.sequence(),
                blend(from.point(), to.point(), share),
                blend(from.target(), to.target(), share),
                to.force(),
                to.atLimit(),
                earlier == null || later == null ? later : blend(earlier, later, share));
    }

    private static Snapshot.Fastener blend(Snapshot.Fastener from, Snapshot.Fastener to, double share) {
        return new Snapshot.Fastener(
                to.id(),
                to.kind(),
                to.label(),
                to.closed(),
                blend(from.placement(), to.placement(), share),
                to.radius(),
                to.bodies(),
                to.force());
    }

    private static Placement blend(Placement from, Placement to, double share) {
        return from.equals(to) ? to : Wire.placement(Blend.between(Wire.pose(from), Wire.pose(to), share));
    }

    private static Point blend(Point from, Point to, double share) {
        return Wire.point(Wire.vector(from).toward(Wire.vector(to), share));
    }
}
