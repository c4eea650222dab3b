package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the faces of a Wavefront OBJ, coloured by their material or else by their vertices. */
final class ObjReader {
    private final Words words;
    private final MeshBuilder mesh;
    private final ObjMaterials materials;
    private final Polygons polygons;
    private final List<Vertex> vertices = new ArrayList<>();
    private int color = TriangleMesh.NO_COLOR;

    private ObjReader(String name, byte[] bytes, SceneFiles files) {
        words = new Words(name, bytes);
        mesh = new MeshBuilder(name);
        materials = new ObjMaterials(name, files);
        polygons = new Polygons(words::error);
    }

    static MeshFile read(String name, byte[] bytes, SceneFiles files) {
        ObjReader reader = new ObjReader(name, bytes, files);
        while (reader.words.nextLine()) {
            reader.statement();
        }
        return reader.mesh.finish(null);
    }

    private void statement() {
        String word = words.word();
        switch (word.toLowerCase(Locale.ROOT)) {
            case "v" -> vertex();
            case "f" -> face();
            case "mtllib" -> materials.load(words.rest());
            case "usemtl" -> color = materials.colorOf(words.rest());
            case "surf" -> throw words.error("free-form surfaces are not supported; export them as polygons");
            default -> {
                // Other statements do not change the shape, but a mangled vertex would shift all later ones.
                if (!word.startsWith("vn") && !word.startsWith("vt") && word.matches("[vf][^\\p{L}_].*")) {
                    throw words.expected("a space after " + Wording.quoted(word.substring(0, 1)), word);
                }
            }
        }
    }

    private void vertex() {
        if (vertices.size() == Limits.VERTICES) {
            throw words.error("the file has more than the limit of " + Wording.count(Limits.VERTICES) + " vertices");
        }
        Vec3 position = words.vector();
        double[] extra = new double[3];
        int count = 0;
        while (count < extra.length && words.hasWord()) {
            extra[count++] = words.number();
        }
        boolean inBytes = extra[0] > 1 || extra[1] > 1 || extra[2] > 1;
        int own = count < 3
                ? TriangleMesh.NO_COLOR
                : Colors.ofSrgb(Vec3.at(extra, 0).times(inBytes ? 1.0 / 255 : 1));
        vertices.add(new Vertex(position, own));
    }

    private void face() {
        List<Vec3> corners = new ArrayList<>();
        int shown = color;
        while (words.hasWord()) {
            if (corners.size() == Limits.POLYGON_CORNERS) {
                throw words.error(
                        "the face has more than the limit of " + Wording.count(Limits.POLYGON_CORNERS) + " corners");
            }
            Vertex vertex = vertexOf(words.word());
            corners.add(vertex.position);
            shown = shown == TriangleMesh.NO_COLOR ? vertex.color : shown;
        }
        if (corners.size() < 3) {
            throw words.error("a face needs three corners or more, but this has " + corners.size());
        }
        polygons.add(corners, shown, mesh);
    }

    /** A corner is a vertex's number, counted back from the last if negative, then perhaps others after slashes. */
    private Vertex vertexOf(String corner) {
        int slash = corner.indexOf('/');
        int number;
        try {
            number = Integer.parseInt(corner, 0, slash < 0 ? corner.length() : slash, 10);
        } catch (NumberFormatException e) {
            throw words.expected("the number of a vertex", corner);
        }
        int index = number < 0 ? vertices.size() + number : number - 1;
        if (index < 0 || index >= vertices.size()) {
            throw words.error("there is no vertex " + number + "; " + vertices.size() + " come before this face");
        }
        return vertices.get(index);
    }

    private record Vertex(Vec3 position, int color) {}
}
