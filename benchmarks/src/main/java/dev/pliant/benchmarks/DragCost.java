package dev.pliant.benchmarks;

import dev.pliant.math.Quat;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.stream.Stream;

/** What the solver alone costs while a cable is dragged over a mesh, in CPU time of the stepping thread. */
final class DragCost {
    /** Runs that are thrown away while the compiler warms up, and runs that count. */
    private static final int WARM_UPS = 3;

    private static final int RUNS = 7;

    /** Simulated seconds that the cable has to land, and then is dragged for: about two circles. */
    private static final double LANDING = 1;

    private static final double DRAGGING = 12;

    /** One drag: each step's cost, and the means that show that it was a drag in contact. */
    private static final class Run {
        private final double[] stepSeconds;
        private double touchingPoints;
        private double lag;

        Run(Scene scene) {
            ThreadMXBean threads = ManagementFactory.getThreadMXBean();
            double step = scene.settings().timeStep();
            World world = new World(scene);
            while (world.time() < LANDING) {
                world.step();
            }
            world.grabCable(0, Dunes.CABLE, 0);
            stepSeconds = new double[(int) Math.round(DRAGGING / step)];
            for (int i = 0; i < stepSeconds.length; i++) {
                long before = threads.getCurrentThreadCpuTime();
                world.moveGrip(0, Dunes.hand(i * step), 0, Quat.IDENTITY);
                world.step();
                stepSeconds[i] = 1e-9 * (double) (threads.getCurrentThreadCpuTime() - before);
                long touching = world.cable(Dunes.CABLE).points().stream()
                        .filter(Dunes::touches)
                        .count();
                touchingPoints += (double) touching / stepSeconds.length;
                lag += world.grip(0).point().distanceTo(Dunes.hand(i * step)) / stepSeconds.length;
            }
        }
    }

    private DragCost() {}

    static void measure() {
        Scene scene = Dunes.scene();
        List<Run> runs = Stream.generate(() -> new Run(scene))
                .limit(WARM_UPS + RUNS)
                .toList()
                .subList(WARM_UPS, WARM_UPS + RUNS);
        System.out.printf("%ndrag: 100 segments towed at 0.3 m/s over %,d triangles%n", Dunes.TRIANGLES);
        StepCosts.print(runs.stream().map(run -> run.stepSeconds).toList(), DRAGGING, 5);
        System.out.printf(
                "  on average       %.0f of 101 points touch the mesh, and the grip lags the hand by %.1f mm%n",
                runs.get(0).touchingPoints, 1e3 * runs.get(0).lag);
    }
}
