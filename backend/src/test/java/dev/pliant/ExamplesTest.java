package dev.pliant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The examples, as they are packed into the jar. */
class ExamplesTest {
    /** How long a room may stir after it opens, in simulated seconds. */
    private static final double PATIENCE = 30;

    static Stream<String> examples() throws IOException {
        Stream.Builder<String> names = Stream.builder();
        for (Resource scene : packed("*/scene.yaml")) {
            names.add(scene.getURL().getPath().replaceAll(".*/([^/]+)/scene.yaml", "$1"));
        }
        return names.build().sorted();
    }

    @Test
    void allArePacked() throws IOException {
        assertThat(examples()).contains("engine-bay", "stiffness-bench", "twist-and-loop");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void startsWithoutFindingsAndComesToRest(String name) throws IOException {
        Scene scene = read(name);
        assertThat(scene.description()).isNotBlank();
        World world = new World(scene);
        assertThat(world.findings()).isEmpty();

        runToRest(world);

        assertThat(world.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine-bay", "twist-and-loop"})
    void cablesStayWithinTheirDiameterOfWhereTheyStart(String name) throws IOException {
        World start = new World(read(name));
        World rested = new World(start.scene());

        runToRest(rested);

        for (CableSpec cable : start.scene().cables()) {
            List<Vec3> before = start.cable(cable.id()).points();
            List<Vec3> after = rested.cable(cable.id()).points();
            for (int i = 0; i < before.size(); i++) {
                assertThat(after.get(i).distanceTo(before.get(i)))
                        .as("point %d of %s", i, cable.id())
                        .isLessThan(cable.material().diameter());
            }
        }
    }

    @Test
    void threeTurnsThrowTheLoopThatTheDescriptionPromises() throws IOException {
        World world = new World(read("twist-and-loop"));
        CableSpec lead = world.scene().cables().get(0);
        Vec3 hand = world.cable(lead.id()).points().get(lead.segments() / 4);
        world.grabCable(1, lead.id(), lead.length() / 4);

        for (int step = 1; step <= 800; step++) {
            world.moveGrip(1, hand, Math.min(step, 600) * Math.PI / 100, Quat.IDENTITY);
            world.step();
        }

        List<Vec3> points = world.cable(lead.id()).points();
        double closest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            for (int farAlong = i + 8; farAlong < points.size(); farAlong++) {
                closest = Math.min(closest, points.get(i).distanceTo(points.get(farAlong)));
            }
        }
        assertThat(closest)
                .as("the lead crosses itself")
                .isLessThan(2 * lead.material().diameter());
    }

    private static void runToRest(World world) {
        do {
            world.step();
        } while (!world.atRest() && world.time() < PATIENCE);
        assertThat(world.atRest()).as("at rest within %s s", PATIENCE).isTrue();
    }

    private static Scene read(String name) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (Resource file : packed(name + "/*.*")) {
            files.put(file.getFilename(), file.getContentAsByteArray());
        }
        return SceneReader.read("scene.yaml", files.get("scene.yaml"), SceneFiles.uploaded(files));
    }

    private static Resource[] packed(String pattern) throws IOException {
        return new PathMatchingResourcePatternResolver().getResources("classpath*:examples/" + pattern);
    }
}
