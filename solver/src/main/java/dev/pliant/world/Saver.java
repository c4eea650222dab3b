package dev.pliant.world;

import dev.pliant.dynamics.StateTape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Takes a world's state to and from a {@link SavedState}. */
final class Saver {
    /** Goes up whenever any {@code transfer} method changes what it lists, or the rig's links or overlaps change. */
    static final int LAYOUT = 1;

    private final Stepper stepper;
    private final int fingerprint;
    private final int layout;
    private final SavedState start;

    /** Made while the world is still as its scene describes it. */
    Saver(Rig rig, Stepper stepper) {
        this.stepper = stepper;
        List<Object> makeup = new ArrayList<>(rig.parts.keySet());
        rig.actors.forEach(actor -> makeup.add(List.of(actor.id, actor.body.blocks())));
        makeup.add(rig.allHolds.size());
        fingerprint = makeup.hashCode();
        // The exact part also depends on the scene's figures, which decide what overlaps at the start.
        layout = 31 * LAYOUT + Arrays.hashCode(saved(stepper::transfer));
        start = save();
    }

    private static double[] saved(Consumer<StateTape> transfer) {
        StateTape tape = new StateTape();
        transfer.accept(tape.toSave());
        return tape.values();
    }

    SavedState save() {
        return new SavedState(
                fingerprint,
                layout,
                stepper.lasting().stream().map(Saver::saved).toList(),
                saved(stepper::transfer));
    }

    void restore(SavedState state) {
        List<double[]> lasting = state.lasting();
        int last = start.lasting().size() - 1;
        // All parts but the last, the fasteners, have a size that the scene fixes.
        if (state.fingerprint() != fingerprint
                || IntStream.range(0, last)
                        .anyMatch(i -> lasting.get(i).length != start.lasting().get(i).length)) {
            throw new IllegalArgumentException("the state is of another scene");
        }
        if (state.layout() != layout) {
            restore(start);
        }
        List<Consumer<StateTape>> parts = stepper.lasting();
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).accept(new StateTape(lasting.get(i)).toRestore());
        }
        if (state.layout() == layout) {
            stepper.transfer(new StateTape(state.exact()).toRestore());
        } else {
            stepper.resumeAtRest();
        }
    }
}
