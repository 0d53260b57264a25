package dev.overbound.core.setting;

/** The settings that every receiver has: those of tracking, screening and the residual test. */
public final class CommonSettings {
    /**
     * The number of satellites that can be tracked at once. Any further one is reported as having no channel. The key
     * is {@code channels}, the default is 40, and the range is 4 to 74.
     */
    public static final Setting CHANNELS = Setting.whole("channels", 40, 4, 74);

    /**
     * How long a satellite's code must be smoothed before the satellite is used. The key is {@code settle_s}, the
     * default is 360, and the range is 0 to 3600.
     */
    public static final Setting SETTLING_SECONDS = Setting.number("settle_s", 360, 0, 3600);

    /**
     * The elevation below which a satellite is not used. It cannot be set lower than where σ_UIRE is valid. The key is
     * {@code elevation_mask_deg}, the default is 5, and the range is 3 to 60.
     */
    public static final Setting ELEVATION_MASK_DEGREES = Setting.number("elevation_mask_deg", 5, 3, 60);

    /**
     * The carrier-to-noise density below which a signal is too weak to use. The default is near the threshold of
     * carrier tracking. The key is {@code least_cn0_dbhz}, the default is 25, and the range is 0 to 60.
     */
    public static final Setting LEAST_CN0_DBHZ = Setting.number("least_cn0_dbhz", 25, 0, 60);

    /**
     * The longest pause between epochs that the filters ride through. A longer one restarts them, if it is also longer
     * than 1.5 of the usual intervals. The key is {@code gap_s}, the default is 3.5, and the range is 0 to 35.
     */
    public static final Setting GAP_SECONDS = Setting.number("gap_s", 3.5, 0, 35);

    /**
     * The least second difference of the geometry-free carrier that counts as a slip. A slip of one cycle on both
     * carriers makes 0.064 m. The key is {@code slip_geometry_free_m}, the default is 0.05, and the range is 0.01 to
     * 100.
     */
    public static final Setting SLIP_GEOMETRY_FREE_METRES = Setting.number("slip_geometry_free_m", 0.05, 0.01, 100);

    /**
     * The least step of the Melbourne-Wübbena combination that counts as a slip by itself. The key is
     * {@code slip_wide_lane_cycles}, the default is 2.5, and the range is 0.5 to 1000.
     */
    public static final Setting SLIP_WIDE_LANE_CYCLES = Setting.number("slip_wide_lane_cycles", 2.5, 0.5, 1000);

    /**
     * The least step of code minus carrier, on one frequency, that counts as a slip. The key is
     * {@code slip_code_carrier_m}, the default is 5, and the range is 0.5 to 10,000.
     */
    public static final Setting SLIP_CODE_CARRIER_METRES = Setting.number("slip_code_carrier_m", 5, 0.5, 10_000);

    /**
     * The least disagreement between the change of one satellite's carrier and the changes of the others that counts as
     * a slip, for a satellite at the zenith. The key is {@code slip_carriers_m}, the default is 0.1, and the range is
     * 0.01 to 10,000.
     */
    public static final Setting SLIP_CARRIERS_METRES = Setting.number("slip_carriers_m", 0.1, 0.01, 10_000);

    /**
     * The time constant of both stages of the code-carrier divergence monitor. The key is {@code divergence_time_s},
     * the default is 100, and the range is 1 to 1000. The default is model-recalled.
     */
    public static final Setting DIVERGENCE_SECONDS =
            Setting.number("divergence_time_s", 100, 1, 1000).recalled();

    /**
     * The filtered rate at which code and carrier may drift apart before the divergence monitor trips. The key is
     * {@code divergence_limit_m_s}, the default is 0.0415, and the range is 0.001 to 1000. The default is
     * model-recalled.
     */
    public static final Setting DIVERGENCE_LIMIT_METRES_PER_SECOND =
            Setting.number("divergence_limit_m_s", 0.0415, 0.001, 1000).recalled();

    /**
     * The time constant that averages the rate of the L1 ionospheric delay, as the two carriers measure it. The key is
     * {@code delay_rate_time_s}, the default is 5, and the range is 0.01 to 1000.
     */
    public static final Setting DELAY_RATE_SECONDS = Setting.number("delay_rate_time_s", 5, 0.01, 1000);

    /**
     * The averaged rate of the L1 ionospheric delay above which its monitor trips. The default is half as much again as
     * the 26 mm/s of the storm of 30 October 2003, which σ_UIRE covers. The key is {@code delay_rate_limit_m_s}, the
     * default is 0.04, and the range is 0.001 to 1000.
     */
    public static final Setting DELAY_RATE_LIMIT_METRES_PER_SECOND =
            Setting.number("delay_rate_limit_m_s", 0.04, 0.001, 1000);

    /**
     * How long a satellite stays out after an ionosphere monitor trips, and how long it stays on probation after an
     * exclusion. The key is {@code monitor_hold_s}, the default is 1200, and the range is 0 to 86,400. The default is
     * model-recalled.
     */
    public static final Setting MONITOR_HOLD_SECONDS =
            Setting.number("monitor_hold_s", 1200, 0, 86_400).recalled();

    /**
     * The residual test's probability of a false alert in one epoch. A value of 0 turns the test off. The key is
     * {@code residual_false_alert}, the default is 1e-6, and the range is 0 to 0.01.
     */
    public static final Setting RESIDUAL_FALSE_ALERT = Setting.number("residual_false_alert", 1e-6, 0, 0.01);

    /**
     * How long a satellite stays out after the residual test has excluded it. The key is {@code exclusion_hold_s}, the
     * default is 60, and the range is 0 to 86,400.
     */
    public static final Setting EXCLUSION_HOLD_SECONDS = Setting.number("exclusion_hold_s", 60, 0, 86_400);

    /**
     * A filter goes on across a missing or weak signal, or a pause, of up to this long, if the chip vouches for its
     * lock and the slip tests agree. The key is {@code ride_through_s}, the default is 10, and the range is 0 to 35.
     *
     * @since 0.2.0
     */
    public static final Setting RIDE_THROUGH_SECONDS = Setting.number("ride_through_s", 10, 0, 35);

    /**
     * Widens the σ of a satellite that is used before its filter has converged. Switch it off only to compare with a
     * program that lacks it: the bounds of a short settling time are then too small. The key is {@code young_filters},
     * and the default is on.
     *
     * @since 0.2.0
     */
    public static final Setting YOUNG_FILTERS = Setting.flag("young_filters", true);

    private CommonSettings() {}

    static Setting[] all() {
        return new Setting[] {
            CHANNELS,
            SETTLING_SECONDS,
            ELEVATION_MASK_DEGREES,
            LEAST_CN0_DBHZ,
            GAP_SECONDS,
            SLIP_GEOMETRY_FREE_METRES,
            SLIP_WIDE_LANE_CYCLES,
            SLIP_CODE_CARRIER_METRES,
            SLIP_CARRIERS_METRES,
            DIVERGENCE_SECONDS,
            DIVERGENCE_LIMIT_METRES_PER_SECOND,
            DELAY_RATE_SECONDS,
            DELAY_RATE_LIMIT_METRES_PER_SECOND,
            MONITOR_HOLD_SECONDS,
            RESIDUAL_FALSE_ALERT,
            EXCLUSION_HOLD_SECONDS,
            RIDE_THROUGH_SECONDS,
            YOUNG_FILTERS
        };
    }
}
