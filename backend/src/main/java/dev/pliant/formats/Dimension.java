package dev.pliant.formats;

/** What a quantity measures. */
enum Dimension {
    NUMBER("a number", "", ""),
    LENGTH("a length", "m", "8 mm"),
    MASS("a mass", "kg", "250 g"),
    MASS_PER_LENGTH("a mass per length", "kg/m", "100 g/m"),
    FORCE("a force", "N", "12 N"),
    RIGIDITY("a force times an area", "N m^2", "0.02 N m^2"),
    TIME("a time", "s", "10 ms"),
    RATE("a rate", "1/s", "0.5 1/s"),
    ANGLE("an angle", "deg", "90 deg"),
    ACCELERATION("an acceleration", "m/s^2", "9.81 m/s^2");

    private final String noun;
    private final String baseUnit;
    private final String example;

    Dimension(String noun, String baseUnit, String example) {
        this.noun = noun;
        this.baseUnit = baseUnit;
        this.example = example;
    }

    String noun() {
        return noun;
    }

    /** What a number without a unit is in. */
    String baseUnit() {
        return baseUnit;
    }

    String description() {
        return example.isEmpty() ? noun : noun + " such as " + Wording.quoted(example);
    }
}
