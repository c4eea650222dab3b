package dev.pliant.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the numbers in a mesh file may stand for. */
public enum LengthUnit {
    METRE("m", 1),
    CENTIMETRE("cm", 0.01),
    MILLIMETRE("mm", 0.001),
    MICROMETRE("um", 1e-6),
    INCH("in", 0.0254),
    FOOT("ft", 0.3048);

    private final String symbol;
    private final double metres;

    LengthUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    /** The unit with this symbol or name, such as {@code mm} or {@code inches}. */
    public static Optional<LengthUnit> named(String name) {
        return Optional.of(name.strip().toLowerCase(Locale.ROOT))
                .filter(word -> word.length() <= Limits.ID_LENGTH)
                .flatMap(Unit::parse)
                .filter(named -> named.measures(Dimension.LENGTH))
                .flatMap(named -> Arrays.stream(values())
                        .filter(unit -> unit.metres == named.size().doubleValue())
                        .findFirst());
    }

    /** The symbols of all units, for a message or a menu. */
    public static List<String> symbols() {
        return Arrays.stream(values()).map(LengthUnit::symbol).toList();
    }

    /** As a scene writes it. */
    public String symbol() {
        return symbol;
    }

    public double metres() {
        return metres;
    }
}
