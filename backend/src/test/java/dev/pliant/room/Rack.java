package dev.pliant.room;

import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.scene.Scene;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * The scene that assembly is tested on. One branch of a harness lies beside a clip, and the other has a plug that must
 * be rolled a quarter turn to go in. In front lie two leads with a tie round them.
 */
final class Rack {
    static final String YAML = """
            format: 1
            name: Rack
            airDamping: 8
            materials:
              lead: {kind: cable, diameter: 8 mm, massPerLength: 0.1, bendingStiffness: 0.001, damping: 0.01,
                     torsionStiffness: 0.001, axialStiffness: 1e4}
              thick: {kind: cable, diameter: 13 mm, massPerLength: 0.2, bendingStiffness: 0.004, damping: 0.01,
                      torsionStiffness: 0.004, axialStiffness: 2e4}
            parts:
              - {id: bench, box: [0.5, 0.44, 0.02], position: [-0.02, -0.02, -0.01]}
              - {id: unit, box: [0.06, 0.08, 0.06], position: [0.16, 0.02, 0.03], color: "#56657a"}
              - {id: plug, box: [0.04, 0.026, 0.016], position: [0.12, -0.09, 0.008], mass: 0.03, color: "#3b3f46"}
            cables:
              - id: trunk
                material: thick
                path: [[-0.24, 0, 0.0065], [-0.12, 0, 0.0065]]
                segments: 6
                holds: [{id: root, at: start, kind: clamp}]
              - id: front
                material: lead
                restShape: path
                path: [[-0.12, 0, 0.0065], [-0.02, -0.09, 0.005], [0.1, -0.09, 0.008]]
                segments: 14
                holds: [{id: crimp, at: end, kind: clamp, part: plug}]
              - {id: back, material: lead, path: [[-0.12, 0, 0.0065], [0.1, 0.09, 0.004]], segments: 14}
              - {id: red, material: lead, path: [[-0.2, -0.17, 0.004], [0.1, -0.17, 0.004]], segments: 12}
              - {id: blue, material: lead, path: [[-0.2, -0.1782, 0.004], [0.1, -0.1782, 0.004]], segments: 12}
            joints:
              - {id: fork, ends: [{cable: trunk, at: end}, {cable: front, at: start}, {cable: back, at: start}]}
            clips:
              - {id: clip, label: Rear clip, part: bench, position: [0, 0.13, 0.02], direction: [1, 0.5, 0], diameter: 8 mm}
            connectors:
              - id: power
                label: Power
                plug: plug
                direction: [1, 0, 0]
                socket: {position: [0.116, 0.02, 0.035], rotation: [90, 0, 0], part: unit}
            ties:
              - {id: strap, label: Strap, position: [-0.16, -0.174, 0.004], cables: [red, blue]}
            """;

    private Rack() {}

    static Scene scene() {
        return SceneReader.read("rack.yaml", YAML.getBytes(StandardCharsets.UTF_8), SceneFiles.uploaded(Map.of()));
    }
}
