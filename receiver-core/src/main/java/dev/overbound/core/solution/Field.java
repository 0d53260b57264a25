package dev.overbound.core.solution;

/** One output of a receiver: its name, its unit, and the precision that is worth printing. Immutable. */
public final class Field {
    private final String name;
    private final Unit unit;
    private final int decimals;

    /** Makes a field for a pure number, with four decimals. */
    public Field(String name) {
        this(name, Unit.NONE);
    }

    /**
     * Makes a field with the precision that is usual for its unit, such as a tenth of a millimetre for a length.
     *
     * @since 0.2.0
     */
    public Field(String name, Unit unit) {
        this(name, unit, unit.usualDecimals());
    }

    /**
     * Makes a field that is printed with this many digits after the point.
     *
     * @since 0.2.0
     */
    public Field(String name, Unit unit, int decimals) {
        this.name = name;
        this.unit = unit;
        this.decimals = decimals;
    }

    /** Returns the name, which is also the column's name in the result files. */
    public String name() {
        return name;
    }

    /**
     * Returns the unit of the field's values.
     *
     * @since 0.2.0
     */
    public Unit unit() {
        return unit;
    }

    /**
     * Returns how many digits after the point are worth printing. The link and the digest carry every bit.
     *
     * @since 0.2.0
     */
    public int decimals() {
        return decimals;
    }
}
