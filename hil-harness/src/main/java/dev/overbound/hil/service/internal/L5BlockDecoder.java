package dev.overbound.hil.service.internal;

import dev.overbound.gbas.correction.Correction;
import dev.overbound.gbas.correction.L5Corrections;
import dev.overbound.gbas.vdb.BlockDecoder;
import dev.overbound.gbas.vdb.BlockKind;
import dev.overbound.gbas.vdb.CorrectionMessage;

/**
 * Unpacks experimental L5 corrections for the receiver's API. No standard message carries them, so the harness sends
 * type 1 with a spare measurement type, which a receiver passes over. As blocks they can cross the link, be logged
 * and be hit by faults like any other.
 */
public final class L5BlockDecoder {
    public static final int MEASUREMENT_TYPE = 7;

    private final BlockDecoder decoder = new BlockDecoder();
    private final L5Corrections corrections = new L5Corrections();

    L5BlockDecoder() {}

    /** Returns whether the block is this station's, and completes a set of {@link #corrections()}. */
    boolean take(long arrivalNanos, byte[] block, int length, int stationId) {
        CorrectionMessage message = decoder.corrections();
        if (decoder.decode(block, length) != BlockKind.OTHER_SIGNAL
                || decoder.type() != CorrectionMessage.TYPE
                || decoder.stationId() != stationId
                || message.measurementType() != MEASUREMENT_TYPE) {
            return false;
        }
        long timeNanos = message.timeNanos(arrivalNanos);
        if (!message.isSecondOfPair()) {
            corrections.start(timeNanos);
        } else if (timeNanos != corrections.timeNanos()) {
            return false;
        }
        for (int i = 0; i < message.count(); i++) {
            copy(message, i, corrections.of(message.satellite(i)));
        }
        return !message.isFirstOfPair();
    }

    private static void copy(CorrectionMessage message, int i, Correction correction) {
        if (Double.isNaN(message.sigmaMetres(i))) {
            return;
        }
        correction.set(
                message.issueOfData(i),
                message.correctionMetres(i),
                message.rateMetresPerSecond(i),
                message.sigmaMetres(i));
        for (int j = 0; j < CorrectionMessage.MAX_RECEIVERS; j++) {
            if (message.usesReceiver(i, j)) {
                correction.b(j, message.bMetres(i, j));
            }
        }
    }

    L5Corrections corrections() {
        return corrections;
    }
}
