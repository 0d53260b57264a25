package dev.overbound.gbas.setting;

import dev.overbound.core.setting.Setting;

/** A switch for each monitor, and its thresholds. A monitor that is off still reports its statistic. */
// [impl->req~gbas.monitor-switches~1]
public final class MonitorSettings {
    /**
     * Whether a satellite is dropped when its 30 s and 100 s ranges disagree. The key is {@code monitor_dsigma_range},
     * and the default is on.
     */
    public static final Setting DSIGMA_RANGE = Setting.flag("monitor_dsigma_range", true);
    /**
     * Whether GAST D is refused when the 30 s and the 100 s position disagree. The key is
     * {@code monitor_dsigma_position}, and the default is on.
     */
    public static final Setting DSIGMA_POSITION = Setting.flag("monitor_dsigma_position", true);
    /**
     * Whether GAST D is refused when one reference receiver's B-values move the position too far. The key is
     * {@code monitor_reference_fault}, and the default is on.
     */
    public static final Setting REFERENCE_FAULT = Setting.flag("monitor_reference_fault", true);
    /**
     * Whether GAST D is refused when one satellite, or two, weigh too much in the position. The key is
     * {@code monitor_geometry}, and the default is on.
     */
    public static final Setting GEOMETRY = Setting.flag("monitor_geometry", true);
    /**
     * Whether GAST D is refused when the station's worst undetected gradient would move the touchdown too far. The key
     * is {@code monitor_gradient_error}, and the default is on.
     */
    public static final Setting GRADIENT_ERROR = Setting.flag("monitor_gradient_error", true);
    /**
     * Whether the likely vertical error is held against FASVAL on entering the service volume. The key is
     * {@code monitor_bias_approach}, and the default is on.
     */
    public static final Setting BIAS_APPROACH = Setting.flag("monitor_bias_approach", true);
    /**
     * Whether the service ends when the corrections move the position too far. The key is
     * {@code monitor_correction_magnitude}, and the default is on.
     */
    public static final Setting CORRECTION_MAGNITUDE = Setting.flag("monitor_correction_magnitude", true);

    /**
     * Whether the dual-frequency gradient monitor acts. It runs only with {@link GbasSettings#DUAL_FREQUENCY}. The key
     * is {@code monitor_dual_frequency}, and the default is on.
     */
    public static final Setting DUAL_FREQUENCY = Setting.flag("monitor_dual_frequency", true);

    /**
     * The largest difference between a high satellite's corrected 30 s and 100 s ranges, in metres. A low satellite
     * has the larger limit that {@link #FALSE_ALERT_K} gives. The key is {@code dsigma_range_limit_m}, the default is
     * 0.976, and the range is 0.001 to 10000. The default is model-recalled.
     */
    public static final Setting DSIGMA_RANGE_METRES = recalled("dsigma_range_limit_m", 0.976);

    /**
     * How long a satellite stays out after its two ranges disagreed, in seconds. The slower filter needs about this
     * long to forget. The key is {@code dsigma_hold_s}, the default is 100, and the range is 0 to 86400.
     */
    public static final Setting DSIGMA_HOLD_SECONDS = Setting.number("dsigma_hold_s", 100, 0, 86_400);

    /**
     * The largest vertical or lateral distance between the 30 s and the 100 s position, in metres. The key is
     * {@code dsigma_position_limit_m}, the default is 2, and the range is 0.001 to 10000. The default is
     * model-recalled.
     */
    public static final Setting DSIGMA_POSITION_METRES = recalled("dsigma_position_limit_m", 2);

    /**
     * The reference-fault monitor's threshold, as a multiple of its statistic's fault-free σ. The key is
     * {@code reference_fault_k}, the default is 5.5, and the range is 0.001 to 10000. The default is model-recalled.
     */
    public static final Setting REFERENCE_FAULT_K = recalled("reference_fault_k", 5.5);

    /**
     * The σ of the noise in the difference of a satellite's 30 s and 100 s ranges, in metres. The key is
     * {@code dual_smoothing_noise_m}, the default is 0.174, and the range is 0.001 to 10000. The default is
     * model-recalled.
     */
    public static final Setting DUAL_SMOOTHING_NOISE_METRES = recalled("dual_smoothing_noise_m", 0.174);

    /**
     * The largest weight that one satellite may have in the vertical. The key is {@code svert_limit}, the default is 4,
     * and the range is 0.001 to 10000. The default is model-recalled.
     */
    public static final Setting SVERT = recalled("svert_limit", 4);

