package dev.overbound.hil.ground;

import dev.overbound.core.measurement.ElevationCurve;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;

/** What configures a {@link GroundEmulator}: the core's screening, what it broadcasts, and its monitors. Immutable. */
public final class GroundSettings extends Settings {
    /**
     * 0 to 2 for the ground accuracy curves A to C. With -1 it is C, which the B-values then check; but B for a single
     * receiver, which nothing checks and whose antenna is seldom built against multipath as curve C assumes.
     */
    public static final Setting ACCURACY_DESIGNATOR = Setting.whole("accuracy_designator", -1, -1, 2);

    /** Multiplies the curve, for a site that is noisier than it. */
    public static final Setting SIGMA_SCALE = Setting.number("sigma_scale", 1, 0.1, 20);

    /** The GCID: 1 offers GAST C only, 2 GAST D too, and 7 is unhealthy. */
    public static final Setting CONTINUITY_INTEGRITY = Setting.whole("gcid", 2, 1, 7);

    public static final Setting SIGMA_VIG_MM_PER_KM = Setting.number("sigma_vig_mm_per_km", 4, 0, 25.5);
    public static final Setting REFRACTIVITY_SIGMA = Setting.number("refractivity_sigma", 20, 0, 255);

    /** Dmax, in steps of 2 km; 0 is no limit. */
    public static final Setting MAX_DISTANCE_KM = Setting.number("max_distance_km", 60, 0, 510);

    /** P and P_D. */
    public static final Setting DECORRELATION = Setting.number("ephemeris_p", 1.5e-4, 0, 1.275e-3);

    /** K_md_e and K_md_e_D. */
    public static final Setting K_EPHEMERIS = Setting.number("k_md_e", 5, 0, 12.75);

    /** Y_EIG. It is a claim about the site's threat, which the emulator does not derive. */
    public static final Setting GRADIENT_ERROR_METRES =
            Setting.number("y_eig_m", 2.7, 0, 3).recalled();

    public static final Setting GRADIENT_ERROR_METRES_PER_KM = Setting.number("m_eig_m_per_km", 0, 0, 0.7);

    /**
     * Whether the station screens geometries for GAST C: it inflates σ_vig until no aircraft can use satellites with which a
     * front could cause more than the tolerable error. The key is {@code screening}, and it is off by default.
     *
     * @since 0.2.0
     */
    public static final Setting SCREENING = Setting.flag("screening", false);

    /**
     * The steepest slant gradient that the screening expects at 15° of elevation and below, in millimetres a kilometre. The
     * key is {@code threat_low_mm_per_km}, the default is the 375 of the United States, and the range is 0 to 5000.
     *
     * @since 0.2.0
     */
    public static final Setting THREAT_LOW_MM_PER_KM = Setting.number("threat_low_mm_per_km", 375, 0, 5000);

    /**
     * The same at 65° and above. Between the two elevations the threat is a straight line. The key is
     * {@code threat_high_mm_per_km}, the default is 425, and the range is 0 to 5000.
     *
     * @since 0.2.0
     */
    public static final Setting THREAT_HIGH_MM_PER_KM = Setting.number("threat_high_mm_per_km", 425, 0, 5000);

    /**
     * The vertical error from a front that the screening tolerates at 200 ft, in metres. The key is
     * {@code tolerable_error_m}, the default is a model-recalled 28.8, and the range is 1 to 1000.
     *
     * @since 0.2.0
     */
    public static final Setting TOLERABLE_ERROR_METRES =
            Setting.number("tolerable_error_m", 28.8, 1, 1000).recalled();

    public static final Setting CRC_LOW_BYTE_FIRST = Setting.flag("ephemeris_crc_low_byte_first", false);

    /** The least time between corrections. Slower measurements give slower corrections. */
    public static final Setting INTERVAL_SECONDS = Setting.number("interval_s", 0.5, 0.1, 60);

    /**
     * The longest interval of the reference receivers, in seconds, over which corrections are extrapolated for an aircraft
     * that measures more often. With 0 they never are. The key is {@code extrapolate_s}, the default is 35, and the range is 0
     * to 35, beyond which no filter smooths.
     *
     * @since 0.2.0
     */
    public static final Setting EXTRAPOLATION_SECONDS = Setting.number("extrapolate_s", 35, 0, 35);

    /** Whether to send experimental L5 corrections too, in blocks that no standard defines. */
    public static final Setting L5_CORRECTIONS = Setting.flag("l5_corrections", false);

    public static final Setting DIVERGENCE_MONITOR = Setting.flag("divergence_monitor", true);

    /**
     * The least threshold of the divergence monitor, as a multiple of its statistic's fault-free σ, which is larger at
     * low elevations. With 0 the threshold is the same at every elevation. The key is {@code divergence_false_alert_k},
     * the default is 5.61, and the range is 0 to 20.
     *
     * @since 0.2.0
     */
    public static final Setting DIVERGENCE_FALSE_ALERT_K =
            Setting.number("divergence_false_alert_k", 5.61, 0, 20).recalled();

    /** It also switches the check of σ_pr_gnd against the spread of the B-values. */
    public static final Setting B_VALUE_MONITOR = Setting.flag("b_value_monitor", true);

    /** In standard deviations of a fault-free B-value. */
    public static final Setting B_VALUE_LIMIT =
            Setting.number("b_value_limit", 5.6, 1, 100).recalled();

    public static final Setting ACCELERATION_MONITOR = Setting.flag("acceleration_monitor", true);

