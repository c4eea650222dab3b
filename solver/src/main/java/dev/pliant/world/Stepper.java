package dev.pliant.world;

import dev.pliant.contact.Contacts;
import dev.pliant.contact.Overlaps;
import dev.pliant.dynamics.StateTape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Moves a world's clock and bodies on. */
final class Stepper {
    private final Rig rig;
    private final Overlaps overlaps;
    private final Fasteners fasteners;
    private final Grips grips;
    private final Falls falls;
    private final Islands islands;
    private final LightCables lightCables;
    private final boolean[] moved;
    private final boolean[] restless;
    private double time;
    private long steps;
    private int iterations;

    Stepper(Rig rig, Overlaps overlaps, Fasteners fasteners, Grips grips, Falls falls) {
        this.falls = falls;
        this.fasteners = fasteners;
        this.grips = grips;
        this.rig = rig;
        this.overlaps = overlaps;
        islands = new Islands(rig, overlaps);
        lightCables = new LightCables(rig, falls);
        moved = new boolean[rig.colliders.size()];
        restless = new boolean[moved.length];
    }

    double time() {
        return time;
    }

    long steps() {
        return steps;
    }

    /** The most linear solves that any island took in the last step. */
    int iterations() {
        return iterations;
    }

    /** Takes a step; islands at rest sit it out if they {@code maySleep}. */
    void step(double seconds, int maxIterations, boolean maySleep) {
        wakeScripted(seconds);
        grips.suit(fasteners);
        lightCables.prepare(seconds);
        islands.group();
        advanceIslands(seconds, maxIterations, maySleep);
        age(seconds);
        lightCables.step(seconds);
        fasteners.update();
        time += seconds;
        steps++;
    }

    private void wakeScripted(double seconds) {
        for (int i = 0; i < rig.scripts.size(); i++) {
            if (rig.scripts.get(i).movesBetween(time, time + seconds)) {
                rig.scripts.get(i).actor().wake();
            }
        }
    }

    /** Each island steps alone with all else standing still. If it meets another, both start again as one. */
    private void advanceIslands(double seconds, int maxIterations, boolean maySleep) {
        iterations = 0;
        int next = 0;
        while (next < islands.all().size()) {
            Island island = islands.all().get(next++);
            if (!island.done && !(maySleep && island.atRest())) {
                island.done = island.advance(time, seconds, maxIterations);
                iterations = Math.max(iterations, island.iterations());
                if (!island.done) {
                    islands.merge(island.strangers());
                    next = 0;
                }
            }
        }
    }

    private void age(double seconds) {
        for (int i = 0; i < islands.all().size(); i++) {
            Island island = islands.all().get(i);
            boolean handled = island.done && island.handled(time, time + seconds);
            for (int j = 0; j < island.actors.size(); j++) {
                Actor actor = island.actors.get(j);
                actor.stepped = island.done;
                actor.handled = handled;
                if (island.done) {
                    actor.age(seconds);
                }
                if (actor.collider != null) {
                    moved[actor.collider.id()] = island.done;
                }
            }
            if (island.done) {
                falls.stopIfGone(island);
            }
        }
        Arrays.fill(restless, false);
        overlaps.relax(moved, restless);
        for (int collider = 0; collider < restless.length; collider++) {
            if (restless[collider]) {
                rig.actorOfCollider(collider).wake();
            }
        }
    }

    /** What transfers each lasting part of the state, in an order that stored states rely on. */
    List<Consumer<StateTape>> lasting() {
        List<Consumer<StateTape>> parts = new ArrayList<>();
        parts.add(this::transferClock);
        rig.forks.forEach(fork -> parts.add(fork::transferLasting));
        rig.actors.forEach(actor -> parts.add(actor.body::transferLasting));
        rig.allHolds.forEach(hold -> parts.add(hold::transferLasting));
        parts.add(fasteners::transferLasting);
        return parts;
    }

    private void transferClock(StateTape tape) {
        time = tape.transfer(time);
        steps = (long) tape.transfer((double) steps);
        rig.scripts.forEach(script -> script.steerTo(time));
    }

    /** Saves or restores the exact state, once the lasting parts have been. */
    void transfer(StateTape tape) {
        grips.transfer(tape);
        rig.actors.forEach(actor -> actor.transfer(tape));
        rig.links().forEach(link -> link.term().transfer(tape));
        rig.colliders.forEach(collider -> Contacts.transfer(collider, tape, rig.colliders));
        overlaps.transfer(tape);
        lightCables.transfer(tape);
    }

    /** Goes on from the lasting parts alone. */
    void resumeAtRest() {
        lightCables.catchUp();
    }
}
