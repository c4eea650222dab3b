package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The triangles of a glTF's meshes, each in its own coordinates and read once. Points and lines are left out. */
final class GltfMeshes {
    static final int TRIANGLES = 4;

    private static final int STRIP = 5;
    private static final int FAN = 6;

    /** A primitive's vertices: how many there are, and the position and, if any, the linear colour of each. */
    record Vertices(
            int count,
            IntFunction<Vec3> positions,
            @Nullable IntFunction<Vec3> colors) {}

    /** A primitive: its vertices, and which of them each of its {@code count} corners is. */
    record Primitive(Vertices vertices, int mode, int count, IntUnaryOperator corners) {}

    private final GltfFile file;
    private final Map<Node, TriangleMesh> meshes = new HashMap<>();
    private final Map<Integer, Primitive> decompressed = new HashMap<>();

    GltfMeshes(GltfFile file) {
        this.file = file;
    }

    TriangleMesh get(Node mesh) {
        return meshes.computeIfAbsent(mesh, this::read);
    }

    private TriangleMesh read(Node mesh) {
        MeshBuilder builder = new MeshBuilder(file.name());
        for (Node node : mesh.itemsOf("primitives", Limits.GLTF_VALUES)) {
            int mode = node.find("mode").map(given -> given.whole(0, FAN)).orElse(TRIANGLES);
            if (mode >= TRIANGLES && node.get("attributes").find("POSITION").isPresent()) {
                Primitive primitive = GltfFile.extension(node, Draco.EXTENSION)
                        .map(this::compressed)
                        .orElseGet(() -> plain(node, mode));
                add(node, primitive, builder);
            }
        }
        return builder.mesh();
    }

    private Primitive compressed(Node extension) {
        if (decompressed.isEmpty()) {
            decompressed.putAll(Draco.decompressPrimitives(file));
        }
        return Optional.ofNullable(decompressed.get(GltfFile.countOf(extension, "bufferView")))
                .orElseThrow();
    }

    private Primitive plain(Node node, int mode) {
        Node attributes = node.get("attributes");
        GltfAccessor positions = accessor(attributes.get("POSITION"), 3);
        Optional<GltfAccessor> colors = attributes
                .find("COLOR_0")
                .map(index -> accessor(index, 3))
                .filter(found -> found.count() >= positions.count());
        Vertices vertices =
                new Vertices(positions.count(), positions::vector, colors.isEmpty() ? null : colors.get()::vector);
        return node.find("indices")
                .map(index -> accessor(index, 1))
                .map(indices -> new Primitive(vertices, mode, indices.count(), corner -> (int) indices.get(corner, 0)))
                .orElse(new Primitive(vertices, mode, positions.count(), corner -> corner));
    }

    private GltfAccessor accessor(Node index, int leastWidth) {
        return new GltfAccessor(file, file.entry("accessors", index), leastWidth);
    }

    private void add(Node node, Primitive primitive, MeshBuilder builder) {
        int count = primitive.mode == TRIANGLES ? primitive.count / 3 : primitive.count - 2;
        builder.expect(count);
        Optional<Vec3> tint = node.find("material").flatMap(index -> tint(file.entry("materials", index)));
        int plain = tint.map(Colors::ofLinear).orElse(TriangleMesh.NO_COLOR);
        Vec3 factor = tint.orElse(new Vec3(1, 1, 1));
        IntFunction<Vec3> positions = primitive.vertices.positions;
        IntFunction<Vec3> colors = primitive.vertices.colors;
        int[] corners = new int[3];
        for (int triangle = 0; triangle < count; triangle++) {
            for (int i = 0; i < 3; i++) {
                corners[i] = primitive.corners.applyAsInt(cornerOf(primitive.mode, triangle, i));
                if (corners[i] < 0 || corners[i] >= primitive.vertices.count) {
                    throw node.error(
                            "there is no vertex " + corners[i] + "; the primitive has " + primitive.vertices.count);
                }
            }
            builder.triangle(
                    positions.apply(corners[0]),
                    positions.apply(corners[1]),
                    positions.apply(corners[2]),
                    colors == null ? plain : blend(colors, corners, factor));
        }
    }

    private static int cornerOf(int mode, int triangle, int corner) {
        return switch (mode) {
            case STRIP -> triangle + (triangle % 2 == 0 || corner == 0 ? corner : 3 - corner);
            case FAN -> corner == 0 ? 0 : triangle + corner;
            default -> 3 * triangle + corner;
        };
    }

    private static int blend(IntFunction<Vec3> colors, int[] corners, Vec3 factor) {
        Vec3 mean = colors.apply(corners[0])
                .plus(colors.apply(corners[1]))
                .plus(colors.apply(corners[2]))
                .times(1.0 / 3);
        return Colors.ofLinear(new Vec3(mean.x() * factor.x(), mean.y() * factor.y(), mean.z() * factor.z()));
    }

    /** A material's own colour; textures are not read. */
    private static Optional<Vec3> tint(Node material) {
        return factor(material.find("pbrMetallicRoughness"), "baseColorFactor")
                .or(() -> factor(GltfFile.extension(material, "KHR_materials_pbrSpecularGlossiness"), "diffuseFactor"));
    }

    private static Optional<Vec3> factor(Optional<Node> model, String key) {
        List<Node> channels = model.map(found -> found.itemsOf(key, 4)).orElse(List.of());
        return channels.size() < 3
                ? Optional.empty()
                : Optional.of(
                        Vec3.at(channels.stream().mapToDouble(Node::number).toArray(), 0));
    }
}
