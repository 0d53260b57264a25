package dev.overbound.sbas;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.tracking.Tracker;

/**
 * The airborne DFMC SBAS receiver, for GPS L1 and L5 and Galileo E1 and E5a. Give it the frames of the L5 band only.
 * All memory is taken in the constructor; after it nothing allocates or throws. Not thread-safe.
 */
public final strictfp class DfmcReceiver extends SbasReceiver<DfmcSolution> {
    /** Enough for a position and two clocks. */
    private static final int ENOUGH_SATELLITES = 5;

    /** Makes a receiver with a tracker of its own, and takes all the memory that it will need. */
    public DfmcReceiver(DfmcSettings settings) {
        this(settings, DfmcRangeBuilder.newTracker(settings));
    }

    /**
     * Makes a receiver on a tracker that other services may share. The tracker's settings govern the screening.
     *
     * @throws IllegalArgumentException if the tracker does not smooth what this receiver needs
     * @since 0.2.0
     */
    public DfmcReceiver(DfmcSettings settings, Tracker tracker) {
        super(settings, new DfmcRangeBuilder(settings, tracker), ENOUGH_SATELLITES);
        Preload.dfmc();
    }

    @Override
    public void solve(Epoch epoch, DfmcSolution solution) {
        admitAndSolve(epoch, solution);
    }

    @Override
    public void predict(long timeNanos, Vector3 ecefMetres, DfmcSolution solution) {
        predictAt(timeNanos, ecefMetres, solution);
    }

    @Override
    public PositionSource source() {
        return PositionSource.DFMC;
    }

    @Override
    public DfmcSolution newSolution() {
        return new DfmcSolution();
    }

    @Override
    public DfmcSolution newChannelSolution() {
        return new DfmcSolution(tracker().channels().capacity());
    }
}
