package dev.pliant.world;

import dev.pliant.dynamics.StateTape;
import dev.pliant.scene.TieSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Opens and closes a world's connectors, clips and ties between steps, and keeps its links in step with them. */
final class Fasteners {
    private final Rig rig;
    private final List<Snap> snaps;
    private final Ties ties;

    Fasteners(Rig rig, List<Snap> snaps, List<TieSpec> ties) {
        this.rig = rig;
        this.snaps = snaps;
        this.ties = new Ties(rig, ties);
        snaps.forEach(snap -> snap.snap(true));
        relink();
    }

    private List<Fastener> all() {
        List<Fastener> all = new ArrayList<>(snaps);
        all.addAll(ties.all);
        return all;
    }

    private void relink() {
        ties.sweep();
        rig.setLatches(
                all().stream().flatMap(fastener -> fastener.links.stream()).toList());
    }

    /** Opens what has been torn open in the last step, and closes what has been brought together. */
    void update() {
        boolean changed = false;
        for (int i = 0; i < snaps.size(); i++) {
            Snap snap = snaps.get(i);
            changed |= snap.closed() ? snap.openIfTorn() : snap.snap(false);
        }
        for (int i = 0; i < ties.all.size(); i++) {
            changed |= ties.all.get(i).openIfTorn();
        }
        if (changed) {
            relink();
        }
    }

    /** How stiff a grip may be, in N/m, given what is fastened beside it. */
    double handStiffness(Grip grip) {
        double stiffness = Double.POSITIVE_INFINITY;
        for (int i = 0; i < snaps.size(); i++) {
            stiffness =
                    snaps.get(i).near(grip) ? Math.min(stiffness, snaps.get(i).handStiffness()) : stiffness;
        }
        return stiffness;
    }

    boolean undo(String id) {
        Optional<Fastener> found = all().stream()
                .filter(fastener -> fastener.closed() && fastener.id.equals(id))
                .findAny();
        found.ifPresent(Fastener::open);
        relink();
        return found.isPresent();
    }

    Optional<String> tie(Actor cable, double along) {
        Tie tie = ties.make(cable, along);
        relink();
        return Optional.ofNullable(tie).map(made -> made.id);
    }

    List<FastenerState> states() {
        return all().stream().map(Fastener::state).toList();
    }

    /** Saves or restores what is fastened to what; the latches' own state goes with the other links'. */
    void transferLasting(StateTape tape) {
        snaps.forEach(snap -> snap.transferLasting(tape));
        ties.transferLasting(tape);
        if (tape.restoring()) {
            relink();
        }
    }
}
