package dev.pliant.room;

import dev.pliant.protocol.ServerMessage.Finding;
import dev.pliant.protocol.ServerMessage.Findings;
import dev.pliant.protocol.Snapshot;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.PartSpec;
import dev.pliant.world.World;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Copies a world's state out, for other threads to send. A body that slept, or that still looks as it did when last
 * copied, keeps that copy, and so is not sent again.
 */
final class Camera {
    /** More findings than this are of no use to anyone, and would crowd out the snapshots. */
    private static final int MOST_FINDINGS = 100;

    private final World world;

    /** The ids of the parts that can move. */
    private final Set<String> mobile = new HashSet<>();

    /** The ids of the plugs, which tremble whenever their harness is stepped. */
    private final Set<String> plugs = new HashSet<>();

    /** By the id of each hold, that of its cable. */
    private final Map<String, String> holds = new LinkedHashMap<>();

    private long run;
    private CableCopies cables;
    private Bodies bodies;
    private Findings findings = new Findings(List.of(), 0);

    /** Whether the world has changed since the last look that missed nothing. */
    private boolean changed;

    Camera(World world) {
        this.world = world;
        world.scene().parts().stream().filter(PartSpec::movable).forEach(part -> mobile.add(part.id()));
        world.scene().moves().forEach(move -> mobile.add(move.target()));
        world.scene().fittings().connectors().forEach(connector -> plugs.add(connector.plug()));
        for (CableSpec cable : world.scene().cables()) {
            cable.holds().forEach(hold -> holds.put(hold.id(), cable.id()));
        }
        cables = copyCables();
        bodies = new Bodies(run, 0, everything());
    }

    void noteStep() {
        changed = true;
        cables.noteStep();
    }

    /** Call when a command has made or undone a fastening, which shows even if no step follows. */
    void noteFastening() {
        changed = true;
    }

    /** Call when the world has jumped to another state: everyone then gets a keyframe. */
    void cut() {
        run++;
        cables = copyCables();
        bodies = new Bodies(run, 0, everything());
    }

    /** {@code last} says that no other look may follow for a while, so that this one must miss nothing. */
    Bodies look(List<Snapshot.Grip> grips, boolean last) {
        Snapshot before = bodies.all();
        Set<String> held = grips.stream().map(Snapshot.Grip::body).collect(Collectors.toSet());
        cables.look(held, last);
        Snapshot next = new Snapshot(
                true,
                world.time(),
                cables.all(),
                before.parts().stream()
                        .map(part -> renew(part, last || held.contains(part.id())))
                        .toList(),
                before.holds().stream().map(this::renew).toList(),
                grips,
                changed ? fasteners(before.fasteners(), last) : before.fasteners(),
                List.of(),
                changed ? contacts(before.contacts(), held) : before.contacts());
        changed &= !last;
        if (!next.cables().equals(before.cables())
                || !next.parts().equals(before.parts())
                || !next.holds().equals(before.holds())
                || !next.fasteners().equals(before.fasteners())
                || !next.contacts().equals(before.contacts())
                || !Likeness.lists(before.grips(), grips, Likeness::grips)) {
            bodies = bodies.followedBy(next);
        }
        return bodies;
    }

    /** Checks the world's rules afresh, which costs more than a look. */
    void inspect() {
        List<Finding> all = world.findings().stream().map(Wire::finding).toList();
        List<Finding> listed = all.subList(0, Math.min(all.size(), MOST_FINDINGS));
        int omitted = all.size() - listed.size();
        if (omitted != findings.omitted() || !Likeness.lists(findings.findings(), listed, Likeness::findings)) {
            findings = new Findings(listed, omitted);
        }
    }

    Findings findings() {
        return findings;
    }

    private Snapshot.Part renew(Snapshot.Part old, boolean exactly) {
        boolean rough = !exactly && plugs.contains(old.id());
        return mobile.contains(old.id())
                ? either(old, part(old.id()), rough ? Likeness::partsRoughly : Likeness::parts)
                : old;
    }

    private Snapshot.Hold renew(Snapshot.Hold old) {
        String cable = Objects.requireNonNull(holds.get(old.id()));
        return cables.wasJustRead(cable)
                ? either(old, hold(old.id()), cables.isRough(cable) ? Likeness::holdsRoughly : Likeness::holds)
                : old;
    }

    private List<Snapshot.Fastener> fasteners(List<Snapshot.Fastener> before, boolean last) {
        Map<String, Snapshot.Fastener> old =
                before.stream().collect(Collectors.toMap(Snapshot.Fastener::id, Function.identity()));
        BiPredicate<Snapshot.Fastener, Snapshot.Fastener> alike =
                last ? Likeness::fasteners : Likeness::fastenersRoughly;
        return world.fasteners().stream()
                .map(state -> either(old.get(state.id()), Wire.fastener(state), alike))
                .toList();
    }

    private List<Snapshot.Contact> contacts(List<Snapshot.Contact> before, Set<String> held) {
        List<Snapshot.Contact> now = ContactPoints.choose(world.contacts(), held);
        return Likeness.lists(before, now, Likeness::contacts) ? before : now;
    }

    private static <T> T either(@Nullable T old, T fresh, BiPredicate<T, T> alike) {
        return old != null && alike.test(old, fresh) ? old : fresh;
    }

    private CableCopies copyCables() {
        return new CableCopies(world, id -> Wire.cable(id, world.cable(id)));
    }

    private Snapshot everything() {
        return new Snapshot(
                true,
                world.time(),
                cables.all(),
                world.scene().parts().stream().map(part -> part(part.id())).toList(),
                holds.keySet().stream().map(this::hold).toList(),
                List.of(),
                fasteners(List.of(), true),
                List.of(),
                contacts(List.of(), Set.of()));
    }

    private Snapshot.Part part(String id) {
        return Wire.part(id, world.part(id));
    }

    private Snapshot.Hold hold(String id) {
        return Wire.hold(id, world.hold(id));
    }
}
