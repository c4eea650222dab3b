package dev.pliant.world;

import dev.pliant.cable.CableSite;
import dev.pliant.cable.Chain;
import dev.pliant.cable.Rod;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.TieSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The ties of a world: its scene's, and those that people have made. */
final class Ties {
    /** A new tie takes in cables whose surface is within this of the chosen one's, in m. */
    private static final double REACH = 0.03;

    /** They must run within 60° of its direction, either way; this is the cosine. */
    private static final double ALONGSIDE = 0.5;

    /** The most cables in a tie that a person makes. */
    private static final int MAX_MEMBERS = 24;

    final List<Tie> all = new ArrayList<>();

    private final Rig rig;
    private final List<TieSpec> specs;

    /** For each tie, its place among the scene's, or beyond them if a person made it. */
    private final Map<Tie, Integer> numbers = new HashMap<>();

    private int made;

    Ties(Rig rig, List<TieSpec> specs) {
        this.rig = rig;
        this.specs = specs;
        for (TieSpec spec : specs) {
            Vec position = new Vec().set(spec.position());
            add(
                    made++,
                    Tie.packed(spec.cables().stream()
                            .map(id -> nearest(rig.movable(id), position))
                            .toList()));
        }
    }

    private static Tie.Member nearest(Actor cable, Vec position) {
        return new Tie.Member(cable, ((Rod) cable.body).chain().nearest(position), Vec3.ZERO);
    }

    private Tie add(int number, List<Tie.Member> members) {
        // No id of a scene starts like this.
        String id = number < specs.size() ? specs.get(number).id() : "tie#" + (number + 1);
        String label = number < specs.size() ? specs.get(number).look().label() : "Tie " + (number + 1);
        Tie tie = new Tie(id, label, members, rig);
        all.add(tie);
        numbers.put(tie, number);
        return tie;
    }

    /** Ties a point of a cable to all that runs alongside it there, its own other turns included; null if nothing does. */
    @Nullable
    Tie make(Actor cable, double along) {
        if (!(cable.body instanceof Rod rod)) {
            return null;
        }
        Tie.Member first = new Tie.Member(cable, Math.max(0, Math.min(rod.length(), along)), Vec3.ZERO);
        Pose toOwn = new CableSite(rod, first.along()).pose().inverse();
        List<Tie.Member> members = new ArrayList<>();
        for (Actor other : rig.actors) {
            if (other.body instanceof Rod otherRod) {
                addCrossings(
                        other,
                        toOwn,
                        REACH + rod.material().radius() + otherRod.material().radius(),
                        members);
            }
        }
        members.removeIf(member -> member.place().length() < rod.material().radius());
        if (members.isEmpty() || all.size() >= specs.size() + World.MAX_TIES) {
            return null;
        }
        members.sort(Comparator.comparingDouble(member -> member.place().length()));
        members.add(0, first);
        return add(made++, Tie.packed(members.subList(0, Math.min(members.size(), MAX_MEMBERS))));
    }

    /** Adds the places where a cable passes through the tie's plane, within reach and steeply enough. */
    private static void addCrossings(Actor cable, Pose toOwn, double reach, List<Tie.Member> members) {
        Chain chain = ((Rod) cable.body).chain();
        Vec3 from = toOwn.apply(chain.node(0, new Vec()).copy());
        for (int segment = 0; segment < chain.segments(); segment++) {
            Vec3 to = toOwn.apply(chain.node(segment + 1, new Vec()).copy());
            if ((from.x() < 0) != (to.x() < 0) && Math.abs(to.minus(from).unit().x()) > ALONGSIDE) {
                double share = from.x() / (from.x() - to.x());
                Vec3 crossing = from.toward(to, share);
                if (crossing.length() < reach) {
                    members.add(new Tie.Member(cable, (segment + share) * chain.restLength(), crossing));
                }
            }
            from = to;
        }
    }

    /** Forgets the ties that have been cut or torn. */
    void sweep() {
        all.removeIf(tie -> !tie.closed());
        numbers.keySet().removeIf(tie -> !tie.closed());
    }

    /** Saves or restores which ties there are; the bodies must be in their places already. */
    void transferLasting(StateTape tape) {
        made = tape.transfer(made);
        int count = tape.transfer(all.size());
        List<Tie> before = List.copyOf(all);
        for (int i = 0; i < count; i++) {
            int number = tape.transfer(tape.restoring() ? 0 : Objects.requireNonNull(numbers.get(all.get(i))));
            List<Tie.Member> members =
                    transfer(tape.restoring() ? List.of() : all.get(i).members(), tape);
            if (tape.restoring()) {
                add(number, members);
            }
        }
        if (tape.restoring()) {
            before.forEach(Tie::open);
            sweep();
        }
    }

    private List<Tie.Member> transfer(List<Tie.Member> saved, StateTape tape) {
        List<Tie.Member> members = new ArrayList<>();
        int count = tape.transfer(saved.size());
        for (int i = 0; i < count; i++) {
            Tie.Member member = tape.restoring() ? new Tie.Member(rig.actors.get(0), 0, Vec3.ZERO) : saved.get(i);
            Actor cable = rig.actors.get(tape.transfer(member.cable().index));
            double along = tape.transfer(member.along());
            Vec place = new Vec().set(member.place());
            tape.transfer(place);
            members.add(new Tie.Member(cable, along, place.copy()));
        }
        return members;
    }
}
