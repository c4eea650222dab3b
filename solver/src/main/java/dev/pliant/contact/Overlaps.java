package dev.pliant.contact;

import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets bodies that overlap at the start be, since pressing them apart would be an explosion. A shallow overlap is eased
 * out, as long as that takes no force to speak of. Pieces that cut through each other ignore each other until they have
 * come apart. Pieces that are fastened together ignore each other for good.
 */
public final class Overlaps {
    /** Penetration up to this share of the depth scale is ordinary contact; easing waits while it is deeper. */
    private static final double ORDINARY = 0.03;

    /** Easing adds this share of the depth scale a step, too little to make a contact stiffen. */
    private static final double EASING = 0.015;

    /** Two cables closer than this share of their reach ignore each other; bundles in a harness often are. */
    private static final double CABLES_MERGED = 0.75;

    /** A piece closer to a part than this share of its reach is taken to cut through it. */
    private static final double CUTTING = 0.02;

    /** A cable ignores the part that holds it for so many radii from the hold, or from where it leaves the part. */
    private static final double FASTENED = 3;

    /** Cables may overlap within so many times their contact distance of a joint: enough for a fork of 20°. */
    private static final double JOINED = 3;

    /** A hold may be so many radii deep inside its part. */
    private static final double BURIED = 25;

    /** Overlaps deeper than this share of the reach are reported. */
    private static final double REPORTED = 0.25;

    private final long[] keys;
    private final Overlap[] overlaps;

    /** For each collider, where the overlaps that it comes first in start. */
    private final int[] starts;

    private final Survey survey = new Survey(this::remeasure);
    private final PairSearch search = new PairSearch(survey);

    /** Collects the places where bodies are fastened together, and then finds the overlaps. */
    public static final class Builder {
        private final List<Collider> colliders;
        private final TreeMap<Long, Overlap> found = new TreeMap<>();

        /** Surveys the colliders where they are now. */
        public Builder(List<Collider> colliders) {
            this.colliders = colliders;
            PairSearch search = new PairSearch(new Survey(this::note));
            for (Collider one : colliders) {
                colliders.subList(one.id, colliders.size()).forEach(other -> search.search(one, other));
            }
        }

        private void note(Collider first, int piece, Collider second, int otherPiece, double distance, Vec place) {
            double reach = first.radius + second.radius;
            if (distance < reach - ORDINARY * Gap.depthScale(reach)) {
                overlap(first, piece, second, otherPiece).note(distance, place);
            }
        }

        private Overlap overlap(Collider first, int piece, Collider second, int otherPiece) {
            return found.computeIfAbsent(
                    Overlap.key(first, piece, second, otherPiece),
                    key -> new Overlap(first, piece, second, otherPiece));
        }

        /** Says that a cable is held at a point: by {@code holder}, if any, and by whatever part it overlaps there. */
        public void heldAt(CableCollider cable, double along, @Nullable PartCollider holder) {
            int held = cable.chain.segmentAt(along);
            for (Collider other : colliders) {
                Overlap there = found.get(Overlap.key(cable, held, other, 0));
                boolean cuts = there != null && there.distance < CABLES_MERGED * there.fullReach();
                if (other instanceof PartCollider && (cuts || other.equals(holder))) {
                    int last = Math.max(held, lastFastened(cable, along, other, 1));
                    int first = Math.min(held, lastFastened(cable, along, other, -1));
                    for (int segment = first; segment <= last; segment++) {
                        overlap(cable, segment, other, 0).permanent = true;
                    }
                }
            }
        }

        /** The last segment, one way from a hold, that is free of a part; further on if the cable starts inside it. */
        private int lastFastened(CableCollider cable, double along, Collider part, int direction) {
            double exit = 0;
            for (double away = 0; away < BURIED * cable.radius; away += cable.radius) {
                Overlap there = found.get(Overlap.key(cable, cable.chain.segmentAt(along + direction * away), part, 0));
                exit = there != null && there.distance < CUTTING * there.fullReach() && exit == 0 ? away : exit;
            }
            // A segment counts if its middle is near enough, and the one that comes out of the part always does.
            double beyond = Math.max(0, FASTENED * cable.radius - cable.chain.restLength() / 2);
            return cable.chain.segmentAt(along + direction * (exit + beyond));
        }

        /** Says that cables are joined at these places: those that overlap near one ignore each other for good. */
        public void joinedAt(List<Vec3> joints) {
            for (Overlap overlap : found.values()) {
                double near = JOINED * overlap.fullReach();
                overlap.permanent |= overlap.second instanceof CableCollider
                        && joints.stream().anyMatch(joint -> joint.distanceTo(overlap.place()) < near);
            }
        }

        /** Says that a plug goes into another part; the result lets them ignore each other while it is in. */
        public Overlap mating(PartCollider plug, PartCollider socket) {
            Overlap overlap =
                    PairSearch.leads(plug, socket) ? overlap(plug, 0, socket, 0) : overlap(socket, 0, plug, 0);
            overlap.mates = true;
            return overlap;
        }

