package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.material.Section;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Load;
import java.util.List;

/**
 * The kinematic model (Hergenröther and Dähne 2000): segments of exact length, joined by ball joints with spiral springs, in
 * the shape of least energy. It is solved coarsely while an anchor moves, and refined by doubling once they are still. It
 * touches nothing, and with no anchor it stays where it is.
 *
 * <p>The line does not jump to each new answer. It is drawn toward it, with the corners of a coarse one rounded off, and
 * while the anchors are still only ever downhill in energy.
 */
public final class Kinematic extends LightModel {
    /** Refinement waits until the anchors have been still this long, in s, since a hand's moves come in jerks. */
    private static final double PAUSE = 0.1;

    /** The line follows the answer over this time, in s. */
    private static final double EASING = 0.03;

    /** That turns no segment faster than about this, in rad/s, so that an end that is let go swings down as a real one would. */
    private static final double TURN_RATE = 5;

    /** It takes the answer once no direction differs by this much, in radians. */
    private static final double ALIKE = 1e-5;

    /** The time budget of a step, as a count of pieces turned, so that it needs no clock. */
    private static final int BUDGET = 1000;

    /** The level at which every piece is a segment, however many there are. */
    private static final int FINEST = 24;

    final Statics statics;
    final Refinement answer;
    final Reach reach;
    private final Pieces shown;
    private final double[] wanted;
    private final double[] before;
    private final Vec place = new Vec();
    private final Vec vector = new Vec();
    private double stillFor;

    /**
     * @param bendingStiffness EI, in N m²; 0 for a chain
     * @param weightPerLength in N/m; zero for a massless cable
     * @param jointTwist the most twist between two segments, in radians
     */
    public Kinematic(Line line, double bendingStiffness, Vec3 weightPerLength, double jointTwist) {
        super(line, jointTwist, Section.ROUND);
        statics = new Statics(line, bendingStiffness, weightPerLength);
        answer = new Refinement(statics);
        shown = new Pieces(statics);
        reach = new Reach(line.restLength * (1 - Reach.SLACK));
        wanted = new double[3 * line.segments];
        before = new double[3 * line.segments];
    }

    /** One whose weight and loads come from their masses, under this gravity in m/s². */
    public static Kinematic loaded(
            Line line,
            double bendingStiffness,
            double massPerLength,
            List<Load> loads,
            Vec3 gravity,
            double jointTwist) {
        Kinematic cable = new Kinematic(line, bendingStiffness, gravity.times(massPerLength), jointTwist);
        loads.forEach(load -> cable.addLoad(load.at(), load.force().plus(gravity.times(load.mass()))));
        return cable;
    }

    /** Adds a steady force, in N, on the node nearest to so many metres along it. */
    public void addLoad(double along, Vec3 force) {
        int at = 3 * line.nodeAt(along);
        Vec3.at(statics.forces, at).plus(force).store(statics.forces, at);
        statics.divide(anchors);
        adopt();
    }

    @Override
    public void adopt() {
        super.adopt();
        takeLine();
    }

    @Override
    public void hold(List<Anchor> newAnchors) {
        super.hold(newAnchors);
        statics.divide(anchors);
        takeLine();
    }

    private void takeLine() {
        for (int segment = 0; segment < line.segments; segment++) {
            line.tangent(segment, vector).store(wanted, 3 * segment);
        }
        reach.setGoals(anchors);
        shown.divide(FINEST, wanted);
        answer.resume(FINEST, wanted);
    }

    /** Finds the final shape from the anchors alone, through all the levels, and takes it at once. */
    public void solve() {
        takeLine();
        answer.restart(wanted);
        do {
            answer.subdivide();
            answer.improve(Integer.MAX_VALUE);
        } while (!answer.pieces.finest());
        showAnswer();
        layOut();
        arrive();
    }

    @Override
    boolean shape(boolean anchorsMoved, double seconds) {
        if (anchors.isEmpty()) {
            return true;
        }
        stillFor = anchorsMoved ? 0 : stillFor + seconds;
        if (anchorsMoved) {
            reach.setGoals(anchors);
            answer.coarsen();
        } else if (stillFor > PAUSE && answer.arrived() && !answer.pieces.finest()) {
            answer.subdivide();
        }
        answer.improve(BUDGET);
        boolean alike = follow(seconds, !anchorsMoved);
        layOut();
        return alike && answer.arrived() && answer.pieces.finest();
    }

