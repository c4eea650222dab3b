package dev.pliant.benchmarks;

import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Scene;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The benchmarks' scene: a metre of 8 mm cable in 100 segments on a wavy mesh, and a hand that tows it in circles. */
final class Dunes {
    static final String CABLE = "lead";

    /** Squares along each side of the mesh, of two triangles each. */
    private static final int CELLS = 160;

    static final int TRIANGLES = 2 * CELLS * CELLS;

    /** The side of a square, in m: as long as a segment of the cable. */
    private static final double CELL = 0.01;

    /** The waves' height, in m, and their number, in radians a metre: gentle enough for the cable to follow. */
    private static final double AMPLITUDE = 0.012;

    private static final double WAVES = 2 * Math.PI / 0.4;

    /** The hand's circle, in m, which it goes round at one radian a second. */
    private static final double CIRCLE = 0.3;

    /** How near the mesh a point of the centre line counts as touching it, in m: the cable's radius and 0.5 mm. */
    private static final double TOUCH = 0.0045;

    private static final String SCENE = """
            format: 1
            name: Dunes
            materials:
              pvc: {kind: cable, diameter: 8 mm, massPerLength: 0.1, bendingStiffness: 0.002,
                    torsionStiffness: 0.0015, axialStiffness: 1e5, damping: 0.001, minBendRadius: 40 mm}
            parts:
              - {id: dunes, mesh: {file: dunes.stl, unit: m}}
            cables:
              - {id: lead, material: pvc, path: [[0.3, 0, 0.03], [-0.7, 0, 0.03]], segments: 100}
            """;

    private Dunes() {}

    /** The scene file and its mesh, by name. */
    static Map<String, byte[]> files() {
        return Map.of("scene.yaml", SCENE.getBytes(StandardCharsets.UTF_8), "dunes.stl", stl());
    }

    static Scene scene() {
        return SceneReader.read("scene.yaml", SCENE.getBytes(StandardCharsets.UTF_8), SceneFiles.uploaded(files()));
    }

    /** Where the hand that holds the cable's start is, this many seconds after the grab. */
    static Vec3 hand(double seconds) {
        return new Vec3(CIRCLE * Math.cos(seconds), CIRCLE * Math.sin(seconds), 0.03);
    }

    static boolean touches(Vec3 point) {
        return point.z() - surface(point.x(), point.y()).z() < TOUCH;
    }

    private static Vec3 surface(double x, double y) {
        return new Vec3(x, y, AMPLITUDE * Math.sin(WAVES * x) * Math.cos(WAVES * y));
    }

    /** Binary STL: an 80-byte header, a count, and for each triangle a normal, three corners and two spare bytes. */
    private static byte[] stl() {
        ByteBuffer file = ByteBuffer.allocate(84 + 50 * TRIANGLES).order(ByteOrder.LITTLE_ENDIAN);
        file.position(80).putInt(TRIANGLES);
        for (int cell = 0; cell < CELLS * CELLS; cell++) {
            int column = cell % CELLS - CELLS / 2;
            int row = cell / CELLS - CELLS / 2;
            Vec3 first = surface(column * CELL, row * CELL);
            Vec3 opposite = surface((column + 1) * CELL, (row + 1) * CELL);
            putTriangle(file, Vec3.Z, first, surface((column + 1) * CELL, row * CELL), opposite);
            putTriangle(file, Vec3.Z, first, opposite, surface(column * CELL, (row + 1) * CELL));
        }
        return file.array();
    }

    private static void putTriangle(ByteBuffer file, Vec3... normalAndCorners) {
        for (Vec3 vector : normalAndCorners) {
            file.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
        }
        file.putShort((short) 0);
    }
}