        public Overlaps build() {
            List<Overlap> run = new ArrayList<>();
            for (Overlap overlap : found.values()) {
                if (!run.isEmpty() && !continues(run.get(run.size() - 1), overlap)) {
                    decide(run);
                }
                run.add(overlap);
            }
            decide(run);
            return new Overlaps(found, colliders.size());
        }

        private static boolean continues(Overlap last, Overlap next) {
            return next.second instanceof PartCollider
                    && Overlap.key(last.first, last.piece + 1, last.second, 0)
                            == Overlap.key(next.first, next.piece, next.second, 0);
        }

        /** Treats a run of segments in one part alike: easing out those beside a cut would tear at the cut one. */
        private static void decide(List<Overlap> run) {
            boolean intended = run.stream().anyMatch(overlap -> overlap.permanent);
            boolean cuts = run.stream()
                    .anyMatch(overlap -> overlap.distance
                            < (overlap.second instanceof CableCollider ? CABLES_MERGED : CUTTING)
                                    * overlap.fullReach());
            for (Overlap overlap : run) {
                overlap.intended = intended || overlap.mates;
                overlap.reach = cuts || overlap.permanent ? 0 : Math.min(overlap.distance, overlap.fullReach());
            }
            run.clear();
        }
    }

    private Overlaps(SortedMap<Long, Overlap> found, int colliders) {
        keys = found.keySet().stream().mapToLong(key -> key).toArray();
        overlaps = found.values().toArray(Overlap[]::new);
        starts = new int[colliders + 1];
        for (Overlap overlap : overlaps) {
            starts[overlap.first.id + 1]++;
        }
        for (int id = 0; id < colliders; id++) {
            starts[id + 1] += starts[id];
        }
    }

    /** The distance at which a gap's features touch; 0 if they ignore each other. */
    double reach(Gap gap) {
        Collider first = gap.first.collider();
        Collider second = gap.second.collider();
        int piece = first.slot(gap.first);
        double reach = reach(first, piece, second, second.slot(gap.second));
        // A cable's node belongs to the segments on both sides of it.
        return gap.first.count == 1 && piece > 0 ? Math.min(reach, reach(first, piece - 1, second, 0)) : reach;
    }

    /** The same for two pieces, the first of which keeps their contacts. */
    double reach(Collider first, int piece, Collider second, int otherPiece) {
        long key = Overlap.key(first, piece, second, otherPiece);
        int at = Arrays.binarySearch(keys, starts[first.id], starts[first.id + 1], key);
        return at < 0 ? first.radius + second.radius : overlaps[at].reach;
    }

    /** After a step, lets the overlaps of the colliders that moved shrink; marks those being eased as restless. */
    public void relax(boolean[] moved, boolean[] restless) {
        for (Overlap overlap : overlaps) {
            if (overlap.open() && (moved[overlap.first.id] || moved[overlap.second.id])) {
                measure(overlap);
                double scale = Gap.depthScale(overlap.fullReach());
                if (overlap.distance >= overlap.fullReach() - EASING * scale) {
                    overlap.reach = overlap.fullReach();
                } else if (overlap.reach > 0 && overlap.distance > overlap.reach - ORDINARY * scale) {
                    overlap.reach =
                            Math.min(overlap.fullReach(), Math.max(overlap.reach, overlap.distance) + EASING * scale);
                    restless[overlap.first.id] = true;
                }
            }
        }
    }

    private void measure(Overlap overlap) {
        overlap.distance = Double.POSITIVE_INFINITY;
        if (overlap.first instanceof CableCollider cable && overlap.second instanceof CableCollider other) {
            survey.segments(cable, overlap.piece, other, overlap.otherPiece);
        } else if (overlap.first instanceof CableCollider cable && overlap.second instanceof PartCollider part) {
            search.segmentAndPart(cable, overlap.piece, part);
        } else {
            search.search(overlap.first, overlap.second);
        }
    }

    private void remeasure(Collider first, int piece, Collider second, int otherPiece, double distance, Vec place) {
        overlaps[Arrays.binarySearch(keys, Overlap.key(first, piece, second, otherPiece))].note(distance, place);
    }

    /** For each two bodies that still overlap in earnest, the deepest place. */
    public List<Overlap> deepest() {
        Map<Long, Overlap> deepest = new LinkedHashMap<>();
        for (Overlap overlap : overlaps) {
            if (overlap.open() && !overlap.intended && overlap.depth() > REPORTED * overlap.fullReach()) {
                long bodies = Overlap.key(overlap.first, 0, overlap.second, 0);
                deepest.merge(bodies, overlap, (one, other) -> other.depth() > one.depth() ? other : one);
            }
        }
        return List.copyOf(deepest.values());
    }

    public void transfer(StateTape tape) {
        for (Overlap overlap : overlaps) {
            overlap.permanent = tape.transfer(overlap.permanent);
            overlap.reach = tape.transfer(overlap.reach);
            overlap.distance = tape.transfer(overlap.distance);
            tape.transfer(overlap.place);
        }
    }
}
