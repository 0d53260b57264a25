package dev.overbound.core.solution;

/**
 * The unit of a {@link Field}.
 *
 * @since 0.2.0
 */
public enum Unit {
    /** A pure number, such as a ratio. */
    NONE("", 4),
    /** A whole number or a status. */
    COUNT("", 0),
    /** A length in metres. */
    METRES("m", 4),
    /** The metres of position error that one metre of range error causes. */
    METRES_PER_METRE("m per m", 4),
    /** A sum of squared, normalised residuals. */
    CHI_SQUARE("χ²", 4),
    /** A speed or a rate in metres a second. */
    METRES_PER_SECOND("m/s", 5),
    /** A time in seconds. */
    SECONDS("s", 3),
    /** An angle in degrees. */
    DEGREES("°", 3),
    /** A difference in depth of modulation, as an ILS receiver gives a deviation. */
    DDM("DDM", 6);

    private final String symbol;
    private final int usualDecimals;

    Unit(String symbol, int usualDecimals) {
        this.symbol = symbol;
        this.usualDecimals = usualDecimals;
    }

    /** Returns what to print after a value, which is empty for a pure number. */
    public String symbol() {
        return symbol;
    }

    int usualDecimals() {
        return usualDecimals;
    }
}
