package dev.overbound.gbas.setting;

import dev.overbound.core.setting.Setting;

/** The settings of the error model, the protection levels and the alert limits. */
// [impl->req~gbas.h0~1]
public final class BoundSettings {
    /**
     * The σ of the receiver's noise at high elevations, in metres. The whole σ is floor + excess × exp(-elevation /
     * scale), and the defaults are accuracy designator B, as in MAAST. The key is {@code air_noise_floor_m}, the
     * default is 0.11, and the range is 0.001 to 100.
     */
    public static final Setting NOISE_FLOOR_METRES = Setting.number("air_noise_floor_m", 0.11, 0.001, 100);

    /**
     * What the σ of the receiver's noise exceeds its floor by at the horizon, in metres. The key is
     * {@code air_noise_excess_m}, the default is 0.13, and the range is 0 to 100.
     */
    public static final Setting NOISE_EXCESS_METRES = Setting.number("air_noise_excess_m", 0.13, 0, 100);
    /**
     * The elevation over which the excess of the receiver's noise falls by a factor of e, in degrees. The key is
     * {@code air_noise_scale_deg}, the default is 4, and the range is 0.1 to 90.
     */
    public static final Setting NOISE_SCALE_DEGREES = Setting.number("air_noise_scale_deg", 4, 0.1, 90);

    /**
     * The factor on the standard curve of airframe multipath. The key is {@code air_multipath_factor}, the default is
     * 1, and the range is 0 to 100.
     */
    public static final Setting MULTIPATH_FACTOR = Setting.number("air_multipath_factor", 1, 0, 100);

    /**
     * The speed that σ_iono assumes while the carriers give no velocity, in metres a second. The key is
     * {@code assumed_speed_m_s}, the default is 130, and the range is 0 to 1000.
     */
    public static final Setting ASSUMED_METRES_PER_SECOND = Setting.number("assumed_speed_m_s", 130, 0, 1000);

    /**
     * The multiplier K_ffmd of the fault-free bound, with one reference receiver. The key is {@code k_ffmd_1}, the
     * default is 6.86, and the range is 1 to 20. The default is model-recalled.
     */
    public static final Setting K_FAULT_FREE_1 = multiplier("k_ffmd_1", 6.86);

    /**
     * The multiplier K_ffmd of the fault-free bound, with two reference receivers. The key is {@code k_ffmd_2}, the
     * default is 5.762, and the range is 1 to 20. The default is model-recalled.
     */
    public static final Setting K_FAULT_FREE_2 = multiplier("k_ffmd_2", 5.762);
    /**
     * The multiplier K_ffmd of the fault-free bound, with three reference receivers. The key is {@code k_ffmd_3}, the
     * default is 5.810, and the range is 1 to 20. The default is model-recalled.
     */
    public static final Setting K_FAULT_FREE_3 = multiplier("k_ffmd_3", 5.810);
    /**
     * The multiplier K_ffmd of the fault-free bound, with four reference receivers. The key is {@code k_ffmd_4}, the
     * default is 5.847, and the range is 1 to 20. The default is model-recalled.
     */
    public static final Setting K_FAULT_FREE_4 = multiplier("k_ffmd_4", 5.847);

    /**
     * The multiplier K_md of the bound with one of two reference receivers faulty. The key is {@code k_md_2}, the
     * default is 2.935, and the range is 1 to 20. The default is model-recalled.
     */
    public static final Setting K_FAULTED_2 = multiplier("k_md_2", 2.935);

    /**
     * The multiplier K_md of the bound with one of three reference receivers faulty. The key is {@code k_md_3}, the
     * default is 2.898, and the range is 1 to 20. The default is model-recalled.
     */
    public static final Setting K_FAULTED_3 = multiplier("k_md_3", 2.898);
    /**
     * The multiplier K_md of the bound with one of four reference receivers faulty. The key is {@code k_md_4}, the
     * default is 2.878, and the range is 1 to 20. The default is model-recalled.
     */
    public static final Setting K_FAULTED_4 = multiplier("k_md_4", 2.878);

    /**
     * The number of full-scale deflections off the path beyond which the alert limits take their largest values. The
     * key is {@code off_path_full_scales}, the default is 2, and the range is 1 to 1000000. The default is
     * model-recalled.
     */
    public static final Setting OFF_PATH_FULL_SCALES =
            Setting.number("off_path_full_scales", 2, 1, 1e6).recalled();

    /**
     * The σ of the rate at which a quiet ionosphere parts code and carrier, in metres a second. A young filter's range
     * lacks so much for each second of lag that it has not yet built up. The key is {@code young_divergence_m_s}, the
     * default is 0.018, and the range is 0 to 1. The default is model-recalled.
     *
     * @since 0.2.0
     */
    public static final Setting DIVERGENCE_METRES_PER_SECOND =
            Setting.number("young_divergence_m_s", 0.018, 0, 1).recalled();

    private BoundSettings() {}

    private static Setting multiplier(String key, double value) {
        return Setting.number(key, value, 1, 20).recalled();
    }

    static Setting[] after(Setting... before) {
        return Setting.join(
                before,
                NOISE_FLOOR_METRES,
                NOISE_EXCESS_METRES,
                NOISE_SCALE_DEGREES,
                MULTIPATH_FACTOR,
                ASSUMED_METRES_PER_SECOND,
                K_FAULT_FREE_1,
                K_FAULT_FREE_2,
                K_FAULT_FREE_3,
                K_FAULT_FREE_4,
                K_FAULTED_2,
                K_FAULTED_3,
                K_FAULTED_4,
                OFF_PATH_FULL_SCALES,
                DIVERGENCE_METRES_PER_SECOND);
    }
}
