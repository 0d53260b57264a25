package dev.overbound.hil.ground;

import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.vdb.RangeMessage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * An emulated GBAS ground station. It swallows {@link Event.Reference} events, passes the rest on, and adds the blocks
 * that it broadcasts. Epochs whose time tags round to the same Z-count make one frame, which is sent as soon as the
 * last receiver has reported or is overdue: the emulator adds no latency of its own. Low-cost receivers tag their
 * epochs some milliseconds apart, so an aircraft's epoch waits for references that are tagged just after it. Between the
 * epochs of slow references, each second of the aircraft gets an extrapolated frame.
 */
public final class GroundEmulator extends Stage {
    private static final long STEP_NANOS = RangeMessage.Z_COUNT_STEP_NANOS;

    private final Station station;
    private final Extrapolation extrapolation;
    private final BlockComposer broadcast;
    private final long intervalNanos;
    private final boolean[] reported;

    /** How far after its frame each receiver's last time tag lay. */
    private final long[] tagOffsetNanos;

    private final Map<Trip.Monitor, Long> trips = new EnumMap<>(Trip.Monitor.class);

    /** An aircraft's epoch whose frame may still come, and what has followed it. */
    private final List<Event> waiting = new ArrayList<>();

    private Consumer<Trip> listener = trip -> {};
    private boolean frameOpen;
    private long frameNanos;
    private long sentFrameNanos = GpsTime.NEVER;
    private long broadcastNanos = GpsTime.NEVER;
    private long streamNanos;
    private long refusedEpochs;
    private long extrapolatedFrames;
    private double slowReferenceSeconds;

    public GroundEmulator(EventSource upstream, Site site, GroundSettings settings) {
        super(upstream);
        station = new Station(site, settings, this::note);
        extrapolation = new Extrapolation(settings);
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

    /**
     * Returns how many frames so far were extrapolated, because the references were slower than the aircraft.
     *
     * @since 0.2.0
     */
    public long extrapolatedFrames() {
        return extrapolatedFrames;
    }

    /**
     * Returns the longest interval of references that were too slow for the aircraft, in seconds, or 0 if none were.
     *
     * @since 0.2.0
     */
    public double slowReferenceSeconds() {
        return slowReferenceSeconds;
    }

    @Override
    protected void take(Event event) {
        if (frameOpen && isOverdue(event)) {
            closeFrame();
        }
        if (event instanceof Event.Aircraft
                || Math.abs(event.timeNanos() - arrivalNanos()) > Event.Reference.MOST_LATE_NANOS) {
            release();
        }
        streamNanos = event.timeNanos();
        if (event instanceof Event.Reference reference) {
            takeReference(reference);
            return;
        }
        if (event instanceof Event.Navigation navigation) {
            station.onEphemeris(navigation.timeNanos(), navigation.ephemeris());
        }
        if (!waiting.isEmpty() || event instanceof Event.Aircraft && isDue(frameOf(streamNanos))) {
            waiting.add(event);
        } else {
            emit(event);
        }
    }

    @Override
    protected void finish() {
        if (frameOpen) {
            closeFrame();
        }
        release();
    }

    /** When the blocks that are sent now arrive: before an epoch that waits for them. */
    private long arrivalNanos() {
        return waiting.isEmpty() ? streamNanos : waiting.get(0).timeNanos();
    }

    private void release() {
        if (waiting.isEmpty()) {
            return;
        }
        long frame = frameOf(arrivalNanos());
        if (!frameOpen && frame - broadcastNanos >= Math.max(intervalNanos, GpsTime.SECOND) && extrapolation.isSlow()) {
            bridge(frame);
        }
        waiting.forEach(this::emit);
        waiting.clear();
    }

    private void bridge(long frame) {
        slowReferenceSeconds = Math.max(slowReferenceSeconds, extrapolation.intervalSeconds());
        if (extrapolation.reaches(frame)) {
            send(frame, extrapolation.moveTo(frame));
            extrapolatedFrames++;
        }
    }

    private boolean isDue(long frame) {
        return Math.abs(frame - sentFrameNanos) >= intervalNanos;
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
        if (isDue(frame)) {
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
        extrapolation.keep(frameNanos, station.sampleNanos(), inView);
        // A faster aircraft's filters lag more than the station's, in a measured frame too.
        boolean outpaced = extrapolatedFrames > 0 && extrapolation.reaches(frameNanos);
        send(frameNanos, outpaced ? extrapolation.moveTo(frameNanos) : inView);
        sentFrameNanos = frameNanos;
        frameOpen = false;
        Arrays.fill(reported, false);
    }

    private void send(long frame, List<StationSatellite> inView) {
        for (byte[] block : broadcast.blocks(frame, inView)) {
            emit(new Event.VdbBlock(arrivalNanos(), block));
        }
        broadcastNanos = frame;
    }

    private void note(Trip trip) {
        trips.merge(trip.monitor(), 1L, Long::sum);
        listener.accept(trip);
    }

    static long frameOf(long timeNanos) {
        return Math.floorDiv(timeNanos + STEP_NANOS / 2, STEP_NANOS) * STEP_NANOS;
    }
}
