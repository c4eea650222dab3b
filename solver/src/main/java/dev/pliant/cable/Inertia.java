package dev.pliant.cable;

import dev.pliant.dynamics.EnergyTerm;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Load;
import dev.pliant.scene.Settings;
import java.util.Arrays;

/**
 * Mass, weight and loads of a cable's nodes: E = m |x − x̃|² / (2 h²) − f · x, with h the step, x̃ the place that the node
 * would coast to, and f its weight and load. Its minimum with the other terms is implicit Euler (Loock and Schömer 2001,
 * eq. 3).
 *
 * <p>Twist has no inertia, since a wave of twist crosses a cable within a step. It has a slight drag instead, so that a
 * free cable's spin is determined.
 */
final class Inertia implements EnergyTerm {
    /** Twist evens out along a cable in less than this, in s. */
    private static final double TWIST_TIME = 0.01;

    private final Rod rod;
    private final Chain chain;
    private final double airDamping;
    private final double twistDrag;
    private final double[] masses;
    private final double[] forces;
    private final double[] velocities;
    private final double[] starts;
    private final Vec vector = new Vec();
    private final Mat matrix = new Mat();
    private double seconds = 1;

    Inertia(Rod rod, CableSpec spec, Settings settings) {
        this.rod = rod;
        chain = rod.chain();
        airDamping = settings.airDamping();
        twistDrag = TWIST_TIME * spec.material().torsionStiffness() / (spec.length() * chain.segments);
        masses = new double[chain.segments + 1];
        forces = new double[chain.nodes.length];
        velocities = new double[chain.nodes.length];
        starts = chain.nodes.clone();
        double segmentMass = spec.material().massPerLength() * chain.restLength;
        for (int segment = 0; segment < chain.segments; segment++) {
            add(new Load((segment + 0.5) * chain.restLength, segmentMass, Vec3.ZERO), settings.gravity());
        }
        spec.loads().forEach(load -> add(load, settings.gravity()));
    }

    private void add(Load load, Vec3 gravity) {
        int segment = chain.segmentAt(load.at());
        double share = Math.min(1, load.at() / chain.restLength - segment);
        vector.set(load.force().plus(gravity.times(load.mass())));
        for (int end = 0; end < 2; end++) {
            double weight = end == 0 ? 1 - share : share;
            masses[segment + end] += weight * load.mass();
            new Vec().load(forces, 3 * (segment + end)).add(vector, weight).store(forces, 3 * (segment + end));
        }
    }

    double totalMass() {
        return Arrays.stream(masses).sum();
    }

    Vec addDisplacement(int node, double factor, Vec sum) {
        int at = 3 * node;
        return sum.set(
                sum.x + factor * (chain.nodes[at] - starts[at]),
                sum.y + factor * (chain.nodes[at + 1] - starts[at + 1]),
                sum.z + factor * (chain.nodes[at + 2] - starts[at + 2]));
    }

    double travel() {
        double squared = 0;
        for (int node = 0; node < masses.length; node++) {
            squared = Math.max(squared, addDisplacement(node, 1, vector.zero()).dot(vector));
        }
        double radius = rod.material().radius();
        for (double twist : chain.twists) {
            squared = Math.max(squared, radius * radius * twist * twist);
        }
        return Math.sqrt(squared);
    }

    /** Writes the move that coasting makes in this step, as blocks. */
    void coast(double[] proposal) {
        for (int node = 0; node < masses.length; node++) {
            vector.load(velocities, 3 * node).scale(seconds).store(proposal, BlockMatrix.SIDE * node);
        }
    }

    void halt() {
        Arrays.fill(velocities, 0);
    }

    double mechanicalEnergy() {
        double sum = 0;
        for (int i = 0; i < velocities.length; i++) {
            sum += masses[i / 3] * velocities[i] * velocities[i] / 2 - forces[i] * chain.nodes[i];
        }
        return sum;
    }

    @Override
    public void beginStep(double step) {
        seconds = step;
        System.arraycopy(chain.nodes, 0, starts, 0, starts.length);
        Arrays.fill(chain.twists, 0);
        double kept = StrictMath.exp(-airDamping * step);
        for (int i = 0; i < velocities.length; i++) {
            velocities[i] *= kept;
        }
    }

    private Vec offCourse(int node) {
        return addDisplacement(node, 1, vector.zero()).add(velocities, 3 * node, -seconds);
    }

    @Override
    public double energy() {
        double sum = 0;
        for (int node = 0; node < masses.length; node++) {
            sum += masses[node] * offCourse(node).dot(vector) / (2 * seconds * seconds);
            sum -= chain.node(node, new Vec()).dot(vector.load(forces, 3 * node));
        }
        for (double twist : chain.twists) {
            sum += twistDrag * twist * twist / (2 * seconds);
        }
        return sum;
    }

    @Override
    public void assemble(Equations equations) {
        double drag = twistDrag / seconds;
        double perMass = 1 / (seconds * seconds);
        for (int node = 0; node < masses.length; node++) {
            int block = rod.firstBlock() + node;
            double stiffness = masses[node] * perMass;
            equations.addGradient(block, offCourse(node).scale(stiffness).add(forces, 3 * node, -1), 1);
            equations.hessian().addDiagonal(block, matrix.diagonal(stiffness));
            // The last node starts no segment; the drag keeps its unused unknown at zero.
            equations.hessian().addDiagonal(block, 3, drag);
            if (node < chain.segments) {
                equations.gradient()[BlockMatrix.SIDE * block + 3] -= drag * chain.twists[node];
            }
        }
    }

    @Override
    public void endStep(double step) {
        for (int i = 0; i < velocities.length; i++) {
            velocities[i] = (chain.nodes[i] - starts[i]) / step;
        }
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(velocities);
    }
}
