package dev.overbound.gbas.setting;

import dev.overbound.core.approach.ApproachSettings;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.vdb.ChannelNumber;

/**
 * The configuration of a GBAS receiver: the settings here, and the {@link BoundSettings}, {@link MonitorSettings},
 * {@link ApproachSettings} and {@link CommonSettings}. Immutable.
 */
// [impl->req~gbas.settling-d~1]
public final strictfp class GbasSettings extends Settings {
    /** This channel number takes the first approach that is heard. */
    public static final int ANY_CHANNEL = 0;

    /**
     * Whether GAST D is selected, which falls back to GAST C. When it is off, GAST C is selected. The key is
     * {@code gast_d}, and the default is off.
     */
    public static final Setting GAST_D = Setting.flag("gast_d", false);

    /**
     * The channel number that is tuned at first: {@link #ANY_CHANNEL}, or a valid one from 20001 up. The key is
     * {@code channel_number}, the default is 0, and the range is 0 to 39999.
     */
    public static final Setting CHANNEL = Setting.whole("channel_number", ANY_CHANNEL, 0, 39_999);

    /**
     * Whether the receiver also smooths L5, runs the dual-frequency monitor, and changes to an ionosphere-free solution
     * when that trips. This is experimental. The key is {@code dual_frequency}, and the default is off.
     */
    public static final Setting DUAL_FREQUENCY = Setting.flag("dual_frequency", false);

    /**
     * How the ephemeris CRC is checked: 0 is no check, 1 expects the high byte first, and 2 the low byte first. The key
     * is {@code ephemeris_crc}, the default is 1, and the range is 0 to 2. The default is model-recalled.
     */
    public static final Setting EPHEMERIS_CRC =
            Setting.whole("ephemeris_crc", 1, 0, 2).recalled();

    /**
     * How long a type 1 message is used after it was received, in seconds. The key is {@code message_timeout_s}, the
     * default is 3.5, and the range is 0 to 600.
     */
    public static final Setting TIMEOUT_SECONDS = Setting.number("message_timeout_s", 3.5, 0, 600);

    /**
     * How long GAST D uses types 1 and 11 of one Z-count after they were received, in seconds. The key is
     * {@code message_timeout_d_s}, the default is 3.5, and the range is 0 to 600. The default is model-recalled.
     */
    public static final Setting TIMEOUT_D_SECONDS =
            Setting.number("message_timeout_d_s", 3.5, 0, 600).recalled();

    /**
     * The time-out of GAST D's corrections at or below {@link #LOW_HEIGHT_METRES}, in seconds. The key is
     * {@code message_timeout_low_s}, the default is 1.5, and the range is 0 to 600. The default is model-recalled.
     */
    public static final Setting TIMEOUT_LOW_SECONDS =
            Setting.number("message_timeout_low_s", 1.5, 0, 600).recalled();

    /**
     * The height above the threshold at which GAST D's stricter rules begin, in metres. It is 200 ft unless changed.
     * The key is {@code low_height_m}, the default is 60.96, and the range is 0 to 1000. The default is model-recalled.
     */
    public static final Setting LOW_HEIGHT_METRES =
            Setting.number("low_height_m", 60.96, 0, 1000).recalled();

    /**
     * How long a correction is used after the time of its Z-count, in seconds. The key is {@code correction_age_s}, the
     * default is 6, and the range is 0 to 590. The default is model-recalled.
     */
    public static final Setting CORRECTION_AGE_SECONDS =
            Setting.number("correction_age_s", 6, 0, 590).recalled();

    /**
     * Whether the service ends beyond the station's maximum use distance, Dmax. The key is {@code obey_dmax}, and the
     * default is on. The default is model-recalled.
     */
    public static final Setting OBEY_MAX_DISTANCE =
            Setting.flag("obey_dmax", true).recalled();

    /**
     * Whether, in flight at or below {@link #LOW_HEIGHT_METRES}, GAST D is given only if it was in the epoch before.
     * The key is {@code no_late_return}, and the default is on. The default is model-recalled.
     */
    public static final Setting NO_LATE_RETURN =
            Setting.flag("no_late_return", true).recalled();

    /**
     * The speed below which the user is not landing and may return to GAST D at any height, in metres a second. The key
     * is {@code flying_speed_m_s}, the default is 25, and the range is 0 to 1000.
     */
    public static final Setting FLYING_METRES_PER_SECOND = Setting.number("flying_speed_m_s", 25, 0, 1000);

    /**
     * The fewest satellites with which GAST D is given. Its fault detection needs a range to spare. The key is
     * {@code least_satellites_d}, the default is 5, and the range is 4 to 12. The default is model-recalled.
     */
    public static final Setting LEAST_SATELLITES_D =
            Setting.whole("least_satellites_d", 5, 4, 12).recalled();

    /**
     * How long the station's data (type 2) and the approach (type 4) are used after they were last received, in
     * seconds. A station repeats each within 10 s. The key is {@code station_data_timeout_s}, the default is 60, and
     * the range is 1 to 86400.
     *
     * @since 0.2.0
     */
    public static final Setting STATION_DATA_TIMEOUT_SECONDS = Setting.number("station_data_timeout_s", 60, 1, 86_400);

    /**
     * The fewest reference receivers with which GAST D is given. With one, nothing checks that receiver. The key is
     * {@code least_reference_receivers}, the default is 1, and the range is 1 to 4.
     *
     * @since 0.2.0
     */
    public static final Setting LEAST_REFERENCE_RECEIVERS = Setting.whole("least_reference_receivers", 1, 1, 4);

    /**
     * How long a satellite must have been smoothed before GAST D and its monitors use it, in seconds. It matters only
     * if it is longer than the settling time. The key is {@code settle_d_s}, the default is 0, and the range is 0 to
     * 3600.
     *
     * @since 0.2.0
     */
    public static final Setting SETTLING_D_SECONDS = Setting.number("settle_d_s", 0, 0, 3600);

    private static final int SETTLING_SECONDS = 200;
    private static final int GPS_CHANNELS = 20;

    private GbasSettings() {
        super(ApproachSettings.after(MonitorSettings.after(BoundSettings.after(
                GAST_D,
                CHANNEL,
                DUAL_FREQUENCY,
                EPHEMERIS_CRC,
                TIMEOUT_SECONDS,
                TIMEOUT_D_SECONDS,
                TIMEOUT_LOW_SECONDS,
                LOW_HEIGHT_METRES,
                CORRECTION_AGE_SECONDS,
                OBEY_MAX_DISTANCE,
                NO_LATE_RETURN,
                FLYING_METRES_PER_SECOND,
                LEAST_SATELLITES_D,
                STATION_DATA_TIMEOUT_SECONDS,
                LEAST_REFERENCE_RECEIVERS,
                SETTLING_D_SECONDS))));
    }

    private GbasSettings(GbasSettings base, Setting changed, double value) {
        super(base, changed, value);
    }

    /**
     * Returns the settings for GAST C, which serves category I approaches. Three common settings differ from their own
     * defaults: the settling time is 200 s, there are 20 channels, and the delay rate monitor is off, since it would
     * empty the ionosphere-free solution just when that is needed.
     */
    public static GbasSettings gastC() {
        Setting delayRate = CommonSettings.DELAY_RATE_LIMIT_METRES_PER_SECOND;
        return new GbasSettings()
                .with(CommonSettings.SETTLING_SECONDS, SETTLING_SECONDS)
                .with(CommonSettings.CHANNELS, GPS_CHANNELS)
                .with(delayRate, delayRate.most());
    }

    /** Returns the settings of {@link #gastC} with GAST D selected, which serves category II and III approaches. */
    public static GbasSettings gastD() {
        return gastC().with(GAST_D, 1);
    }

    /**
     * Returns the settings of {@link #gastD} for a multi-mode receiver. A satellite serves GAST C from its first
     * epoch, while GAST D waits a model-recalled 200 s for its monitors and needs two reference receivers.
     *
     * @since 0.2.0
     */
    public static GbasSettings multiMode() {
        return gastD().with(CommonSettings.SETTLING_SECONDS, 0)
                .with(SETTLING_D_SECONDS, SETTLING_SECONDS)
                .with(LEAST_REFERENCE_RECEIVERS, 2);
    }

    /**
     * Returns a copy with every monitor off, the divergence monitor and the residual test included. It is for studies;
     * the bounds stay as they are.
     */
    public GbasSettings withoutMonitors() {
        Setting divergence = CommonSettings.DIVERGENCE_LIMIT_METRES_PER_SECOND;
        GbasSettings settings = with(divergence, divergence.most()).with(CommonSettings.RESIDUAL_FALSE_ALERT, 0);
        for (Setting monitor : MonitorSettings.switches()) {
            settings = settings.with(monitor, 0);
        }
        return settings;
    }

    /**
     * Returns a copy with one value changed.
     *
     * @throws IllegalArgumentException if the value is out of range or no channel number, or if the setting is another
     *     service's
     */
    @Override
    public GbasSettings with(Setting setting, double value) {
        GbasSettings changed = new GbasSettings(this, setting, value);
        if (!isTunable(changed.whole(CHANNEL))) {
            throw new IllegalArgumentException(
                    "channel_number must be 0 or a GBAS channel from 20001 to 39999, not " + (int) value);
        }
        return changed;
    }

    /** Returns whether a receiver can be tuned to this number: a valid channel, or {@link #ANY_CHANNEL}. */
    public static boolean isTunable(int channel) {
        return channel == ANY_CHANNEL || ChannelNumber.isValid(channel);
    }
}
