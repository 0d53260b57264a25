package dev.overbound.hil.stream;

import java.util.ArrayList;
import java.util.List;

/** Events in order of time, pulled one at a time, so that a day takes no more memory than an hour. */
@FunctionalInterface
public interface EventSource extends AutoCloseable {
    /** The next event, or null at the end and ever after. */
    Event next();

    @Override
    default void close() {}

    static EventSource of(List<? extends Event> events) {
        List<Event> all = new ArrayList<>(events);
        return new EventSource() {
            private int position;

            @Override
            public Event next() {
                return position < all.size() ? all.get(position++) : null;
            }
        };
    }

    /** Interleaves sources by time. Of events at the same time, those of an earlier source come first. */
    static EventSource merge(List<? extends EventSource> sources) {
        return new MergedSource(sources);
    }
}
