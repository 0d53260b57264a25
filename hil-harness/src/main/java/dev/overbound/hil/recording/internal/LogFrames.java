package dev.overbound.hil.recording.internal;

import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;

/** Passes a chip's events on, but of its SBAS frames only the bands that a service takes. */
public final class LogFrames extends Stage {
    private final boolean l1;
    private final boolean l5;

    private LogFrames(EventSource log, boolean l1, boolean l5) {
        super(log);
        this.l1 = l1;
        this.l5 = l5;
    }

    public static EventSource takenBy(ServiceProfile service, EventSource log) {
        return new LogFrames(log, service.takes(Feed.L1_FRAMES), service.takes(Feed.L5_FRAMES));
    }

    static EventSource without(EventSource log) {
        return new LogFrames(log, false, false);
    }

    @Override
    protected void take(Event event) {
        if (!(event instanceof Event.AnySbasFrame) || (event instanceof Event.L1SbasFrame ? l1 : l5)) {
            emit(event);
        }
    }
}
