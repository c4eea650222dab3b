package dev.pliant.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one reader of numbers with units: {@code 0.008}, {@code 8mm}, {@code 8,5 mm}, {@code 3/8 in}, {@code 1e5 N}. */
final class Quantities {
    private static final Pattern QUANTITY = Pattern.compile("(?<sign>[+-])?(?:"
            + "(?:(?<whole>\\d+)[ -])?(?<above>\\d+)/(?<below>[1-9]\\d*)"
            + "|(?<decimal>(?:\\d+[.,]?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)"
            + ") *(?<unit>.*)");

    /** A comma that marks decimals in one country and thousands in the next. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private Quantities() {}

    /**
     * The value in the dimension's base unit; infinite if it is too large for a double.
     *
     * @param fault gives a problem its place
     */
    static double read(String written, Dimension dimension, Function<String, BadInputException> fault) {
        Matcher parts = QUANTITY.matcher(written.replaceAll("\\h+", " ").strip().replace('−', '-'));
        String expected = "expected " + dimension.description() + ", but ";
        if (!parts.matches()) {
            throw fault.apply(expected + "found " + Wording.quoted(written));
        }
        BigDecimal number =
                "-".equals(parts.group("sign")) ? magnitude(parts, fault).negate() : magnitude(parts, fault);
        String name = parts.group("unit");
        if (name.isEmpty()) {
            return number.doubleValue();
        }
        if (name.matches("([.,'’_]|\\d)\\d.*")) {
            throw fault.apply("write " + Wording.quoted(written) + " without separators between the thousands");
        }
        Unit unit = Unit.parse(name)
                .orElseThrow(() -> fault.apply(expected + "the unit " + Wording.quoted(name) + " is unknown"));
        if (!unit.measures(dimension)) {
            throw fault.apply(expected + Wording.quoted(written) + " is " + kindOf(unit)
                    + (name.matches("lbs?\\b.*") && isForceBased(dimension) ? "; a pound of force is lbf" : ""));
        }
        return number.multiply(unit.size()).doubleValue();
    }

    private static BigDecimal magnitude(Matcher parts, Function<String, BadInputException> fault) {
        String decimal = parts.group("decimal");
        if (decimal == null) {
            return new BigDecimal(parts.group("above"))
                    .divide(new BigDecimal(parts.group("below")), MathContext.DECIMAL128)
                    .add(parts.group("whole") == null ? BigDecimal.ZERO : new BigDecimal(parts.group("whole")));
        }
        if (AMBIGUOUS.matcher(decimal).matches()) {
            throw fault.apply("the comma in " + decimal + " could mark decimals or thousands; write "
                    + decimal.replace(',', '.') + " or " + decimal.replace(",", ""));
        }
        return new BigDecimal(decimal.replace(',', '.'));
    }

    private static boolean isForceBased(Dimension dimension) {
        return dimension == Dimension.FORCE || dimension == Dimension.RIGIDITY;
    }

    private static String kindOf(Unit unit) {
        return Arrays.stream(Dimension.values())
                .filter(unit::measures)
                .map(Dimension::noun)
                .findFirst()
                .orElse("another kind of quantity");
    }
}
