package dev.pliant.world;

import dev.pliant.dynamics.StateTape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Takes a world's state to and from a {@link SavedState}. */
final class Saver {
    /** Goes up whenever any {@code transfer} method changes what it lists, or the rig's links or overlaps change. */
    static final int LAYOUT = 1;

    private final Rig rig;
    private final Stepper stepper;
    private final Grips grips;
    private final int fingerprint;
    private final double[] start;

    /** Made while the world is still as its scene describes it. */
    Saver(Rig rig, Stepper stepper, Grips grips) {
        this.rig = rig;
        this.stepper = stepper;
        this.grips = grips;
        List<Object> makeup =
                new ArrayList<>(List.of(List.copyOf(rig.parts.keySet()), List.copyOf(rig.holds.keySet())));
        rig.cables.forEach((id, rod) -> makeup.add(List.of(id, rod.blocks())));
        makeup.add(rig.actors.size());
        fingerprint = makeup.hashCode();
        start = saved(this::transferExact);
    }

    private static double[] saved(Consumer<StateTape> transfer) {
        StateTape tape = new StateTape();
        transfer.accept(tape.toSave());
        return tape.values();
    }

    private void transferExact(StateTape tape) {
        grips.transfer(tape);
        stepper.transfer(tape);
    }

    /** The exact part also depends on the scene's figures, which decide what overlaps at the start. */
    private int layout() {
        return 31 * LAYOUT + Arrays.hashCode(start);
    }

    SavedState save() {
        List<double[]> lasting = new ArrayList<>();
        lasting.add(saved(stepper::transferClock));
        rig.actors.forEach(actor -> lasting.add(saved(actor.body::transferShape)));
        return new SavedState(fingerprint, layout(), lasting, List.of(saved(this::transferExact)));
    }

    void restore(SavedState state) {
        if (state.fingerprint() != fingerprint) {
            throw new IllegalArgumentException("the state is of another scene");
        }
        boolean exact = state.layout() == layout();
        transferExact(new StateTape(exact ? state.exact().get(0) : start).toRestore());
        stepper.transferClock(new StateTape(state.lasting().get(0)).toRestore());
        for (int i = 0; i < rig.actors.size() && !exact; i++) {
            rig.actors.get(i).body.transferShape(new StateTape(state.lasting().get(1 + i)).toRestore());
        }
    }
}
