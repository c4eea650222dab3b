package dev.pliant.formats;

import dev.pliant.math.Vec3;
import dev.pliant.scene.CableModel;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.JointSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads {@code joints}. */
final class JointSection {
    static final Keys KEYS = Keys.of("id", "ends");
    static final Keys END_KEYS = Keys.of("cable", "at");

    /** In m: what rounding a path to tenths of a millimetre can open between points, and a joint closes gently. */
    private static final double SAME_PLACE = 2e-4;

    private final Ids ids;
    private final Map<String, CableSpec> cables;

    /** By cable, its points that are in a joint already. */
    private final Map<String, List<Joined>> joined = new HashMap<>();

    private record Joined(double at, String joint) {}

    private JointSection(Ids ids, Map<String, CableSpec> cables) {
        this.ids = ids;
        this.cables = cables;
    }

    static List<JointSpec> read(Node scene, Ids ids, Map<String, CableSpec> cables) {
        JointSection section = new JointSection(ids, cables);
        return scene.itemsOf("joints", Limits.ITEMS).stream()
                .map(section::joint)
                .toList();
    }

    private JointSpec joint(Node joint) {
        KEYS.check(joint);
        String id = ids.declare(joint, Ids.Kind.JOINT);
        List<JointSpec.End> ends = new ArrayList<>();
        for (Node node : joint.get("ends").items(Limits.MEMBERS)) {
            JointSpec.End end = end(node, id);
            ends.add(end);
            checkAlike(node, cableOf(ends.get(0)), cableOf(end));
            double gap = startOf(end).distanceTo(startOf(ends.get(0)));
            if (gap > SAME_PLACE) {
                throw node.error("this point of " + Wording.quoted(end.cable()) + " starts "
                        + Wording.number(1000 * gap) + " mm from the joint's first, on "
                        + Wording.quoted(ends.get(0).cable()) + "; make their paths meet");
            }
        }
        if (ends.size() < 2) {
            throw joint.get("ends").error("a joint needs two or more ends");
        }
        return new JointSpec(id, ends);
    }

    private JointSpec.End end(Node end, String joint) {
        END_KEYS.check(end);
        CableSpec cable = ids.resolve(end.get("cable"), Ids.Kind.CABLE, cables);
        double at = Attachments.at(end.get("at"), cable.length(), "the joint");
        List<Joined> others = joined.computeIfAbsent(cable.id(), id -> new ArrayList<>());
        for (Joined other : others) {
            if (Math.abs(other.at - at) <= Range.ROUNDING * cable.length()) {
                throw end.error("this point of " + Wording.quoted(cable.id()) + " is already in the joint "
                        + Wording.quoted(other.joint) + "; list all that meet there once, in one joint");
            }
        }
        if (cable.model().light()) {
            checkNodeFree(end.get("at"), cable, at, others);
        }
        others.add(new Joined(at, joint));
        return new JointSpec.End(cable.id(), at);
    }

    private static void checkAlike(Node end, CableSpec first, CableSpec cable) {
        String is = Wording.quoted(cable.id()) + " is " + CableModels.noun(cable);
        if (cable.model().kind() == CableModel.Kind.CHAINTUBE) {
            throw end.get("cable").error(is + ", which cannot be joined; only rods or kinematic cables can");
        }
        if (cable.model().kind() != first.model().kind()) {
            throw end.get("cable")
                    .error(is + ", but " + Wording.quoted(first.id()) + " is " + CableModels.noun(first)
                            + "; give all the cables of a joint the same model");
        }
    }

    private static void checkNodeFree(Node place, CableSpec cable, double at, List<Joined> others) {
        long node = CableModels.nearestNode(cable, at);
        for (Joined other : others) {
            if (CableModels.nearestNode(cable, other.at) == node) {
                throw CableModels.crowded(place, cable, "the joint " + Wording.quoted(other.joint));
            }
        }
        for (HoldSpec hold : cable.holds()) {
            if (CableModels.nearestNode(cable, hold.at()) == node) {
                throw CableModels.crowded(place, cable, "the hold " + Wording.quoted(hold.id()));
            }
        }
    }

    private CableSpec cableOf(JointSpec.End end) {
        return Objects.requireNonNull(cables.get(end.cable()));
    }

    /** A joined point stays on its path, unless a hold on that very point puts it elsewhere. */
    private Vec3 startOf(JointSpec.End end) {
        CableSpec cable = cableOf(end);
        return cable.holds().stream()
                .filter(hold -> hold.at() == end.at())
                .flatMap(hold -> Stream.ofNullable(hold.position()))
                .findFirst()
                .orElseGet(() -> new Curve(cable.path()).atShare(end.at() / cable.length()));
    }
}
