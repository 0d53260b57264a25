package dev.overbound.gbas.correction;

import dev.overbound.core.approach.ApproachFrame;
import dev.overbound.core.approach.FasBlock;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasReason;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import dev.overbound.gbas.vdb.ApproachMessage;
import dev.overbound.gbas.vdb.BlockDecoder;
import dev.overbound.gbas.vdb.BlockKind;
import dev.overbound.gbas.vdb.ChannelNumber;
import dev.overbound.gbas.vdb.StationMessage;

/**
 * The tuned station, as its blocks describe it. Several stations may share a frequency. This follows the first that it
 * hears until one sends the tuned approach, and then keeps to that one until it is tuned again. Not thread-safe.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class Broadcast {
    private static final int ANY = -1;

    // The station's GCID and the approach's performance designator share these codes.
    private static final int GAST_C_CODE = 1;
    private static final int GAST_D_CODE = 2;
    private static final int LAST_CODE = 4;

    private final BlockDecoder decoder = new BlockDecoder();
    private final StationMessage station = new StationMessage();
    private final LocalFrame referencePoint = new LocalFrame();
    private final FasBlock approach = new FasBlock();
    private final FasBlock candidate = new FasBlock();

    private final CorrectionStore corrections;
    private final ApproachFrame frame;
    private final long timeoutNanos;
    private long stationNanos;
    private long approachNanos;
    private int selector;
    private int stationId;
    private boolean hasStation;
    private boolean hasApproach;

    /** Whether the station has sent the tuned approach. That outlasts the approach's own time-out. */
    private boolean chosen;

    /** It lays the frame whenever the tuned approach comes. */
    public Broadcast(Settings settings, ApproachFrame frame) {
        this.frame = frame;
        corrections = new CorrectionStore(settings);
        timeoutNanos = GpsTime.nanos(settings.get(GbasSettings.STATION_DATA_TIMEOUT_SECONDS));
        tune(settings.whole(GbasSettings.CHANNEL));
        Preload.results();
    }

    /** Forgets the station. The channel number is a valid one, or {@link GbasSettings#ANY_CHANNEL}. */
    // [impl->req~gbas.tuning~1]
    public void tune(int channel) {
        selector = ChannelNumber.isValid(channel) ? ChannelNumber.selector(channel) : ANY;
        follow(ANY);
    }

    private void follow(int id) {
        stationId = id;
        chosen = false;
        hasStation = false;
        hasApproach = false;
        frame.clear();
        corrections.clear();
    }

    /**
     * Forgets what is too old at this time. Call it before each epoch.
     *
     * @since 0.2.0
     */
    // [impl->req~gbas.station-data-time-out~1]
    public void expire(long timeNanos) {
        long mostAgeNanos = timeoutNanos;
        if (corrections.isSilent(timeNanos)) {
            corrections.forgetDecorrelations();
            mostAgeNanos = Math.min(mostAgeNanos, CorrectionStore.REPEAT_NANOS);
        }
        hasStation = hasStation && Math.abs(timeNanos - stationNanos) <= mostAgeNanos;
        if (Math.abs(timeNanos - approachNanos) > mostAgeNanos) {
            hasApproach = false;
            frame.clear();
        }
    }

    // [impl->req~gbas.one-station~1]
    public BlockResult onBlock(long timeNanos, byte[] block, int length) {
        BlockKind kind = decoder.decode(block, length);
        if (!kind.isSound() || !GpsTime.isValid(timeNanos)) {
            return BlockResult.REFUSED;
        }
        if (kind == BlockKind.TEST || kind == BlockKind.UNKNOWN_TYPE || kind == BlockKind.OTHER_SIGNAL) {
            return BlockResult.PASSED_OVER;
        }
        expire(timeNanos);
        if (stationId == ANY) {
            stationId = decoder.stationId();
        }
        boolean own = decoder.stationId() == stationId;
        if (kind == BlockKind.APPROACHES && (own || !chosen)) {
            return takeApproaches(decoder.approaches(), timeNanos);
        }
        if (!own) {
            return BlockResult.OTHER_STATION;
        }
        if (kind == BlockKind.STATION) {
            stationNanos = timeNanos;
            return takeStation(decoder.station());
        }
        return kind == BlockKind.CORRECTIONS
                ? corrections.take(decoder.corrections(), timeNanos)
                : corrections.take(decoder.fastCorrections(), timeNanos);
    }

    private BlockResult takeStation(StationMessage message) {
        station.set(message);
        referencePoint.moveTo(station.latitudeDegrees(), station.longitudeDegrees(), station.heightMetres());
        // Without additional block 1 there is no ephemeris bound.
        hasStation = station.hasLimits();
        return BlockResult.ACCEPTED;
    }

    private BlockResult takeApproaches(ApproachMessage message, long timeNanos) {
        BlockResult result = BlockResult.PASSED_OVER;
        for (int i = 0; i < message.count(); i++) {
            if (!message.decode(i, candidate)) {
                result = BlockResult.REFUSED;
            } else if (selector == ANY || selector == candidate.pathSelector) {
                selectCandidate(message.stationId());
                approachNanos = timeNanos;
                return BlockResult.ACCEPTED;
            }
        }
        return result;
    }

    private void selectCandidate(int sender) {
        if (sender != stationId) {
            follow(sender);
        }
        selector = candidate.pathSelector;
        chosen = true;
        hasApproach = true;
        frame.set(approach.set(candidate));
    }

    /** {@link Reason#NONE} if the broadcast supports GAST C at this time, or else why not. */
    // [impl->req~gbas.broadcast-conditions~1]
    public Status status(long timeNanos) {
        if (!hasStation) {
            return GbasReason.NO_STATION_DATA;
        }
        if (!offers(station.continuityIntegrityDesignator(), GAST_C_CODE)) {
            return GbasReason.STATION_UNHEALTHY;
        }
        if (!hasApproach) {
            return GbasReason.NO_APPROACH;
        }
        if (!frame.isDefined()
                || !offers(approach.performanceDesignator, GAST_C_CODE)
                || Double.isNaN(approach.verticalLimitMetres + approach.lateralLimitMetres)) {
            return GbasReason.APPROACH_UNUSABLE;
        }
        return corrections.hasSlow(timeNanos) ? Reason.NONE : GbasReason.NO_CORRECTIONS;
    }

    // [impl->req~gbas.gast-d-offered~1]
    public boolean offersGastD() {
        return station.hasGastD()
                && offers(station.continuityIntegrityDesignator(), GAST_D_CODE)
                && offers(approach.performanceDesignator, GAST_D_CODE);
    }

    private static boolean offers(int designator, int leastCode) {
        return designator >= leastCode && designator <= LAST_CODE;
    }

    /**
     * Gives a GPS satellite's corrections at this time. Those that it lacks are NaN.
     *
     * @return {@link SatelliteStatus#USED}, or why they do not allow its use
     */
    // [impl->req~gbas.receivers-per-satellite~1]
    public Status correct(Satellite satellite, long timeNanos, SatelliteCorrections out) {
        out.clear();
        Status status = hasStation ? corrections.correct(satellite, timeNanos, out) : GbasSatelliteStatus.NO_CORRECTION;
        boolean unchecked = station.referenceReceivers() > 1 && out.slow().receivers() < 2;
        if (station.referenceReceivers() > 1 && out.matched().receivers() < 2) {
            out.fast().clear();
        }
        return status == SatelliteStatus.USED && unchecked ? GbasSatelliteStatus.TOO_FEW_RECEIVERS : status;
    }

    public CorrectionStore corrections() {
        return corrections;
    }

    /** Returns the last type 2 message, to read only. It is valid while {@link #status} is {@link Reason#NONE}. */
    public StationMessage station() {
        return station;
    }

    public LocalFrame referencePoint() {
        return referencePoint;
    }

    public FasBlock approach() {
        return approach;
    }

    public boolean hasApproach() {
        return hasApproach;
    }

    /** The axes of the approach, while there is one. Read them only. */
    public ApproachFrame frame() {
        return frame;
    }

    /** The GBAS ID of the station that is followed; -1 before any is heard. */
    public int stationId() {
        return stationId;
    }
}
