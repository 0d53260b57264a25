package dev.overbound.hil.stream;

import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;
import java.util.function.LongFunction;

/**
 * Puts GPS's ionosphere and UTC parameters into a stream: before its first event, as a receiver that had stored them
 * would have them, and then every 12.5 minutes, as LNAV sends them.
 *
 * @since 0.2.0
 */
public final class IonosphereFeed extends Stage {
    private static final long CYCLE_NANOS = 750 * GpsTime.SECOND;

    private final LongFunction<IonosphereUtc> parameters;
    private long sentNanos = GpsTime.NEVER;

    /** Takes the stream, and what is on the air at each GPS time. */
    public IonosphereFeed(EventSource upstream, LongFunction<IonosphereUtc> parameters) {
        super(upstream);
        this.parameters = parameters;
    }

    @Override
    protected void take(Event event) {
        if (GpsTime.isValid(event.timeNanos()) && Math.abs(event.timeNanos() - sentNanos) >= CYCLE_NANOS) {
            sentNanos = event.timeNanos();
            emit(new Event.Ionosphere(sentNanos, parameters.apply(sentNanos)));
        }
        emit(event);
    }
}
