package dev.pliant.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Sketch;
import java.util.List;
import java.util.stream.IntStream;

/** Runs sketches and reads their cable "c". */
final class Play {
    private Play() {}

    static World settled(Sketch sketch) {
        World world = new World(sketch.scene());
        assertThat(world.settle()).as("comes to rest").isTrue();
        return world;
    }

    static World after(double seconds, Sketch sketch) {
        return run(new World(sketch.scene()), seconds);
    }

    static World run(World world, double seconds) {
        return run(world, seconds, () -> {});
    }

    static World run(World world, double seconds, Runnable afterEachStep) {
        for (long left = Math.round(seconds / world.scene().settings().timeStep()); left > 0; left--) {
            world.step();
            afterEachStep.run();
        }
        return world;
    }

    static List<Vec3> points(World world) {
        return world.cable("c").points();
    }

    static Vec3 tip(World world) {
        return points(world).get(points(world).size() - 1);
    }

    static double lowest(World world) {
        return points(world).stream().mapToDouble(Vec3::z).min().orElseThrow();
    }

    static double highest(World world) {
        return points(world).stream().mapToDouble(Vec3::z).max().orElseThrow();
    }

    /** The largest strain of any segment, either way. */
    static double worstStrain(CableState cable) {
        double rest = cable.restLength() / cable.tensions().size();
        return IntStream.range(0, cable.tensions().size())
                .mapToDouble(i ->
                        Math.abs(cable.points().get(i).distanceTo(cable.points().get(i + 1)) / rest - 1))
                .max()
                .orElseThrow();
    }

    static void moveHand(World world, int grip, Vec3 position) {
        world.moveGrip(grip, position, 0, Quat.IDENTITY);
    }

    /** Takes the hand at a steady speed from where its held point is. */
    static void drag(World world, int grip, Vec3 to, double seconds) {
        Vec3 from = world.grip(grip).point();
        double start = world.time();
        run(
                world,
                seconds,
                () -> moveHand(world, grip, from.toward(to, Math.min(1, (world.time() - start) / seconds))));
    }
}
