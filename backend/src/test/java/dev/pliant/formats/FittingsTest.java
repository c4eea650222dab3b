package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.material.Yielding;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.ClipSpec;
import dev.pliant.scene.ConnectorSpec;
import dev.pliant.scene.Fittings;
import dev.pliant.scene.JointSpec;
import dev.pliant.scene.Look;
import dev.pliant.scene.Scene;
import dev.pliant.world.FastenerState;
import dev.pliant.world.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FittingsTest {
    @Test
    void everyKeyReachesTheSolver() {
        Scene scene = Samples.scene("scene.yaml", Samples.everyFitting());
        Fittings fittings = scene.fittings();

        assertThat(scene.cables().get(0).twist()).isCloseTo(4 * Math.PI, within(1e-12));
        assertThat(scene.cables().get(0).material().yielding()).isEqualTo(new Yielding(0.06, 0.2));
        assertThat(fittings.joints().get(1).ends())
                .containsExactly(new JointSpec.End("right", 0), new JointSpec.End("trunk", 0.25));
        assertThat(fittings.clips())
                .containsExactly(new ClipSpec(
                        "k1",
                        new Vec3(0.1, 0, 0),
                        Vec3.X,
                        "wall",
                        "trunk",
                        ClipSpec.Kind.FIX,
                        0.01,
                        40,
                        2,
                        0.02,
                        new Look("First clip", "#112233", Look.Finish.PLASTIC)));
        assertThat(fittings.connectors())
                .containsExactly(new ConnectorSpec(
                        "x1",
                        "plug",
                        new Pose(new Vec3(1, 0.4, 0), Quat.ofDegrees(new Vec3(0, 0, 90))),
                        Vec3.Y,
                        "wall",
                        25,
                        0.01,
                        Math.PI / 4,
                        new Look("Sensor", "#445566", Look.Finish.PLASTIC)));
        assertThat(new World(scene).fasteners())
                .filteredOn(FastenerState::closed)
                .extracting(FastenerState::id)
                .containsExactlyInAnyOrder("k1", "t1");
    }

    @Test
    void keysThatAreLeftOutHaveTheirDefaults() {
        Scene scene = Samples.scene("scene.yaml", """
                format: 1
                parts: [{id: plug, sphere: 0.01, position: [1, 2, 3], rotation: [10, 20, 30], mass: 1}]
                clips: [{id: k, position: [0, 0, 0], direction: [1, 0, 0], diameter: 0.01}]
                connectors: [{id: x, plug: plug, direction: [1, 0, 0]}]
                """);

        assertThat(scene.fittings().clips())
                .containsExactly(new ClipSpec(
                        "k", Vec3.ZERO, Vec3.X, null, null, ClipSpec.Kind.SLIDE, 0.01, 30, 1, 0.015, Look.plain("k")));
        assertThat(scene.fittings().connectors())
                .containsExactly(new ConnectorSpec(
                        "x",
                        "plug",
                        scene.parts().get(0).pose(),
                        Vec3.X,
                        null,
                        20,
                        0.015,
                        Math.toRadians(30),
                        Look.plain("x")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            like: signal-wire | like: signal-wyre | 3: materials.soft.like | did you mean "signal-wire"?
            hardening: 0.2 | hardening: 1 | 3: materials.soft.hardening | from 0.001 to 0.999
            twist: 720 | twist: -1200 | 8: cables[0].twist | give the cable 21 or more
            material: rope | material: steel | 10: cables[2].material | "pliant materials"
            id: fork | id: left | 13: joints[1].id | the id of the cable on line 9
            at: 25 cm | at: 26 cm | 13: joints[1].ends[1] | starts 10 mm from
            at: 25 cm | at: 60 cm | 13: joints[1].ends[1].at | not on the cable
            at: 25 cm | at: 0.5 | 13: joints[1].ends[1] | already in the joint "splice"
            `, {cable: left, at: start}` | `` | 12: joints[0].ends | two or more
            {cable: right, | {cable: wall, | 13: joints[1].ends[0].cable | is a part; expected a cable
            diameter: 10 mm | diameter: 2 mm | 15: clips[0].cable | is 3 mm thick
            plug: plug | plug: wall | 18: connectors[0].plug | give it a mass
            part: wall} | part: plug} | 18: connectors[0].socket.part | its own socket
            "#456"} | "#456"}\\n  - {id: x2, plug: plug} | 20: connectors[1].plug | already the plug of "x1"
            id: t1 | id: "tie#1" | 21: ties[0].id | kept for ties made by hand
            [left, right] | [left] | 21: ties[0].cables | two or more
            [left, right] | [left, left] | 21: ties[0].cables[1] | in this tie already
            [left, right] | [left, trunk] | 21: ties[0].cables[1] | passes 198.75 mm from the tie
            """)
    void mistakesArePlacedAndExplained(String good, String bad, String place, String advice) {
        Samples.assertRefused(Samples.everyFitting(), good, bad, place, advice);
    }
}
