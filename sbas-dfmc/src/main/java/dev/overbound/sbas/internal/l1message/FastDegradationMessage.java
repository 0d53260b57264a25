package dev.overbound.sbas.internal.l1message;

import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.time.GpsTime;

/** Type 7: how fast each satellite's fast correction goes stale. */
// [impl->req~l1.fast-degradation~1]
public final strictfp class FastDegradationMessage {
    public static final int TYPE = 7;

    /** t_lat, the system's latency. */
    public static final BitField LATENCY_SECONDS = unsigned(14, 4);

    public static final BitField IODP = unsigned(18, 2);

    /** A row, by place in the mask. */
    public static final BitField INDICATOR = unsigned(22, 4);

    private static final double[] MILLIMETRES_PER_SECOND_SQUARED = {
        0, 0.05, 0.09, 0.12, 0.15, 0.20, 0.30, 0.45, 0.60, 0.90, 1.5, 2.1, 2.7, 3.3, 4.6, 5.8
    };
    private static final int[] TIME_OUT_SECONDS = {120, 120, 102, 90, 90, 78, 66, 54, 42, 30, 30, 18, 18, 18, 12, 12};

    private FastDegradationMessage() {}

    /** Returns a, the acceleration of the error that an indicator stands for. */
    public static double metresPerSecondSquared(int indicator) {
        return MILLIMETRES_PER_SECOND_SQUARED[indicator] / 1000;
    }

    /** Returns I_fc, for which a fast correction lasts in approach mode. */
    public static long timeOutNanos(int indicator) {
        return TIME_OUT_SECONDS[indicator] * GpsTime.SECOND;
    }
}
