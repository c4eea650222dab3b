package dev.pliant.world;

import dev.pliant.cable.Hold;
import dev.pliant.cable.Rod;
import dev.pliant.contact.Collider;
import dev.pliant.contact.Overlaps;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The simulated state of a scene. One thread at a time may use it. The same scene and the same calls give the same
 * bits.
 */
public final class World {
    /** The most ties that people can add to those of the scene. */
    public static final int MAX_TIES = 500;

    /** Linear solves that a step may take before it is split. */
    private static final int MAX_ITERATIONS = 20;

    private final Scene scene;
    private final Rig rig;
    private final Overlaps overlaps;
    private final Fasteners fasteners;
    private final Falls falls;
    private final Stepper stepper;
    private final Grips grips;
    private final Saver saver;
    private final double scriptEnd;

    public World(Scene scene) {
        this.scene = scene;
        RigBuilder.Built built = RigBuilder.build(scene);
        rig = built.rig();
        overlaps = built.overlaps();
        fasteners = built.fasteners();
        grips = new Grips(rig, scene.settings().gripForce());
        falls = new Falls(rig, scene.settings().gravity());
        stepper = new Stepper(rig, overlaps, fasteners, grips, falls);
        saver = new Saver(rig, stepper);
        scriptEnd = rig.scripts.stream().mapToDouble(Script::end).max().orElse(0);
    }

    public Scene scene() {
        return scene;
    }

    /** Advances by the scene's time step. */
    public void step() {
        stepper.step(
                scene.settings().timeStep(), MAX_ITERATIONS, scene.settings().sleep());
    }

    /** Plays all moves, then finds the state of rest by the fastest means. Returns whether it was found. */
    public boolean settle() {
        return new Settler(rig, stepper).settle(scriptEnd);
    }

    /** Simulated seconds since the start. */
    public double time() {
        return stepper.time();
    }

    public long steps() {
        return stepper.steps();
    }

    /** How many linear solves the last step took in its busiest group of bodies: a measure of cost with no clock in it. */
    public int iterations() {
        return stepper.iterations();
    }

    /** The kinetic, elastic and gravitational energy of the rods and parts, in J, from an arbitrary zero. */
    public double energy() {
        return rig.actors.stream()
                        .mapToDouble(actor -> actor.body.mechanicalEnergy())
                        .sum()
                + rig.allHolds.stream().mapToDouble(Hold::storedEnergy).sum();
    }

    /** Whether every body is still and no scripted move is under way or to come. */
    public boolean atRest() {
        return time() >= scriptEnd && rig.actors.stream().allMatch(Actor::atRest);
    }

    /** Whether the cable or part with this id was stepped in the last step, and so may have moved. */
    public boolean awake(String body) {
        Actor actor = rig.actor(body);
        return actor != null && actor.stepped;
    }

    public CableState cable(String id) {
        LightCable light = rig.lightCables.get(id);
        if (light != null) {
            return Readings.cable(light);
        }
        Rod rod = Rig.named(rig.cables, "cable", id);
        return Readings.cable(rod, rig.holdsOn(rod));
    }

    public Pose part(String id) {
        return Rig.named(rig.parts, "part", id).pose();
    }

    public HoldState hold(String id) {
        return Rig.named(rig.holds, "hold", id).get();
    }

    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (CableSpec cable : scene.cables()) {
            if (cable.material().minBendRadius() > 0) {
                Findings.bendRadius(cable, cable(cable.id())).ifPresent(findings::add);
            }
        }
        for (LightCable cable : rig.lightCables.values()) {
            Findings.stretch(cable).ifPresent(findings::add);
            Vec start = cable.line().node(0, new Vec());
            if (falls.off(start)) {
                findings.add(Findings.fallen(cable.spec.id(), start, falls, scene));
            }
        }
        overlaps.deepest().forEach(overlap -> findings.add(Findings.overlap(overlap, rig, scene)));
        for (Collider collider : rig.colliders) {
            Vec centre = collider.centre(new Vec());
            if (falls.off(centre)) {
                findings.add(Findings.fallen(rig.idOf(collider), centre, falls, scene));
            }
        }
        return findings;
    }

    /** The scene's connectors and clips, open or closed, and the ties that there are now. */
    public List<FastenerState> fasteners() {
        return fasteners.states();
    }

    /** Where movable parts press on anything. */
    public List<ContactState> contacts() {
        return Readings.contacts(rig);
    }

    /** Unplugs a connector, opens a clip or cuts a tie; false if there is no closed one with this id. */
    public boolean undo(String fastener) {
        return fasteners.undo(fastener);
    }

    /**
     * Ties a rod, {@code at} metres along it, to all that runs alongside it within 30 mm.
     *
     * @return the new tie's id; empty if there is nothing to tie it to, or {@link #MAX_TIES} is reached
     */
    public Optional<String> tie(String cable, double at) {
        Actor actor = rig.cable(cable);
        return Double.isFinite(at) ? fasteners.tie(actor, at) : Optional.empty();
    }

    /** Takes hold of a cable, {@code at} metres along it. The caller numbers its grips; a number in use is let go first. */
    public void grabCable(int grip, String cable, double at) {
        grips.grab(grip, rig.cable(cable), new Vec3(at, 0, 0));
    }

    /** Takes hold of a movable part, at a point given in the part's own coordinates. */
    public void grabPart(int grip, String part, Vec3 point) {
        if (scene.parts().stream().noneMatch(spec -> spec.movable() && spec.id().equals(part))) {
            throw new IllegalArgumentException("no movable part \"" + part + "\"");
        }
        grips.grab(grip, rig.movable(part), point);
    }

    /**
     * Says where a grip's hand is now. An unknown grip is ignored.
     *
     * @param twist for a cable, how far the hand has turned it about its own tangent since the grab, in radians
     * @param turn for a part, how the hand has turned since the grab, in world axes
     */
    public void moveGrip(int grip, Vec3 position, double twist, Quat turn) {
        if (!position.isFinite()
                || !Double.isFinite(twist)
                || !Double.isFinite(turn.unit().w())) {
            throw new IllegalArgumentException("a hand needs a finite position and turn");
        }
        Grip held = grips.find(grip);
        if (held != null) {
            held.moveHand(position, twist, turn);
        }
    }

    /** Lets go. An unknown grip is ignored. */
    public void release(int grip) {
        grips.release(grip);
    }

    public GripState grip(int grip) {
        Grip held = grips.find(grip);
        if (held == null) {
            throw new IllegalArgumentException("no grip " + grip);
        }
        return held.state();
    }

    /** The whole state, grips included, for {@link #restore} on a world of the same scene. */
    public byte[] save() {
        return saver.save().toBytes();
    }

    /** The numbers of the grips in use. */
    public List<Integer> grips() {
        return grips.numbers();
    }

    /**
     * Goes back to a saved state.
     *
     * @throws IllegalArgumentException if the bytes are not a state of this scene; the world is then unchanged
     */
    public void restore(byte[] saved) {
        saver.restore(SavedState.of(saved));
    }
}
