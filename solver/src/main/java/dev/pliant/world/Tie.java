package dev.pliant.world;

import dev.pliant.cable.CableSite;
import dev.pliant.cable.Rod;
import dev.pliant.fitting.Sleeve;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** A tie round cables. The first carries it, and each other is held against those before it, from the side that it is on. */
final class Tie extends Fastener {
    /** The forces, in N, at which a tie snaps and at which a cable slides through it: a 2.5 mm nylon tie's, roughly. */
    private static final double STRENGTH = 80;

    private static final double SLIDE = 40;

    /** Cables are held at this many times their contact distance, so that the tie does not fight their contact. */
    private static final double SPACING = 1.01;

    /** A cable of a tie, held so many metres along it at a place in the first cable's frame. */
    record Member(Actor cable, double along, Vec3 place) {
        Rod rod() {
            return (Rod) cable.body;
        }
    }

    private final List<Member> members;
    private final CableSite carrier;

    /** Ties members that have their places. */
    Tie(String id, String label, List<Member> members, Rig rig) {
        super(id, label);
        this.members = members;
        Member first = members.get(0);
        carrier = new CableSite(first.rod(), first.along);
        for (Member member : members.subList(1, members.size())) {
            CableSite site = new CableSite(member.rod(), member.along);
            Sleeve.Hug hug = rig.hug(member.rod(), STRENGTH, SLIDE, true);
            add(new Sleeve(member.rod(), site, carrier, member.place, hug), member.cable, first.cable);
        }
    }

    /** Gives members their places: each comes straight toward the first until it touches one that has its place. */
    static List<Member> packed(List<Member> loose) {
        Member first = loose.get(0);
        Pose toOwn = new CableSite(first.rod(), first.along).pose().inverse();
        List<Member> packed = new ArrayList<>(List.of(new Member(first.cable, first.along, Vec3.ZERO)));
        for (Member member : loose.subList(1, loose.size())) {
            Vec3 own = toOwn.apply(
                    member.rod().chain().pointAt(member.along, new Vec()).copy());
            Vec3 across = new Vec3(0, own.y(), own.z());
            Vec3 side = across.length() > 1e-9 ? across.unit() : Vec3.Z;
            double distance = 0;
            for (Member other : packed) {
                double apart = SPACING
                        * (member.rod().material().radius()
                                + other.rod().material().radius());
                double ahead = other.place.dot(side);
                double room = apart * apart - other.place.dot(other.place) + ahead * ahead;
                distance = room > 0 ? Math.max(distance, ahead + Math.sqrt(room)) : distance;
            }
            packed.add(new Member(member.cable, member.along, side.times(distance)));
        }
        return packed;
    }

    /** Its members, where they are held now. */
    List<Member> members() {
        List<Member> now = new ArrayList<>(members.subList(0, 1));
        for (int i = 0; i < links.size(); i++) {
            now.add(new Member(members.get(i + 1).cable, ((Sleeve) latch(i)).along(), members.get(i + 1).place));
        }
        return now;
    }

    @Override
    FastenerState state() {
        Vec3 low = Vec3.ZERO;
        Vec3 high = Vec3.ZERO;
        for (Member member : members) {
            Vec3 extent = new Vec3(0, 1, 1).times(member.rod().material().radius());
            low = low.min(member.place.minus(extent));
            high = high.max(member.place.plus(extent));
        }
        Vec3 centre = low.toward(high, 0.5);
        double radius = members.stream()
                .mapToDouble(member -> member.place.distanceTo(centre)
                        + member.rod().material().radius())
                .max()
                .orElseThrow();
        Pose pose = carrier.pose().times(new Pose(centre, Quat.IDENTITY));
        return state(
                FastenerState.Kind.TIE,
                pose,
                radius,
                members.stream().map(Member::cable).toList());
    }
}
