package dev.pliant.benchmarks;

import dev.pliant.formats.BadInputException;
import dev.pliant.formats.KblImport;
import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.ConnectorSpec;
import dev.pliant.scene.HoldSpec;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the solver alone costs while a hand swings one unplugged branch of an imported harness about. */
final class HarnessDrag {
    /** Runs that are thrown away while the compiler warms up, and runs that count. */
    private static final int WARM_UPS = 1;

    private static final int RUNS = 3;

    /** Simulated seconds of dragging, and for one circle of the hand. */
    private static final double DRAGGING = 6;

    private static final double CIRCLING = 3;

    /** The circle's radius over the branch's length. It leads toward the branch's root, so the branch stays slack. */
    private static final double RADIUS = 0.2;

    /** A cable, and the connector at one of its ends. */
    private record Branch(CableSpec cable, HoldSpec hold, ConnectorSpec connector) {}

    /** One drag: each step's cost, and the means that show what kind of drag it was. */
    private static final class Run {
        private final double[] stepSeconds;
        private final long open;
        private double awakeSegments;
        private double solves;
        private double lag;

        Run(World world, byte[] settled, Branch branch) {
            ThreadMXBean threads = ManagementFactory.getThreadMXBean();
            double step = world.scene().settings().timeStep();
            world.restore(settled);
            world.undo(branch.connector.id());
            world.grabPart(0, branch.connector.plug(), Vec3.ZERO);
            Vec3 start = world.grip(0).point();
            List<Vec3> points = world.cable(branch.cable.id()).points();
            Vec3 root = points.get(branch.hold.at() == 0 ? points.size() - 1 : 0);
            double radius = RADIUS * branch.cable.length();
            Vec3 inward = root.minus(start).unit().times(radius);
            Vec3 aside = inward.perpendicular().times(radius);
            stepSeconds = new double[(int) Math.round(DRAGGING / step)];
            for (int i = 0; i < stepSeconds.length; i++) {
                // The hand keeps clear of the socket after it has left, or the plug would snap back in.
                double turn = 2 * Math.PI * i * step / CIRCLING;
                double away = 1 + Math.min(1, i * step / CIRCLING) / 2;
                Vec3 hand = start.plus(inward.times(away - Math.cos(turn))).plus(aside.times(Math.sin(turn)));
                long before = threads.getCurrentThreadCpuTime();
                world.moveGrip(0, hand, 0, Quat.IDENTITY);
                world.step();
                stepSeconds[i] = 1e-9 * (double) (threads.getCurrentThreadCpuTime() - before);
                Stream<CableSpec> awake = world.scene().cables().stream().filter(cable -> world.awake(cable.id()));
                awakeSegments += (double) awake.mapToInt(CableSpec::segments).sum() / stepSeconds.length;
                solves += (double) world.iterations() / stepSeconds.length;
                lag += world.grip(0).point().distanceTo(hand) / stepSeconds.length;
            }
            open = world.fasteners().stream().filter(it -> !it.closed()).count();
            world.release(0);
        }
    }

    private HarnessDrag() {}

    static void measure(String file) {
        try {
            SceneFiles disk = SceneFiles.onDisk();
            byte[] text = new KblImport(file, disk.read(file), List.of()).scene();
            Scene scene = SceneReader.read("scene.yaml", text, disk);
            measure(
                    scene,
                    branches(scene)
                            .max(Comparator.comparingDouble(branch -> branch.cable.length()))
                            .orElseThrow(() ->
                                    new BadInputException(file, "no branch ends in a connector and has no fixing")));
        } catch (BadInputException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static void measure(Scene scene, Branch branch) {
        World world = new World(scene);
        boolean settled = world.settle();
        byte[] state = world.save();
        List<Run> runs = Stream.generate(() -> new Run(world, state, branch))
                .limit(WARM_UPS + RUNS)
                .toList()
                .subList(WARM_UPS, WARM_UPS + RUNS);
        Run run = runs.get(0);

        System.out.printf(
                "%nharness: %d cables in %,d segments, %s; %s, %.2f m long, is swung by its plug at %.2f m/s%n",
                scene.cables().size(),
                scene.cables().stream().mapToInt(CableSpec::segments).sum(),
                settled ? "settled" : "NOT settled",
                branch.cable.id(),
                branch.cable.length(),
                2 * Math.PI * RADIUS * branch.cable.length() / CIRCLING);
        StepCosts.print(runs.stream().map(each -> each.stepSeconds).toList(), DRAGGING, 100);
        System.out.printf(
                "  on average       %.0f segments are awake, a step takes %.1f solves, and the grip lags by %.1f mm%n",
                run.awakeSegments, run.solves, 1e3 * run.lag);
        System.out.printf(
                "  at the end       %d of %d fasteners are open%n",
                run.open, world.fasteners().size());
    }

    /** Those that no clip holds, which are free once they are unplugged. */
    private static Stream<Branch> branches(Scene scene) {
        return scene.cables().stream()
                .filter(cable -> scene.fittings().clips().stream()
                        .noneMatch(clip -> cable.id().equals(clip.cable())))
                .flatMap(cable -> cable.holds().stream()
                        .flatMap(hold -> scene.fittings().connectors().stream()
                                .filter(connector -> connector.plug().equals(hold.part()))
                                .map(connector -> new Branch(cable, hold, connector))));
    }
}
