package dev.pliant.client;

import dev.pliant.protocol.Snapshot.Fastener;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The connectors, clips and ties of a scene, as the screen shows them. */
final class Fasteners {
    /** A clip's radius travels as a 32-bit float, so a cable that just fits may seem thicker by this factor. */
    private static final double ROUNDING = 1 + 1e-6;

    private final Map<String, Snap> snaps = new LinkedHashMap<>();

    /** The ids of what the page has drawn. */
    private final Set<String> drawn = new HashSet<>();

    private Map<String, Fastener> shown = new HashMap<>();

    /** What differs from the last picture. */
    record Changes(List<Fastener> changed, List<String> gone) {
        static final Changes NONE = new Changes(List.of(), List.of());
    }

    void add(Snap snap) {
        snaps.put(snap.id(), snap);
    }

    void expect(String id) {
        drawn.add(id);
    }

    Collection<Fastener> all() {
        return shown.values();
    }

    @Nullable
    Fastener find(String id) {
        return shown.get(id);
    }

    @SuppressWarnings("ReferenceEquality") // What has not changed is the very same object, which is the cheap test.
    Changes show(Map<String, Fastener> now) {
        Changes changes = new Changes(new ArrayList<>(), new ArrayList<>());
        for (Fastener fastener : now.values()) {
            if (fastener != shown.get(fastener.id())) {
                changes.changed.add(fastener);
                drawn.add(fastener.id());
            }
        }
        for (String id : drawn) {
            if (!now.containsKey(id)) {
                changes.gone.add(id);
            }
        }
        changes.gone.forEach(drawn::remove);
        shown = now;
        return changes;
    }

    /** The connector or the clips, open or closed, that a part or a cable fits. */
    List<Snap> fitting(Bodies bodies, String body) {
        List<Snap> fitting = new ArrayList<>();
        for (Snap snap : snaps.values()) {
            Fastener state = shown.get(snap.id());
            boolean thinEnough =
                    state != null && bodies.isCable(body) && bodies.cable(body).radius() <= ROUNDING * state.radius();
            if (snap.piece().isEmpty() ? thinEnough : snap.piece().equals(body)) {
                fitting.add(snap);
            }
        }
        return fitting;
    }

    /** The id of the connector that a part is the plug of; empty if there is none. */
    String connectorOf(String part) {
        for (Snap snap : snaps.values()) {
            if (snap.piece().equals(part)) {
                return snap.id();
            }
        }
        return "";
    }
}
