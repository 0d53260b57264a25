package dev.overbound.core.autonomous;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;

/**
 * What configures an {@link AutonomousReceiver}, beside the {@link CommonSettings}. Its own test takes the place of the
 * residual test, so that test's settings have no effect here. Immutable.
 *
 * @since 0.2.0
 */
public final class AutonomousSettings extends Settings {
    /**
     * The probability that a GPS satellite is faulty, P_sat. The key is {@code gps_p_sat}, the default is 1e-5, and
     * the range is 0 to 1e-2.
     */
    public static final Setting GPS_SATELLITE_FAULT = Setting.number("gps_p_sat", 1e-5, 0, 1e-2);

    /**
     * How long the fault of a GPS satellite lasts, in hours. The key is {@code gps_sat_fault_h}, the default is 1, and
     * the range is 0.01 to 1000.
     */
    public static final Setting GPS_SATELLITE_FAULT_HOURS = Setting.number("gps_sat_fault_h", 1, 0.01, 1000);

    /**
     * The probability of a fault of all GPS, P_const. The key is {@code gps_p_const}, the default is 1e-8, and the
     * range is 0 to 1e-2.
     */
    public static final Setting GPS_CONSTELLATION_FAULT = Setting.number("gps_p_const", 1e-8, 0, 1e-2);

    /**
     * How long a fault of all GPS lasts, in hours. The key is {@code gps_const_fault_h}, the default is 1, and the
     * range is 0.01 to 1000.
     */
    public static final Setting GPS_CONSTELLATION_FAULT_HOURS = Setting.number("gps_const_fault_h", 1, 0.01, 1000);

    /**
     * The probability that a Galileo satellite is faulty, P_sat. The key is {@code galileo_p_sat}, the default is
     * 3e-5, and the range is 0 to 1e-2.
     */
    public static final Setting GALILEO_SATELLITE_FAULT = Setting.number("galileo_p_sat", 3e-5, 0, 1e-2);

    /**
     * How long the fault of a Galileo satellite lasts, in hours. The key is {@code galileo_sat_fault_h}, the default
     * is 1.5, and the range is 0.01 to 1000.
     */
    public static final Setting GALILEO_SATELLITE_FAULT_HOURS = Setting.number("galileo_sat_fault_h", 1.5, 0.01, 1000);

    /**
     * The probability of a fault of all Galileo, P_const. The key is {@code galileo_p_const}, the default is 2e-4, and
     * the range is 0 to 1e-2.
     */
    public static final Setting GALILEO_CONSTELLATION_FAULT = Setting.number("galileo_p_const", 2e-4, 0, 1e-2);

    /**
     * How long a fault of all Galileo lasts, in hours. The key is {@code galileo_const_fault_h}, the default is 2, and
     * the range is 0.01 to 1000.
     */
    public static final Setting GALILEO_CONSTELLATION_FAULT_HOURS =
            Setting.number("galileo_const_fault_h", 2, 0.01, 1000);

    /**
     * The least σ_URA of a GPS satellite, in metres, whatever it broadcasts. Its σ_URE is its σ_URA. The key is
     * {@code gps_least_ura_m}, the default is 2.4, and the range is 0.1 to 100. The default is model-recalled.
     */
    public static final Setting GPS_LEAST_URA_METRES =
            Setting.number("gps_least_ura_m", 2.4, 0.1, 100).recalled();

    /**
     * The σ_URA of a Galileo satellite, in metres. One that broadcasts a larger SISA is not used. The key is
     * {@code galileo_ura_m}, the default is 6, and the range is 0.1 to 100. The default is model-recalled.
     */
    public static final Setting GALILEO_URA_METRES =
            Setting.number("galileo_ura_m", 6, 0.1, 100).recalled();

    /**
     * The σ_URE of a Galileo satellite, in metres, which sets the thresholds. The key is {@code galileo_ure_m}, the
     * default is 4, and the range is 0.1 to 100. The default is model-recalled.
     */
    public static final Setting GALILEO_URE_METRES =
            Setting.number("galileo_ure_m", 4, 0.1, 100).recalled();

    /**
     * The largest bias of a sound range, b_nom, in metres. The key is {@code nominal_bias_m}, the default is 0.75, and
     * the range is 0 to 100. The default is model-recalled.
     */
    public static final Setting NOMINAL_BIAS_METRES =
            Setting.number("nominal_bias_m", 0.75, 0, 100).recalled();

    /**
     * The allowed probability of an error above the protection level with no alert, in an hour. The key is
     * {@code integrity_risk}, the default is 1e-7, and the range is 1e-12 to 1e-3.
     */
    public static final Setting INTEGRITY_RISK = Setting.number("integrity_risk", 1e-7, 1e-12, 1e-3);

    /**
     * The allowed probability of a detection with no fault, in an hour. The key is {@code separation_false_alert}, the
     * default is 5e-7, and the range is 1e-12 to 1e-2.
     */
    public static final Setting FALSE_ALERT = Setting.number("separation_false_alert", 5e-7, 1e-12, 1e-2);

    /**
     * How many independent solutions there are in an hour. The key is {@code samples_per_hour}, the default is 450,
     * and the range is 1 to 72,000.
     */
    public static final Setting SAMPLES_PER_HOUR = Setting.number("samples_per_hour", 450, 1, 72_000);

    /**
     * How long an exclusion is held, in seconds. The key is {@code separation_hold_s}, the default is 600, and the
     * range is 0 to 86,400.
     */
    public static final Setting HOLD_SECONDS = Setting.number("separation_hold_s", 600, 0, 86_400);

    /**
     * The sea's height above the ellipsoid, in metres, for the troposphere. The key is {@code geoid_height_m}, the
     * default is 0, and the range is -110 to 90.
     */
    public static final Setting GEOID_HEIGHT_METRES = Setting.number("geoid_height_m", 0, -110, 90);

    private AutonomousSettings() {
        super(
                GPS_SATELLITE_FAULT,
                GPS_SATELLITE_FAULT_HOURS,
                GPS_CONSTELLATION_FAULT,
                GPS_CONSTELLATION_FAULT_HOURS,
                GALILEO_SATELLITE_FAULT,
                GALILEO_SATELLITE_FAULT_HOURS,
                GALILEO_CONSTELLATION_FAULT,
                GALILEO_CONSTELLATION_FAULT_HOURS,
                GPS_LEAST_URA_METRES,
                GALILEO_URA_METRES,
                GALILEO_URE_METRES,
                NOMINAL_BIAS_METRES,
                INTEGRITY_RISK,
                FALSE_ALERT,
                SAMPLES_PER_HOUR,
                HOLD_SECONDS,
                GEOID_HEIGHT_METRES);
    }

    private AutonomousSettings(AutonomousSettings base, Setting changed, double value) {
        super(base, changed, value);
    }

    /** Returns every default, but for a settling time of 0: a satellite is used from its first epoch. */
    public static AutonomousSettings defaults() {
        return new AutonomousSettings().with(CommonSettings.SETTLING_SECONDS, 0);
    }

    @Override
    public AutonomousSettings with(Setting setting, double value) {
        return new AutonomousSettings(this, setting, value);
    }
}
