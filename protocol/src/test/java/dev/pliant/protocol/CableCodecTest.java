package dev.pliant.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class CableCodecTest {
    private static final double HALF_A_STEP = Math.PI / 4096;

    @Property(seed = "1", tries = 200)
    void aCrumpledCableKeepsItsPointsAndItsStripeToTheLastSegment(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 1000) int segments,
            @ForAll @DoubleRange(min = 0.0004, max = 1) @Scale(4) double segment) {
        Random random = new Random(seed);
        List<Point> points = new ArrayList<>(List.of(new Point(random.nextGaussian() * 100, 0, -3)));
        List<Point> normals = new ArrayList<>();
        for (int i = 0; i < segments; i++) {
            double heading = random.nextDouble() * 2 * Math.PI;
            double climb = (random.nextDouble() - 0.5) * Math.PI;
            Point from = points.get(i);
            points.add(new Point(
                    from.x() + segment * Math.cos(climb) * Math.cos(heading),
                    from.y() + segment * Math.cos(climb) * Math.sin(heading),
                    from.z() + segment * Math.sin(climb)));
            normals.add(new Point(-Math.sin(heading), Math.cos(heading), 0));
        }

        Snapshot.Cable back = roundTrip(cable(points, normals, 1, 1));

        double pointError = Math.sqrt(3) * 0.5e-5;
        assertThat(farthest(points, back.points())).isLessThanOrEqualTo(pointError);
        assertThat(farthest(normals, back.normals())).isLessThan(HALF_A_STEP + 2 * pointError / segment);
    }

    @Property(seed = "2")
    void tensionAndBendRadiusSurviveToAboutOnePerCent(@ForAll @DoubleRange(min = -1, max = 7) double exponent) {
        double size = Math.pow(10, exponent);
        List<Point> points = List.of(new Point(0, 0, 0), new Point(1, 0, 0));

        Snapshot.Cable back = roundTrip(cable(points, List.of(new Point(0, 1, 0)), -size, 1 / size));

        assertThat(back.tensions().get(1)).isCloseTo(-size, within(0.012 * size));
        assertThat(back.bendRadii().get(1)).isCloseTo(1 / size, within(0.012 / size));
    }

    @Test
    void aCableFoldedFlatOrWithPointsOnTopOfEachOtherKeepsItsStripe() {
        Point start = new Point(0, 0, 0);
        Point end = new Point(0.01, 0, 0);
        List<Point> normals = List.of(new Point(0, 0, 1), new Point(0, 1, 0), new Point(0, 0, -1), new Point(0, 1, 0));

        Snapshot.Cable back = roundTrip(cable(List.of(start, start, end, start, start), normals, 0, 1));

        assertThat(farthest(normals, back.normals())).isLessThan(HALF_A_STEP);
    }

    @Test
    void aHundredSegmentsOfCoilFitInUnderNineHundredBytes() {
        List<Point> points = IntStream.rangeClosed(0, 100)
                .mapToObj(i -> new Point(0.1 * Math.cos(i / 10.0), 0.1 * Math.sin(i / 10.0), i / 1000.0))
                .toList();
        List<Point> normals = IntStream.range(0, 100)
                .mapToObj(i -> new Point(Math.cos((i + 0.5) / 10), Math.sin((i + 0.5) / 10), 0))
                .toList();

        assertThat(encode(cable(points, normals, 2, 0.1))).hasSizeLessThan(900);
    }

    private static Snapshot.Cable cable(List<Point> points, List<Point> normals, double tension, double radius) {
        int count = points.size();
        return new Snapshot.Cable(
                "lead",
                points,
                normals,
                Collections.nCopies(count, tension),
                Collections.nCopies(count, radius),
                radius,
                tension,
                0);
    }

    private static byte[] encode(Snapshot.Cable cable) {
        return Codec.encodeServer(new Snapshot(
                false, 0, List.of(cable), List.of(), List.of(), List.of(), List.of(), List.of(), List.of()));
    }

    private static Snapshot.Cable roundTrip(Snapshot.Cable cable) {
        return ((Snapshot) Codec.decodeServer(encode(cable))).cables().get(0);
    }

    private static double farthest(List<Point> sent, List<Point> got) {
        assertThat(got).hasSameSizeAs(sent);
        return IntStream.range(0, sent.size())
                .mapToDouble(i -> Math.hypot(
                        Math.hypot(
                                sent.get(i).x() - got.get(i).x(),
                                sent.get(i).y() - got.get(i).y()),
                        sent.get(i).z() - got.get(i).z()))
                .max()
                .orElseThrow();
    }
}
