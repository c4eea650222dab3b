package dev.pliant.world;

import dev.pliant.fitting.Catch;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A connector, a clip or a tie: something that holds bodies with latches while it is closed. */
abstract sealed class Fastener permits Snap, Tie {
    final String id;
    final String label;

    /** Its latches; none while it is open. */
    final List<Link> links = new ArrayList<>();

    Fastener(String id, String label) {
        this.id = id;
        this.label = label;
    }

    final boolean closed() {
        return !links.isEmpty();
    }

    final void add(Catch latch, Actor held, @Nullable Actor carrier) {
        links.add(new Link(latch, held, carrier == null ? held : carrier));
        wake();
    }

    final Catch latch(int index) {
        return (Catch) links.get(index).term();
    }

    void open() {
        wake();
        links.clear();
    }

    private void wake() {
        for (Link link : links) {
            link.first().wake();
            link.second().wake();
        }
    }

    /** Opens if a latch has been torn, and returns whether it did. */
    final boolean openIfTorn() {
        for (int i = 0; i < links.size(); i++) {
            if (links.get(i).first().stepped && latch(i).torn()) {
                open();
                return true;
            }
        }
        return false;
    }

    final FastenerState state(FastenerState.Kind kind, Pose pose, double radius, List<Actor> held) {
        Vec3 force = IntStream.range(0, links.size())
                .mapToObj(i -> latch(i).force())
                .max(Comparator.comparingDouble(Vec3::length))
                .orElse(Vec3.ZERO);
        return new FastenerState(
                id,
                kind,
                label,
                closed(),
                pose,
                radius,
                held.stream().map(actor -> actor.id).toList(),
                force);
    }

    abstract FastenerState state();
}