    /** One slipped cycle at 2 Hz is 0.76 m/s², and 3 mm of carrier noise is 0.03 m/s². */
    public static final Setting ACCELERATION_LIMIT = Setting.number("acceleration_limit_m_s2", 0.3, 0.001, 100);

    public static final Setting EPHEMERIS_MONITOR = Setting.flag("ephemeris_monitor", true);

    /** Off unless asked for: it needs antennas surveyed to millimetres, and carriers in whole cycles. */
    public static final Setting GRADIENT_MONITOR = Setting.flag("gradient_monitor", false);

    /** Of the difference in carrier between two antennas. It cannot exceed half a cycle. */
    public static final Setting GRADIENT_LIMIT_METRES = Setting.number("gradient_limit_m", 0.035, 0.001, 0.09);

    /** The RMS of the divergence statistic, in metres a second, fitted to the simulator's reference receivers. */
    private static final ElevationCurve DIVERGENCE_NOISE = new ElevationCurve(0.0065, 0.03, 4.3);

    // The knees of the United States' threat model (Ramakrishnan et al. 2008).
    private static final double THREAT_LOW_DEGREES = 15;
    private static final double THREAT_HIGH_DEGREES = 65;

    private GroundSettings() {
        super(
                ACCURACY_DESIGNATOR,
                SIGMA_SCALE,
                CONTINUITY_INTEGRITY,
                SIGMA_VIG_MM_PER_KM,
                REFRACTIVITY_SIGMA,
                MAX_DISTANCE_KM,
                DECORRELATION,
                K_EPHEMERIS,
                GRADIENT_ERROR_METRES,
                GRADIENT_ERROR_METRES_PER_KM,
                CRC_LOW_BYTE_FIRST,
                INTERVAL_SECONDS,
                L5_CORRECTIONS,
                DIVERGENCE_MONITOR,
                B_VALUE_MONITOR,
                B_VALUE_LIMIT,
                ACCELERATION_MONITOR,
                ACCELERATION_LIMIT,
                EPHEMERIS_MONITOR,
                GRADIENT_MONITOR,
                GRADIENT_LIMIT_METRES,
                DIVERGENCE_FALSE_ALERT_K,
                EXTRAPOLATION_SECONDS,
                SCREENING,
                THREAT_LOW_MM_PER_KM,
                THREAT_HIGH_MM_PER_KM,
                TOLERABLE_ERROR_METRES);
    }

    private GroundSettings(GroundSettings base, Setting changed, double value) {
        super(base, changed, value);
    }

    /** A single-frequency GAST D station. Its divergence monitor's numbers are model-recalled. */
    public static GroundSettings standard() {
        return new GroundSettings()
                .with(CommonSettings.SETTLING_SECONDS, 100)
                // A station has no test among its carriers, which riding through a gap relies on.
                .with(CommonSettings.RIDE_THROUGH_SECONDS, 0)
                .with(CommonSettings.DIVERGENCE_SECONDS, 25)
                .with(CommonSettings.DIVERGENCE_LIMIT_METRES_PER_SECOND, 0.0408)
                .with(CommonSettings.EXCLUSION_HOLD_SECONDS, 200)
                .withoutLimit(CommonSettings.DELAY_RATE_LIMIT_METRES_PER_SECOND);
    }

    /** A station that passes every fault on, for studying what the aircraft finds by itself. */
    public GroundSettings withoutMonitors() {
        return with(DIVERGENCE_MONITOR, 0)
                .with(B_VALUE_MONITOR, 0)
                .with(ACCELERATION_MONITOR, 0)
                .with(EPHEMERIS_MONITOR, 0)
                .with(GRADIENT_MONITOR, 0);
    }

    @Override
    public GroundSettings with(Setting setting, double value) {
        return new GroundSettings(this, setting, value);
    }

    Accuracy accuracy(int receivers) {
        int designator = whole(ACCURACY_DESIGNATOR);
        return designator >= 0 ? Accuracy.values()[designator] : receivers == 1 ? Accuracy.B : Accuracy.C;
    }

    /** The station tests the divergence and keeps the holds itself, since only it knows the elevations. */
    GroundSettings forChannels() {
        return with(CommonSettings.MONITOR_HOLD_SECONDS, 0)
                .withoutLimit(CommonSettings.DIVERGENCE_LIMIT_METRES_PER_SECOND);
    }

    /**
     * Returns the divergence monitor's threshold for a satellite at this elevation, in metres a second. It is infinite
     * if the monitor is off.
     *
     * @since 0.2.0
     */
    public double divergenceLimitMetresPerSecond(double elevationDegrees) {
        double noise = get(DIVERGENCE_FALSE_ALERT_K) * DIVERGENCE_NOISE.sigmaMetres(elevationDegrees);
        return isOn(DIVERGENCE_MONITOR)
                ? Math.max(get(CommonSettings.DIVERGENCE_LIMIT_METRES_PER_SECOND), noise)
                : Double.POSITIVE_INFINITY;
    }

    /**
     * Returns the steepest slant gradient that the screening expects at this elevation, in millimetres a kilometre.
     *
     * @since 0.2.0
     */
    public double threatMmPerKm(double elevationDegrees) {
        double share = Math.max(
                0, Math.min((elevationDegrees - THREAT_LOW_DEGREES) / (THREAT_HIGH_DEGREES - THREAT_LOW_DEGREES), 1));
        return (1 - share) * get(THREAT_LOW_MM_PER_KM) + share * get(THREAT_HIGH_MM_PER_KM);
    }

    private GroundSettings withoutLimit(Setting limit) {
        return with(limit, limit.most());
    }
}
