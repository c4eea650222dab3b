package dev.pliant.light;

import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What acts on a kinematic cable, span by span. With segments of length l and directions t, the energy of the forces on
 * the nodes is −Σ l p · t and a constant, where the pull p in a segment is the sum of the forces that hang from it.
 */
final class Statics {
    final int segments;
    final double segmentLength;

    /** EI, in N m². */
    final double stiffness;

    final List<Span> spans = new ArrayList<>();

    /** On each node, in N. */
    final double[] forces;

    /** In each segment, in N; a closed span's leave out the force that closes it. */
    final double[] pulls;

    private final @Nullable Anchor[] clamps;
    private final Vec sum = new Vec();

    Statics(Line line, double stiffness, Vec3 weightPerLength) {
        segments = line.segments;
        segmentLength = line.restLength;
        this.stiffness = stiffness;
        forces = new double[line.nodes.length];
        pulls = new double[3 * segments];
        clamps = new Anchor[segments + 1];
        for (int node = 0; node <= segments; node++) {
            weightPerLength
                    .times(node == 0 || node == segments ? segmentLength / 2 : segmentLength)
                    .store(forces, 3 * node);
        }
    }

    /** Divides the cable at its anchors; with none it has no spans. */
    void divide(List<Anchor> anchors) {
        spans.clear();
        Arrays.fill(clamps, null);
        Anchor last = null;
        for (Anchor anchor : anchors) {
            if (anchor.node > 0) {
                spans.add(new Span(last == null ? 0 : last.node, anchor.node, last, anchor));
            }
            clamps[anchor.node] = anchor.clamps() ? anchor : null;
            last = anchor;
        }
        if (last != null && last.node < segments) {
            spans.add(new Span(last.node, segments, last, null));
        }
        spans.forEach(this::sumPulls);
    }

    private void sumPulls(Span span) {
        sum.zero();
        if (span.start() == null) {
            for (int segment = 0; segment < span.to(); segment++) {
                sum.add(forces, 3 * segment, -1).store(pulls, 3 * segment);
            }
            return;
        }
        for (int segment = span.to() - 1; segment >= span.from(); segment--) {
            sum.add(forces, 3 * segment + 3, 1).store(pulls, 3 * segment);
        }
    }

    @Nullable
    Anchor clampAt(int node) {
        return clamps[node];
    }

    /** The constant: the energy that the forces would have if each span lay all at its root. */
    double rootEnergy() {
        double energy = 0;
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            if (i == 0) {
                energy -= sum.load(forces, 0).dot(span.root().goal);
            }
            for (int node = span.from() + 1; node <= span.to(); node++) {
                energy -= sum.load(forces, 3 * node).dot(span.root().goal);
            }
        }
        return energy;
    }
}
