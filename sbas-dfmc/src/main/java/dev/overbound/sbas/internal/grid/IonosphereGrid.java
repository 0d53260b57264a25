package dev.overbound.sbas.internal.grid;

import dev.overbound.core.bits.SavedState;
import dev.overbound.sbas.internal.l1message.GridMessage;

/**
 * One source's grid. Delays belong to the mask of the same band and IODI, whichever came first. The previous issue is
 * kept while a new one fills, and a point has the newest data that either holds, so that no alarm is passed over.
 */
// [impl->req~l1.grid-issues~1]
public final class IonosphereGrid {
    /** Room for two issues of every block of every band. */
    public static final int EVERY_BLOCK = GridMasks.ISSUES * GridMessage.BANDS * GridMessage.BLOCKS_PER_BAND;

    private final GridMasks masks = new GridMasks();
    private final GridBlocks blocks;

    /** Makes an empty grid with room for so many blocks of 15 points. */
    public IonosphereGrid(int capacityBlocks) {
        blocks = new GridBlocks(capacityBlocks);
        clear();
    }

    /** Forgets everything. */
    public void clear() {
        masks.clear();
        blocks.clear();
    }

    /** Takes a frame of type 18 or 26 at its time of arrival. Returns false if its band or block does not exist. */
    public boolean take(int type, byte[] frame, long timeNanos) {
        if (type == GridMessage.MASK_TYPE) {
            return takeMask(GridMessage.MASK_BAND.count(frame), frame, timeNanos);
        }
        int band = GridMessage.DELAYS_BAND.count(frame);
        int block = GridMessage.BLOCK.count(frame);
        boolean exists = band < GridMessage.BANDS && block < GridMessage.BLOCKS_PER_BAND;
        if (exists) {
            blocks.take(band, block, frame, timeNanos);
        }
        return exists;
    }

    private boolean takeMask(int band, byte[] frame, long timeNanos) {
        if (band >= GridMessage.BANDS) {
            return false;
        }
        int outdated = masks.take(band, frame, timeNanos);
        if (outdated != GridMasks.NONE) {
            blocks.forget(outdated, band);
        }
        return true;
    }

    /** Fills in the point at these multiples of 5°, and returns it. */
    public GridPoint read(int latitude, int longitude, long nowNanos, GridPoint point) {
        point.clear();
        offer(GridBands.stripOf(longitude), latitude, longitude, nowNanos, point);
        int cap = GridBands.capOf(latitude);
        if (cap != GridBands.NONE) {
            offer(cap, latitude, longitude, nowNanos, point);
        }
        return point;
    }

    /** Returns whether a point is in its band's newest mask or, if {@code previous}, in the one before where there is one. */
    public boolean isMasked(int latitude, int longitude, boolean previous, long nowNanos) {
        return isMasked(GridBands.stripOf(longitude), latitude, longitude, previous, nowNanos)
                || isMasked(GridBands.capOf(latitude), latitude, longitude, previous, nowNanos);
    }

    boolean hasEveryMask(long nowNanos) {
        return masks.areComplete(nowNanos);
    }

    private boolean isMasked(int band, int latitude, int longitude, boolean previous, long nowNanos) {
        int bit = GridBands.bitOf(band, latitude, longitude);
        if (bit == GridBands.NONE) {
            return false;
        }
        int slot = previous ? masks.slot(band, 1, nowNanos) : GridMasks.NONE;
        slot = slot == GridMasks.NONE ? masks.slot(band, 0, nowNanos) : slot;
        return slot != GridMasks.NONE && masks.holds(slot, bit);
    }

    private void offer(int band, int latitude, int longitude, long nowNanos, GridPoint point) {
        int bit = GridBands.bitOf(band, latitude, longitude);
        for (int age = 0; age < GridMasks.ISSUES && bit != GridBands.NONE; age++) {
            int slot = masks.slot(band, age, nowNanos);
            int rank = slot == GridMasks.NONE ? GridMasks.NONE : masks.rank(slot, bit);
            if (rank != GridMasks.NONE) {
                blocks.offer(masks.iodi(slot), band, rank, point);
            }
        }
    }

    /** Saves or restores the masks and the delays. */
    public void keep(SavedState state) {
        masks.keep(state);
        blocks.keep(state);
    }
}
