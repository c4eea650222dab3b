package dev.pliant.formats;

import java.util.HashMap;
import java.util.Map;

/** Reads what a 3MF package builds, with the objects that slicers keep in model files of their own. */
final class ThreeMfReader {
    private final String name;
    private final Archive archive;
    private final MeshBuilder mesh;
    private final Map<String, ThreeMfModel> models = new HashMap<>();

    private ThreeMfReader(String name, Archive archive) {
        this.name = name;
        this.archive = archive;
        mesh = new MeshBuilder(name);
    }

    static MeshFile read(String name, byte[] bytes) {
        return Archive.open(name, bytes, archive -> new ThreeMfReader(name, archive).build());
    }

    private MeshFile build() {
        ThreeMfModel root = model(rootPath());
        for (ThreeMfModel.Component item : root.build()) {
            place(item, Placement.IDENTITY, 1);
        }
        return mesh.finish(root.unit());
    }

    private String rootPath() {
        String path = "_rels/.rels";
        Xml xml = new Xml(name + "/" + path, archive.read(path));
        while (xml.nextInside(0)) {
            if (xml.find("Type").orElse("").endsWith("/3dmodel")) {
                return xml.get("Target");
            }
        }
        throw new BadInputException(name, "the archive names no 3D model");
    }

    private ThreeMfModel model(String path) {
        return models.computeIfAbsent(
                Archive.keyOf(path),
                key -> new ThreeMfModel(
                        name + "/" + Wording.shortened(path).replaceFirst("^/", ""), path, archive.read(path)));
    }

    private void place(ThreeMfModel.Component component, Placement outer, int depth) {
        mesh.enter(depth);
        ThreeMfModel.Thing thing = model(component.path()).thing(component.id());
        Placement placement = outer.times(component.placement());
        mesh.place(thing.mesh(), placement);
        for (ThreeMfModel.Component inner : thing.components()) {
            place(inner, placement, depth + 1);
        }
    }
}
