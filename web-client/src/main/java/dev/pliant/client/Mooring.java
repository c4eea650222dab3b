package dev.pliant.client;

import dev.pliant.light.Line;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A node of a predicted cable that stays with what holds it: a hold, a joint, a closed clip, a tie or another person.
 *
 * @param clamp whether its direction and twist stay too
 * @param lasting whether it is there all the time, so that it is never new
 * @param carrier the id of the part that it moves with; empty if there is none
 * @param pose the node's frame, where this picture must show it
 */
record Mooring(int node, boolean clamp, boolean lasting, String carrier, Pose pose) {

    /** Those of a cable, at most one a node, but none on the parts with the ids {@code towed}. */
    static List<Mooring> of(Cable cable, Outlook outlook, Set<String> towed) {
        Line played = cable.lineOf(outlook.played.cable(cable));
        List<Mooring> all = new ArrayList<>();
        for (Rigging.Hold hold : outlook.rigging.of(cable.id()).holds()) {
            if (!towed.contains(hold.part())) {
                int node = played.nodeAt(hold.at());
                Pose pose = outlook.carried(hold.part(), played.pose(node));
                add(all, new Mooring(node, hold.clamp(), true, hold.part(), pose));
            }
        }
        for (Snapshot.Fastener fastener : outlook.newest.fasteners().values()) {
            if (fastener.bodies().contains(cable.id())) {
                addPassages(all, cable, fastener, played, outlook);
            }
        }
        for (Snapshot.Grip grip : outlook.newest.grips()) {
            if (grip.person() != outlook.you && grip.body().equals(cable.id())) {
                int node = played.nodeAt(grip.at());
                add(all, new Mooring(node, false, false, "", played.pose(node)));
            }
        }
        return all;
    }

    /** A cable may run through a tie several times. A snapshot does not say where, but its shape does. */
    private static void addPassages(
            List<Mooring> all, Cable cable, Snapshot.Fastener fastener, Line played, Outlook outlook) {
        boolean clip = fastener.kind().equals(Snapshot.Fastener.CLIP);
        String carrier = outlook.rigging.carrierOf(fastener.id());
        CableShape newest = outlook.newest.cable(cable);
        // The played cable may still be on its way into a clip that the newest one has reached.
        Line line = clip && !outlook.shifts.containsKey(carrier) ? cable.lineOf(newest) : played;
        List<Vec3> points = newest.points();
        Vec3 centre = Wire.vector(fastener.placement().position());
        List<Integer> passages = new ArrayList<>();
        for (int node = 0; node < points.size(); node++) {
            double distance = points.get(node).distanceTo(centre);
            if ((node == 0 || distance < points.get(node - 1).distanceTo(centre))
                    && (node == points.size() - 1
                            || distance <= points.get(node + 1).distanceTo(centre))) {
                passages.add(node);
            }
        }
        passages.sort((a, b) ->
                Double.compare(points.get(a).distanceTo(centre), points.get(b).distanceTo(centre)));
        long count = fastener.bodies().stream().filter(cable.id()::equals).count();
        for (int i = 0; i < Math.min(count, passages.size()); i++) {
            int node = passages.get(i);
            add(all, new Mooring(node, clip, false, carrier, outlook.carried(carrier, line.pose(node))));
        }
    }

    private static void add(List<Mooring> all, Mooring mooring) {
        if (all.stream().noneMatch(other -> other.node == mooring.node)) {
            all.add(mooring);
        }
    }

    Mooring at(Pose other) {
        return new Mooring(node, clamp, lasting, carrier, other);
    }
}
