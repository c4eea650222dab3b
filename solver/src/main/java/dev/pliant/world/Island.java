package dev.pliant.world;

import dev.pliant.contact.Collider;
import dev.pliant.contact.Contacts;
import dev.pliant.contact.Overlaps;
import dev.pliant.dynamics.EnergyTerm;
import dev.pliant.dynamics.Integrator;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.IntList;
import java.util.ArrayList;
import java.util.List;

/** Actors that touch or are joined, and so are solved together. */
final class Island {
    /** A step that fails is halved, so many times over at most. The last halves are taken as they come, and halted. */
    private static final int MAX_SPLITS = 3;

    /** Steps are also halved until a script turns less than this in one, in radians, so that its way round is clear. */
    private static final double MAX_SCRIPTED_TURN = 0.5;

    /** The most halvings for that reason: 128 radians in a step. */
    private static final int MAX_SCRIPTED_SPLITS = 8;

    final List<Actor> actors;

    /** Whether it has made the step that is under way. */
    boolean done;

    private final List<Script> scripts;
    private final Contacts contacts;
    private final Integrator integrator;
    private final StateTape beforeStep = new StateTape();
    private final StateTape beforePiece = new StateTape();
    private int maxIterations;
    private int iterations;
    private boolean pristine;

    Island(List<Actor> actors, List<EnergyTerm> links, List<Script> scripts, Rig rig, Overlaps overlaps) {
        this.actors = actors;
        this.scripts = scripts;
        List<Collider> colliders = new ArrayList<>();
        for (Actor actor : actors) {
            if (actor.collider != null) {
                colliders.add(actor.collider);
            }
        }
        contacts = new Contacts(colliders, rig.colliders, overlaps);
        integrator = new Integrator(actors.stream().map(actor -> actor.body).toList(), links, contacts);
    }

    boolean atRest() {
        for (int i = 0; i < actors.size(); i++) {
            if (!actors.get(i).atRest()) {
                return false;
            }
        }
        return true;
    }

    /** Whether a hand holds it, or a script moves it between two times. */
    boolean handled(double from, double to) {
        boolean handled = false;
        for (int i = 0; i < actors.size(); i++) {
            handled |= actors.get(i).grips > 0;
        }
        for (int i = 0; i < scripts.size(); i++) {
            handled |= scripts.get(i).movesBetween(from, to);
        }
        return handled;
    }

    /** The pairs of colliders that made the last step void. */
    IntList strangers() {
        return contacts.strangers();
    }

    /** The linear solves of the last step, failed attempts included. */
    int iterations() {
        return iterations;
    }

    /** Steps from {@code time} on. Returns false, with nothing changed, if it met an actor that it does not include. */
    boolean advance(double time, double seconds, int iterationLimit) {
        maxIterations = iterationLimit;
        iterations = 0;
        pristine = true;
        integrator.transfer(beforeStep.toSave());
        for (int i = 0; i < actors.size(); i++) {
            actors.get(i).travel = 0;
        }
        boolean alone = advancePiece(time, seconds, 0, 0);
        if (!alone) {
            undo();
        }
        return alone;
    }

    /** Goes back to before the last step. */
    void undo() {
        integrator.transfer(beforeStep.toRestore());
    }

    private boolean advancePiece(double time, double seconds, int splits, int scriptedSplits) {
        if (scriptedSplits < MAX_SCRIPTED_SPLITS && turnsTooFar(time, seconds)) {
            return advanceHalves(time, seconds, splits, scriptedSplits + 1);
        }
        StateTape before = pristine ? beforeStep : beforePiece;
        if (!pristine) {
            integrator.transfer(before.toSave());
        }
        for (int i = 0; i < scripts.size(); i++) {
            scripts.get(i).steerTo(time + seconds);
        }
        Integrator.Outcome outcome = integrator.advance(seconds, maxIterations);
        iterations += integrator.iterations();
        if (outcome == Integrator.Outcome.MET_STRANGER) {
            return false;
        }
        boolean converged = outcome == Integrator.Outcome.CONVERGED;
        if (outcome == Integrator.Outcome.BROKEN || (!converged && splits < MAX_SPLITS)) {
            integrator.transfer(before.toRestore());
        }
        if (!converged && splits < MAX_SPLITS) {
            return advanceHalves(time, seconds, splits + 1, scriptedSplits);
        }
        accept(converged);
        return true;
    }

    private boolean advanceHalves(double time, double seconds, int splits, int scriptedSplits) {
        double half = seconds / 2;
        return advancePiece(time, half, splits, scriptedSplits)
                && advancePiece(time + half, half, splits, scriptedSplits);
    }

    private void accept(boolean converged) {
        pristine = false;
        for (int i = 0; i < actors.size(); i++) {
            Actor actor = actors.get(i);
            actor.travel += actor.body.travel();
            if (!converged) {
                // A move that did not balance the forces says nothing about velocity, and could feed in energy.
                actor.body.halt();
            }
        }
    }

    private boolean turnsTooFar(double time, double seconds) {
        for (int i = 0; i < scripts.size(); i++) {
            if (scripts.get(i).turnBetween(time, time + seconds) > MAX_SCRIPTED_TURN) {
                return true;
            }
        }
        return false;
    }
}
