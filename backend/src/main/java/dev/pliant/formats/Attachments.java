package dev.pliant.formats;

import dev.pliant.math.Vec3;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.Load;
import java.util.ArrayList;
import java.util.List;

/** Reads what is fixed to points of a cable: its {@code holds} and {@code loads}. */
final class Attachments {
    static final Keys HOLD_KEYS = Keys.of("id", "at", "kind", "position", "direction", "part");
    static final Keys LOAD_KEYS = Keys.of("at", "mass", "force");

    private Attachments() {}

    static List<HoldSpec> holds(Node cable, double length, Ids ids) {
        List<HoldSpec> holds = new ArrayList<>();
        for (Node node : cable.itemsOf("holds", Limits.ITEMS)) {
            HoldSpec hold = hold(node, length, ids);
            for (HoldSpec other : holds) {
                if (Math.abs(other.at() - hold.at()) <= Range.ROUNDING * length) {
                    throw node.get("at")
                            .error("hold " + Wording.quoted(hold.id()) + " is on the same point of the cable as "
                                    + Wording.quoted(other.id()));
                }
            }
            holds.add(hold);
        }
        return holds;
    }

    static List<Load> loads(Node cable, double length) {
        return cable.itemsOf("loads", Limits.ITEMS).stream()
                .map(load -> load(load, length))
                .toList();
    }

    private static HoldSpec hold(Node hold, double length, Ids ids) {
        HOLD_KEYS.check(hold);
        String id = ids.declare(hold, Ids.Kind.HOLD);
        HoldSpec.Kind kind = hold.get("kind").choice(HoldSpec.Kind.values());
        if (kind == HoldSpec.Kind.PIN && hold.find("direction").isPresent()) {
            throw hold.get("direction").error("a pin holds no direction; use \"kind: clamp\", or remove this key");
        }
        return new HoldSpec(
                id,
                at(hold.get("at"), length, "hold " + Wording.quoted(id)),
                kind,
                hold.find("position")
                        .map(point -> point.vector(Range.COORDINATE))
                        .orElse(null),
                hold.find("direction").map(Node::direction).orElse(null),
                hold.find("part")
                        .map(part -> ids.resolve(part, List.of(Ids.Kind.PART)))
                        .orElse(null));
    }

    private static Load load(Node load, double length) {
        LOAD_KEYS.check(load);
        if (load.find("mass").isEmpty() && load.find("force").isEmpty()) {
            throw load.error("a load needs a mass, a force or both");
        }
        return new Load(
                at(load.get("at"), length, "the load"),
                load.quantityOf("mass", Range.MASS, 0),
                load.vectorOf("force", Range.FORCE, Vec3.ZERO));
    }

    /** Reads a point of a cable, as metres along it; {@code what} is there. */
    static double at(Node place, double length, String what) {
        if (place.is("start") || place.is("end")) {
            return place.is("start") ? 0 : length;
        }
        String expected = "start, end or a length along the cable";
        if (place.raw(expected).matches("(?s)\\p{L}.*")) {
            throw place.expected(expected);
        }
        double at = place.quantity(Range.COORDINATE);
        if (at < 0 || at > length * (1 + Range.ROUNDING)) {
            throw place.error(what + " at " + Wording.number(at) + " m is not on the cable, which runs from 0 to "
                    + Wording.number(length) + " m");
        }
        return Math.min(at, length);
    }
}
