package dev.pliant.formats;

import dev.pliant.scene.CableModel;
import dev.pliant.scene.CableModel.Kind;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads which model simulates a cable, and refuses what that model cannot honour. */
final class CableModels {
    /** Hergenröther and Dähne (2000) search four segments at a time, and refine a still cable to 32. */
    private static final int FEWEST_KINEMATIC = 4;

    private static final int USUAL_KINEMATIC = 32;

    private CableModels() {}

    static CableModel read(Node cable) {
        Kind kind =
                cable.find("model").map(model -> model.choice(Kind.values())).orElse(Kind.ROD);
        boolean gravity = cable.find("gravity").map(Node::flag).orElse(true);
        boolean contact = cable.find("contact").map(Node::flag).orElse(kind != Kind.KINEMATIC);
        if (kind == Kind.ROD && !gravity) {
            throw cable.get("gravity")
                    .error("a rod always has weight; choose \"model: kinematic\" or \"model: chaintube\", or set the"
                            + " scene's gravity to [0, 0, 0]");
        }
        if (kind == Kind.ROD && !contact) {
            throw cable.get("contact")
                    .error("a rod always touches what it meets; choose \"model: chaintube\", or remove this key");
        }
        if (kind == Kind.KINEMATIC && contact) {
            throw cable.get("contact")
                    .error("a kinematic cable touches nothing; choose \"model: chaintube\" or \"model: rod\", or"
                            + " remove this key");
        }
        return new CableModel(kind, gravity, contact);
    }

    /** The count that the cable gives, or else {@code usual} raised to what the model needs. */
    static int segments(Node cable, CableModel model, int usual) {
        boolean kinematic = model.kind() == Kind.KINEMATIC;
        return cable.find("segments")
                .map(count -> count.whole(kinematic ? FEWEST_KINEMATIC : 2, Limits.CABLE_SEGMENTS))
                .orElse(kinematic ? Math.max(USUAL_KINEMATIC, usual) : usual);
    }

    static void checkLight(Node node, CableSpec cable) {
        String noun = noun(cable);
        if (cable.restShape() == CableSpec.RestShape.PATH) {
            throw node.get("restShape").error(noun + " cannot be preformed; choose \"model: rod\", or remove this key");
        }
        if (cable.selfContact()) {
            throw node.get("selfContact")
                    .error(noun + " never touches itself; choose \"model: rod\", or remove this key");
        }
        if (cable.model().kind() == Kind.CHAINTUBE && !cable.loads().isEmpty()) {
            throw node.get("loads")
                    .error(noun + " knows no forces, so it cannot bear loads; choose \"model: kinematic\" or"
                            + " \"model: rod\"");
        }
        double mostTwist = cable.limits().jointTwist() * (cable.segments() - 1);
        if (Math.abs(cable.twist()) > mostTwist * (1 + Range.ROUNDING)) {
            throw node.get("twist")
                    .error("the joints of this cable twist by " + Wording.number(Math.toDegrees(mostTwist))
                            + " degrees in all; give it less twist, more segments, or a greater \"maxJointTwist\"");
        }
        checkHoldsApart(node.itemsOf("holds", Limits.ITEMS), cable);
    }

    private static void checkHoldsApart(List<Node> nodes, CableSpec cable) {
        Map<Long, HoldSpec> taken = new HashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            HoldSpec hold = cable.holds().get(i);
            HoldSpec other = taken.putIfAbsent(nearestNode(cable, hold.at()), hold);
            if (other != null) {
                throw crowded(nodes.get(i).get("at"), cable, "the hold " + Wording.quoted(other.id()));
            }
        }
    }

    /** Where a light cable is held or joined when that is asked for {@code at} metres along it. */
    static long nearestNode(CableSpec cable, double at) {
        return Math.round(at / cable.length() * cable.segments());
    }

    static BadInputException crowded(Node place, CableSpec cable, String occupant) {
        return place.error(noun(cable) + " is held only where its segments meet, every "
                + Wording.number(1000 * cable.length() / cable.segments()) + " mm on " + Wording.quoted(cable.id())
                + ", and " + occupant
                + " has the nearest such point; move them apart, or give the cable more segments");
    }

    static String noun(CableSpec cable) {
        return switch (cable.model().kind()) {
            case ROD -> "a rod";
            case KINEMATIC -> "a kinematic cable";
            case CHAINTUBE -> "a chaintube";
        };
    }
}
