package dev.overbound.core.setting;

/**
 * One named number that configures a receiver, with its default and its range. A setting is immutable, and holds no
 * value of its own: the values are in {@link Settings}.
 */
public final strictfp class Setting {
    private final String key;
    private final double defaultValue;
    private final double least;
    private final double most;
    private final boolean whole;
    private final boolean recalled;

    private Setting(String key, double defaultValue, double least, double most, boolean whole, boolean recalled) {
        this.key = key;
        this.defaultValue = defaultValue;
        this.least = least;
        this.most = most;
        this.whole = whole;
        this.recalled = recalled;
        check(defaultValue);
    }

    /**
     * Creates a setting that takes any number in a range, ends included. The key ends in its unit, as in
     * {@code settle_s}.
     *
     * @throws IllegalArgumentException if the default is outside the range
     */
    public static Setting number(String key, double defaultValue, double least, double most) {
        return new Setting(key, defaultValue, least, most, false, false);
    }

    /**
     * Creates a setting that takes the whole numbers in a range, ends included.
     *
     * @throws IllegalArgumentException if the default is outside the range
     */
    public static Setting whole(String key, int defaultValue, int least, int most) {
        return new Setting(key, defaultValue, least, most, true, false);
    }

    /** Creates a setting that takes 1 for on and 0 for off. */
    public static Setting flag(String key, boolean on) {
        return whole(key, on ? 1 : 0, 0, 1);
    }

    /**
     * Returns a copy of this setting that is marked as having a model-recalled default, which no source has confirmed.
     */
    public Setting recalled() {
        return new Setting(key, defaultValue, least, most, whole, true);
    }

    /** Returns two tables of settings as one, for a service that keeps its settings in several classes. */
    public static Setting[] join(Setting[] first, Setting... second) {
        Setting[] table = new Setting[first.length + second.length];
        System.arraycopy(first, 0, table, 0, first.length);
        System.arraycopy(second, 0, table, first.length, second.length);
        return table;
    }

    /** Returns the name by which the command line, scenario files and the link know this setting. */
    public String key() {
        return key;
    }

    /** Returns the value that this setting has until it is changed. */
    public double defaultValue() {
        return defaultValue;
    }

    /** Returns the lowest value that this setting accepts. */
    public double least() {
        return least;
    }

    /** Returns the highest value that this setting accepts. */
    public double most() {
        return most;
    }

    /** Returns whether the default is model-recalled, and so has not been confirmed by any source. */
    public boolean isRecalled() {
        return recalled;
    }

    /** Returns whether a value is in range, and is whole if this setting must be. NaN is never accepted. */
    public boolean accepts(double value) {
        return value >= least && value <= most && (!whole || value == (long) value);
    }

    // [impl->req~core.settings~1]
    void check(double value) {
        if (!accepts(value)) {
            String range = whole
                    ? "a whole number from " + (long) least + " to " + (long) most
                    : "from " + least + " to " + most;
            throw new IllegalArgumentException(key + " must be " + range + ", not " + value);
        }
    }
}
