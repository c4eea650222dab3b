package dev.pliant.benchmarks;

import java.io.IOException;
import java.util.List;

/** Runs the benchmarks that are named on the command line, or all that need no file. */
final class Benchmarks {
    private static final List<String> ALL = List.of("drag", "traffic", "hoses", "browser", "prediction");

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> chosen = arguments.length == 0 ? ALL : List.of(arguments);
        boolean harness = chosen.size() == 2 && chosen.get(0).equals("harness");
        if (!harness && !ALL.containsAll(chosen)) {
            System.err.println("The benchmarks are: " + String.join(", ", ALL) + "; or alone, harness FILE.kbl");
            System.exit(2);
        }
        System.out.printf(
                "Java %s on %s %s, %d cores%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        if (harness) {
            HarnessDrag.measure(chosen.get(1));
            return;
        }
        if (chosen.contains("drag")) {
            DragCost.measure();
        }
        if (chosen.contains("traffic")) {
            RoomTraffic.measure();
        }
        if (chosen.contains("hoses")) {
            HoseDrag.measure();
        }
        if (chosen.contains("browser")) {
            BrowserCost.measure();
        }
        if (chosen.contains("prediction")) {
            PredictionError.measure();
        }
    }
}
