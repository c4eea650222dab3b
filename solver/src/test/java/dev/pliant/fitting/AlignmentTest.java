package dev.pliant.fitting;

import static dev.pliant.scene.Sketch.at;

import dev.pliant.cable.CableSite;
import dev.pliant.cable.Rod;
import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.Derivatives;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Sketch;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlignmentTest {
    private static Rod rod(double side) {
        List<Vec3> path = Sketch.curve(4, u -> at(4 * u, side + u * u, u));
        Scene scene = new Sketch().cable("c", Sketch.LEAD, 4, path).scene();
        return new Rod(scene.cables().get(0), path, scene.settings());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 10})
    void matchesFiniteDifferencesBelowAndAtItsLimit(double give) {
        Derivatives.check(
                () -> {
                    List<Body> rods = List.of(rod(0), rod(1));
                    Alignment alignment =
                            new Alignment((Rod) rods.get(0), new CableSite((Rod) rods.get(1), 0.4), 2, give);
                    alignment.moveTo(2.3);
                    Derivatives.disturb(rods, List.of(alignment), 0.1);
                    return new Derivatives.Setup(rods, alignment);
                },
                1e-4);
    }
}
