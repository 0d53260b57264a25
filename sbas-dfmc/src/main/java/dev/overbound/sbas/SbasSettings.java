package dev.overbound.sbas;

import dev.overbound.core.approach.ApproachSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.sbas.message.Frame;

/**
 * The settings that both SBAS receivers have, beside the common and the approach settings. Immutable.
 *
 * @since 0.2.0
 */
public abstract strictfp class SbasSettings extends Settings {
    /**
     * Chooses approach mode, which falls to en route when its data has timed out. Off, the receiver keeps to en route.
     * The key is {@code approach}, and the default is on.
     */
    public static final Setting APPROACH = Setting.flag("approach", true);

    /**
     * Takes the data that a source under test sends inside type 0. Nothing may then be flown. The key is {@code
     * test_mode}, and the default is off.
     */
    public static final Setting TEST_MODE = Setting.flag("test_mode", false);

    /**
     * The only SBAS satellite to listen to, from 120 to 158, or 0 for any. The key is {@code prn}, the default is 0,
     * and the range is 0 to 158.
     */
    public static final Setting PRN = Setting.whole("prn", 0, 0, Frame.LAST_PRN);

    /**
     * The sea's height above the ellipsoid, which the troposphere model needs. The key is {@code geoid_height_m}, the
     * default is 0, and the range is -110 to 90.
     */
    public static final Setting GEOID_HEIGHT_METRES = Setting.number("geoid_height_m", 0, -110, 90);

    /**
     * The vertical alert limit of a category I automatic landing; Schlüter and Hoque (2020) take 12 m. The key is
     * {@code autoland_val_m}, the default is 10, and the range is 1 to 35.
     */
    public static final Setting AUTOLAND_VAL_METRES =
            Setting.number("autoland_val_m", Operation.CAT_I_AUTOLAND.valMetres(), 1, 35);

    SbasSettings(Setting... own) {
        super(ApproachSettings.after(own));
    }

    SbasSettings(SbasSettings base, Setting changed, double value) {
        super(base, changed, value);
        if (prn() != 0 && prn() < Frame.FIRST_PRN) {
            throw new IllegalArgumentException("prn must be from 120 to 158, or 0 for any, not " + prn());
        }
    }

    /** Returns the vertical alert limit in force for an operation, in the way of {@link Operation#valMetres()}. */
    public final double valMetres(Operation operation) {
        return operation == Operation.CAT_I_AUTOLAND ? get(AUTOLAND_VAL_METRES) : operation.valMetres();
    }

    /** Returns the only PRN to listen to, or 0 for any. */
    public final int prn() {
        return whole(PRN);
    }

    /** Returns whether {@link #TEST_MODE} is on. */
    public final boolean isTestMode() {
        return isOn(TEST_MODE);
    }
}
