package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Writes a mesh as a GLB without extensions: metres with y up, welded and indexed, with normals. Each colour has a
 * primitive and a material; triangles without a colour have a primitive with no material.
 */
public final class GlbWriter {
    /** Each colour costs the browser a draw call. A scan with more has its colours rounded until they fit. */
    private static final int MOST_COLORS = 256;

    /** Floats in a vertex: a position, then a normal. */
    private static final int WIDTH = 6;

    private static final int VERTEX_BUFFER = 34962;
    private static final int INDEX_BUFFER = 34963;

    private final TriangleMesh mesh;
    private final CreasedNormals normals;
    private final GltfDocument document = new GltfDocument();

    private GlbWriter(TriangleMesh mesh) {
        this.mesh = mesh;
        normals = new CreasedNormals(mesh);
    }

    /** The same mesh always gives the same bytes. Triangles without an area are left out. */
    public static byte[] write(TriangleMesh mesh) {
        GlbWriter writer = new GlbWriter(mesh);
        writer.byColor()
                .forEach((color, triangles) ->
                        writer.addPrimitive(color, triangles.build().toArray()));
        return writer.document.toGlb();
    }

    private SortedMap<Integer, IntStream.Builder> byColor() {
        SortedMap<Integer, IntStream.Builder> groups = new TreeMap<>();
        int levels = 256;
        do {
            groups.clear();
            for (int triangle = 0; triangle < mesh.triangleCount() && groups.size() <= MOST_COLORS; triangle++) {
                if (normals.hasArea(triangle)) {
                    groups.computeIfAbsent(rounded(mesh.color(triangle), levels), color -> IntStream.builder())
                            .add(triangle);
                }
            }
            levels = levels * 3 / 4;
        } while (groups.size() > MOST_COLORS);
        return groups;
    }

    /** The nearest colour whose channels each take one of so many levels. */
    private static int rounded(int color, int levels) {
        if (color == TriangleMesh.NO_COLOR) {
            return color;
        }
        double step = 255.0 / (levels - 1);
        int rounded = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rounded |= (int) Math.round(step * Math.rint(((color >> shift) & 0xFF) / step)) << shift;
        }
        return rounded;
    }

    private void addPrimitive(int color, int[] triangles) {
        Welder vertices = new Welder(WIDTH);
        float[] row = new float[WIDTH];
        int[] indices = new int[3 * triangles.length];
        for (int i = 0; i < indices.length; i++) {
            storeWithYUp(mesh.corner(triangles[i / 3], i % 3), row, 0);
            storeWithYUp(normals.at(triangles[i / 3], i % 3), row, 3);
            indices[i] = vertices.add(row);
        }
        Map<String, Object> primitive = new HashMap<>();
        primitive.put("attributes", addVertices(vertices.rows()));
        primitive.put("indices", addIndices(indices));
        if (color != TriangleMesh.NO_COLOR) {
            primitive.put("material", addMaterial(Colors.linear(color)));
        }
        document.add("primitives", primitive);
    }

    private static void storeWithYUp(Vec3 vector, float[] row, int at) {
        row[at] = (float) vector.x();
        row[at + 1] = (float) vector.z();
        row[at + 2] = (float) -vector.y();
    }

    /** Positions and normals are kept apart, which is the layout that every loader takes as it is. */
    private Map<String, Object> addVertices(float[] rows) {
        return Map.of("POSITION", addVectors(rows, 0), "NORMAL", addVectors(rows, 3));
    }

    private int addVectors(float[] rows, int column) {
        int count = rows.length / WIDTH;
        ByteBuffer bytes = Glb.littleEndian(new byte[3 * Float.BYTES * count]);
        Vec3 min = new Vec3(rows[column], rows[column + 1], rows[column + 2]);
        Vec3 max = min;
        for (int at = column; at < rows.length; at += WIDTH) {
            bytes.putFloat(rows[at]).putFloat(rows[at + 1]).putFloat(rows[at + 2]);
            Vec3 vector = new Vec3(rows[at], rows[at + 1], rows[at + 2]);
            min = min.min(vector);
            max = max.max(vector);
        }
        return document.add(
                "accessors",
                Map.of(
                        "bufferView",
                        document.view(bytes, Map.of("target", VERTEX_BUFFER)),
                        "componentType",
                        GltfAccessor.FLOAT,
                        "count",
                        count,
                        "type",
                        "VEC3",
                        "min",
                        List.of(min.x(), min.y(), min.z()),
                        "max",
                        List.of(max.x(), max.y(), max.z())));
    }

    private int addIndices(int[] indices) {
        // The highest value of a type is reserved for restarting a strip.
        boolean small = Arrays.stream(indices).allMatch(index -> index < 0xFFFF);
        ByteBuffer bytes = Glb.littleEndian(new byte[indices.length * (small ? Short.BYTES : Integer.BYTES)]);
        for (int index : indices) {
            if (small) {
                bytes.putShort((short) index);
            } else {
                bytes.putInt(index);
            }
        }
        return document.add(
                "accessors",
                Map.of(
                        "bufferView",
                        document.view(bytes, Map.of("target", INDEX_BUFFER)),
                        "componentType",
                        small ? GltfAccessor.UNSIGNED_SHORT : GltfAccessor.UNSIGNED_INT,
                        "count",
                        indices.length,
                        "type",
                        "SCALAR"));
    }

    /** A satin paint that shows from both sides, since CAD meshes may be open or wound either way. */
    private int addMaterial(Vec3 color) {
        Map<String, Object> surface = Map.of(
                "baseColorFactor", List.of(color.x(), color.y(), color.z(), 1.0),
                "metallicFactor", 0.0,
                "roughnessFactor", 0.6);
        return document.add("materials", Map.of("pbrMetallicRoughness", surface, "doubleSided", true));
    }
}
