package dev.overbound.gbas.correction;

import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import dev.overbound.gbas.vdb.CorrectionMessage;
import dev.overbound.gbas.vdb.EphemerisCrc;
import dev.overbound.gbas.vdb.FastCorrectionMessage;

/**
 * One station's corrections. Types 1 and 11 come one after the other, so beside the latest of each it keeps the last
 * two that had one Z-count, for GAST D. What a later message withdraws is withdrawn from those too. Satellites are GPS.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class CorrectionStore {
    /** A message may be this much later than the epoch that uses it, since measurements take time to arrive. */
    private static final long LEAD_NANOS = GpsTime.SECOND;

    /** Types 2 and 4 are due within this time. A longer silence may have hidden a change in anything. */
    static final long REPEAT_NANOS = 10 * GpsTime.SECOND;

    private static final int LOW_BYTE_FIRST = 2;

    private final CorrectionSet.Slow slow = new CorrectionSet.Slow();
    private final CorrectionSet.Fast fast = new CorrectionSet.Fast();
    private final CorrectionSet.Slow matchedSlow = new CorrectionSet.Slow();
    private final CorrectionSet.Fast matchedFast = new CorrectionSet.Fast();
    private final EphemerisProtection[] protections = new EphemerisProtection[Satellite.MAX_PRN + 1];
    private final EphemerisCrc crc = new EphemerisCrc();

    /** Null in a single-frequency receiver. */
    private final L5Corrections l5;

    private final int crcSetting;
    private final long timeoutNanos;
    private final long timeoutDNanos;
    private final long timeoutLowNanos;
    private final long mostAgeNanos;
    private final long mostSilenceNanos;

    /** How long type 1 may be absent before the station counts as silent. A slow recording needs more than a repeat. */
    private long silenceNanos = REPEAT_NANOS;

    CorrectionStore(Settings settings) {
        crcSetting = settings.whole(GbasSettings.EPHEMERIS_CRC);
        timeoutNanos = GpsTime.nanos(settings.get(GbasSettings.TIMEOUT_SECONDS));
        timeoutDNanos = GpsTime.nanos(settings.get(GbasSettings.TIMEOUT_D_SECONDS));
        timeoutLowNanos = GpsTime.nanos(settings.get(GbasSettings.TIMEOUT_LOW_SECONDS));
        mostAgeNanos = GpsTime.nanos(settings.get(GbasSettings.CORRECTION_AGE_SECONDS));
        mostSilenceNanos = GpsTime.nanos(settings.get(GbasSettings.STATION_DATA_TIMEOUT_SECONDS));
        l5 = settings.isOn(GbasSettings.DUAL_FREQUENCY) ? new L5Corrections() : null;
        for (int prn = 0; prn < protections.length; prn++) {
            protections[prn] = new EphemerisProtection();
        }
    }

    void clear() {
        silenceNanos = REPEAT_NANOS;
        slow.clear();
        fast.clear();
        matchedSlow.clear();
        matchedFast.clear();
        for (EphemerisProtection data : protections) {
            data.clear();
        }
        if (l5 != null) {
            l5.start(GpsTime.NEVER);
        }
    }

    BlockResult take(CorrectionMessage message, long nowNanos) {
        long lastNanos = slow.timeNanos();
        BlockResult result = slow.take(message, nowNanos);
        if (result == BlockResult.ACCEPTED) {
            long intervalNanos = Math.abs(slow.timeNanos() - lastNanos);
            if (intervalNanos > 0 && lastNanos != GpsTime.NEVER) {
                silenceNanos = Math.max(REPEAT_NANOS, Math.min(intervalNanos + intervalNanos / 2, mostSilenceNanos));
            }
            // However long the gap, one message is only one turn to lead.
            long messageNanos = Math.min(intervalNanos, GpsTime.SECOND);
            for (int prn = 1; prn < protections.length; prn++) {
                protections[prn].follow(
                        slow.listsOnce(prn) ? slow.message(prn).issueOfData(slow.index(prn)) : EphemerisProtection.NONE,
                        messageNanos);
                if (slow.isLeading(prn)) {
                    protections[prn].take(slow.message(prn), crcSetting == LOW_BYTE_FIRST);
                }
            }
            match();
        }
        return result;
    }

    BlockResult take(FastCorrectionMessage message, long nowNanos) {
        BlockResult result = fast.take(message, nowNanos);
        if (result == BlockResult.ACCEPTED) {
            for (int prn = 1; prn < protections.length; prn++) {
                if (fast.isLeading(prn)) {
                    protections[prn].takeDecorrelationD(fast.message(prn).decorrelation());
                }
            }
            match();
        }
        return result;
    }

    // [impl->req~gbas.matched-z-count~1]
    private void match() {
        if (slow.timeNanos() == fast.timeNanos()) {
            matchedSlow.set(slow);
            matchedFast.set(fast);
        }
    }

    /** Keeps a copy. False in a single-frequency receiver, and for a set with no valid time. */
    public boolean take(L5Corrections corrections) {
        if (l5 == null || corrections == null || !GpsTime.isValid(corrections.timeNanos())) {
            return false;
        }
        l5.set(corrections);
        return true;
    }

    /** Says that the receiver's ephemerides of a satellite have changed, and gives one that it now holds. */
    public void onNewEphemeris(Ephemeris held) {
        protections[held.satellite.prn()].check(held, crc);
    }

    /** Whether the station's CRC shows that it has another ephemeris under the same issue. */
    public boolean contradicts(Ephemeris ephemeris) {
        return crcSetting != 0 && protections[ephemeris.satellite.prn()].contradicts(ephemeris, crc);
    }

    /** Whether type 1 has been absent for so long that what the station said before cannot be trusted. */
    boolean isSilent(long timeNanos) {
        return Math.abs(timeNanos - slow.receivedNanos()) > Math.max(silenceNanos, timeoutNanos);
    }

    void forgetDecorrelations() {
        for (EphemerisProtection protection : protections) {
            protection.forgetDecorrelations();
        }
    }

    /**
     * Whether a type 1 has come that is later than the pair which GAST D uses.
     *
     * @since 0.2.0
     */
    public boolean hasUnmatchedSlow() {
        return slow.timeNanos() != matchedSlow.timeNanos();
    }

    // [impl->req~gbas.time-out~1]
    boolean hasSlow(long timeNanos) {
        return isCurrent(slow, timeNanos, timeoutNanos);
    }

    /** Whether a matched pair of types 1 and 11 is current. Its time-out is shorter near the ground. */
    // [impl->req~gbas.time-out-d~1]
    public boolean hasFast(long timeNanos, boolean low) {
        long timeout = low ? Math.min(timeoutLowNanos, timeoutDNanos) : timeoutDNanos;
        return isCurrent(matchedSlow, timeNanos, timeout) && isCurrent(matchedFast, timeNanos, timeout);
    }

    private boolean isCurrent(CorrectionSet<?> set, long timeNanos, long timeout) {
        return isWithin(timeNanos - set.receivedNanos(), timeout)
                && isWithin(timeNanos - set.timeNanos(), mostAgeNanos);
    }

    static boolean isWithin(long ageNanos, long mostNanos) {
        return ageNanos >= -LEAD_NANOS && ageNanos <= mostNanos;
    }

    /**
     * Gives a satellite's corrections at this time. Those that it lacks are NaN.
     *
     * @return {@link SatelliteStatus#USED}, or why its type 1 correction may not be used
     */
    // [impl->req~gbas.withdrawn-corrections~1]
    // [impl->req~gbas.latest-type-1~1]
    Status correct(Satellite satellite, long timeNanos, SatelliteCorrections out) {
        int prn = satellite.prn();
        if (!hasSlow(timeNanos) || !slow.lists(prn)) {
            return GbasSatelliteStatus.NO_CORRECTION;
        }
        if (!slow.corrects(prn)) {
            return GbasSatelliteStatus.INVALID_CORRECTION;
        }
        readSlow(slow, prn, timeNanos, out.slow());
        protections[prn].giveDecorrelations(out);
        if (hasFast(timeNanos, false) && isMatched(prn, out.slow().issueOfData())) {
            if (hasUnmatchedSlow()) {
                readSlow(matchedSlow, prn, timeNanos, out.matchEarlier());
            }
            readFast(matchedFast.message(prn), matchedFast.index(prn), out);
            out.fast().advance(GpsTime.seconds(timeNanos - matchedFast.timeNanos()));
        }
        if (l5 != null && isWithin(timeNanos - l5.timeNanos(), timeoutNanos) && suits(l5.of(satellite), out.slow())) {
            out.l5().set(l5.of(satellite));
            out.l5().advance(GpsTime.seconds(timeNanos - l5.timeNanos()));
        }
        boolean unchecked = crcSetting != 0 && protections[prn].isCrcOverdue();
        return unchecked ? GbasSatelliteStatus.NO_EPHEMERIS_CRC : SatelliteStatus.USED;
    }

    /** Whether the matched pair corrects the satellite, for the ephemeris that the latest type 1 names. */
    private boolean isMatched(int prn, int issue) {
        return fast.corrects(prn)
                && matchedFast.corrects(prn)
                && matchedSlow.corrects(prn)
                && matchedSlow.message(prn).issueOfData(matchedSlow.index(prn)) == issue;
    }

    private static void readSlow(CorrectionSet.Slow set, int prn, long timeNanos, Correction out) {
        CorrectionMessage message = set.message(prn);
        int index = set.index(prn);
        out.set(
                message.issueOfData(index),
                message.correctionMetres(index),
                message.rateMetresPerSecond(index),
                message.sigmaMetres(index));
        for (int receiver = 0; receiver < CorrectionMessage.MAX_RECEIVERS; receiver++) {
            double bMetres = message.bMetres(index, receiver);
            // Only a B-value of 0 can stand for a receiver that was not used.
            if (bMetres != 0 || message.usesReceiver(index, receiver)) {
                out.b(receiver, bMetres);
            }
        }
        out.advance(GpsTime.seconds(timeNanos - set.timeNanos()));
    }

    private static void readFast(FastCorrectionMessage message, int index, SatelliteCorrections out) {
        int issue = out.slow().issueOfData();
        double rate = message.rateMetresPerSecond(index);
        out.fast().set(issue, message.correctionMetres(index), rate, message.sigma30Metres(index));
        out.setSigmaD(message.sigmaDMetres(index));
    }

    /** No CRC or field width has vouched for an L5 correction, so every number in it is checked. */
    // [impl->req~gbas.l5-corrections~1]
    private static boolean suits(Correction onL5, Correction onL1) {
        double sum = onL5.metres() + onL5.rateMetresPerSecond() + onL5.sigmaMetres();
        for (int receiver = 0; receiver < CorrectionMessage.MAX_RECEIVERS; receiver++) {
            sum += onL5.bMetres(receiver);
        }
        return Elementary.isFinite(sum)
                && onL5.sigmaMetres() >= 0
                && onL5.issueOfData() == onL1.issueOfData()
                && (onL1.receivers() < 2 || onL5.receiverMask() == onL1.receiverMask());
    }
}
