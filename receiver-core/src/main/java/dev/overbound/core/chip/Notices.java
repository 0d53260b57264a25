package dev.overbound.core.chip;

/** How often each {@link ChipNotice} has applied to a stream. */
// [impl->req~chip.notices~1]
final class Notices {
    private final long[] counts = new long[ChipNotice.values().length];
    private final boolean[] ended = new boolean[counts.length];

    void add(ChipNotice notice) {
        counts[notice.ordinal()] += ended[notice.ordinal()] ? 0 : 1;
    }

    /** Withdraws a notice of something missing, for good, because it has now come. */
    void end(ChipNotice notice) {
        counts[notice.ordinal()] = 0;
        ended[notice.ordinal()] = true;
    }

    long count(ChipNotice notice) {
        return counts[notice.ordinal()];
    }
}
