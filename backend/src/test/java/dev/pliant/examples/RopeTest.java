package dev.pliant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.world.World;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RopeTest {
    private static final String ROPE = "knotted";

    @Test
    void knotPullsTightAndHolds() throws IOException {
        World world = new World(Examples.read("rope"));
        CableSpec rope = world.scene().cables().get(0);
        double diameter = rope.material().diameter();
        assertThat(takenUp(world) / diameter).as("loose").isGreaterThan(40);
        Fitter fitter = new Fitter(world).take(ROPE, rope.length());

        // Along the bench's near edge, clear of the coil.
        fitter.carry(new Vec3(0.15, -0.31, 0.03), 0.5)
                .carry(new Vec3(0.7, -0.33, 0.03), 2)
                .pause();

        // A tight overhand knot takes up about ten diameters; one that had slipped through itself would take up none.
        double tight = takenUp(world);
        assertThat(tight / diameter).isBetween(9.0, 15.0);
        assertThat(world.hold("ferrule").force().length()).isGreaterThan(45);

        fitter.carry(new Vec3(0.45, -0.32, 0.01), 1).letGo();
        for (int step = 0; step < 2000 && !world.atRest(); step++) {
            world.step();
        }

        assertThat(world.atRest()).isTrue();
        assertThat(knotLength(world) / diameter).as("left alone").isBetween(8.0, 22.0);
    }

    /** How much longer the rope is than the distance between its ends. */
    private static double takenUp(World world) {
        List<Vec3> points = world.cable(ROPE).points();
        return CableSpec.lengthOf(points) - points.get(0).distanceTo(points.get(points.size() - 1));
    }

    /** The length from the first to the last point that touches another stretch of the rope. */
    private static double knotLength(World world) {
        CableSpec rope = world.scene().cables().get(0);
        List<Vec3> points = world.cable(ROPE).points();
        IntSummaryStatistics touching = IntStream.range(0, points.size())
                .filter(i -> IntStream.range(0, points.size())
                        .anyMatch(j -> Math.abs(i - j) > 3
                                && points.get(i).distanceTo(points.get(j))
                                        < 1.3 * rope.material().diameter()))
                .summaryStatistics();
        assertThat(touching.getCount()).isPositive();
        return (touching.getMax() - touching.getMin()) * rope.length() / rope.segments();
    }
}
