package dev.overbound.core.multimode;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;

/**
 * What configures a {@link MultiModeReceiver}. Its {@link CommonSettings} are for the tracker that the services share,
 * and each service has its own settings besides. Immutable.
 *
 * @since 0.2.0
 */
public final class MultiModeSettings extends Settings {
    /**
     * How long a service that was left must hold its level before it is taken again, in seconds. The key is
     * {@code return_s}, the default is 3, and the range is 0 to 600.
     */
    public static final Setting RETURN_SECONDS = Setting.number("return_s", 3, 0, 600);

    /**
     * Lets a service that is in test mode be chosen, although nothing may then be flown. The key is {@code test_mode},
     * and the default is off.
     */
    public static final Setting TEST_MODE = Setting.flag("test_mode", false);

    /** Fewer than half of the sixty or so satellites of GPS and Galileo are above the horizon at once. */
    private static final int CHANNELS = 30;

    private MultiModeSettings() {
        super(RETURN_SECONDS, TEST_MODE);
    }

    private MultiModeSettings(MultiModeSettings base, Setting changed, double value) {
        super(base, changed, value);
    }

    /**
     * Returns every default, but for a settling time of 0, so that a satellite is used from its first epoch, and for 30
     * channels.
     */
    public static MultiModeSettings defaults() {
        return new MultiModeSettings().with(CommonSettings.SETTLING_SECONDS, 0).with(CommonSettings.CHANNELS, CHANNELS);
    }

    @Override
    public MultiModeSettings with(Setting setting, double value) {
        return new MultiModeSettings(this, setting, value);
    }
}
