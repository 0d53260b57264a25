package dev.overbound.sbas.internal.grid;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.l1message.GridMessage;

/**
 * The latest type 26 of each block, band and issue, in a pool. When that is full the oldest block gives way. They are
 * kept in flat arrays, which take half the room of an object for each.
 */
// [impl->req~l1.grid-issues~1]
final class GridBlocks {
    static final int NONE = -1;

    private static final int GIVEI_BITS = 4;

    private final short[] keys;
    private final long[] receivedNanos;

    /** For each point of each block, its count of delay and below that its GIVEI. */
    private final short[] points;

    GridBlocks(int capacity) {
        keys = new short[capacity];
        receivedNanos = new long[capacity];
        points = new short[capacity * GridMessage.POINTS_PER_BLOCK];
    }

    void clear() {
        for (int place = 0; place < keys.length; place++) {
            free(place);
        }
    }

    void take(int band, int block, byte[] frame, long timeNanos) {
        int iodi = GridMessage.DELAYS_IODI.count(frame);
        int place = find(iodi, band, block);
        place = place == NONE ? oldest() : place;
        keys[place] = key(iodi, band, block);
        receivedNanos[place] = timeNanos;
        for (int i = 0; i < GridMessage.POINTS_PER_BLOCK; i++) {
            points[place * GridMessage.POINTS_PER_BLOCK + i] = (short)
                    (GridMessage.DELAY_METRES.count(frame, i) << GIVEI_BITS | GridMessage.GIVEI.count(frame, i));
        }
    }

    void forget(int iodi, int band) {
        for (int block = 0; block < GridMessage.BLOCKS_PER_BAND; block++) {
            int place = find(iodi, band, block);
            if (place != NONE) {
                free(place);
            }
        }
    }

    /** Gives the point the data of this rank in a band's mask, if that is held and newer than what the point has. */
    void offer(int iodi, int band, int rank, GridPoint point) {
        int place = find(iodi, band, rank / GridMessage.POINTS_PER_BLOCK);
        if (place != NONE) {
            int both = points[place * GridMessage.POINTS_PER_BLOCK + rank % GridMessage.POINTS_PER_BLOCK];
            point.offer(receivedNanos[place], both >> GIVEI_BITS, both & (1 << GIVEI_BITS) - 1);
        }
    }

    private int find(int iodi, int band, int block) {
        short key = key(iodi, band, block);
        for (int place = 0; place < keys.length; place++) {
            if (keys[place] == key) {
                return place;
            }
        }
        return NONE;
    }

    private int oldest() {
        int oldest = 0;
        for (int place = 1; place < keys.length; place++) {
            oldest = receivedNanos[place] < receivedNanos[oldest] ? place : oldest;
        }
        return oldest;
    }

    private void free(int place) {
        keys[place] = NONE;
        receivedNanos[place] = GpsTime.NEVER;
    }

    private static short key(int iodi, int band, int block) {
        return (short) ((iodi * GridMessage.BANDS + band) * GridMessage.BLOCKS_PER_BAND + block);
    }

    void keep(SavedState state) {
        state.keepAll(keys);
        state.keepAll(receivedNanos);
        state.keepAll(points);
    }
}
