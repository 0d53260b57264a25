package dev.overbound.core.orbit;

import dev.overbound.core.time.GpsTime;

/** The pages of one satellite's ephemeris that have come so far. */
final class PageShelf {
    /** Far less than the hours after which an issue number may be used again. */
    private static final long KEPT_NANOS = 600 * GpsTime.SECOND;

    private final byte[] bytes;
    private final long[] receivedNanos;

    PageShelf(int pages, int bytesPerPage) {
        bytes = new byte[pages * bytesPerPage];
        receivedNanos = new long[pages];
        clear();
    }

    void clear() {
        for (int page = 0; page < receivedNanos.length; page++) {
            receivedNanos[page] = GpsTime.NEVER;
        }
    }

    byte[] bytes() {
        return bytes;
    }

    /** Notes that a page has been written, and returns whether every page is now there and recent. */
    // [impl->req~core.lnav~1]
    // [impl->req~core.fnav~1]
    boolean completeWith(int page, long timeNanos) {
        receivedNanos[page] = timeNanos;
        for (long received : receivedNanos) {
            if (Math.abs(timeNanos - received) > KEPT_NANOS) {
                return false;
            }
        }
        return true;
    }
}
