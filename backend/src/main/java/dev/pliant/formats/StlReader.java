package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads STL, binary or text. Many binary files also begin with "solid", so length and content tell them apart. */
final class StlReader {
    /** In bytes: the free text at the start of a binary file. */
    private static final int TITLE = 80;

    /** In bytes: the title and the count of triangles. */
    private static final int HEADER = TITLE + 4;

    /** In bytes: a normal, three corners and a colour. */
    private static final int FACET = 50;

    private static final String MAGICS_COLOR = "COLOR=";

    private StlReader() {}

    static MeshFile read(String name, byte[] bytes) {
        MeshBuilder mesh = new MeshBuilder(name);
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long announced = bytes.length < HEADER ? -1 : Integer.toUnsignedLong(data.getInt(TITLE));
        int present = (bytes.length - HEADER) / FACET;
        boolean exact = announced >= 0 && bytes.length == HEADER + FACET * announced;
        if (!exact && !Text.start(bytes).stripTrailing().matches("(?s).*[\\x00-\\x08].*")) {
            readText(new Words(name, bytes), mesh);
        } else if (announced < 0 || announced > present) {
            throw new BadInputException(
                    name,
                    "the file is cut short, or is not STL: it announces " + Wording.count(Math.max(0, announced))
                            + " triangles and has room for " + Wording.count(Math.max(0, present)));
        } else {
            // Exporters that write as they go leave the count at zero.
            readBinary(data, announced == 0 ? present : (int) announced, mesh);
        }
        return mesh.finish(null);
    }

    private static void readBinary(ByteBuffer data, int count, MeshBuilder mesh) {
        mesh.expect(count);
        int mark = StandardCharsets.ISO_8859_1
                .decode(data.slice(0, TITLE - 3))
                .toString()
                .indexOf(MAGICS_COLOR);
        int overall = mark < 0
                ? TriangleMesh.NO_COLOR
                : Integer.reverseBytes(data.getInt(mark + MAGICS_COLOR.length())) >>> 8;
        for (int at = HEADER; at < HEADER + count * FACET; at += FACET) {
            mesh.triangle(
                    corner(data, at + 12),
                    corner(data, at + 24),
                    corner(data, at + 36),
                    color(data.getShort(at + 48), overall));
        }
    }

    private static Vec3 corner(ByteBuffer data, int at) {
        return new Vec3(data.getFloat(at), data.getFloat(at + 4), data.getFloat(at + 8));
    }

    /**
     * Five bits a channel. Materialise Magics gives an overall colour in the title, clears the top bit where a facet has
     * its own, and puts red lowest; VisCAM sets the top bit and puts blue lowest.
     */
    private static int color(short bits, int overall) {
        boolean magics = overall != TriangleMesh.NO_COLOR;
        // Files with an overall colour often leave every facet's bits at zero, and do not mean black.
        if (magics ? bits <= 0 : bits >= 0) {
            return overall;
        }
        int low = bits & 31;
        int high = (bits >> 10) & 31;
        return Colors.ofSrgb(new Vec3(magics ? low : high, (bits >> 5) & 31, magics ? high : low).times(1.0 / 31));
    }

    private static void readText(Words words, MeshBuilder mesh) {
        List<Vec3> corners = new ArrayList<>();
        boolean inSolid = false;
        while (words.nextLine()) {
            while (words.hasWord()) {
                String word = words.word();
                switch (word.toLowerCase(Locale.ROOT)) {
                    case "solid", "color" -> words.rest();
                    case "endsolid", "end" -> {
                        inSolid = !corners.isEmpty();
                        words.rest();
                    }
                    case "facet", "outer", "loop" -> inSolid = true;
                    case "normal" -> skipNormal(words);
                    case "vertex" -> {
                        if (corners.size() == 3) {
                            throw words.expected("\"endloop\" after three vertices", word);
                        }
                        corners.add(words.vector());
                    }
                    case "endloop", "endfacet" -> endFacet(words, corners, mesh);
                    default -> throw words.expected("a word of STL such as \"solid\", \"facet\" or \"vertex\"", word);
                }
            }
        }
        if (inSolid) {
            throw words.error("the file is cut short: it ends without \"endsolid\"");
        }
    }

    /** Normals are not needed, and those of slivers are often not numbers. */
    private static void skipNormal(Words words) {
        for (int i = 0; i < 3; i++) {
            words.word();
        }
    }

    private static void endFacet(Words words, List<Vec3> corners, MeshBuilder mesh) {
        if (corners.size() == 3) {
            mesh.triangle(corners.get(0), corners.get(1), corners.get(2), TriangleMesh.NO_COLOR);
        } else if (!corners.isEmpty()) {
            throw words.error("a facet needs three vertices, but this has " + corners.size());
        }
        corners.clear();
    }
}
