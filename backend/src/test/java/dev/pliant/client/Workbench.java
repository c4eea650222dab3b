package dev.pliant.client;

import dev.pliant.geometry.MeshTree;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.util.List;

/** The scenes that prediction is tested on, and measures of what it shows. */
final class Workbench {
    /** The face of the wall that everything lies in front of. It is 2 mm thick. */
    static final double WALL = 0.15;

    static final MeshTree NOTHING = MeshTree.quick(new TriangleMesh(new float[0], new int[0], new int[0]));

    private static final String SETTING = """
            format: 1
            name: Workbench
            airDamping: 6
            materials:
              lead: {kind: cable, diameter: 8 mm, massPerLength: 0.1, bendingStiffness: 0.002, damping: 0.01,
                     torsionStiffness: 0.002, axialStiffness: 1e4}
            parts:
              - {id: bench, box: [3, 3, 0.02], position: [0, 0, -0.01]}
              - {id: wall, box: [3, 0.002, 1], position: [0, 0.151, 0.5]}
            """;

    private Workbench() {}

    /** A slack cable of 0.6 m, called {@code lead}, that hangs between two clamps 0.4 m apart. */
    static SimulatedPage span(String model) {
        return with("""
                cables:
                  - {id: lead, model: %s, material: lead, path: [[0, 0, 0.4], [0.4, 0, 0.4]], length: 0.6, segments: 32,
                     holds: [{id: left, at: start, kind: clamp}, {id: right, at: end, kind: clamp}]}
                """.formatted(model));
    }

    /** A loose cable of 0.4 m on the bench, called {@code lead}. */
    static SimulatedPage loose(String model) {
        return with("""
                cables:
                  - {id: lead, model: %s, material: lead, path: [[0, 0, 0.004], [0.4, 0, 0.004]], segments: 20}
                """.formatted(model));
    }

    /** More lines of the scene, which go on with its parts. */
    static SimulatedPage with(String more) {
        return new SimulatedPage(SETTING + more);
    }

    /** How far the furthest of some points is from its like among others. */
    static double apart(List<Vec3> some, List<Vec3> others) {
        double furthest = 0;
        for (int i = 0; i < some.size(); i++) {
            furthest = Math.max(furthest, some.get(i).distanceTo(others.get(i)));
        }
        return furthest;
    }
}
