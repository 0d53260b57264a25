package dev.overbound.hil.format.span;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Merges an aircraft's observations with the recordings that serve them: SBAS frames, VDB blocks or reference
 * receivers. One that does not overlap the observations is an error, and one that covers only a part gets a warning.
 * The stream ends with the last observation, or with a reference
 * receiver's epoch of the same instant that is tagged just after it.
 */
public final class Overlap implements EventSource {
    /** Files that were cut to the same minutes differ by up to this. */
    private static final long SLACK_NANOS = 60 * GpsTime.SECOND;

    /** A source, the name of its file for messages, and which of its events the receiver will use. */
    public record Recording(String name, EventSource source, Predicate<Event> serves) {
        public Recording(String name, EventSource source) {
            this(name, source, event -> true);
        }
    }

    private final Watched observations;
    private final List<Watched> others = new ArrayList<>();
    private final EventSource merged;
    private final Warnings warnings;
    private boolean ended;

    private Overlap(List<Recording> recordings, EventSource aircraft, Warnings warnings) {
        this.warnings = warnings;
        observations = new Watched(new Recording("", aircraft));
        for (Recording recording : recordings) {
            others.add(new Watched(recording));
        }
        List<Watched> all = new ArrayList<>(others);
        all.add(observations);
        merged = EventSource.merge(all);
    }

    /** Of events at the same time, the recordings' come first, in the order given. */
    public static EventSource merge(List<Recording> recordings, EventSource aircraft, Warnings warnings) {
        return new Overlap(recordings, aircraft, warnings);
    }

    @Override
    public Event next() {
        if (ended) {
            return null;
        }
        Event event = merged.next();
        for (Watched other : others) {
            // Each source is one event ahead, so this looks at one that is due by the next epoch.
            other.overlaps |= other.lastNanos >= observations.firstNanos - GpsTime.SECOND
                    && other.lastNanos <= observations.lastNanos + Event.Reference.MOST_LATE_NANOS;
            if (other.ended && observations.hasBegun() && other.lastNanos < observations.firstNanos - GpsTime.SECOND) {
                throw apart(other, "ends at " + time(other.lastNanos), "start at " + time(observations.firstNanos));
            }
        }
        if (observations.ended && !isLateReference(event)) {
            ended = true;
            others.forEach(this::judge);
            return null;
        }
        return event;
    }

    private boolean isLateReference(Event event) {
        return event instanceof Event.Reference
                && observations.hasBegun()
                && event.timeNanos() - observations.lastNanos <= Event.Reference.MOST_LATE_NANOS;
    }

    private void judge(Watched other) {
        if (!observations.hasBegun()) {
            return;
        }
        if (!other.hasBegun() && !other.ended) {
            throw new InputException(
                    other.name, "has nothing before the observations end at " + time(observations.lastNanos));
        }
        if (other.firstNanos > observations.lastNanos) {
            throw apart(other, "starts at " + time(other.firstNanos), "end at " + time(observations.lastNanos));
        }
        if (!other.overlaps && other.lastNanos < observations.firstNanos) {
            throw apart(other, "stops at " + time(other.lastNanos), "start at " + time(observations.firstNanos));
        }
        if (!other.overlaps) {
            throw apart(other, "has a gap", "lie in it");
        }
        if (other.firstNanos > observations.firstNanos + SLACK_NANOS) {
            warnings.warn(other.name + ": starts at " + time(other.firstNanos) + ", after the observations do at "
                    + time(observations.firstNanos));
        }
        if (other.lastNanos < observations.lastNanos - SLACK_NANOS) {
            warnings.warn(other.name + ": ends at " + time(other.lastNanos) + ", before the observations do at "
                    + time(observations.lastNanos));
        }
    }

    private static InputException apart(Watched other, String its, String theirs) {
        return new InputException(
                other.name,
                other.hasBegun()
                        ? "does not overlap the observations: it " + its + ", and they " + theirs
                        : "holds nothing to replay");
    }

    private static String time(long timeNanos) {
        return Times.iso(timeNanos - timeNanos % GpsTime.SECOND);
    }

    @Override
    public void close() {
        merged.close();
    }

    /** Notes the times of what has been read from a source, which is one event ahead of the merged stream. */
    private static final class Watched implements EventSource {
        private final String name;
        private final EventSource source;
        private final Predicate<Event> serves;
        private long firstNanos = GpsTime.NEVER;
        private long lastNanos = GpsTime.NEVER;
        private boolean overlaps;
        private boolean ended;

        Watched(Recording recording) {
            name = recording.name();
            source = recording.source();
            serves = recording.serves();
        }

        boolean hasBegun() {
            return firstNanos != GpsTime.NEVER;
        }

        @Override
        public Event next() {
            Event event = source.next();
            ended = event == null;
            if (!ended && serves.test(event)) {
                lastNanos = event.timeNanos();
                firstNanos = hasBegun() ? firstNanos : lastNanos;
            }
            return event;
        }

        @Override
        public void close() {
            source.close();
        }
    }
}
