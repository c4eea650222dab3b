package dev.pliant.contact;

import dev.pliant.cable.Chain;
import dev.pliant.cable.Rod;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.Stencil;
import dev.pliant.geometry.Box;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;
import java.util.Arrays;

/** A cable as a chain of capsules, with a tree of boxes over runs of its segments. */
public final class CableCollider extends Collider {
    /** The node of the tree that holds every segment. A run's halves follow it, the first one next. */
    static final int ROOT = 0;

    final Rod rod;
    final Chain chain;

    /** Its own segments touch only if they are at least this many apart; 0 if they never do. */
    final int selfGap;

    private final Box[] boxes;
    private final Vec point = new Vec();
    private final Mat matrix = new Mat();

    public CableCollider(int id, Rod rod, boolean selfContact) {
        super(id, rod, rod.material().radius(), rod.material().friction(), rod.blocks());
        this.rod = rod;
        chain = rod.chain();
        // A cable needs half a circle of its own radius to come back on itself.
        selfGap = selfContact ? 1 + (int) Math.ceil(Math.PI * radius / chain.restLength()) : 0;
        boxes = new Box[2 * chain.segments() - 1];
        Arrays.setAll(boxes, i -> new Box());
    }

    /** The node of the second half of the run of segments that starts at {@code from} and is split at {@code middle}. */
    static int secondHalf(int node, int from, int middle) {
        return node + 2 * (middle - from);
    }

    Box box(int node) {
        return boxes[node];
    }

    @Override
    Box box() {
        return boxes[ROOT];
    }

    @Override
    void refit() {
        refit(ROOT, 0, chain.segments());
    }

    private Box refit(int node, int from, int to) {
        if (to - from > 1) {
            int middle = (from + to) / 2;
            return boxes[node]
                    .set(refit(node + 1, from, middle))
                    .include(refit(secondHalf(node, from, middle), middle, to));
        }
        boxes[node].set(chain.node(from, point)).include(chain.node(to, point));
        return boxes[node]
                .include(vertex(from, 1, point))
                .include(vertex(to, 1, point))
                .grow(Gap.nearReach(radius) + margin());
    }

    @Override
    public boolean dynamic() {
        return true;
    }

    @Override
    double margin() {
        return 0.1 * Gap.depthScale(radius);
    }

    @Override
    double closeness() {
        return 0.3 * chain.restLength();
    }

    @Override
    double lumpedMass() {
        return rod.material().massPerLength() * chain.restLength();
    }

    @Override
    int slot(Feature feature) {
        return feature.vertices[0];
    }

    @Override
    Vec vertex(int vertex, double share, Vec out) {
        return share == 0 ? chain.node(vertex, out) : rod.proposedNode(vertex, share, out);
    }

    @Override
    Vec rate(int vertex, double share, Vec position, Vec out) {
        return rod.proposedShift(vertex, out);
    }

    @Override
    double swerve() {
        return 0;
    }

    @Override
    void addDisplacement(Feature feature, Vec at, double factor, Vec sum) {
        rod.addDisplacement(feature.vertices[0], factor * (1 - feature.share), sum);
        if (feature.count == 2) {
            rod.addDisplacement(feature.vertices[1], factor * feature.share, sum);
        }
    }

    @Override
    void addShift(Feature feature, Vec at, double sign, Stencil stencil) {
        stencil.add(rod.firstBlock() + feature.vertices[0], sign * (1 - feature.share));
        stencil.add(rod.firstBlock() + feature.vertices[0] + 1, sign * feature.share);
    }

    @Override
    void addTilt(Feature feature, Vec tangent, Vec direction, Vec normal, Stencil stencil) {
        matrix.diagonal(0).addOuter(direction, normal, 1);
        stencil.add(rod.firstBlock() + feature.vertices[0], matrix, -1);
        stencil.add(rod.firstBlock() + feature.vertices[1], matrix, 1);
    }

    @Override
    void addShiftCurvature(Feature feature, Vec normal, double factor, Equations equations) {}

    @Override
    int block(Feature feature) {
        return rod.firstBlock() + Math.min(feature.vertices[0], chain.segments() - 1);
    }
}
