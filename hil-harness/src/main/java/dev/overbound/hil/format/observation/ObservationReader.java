package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The epochs of one receiver, in rising order of time, from one observation file or several that make one span.
 * A file may be RINEX, or the log of a receiver chip.
 *
 * <pre>{@code
 * try (ObservationReader reader = ObservationReader.open(files, SignalPlan.GPS_L1_L2, warnings)) {
 *     for (ObservationEpoch epoch = reader.next(); epoch != null; epoch = reader.next()) { ... }
 * }
 * }</pre>
 */
public final class ObservationReader implements AutoCloseable {
    /** In one epoch, of all systems: the most that RINEX's count can say. */
    static final int MAX_SATELLITES = 999;

    /** Headers that put a marker no further apart than this are of one site, whatever they call it. */
    private static final double SAME_SITE_METRES = 10;

    private final SignalPlan plan;
    private final Warnings warnings;
    private final Deque<Path> waiting;
    private final EpochBuilder builder = new EpochBuilder();
    private final Census census = new Census();
    private final ObservationHeader header;
    private final long firstTimeNanos;

    /** Null for RINEX, which the fields below it are for. */
    private final ChipLog log;

    private TextInput input;
    private ObservationFile file;
    private ObservationEpoch ahead;
    private long earlierEvents;

    private ObservationReader(TextInput first, List<Path> rest, SignalPlan plan, long nearNanos, Warnings warnings) {
        this.plan = plan;
        this.warnings = warnings;
        waiting = new ArrayDeque<>(rest);
        input = first;
        log = first.isChipLog() ? LogObservations.open(first, rest, plan, warnings) : null;
        try {
            if (log != null) {
                firstTimeNanos = (nearNanos == GpsTime.NEVER ? log : log.servedFrom(nearNanos)).firstTimeNanos();
                header = LogObservations.header(log);
                return;
            }
            file = new ObservationFile(input, plan, builder);
            header = file.header();
            ahead = read(GpsTime.NEVER);
            if (ahead == null) {
                throw new InputException(input.name(), input.lineNumber(), "the file ends with no whole epoch");
            }
        } catch (InputException e) {
            close();
            throw e;
        }
        firstTimeNanos = ahead.timeNanos();
    }

    /** The files may be given in any order, and overlap. A file with no epoch, or of another station, is refused. */
    public static ObservationReader open(List<Path> files, SignalPlan plan, Warnings warnings) {
        return open(files, plan, GpsTime.NEVER, warnings);
    }

    /**
     * Opens files whose ephemerides come from elsewhere too. An RTCM log that names no week is taken to start within
     * three days of the given GPS time.
     *
     * @since 0.2.0
     */
    public static ObservationReader open(List<Path> files, SignalPlan plan, long nearNanos, Warnings warnings) {
        List<Path> ordered = files.size() == 1 ? files : inOrder(files, plan, nearNanos);
        return new ObservationReader(
                TextInput.open(ordered.get(0), warnings),
                ordered.subList(1, ordered.size()),
                plan,
                nearNanos,
                warnings);
    }

    /** Reads text that is already open, and closes it with itself. */
    public static ObservationReader of(TextInput input, SignalPlan plan) {
        return new ObservationReader(input, List.of(), plan, GpsTime.NEVER, message -> {});
    }

    /** That of the earliest file. */
    public ObservationHeader header() {
        return header;
    }

    /**
     * Returns the chip's log, if that is what the files are. Its ephemerides and SBAS frames are then among the events
     * of {@link #asAircraft} and {@link #asReference}.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    public Optional<ChipLog> chipLog() {
        return Optional.ofNullable(log);
    }

    public long firstTimeNanos() {
        return firstTimeNanos;
    }

    /** The next epoch, or null at the end. */
    public ObservationEpoch next() {
        if (log != null) {
            return LogObservations.nextEpoch(log);
        }
        ObservationEpoch epoch = ahead;
        if (epoch != null) {
            ahead = read(epoch.timeNanos());
        }
        return epoch;
    }

    /** The rest of the epochs as an aircraft's, with no truth. Closing the source closes this reader. */
    public EventSource asAircraft() {
        return as(epoch -> new Event.Aircraft(epoch, null));
    }

    /** The rest of the epochs as those of a reference receiver. Closing the source closes this reader. */
    public EventSource asReference(int receiver) {
        return as(epoch -> new Event.Reference(receiver, epoch));
    }

    /** Of the epochs that {@link #asAircraft} or {@link #asReference} has given so far. */
    public Census census() {
        return census;
    }

    /** How many event and cycle-slip records were read so far. */
    public long events() {
        return log != null ? 0 : earlierEvents + file.events();
    }

    /** How many satellite records were passed over so far, by system letter. */
    public Map<Character, Long> passedOver() {
        return builder.passedOver();
    }

    @Override
    public void close() {
        if (log != null) {
            log.close();
        }
        input.close();
    }

    private ObservationEpoch read(long afterNanos) {
        ObservationEpoch epoch = file.next(afterNanos);
        while (epoch == null && !waiting.isEmpty()) {
            input.close();
            input = TextInput.open(waiting.remove(), warnings);
            earlierEvents = events();
            file = new ObservationFile(input, plan, builder);
            epoch = file.next(afterNanos);
        }
        return epoch;
    }

    private EventSource as(Function<Epoch, Event> toEvent) {
        return new EventSource() {
            @Override
            public Event next() {
                if (log != null) {
                    Event event = log.next();
                    if (event instanceof Event.Aircraft aircraft) {
                        census.add(ObservationEpoch.of(aircraft.epoch()));
                        return toEvent.apply(aircraft.epoch());
                    }
                    return event;
                }
                ObservationEpoch epoch = ObservationReader.this.next();
                if (epoch == null) {
                    return null;
                }
                census.add(epoch);
                return toEvent.apply(epoch.toEpoch());
            }

            @Override
            public void close() {
                ObservationReader.this.close();
            }
        };
    }

    private static List<Path> inOrder(List<Path> files, SignalPlan plan, long nearNanos) {
        record Start(Path file, ObservationHeader header, long timeNanos) {}
        List<Start> starts = new ArrayList<>();
        for (Path file : files) {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new InputException(
                        file.toString(), "only plain files can make one span, since each is read twice");
            }
            // Its warnings come when the file is read in earnest.
            try (ObservationReader reader = open(List.of(file), plan, nearNanos, message -> {})) {
                starts.add(new Start(file, reader.header, reader.firstTimeNanos));
            }
            requireSameStation(starts.get(0).header, starts.get(starts.size() - 1).header, file);
        }
        starts.sort(Comparator.comparingLong(Start::timeNanos));
        return starts.stream().map(Start::file).toList();
    }

    private static void requireSameStation(ObservationHeader first, ObservationHeader other, Path file) {
        boolean near = first.antenna().isPresent()
                && other.antenna().isPresent()
                && first.antenna().get().distanceTo(other.antenna().get()) <= SAME_SITE_METRES;
        if (!near && !first.markerName().equalsIgnoreCase(other.markerName())) {
            throw new InputException(
                    file.toString(),
                    "its marker " + InputException.quote(other.markerName()) + " is not the first file's "
                            + InputException.quote(first.markerName()) + ", so they do not make one span");
        }
    }
}
