package dev.pliant.room;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Snapshot;
import dev.pliant.world.World;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CableCopiesTest {
    /** Four joined cables in a row, of which clamps keep the last two still. */
    private static final String ROW = """
            format: 1
            name: Row
            gravity: [0, 0, 0]
            cables:
              - {id: tip, material: signal-wire, path: [[0, 0, 0], [0.1, 0, 0]], segments: 6}
              - {id: next, material: signal-wire, path: [[0.1, 0, 0], [0.3, 0, 0]], segments: 12,
                 holds: [{id: a, at: 0.1, kind: clamp}, {id: b, at: 0.15, kind: clamp}]}
              - {id: middle, material: signal-wire, path: [[0.3, 0, 0], [0.4, 0, 0]], segments: 6,
                 holds: [{id: c, at: 0.05, kind: clamp}]}
              - {id: far, material: signal-wire, path: [[0.4, 0, 0], [0.5, 0, 0]], segments: 6}
            joints:
              - {id: j1, ends: [{cable: tip, at: end}, {cable: next, at: start}]}
              - {id: j2, ends: [{cable: next, at: end}, {cable: middle, at: start}]}
              - {id: j3, ends: [{cable: middle, at: end}, {cable: far, at: start}]}
            """;

    private final World world = new World(
            SceneReader.read("row.yaml", ROW.getBytes(StandardCharsets.UTF_8), SceneFiles.uploaded(Map.of())));
    private final List<String> reads = new ArrayList<>();
    private final CableCopies copies = new CableCopies(world, id -> {
        reads.add(id);
        return Wire.cable(id, world.cable(id));
    });

    @Test
    void stillBranchesOfADraggedHarnessAreSeldomReadAndNeverRenewed() {
        Snapshot.Cable far = copies.all().get(3);
        reads.clear();
        world.grabCable(0, "tip", 0);
        for (int step = 1; step <= 50; step++) {
            world.moveGrip(0, new Vec3(0.0006 * step, 0.001 * step, 0), 0, Quat.IDENTITY);
            world.step();
            copies.noteStep();
            copies.look(Set.of("tip"), false);
            assertThat(world.awake("far")).isTrue();
            assertThat(worstError()).isLessThanOrEqualTo(1e-4);
        }

        assertThat(Collections.frequency(reads, "far")).isEqualTo(10);
        assertThat(copies.all().get(3)).isSameAs(far);
        copies.look(Set.of(), true);
        assertThat(worstError()).isLessThanOrEqualTo(1e-5);
    }

    private double worstError() {
        double worst = 0;
        for (Snapshot.Cable copy : copies.all()) {
            List<Vec3> points = world.cable(copy.id()).points();
            for (int i = 0; i < points.size(); i++) {
                worst = Math.max(
                        worst,
                        points.get(i).distanceTo(Wire.vector(copy.points().get(i))));
            }
        }
        return worst;
    }
}
