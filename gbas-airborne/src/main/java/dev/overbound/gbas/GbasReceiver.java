package dev.overbound.gbas;

import dev.overbound.core.Service;
import dev.overbound.core.approach.Guidance;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.time.GpsTime;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.gbas.correction.BlockResult;
import dev.overbound.gbas.correction.Broadcast;
import dev.overbound.gbas.correction.L5Corrections;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasService;

/**
 * A GBAS airborne receiver for GAST C and D, on GPS L1. Give it message blocks and ephemerides as they arrive, and each
 * epoch's measurements in order of time:
 *
 * <pre>{@code
 * GbasReceiver receiver = new GbasReceiver(GbasSettings.gastD());
 * receiver.onBlock(time, block, length);
 * receiver.onEphemeris(ephemeris);
 * receiver.solve(epoch, solution);
 * if (solution.supports(GbasService.GAST_D)) { steer(solution.deviations()); }
 * }</pre>
 *
 * <p>The constructor takes all the memory. After it, nothing allocates or throws. Not thread-safe.
 */
public final class GbasReceiver implements Service<GbasSolution> {
    private final GbasService selected;
    private final Guidance guidance;
    private final Broadcast broadcast;
    private final Tracker tracker;
    private final Navigator navigator;
    private int refusedBlocks;

    /** Makes a receiver with a tracker of its own, and takes all the memory that it will need. */
    public GbasReceiver(GbasSettings settings) {
        this(settings, RangeBuilder.ownTracker(settings));
    }

    /**
     * Makes a receiver on a tracker that other services may share. The tracker's settings govern the screening.
     *
     * @throws IllegalArgumentException if the tracker does not smooth what this receiver needs
     * @since 0.2.0
     */
    public GbasReceiver(GbasSettings settings, Tracker tracker) {
        this.tracker = tracker;
        Preload.receiver();
        selected = settings.isOn(GbasSettings.GAST_D) ? GbasService.GAST_D : GbasService.GAST_C;
        guidance = new Guidance(settings);
        broadcast = new Broadcast(settings, guidance.frame());
        navigator = new Navigator(settings, broadcast, guidance, new RangeBuilder(settings, tracker, broadcast));
    }

    /**
     * Selects another approach, and forgets the station. The filters keep running. The radio's frequency is the
     * caller's to set, from {@link dev.overbound.gbas.vdb.ChannelNumber#kilohertz}.
     *
     * @return false, with nothing changed, if it is neither a channel number nor {@link GbasSettings#ANY_CHANNEL}
     */
    @Override
    public boolean tune(int channel) {
        if (!GbasSettings.isTunable(channel)) {
            return false;
        }
        broadcast.tune(channel);
        navigator.onTuning();
        return true;
    }

    /**
     * Takes one whole message block, and returns what became of it. A null block is refused.
     *
     * @param timeNanos the GPS time at which the block arrived
     * @param block the block with its CRC, in little-endian bytes, from the start of the array
     * @param length the block's length in bytes
     */
    public BlockResult onBlock(long timeNanos, byte[] block, int length) {
        BlockResult result = broadcast.onBlock(timeNanos, block, length);
        if (result == BlockResult.REFUSED) {
            refusedBlocks = Math.max(refusedBlocks, refusedBlocks + 1);
        }
        return result;
    }

    /** Keeps a copy of a GPS ephemeris. It returns false, and keeps nothing, for any other or for a bad one. */
    @Override
    public boolean onEphemeris(Ephemeris ephemeris) {
        if (ephemeris == null
                || ephemeris.satellite == null
                || ephemeris.satellite.constellation() != Constellation.GPS
                || !tracker.onEphemeris(ephemeris)) {
            return false;
        }
        broadcast
                .corrections()
                .onNewEphemeris(tracker.ephemerides().nearest(ephemeris.satellite, ephemeris.orbitTimeNanos));
        return true;
    }

    /**
     * Keeps a copy of a station's L5 corrections, which are experimental. It returns false, and keeps nothing, without
     * {@link GbasSettings#DUAL_FREQUENCY}, for null, and for a set that has no valid time.
     */
    public boolean onL5Corrections(L5Corrections corrections) {
        return broadcast.corrections().take(corrections);
    }

    @Override
    public boolean onAttitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) {
        return guidance.onAttitude(timeNanos, headingDegrees, pitchDegrees, rollDegrees);
    }

    /** Solves an epoch. A null epoch counts as one with no valid time, and with a null solution nothing happens. */
    // [impl->req~gbas.bad-input~1]
    @Override
    public void solve(Epoch epoch, GbasSolution solution) {
        if (solution == null) {
            return;
        }
        if (tracker.admit(epoch)) {
            solveAdmitted(epoch, solution);
        } else {
            solution.begin(epoch == null ? GpsTime.NEVER : epoch.timeNanos(), selected, broadcast, refusedBlocks);
            solution.refuse(epoch);
        }
    }

    @Override
    public void solveAdmitted(Epoch epoch, GbasSolution solution) {
        broadcast.expire(epoch.timeNanos());
        solution.begin(epoch.timeNanos(), selected, broadcast, refusedBlocks);
        navigator.navigate(epoch.timeNanos(), solution);
        solution.addRest(epoch);
    }

    @Override
    public PositionSource source() {
        return PositionSource.GBAS;
    }

    @Override
    public Tracker tracker() {
        return tracker;
    }

    @Override
    public GbasSolution newSolution() {
        return new GbasSolution();
    }

    @Override
    public GbasSolution newChannelSolution() {
        return new GbasSolution(tracker().channels().capacity());
    }

    @Override
    public Level bestLevel(long timeNanos) {
        return selected == GbasService.GAST_D ? Level.GAST_D : Level.GAST_C;
    }
}
