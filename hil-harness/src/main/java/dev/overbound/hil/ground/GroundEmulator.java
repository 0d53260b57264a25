package dev.overbound.hil.ground;

import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.vdb.RangeMessage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * An emulated GBAS ground station. It swallows {@link Event.Reference} events, passes the rest on, and adds the blocks
 * that it broadcasts. Epochs whose time tags round to the same Z-count make one frame, which is sent as soon as the
 * last receiver has reported or is overdue: the emulator adds no latency of its own.
 */
public final class GroundEmulator extends Stage {
    private static final long STEP_NANOS = RangeMessage.Z_COUNT_STEP_NANOS;

    private final Station station;
    private final BlockComposer broadcast;
    private final long intervalNanos;
    private final boolean[] reported;

    /** How far after its frame each receiver's last time tag lay. */
    private final long[] tagOffsetNanos;

    private final Map<Trip.Monitor, Long> trips = new EnumMap<>(Trip.Monitor.class);
    private Consumer<Trip> listener = trip -> {};
    private boolean frameOpen;
    private long frameNanos;
    private long sentFrameNanos = GpsTime.NEVER;
    private long streamNanos;
    private long refusedEpochs;

    public GroundEmulator(EventSource upstream, Site site, GroundSettings settings) {
        super(upstream);
        station = new Station(site, settings, this::note);
        broadcast = new BlockComposer(site, settings);
        intervalNanos = GpsTime.nanos(settings.get(GroundSettings.INTERVAL_SECONDS));
        reported = new boolean[site.antennas().size()];
        tagOffsetNanos = new long[reported.length];
    }

    /** Tells of each trip of a monitor as it happens. */
    public GroundEmulator onTrip(Consumer<Trip> tripListener) {
        listener = tripListener;
        return this;
    }

    /** How often each monitor has tripped so far. One that has not is absent. */
    public Map<Trip.Monitor, Long> trips() {
        return Collections.unmodifiableMap(trips);
    }

    /** The reference epochs so far that were repeated or out of order, and so were not used. */
    public long refusedEpochs() {
        return refusedEpochs;
    }

    @Override
    protected void take(Event event) {
        if (frameOpen && isOverdue(event)) {
            closeFrame();
        }
        streamNanos = event.timeNanos();
        if (event instanceof Event.Reference reference) {
            takeReference(reference);
            return;
        }
        if (event instanceof Event.Navigation navigation) {
            station.onEphemeris(navigation.timeNanos(), navigation.ephemeris());
        }
        emit(event);
    }

    @Override
    protected void finish() {
        if (frameOpen) {
            closeFrame();
        }
    }

    private void takeReference(Event.Reference reference) {
        int receiver = reference.receiver();
        if (receiver < 0 || receiver >= reported.length) {
            throw new InputException("the ground station has no antenna for reference receiver " + (receiver + 1));
        }
        if (!station.onEpoch(receiver, reference.epoch())) {
            refusedEpochs++;
            return;
        }
        long frame = frameOf(reference.timeNanos());
        tagOffsetNanos[receiver] = reference.timeNanos() - frame;
        if (Math.abs(frame - sentFrameNanos) >= intervalNanos) {
            frameOpen = true;
            frameNanos = frame;
            reported[receiver] = true;
            if (lastDueNanos() == GpsTime.NEVER) {
                closeFrame();
            }
        }
    }

    /** At equal times the aircraft comes last, so a receiver that is missing by then will not come. */
    private boolean isOverdue(Event event) {
        return frameOf(event.timeNanos()) != frameNanos
                || event instanceof Event.Aircraft && event.timeNanos() >= lastDueNanos();
    }

    /** When the last of the missing receivers is expected; {@link GpsTime#NEVER} if none is missing. */
    private long lastDueNanos() {
        long due = GpsTime.NEVER;
        for (int j = 0; j < reported.length; j++) {
            due = reported[j] ? due : Math.max(due, frameNanos + tagOffsetNanos[j]);
        }
        return due;
    }

    private void closeFrame() {
        double frameSeconds =
                sentFrameNanos == GpsTime.NEVER ? 0 : GpsTime.seconds(Math.abs(frameNanos - sentFrameNanos));
        List<StationSatellite> inView = station.correct(frameNanos, frameSeconds, reported);
        for (byte[] block : broadcast.blocks(frameNanos, inView)) {
            emit(new Event.VdbBlock(streamNanos, block));
        }
        sentFrameNanos = frameNanos;
        frameOpen = false;
        Arrays.fill(reported, false);
    }

    private void note(Trip trip) {
        trips.merge(trip.monitor(), 1L, Long::sum);
        listener.accept(trip);
    }

    private static long frameOf(long timeNanos) {
        return Math.floorDiv(timeNanos + STEP_NANOS / 2, STEP_NANOS) * STEP_NANOS;
    }
}
