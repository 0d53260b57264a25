package dev.overbound.sbas.correction;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.SatelliteMask;
import dev.overbound.sbas.internal.SatelliteMasks;
import dev.overbound.sbas.internal.SourceStore;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.DegradationMessage;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.message.MaskMessage;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/**
 * The masks, corrections and integrity data of one source. They are kept by satellite, so they outlive a mask.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class SourceData implements SourceStore {
    private final SatelliteMasks masks = new SatelliteMasks(MaskMessage.IN_MASK, MaskMessage.MOST_SATELLITES);
    private final Correction[] corrections = new Correction[Satellite.COUNT];
    private final Dfreis dfreis = new Dfreis();
    private final DegradationParameters degradation = new DegradationParameters();
    private final long degradationTimeOutNanos;
    private final boolean takesAnyTimeReference;
    private final boolean takesSelectorOne;

    SourceData(SourcePolicy policy) {
        degradationTimeOutNanos = policy.degradationTimeOutNanos();
        takesAnyTimeReference = policy.takesAnyTimeReference();
        takesSelectorOne = policy.takesSelectorOne();
        for (int i = 0; i < Satellite.COUNT; i++) {
            corrections[i] = new Correction();
        }
    }

    @Override
    public FrameStatus take(int type, byte[] frame, long timeNanos) {
        if (type == MaskMessage.TYPE) {
            return masks.take(frame, timeNanos);
        }
        if (type == CorrectionMessage.TYPE) {
            return takeCorrection(frame, timeNanos);
        }
        if (type == DegradationMessage.TYPE) {
            return takeDegradation(frame, timeNanos);
        }
        SatelliteMask named = masks.withIssue(MaskMessage.IODM.count(frame), timeNanos);
        if (named == null) {
            return FrameStatus.NO_MASK;
        }
        if (type == IntegrityMessage.CHANGES_TYPE) {
            takeChanges(named, frame, timeNanos);
        } else if (type == IntegrityMessage.LOW_TYPE) {
            takeDfreis(named, 0, IntegrityMessage.LOW_INDICES, frame, timeNanos);
        } else {
            takeDfreis(named, IntegrityMessage.LOW_INDICES, MaskMessage.MOST_SATELLITES, frame, timeNanos);
        }
        return FrameStatus.ACCEPTED;
    }

    private FrameStatus takeDegradation(byte[] frame, long timeNanos) {
        if (degradation.receivedNanos() != GpsTime.NEVER) {
            for (Correction correction : corrections) {
                correction.keepTimeOut(timeNanos, degradation.correctionValidNanos());
            }
        }
        degradation.read(frame, timeNanos);
        return FrameStatus.ACCEPTED;
    }

    // [impl->req~sbas.correction-message~1]
    private FrameStatus takeCorrection(byte[] frame, long timeNanos) {
        Satellite satellite = MaskMessage.satelliteIn(CorrectionMessage.SLOT.count(frame));
        if (satellite == Satellite.UNKNOWN) {
            return FrameStatus.NOT_NEEDED;
        }
        if (!masks.hold(satellite, timeNanos)) {
            return FrameStatus.NO_MASK;
        }
        dfreis.set(satellite, CorrectionMessage.DFREI.count(frame), timeNanos);
        if (GpsTime.nanos(CorrectionMessage.SECOND_OF_DAY.value(frame)) >= GpsTime.DAY) {
            corrections[satellite.index()].clear();
            return FrameStatus.MALFORMED;
        }
        corrections[satellite.index()].read(frame, timeNanos);
        return FrameStatus.ACCEPTED;
    }

    // [impl->req~sbas.dfrei~1]
    private void takeDfreis(SatelliteMask named, int firstIndex, int endIndex, byte[] frame, long timeNanos) {
        for (int index = firstIndex; index < Math.min(endIndex, named.size()); index++) {
            Satellite satellite = named.at(index);
            if (satellite != Satellite.UNKNOWN) {
                dfreis.set(satellite, IntegrityMessage.DFREI.count(frame, index - firstIndex), timeNanos);
            }
        }
    }

    // [impl->req~sbas.dfreci~1]
    private void takeChanges(SatelliteMask named, byte[] frame, long timeNanos) {
        int taken = 0;
        for (int index = 0; index < named.size(); index++) {
            int change = IntegrityMessage.DFRECI.count(frame, index);
            // Another constellation's satellite uses up a new DFREI too.
            int next = change == IntegrityMessage.DFRECI_NEW && taken < IntegrityMessage.NEW_DFREIS
                    ? IntegrityMessage.NEW_DFREI.count(frame, taken++)
                    : IntegrityMessage.DO_NOT_USE;
            Satellite satellite = named.at(index);
            if (satellite == Satellite.UNKNOWN) {
                continue;
            }
            if (change == IntegrityMessage.DFRECI_UNCHANGED || change == IntegrityMessage.DFRECI_BUMP) {
                dfreis.confirm(satellite, change == IntegrityMessage.DFRECI_BUMP, timeNanos);
            } else {
                dfreis.set(satellite, next, timeNanos);
            }
        }
    }

    @Override
    public void onFramesMissed(long timeNanos) {
        dfreis.timeOut();
    }

    @Override
    public void startFor(int prn) {
        masks.clear();
        degradation.clear();
        dfreis.timeOut();
        for (Correction correction : corrections) {
            correction.clear();
        }
    }

    // [impl->req~sbas.degradation-timeout~1]
    @Override
    public SourceStatus status(long nowNanos, Mode mode) {
        if (masks.newest(nowNanos) == null) {
            return SourceStatus.NO_MASK;
        }
        if (!isDegradationFresh(nowNanos, mode)) {
            return SourceStatus.NO_DEGRADATION;
        }
        // [impl->req~sbas.unconfirmed-broadcast~1]
        if (!degradation.isInGpsTime() && !takesAnyTimeReference) {
            return SourceStatus.TIME_REFERENCE;
        }
        return degradation.addsPlainly() && !takesSelectorOne ? SourceStatus.SELECTOR : SourceStatus.READY;
    }

    @Override
    public Status missingMessage(long nowNanos, Mode mode) {
        return SourceStatus.NO_DEGRADATION;
    }

    @Override
    public Status statusOf(Satellite satellite, long nowNanos, Mode mode) {
        return status(satellite, nowNanos, mode);
    }

    /** Returns whether a satellite is corrected, given that the source is ready in this mode. */
    public CorrectionStatus status(Satellite satellite, long nowNanos, Mode mode) {
        if (!masks.hold(satellite, nowNanos)) {
            return CorrectionStatus.NOT_IN_MASK;
        }
        if (dfreis.value(satellite) == IntegrityMessage.DO_NOT_USE) {
            return CorrectionStatus.DO_NOT_USE;
        }
        Correction correction = corrections[satellite.index()];
        if (correction.receivedNanos() == GpsTime.NEVER) {
            return CorrectionStatus.NO_CORRECTION;
        }
        if (!correction.isFresh(nowNanos, degradation.correctionValidNanos(), mode)) {
            return CorrectionStatus.CORRECTION_TIMED_OUT;
        }
        return dfreis.isFresh(satellite, nowNanos, mode)
                ? CorrectionStatus.CORRECTED
                : CorrectionStatus.DFREI_TIMED_OUT;
    }

    /** Returns the latest type 32 of a satellite that is corrected. */
    public Correction correction(Satellite satellite) {
        return corrections[satellite.index()];
    }

    /** Fills in the bound of a satellite that is corrected in this mode. */
    // [impl->req~sbas.epsilon-en-route~1]
    public void bound(Satellite satellite, long nowNanos, Mode mode, CorrectionBound bound) {
        Correction correction = corrections[satellite.index()];
        boolean goodForApproach = mode == Mode.APPROACH
                || (isDegradationFresh(nowNanos, Mode.APPROACH)
                        && correction.isFresh(nowNanos, degradation.correctionValidNanos(), Mode.APPROACH)
                        && dfreis.isFresh(satellite, nowNanos, Mode.APPROACH));
        bound.set(
                correction,
                degradation,
                dfreis.value(satellite),
                degradation
                        .ageing(satellite.constellation())
                        .epsilonMetres(correction.ageSeconds(nowNanos), correction.rateShare()),
                goodForApproach ? 0 : degradation.enRouteMetres());
    }

    private boolean isDegradationFresh(long nowNanos, Mode mode) {
        return TimeOut.isFresh(degradation.receivedNanos(), nowNanos, TimeOut.inMode(degradationTimeOutNanos, mode));
    }

    @Override
    public void keep(SavedState state) {
        masks.keep(state);
        degradation.keep(state);
        for (Correction correction : corrections) {
            correction.keep(state);
        }
        dfreis.keep(state);
    }
}
