package dev.overbound.gbas.correction;

import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.vdb.CorrectionMessage;
import dev.overbound.gbas.vdb.EphemerisCrc;

/** What the station says of one satellite's ephemeris. Each message has it for one satellite only, so it is kept. */
final strictfp class EphemerisProtection {
    /** The largest that a message can carry. It stands in until the satellite's own has come. */
    private static final double WORST_DECORRELATION = 1.275e-3;

    /** Every satellite of the largest message has led one within this, even at 1 Hz. */
    private static final long CRC_GRACE_NANOS = 20 * GpsTime.SECOND;

    static final int NONE = -1;

    private double decorrelation;
    private double decorrelationD;

    /** The issue of the satellite's latest correction, to which P and P_D belong. */
    private int listedIssue;

    /** For how long type 1 messages have listed that issue. */
    private long listedNanos;

    private int crcIssue;
    private int sentCrc;

    /** The last issue that failed its CRC. A correction may still name it when the next one's CRC has come. */
    private int refusedIssue;

    // The receiver's own CRC is slow to work out, so it is kept with the ephemeris that it is of.
    private Ephemeris checked;
    private int ownCrc;

    EphemerisProtection() {
        clear();
    }

    void clear() {
        follow(NONE, 0);
        crcIssue = NONE;
        refusedIssue = NONE;
    }

    /**
     * Takes the issue of the latest correction, or {@link #NONE}, and the broadcast time that its message stands for.
     * The CRC stays, since it names its own issue.
     */
    // [impl->req~gbas.decorrelation~1]
    void follow(int issue, long messageNanos) {
        if (issue != listedIssue || issue == NONE) {
            forgetDecorrelations();
            listedNanos = 0;
        }
        listedIssue = issue;
        listedNanos += messageNanos;
    }

    void forgetDecorrelations() {
        decorrelation = WORST_DECORRELATION;
        decorrelationD = WORST_DECORRELATION;
    }

    /** Whether the CRC of the listed issue should have come by now, and has not. */
    // [impl->req~gbas.crc-grace~1]
    boolean isCrcOverdue() {
        return crcIssue != listedIssue && listedNanos > CRC_GRACE_NANOS;
    }

    void take(CorrectionMessage message, boolean lowByteFirst) {
        decorrelation = message.decorrelation();
        crcIssue = message.issueOfData(0);
        sentCrc = lowByteFirst ? EphemerisCrc.swapped(message.ephemerisCrc()) : message.ephemerisCrc();
    }

    void takeDecorrelationD(double metresPerMetre) {
        decorrelationD = metresPerMetre;
    }

    void giveDecorrelations(SatelliteCorrections corrections) {
        corrections.setDecorrelations(decorrelation, decorrelationD);
    }

    /** Called as an ephemeris arrives, so that a first epoch need not work out every satellite's CRC. */
    void check(Ephemeris ephemeris, EphemerisCrc crc) {
        checked = ephemeris;
        ownCrc = crc.of(ephemeris);
    }

    /** False until a CRC for this issue has come. */
    // [impl->req~gbas.ephemeris-crc~1]
    boolean contradicts(Ephemeris ephemeris, EphemerisCrc crc) {
        if (!ephemeris.hasIssue(crcIssue)) {
            return ephemeris.hasIssue(refusedIssue);
        }
        if (ephemeris != checked) {
            check(ephemeris, crc);
        }
        if (ownCrc != sentCrc) {
            refusedIssue = crcIssue;
        }
        return ownCrc != sentCrc;
    }
}
