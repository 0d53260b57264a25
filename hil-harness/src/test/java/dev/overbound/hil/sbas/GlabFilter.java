package dev.overbound.hil.sbas;

import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.HashMap;
import java.util.Map;

/**
 * Smooths as gLAB was run: over a number of samples whatever their intervals, and with no test for a slip. It gives
 * the result as both code and carrier, which the receiver's own filter then passes unchanged.
 */
final class GlabFilter extends Stage {
    private static final long MOST_GAP_NANOS = 10 * GpsTime.SECOND;

    private final int window;
    private final Map<Satellite, Arc> arcs = new HashMap<>();
    private long lastEpochNanos;

    private record Arc(long timeNanos, int samples, double codeMinusCarrierMetres) {}

    GlabFilter(EventSource upstream, int window) {
        super(upstream);
        this.window = window;
    }

    @Override
    protected void take(Event event) {
        if (event instanceof Event.Aircraft aircraft) {
            for (int i = 0; i < aircraft.epoch().size(); i++) {
                smooth(aircraft.epoch().get(i), event.timeNanos());
            }
            lastEpochNanos = event.timeNanos();
        }
        emit(event);
    }

    private void smooth(Measurement measurement, long timeNanos) {
        Signal l1 = measurement.l1();
        double sample = l1.codeMetres() - l1.carrierMetres();
        if (Double.isNaN(sample)) {
            return;
        }
        Arc arc = arcs.get(measurement.satellite());
        // The reader may take a satellite that comes back to have lost lock, although the file has no flag.
        if (arc == null
                || (!l1.locked() && arc.timeNanos() == lastEpochNanos)
                || timeNanos - arc.timeNanos() > MOST_GAP_NANOS) {
            arc = new Arc(timeNanos, 0, sample);
        }
        int samples = Math.min(arc.samples() + 1, window);
        double mean = arc.codeMinusCarrierMetres() + (sample - arc.codeMinusCarrierMetres()) / samples;
        arcs.put(measurement.satellite(), new Arc(timeNanos, samples, mean));
        l1.set(l1.carrierMetres() + mean, l1.carrierMetres() + mean, l1.cn0DbHz(), l1.locked());
    }
}
