package dev.overbound.gbas.monitor;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.gbas.status.GbasReason;

/**
 * Holds each {@link Monitor}'s statistic and threshold in one epoch. A monitor that did not run has neither. It is
 * mutable, and not thread-safe.
 */
// [impl->req~gbas.monitor-output~1]
public final strictfp class Readings {
    private static final Monitor[] MONITORS = Monitor.values();

    private final double[] statistics = new double[MONITORS.length];
    private final double[] thresholds = new double[MONITORS.length];

    /** Each statistic over its threshold; infinite where either is NaN, or the threshold is not positive. */
    private final double[] ratios = new double[MONITORS.length];

    // Sets of monitors, each with a bit at its ordinal.
    private int enabled;
    private int taken;

    /** Makes empty readings in which every monitor is off, until {@link #set} copies others. */
    public Readings() {}

    /** Makes empty readings in which the monitors are on or off as the settings say. */
    // [impl->req~gbas.monitor-switches~1]
    public Readings(Settings settings) {
        for (Monitor monitor : MONITORS) {
            enabled |= settings.isOn(monitor.enabler()) ? bit(monitor) : 0;
        }
    }

    /** Forgets every reading, and keeps which monitors are on. */
    public void clear() {
        taken = 0;
    }

    /** Copies the other's readings, and which of its monitors are on. */
    public void set(Readings other) {
        enabled = other.enabled;
        clear();
        overlay(other);
    }

    /** Takes each reading that the other has in place of its own, and keeps the rest. */
    public void overlay(Readings other) {
        for (int i = 0; i < MONITORS.length; i++) {
            if ((other.taken >> i & 1) != 0) {
                statistics[i] = other.statistics[i];
                thresholds[i] = other.thresholds[i];
                ratios[i] = other.ratios[i];
            }
        }
        taken |= other.taken;
    }

    /**
     * Notes one test, and returns whether it trips the monitor. Of a monitor's tests, the one that uses most of its
     * threshold is kept. A NaN, or a threshold that is not positive, is worse than any number and trips it.
     */
    public boolean take(Monitor monitor, double statistic, double threshold) {
        int i = monitor.ordinal();
        int bit = 1 << i;
        double ratio = statistic / threshold;
        if (!(threshold > 0) || Double.isNaN(ratio)) {
            ratio = Double.POSITIVE_INFINITY;
        }
        if ((taken & bit) == 0 || ratio > ratios[i]) {
            ratios[i] = ratio;
            statistics[i] = statistic;
            thresholds[i] = threshold;
            taken |= bit;
        }
        return ratio > 1 && (enabled & bit) != 0;
    }

    /** Returns a monitor's statistic, in that monitor's unit, or NaN if it did not run. */
    public double statistic(Monitor monitor) {
        return has(taken, monitor) ? statistics[monitor.ordinal()] : Double.NaN;
    }

    /** Returns a monitor's threshold, in that monitor's unit, or NaN if it did not run or is switched off. */
    public double threshold(Monitor monitor) {
        return has(taken & enabled, monitor) ? thresholds[monitor.ordinal()] : Double.NaN;
    }

    /** Returns whether a monitor ran, is switched on, and found its statistic above its threshold. */
    public boolean trips(Monitor monitor) {
        return has(taken & enabled, monitor) && ratios[monitor.ordinal()] > 1;
    }

    /** Of the first monitor that trips and so ends the service; null if none does. */
    GbasReason reason() {
        for (int i = 0; i < MONITORS.length; i++) {
            if (ratios[i] > 1 && has(taken & enabled, MONITORS[i]) && MONITORS[i].reason() != null) {
                return MONITORS[i].reason();
            }
        }
        return null;
    }

    /** The largest statistic over its threshold.  */
    double worstRatio() {
        double worst = 0;
        for (int i = 0; i < MONITORS.length; i++) {
            if (ratios[i] > worst && has(taken & enabled, MONITORS[i])) {
                worst = ratios[i];
            }
        }
        return worst;
    }

    /** Gives the sink each monitor's statistic and threshold, in the order of {@link Monitor}. */
    public void writeTo(FieldSink sink) {
        for (Monitor monitor : MONITORS) {
            sink.number(monitor.statisticField(), statistic(monitor));
            sink.number(monitor.thresholdField(), threshold(monitor));
        }
    }

    private static boolean has(int set, Monitor monitor) {
        return (set & bit(monitor)) != 0;
    }

    private static int bit(Monitor monitor) {
        return 1 << monitor.ordinal();
    }
}
