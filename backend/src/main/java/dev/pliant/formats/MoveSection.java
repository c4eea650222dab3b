package dev.pliant.formats;

import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.Move;
import dev.pliant.scene.PartSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code moves}. */
final class MoveSection {
    static final Keys KEYS = Keys.of("target", "from", "to", "translate", "turn");
    static final Keys TURN_KEYS = Keys.of("axis", "degrees");

    private MoveSection() {}

    static List<Move> read(Node scene, Ids ids, List<PartSpec> parts, List<CableSpec> cables) {
        Map<String, String> refusals = refusals(parts, cables);
        return scene.itemsOf("moves", Limits.ITEMS).stream()
                .map(move -> move(move, ids, refusals))
                .toList();
    }

    /** For each part or hold that a script cannot move, why not. */
    private static Map<String, String> refusals(List<PartSpec> parts, List<CableSpec> cables) {
        Map<String, String> refusals = new HashMap<>();
        for (PartSpec part : parts) {
            if (part.movable()) {
                refusals.put(part.id(), "has a mass, so forces move it; remove the mass to move it by script");
            }
        }
        for (CableSpec cable : cables) {
            for (HoldSpec hold : cable.holds()) {
                String carrier = hold.part();
                if (carrier != null) {
                    refusals.put(
                            hold.id(), "is carried by the part " + Wording.quoted(carrier) + "; move that instead");
                }
            }
        }
        return refusals;
    }

    private static Move move(Node move, Ids ids, Map<String, String> refusals) {
        KEYS.check(move);
        String target = ids.resolve(move.get("target"), List.of(Ids.Kind.PART, Ids.Kind.HOLD));
        if (refusals.containsKey(target)) {
            throw move.get("target").error(Wording.quoted(target) + " " + refusals.get(target));
        }
        double from = move.quantityOf("from", Range.TIME, 0);
        double to = move.get("to").quantity(Range.TIME);
        if (to <= from) {
            throw move.get("to").expected("a time after the move's start at " + Wording.number(from) + " s");
        }
        if (move.find("translate").isEmpty() && move.find("turn").isEmpty()) {
            throw move.error("a move needs translate, turn or both");
        }
        return new Move(
                target,
                from,
                to,
                move.vectorOf("translate", Range.COORDINATE, Vec3.ZERO),
                move.find("turn").map(MoveSection::turn).orElse(Vec3.ZERO));
    }

    private static Vec3 turn(Node turn) {
        TURN_KEYS.check(turn);
        return turn.get("axis")
                .direction()
                .times(Math.toRadians(turn.get("degrees").quantity(Range.ANGLE)));
    }
}
