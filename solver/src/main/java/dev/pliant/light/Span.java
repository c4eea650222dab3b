package dev.pliant.light;

import dev.pliant.math.Vec;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stretch of a kinematic cable from one node to a later one, each an anchor's or a free end: the paper's section. */
record Span(
        int from, int to, @Nullable Anchor start, @Nullable Anchor end) {
    int segments() {
        return to - from;
    }

    /** Whether it is held at both ends. */
    boolean closed() {
        return start != null && end != null;
    }

    /** Writes the vector between the anchors of a closed one. */
    Vec chord(Vec out) {
        return out.difference(Objects.requireNonNull(end).goal, Objects.requireNonNull(start).goal);
    }

    /** The anchor from which its nodes are laid out. */
    Anchor root() {
        return start != null ? start : Objects.requireNonNull(end);
    }
}
