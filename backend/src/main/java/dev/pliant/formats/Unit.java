package dev.pliant.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit: its size in metres, kilograms, seconds and degrees, and its power of each. The size is decimal so that {@code 9
 * mm} gives the very bits of {@code 0.009}.
 */
record Unit(BigDecimal size, int length, int mass, int time, int angle) {
    private static final Unit ONE = new Unit(BigDecimal.ONE, 0, 0, 0, 0);
    private static final Map<String, Unit> NAMED = named();

    /** A separator, a count as in {@code kg/100m}, a name and a power. */
    private static final Pattern FACTOR = Pattern.compile(
            " *(?:(/) *([1-9]\\d{0,3})?|[*·⋅∙×.-])? *\\(?([\\p{L}°\"']+)(?: *(?:\\^|\\*\\*) *)?(-?[1-4])?\\)? *");

    /** Reads forms such as {@code g/m}, {@code N·m²}, {@code N*m^2}, {@code Nmm2} and {@code 1/s}. */
    static Optional<Unit> parse(String written) {
        String text = Normalizer.normalize(written.replace('″', '"').replace('′', '\''), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace(" per ", "/")
                .replaceFirst("^1 */", "/")
                .replaceFirst("^([kmM]?N)(?=[cm]?m)", "$1 ");
        if (text.equals("%")) {
            return Optional.of(ONE.scaled("0.01"));
        }
        Unit product = ONE;
        boolean below = false;
        Matcher factor = FACTOR.matcher(text);
        for (int at = 0; at < text.length(); at = factor.end()) {
            Unit unit = factor.region(at, text.length()).lookingAt() ? NAMED.get(factor.group(3)) : null;
            if (unit == null) {
                return Optional.empty();
            }
            below |= factor.group(1) != null;
            int power = factor.group(4) == null ? 1 : Integer.parseInt(factor.group(4));
            product = product.times(
                    factor.group(2) == null ? unit : unit.scaled(factor.group(2)), below ? -power : power);
        }
        return Optional.of(product);
    }

    boolean measures(Dimension dimension) {
        Unit base = parse(dimension.baseUnit()).orElseThrow();
        return length == base.length && mass == base.mass && time == base.time && angle == base.angle;
    }

    private Unit times(Unit other, int power) {
        return new Unit(
                size.multiply(other.size.pow(power, MathContext.DECIMAL128), MathContext.DECIMAL128),
                length + power * other.length,
                mass + power * other.mass,
                time + power * other.time,
                angle + power * other.angle);
    }

    private Unit scaled(String factor) {
        return new Unit(size.multiply(new BigDecimal(factor)), length, mass, time, angle);
    }

    private static Map<String, Unit> named() {
        Map<String, Unit> units = new HashMap<>();
        define(
                units,
                new Unit(BigDecimal.ONE, 1, 0, 0, 0),
                "1 m metre metres meter meters",
                "1000 km",
                "0.1 dm",
                "0.01 cm centimetre centimetres centimeter centimeters",
                "0.001 mm millimetre millimetres millimeter millimeters",
                "1e-6 um μm micron microns",
                "0.0254 in inch inches \"",
                "0.3048 ft foot feet '",
                "304.8 kft",
                "0.9144 yd");
        define(
                units,
                new Unit(BigDecimal.ONE, 0, 1, 0, 0),
                "1 kg",
                "1000 t",
                "0.001 g",
                "1e-6 mg",
                "0.45359237 lb lbs",
                "0.028349523125 oz");
        define(
                units,
                new Unit(BigDecimal.ONE, 1, 1, -2, 0),
                "1 N",
                "1e6 MN",
                "1000 kN",
                "10 daN",
                "0.01 cN",
                "0.001 mN",
                "9.80665 kgf",
                "0.00980665 gf",
                "4.4482216152605 lbf",
                "0.27801385095378125 ozf");
        define(
                units,
                new Unit(BigDecimal.ONE, 0, 0, 1, 0),
                "1 s sec second seconds",
                "0.001 ms",
                "1e-6 us μs",
                "60 min");
        define(units, new Unit(BigDecimal.ONE, 0, 0, -1, 0), "1 Hz");
        define(
                units,
                new Unit(BigDecimal.ONE, 0, 0, 0, 1),
                "1 deg ° degree degrees",
                "57.295779513082320877 rad",
                "360 turn turns rev");
        return Map.copyOf(units);
    }

    /** Each definition is a multiple of the base, then the names of that multiple. */
    private static void define(Map<String, Unit> units, Unit base, String... definitions) {
        for (String definition : definitions) {
            String[] words = definition.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                units.put(words[i], base.scaled(words[0]));
            }
        }
    }
}
