package dev.overbound.core.solution;

import dev.overbound.core.measurement.Satellite;

/**
 * The ranges of one epoch, in objects that were made once.
 *
 * @param <R> the service's kind of range
 * @hidden Public only to cross packages; no part of the API.
 */
public final class Ranges<R extends Range> {
    private final R[] ranges;

    /** This package's loops read it directly, which an interpreter does far more quickly than a call. */
    int size;

    /** Takes a full array, with one range for each channel. */
    public Ranges(R[] storage) {
        ranges = storage.clone();
    }

    public void clear() {
        size = 0;
    }

    /** The next range, not yet measured or rejected; null if there is no room. */
    public R add(Satellite satellite) {
        if (size == ranges.length) {
            return null;
        }
        R range = ranges[size++];
        range.start(satellite);
        return range;
    }

    public int size() {
        return size;
    }

    public R get(int index) {
        return ranges[index];
    }

    public int usedCount() {
        int used = 0;
        for (int i = 0; i < size; i++) {
            used += ranges[i].isUsed() ? 1 : 0;
        }
        return used;
    }

    int capacity() {
        return ranges.length;
    }
}
