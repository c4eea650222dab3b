package dev.pliant.formats;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the values of a KBL file, each of which refers to a unit that is given in SI terms or by a free name. */
final class KblUnits {
    /** What a value measures. */
    enum Kind {
        LENGTH("a length, such as mm"),
        AREA("an area, such as mm^2"),
        MASS("a mass, such as g"),
        MASS_PER_LENGTH("a mass per length, such as g/m");

        private final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    private static final String SQUARE = "^(square|sq\\.?|q(?=[mc]m))|(squared?|\\^?2|²)$";

    private final KblFile file;
    private final Map<KblElement, String> symbols = new HashMap<>();

    KblUnits(KblFile file) {
        this.file = file;
    }

    /** The value under a tag in SI units; empty if there is none, or only a zero that stands for none. */
    Optional<Double> read(KblElement owner, String tag, Kind kind) {
        return stated(owner, tag).map(value -> value.get("Value_component").number() * scale(value, kind));
    }

    /** The same, but also empty if its unit is not of this kind: for figures that an estimate can do without. */
    Optional<Double> readIfUnderstood(KblElement owner, String tag, Kind kind) {
        return stated(owner, tag)
                .flatMap(value -> size(symbolOf(value), kind)
                        .map(size -> size * value.get("Value_component").number()));
    }

    /** One unit of a value, in SI units. */
    double scale(KblElement value, Kind kind) {
        return size(symbolOf(value), kind)
                .orElseThrow(() -> value.get("Unit_component")
                        .error("expected the unit of " + kind.description + ", but found "
                                + Wording.quoted(symbolOf(value))));
    }

    private static Optional<KblElement> stated(KblElement owner, String tag) {
        return owner.find(tag).filter(value -> value.get("Value_component").number() > 0);
    }

    private String symbolOf(KblElement value) {
        return symbols.computeIfAbsent(file.target(value.get("Unit_component"), "Unit"), KblUnits::symbol);
    }

    /** As "g/m" for GramPerMetre. A name that says "per" wins, since the SI terms cannot express a quotient. */
    private static String symbol(KblElement unit) {
        String name = abbreviated(unit.words("Unit_name"));
        String standard = unit.words("Si_unit_name");
        return standard.isEmpty() || name.contains("/")
                ? name
                : abbreviated(unit.words("Si_dimension") + unit.words("Si_prefix") + standard);
    }

    private static String abbreviated(String name) {
        return Wording.shortened(name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ _-]", "")
                .replaceAll("met(re|er)s?|milli", "m")
                .replaceAll("gram(me|m)?s?", "g")
                .replace("kilo", "k")
                .replace("centi", "c")
                .replace("micro", "u")
                .replaceAll("(?<!am)per", "/");
    }

    private static Optional<Double> size(String symbol, Kind kind) {
        return switch (kind) {
            case LENGTH -> size(symbol, Dimension.LENGTH);
            case MASS -> size(symbol, Dimension.MASS);
            case MASS_PER_LENGTH -> size(symbol, Dimension.MASS_PER_LENGTH);
            case AREA ->
                Optional.of(symbol.replaceFirst(SQUARE, ""))
                        .filter(side -> !side.equals(symbol))
                        .flatMap(side -> size(side, Dimension.LENGTH))
                        .map(side -> side * side);
        };
    }

    private static Optional<Double> size(String symbol, Dimension dimension) {
        return Unit.parse(symbol)
                .filter(unit -> unit.measures(dimension))
                .map(unit -> unit.size().doubleValue());
    }
}
