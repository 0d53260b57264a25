package dev.overbound.hil.sbas;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import dev.overbound.sbas.message.Frame;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * An emulated SBAS satellite. It passes every event on, and adds one real frame for each second, which corrects the
 * ephemerides that it has seen go by. It monitors no measurement, so it raises no alarm of its own.
 *
 * <p>It starts some minutes ahead of the first epoch, and again after a break in time, so that the receiver has every
 * correction by then.
 */
public final class SbasEmulator extends Stage {
    /** The PRN that it takes unless told another. */
    public static final int PRN = 158;

    /** Time to prove the source, send a mask, and then go round every satellite. */
    private static final long LEAD_IN_SECONDS = 3 * Schedule.CYCLE_SECONDS + 6;

    private static final int CORRECTED_DFREI = 4;

    /** Zero corrections leave GPS with its broadcast errors and its L5 bias, which 2 m covers. */
    private static final int UNCORRECTED_GPS_DFREI = 8;

    private final int prn;
    private final Broadcaster schedule;
    private final Queue<Event> sinceLastEpoch = new ArrayDeque<>();
    private long nextSecond = Long.MIN_VALUE / 2;

    /** Sends zero corrections, with a σ_DFRE that allows for the errors of the broadcast orbits and clocks. */
    public SbasEmulator(EventSource upstream) {
        this(upstream, PRN);
    }

    /** Sends the same as this SBAS satellite. */
    public SbasEmulator(EventSource upstream, int prn) {
        this(
                upstream,
                prn,
                new Schedule(
                        (ephemeris, timeNanos, orbitMetres) -> 0,
                        satellite -> satellite.constellation() == Constellation.GPS
                                ? UNCORRECTED_GPS_DFREI
                                : CORRECTED_DFREI));
    }

    /** Corrects these errors. */
    public SbasEmulator(EventSource upstream, BroadcastErrors errors) {
        this(upstream, PRN, errors);
    }

    public SbasEmulator(EventSource upstream, int prn, BroadcastErrors errors) {
        this(upstream, prn, new Schedule(errors, satellite -> CORRECTED_DFREI));
    }

    private SbasEmulator(EventSource upstream, int prn, Broadcaster schedule) {
        super(upstream);
        this.prn = prn;
        this.schedule = schedule;
    }

    /**
     * Returns an emulator of the L1 service, which corrects these errors and sends a grid of this ionosphere round the
     * aircraft's true position. The constructors make emulators of DFMC on L5; put one after the other for both bands.
     *
     * @since 0.2.0
     */
    public static SbasEmulator onL1(EventSource upstream, BroadcastErrors errors, Ionosphere ionosphere) {
        return new SbasEmulator(upstream, PRN, new L1Schedule(errors, ionosphere));
    }

    @Override
    protected void take(Event event) {
        sinceLastEpoch.add(event);
        schedule.learn(event);
        if (event instanceof Event.Aircraft && GpsTime.isValid(event.timeNanos())) {
            broadcastUntil(event.timeNanos());
            finish();
        }
    }

    @Override
    protected void finish() {
        while (!sinceLastEpoch.isEmpty()) {
            emit(sinceLastEpoch.remove());
        }
    }

    private void broadcastUntil(long epochNanos) {
        long lastSecond = Math.floorDiv(epochNanos - Frame.FLIGHT_NANOS, GpsTime.SECOND);
        if (Math.abs(lastSecond - nextSecond) > LEAD_IN_SECONDS) {
            nextSecond = Math.max(lastSecond - LEAD_IN_SECONDS, 0);
        }
        for (; nextSecond <= lastSecond; nextSecond++) {
            long arrivalNanos = nextSecond * GpsTime.SECOND + Frame.FLIGHT_NANOS;
            while (sinceLastEpoch.size() > 1 && sinceLastEpoch.element().timeNanos() <= arrivalNanos) {
                emit(sinceLastEpoch.remove());
            }
            emit(schedule.frameAt(arrivalNanos, prn, epochNanos));
        }
    }
}
