package dev.pliant.benchmarks;

import java.util.Arrays;
import java.util.List;

/** Sums up what the steps of several equal runs cost. */
final class StepCosts {
    private StepCosts() {}

    /**
     * Prints the share of a core and the spread of the steps.
     *
     * @param runs for each warm run, the CPU time of each step in s
     * @param seconds how much time a run simulates
     * @param target the share of a core to stay under, in percent
     */
    static void print(List<double[]> runs, double seconds, int target) {
        double[] shares = runs.stream()
                .mapToDouble(run -> 100 * Arrays.stream(run).sum() / seconds)
                .sorted()
                .toArray();
        double[] steps = runs.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
        System.out.printf(
                "  share of a core  %.2f%% (median of %d warm runs, from %.2f to %.2f; the target is under %d%%)%n",
                quantile(shares, 0.5), runs.size(), shares[0], quantile(shares, 1), target);
        System.out.printf(
                "  step             %.3f ms median, %.3f ms p99, %.3f ms longest%n",
                1e3 * quantile(steps, 0.5), 1e3 * quantile(steps, 0.99), 1e3 * quantile(steps, 1));
    }

    static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
