package dev.overbound.sbas;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.smoothing.Channel;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.sbas.correction.Correction;
import dev.overbound.sbas.correction.Source;
import dev.overbound.sbas.integrity.DfmcRange;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/** Makes the ranges of one epoch, or of one prediction, with one source's corrections. */
final strictfp class RangeBuilder {
    private final Ranges<DfmcRange> ranges;
    private final Tracker tracker;
    private final int smoother;
    private final Orbit orbit = new Orbit();
    private final SatelliteState sighted = new SatelliteState();
    private final LocalFrame site = new LocalFrame();
    private final Vector3 sight = new Vector3();
    private Source source;
    private SourceStatus sourceStatus;
    private Mode mode;
    private long timeNanos;

    RangeBuilder(Ranges<DfmcRange> ranges, Tracker tracker, int smoother) {
        this.ranges = ranges;
        this.tracker = tracker;
        this.smoother = smoother;
    }

    void start(long nowNanos, Source chosen, Mode chosenMode) {
        ranges.clear();
        timeNanos = nowNanos;
        source = chosen;
        mode = chosenMode;
        sourceStatus = source.status(timeNanos, mode);
    }

    /** Adds each satellite of the epoch that has a channel. */
    void addMeasured(Epoch epoch) {
        for (int i = 0; i < epoch.size(); i++) {
            Satellite satellite = epoch.get(i).satellite();
            Channel channel = tracker.channels().channel(satellite);
            if (channel != null) {
                DfmcRange range = ranges.add(satellite);
                SatelliteStatus tracking = channel.status(smoother);
                // Settling is the last reason, so that it promises a satellite that will be used.
                if (tracking != SatelliteStatus.SETTLING) {
                    range.reject(tracking);
                }
                measure(range, channel.metres(smoother), channel.carrierChangeMetres(smoother));
                range.reject(tracking);
            }
        }
    }

    /** Adds each satellite that is above the horizon of this ECEF position, as far as there are channels. */
    // [impl->req~sbas.prediction~1]
    void addVisible(Vector3 ecefMetres) {
        site.moveTo(ecefMetres);
        for (int i = 0; i < Satellite.COUNT; i++) {
            Ephemeris ephemeris = tracker.ephemerides().nearest(Satellite.atIndex(i), timeNanos);
            if (ephemeris != null) {
                orbit.stateAt(ephemeris, timeNanos, sighted);
                double metres = sighted.pathFrom(ecefMetres, sight);
                DfmcRange range = site.toLocal(sight).z() > 0 ? ranges.add(ephemeris.satellite) : null;
                if (range != null) {
                    measure(range, metres, Double.NaN);
                }
            }
        }
    }

    // [impl->req~sbas.range-model~1]
    private void measure(DfmcRange range, double metres, double carrierChangeMetres) {
        Satellite satellite = range.satellite();
        Correction correction = correctionOf(range);
        // [impl->req~sbas.issue-match~1]
        int issue = correction == null ? Tracker.NO_ISSUE : correction.issue();
        Ephemeris ephemeris = tracker.place(range, issue, timeNanos, metres);
        if (ephemeris == null) {
            return;
        }
        double corrected = metres + range.state().clockMetres();
        // The GPS clock is for L1 and L2, and the corrections are for that clock less T_GD.
        if (satellite.constellation() == Constellation.GPS) {
            corrected -= ephemeris.groupDelaySeconds * LIGHT_METRES_PER_SECOND;
        }
        if (correction != null && ephemeris.hasIssue(issue)) {
            double seconds = correction.secondsSinceReference(timeNanos) - corrected * (1 / LIGHT_METRES_PER_SECOND);
            correction.correctPosition(range.state().position(), seconds);
            corrected += correction.clockMetres(seconds);
        }
        range.measure(corrected, carrierChangeMetres);
    }

    /** Bounds the range and returns its correction, or rejects it and returns null. */
    private Correction correctionOf(DfmcRange range) {
        if (sourceStatus != SourceStatus.READY) {
            range.reject(sourceStatus);
            return null;
        }
        CorrectionStatus status = source.data().status(range.satellite(), timeNanos, mode);
        if (status != CorrectionStatus.CORRECTED) {
            range.reject(status);
            return null;
        }
        source.data().bound(range.satellite(), timeNanos, mode, range.bound());
        return source.data().correction(range.satellite());
    }
}
