package dev.pliant.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** Volume by the divergence theorem, away from the origin, is right only for a closed surface wound outward. */
class FormsTest {
    @Test
    void plateWithAHoleHasTheVolumeOfWhatIsLeft() {
        Outline plate = Outline.rectangle(0, 100, 0, 60).minus(Outline.rectangle(20, 50, 10, 30));
        assertVolume(Forms.extrude(plate, 0, 5, 0), (6000 - 600) * 5, 1e-6);
    }

    @Test
    void roundingTakesTheEdgesOffABox() {
        double edges = (1 - Math.PI / 4) * 100 * 4 * (100 + 200 + 300);
        assertVolume(Forms.box(0, 100, 0, 200, 0, 300, 10), 6e6 - edges, 0.5);
    }

    @Test
    void coneIsAThirdOfItsCylinderWhicheverWayItsProfileRuns() {
        assertVolume(Forms.lathe(200, 0, 0, 90), Math.PI * 200 * 200 * 30, 0.5);
        assertVolume(Forms.lathe(0, 90, 200, 0), Math.PI * 200 * 200 * 30, 0.5);
    }

    @Test
    void mirroringDoublesABar() {
        Solid bar = Forms.sweep(100, 0, 200, 0, 0, 500, 400, 0);
        assertVolume(bar.onBothSides(), 2 * Math.PI * 100 * 100 * 500, 1);
    }

    private static void assertVolume(Solid solid, double expected, double percent) {
        assertThat(solid.at(700, -900, 1100).volume()).isCloseTo(expected, withinPercentage(percent));
    }
}
