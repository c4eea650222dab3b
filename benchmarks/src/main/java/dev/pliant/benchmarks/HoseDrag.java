package dev.pliant.benchmarks;

import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the solver alone costs while a hand carries one of the ground-servicing example's 50 hoses about. */
final class HoseDrag {
    private static final String SCENE = "examples/ground-servicing/scene.yaml";

    /** Runs that are thrown away while the compiler warms up, and runs that count. */
    private static final int WARM_UPS = 3;

    private static final int RUNS = 5;

    /** Simulated seconds of dragging. */
    private static final double DRAGGING = 8;

    /** The hand circles with this radius, in m, at this many radians a second, and rises by twice the radius and back. */
    private static final double RADIUS = 0.5;

    private static final double TURNING = 2;

    private HoseDrag() {}

    static void measure() {
        SceneFiles disk = SceneFiles.onDisk();
        String file = System.getProperty("pliant.root", ".") + "/" + SCENE;
        Scene scene = SceneReader.read(file, disk.read(file), disk);
        measure(scene, "the power lead by its middle", world -> world.grabCable(0, "power-lead", 3));
        measure(scene, "the air duct by its coupling", world -> world.grabPart(0, "air-coupling", Vec3.ZERO));
    }

    private static void measure(Scene scene, String what, Consumer<World> grab) {
        List<double[]> runs = Stream.generate(() -> run(new World(scene), grab))
                .limit(WARM_UPS + RUNS)
                .toList();
        System.out.printf(
                "%nhoses: of %d, %s is carried round at 1 m/s%n", scene.cables().size(), what);
        StepCosts.print(runs.subList(WARM_UPS, runs.size()), DRAGGING, 100);
    }

    /** The CPU time of each step, in s. */
    private static double[] run(World world, Consumer<World> grab) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double step = world.scene().settings().timeStep();
        world.settle();
        grab.accept(world);
        Vec3 start = world.grip(0).point();
        double[] seconds = new double[(int) Math.round(DRAGGING / step)];
        for (int i = 0; i < seconds.length; i++) {
            double angle = TURNING * step * i;
            Vec3 offset = new Vec3(Math.sin(angle), 1 - Math.cos(angle), 1 - Math.cos(angle / 2));
            long before = threads.getCurrentThreadCpuTime();
            world.moveGrip(0, start.plus(offset.times(RADIUS)), 0, Quat.IDENTITY);
            world.step();
            seconds[i] = 1e-9 * (double) (threads.getCurrentThreadCpuTime() - before);
        }
        return seconds;
    }
}
