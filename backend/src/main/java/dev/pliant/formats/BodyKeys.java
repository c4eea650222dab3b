package dev.pliant.formats;

import dev.pliant.scene.Look;
import java.util.Locale;

/** The keys that mean the same wherever they appear. */
final class BodyKeys {
    /** About that of a plastic jacket on painted steel. */
    private static final double USUAL_FRICTION = 0.5;

    private static final String COLOR = "a colour in quotes, such as \"#d9480f\"";

    private BodyKeys() {}

    static double friction(Node map) {
        return map.quantityOf("friction", Range.FRICTION, USUAL_FRICTION);
    }

    static Look look(Node map, String id) {
        Look plain = Look.plain(id);
        return new Look(
                map.find("label").map(label -> label.text(Limits.NAME_LENGTH)).orElse(plain.label()),
                map.find("color").map(BodyKeys::color).orElse(plain.color()),
                map.find("finish")
                        .map(finish -> finish.choice(Look.Finish.values()))
                        .orElse(plain.finish()));
    }

    private static String color(Node node) {
        String color = node.raw(COLOR).strip().toLowerCase(Locale.ROOT);
        if (!color.matches("#([0-9a-f]{3}){1,2}")) {
            throw node.expected(COLOR);
        }
        return color.length() == 4 ? color.replaceAll("\\w", "$0$0") : color;
    }
}
