package dev.overbound.sbas.internal.l1;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.EphemerisStore;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.SourceStore;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.internal.l1message.FastMessage;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/** One L1 source's data, and the rules for which of it may be used in each mode. */
public final strictfp class L1SourceData implements SourceStore {
    /** The provider of a source whose own almanac has not come. */
    public static final int NO_PROVIDER = -1;

    /** Long-term corrections and types 7, 10 and 28 last this long in approach mode. */
    private static final long TIME_OUT_NANOS = 240 * GpsTime.SECOND;

    private static final int MOST_APPROACH_UDREI = 11;

    private final L1Messages messages;
    private final RangeRate rate;
    private int prn;
    private long missedUntilNanos;

    /**
     * Makes empty storage.
     *
     * @param gridBlocks how many type 26 messages to hold
     * @param alarmSpanShare round an alarm, the share of the time-out that the range rate is best measured over
     */
    public L1SourceData(int gridBlocks, double alarmSpanShare) {
        messages = new L1Messages(gridBlocks);
        rate = new RangeRate(alarmSpanShare);
    }

    @Override
    public FrameStatus take(int type, byte[] frame, long timeNanos) {
        return messages.take(prn, type, frame, timeNanos);
    }

    // [impl->req~l1.lost-frames~2]
    @Override
    public void onFramesMissed(long timeNanos) {
        missedUntilNanos = timeNanos;
    }

    @Override
    public void startFor(int sourcePrn) {
        prn = sourcePrn;
        missedUntilNanos = GpsTime.NEVER;
        messages.clear();
    }

    @Override
    public SourceStatus status(long nowNanos, Mode mode) {
        if (messages.masks.newest(nowNanos) == null) {
            return SourceStatus.NO_MASK;
        }
        return missingMessage(nowNanos, mode) == null ? SourceStatus.READY : SourceStatus.NO_DEGRADATION;
    }

    // [impl->req~l1.time-outs~1]
    @Override
    public Status missingMessage(long nowNanos, Mode mode) {
        if (!isFresh(messages.fast.degradationNanos(), nowNanos, mode)) {
            return L1Status.NO_TYPE_7;
        }
        if (!isFresh(messages.factors.receivedNanos(), nowNanos, mode)) {
            return L1Status.NO_TYPE_10;
        }
        return mode == Mode.APPROACH && messages.regions.isIncomplete(nowNanos) ? L1Status.TYPE_27_INCOMPLETE : null;
    }

    // [impl->req~l1.satellite-needs~1]
    @Override
    public Status statusOf(Satellite satellite, long nowNanos, Mode mode) {
        if (!messages.masks.hold(satellite, nowNanos)) {
            return CorrectionStatus.NOT_IN_MASK;
        }
        FastCorrections fast = messages.fast.of(satellite);
        if (fast.udrei() >= FastMessage.NOT_MONITORED) {
            return fast.udrei() == FastMessage.DO_NOT_USE ? CorrectionStatus.DO_NOT_USE : L1Status.NOT_MONITORED;
        }
        Status fault = fastFault(fast, nowNanos, mode);
        if (fault != null) {
            return fault;
        }
        SlowCorrections slow = messages.slow.of(satellite);
        if (!isFresh(slow.latest().receivedNanos(), nowNanos, mode)) {
            return slow.latest().receivedNanos() == GpsTime.NEVER
                    ? L1Status.NO_LONG_TERM
                    : L1Status.LONG_TERM_TIMED_OUT;
        }
        boolean lacksCovariance = messages.slow.sendsCovariances() && !isFresh(slow.covarianceNanos(), nowNanos, mode);
        return lacksCovariance ? L1Status.NO_TYPE_28 : CorrectionStatus.CORRECTED;
    }

    // [impl->req~l1.time-outs~1]
    private Status fastFault(FastCorrections fast, long nowNanos, Mode mode) {
        if (fast.size() == 0) {
            return L1Status.NO_FAST_CORRECTION;
        }
        if (!TimeOut.isFresh(fast.udreiNanos(), nowNanos, TimeOut.inMode(FastCorrections.UDREI_TIME_OUT_NANOS, mode))
                || fast.udreiNanos() < missedUntilNanos) {
            return L1Status.UDREI_TIMED_OUT;
        }
        if (mode == Mode.APPROACH && fast.udrei() > MOST_APPROACH_UDREI) {
            return L1Status.UDREI_TOO_HIGH;
        }
        if (!fast.hasDegradation()) {
            return L1Status.NO_TYPE_7;
        }
        if (!isFastFresh(fast, nowNanos, mode)) {
            return L1Status.FAST_CORRECTION_TIMED_OUT;
        }
        return measureRate(fast, nowNanos, mode) ? null : L1Status.NO_RANGE_RATE;
    }

    /**
     * Returns the long-term correction for a satellite that is corrected. That is the latest, unless its ephemeris has
     * not come yet and the correction for the issue before is still live.
     */
    // [impl->req~l1.issue-match~1]
    public LongTermCorrection longTerm(Satellite satellite, EphemerisStore ephemerides, long nowNanos, Mode mode) {
        SlowCorrections slow = messages.slow.of(satellite);
        LongTermCorrection latest = slow.latest();
        boolean goesBack = isFresh(slow.previous().receivedNanos(), nowNanos, mode)
                && !latest.corrects(ephemerides.find(satellite, latest.iode(), nowNanos));
        return goesBack ? slow.previous() : latest;
    }

    /** Gives the range of a satellite that is corrected its fast correction, its UDREI and its degradation. */
    // [impl->req~l1.sigma-flt~1]
    public void bound(L1Range range, LongTermCorrection longTerm, long nowNanos, Mode mode) {
        FastCorrections fast = messages.fast.of(range.satellite());
        DegradationFactors factors = messages.factors;
        measureRate(fast, nowNanos, mode);
        boolean goodForApproach = isFastFresh(fast, nowNanos, Mode.APPROACH)
                && isFresh(longTerm.receivedNanos(), nowNanos, Mode.APPROACH);
        double fastMetres = factors.add(
                messages.fast.epsilonMetres(fast, nowNanos), rate.epsilonMetres(factors.rangeRateMetres(), nowNanos));
        double slowMetres =
                factors.add(factors.epsilonMetres(longTerm, nowNanos), goodForApproach ? 0 : factors.enRouteMetres());
        range.takeCorrection(rate.correctionMetres(nowNanos), fast.udrei(), factors.add(fastMetres, slowMetres));
    }

    /** Returns the provider's number from type 17, or {@link #NO_PROVIDER}. */
    public int provider() {
        return messages.provider();
    }

    L1Messages messages() {
        return messages;
    }

    private boolean measureRate(FastCorrections fast, long nowNanos, Mode mode) {
        return rate.measure(fast, TimeOut.inMode(messages.fast.shortestTimeOutNanos(), mode), nowNanos);
    }

    private static boolean isFastFresh(FastCorrections fast, long nowNanos, Mode mode) {
        return TimeOut.isFresh(fast.latestNanos(), nowNanos, TimeOut.inMode(fast.timeOutNanos(), mode));
    }

    private static boolean isFresh(long receivedNanos, long nowNanos, Mode mode) {
        return TimeOut.isFresh(receivedNanos, nowNanos, TimeOut.inMode(TIME_OUT_NANOS, mode));
    }

    @Override
    public void keep(SavedState state) {
        messages.keep(state);
        prn = state.keep(prn);
        missedUntilNanos = state.keep(missedUntilNanos);
    }
}