    /** Draws the line toward the answer, and returns whether it is there. */
    private boolean follow(double seconds, boolean onlyDownhill) {
        System.arraycopy(shown.tangents, 0, before, 0, before.length);
        shown.closeAll();
        double ceiling = onlyDownhill ? shown.energy(0, shown.count) : Double.POSITIVE_INFINITY;
        answer.pieces.spreadSmoothly(wanted);
        double furthest = 0;
        for (int i = 0; i < wanted.length; i++) {
            furthest = Math.max(furthest, Math.abs(wanted[i] - before[i]));
        }
        if (furthest < ALIKE && answer.pieces.finest()) {
            showAnswer();
            return true;
        }
        if (blend(Math.min(seconds / (seconds + EASING), TURN_RATE * seconds / furthest))
                && shown.energy(0, shown.count) <= ceiling) {
            return false;
        }
        System.arraycopy(before, 0, shown.tangents, 0, before.length);
        if (!shown.closeAll()) {
            showAnswer();
        } else if (onlyDownhill && answer.pieces.finest() && answer.arrived()) {
            return searchFromLine();
        }
        return false;
    }

    private boolean blend(double share) {
        for (int segment = 0; segment < line.segments; segment++) {
            if (vector.load(before, 3 * segment)
                            .scale(1 - share)
                            .add(wanted, 3 * segment, share)
                            .normalize()
                    < 1e-9) {
                Across.of(place.load(before, 3 * segment), vector);
            }
            vector.store(shown.tangents, 3 * segment);
        }
        return shown.closeAll();
    }

    /** The way to the answer leads uphill, so the line takes one round of a search of its own. */
    private boolean searchFromLine() {
        answer.resume(FINEST, shown.tangents);
        answer.improve(1);
        showAnswer();
        return true;
    }

    private void showAnswer() {
        answer.pieces.spread(shown.tangents);
    }

    /** Writes the nodes. A span whose anchors are too far apart is stretched evenly. */
    private void layOut() {
        for (int i = 0; i < statics.spans.size(); i++) {
            Span span = statics.spans.get(i);
            Closure.span(shown.tangents, shown.lengths, span.from(), span.to(), vector);
            place.set(span.root().goal)
                    .add(vector, span.start() == null ? -1 : 0)
                    .store(line.nodes, 3 * span.from());
            if (span.closed()) {
                vector.difference(span.chord(place), vector).scale(1.0 / span.segments());
            } else {
                vector.zero();
            }
            line.node(span.from(), place);
            for (int segment = span.from(); segment < span.to(); segment++) {
                place.add(shown.tangents, 3 * segment, line.restLength)
                        .add(vector)
                        .store(line.nodes, 3 * segment + 3);
            }
        }
    }

    @Override
    public double reach(Anchor first, Anchor second, Vec way) {
        return reach.between(first, second);
    }

    /** How many straight pieces it is solved in just now. */
    public int pieces() {
        return answer.pieces.count;
    }

    /** The energy of the line's springs and loads, in J; 0 if nothing holds it. */
    public double energy() {
        return shown.energy();
    }

    /** The force in each segment, along the segment, in N. A span that is pulled straight counts only its own loads. */
    public double[] tensions() {
        double[] tensions = new double[line.segments];
        for (int i = 0; i < statics.spans.size(); i++) {
            answer.pieces.closingForce(i, place);
            for (int segment = statics.spans.get(i).from();
                    segment < statics.spans.get(i).to();
                    segment++) {
                double along = line.tangent(segment, vector).dot(place);
                tensions[segment] = along + vector.copy().dot(Vec3.at(statics.pulls, 3 * segment));
            }
        }
        return tensions;
    }

    /** Writes the force that the cable exerts on an anchor. */
    public Vec force(Anchor anchor, Vec out) {
        out.zero().add(statics.forces, 3 * anchor.node, anchors.contains(anchor) ? 1 : 0);
        for (int i = 0; i < statics.spans.size(); i++) {
            Span span = statics.spans.get(i);
            if (anchor.equals(span.start())) {
                out.add(answer.pieces.closingForce(i, vector).add(statics.pulls, 3 * span.from(), 1));
            } else if (anchor.equals(span.end())) {
                out.subtract(answer.pieces.closingForce(i, vector).add(statics.pulls, 3 * span.to() - 3, 1));
            }
        }
        return out;
    }

    /** Writes the torque that its bending exerts on a clamp. */
    public Vec torque(Anchor anchor, Vec out) {
        out.zero();
        for (int i = 0; i < statics.spans.size() && anchor.clamps(); i++) {
            Span span = statics.spans.get(i);
            if (anchor.equals(span.start())) {
                addTorque(answer.pieces.first(i), -1, out);
            } else if (anchor.equals(span.end())) {
                addTorque(answer.pieces.first(i + 1) - 1, 1, out);
            }
        }
        return out;
    }

    private void addTorque(int piece, int side, Vec sum) {
        answer.pieces.addSpringGradient(piece, side, vector.zero());
        sum.add(vector.cross(place.load(answer.pieces.tangents, 3 * piece), vector));
    }

    @Override
    public void transfer(StateTape tape) {
        super.transfer(tape);
        answer.transfer(tape);
        tape.transfer(shown.tangents);
        stillFor = tape.transfer(stillFor);
    }
}
