package dev.overbound.sbas;

import dev.overbound.core.measurement.ElevationCurve;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.correction.SourcePolicy;
import dev.overbound.sbas.integrity.AirborneError;
import dev.overbound.sbas.internal.WideUire;

/** What configures a {@link DfmcReceiver}, beside the settings that both SBAS receivers have. Immutable. */
public final strictfp class DfmcSettings extends SbasSettings implements SourcePolicy {
    /**
     * The number of sources whose data is held at once. The key is {@code sources}, the default is 3, and the range is
     * 1 to 8.
     */
    public static final Setting SOURCES = Setting.whole("sources", 3, 1, 8);

    /**
     * The time for which a type 37 lasts in approach mode; gLAB has 240 s and MAAST 600 s. The key is {@code
     * type_37_timeout_s}, the default is 240, and the range is 1 to 600.
     */
    public static final Setting TYPE_37_TIME_OUT_SECONDS = Setting.number("type_37_timeout_s", 240, 1, 600);

    /**
     * Takes corrections in another time scale as if they were in GPS time. The key is {@code any_time_reference}, and
     * the default is off.
     */
    public static final Setting ANY_TIME_REFERENCE = Setting.flag("any_time_reference", false);

    /**
     * Takes degradation selector 1 to mean (σ_DFRE + ε_corr + ε_er) δ_DFRE. Off, a source that sends it is not used.
     * The key is {@code selector_1}, and the default is on. The default is model-recalled.
     */
    public static final Setting SELECTOR_1 = Setting.flag("selector_1", true).recalled();

    /**
     * Takes the multipath in σ_air as floor + excess × exp(-elevation / scale), and not from gLAB's form. The key is
     * {@code dual_multipath}, and the default is off.
     */
    public static final Setting DUAL_MULTIPATH = Setting.flag("dual_multipath", false);

    /**
     * The floor of the {@link #DUAL_MULTIPATH} curve. The key is {@code dual_multipath_floor_m}, the default is 0.34,
     * and the range is 0 to 10. The default is model-recalled.
     */
    public static final Setting DUAL_MULTIPATH_FLOOR_METRES =
            Setting.number("dual_multipath_floor_m", 0.34, 0, 10).recalled();

    /**
     * The excess of the {@link #DUAL_MULTIPATH} curve at the horizon. The key is {@code dual_multipath_excess_m}, the
     * default is 0.4, and the range is 0 to 10. The default is model-recalled.
     */
    public static final Setting DUAL_MULTIPATH_EXCESS_METRES =
            Setting.number("dual_multipath_excess_m", 0.4, 0, 10).recalled();

    /**
     * The elevation over which the excess of the {@link #DUAL_MULTIPATH} curve falls by a factor of e. The key is
     * {@code dual_multipath_scale_deg}, the default is 14, and the range is 1 to 90. The default is model-recalled.
     */
    public static final Setting DUAL_MULTIPATH_SCALE_DEGREES =
            Setting.number("dual_multipath_scale_deg", 14, 1, 90).recalled();

    /**
     * Corrects each range for the higher-order ionosphere, and leaves σ_UIRE as it is. The key is {@code higher_order},
     * and the default is off.
     */
    public static final Setting HIGHER_ORDER = Setting.flag("higher_order", false);

    /**
     * The bias that the receiver adds to the L5 code, beyond what it adds to the L1 code. Only {@link #HIGHER_ORDER}
     * uses it. The key is {@code l5_code_bias_m}, the default is 0, and the range is -100 to 100.
     */
    public static final Setting L5_CODE_BIAS_METRES = Setting.number("l5_code_bias_m", 0, -100, 100);

    /**
     * Takes σ_UIRE as the larger of the published curve and a / (b + El²) + c. With their defaults that bounds every ray
     * of {@code verify uire}, as the published curve does not. The key is {@code wide_uire}, and the default is off.
     *
     * @since 0.2.0
     */
    public static final Setting WIDE_UIRE = Setting.flag("wide_uire", false);

    /**
     * The a of the {@link #WIDE_UIRE} curve, in metres times square degrees. The key is {@code wide_uire_a}, the default
     * is 26.9, and the range is 0 to 10000.
     *
     * @since 0.2.0
     */
    public static final Setting WIDE_UIRE_A = Setting.number("wide_uire_a", 26.9, 0, 10_000);

    /**
     * The b of the {@link #WIDE_UIRE} curve, in square degrees. The key is {@code wide_uire_b}, the default is 123, and
     * the range is 1 to 10000.
     *
     * @since 0.2.0
     */
    public static final Setting WIDE_UIRE_B = Setting.number("wide_uire_b", 123, 1, 10_000);

    /**
     * The c of the {@link #WIDE_UIRE} curve. The key is {@code wide_uire_c_m}, the default is 0.0168, and the range is 0
     * to 10.
     *
     * @since 0.2.0
     */
    public static final Setting WIDE_UIRE_C_METRES = Setting.number("wide_uire_c_m", 0.0168, 0, 10);

    private DfmcSettings() {
        super(
                APPROACH,
                TEST_MODE,
                PRN,
                SOURCES,
                GEOID_HEIGHT_METRES,
                TYPE_37_TIME_OUT_SECONDS,
                AUTOLAND_VAL_METRES,
                ANY_TIME_REFERENCE,
                SELECTOR_1,
                DUAL_MULTIPATH,
                DUAL_MULTIPATH_FLOOR_METRES,
                DUAL_MULTIPATH_EXCESS_METRES,
                DUAL_MULTIPATH_SCALE_DEGREES,
                HIGHER_ORDER,
                L5_CODE_BIAS_METRES,
                WIDE_UIRE,
                WIDE_UIRE_A,
                WIDE_UIRE_B,
                WIDE_UIRE_C_METRES);
    }

    private DfmcSettings(DfmcSettings base, Setting changed, double value) {
        super(base, changed, value);
    }

    /** Returns every default, which includes approach mode. */
    public static DfmcSettings approach() {
        return new DfmcSettings();
    }

    /** Returns the defaults for en route to non-precision approach, with no vertical guidance. */
    public static DfmcSettings enRoute() {
        return approach().with(APPROACH, 0);
    }

    @Override
    public DfmcSettings with(Setting setting, double value) {
        return new DfmcSettings(this, setting, value);
    }

    /** Returns how many sources' data is held at once. */
    @Override
    public int sources() {
        return whole(SOURCES);
    }

    /** Returns {@link #TYPE_37_TIME_OUT_SECONDS} in nanoseconds. */
    @Override
    public long degradationTimeOutNanos() {
        return GpsTime.nanos(get(TYPE_37_TIME_OUT_SECONDS));
    }

    /** Returns whether {@link #ANY_TIME_REFERENCE} is on. */
    @Override
    public boolean takesAnyTimeReference() {
        return isOn(ANY_TIME_REFERENCE);
    }

    /** Returns whether {@link #SELECTOR_1} is on. */
    @Override
    public boolean takesSelectorOne() {
        return isOn(SELECTOR_1);
    }

    WideUire wideUire() {
        return isOn(WIDE_UIRE) ? new WideUire(get(WIDE_UIRE_A), get(WIDE_UIRE_B), get(WIDE_UIRE_C_METRES)) : null;
    }

    AirborneError airborneError() {
        return isOn(DUAL_MULTIPATH)
                ? new AirborneError(new ElevationCurve(
                        get(DUAL_MULTIPATH_FLOOR_METRES),
                        get(DUAL_MULTIPATH_EXCESS_METRES),
                        get(DUAL_MULTIPATH_SCALE_DEGREES)))
                : AirborneError.MAGNIFIED_AIRFRAME;
    }
}
