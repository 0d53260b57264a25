package dev.overbound.hil.simulation.internal;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.ArrayDeque;
import java.util.Queue;

/** Delivers every VDB block a fixed time late. Those still on their way when the run ends are never heard. */
public final class VdbLatency extends Stage {
    private final long delayNanos;
    private final Queue<Event> onTheWay = new ArrayDeque<>();

    public VdbLatency(EventSource upstream, double seconds) {
        super(upstream);
        delayNanos = GpsTime.nanos(seconds);
    }

    @Override
    protected void take(Event event) {
        while (!onTheWay.isEmpty() && onTheWay.peek().timeNanos() <= event.timeNanos()) {
            emit(onTheWay.remove());
        }
        if (event instanceof Event.VdbBlock sent) {
            onTheWay.add(new Event.VdbBlock(sent.timeNanos() + delayNanos, sent.block()));
        } else {
            emit(event);
        }
    }
}
