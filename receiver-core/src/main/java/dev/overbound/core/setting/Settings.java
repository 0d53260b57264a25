package dev.overbound.core.setting;

/**
 * A value for each {@link Setting} of one receiver: the {@link CommonSettings}, and then its service's own. Settings
 * are immutable, and belong to construction: a receiver copies what it needs, and these methods may allocate and throw.
 */
// [impl->req~core.settings~1]
public abstract class Settings {
    private final Setting[] table;
    private final double[] values;

    /** Creates the common settings and a service's own, each at its default. */
    protected Settings(Setting... own) {
        Setting[] common = CommonSettings.all();
        table = new Setting[common.length + own.length];
        values = new double[table.length];
        for (int i = 0; i < table.length; i++) {
            table[i] = i < common.length ? common[i] : own[i - common.length];
            values[i] = table[i].defaultValue();
        }
    }

    /**
     * Creates a copy of other settings with one value changed.
     *
     * @throws IllegalArgumentException if the value is out of range, or the setting is another service's
     */
    protected Settings(Settings base, Setting changed, double value) {
        changed.check(value);
        table = base.table;
        values = base.values.clone();
        values[base.indexOf(changed)] = value;
    }

    /**
     * Returns a copy of these settings with one value changed. A flag takes 1 for on and 0 for off.
     *
     * @throws IllegalArgumentException if the value is out of range or NaN, or the setting is another service's
     */
    public abstract Settings with(Setting setting, double value);

    /**
     * Returns a setting's value, in the unit that ends its key.
     *
     * @throws IllegalArgumentException if the setting is another service's
     */
    public final double get(Setting setting) {
        return values[indexOf(setting)];
    }

    /**
     * Returns the value of a setting that is a whole number.
     *
     * @throws IllegalArgumentException if the setting is another service's
     */
    public final int whole(Setting setting) {
        return (int) get(setting);
    }

    /**
     * Returns whether a flag is on.
     *
     * @throws IllegalArgumentException if the setting is another service's
     */
    public final boolean isOn(Setting setting) {
        return get(setting) != 0;
    }

    /** Returns every setting of this receiver in a new array, with the common ones first. */
    public final Setting[] all() {
        return table.clone();
    }

    /** Returns the setting with this key, or null if this receiver has none. */
    public final Setting find(String key) {
        for (Setting setting : table) {
            if (setting.key().equals(key)) {
                return setting;
            }
        }
        return null;
    }

    private int indexOf(Setting setting) {
        for (int i = 0; i < table.length; i++) {
            if (table[i] == setting) {
                return i;
            }
        }
        throw new IllegalArgumentException(setting.key() + " is not a setting of this receiver");
    }
}
