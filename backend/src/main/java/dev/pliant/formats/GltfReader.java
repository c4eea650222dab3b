package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the default scene of a glTF or GLB as one mesh, at rest: animations, skins and morph targets are ignored. */
final class GltfReader {
    private static final Placement Y_UP_TO_Z_UP = new Placement(Vec3.X, Vec3.Z, new Vec3(0, -1, 0), Vec3.ZERO);

    private final GltfFile file;
    private final GltfMeshes meshes;
    private final MeshBuilder builder;

    private GltfReader(GltfFile file) {
        this.file = file;
        meshes = new GltfMeshes(file);
        builder = new MeshBuilder(file.name());
    }

    static MeshFile read(String name, byte[] bytes, SceneFiles files) {
        return new GltfReader(new GltfFile(name, bytes, files)).build();
    }

    private MeshFile build() {
        if (file.list("nodes").isEmpty()) {
            file.list("meshes").forEach(mesh -> builder.place(meshes.get(mesh), Y_UP_TO_Z_UP));
        }
        for (Node root : roots()) {
            place(root, Y_UP_TO_Z_UP, 1);
        }
        return builder.finish(LengthUnit.METRE);
    }

    private List<Node> roots() {
        Optional<Node> scene = file.root()
                .find("scene")
                .map(index -> file.entry("scenes", index))
                .or(() -> file.list("scenes").stream().findFirst());
        if (scene.isPresent()) {
            return nodesOf(scene.get(), "nodes");
        }
        Set<Node> roots = new LinkedHashSet<>(file.list("nodes"));
        file.list("nodes").forEach(node -> nodesOf(node, "children").forEach(roots::remove));
        return List.copyOf(roots);
    }

    private List<Node> nodesOf(Node owner, String key) {
        return owner.itemsOf(key, Limits.INSTANCES).stream()
                .map(index -> file.entry("nodes", index))
                .toList();
    }

    private void place(Node node, Placement outer, int depth) {
        builder.enter(depth);
        Placement placement = outer.times(placementOf(node));
        node.find("mesh").map(index -> meshes.get(file.entry("meshes", index))).ifPresent(mesh -> {
            Optional<Node> copies = GltfFile.extension(node, "EXT_mesh_gpu_instancing");
            if (copies.isPresent()) {
                placeCopies(mesh, copies.get().get("attributes"), placement);
            } else {
                builder.place(mesh, placement);
            }
        });
        for (Node child : nodesOf(node, "children")) {
            place(child, placement, depth + 1);
        }
    }

    private void placeCopies(TriangleMesh mesh, Node attributes, Placement outer) {
        Optional<GltfAccessor> shifts = accessor(attributes, "TRANSLATION", 3);
        Optional<GltfAccessor> turns = accessor(attributes, "ROTATION", 4);
        Optional<GltfAccessor> scales = accessor(attributes, "SCALE", 3);
        int count = List.of(shifts, turns, scales).stream()
                .flatMap(Optional::stream)
                .mapToInt(GltfAccessor::count)
                .min()
                .orElse(1);
        for (int i = 0; i < count; i++) {
            int copy = i;
            builder.enter(1);
            Placement own = placementOf(
                    shifts.map(all -> all.vector(copy)).orElse(Vec3.ZERO),
                    turns.map(all -> new Quat(all.get(copy, 0), all.get(copy, 1), all.get(copy, 2), all.get(copy, 3)))
                            .orElse(Quat.IDENTITY),
                    scales.map(all -> all.vector(copy)).orElse(new Vec3(1, 1, 1)));
            builder.place(mesh, outer.times(own));
        }
    }

    private Optional<GltfAccessor> accessor(Node attributes, String key, int width) {
        return attributes.find(key).map(index -> new GltfAccessor(file, file.entry("accessors", index), width));
    }

    private static Placement placementOf(Node node) {
        if (node.find("matrix").isPresent()) {
            return Placement.of(GltfFile.numbersOf(node, "matrix", new double[16]), 4);
        }
        return placementOf(
                Vec3.at(GltfFile.numbersOf(node, "translation", 0, 0, 0), 0),
                Quat.at(GltfFile.numbersOf(node, "rotation", 0, 0, 0, 1), 0),
                Vec3.at(GltfFile.numbersOf(node, "scale", 1, 1, 1), 0));
    }

    private static Placement placementOf(Vec3 shift, Quat turn, Vec3 scale) {
        Quat unit = turn.unit();
        return new Placement(
                unit.rotate(Vec3.X).times(scale.x()),
                unit.rotate(Vec3.Y).times(scale.y()),
                unit.rotate(Vec3.Z).times(scale.z()),
                shift);
    }
}
