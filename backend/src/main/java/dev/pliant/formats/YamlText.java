package dev.pliant.formats;

import dev.pliant.math.Vec3;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Values as a generated scene file writes them. */
public final class YamlText {
    private YamlText() {}

    /** As a string in double quotes, with all but letters, digits and plain ASCII escaped. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(letter -> {
            boolean plain = letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
            if (plain || Character.isLetterOrDigit(letter)) {
                quoted.appendCodePoint(letter);
            } else {
                quoted.append("\\U%08x".formatted(letter));
            }
        });
        return quoted.append('"').toString();
    }

    /** To so many digits, as a data sheet has it. */
    public static String figure(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** To six decimals, which in metres are micrometres. */
    public static String point(Vec3 point) {
        return "[" + decimal(point.x()) + ", " + decimal(point.y()) + ", " + decimal(point.z()) + "]";
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
