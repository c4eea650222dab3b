package dev.pliant.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The ids of a scene, which all kinds of things share. */
final class Ids {
    /** What an id can stand for. */
    enum Kind {
        PART,
        CABLE,
        HOLD,
        JOINT,
        CLIP,
        CONNECTOR,
        TIE;

        String noun() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How the ids of ties that people make in a room begin. */
    private static final String MADE_TIE = "tie#";

    private final Map<String, Owner> owners = new LinkedHashMap<>();

    /** Reads the {@code id} of a map, and takes it. */
    String declare(Node map, Kind kind) {
        Node node = map.get("id");
        String id = node.text(Limits.ID_LENGTH);
        if (id.startsWith(MADE_TIE)) {
            throw node.error("ids that start with " + Wording.quoted(MADE_TIE) + " are kept for ties made by hand");
        }
        Owner earlier = owners.putIfAbsent(id, new Owner(kind, node.line()));
        if (earlier != null) {
            throw node.error(Wording.quoted(id) + " is already the id of the " + earlier.kind.noun() + " on line "
                    + earlier.line);
        }
        return id;
    }

    /** Reads a reference to something of one of these kinds. */
    String resolve(Node reference, List<Kind> kinds) {
        String id = reference.text(Limits.ID_LENGTH);
        Owner owner = owners.get(id);
        if (owner != null && kinds.contains(owner.kind)) {
            return id;
        }
        String wanted = Wording.either(kinds.stream().map(Kind::noun).toList());
        if (owner != null) {
            throw reference.error(Wording.quoted(id) + " is a " + owner.kind.noun() + "; expected a " + wanted);
        }
        List<String> fitting = owners.entrySet().stream()
                .filter(entry -> kinds.contains(entry.getValue().kind))
                .map(Map.Entry::getKey)
                .toList();
        throw reference.error("no " + wanted + " " + Wording.quoted(id) + Wording.suggestion(id, fitting));
    }

    /** Reads a reference to one of {@code all}, which holds everything of this kind by id. */
    <T> T resolve(Node reference, Kind kind, Map<String, T> all) {
        return Objects.requireNonNull(all.get(resolve(reference, List.of(kind))));
    }

    private record Owner(Kind kind, int line) {}
}
