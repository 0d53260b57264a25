package dev.overbound.hil.service.internal;

import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;

/**
 * A receiver's setting that the rest of a run follows. It is found by its key, so it means the same in every service
 * that has it, and is 0 in any other.
 */
public enum SharedSetting {
    /** The one SBAS satellite to listen to. */
    PRN("prn"),
    /** Whether the data of an SBAS under test is taken. */
    TEST_MODE("test_mode"),
    /** The GBAS approach to tune. */
    CHANNEL("channel_number"),
    /** Whether GAST D is asked for, which needs more of a station. */
    GAST_D("gast_d"),
    /** Whether a station's L5 corrections are taken. */
    L5_CORRECTIONS("dual_frequency");

    private final String key;

    SharedSetting(String key) {
        this.key = key;
    }

    public int in(Settings settings) {
        Setting setting = settings.find(key);
        return setting == null ? 0 : settings.whole(setting);
    }

    public boolean isOnIn(Settings settings) {
        return in(settings) != 0;
    }

    /** Returns a copy of settings that have this setting, with its value changed. */
    public Settings set(Settings settings, int value) {
        return settings.with(settings.find(key), value);
    }
}
