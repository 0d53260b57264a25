package dev.overbound.core.smoothing;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.Holds;
import dev.overbound.core.status.SatelliteStatus;

/** Follows the code and the carrier that one smoother takes in, on one satellite: their change, and their monitors. */
final strictfp class CombinationWatch {
    private final Smoother smoother;
    private final IonosphereMonitors monitors = new IonosphereMonitors();
    private double lastCodeMetres;
    private double lastCarrierMetres;
    private double carrierChangeMetres;
    private SatelliteStatus heldFor;

    CombinationWatch(Smoother smoother) {
        this.smoother = smoother;
    }

    /** Call it once an epoch, after the signals have been screened. */
    void update(SignalTrack l1, SignalTrack l5, EpochStep step, Screening screening) {
        double codeMetres = smoother.codeMetres(l1, l5);
        double carrierMetres = smoother.carrierMetres(l1, l5);
        carrierChangeMetres = Double.NaN;
        if (smoother.deciding(l1, l5).continuesAt(step.timeNanos())) {
            carrierChangeMetres = carrierMetres - lastCarrierMetres;
            double divergenceMetres = codeMetres - lastCodeMetres - carrierChangeMetres;
            monitors.takeDivergence(divergenceMetres, step.intervalSeconds(), screening);
        }
        lastCodeMetres = codeMetres;
        lastCarrierMetres = carrierMetres;
    }

    void forgetChange() {
        carrierChangeMetres = Double.NaN;
    }

    double carrierChangeMetres() {
        return carrierChangeMetres;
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
