package dev.overbound.sbas;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.tracking.Tracker;

/**
 * The airborne receiver of the L1 service of WAAS, EGNOS, MSAS and their like, for GPS L1 C/A. Give it the frames of the
 * L1 band; it passes over those of DFMC. En route it needs GPS's ionosphere parameters for the satellites outside the
 * grid. All memory is taken in the constructor; after it nothing allocates or throws. Not thread-safe.
 *
 * @since 0.2.0
 */
// [impl->req~l1.range-model~1]
public final strictfp class L1SbasReceiver extends SbasReceiver<L1SbasSolution> {
    /** Enough for a position and one clock. */
    private static final int ENOUGH_SATELLITES = 4;

    /** Makes a receiver with a tracker of its own, and takes all the memory that it will need. */
    public L1SbasReceiver(L1SbasSettings settings) {
        this(settings, L1RangeBuilder.newTracker(settings));
    }

    /**
     * Makes a receiver on a tracker that other services may share. The tracker's settings govern the screening.
     *
     * @throws IllegalArgumentException if the tracker does not smooth L1 for 100 s
     */
    public L1SbasReceiver(L1SbasSettings settings, Tracker tracker) {
        super(settings, new L1RangeBuilder(settings, tracker), ENOUGH_SATELLITES);
        Preload.l1();
    }

    @Override
    public void solve(Epoch epoch, L1SbasSolution solution) {
        admitAndSolve(epoch, solution);
    }

    @Override
    public void predict(long timeNanos, Vector3 ecefMetres, L1SbasSolution solution) {
        predictAt(timeNanos, ecefMetres, solution);
    }

    @Override
    public PositionSource source() {
        return PositionSource.L1_SBAS;
    }

    @Override
    public L1SbasSolution newSolution() {
        return new L1SbasSolution();
    }

    @Override
    public L1SbasSolution newChannelSolution() {
        return new L1SbasSolution(tracker().channels().capacity());
    }
}
