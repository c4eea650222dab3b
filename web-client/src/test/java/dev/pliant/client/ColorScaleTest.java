package dev.pliant.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.material.Section;
import dev.pliant.math.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorScaleTest {
    @ParameterizedTest
    @CsvSource({"0.0004, 0.0004", "0.03, 0.04", "0.0061, 0.15", "0.002, 3"})
    void bendScaleHasEveryLimitInsideItAndTicksThatDoNotCrowd(double least, double most) {
        ColorScale scale = ColorScale.ofBendRadius(List.of(limitedTo(least), limitedTo(most)));

        assertThat(scale.level(least)).isStrictlyBetween(0.0, 1.0);
        assertThat(scale.level(most)).isStrictlyBetween(0.0, 1.0);
        List<Double> levels = scale.ticks().stream().map(scale::level).toList();
        assertThat(levels).startsWith(0.0).endsWith(1.0);
        for (int i = 1; i < levels.size(); i++) {
            assertThat(levels.get(i) - levels.get(i - 1)).isGreaterThan(0.18);
        }
    }

    @Test
    void bendScaleIsLogarithmicAndStraightIsCalm() {
        ColorScale scale = ColorScale.ofBendRadius(List.of(limitedTo(0.04)));

        assertThat(scale.level(Math.sqrt(0.2 * 0.02))).isCloseTo(0.5, within(1e-12));
        assertThat(scale.level(Double.POSITIVE_INFINITY)).isZero();
        assertThat(scale.level(0)).isOne();
    }

    @Test
    void tensionScaleGrowsAtOnceButShrinksOnlyWhenMostOfItIsUnused() {
        ColorScale scale = ColorScale.NONE.coveringTension(7);

        assertThat(scale.ticks()).containsExactly(0.0, 5.0, 10.0);
        assertThat(scale.level(-3)).isZero();
        assertThat(scale.coveringTension(11).alarming()).isEqualTo(20);
        assertThat(scale.coveringTension(3).alarming()).isEqualTo(10);
        assertThat(scale.coveringTension(2).alarming()).isEqualTo(2);
        assertThat(scale.coveringTension(0).alarming()).isPositive();
    }

    @Test
    void peakIsTheTightestOrTautestPoint() {
        CableShape shape = CableShape.of(Samples.lifted("lead", 0));
        ColorScale bend = ColorScale.ofBendRadius(List.of(limitedTo(0)));
        ColorScale tension = ColorScale.NONE.coveringTension(3);

        assertThat(bend.value(shape, bend.peak(shape))).isEqualTo(0.1);
        assertThat(tension.value(shape, tension.peak(shape))).isEqualTo(3);
    }

    private static Cable limitedTo(double bendLimit) {
        return new Cable(
                "lead", Section.ROUND, Samples.RADIUS, 1, bendLimit, Samples.straight(Vec3.ZERO, Vec3.X, 2), 1);
    }
}
