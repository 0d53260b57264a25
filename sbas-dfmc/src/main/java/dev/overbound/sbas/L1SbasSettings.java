package dev.overbound.sbas;

import dev.overbound.core.measurement.internal.UserErrors;
import dev.overbound.core.setting.Setting;
import dev.overbound.sbas.internal.grid.IonosphereGrid;

/**
 * What configures an {@link L1SbasReceiver}, beside the settings that both SBAS receivers have. Immutable.
 *
 * @since 0.2.0
 */
public final strictfp class L1SbasSettings extends SbasSettings {
    /**
     * The number of sources whose data is held at once, at about 15 KiB each. The key is {@code l1_sources}, the default
     * is 2, and the range is 1 to 8.
     */
    public static final Setting SOURCES = Setting.whole("l1_sources", 2, 1, 8);

    /**
     * The number of type 26 messages that are held for a source, of 15 grid points each. When there are more, the oldest
     * gives way. The key is {@code l1_grid_blocks}, the default is 64, and the range is 16 to 308.
     */
    public static final Setting GRID_BLOCKS = Setting.whole("l1_grid_blocks", 64, 16, IonosphereGrid.EVERY_BLOCK);

    /**
     * The receiver's noise in σ_air. That accuracy designator B has 0.15 m is model-recalled. The key is
     * {@code l1_noise_m}, the default is 0.36, and the range is 0 to 10.
     */
    public static final Setting NOISE_METRES = Setting.number("l1_noise_m", UserErrors.L1_NOISE_METRES, 0, 10);

    /** Takes σ_air as 5 m, as equipment of class 1 does. The key is {@code l1_class_1}, and the default is off. */
    public static final Setting CLASS_1 = Setting.flag("l1_class_1", false);

    /**
     * Round an alarm, the range rate comes from the two fast corrections whose distance in time is nearest this share
     * of their time-out. The key is {@code l1_alarm_span}, the default is 0.5, and the range is 0 to 1. The default is
     * model-recalled.
     */
    public static final Setting ALARM_SPAN =
            Setting.number("l1_alarm_span", 0.5, 0, 1).recalled();

    private L1SbasSettings() {
        super(
                APPROACH,
                TEST_MODE,
                PRN,
                GEOID_HEIGHT_METRES,
                AUTOLAND_VAL_METRES,
                SOURCES,
                GRID_BLOCKS,
                NOISE_METRES,
                CLASS_1,
                ALARM_SPAN);
    }

    private L1SbasSettings(L1SbasSettings base, Setting changed, double value) {
        super(base, changed, value);
    }

    /** Returns every default, which includes approach mode. */
    public static L1SbasSettings approach() {
        return new L1SbasSettings();
    }

    /** Returns the defaults for en route to non-precision approach, with no vertical guidance. */
    public static L1SbasSettings enRoute() {
        return approach().with(APPROACH, 0);
    }

    @Override
    public L1SbasSettings with(Setting setting, double value) {
        return new L1SbasSettings(this, setting, value);
    }
}
