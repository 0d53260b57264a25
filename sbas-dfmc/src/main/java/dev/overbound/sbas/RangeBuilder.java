package dev.overbound.sbas;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.smoothing.Channel;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Range;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.sbas.internal.FrameRouter;
import dev.overbound.sbas.internal.SbasSource;
import dev.overbound.sbas.internal.SourceStore;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/**
 * Makes the ranges of one epoch, or of one prediction, with one source's corrections. Each service says how to correct
 * and weigh a range.
 *
 * @param <R> the service's kind of range
 * @param <D> the service's kind of storage
 * @param <S> the service's solution
 */
abstract strictfp class RangeBuilder<R extends Range, D extends SourceStore, S extends SbasSolution> {
    private final Ranges<R> ranges;
    private final FrameRouter<?, D> sources;
    private final Tracker tracker;
    private final int smoother;
    private final LastAnswers answers = new LastAnswers();
    private final LocalFrame site = new LocalFrame();
    private D store;
    private Status sourceReason;
    private Mode mode;
    private long timeNanos;

    RangeBuilder(R[] storage, FrameRouter<?, D> sources, Tracker tracker, int smoother) {
        ranges = new Ranges<>(storage);
        this.sources = sources;
        this.tracker = tracker;
        this.smoother = smoother;
    }

    /** Returns the model that weighs the ranges. */
    abstract RangeModel<R> model();

    /** Readies the model for the time, the mode and the source of the ranges that follow. */
    abstract void startModel();

    /** Returns whether the service ranges on this satellite's constellation. */
    abstract boolean rangesOn(Satellite satellite);

    /** Places the satellite, corrects and bounds the range or rejects it, and calls {@link Range#measure}. */
    abstract void measure(R range, double metres);

    /** Puts each range's report in the solution. */
    abstract void report(S solution);

    /** Returns why the last solution left out a range that en-route mode has a model for, or null if it left out none. */
    Status faultThatEnRouteMends() {
        return null;
    }

    final PositionSolver<R> newSolver(Settings settings) {
        return new PositionSolver<>(settings, ranges, model(), tracker.workspace());
    }

    final Ranges<R> ranges() {
        return ranges;
    }

    final FrameRouter<?, D> sources() {
        return sources;
    }

    final Tracker tracker() {
        return tracker;
    }

    final LastAnswers answers() {
        return answers;
    }

    final D store() {
        return store;
    }

    final Mode mode() {
        return mode;
    }

    final long timeNanos() {
        return timeNanos;
    }

    final void start(long nowNanos, int prn, Mode chosenMode) {
        SbasSource<D> source = sources.source(prn);
        timeNanos = nowNanos;
        mode = chosenMode;
        store = source.store();
        sourceReason = source.reason(timeNanos, mode);
        startModel();
    }

    /** Gives each satellite of the epoch that has a channel a range. They serve every solution of that epoch. */
    final void follow(Epoch epoch) {
        ranges.clear();
        for (int i = 0; i < epoch.size(); i++) {
            Satellite satellite = epoch.get(i).satellite();
            Channel channel = tracker.channels().channel(satellite);
            R range = channel != null && rangesOn(satellite) ? ranges.add(satellite) : null;
            if (range != null) {
                range.follow(channel, smoother);
            }
        }
    }

    /** Measures those ranges afresh, with the corrections of the source that was started. */
    final void measureAll() {
        for (int i = 0; i < ranges.size(); i++) {
            R range = ranges.get(i);
            range.reopen();
            Channel channel = range.channel();
            SatelliteStatus tracking = channel.status(smoother);
            // Settling is the last reason, so that it promises a satellite that will be used.
            if (tracking != SatelliteStatus.SETTLING) {
                range.reject(tracking);
            }
            measure(range, channel.metres(smoother));
            range.reject(tracking);
        }
    }

    /** Adds each satellite that is above the horizon of this ECEF position, as far as there are channels. */
    // [impl->req~sbas.prediction~1]
    final void addVisible(Vector3 ecefMetres) {
        ranges.clear();
        site.moveTo(ecefMetres);
        for (int i = 0; i < Satellite.COUNT; i++) {
            Satellite satellite = Satellite.atIndex(i);
            double metres = rangesOn(satellite) ? tracker.visibleRangeMetres(satellite, timeNanos, site) : Double.NaN;
            R range = Double.isNaN(metres) ? null : ranges.add(satellite);
            if (range != null) {
                measure(range, metres);
            }
        }
    }

    /** Returns whether the source corrects the range's satellite. If it does not, the range is rejected. */
    final boolean isCorrected(R range) {
        Status status = sourceReason == SourceStatus.READY
                ? answers.statusOf(store, range.satellite(), timeNanos, mode)
                : sourceReason;
        if (status == CorrectionStatus.DO_NOT_USE || status == L1Status.NOT_MONITORED) {
            // What is wrong with the satellite's own message says more, since it is likely to be the source's reason
            // too.
            Ephemeris nearest = tracker.ephemerides().nearest(range.satellite(), timeNanos);
            range.reject(tracker.ephemerides().status(range.satellite(), nearest, timeNanos));
        }
        if (status != CorrectionStatus.CORRECTED) {
            range.reject(status);
        }
        return status == CorrectionStatus.CORRECTED;
    }

    /** Returns a pseudorange with the broadcast clock of the ephemeris that placed its satellite. */
    static double withBroadcastClock(Range range, Ephemeris ephemeris, double metres) {
        double corrected = metres + range.state().clockMetres();
        // The GPS clock is for L1 and L2, and the corrections are for that clock less T_GD.
        return range.satellite().constellation() == Constellation.GPS
                ? corrected - ephemeris.groupDelaySeconds * LIGHT_METRES_PER_SECOND
                : corrected;
    }
}
