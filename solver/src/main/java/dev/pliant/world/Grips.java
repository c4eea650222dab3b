package dev.pliant.world;

import dev.pliant.cable.Rod;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.rigid.RigidBody;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The grips in a world, by the numbers that their owners gave them. */
final class Grips {
    private final Rig rig;
    private final double force;
    private final TreeMap<Integer, Grip> grips = new TreeMap<>();

    private List<Grip> all = List.of();

    Grips(Rig rig, double force) {
        this.rig = rig;
        this.force = force;
    }

    /** Takes hold of an actor at a {@link Grip#place}. */
    void grab(int number, Actor actor, Vec3 place) {
        if (!place.isFinite()) {
            throw new IllegalArgumentException("a grip needs a finite place");
        }
        release(number);
        grips.put(number, gripOn(actor, place));
        changed(actor);
    }

    private Grip gripOn(Actor actor, Vec3 place) {
        if (actor.body instanceof Rod rod) {
            return new CableGrip(actor, rod, Math.max(0, Math.min(rod.length(), place.x())), force);
        } else if (actor.body instanceof LightBody light) {
            return new LightGrip(light.cable, Math.max(0, Math.min(light.cable.spec.length(), place.x())), force);
        }
        return new PartGrip(actor, (RigidBody) actor.body, place, force);
    }

    void release(int number) {
        Grip grip = grips.remove(number);
        if (grip != null) {
            grip.letGo();
            changed(grip.actor());
        }
    }

    private void changed(Actor actor) {
        actor.wake();
        List<Grip> onActor = grips.values().stream()
                .filter(grip -> grip.actor().equals(actor))
                .toList();
        actor.grips = onActor.size();
        all = List.copyOf(grips.values());
        onActor.forEach(grip -> grip.share(onActor.size()));
        rig.setGrips(grips.values().stream()
                .map(grip -> new Link(grip, grip.actor(), grip.actor()))
                .toList());
    }

    @Nullable
    Grip find(int number) {
        return grips.get(number);
    }

    /** Softens the grips that are beside a closed clip or on a plug that is in. */
    void suit(Fasteners fasteners) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).soften(fasteners.handStiffness(all.get(i)));
        }
    }

    List<Integer> numbers() {
        return List.copyOf(grips.keySet());
    }

    /** Saves or restores which grips there are; their state goes with the other links'. */
    void transfer(StateTape tape) {
        int count = tape.transfer(grips.size());
        if (tape.restoring()) {
            numbers().forEach(this::release);
            for (int i = 0; i < count; i++) {
                int number = tape.transfer(0);
                Actor actor = rig.actors.get(tape.transfer(0));
                Vec place = new Vec();
                tape.transfer(place);
                grab(number, actor, place.copy());
            }
        } else {
            grips.forEach((number, grip) -> {
                tape.transfer((int) number);
                tape.transfer(grip.actor().index);
                tape.transfer(new Vec().set(grip.place()));
            });
        }
    }
}
