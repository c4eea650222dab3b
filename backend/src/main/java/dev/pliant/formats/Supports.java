package dev.pliant.formats;

import dev.pliant.formats.Harness.Branch;
import dev.pliant.formats.Harness.Fixing;
import dev.pliant.formats.Harness.Plug;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shares a harness's weight out among its plugs and fixings, to choose pull-out forces that bear it. Each point hangs
 * from the support that is nearest along the branches. The worst case for a support with the weight W, out to a distance
 * R, is a taut level span of 2 R, which pulls with 2 W sqrt(2 R / (24 s)) once its supports have slipped by s in all.
 */
final class Supports {
    /** In N: what a scene's connectors have by default, and a hand overcomes with ease. */
    private static final double LEAST_FORCE = 20;

    /** In m: half of what two fasteners slip before they let go. */
    private static final double SLIP = 0.004;

    /** A weight that is let go at once pulls up to this many times as hard as at rest. */
    private static final double JERK = 2;

    /** In m/s². */
    private static final double GRAVITY = 9.81;

    private final Harness harness;

    /** By node: how far its support is, in m, and which that is. Plugs are numbered first, then fixings. */
    private final double[] distances;

    private final int[] owners;

    /** By support: the weight on it in N, and the distance to the farthest of that in m. */
    private final double[] weights;

    private final double[] reaches;
    private final List<Fixing> fixings;

    Supports(Harness harness) {
        this.harness = harness;
        fixings = new ArrayList<>(harness.fixings());
        int nodes = 2 * harness.branches().size();
        int fasteners = harness.plugs().size() + harness.fixings().size();
        distances = new double[nodes];
        owners = new int[nodes];
        weights = new double[fasteners + nodes];
        reaches = new double[fasteners + nodes];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        offerFasteners();
        spread();
        for (int i = 0; i < harness.branches().size(); i++) {
            if (offerIfLoose(harness.branches().get(i).start(), harness.plugs().size() + fixings.size())) {
                fixings.add(new Fixing("Added clip", i, 0));
                spread();
            }
        }
        harness.plugs().forEach(plug -> weights[owners[plug.node()]] += GRAVITY * plug.mass());
        harness.branches().forEach(this::weigh);
    }

    /** The harness's fixings, and one more for each piece of it that nothing else keeps from falling. */
    List<Fixing> fixings() {
        return fixings;
    }

    double plugForce(int plug) {
        return force(plug);
    }

    double fixingForce(int fixing) {
        return force(harness.plugs().size() + fixing);
    }

    /** Slack can pass a support's load on to its neighbours, so each also bears the greatest weight that any has. */
    private double force(int support) {
        double taut = 2 * weights[support] * Math.sqrt(2 * reaches[support] / (24 * SLIP));
        double heaviest = Arrays.stream(weights).max().orElse(0);
        return Math.ceil(Math.max(LEAST_FORCE, Math.max(taut, JERK * heaviest)));
    }

    private void offerFasteners() {
        int support = 0;
        for (Plug plug : harness.plugs()) {
            offer(plug.node(), plug.mated() ? 0 : Double.POSITIVE_INFINITY, support++);
        }
        for (Fixing fixing : harness.fixings()) {
            Branch branch = harness.branches().get(fixing.branch());
            offer(branch.start(), fixing.share() * branch.path().length(), support);
            offer(branch.end(), (1 - fixing.share()) * branch.path().length(), support);
            weights[support] = GRAVITY * branch.mass() / 2;
            reaches[support++] = branch.path().length() / 2;
        }
    }

    private boolean offerIfLoose(int node, int support) {
        return Double.isInfinite(distances[node]) && offer(node, 0, support);
    }

    private boolean offer(int node, double distance, int support) {
        if (distance >= distances[node]) {
            return false;
        }
        distances[node] = distance;
        owners[node] = support;
        return true;
    }

    private void spread() {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Branch branch : harness.branches()) {
                double length = branch.path().length();
                changed |= offer(branch.end(), distances[branch.start()] + length, owners[branch.start()]);
                changed |= offer(branch.start(), distances[branch.end()] + length, owners[branch.end()]);
            }
        }
    }

    private void weigh(Branch branch) {
        double length = branch.path().length();
        double farthest = (distances[branch.start()] + distances[branch.end()] + length) / 2;
        for (int node : new int[] {branch.start(), branch.end()}) {
            weights[owners[node]] += GRAVITY * branch.mass() * (farthest - distances[node]) / length;
            reaches[owners[node]] = Math.max(reaches[owners[node]], farthest);
        }
    }
}
