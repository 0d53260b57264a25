package dev.overbound.core.smoothing;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.Holds;
import dev.overbound.core.status.SatelliteStatus;

/** Follows the code and the carrier that one smoother takes in, on one satellite: their change, and their monitors. */
final strictfp class CombinationWatch {
    /** Over this the filter's usual distance from its code is taken. */
    private static final double STRAY_SECONDS = 100;

    private final Smoother smoother;
    private final IonosphereMonitors monitors = new IonosphereMonitors();
    private double lastCodeMetres;
    private double lastCarrierMetres;
    private double carrierChangeMetres;
    private double spanSeconds;
    private double strayMetres;
    private double meanSquareStray;
    private SatelliteStatus heldFor;

    CombinationWatch(Smoother smoother) {
        this.smoother = smoother;
    }

    /** Call it once an epoch, after the signals have been screened. */
    void update(SignalPair signals, EpochStep step, Screening screening) {
        SignalTrack deciding = smoother.deciding(signals.l1, signals.l5);
        carrierChangeMetres = Double.NaN;
        if (!deciding.isTracked()) {
            return;
        }
        double codeMetres = smoother.codeMetres(signals.l1, signals.l5);
        double carrierMetres = smoother.carrierMetres(signals.l1, signals.l5);
        spanSeconds = signals.spanSeconds(smoother, deciding);
        if (deciding.continuesAt(step.timeNanos())) {
            carrierChangeMetres = carrierMetres - lastCarrierMetres;
            monitors.takeDivergence(codeMetres - lastCodeMetres - carrierChangeMetres, spanSeconds, screening);
        }
        lastCodeMetres = codeMetres;
        lastCarrierMetres = carrierMetres;
    }

    void reset() {
        monitors.reset();
        meanSquareStray = 0;
    }

    /** Takes this epoch's smoothed range. */
    void takeSmoothed(double metres) {
        strayMetres = metres - lastCodeMetres;
        meanSquareStray += Math.min(spanSeconds / STRAY_SECONDS, 1) * (strayMetres * strayMetres - meanSquareStray);
    }

    /**
     * The most by which a slip can have put the filter off: it shows as the distance from the raw code, but for that
     * code's noise beyond the smoothed one's, which twice the usual distance allows for.
     */
    // [impl->req~core.hidden-slip~1]
    double mostSlipMetres() {
        return Math.abs(strayMetres) + 2 * Math.sqrt(meanSquareStray);
    }

    void forgetChange() {
        carrierChangeMetres = Double.NaN;
    }

    /** NaN if the carrier was broken, or its last sample is not that many seconds back. */
    double carrierChangeMetres(double seconds) {
        return spanSeconds == seconds ? carrierChangeMetres : Double.NaN;
    }

    boolean needsBoth() {
        return smoother.needsBoth();
    }

    IonosphereMonitors monitors() {
        return monitors;
    }

    /** Starts a hold if a monitor is over its limit, and notes whether the satellite is held. */
    // [impl->req~core.monitor-hold~1]
    void applyHolds(Holds holds, Satellite satellite, long timeNanos, Screening screening) {
        SatelliteStatus tripped = monitors.tripped(screening);
        if (tripped != null) {
            holds.hold(satellite, tripped, timeNanos);
        }
        heldFor = holds.cause(satellite, timeNanos);
    }

    /** Null unless a monitor keeps the satellite out. */
    SatelliteStatus heldFor() {
        return heldFor;
    }
}
