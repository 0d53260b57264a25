package dev.overbound.hil.format.navigation;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.hil.format.rinex.LeapSeconds;
import dev.overbound.hil.format.rinex.Version;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.io.internal.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The GPS and Galileo records of any number of navigation files. The ephemerides that it gives out are its own: copy
 * one before changing it. They may be unhealthy, which {@link Ephemeris#health} says.
 */
public final class NavigationData {
    /** Three weeks or more of merged daily files, in under 50 MB. */
    static final int MAX_RECORDS = 200_000;

    private final RecordsRead contents;
    private final RecordHistory[] forReceivers = new RecordHistory[Satellite.COUNT];
    private final int[] counts = new int[Message.values().length];
    private final LongSummaryStatistics orbitTimes = new LongSummaryStatistics();

    private NavigationData(RecordsRead contents) {
        this.contents = contents;
        List<List<NavigationRecord>> groups = new ArrayList<>();
        for (int i = 0; i < Satellite.COUNT; i++) {
            groups.add(new ArrayList<>());
        }
        Map<Satellite, List<NavigationRecord>> e1Reports =
                contents.e1Reports.stream().collect(Collectors.groupingBy(record -> record.ephemeris().satellite));
        for (NavigationRecord record : contents.records) {
            if (record.message() != Message.GALILEO_INAV) {
                groups.get(record.ephemeris().satellite.index()).add(record);
            }
            counts[record.message().ordinal()]++;
            orbitTimes.accept(record.ephemeris().orbitTimeNanos);
        }
        for (int i = 0; i < Satellite.COUNT; i++) {
            Satellite satellite = Satellite.atIndex(i);
            RecordHistory history = new RecordHistory(groups.get(i));
            forReceivers[i] =
                    e1Reports.containsKey(satellite) ? new E1Health(e1Reports.get(satellite)).addTo(history) : history;
        }
    }

    /** Refuses files that have no GPS or Galileo record between them. */
    public static NavigationData read(List<Path> files, Warnings warnings) {
        RecordsRead contents = new RecordsRead();
        for (Path file : files) {
            try (TextInput input = TextInput.open(file, warnings)) {
                new NavigationParser(input, contents).read();
            }
        }
        if (contents.records.isEmpty()) {
            throw new InputException(FileNames.brief(contents.files), "no GPS or Galileo ephemeris");
        }
        return new NavigationData(contents);
    }

    /** Reads text that is already open. It may hold no record. */
    public static NavigationData of(TextInput input) {
        RecordsRead contents = new RecordsRead();
        new NavigationParser(input, contents).read();
        return new NavigationData(contents);
    }

    /** The LNAV or F/NAV record on the air at the time, or else the next that is already valid; or null. */
    public Ephemeris best(Satellite satellite, long timeNanos) {
        return ephemeris(history(satellite).onAir(timeNanos));
    }

    /** The valid LNAV or F/NAV record that a correction with this issue is for, whenever it was sent; or null. */
    public Ephemeris withIssue(Satellite satellite, int issue, long timeNanos) {
        return ephemeris(history(satellite).withIssue(issue, timeNanos));
    }

    /** A satellite's distinct LNAV or F/NAV records, in the order in which they were sent. */
    public List<Ephemeris> records(Satellite satellite) {
        return history(satellite).records().stream()
                .map(NavigationRecord::ephemeris)
                .toList();
    }

    /** GPS's α0 to α3 and β0 to β3, in the units of the broadcast: seconds and semicircles. */
    public Optional<double[]> klobuchar(long timeNanos) {
        return contents.klobuchar.at(timeNanos);
    }

    /**
     * Returns a new record of the ionosphere and UTC parameters at a GPS time. Klobuchar's coefficients are unknown if no
     * file has them. The leap seconds are always known, since those up to 2017 are built in.
     *
     * @since 0.2.0
     */
    public IonosphereUtc ionosphereUtc(long timeNanos) {
        IonosphereUtc parameters = new IonosphereUtc().set(contents.utc);
        parameters.receivedNanos = timeNanos;
        klobuchar(timeNanos).ifPresent(set -> System.arraycopy(set, 0, parameters.klobuchar, 0, set.length));
        LeapSeconds.fill(parameters, leapSeconds().orElse(0));
        return parameters;
    }

    /** Galileo's a_i0 to a_i2, in solar flux units and degrees. */
    public Optional<double[]> neQuick(long timeNanos) {
        return contents.neQuick.at(timeNanos);
    }

    public OptionalInt leapSeconds() {
        return contents.leapSeconds;
    }

    /** With repeats. */
    public int count(Message message) {
        return counts[message.ordinal()];
    }

    /** How many ephemerides of other systems and messages were passed over, by system letter. */
    public Map<Character, Integer> passedOver() {
        return Collections.unmodifiableMap(contents.passedOver);
    }

    /** That of the last header read. */
    public Version version() {
        return contents.version;
    }

    public boolean isEmpty() {
        return contents.records.isEmpty();
    }

    /** The earliest t_oe, unless it is empty. */
    public long firstNanos() {
        return orbitTimes.getMin();
    }

    /** The latest t_oe, unless it is empty. */
    public long lastNanos() {
        return orbitTimes.getMax();
    }

    /** The files' names, for messages. */
    public String name() {
        return FileNames.brief(contents.files);
    }

    /** The error for work that found no valid record for anything observed between two times. */
    InputException noOverlap(long fromNanos, long toNanos) {
        String when = fromNanos == toNanos
                ? "that start at " + Times.iso(fromNanos)
                : "from " + Times.iso(fromNanos) + " to " + Times.iso(toNanos);
        String held = isEmpty() ? "none" : "those from " + Times.iso(firstNanos()) + " to " + Times.iso(lastNanos());
        return new InputException(
                name(),
                "does not overlap the data " + when + ": no ephemeris is valid for a satellite in them; it holds "
                        + held);
    }

    /** Whether Galileo's records are all I/NAV, which the receivers cannot use. */
    public boolean lacksFnav() {
        return count(Message.GALILEO_FNAV) == 0 && count(Message.GALILEO_INAV) > 0;
    }

    boolean lacksFnav(Satellite satellite) {
        return satellite.constellation() == Constellation.GALILEO && lacksFnav();
    }

    RecordHistory history(Satellite satellite) {
        return forReceivers[satellite.index()];
    }

    private static Ephemeris ephemeris(NavigationRecord record) {
        return record == null ? null : record.ephemeris();
    }
}
