package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One model file of a 3MF package: its unit, its objects and the list of those to build. */
final class ThreeMfModel {
    /** An object of the model file at {@code path}, and where it goes. */
    record Component(String path, int id, Placement placement) {}

    /** What 3MF calls an object: triangles, or other objects. */
    record Thing(TriangleMesh mesh, List<Component> components) {}

    private final String file;
    private final String path;
    private final Xml xml;
    private final Map<Integer, List<Integer>> palettes = new HashMap<>();
    private final Map<Integer, Thing> things = new HashMap<>();
    private final List<Component> build = new ArrayList<>();
    private LengthUnit unit = LengthUnit.MILLIMETRE;
    private int objects;

    ThreeMfModel(String file, String path, byte[] bytes) {
        this.file = file;
        this.path = path;
        xml = new Xml(file, bytes);
        while (xml.nextInside(0)) {
            switch (xml.name()) {
                case "model" -> readHeader();
                case "basematerials" -> readPalette("displaycolor");
                case "colorgroup" -> readPalette("color");
                case "object" -> things.put(xml.whole(xml.get("id")), readThing());
                case "item" -> build.add(readComponent());
                default -> {}
            }
        }
    }

    LengthUnit unit() {
        return unit;
    }

    List<Component> build() {
        return build;
    }

    Thing thing(int id) {
        Thing thing = things.get(id);
        if (thing == null) {
            throw new BadInputException(file, "object " + id + " is used but not defined");
        }
        return thing;
    }

    private void readHeader() {
        String stated = xml.find("unit").orElse("millimeter");
        unit = LengthUnit.named(stated).orElseThrow(() -> xml.error("unknown unit " + Wording.quoted(stated)));
        for (String prefix : xml.find("requiredextensions").orElse("").split("\\s+", Limits.ITEMS)) {
            String namespace = xml.namespaceOf(prefix);
            if (!prefix.isEmpty() && !namespace.contains("/production/") && !namespace.contains("/material/")) {
                throw xml.error(
                        "the extension " + Wording.quoted(namespace) + " is not supported; export plain triangles");
            }
        }
    }

    private void readPalette(String attribute) {
        List<Integer> colors = new ArrayList<>();
        countObject();
        palettes.put(xml.whole(xml.get("id")), colors);
        for (int depth = xml.depth(); xml.nextInside(depth) && colors.size() < Limits.VERTICES; ) {
            colors.add(xml.find(attribute)
                    .filter(color -> color.matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?"))
                    .map(color -> Integer.parseInt(color, 1, 7, 16))
                    .orElse(TriangleMesh.NO_COLOR));
        }
    }

    private Thing readThing() {
        countObject();
        Optional<String> palette = xml.find("pid");
        int overall = color(palette, xml.find("pindex"), TriangleMesh.NO_COLOR);
        List<Vec3> vertices = new ArrayList<>();
        MeshBuilder mesh = new MeshBuilder(file);
        List<Component> components = new ArrayList<>();
        // Slicers give this type to volumes that only change print settings.
        boolean solid = !xml.find("type").orElse("").equals("other");
        for (int depth = xml.depth(); xml.nextInside(depth); ) {
            switch (solid ? xml.name() : "") {
                case "vertex" -> vertices.add(readVertex(vertices.size()));
                case "triangle" ->
                    mesh.triangle(
                            corner("v1", vertices),
                            corner("v2", vertices),
                            corner("v3", vertices),
                            color(xml.find("pid").or(() -> palette), xml.find("p1"), overall));
                case "component" -> components.add(readComponent());
                default -> {}
            }
        }
        return new Thing(mesh.mesh(), components);
    }

    private Vec3 readVertex(int before) {
        if (before == Limits.VERTICES) {
            throw xml.error("the object has more than the limit of " + Wording.count(Limits.VERTICES) + " vertices");
        }
        return new Vec3(xml.number(xml.get("x")), xml.number(xml.get("y")), xml.number(xml.get("z")));
    }

    private Vec3 corner(String attribute, List<Vec3> vertices) {
        int index = xml.whole(xml.get(attribute));
        if (index < 0 || index >= vertices.size()) {
            throw xml.error("there is no vertex " + index + "; the object has " + vertices.size());
        }
        return vertices.get(index);
    }

    /** Textures and mixed materials have no palette here, and give {@code otherwise}. */
    private int color(Optional<String> palette, Optional<String> entry, int otherwise) {
        List<Integer> colors = palette.map(xml::whole).map(palettes::get).orElse(List.of());
        int index = entry.map(xml::whole).orElse(-1);
        return index >= 0 && index < colors.size() ? colors.get(index) : otherwise;
    }

    private Component readComponent() {
        countObject();
        return new Component(
                xml.find("path").orElse(path),
                xml.whole(xml.get("objectid")),
                xml.find("transform").map(this::placement).orElse(Placement.IDENTITY));
    }

    private Placement placement(String transform) {
        String[] numbers = transform.strip().split("\\s+", 13);
        if (numbers.length != 12) {
            throw xml.error("expected a transform of 12 numbers, but found " + Wording.quoted(transform));
        }
        return Placement.of(Arrays.stream(numbers).mapToDouble(xml::number).toArray(), 3);
    }

    private void countObject() {
        if (++objects > Limits.INSTANCES) {
            throw xml.error("the file has more than the limit of " + Wording.count(Limits.INSTANCES) + " objects");
        }
    }
}
