package dev.pliant.room;

import dev.pliant.protocol.ServerMessage.Finding;
import dev.pliant.protocol.ServerMessage.Findings;
import dev.pliant.protocol.Snapshot;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.PartSpec;
import dev.pliant.world.World;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Copies a world's state out, for other threads to send. A body that slept, or that still looks as it did when last
 * copied, keeps that copy, and so is not sent again.
 */
final class Camera {
    /** More findings than this are of no use to anyone, and would crowd out the snapshots. */
    private static final int MOST_FINDINGS = 100;

    private final World world;

    /** The ids of the cables that were stepped since the last look, and of their holds. */
    private final Set<String> stirred = new HashSet<>();

    /** The ids of the parts that can move. */
    private final Set<String> mobile = new HashSet<>();

    private long run;
    private Bodies bodies;
    private Findings findings = new Findings(List.of());

    Camera(World world) {
        this.world = world;
        world.scene().parts().stream().filter(PartSpec::movable).forEach(part -> mobile.add(part.id()));
        world.scene().moves().forEach(move -> mobile.add(move.target()));
        bodies = new Bodies(run, 0, everything(world));
    }

    /** Call after each step, since a cable may wake and fall asleep again between two looks. */
    void noteStep() {
        for (CableSpec cable : world.scene().cables()) {
            if (world.awake(cable.id()) && stirred.add(cable.id())) {
                cable.holds().forEach(hold -> stirred.add(hold.id()));
            }
        }
    }

    /** Call when the world has jumped to another state: everyone then gets a keyframe. */
    void cut() {
        run++;
        bodies = new Bodies(run, 0, everything(world));
    }

    Bodies look(List<Snapshot.Grip> grips) {
        Snapshot last = bodies.all();
        Snapshot next = new Snapshot(
                true,
                world.time(),
                refresh(last.cables(), Snapshot.Cable::id, stirred, id -> cable(world, id), Likeness::cables),
                refresh(last.parts(), Snapshot.Part::id, mobile, id -> part(world, id), Likeness::parts),
                refresh(last.holds(), Snapshot.Hold::id, stirred, id -> hold(world, id), Likeness::holds),
                grips);
        stirred.clear();
        if (!next.cables().equals(last.cables())
                || !next.parts().equals(last.parts())
                || !next.holds().equals(last.holds())
                || !Likeness.lists(last.grips(), grips, Likeness::grips)) {
            bodies = bodies.followedBy(next);
        }
        return bodies;
    }

    /** Checks the world's rules afresh, which costs more than a look. */
    void inspect() {
        List<Finding> found = world.findings().stream()
                .limit(MOST_FINDINGS)
                .map(Wire::finding)
                .toList();
        if (!Likeness.lists(findings.findings(), found, Likeness::findings)) {
            findings = new Findings(found);
        }
    }

    Findings findings() {
        return findings;
    }

    private static <T> List<T> refresh(
            List<T> copies,
            Function<T, String> id,
            Set<String> stale,
            Function<String, T> copy,
            BiPredicate<T, T> alike) {
        UnaryOperator<T> renew = old -> {
            T fresh = copy.apply(id.apply(old));
            return alike.test(old, fresh) ? old : fresh;
        };
        return copies.stream()
                .map(old -> stale.contains(id.apply(old)) ? renew.apply(old) : old)
                .toList();
    }

    private static Snapshot everything(World world) {
        List<CableSpec> cables = world.scene().cables();
        return new Snapshot(
                true,
                world.time(),
                cables.stream().map(cable -> cable(world, cable.id())).toList(),
                world.scene().parts().stream()
                        .map(part -> part(world, part.id()))
                        .toList(),
                cables.stream()
                        .flatMap(cable -> cable.holds().stream())
                        .map(HoldSpec::id)
                        .map(id -> hold(world, id))
                        .toList(),
                List.of());
    }

    private static Snapshot.Cable cable(World world, String id) {
        return Wire.cable(id, world.cable(id));
    }

    private static Snapshot.Part part(World world, String id) {
        return Wire.part(id, world.part(id));
    }

    private static Snapshot.Hold hold(World world, String id) {
        return Wire.hold(id, world.hold(id));
    }
}
