package dev.overbound.sbas.internal;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/** All that is held of one source's broadcast, on L1 or on L5. */
public interface SourceStore {
    /** Takes a frame of a type that the service reads, and returns what became of it. */
    FrameStatus take(int type, byte[] frame, long timeNanos);

    /** Takes word that frames before this time were missed, among which there may have been an alarm. */
    void onFramesMissed(long timeNanos);

    /** Forgets everything, to hold the data of the source with this PRN. */
    void startFor(int prn);

    /** Saves or restores what is held, with the times at which it came. */
    void keep(SavedState state);

    /** Returns whether the messages that every satellite needs are held. */
    SourceStatus status(long nowNanos, Mode mode);

    /** Names the message that is missing while the status is {@link SourceStatus#NO_DEGRADATION}. */
    Status missingMessage(long nowNanos, Mode mode);

    /** Returns {@link CorrectionStatus#CORRECTED}, or why the satellite is not, given that the source is ready. */
    Status statusOf(Satellite satellite, long nowNanos, Mode mode);
}
