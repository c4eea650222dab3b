package dev.pliant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.scene.Scene;
import dev.pliant.world.FastenerState;
import dev.pliant.world.World;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The examples, as they are packed into the jar. */
final class Examples {
    /** How long a room may stir once it is left alone, in simulated seconds. */
    private static final double PATIENCE = 30;

    private Examples() {}

    static Stream<String> names() throws IOException {
        Stream.Builder<String> names = Stream.builder();
        for (Resource scene : packed("*/scene.yaml")) {
            names.add(scene.getURL().getPath().replaceAll(".*/([^/]+)/scene.yaml", "$1"));
        }
        return names.build().sorted();
    }

    static Scene read(String name) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (Resource file : packed(name + "/*.*")) {
            files.put(file.getFilename(), file.getContentAsByteArray());
        }
        return SceneReader.read("scene.yaml", files.get("scene.yaml"), SceneFiles.uploaded(files));
    }

    static void runToRest(World world) {
        double end = world.time() + PATIENCE;
        do {
            world.step();
        } while (!world.atRest() && world.time() < end);
        assertThat(world.atRest()).as("at rest within %s s", PATIENCE).isTrue();
    }

    /** The ids of the connectors, clips and ties that hold something. */
    static List<String> closed(World world) {
        return world.fasteners().stream()
                .filter(FastenerState::closed)
                .map(FastenerState::id)
                .toList();
    }

    private static Resource[] packed(String pattern) throws IOException {
        return new PathMatchingResourcePatternResolver().getResources("classpath*:examples/" + pattern);
    }
}
