package dev.pliant.room;

import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.protocol.ClientMessage.MoveGrip;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.scene.Scene;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The scene that rooms are tested on: two cables and a block, lying on a bench. */
final class Bench {
    static final String YAML = """
            format: 1
            name: Bench
            airDamping: 5
            materials:
              wire: {kind: cable, diameter: 8 mm, massPerLength: 0.1, bendingStiffness: 0.002,
                     torsionStiffness: 0.0015, axialStiffness: 1e5, minBendRadius: 150 mm}
            parts:
              - {id: bench, box: [4, 4, 0.04], position: [0, 0, -0.02]}
              - {id: block, box: [0.1, 0.1, 0.1], position: [0, -0.5, 0.05], mass: 0.2}
            cables:
              - {id: loose, material: wire, path: [[0, 0, 0.01], [0.5, 0, 0.01]], segments: 16}
              - id: tied
                material: wire
                path: [[0, 0.8, 0.01], [0.5, 0.8, 0.01]]
                segments: 16
                holds: [{id: root, at: start, kind: clamp}]
            """;

    private Bench() {}

    static Scene scene(String moreKeys) {
        byte[] text = (YAML + moreKeys).getBytes(StandardCharsets.UTF_8);
        return SceneReader.read("bench.yaml", text, SceneFiles.uploaded(Map.of()));
    }

    static MoveGrip move(int hand, int sequence, double x, double y, double z) {
        return new MoveGrip(hand, sequence, new Point(x, y, z), 0, Rotation.NONE);
    }

    static double gap(Point point, double x, double y, double z) {
        return Wire.vector(point).distanceTo(Wire.vector(new Point(x, y, z)));
    }
}
