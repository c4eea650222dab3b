package dev.pliant.light;

import dev.pliant.math.Vec;

/**
 * A kinematic cable at one level of detail: at level n each span is 2ⁿ straight pieces, or as many as it has segments.
 * Joint j is where piece j starts. Its spring is EI over the distance between the pieces' middles, so that every level
 * stands for the same cable; a clamp has instead one spring to the middle of each piece beside it.
 */
final class Pieces {
    final double[] tangents;
    final double[] lengths;
    final Statics statics;

    int level;
    int count;

    /** The node at each joint. */
    private final int[] cuts;

    /** For each span its first piece, and one more entry for the end. */
    private final int[] firsts;

    /** For each piece, the sum of length times pull over its segments. */
    private final double[] moments;

    private final Closure closure = new Closure();
    private final SpiralSpring spring = new SpiralSpring();
    private final Vec tangent = new Vec();
    private final Vec other = new Vec();
    private final Vec vector = new Vec();

    Pieces(Statics statics) {
        this.statics = statics;
        tangents = new double[3 * statics.segments];
        moments = new double[3 * statics.segments];
        lengths = new double[statics.segments];
        cuts = new int[statics.segments + 1];
        firsts = new int[statics.segments + 1];
    }

    /** Goes to a level, with each piece along the mean of its segments' directions. */
    void divide(int newLevel, double[] segmentTangents) {
        level = newLevel;
        count = 0;
        for (int i = 0; i < statics.spans.size(); i++) {
            Span span = statics.spans.get(i);
            int pieces = Math.min(span.segments(), 1 << level);
            for (int piece = 1; piece <= pieces; piece++) {
                cuts[++count] = span.from() + piece * span.segments() / pieces;
                gather(count - 1, segmentTangents);
            }
            firsts[i + 1] = count;
        }
    }

    private void gather(int piece, double[] segmentTangents) {
        tangent.zero();
        vector.zero();
        for (int segment = cuts[piece]; segment < cuts[piece + 1]; segment++) {
            tangent.add(segmentTangents, 3 * segment, 1);
            vector.add(statics.pulls, 3 * segment, statics.segmentLength);
        }
        if (tangent.normalize() < 1e-9) {
            tangent.load(segmentTangents, 3 * cuts[piece]);
        }
        tangent.store(tangents, 3 * piece);
        vector.store(moments, 3 * piece);
        lengths[piece] = (cuts[piece + 1] - cuts[piece]) * statics.segmentLength;
    }

    /** Writes each segment's direction, which is its piece's. */
    void spread(double[] segmentTangents) {
        for (int piece = 0; piece < count; piece++) {
            for (int segment = cuts[piece]; segment < cuts[piece + 1]; segment++) {
                System.arraycopy(tangents, 3 * piece, segmentTangents, 3 * segment, 3);
            }
        }
    }

    /** Writes each segment's direction with the corners rounded off: blended between the pieces' middles and clamps. */
    void spreadSmoothly(double[] segmentTangents) {
        for (int piece = 0; piece < count; piece++) {
            double middle = (cuts[piece] + cuts[piece + 1]) / 2.0;
            for (int segment = cuts[piece]; segment < cuts[piece + 1]; segment++) {
                double offset = (segment + 0.5 - middle) * statics.segmentLength;
                double distance = neighbour(piece, offset < 0 ? -1 : 1, other);
                double share = distance == 0 ? 0 : Math.abs(offset) / distance;
                tangent.load(tangents, 3 * piece)
                        .scale(1 - share)
                        .add(other, share)
                        .normalize();
                tangent.store(segmentTangents, 3 * segment);
            }
        }
    }

    /** Whether each piece is one segment. */
    boolean finest() {
        return count == statics.segments || count == 0;
    }

    /** A span's first piece; the next span's is where it ends. */
    int first(int span) {
        return firsts[span];
    }

    /** Whether the piece before a joint and the one after it share a spring. */
    boolean sprung(int joint) {
        return joint > 0 && joint < count && statics.clampAt(cuts[joint]) == null;
    }

    /** Writes the direction that a spring on one side (±1) draws a piece to; returns the spring's span, or 0 for none. */
    double neighbour(int piece, int side, Vec out) {
        int joint = side < 0 ? piece : piece + 1;
        Anchor clamp = statics.clampAt(cuts[joint]);
        if (clamp != null) {
            out.set(clamp.direction);
            return lengths[piece] / 2;
        }
        if (!sprung(joint)) {
            out.zero();
            return 0;
        }
        out.load(tangents, 3 * (piece + side));
        return (lengths[piece] + lengths[piece + side]) / 2;
    }

    /** The stiffness of a spring of this span, in N m. */
    double stiffness(double span) {
        return span == 0 ? 0 : statics.stiffness / span;
    }

    /** The energy that depends on these pieces (eq. 4.1 and 4.2), in J. */
    double energy(int from, int to) {
        double energy = 0;
        for (int piece = from; piece < to; piece++) {
            tangent.load(tangents, 3 * piece);
            energy -= vector.load(moments, 3 * piece).dot(tangent);
            energy += springEnergy(piece, -1);
            if (piece == to - 1 || !sprung(piece + 1)) {
                energy += springEnergy(piece, 1);
            }
        }
        return energy;
    }

    private double springEnergy(int piece, int side) {
        double stiffness = stiffness(neighbour(piece, side, other));
        return stiffness == 0 ? 0 : spring.between(tangent, other).energy(stiffness);
    }

    /** The whole energy, in J. */
    double energy() {
        return statics.rootEnergy() + energy(0, count);
    }

    /** Writes the gradient of the forces' energy by a piece's direction. */
    Vec forceGradient(int piece, Vec out) {
        return out.load(moments, 3 * piece).scale(-1);
    }

    /** Adds the gradient, by a piece's direction, of the spring on one side of it. */
    Vec addSpringGradient(int piece, int side, Vec sum) {
        double stiffness = stiffness(neighbour(piece, side, other));
        return sum.add(other, -stiffness * spring.between(tangent.load(tangents, 3 * piece), other).alpha);
    }

    /** Whether a span is closed, and has no slack. */
    boolean taut(int index) {
        Span span = statics.spans.get(index);
        return span.closed()
                && (span.segments() == 1 || Closure.taut(span.segments() * statics.segmentLength, span.chord(vector)));
    }

    /** Turns a span's pieces until it joins its anchors; returns false if they lie too straight to say which way. */
    boolean close(int index) {
        Span span = statics.spans.get(index);
        return !span.closed() || closure.close(tangents, lengths, firsts[index], firsts[index + 1], span.chord(vector));
    }

    boolean closeAll() {
        boolean closed = true;
        for (int span = 0; span < statics.spans.size(); span++) {
            closed &= close(span);
        }
        return closed;
    }

    /** Writes the force that closes a span, found from the balance of its pieces by least squares. */
    Vec closingForce(int span, Vec out) {
        out.zero();
        if (!statics.spans.get(span).closed() || taut(span)) {
            return out;
        }
        for (int piece = firsts[span]; piece < firsts[span + 1]; piece++) {
            addSpringGradient(piece, 1, addSpringGradient(piece, -1, forceGradient(piece, vector)));
            out.add(vector.reject(tangent));
        }
        return closure.divide(out, tangents, lengths, firsts[span], firsts[span + 1]);
    }
}