    /**
     * The largest weight that two satellites together may have in the vertical. The key is {@code svert2_limit}, the
     * default is 6, and the range is 0.001 to 10000. The default is model-recalled.
     */
    public static final Setting SVERT2 = recalled("svert2_limit", 6);
    /**
     * The largest weight that one satellite may have across the course. The key is {@code slat_limit}, the default is
     * 4, and the range is 0.001 to 10000. The default is model-recalled.
     */
    public static final Setting SLAT = recalled("slat_limit", 4);
    /**
     * The largest weight that two satellites together may have across the course. The key is {@code slat2_limit}, the
     * default is 6, and the range is 0.001 to 10000. The default is model-recalled.
     */
    public static final Setting SLAT2 = recalled("slat2_limit", 6);

    /**
     * The distance from the threshold to the nominal touchdown point, in metres. Wang et al. (2017, eq. 19) take 1,290
     * ft. The key is {@code touchdown_m}, the default is 393.192, and the range is 0 to 3000.
     */
    public static final Setting TOUCHDOWN_METRES = Setting.number("touchdown_m", 393.192, 0, 3000);

    /**
     * The flight technical error along the runway at 95 %, in metres, taken as 1.96 × 180 ft. The key is
     * {@code flight_error_95_m}, the default is 107.533, and the range is 0.001 to 10000. The default is
     * model-recalled.
     */
    public static final Setting FLIGHT_ERROR_METRES = recalled("flight_error_95_m", 107.533);

    /**
     * The fault-free vertical navigation error at 95 %, in metres, taken as 1.96 × 10 m / 5.81. The key is
     * {@code navigation_error_95_m}, the default is 3.373, and the range is 0.001 to 10000. The default is
     * model-recalled.
     */
    public static final Setting NAVIGATION_ERROR_METRES = recalled("navigation_error_95_m", 3.373);

    /**
     * The multiple of σ_vert that the bias approach monitor holds against FASVAL. The key is {@code bias_approach_k},
     * the default is 2, and the range is 0.001 to 10000. The default is model-recalled.
     */
    public static final Setting BIAS_APPROACH_K = recalled("bias_approach_k", 2);

    /**
     * How far the corrections may move the position horizontally, in metres. The key is
     * {@code correction_magnitude_limit_m}, the default is 200, and the range is 0.001 to 10000. The default is
     * model-recalled.
     */
    public static final Setting CORRECTION_MAGNITUDE_METRES = recalled("correction_magnitude_limit_m", 200);

    /**
     * The missed-detection multiplier of the dual-frequency gradient monitor. The key is {@code dual_frequency_k}, the
     * default is 6.1, and the range is 0.001 to 10000. The default is model-recalled.
     */
    public static final Setting DUAL_FREQUENCY_K = recalled("dual_frequency_k", 6.1);

    /**
     * The most satellites that the subset search leaves out; 0 turns the search off. The key is {@code subset_depth},
     * the default is 2, and the range is 0 to 4.
     */
    public static final Setting SUBSET_DEPTH = Setting.whole("subset_depth", 2, 0, 4);

    /**
     * The most satellites that the subset search tries for each one that it leaves out. The key is
     * {@code subset_candidates}, the default is 8, and the range is 1 to 36.
     */
    public static final Setting SUBSET_CANDIDATES = Setting.whole("subset_candidates", 8, 1, 36);

    /**
     * The least threshold of the DSIGMA range monitor and of the dual-frequency monitor, as a multiple of the
     * statistic's fault-free σ. With 0 neither allows for noise. The key is {@code false_alert_k}, the default is 5.61,
     * and the range is 0 to 20. The default is model-recalled.
     *
     * @since 0.2.0
     */
    public static final Setting FALSE_ALERT_K =
            Setting.number("false_alert_k", 5.61, 0, 20).recalled();

    private MonitorSettings() {}

    private static Setting recalled(String key, double value) {
        return Setting.number(key, value, 0.001, 10_000).recalled();
    }

    static Setting[] switches() {
        return new Setting[] {
            DSIGMA_RANGE,
            DSIGMA_POSITION,
            REFERENCE_FAULT,
            GEOMETRY,
            GRADIENT_ERROR,
            BIAS_APPROACH,
            CORRECTION_MAGNITUDE,
            DUAL_FREQUENCY
        };
    }

    static Setting[] after(Setting... before) {
        return Setting.join(
                Setting.join(before, switches()),
                DSIGMA_RANGE_METRES,
                DSIGMA_HOLD_SECONDS,
                DSIGMA_POSITION_METRES,
                REFERENCE_FAULT_K,
                DUAL_SMOOTHING_NOISE_METRES,
                SVERT,
                SVERT2,
                SLAT,
                SLAT2,
                TOUCHDOWN_METRES,
                FLIGHT_ERROR_METRES,
                NAVIGATION_ERROR_METRES,
                BIAS_APPROACH_K,
                CORRECTION_MAGNITUDE_METRES,
                DUAL_FREQUENCY_K,
                SUBSET_DEPTH,
                SUBSET_CANDIDATES,
                FALSE_ALERT_K);
    }
}
