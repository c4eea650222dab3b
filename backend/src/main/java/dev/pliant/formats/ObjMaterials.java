package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The diffuse colours in an OBJ's material files. These are often left behind, which costs only the colours. */
final class ObjMaterials {
    /** An OBJ usually names one material file; the rest of a longer list is not searched for. */
    private static final int MOST_FILES = 32;

    private final String objName;
    private final SceneFiles files;
    private final Set<String> tried = new HashSet<>();
    private final Map<String, Integer> colors = new HashMap<>();

    ObjMaterials(String objName, SceneFiles files) {
        this.objName = objName;
        this.files = files;
    }

    /** Takes one name with spaces in it, or several names. */
    void load(String names) {
        for (String reference : names.replace("\"", "").split("(?i)(?<=\\.mtl)\\s+", MOST_FILES)) {
            if (tried.size() < MOST_FILES && reference.length() <= Limits.TEXT_LENGTH && tried.add(reference)) {
                try {
                    String name = files.resolve(reference, objName);
                    read(new Words(name, files.read(name)));
                } catch (BadInputException ignored) {
                    // The shape is whole without its colours.
                }
            }
        }
    }

    int colorOf(String material) {
        return colors.getOrDefault(material, TriangleMesh.NO_COLOR);
    }

    private void read(Words words) {
        String material = "";
        while (words.nextLine() && colors.size() < Limits.INSTANCES) {
            String word = words.word();
            if (word.equalsIgnoreCase("newmtl")) {
                material = words.rest();
            } else if (word.equalsIgnoreCase("Kd")) {
                colors.put(material, Colors.ofSrgb(words.vector()));
            }
        }
    }
}
