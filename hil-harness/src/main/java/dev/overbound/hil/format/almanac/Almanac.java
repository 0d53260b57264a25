package dev.overbound.hil.format.almanac;

import static dev.overbound.core.time.GpsTime.WEEK;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.EphemerisStore;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An almanac of GPS, Galileo or both. Its week is usually given modulo 1,024, so a time near it is needed to place it. */
public final class Almanac {
    private static final int ERA_WEEKS = 1024;

    /** After half a year, manoeuvres and launches have made another sky. */
    private static final int STALE_WEEKS = 26;

    private static final String NUMBERS = "1-" + Satellite.MAX_PRN + " (GPS) and " + Entry.FIRST_GALILEO_ID + "-"
            + (Entry.FIRST_GALILEO_ID + Satellite.MAX_PRN - 1) + " (Galileo)";

    private final Map<Integer, Entry> byIndex = new TreeMap<>();
    private final TextInput input;
    private final boolean yuma;

    private Almanac(TextInput input) {
        this.input = input;
        Line line = input.nextNonBlank();
        while (line != null && line.number() <= TextInput.MAX_TITLE_LINES && !startsAt(line)) {
            line = input.nextNonBlank();
        }
        if (line == null || !startsAt(line)) {
            throw new InputException(
                    input.name(),
                    1,
                    "not a YUMA or SEM almanac"
                            + (line == null ? "" : ": no record starts" + TextInput.titleLimitNote(line)));
        }
        yuma = YumaParser.startsAt(line);
        input.unread();
        if (yuma) {
            new YumaParser(input).read(this::add);
        } else {
            new SemParser(input).read(this::add);
        }
        if (byIndex.isEmpty()) {
            throw new InputException(
                    input.name(), input.lineNumber(), "the almanac ends with no whole satellite numbered " + NUMBERS);
        }
    }

    /** As {@link #ephemerides}, with a warning if the almanac is far from the time. */
    public static List<Ephemeris> read(Path file, long nearNanos, Warnings warnings) {
        try (TextInput input = TextInput.open(file, warnings)) {
            List<Ephemeris> ephemerides = of(input).ephemerides(nearNanos);
            long time = ephemerides.get(0).orbitTimeNanos;
            if (Math.abs(time - nearNanos) > STALE_WEEKS * WEEK) {
                warnings.warn(file + ": the almanac is taken to be of " + Times.iso(time) + ", "
                        + Math.abs(time - nearNanos) / WEEK + " weeks from the time asked for");
            }
            return ephemerides;
        }
    }

    public static Almanac of(TextInput input) {
        return new Almanac(input);
    }

    /** Whether this is the first line of a YUMA record, or SEM's line with the week and the time. */
    public static boolean startsAt(Line line) {
        return YumaParser.startsAt(line) || SemParser.startsAt(line);
    }

    public String form() {
        return yuma ? "YUMA" : "SEM";
    }

    /** As the file gives it, for its first satellite. */
    public int week() {
        return byIndex.values().iterator().next().week();
    }

    /** New objects, GPS first and by number, unhealthy ones too. A week below 1,024 is put in the era that is nearest the time. */
    public List<Ephemeris> ephemerides(long nearNanos) {
        List<Ephemeris> ephemerides = new ArrayList<>();
        for (Entry entry : byIndex.values()) {
            long stated = GpsTime.of(entry.week(), entry.secondsOfWeek());
            Ephemeris ephemeris = new Ephemeris().set(entry.elements());
            ephemeris.orbitTimeNanos = entry.week() >= ERA_WEEKS
                    ? stated
                    : Math.max(stated, GpsTime.nearest(nearNanos, stated, ERA_WEEKS * WEEK));
            ephemeris.clockTimeNanos = ephemeris.orbitTimeNanos;
            ephemerides.add(ephemeris);
        }
        return ephemerides;
    }

    private void add(Entry entry) {
        Satellite satellite = entry.elements().satellite;
        boolean inWeek = entry.secondsOfWeek() >= 0 && entry.secondsOfWeek() < GpsTime.seconds(WEEK);
        if (satellite == Satellite.UNKNOWN) {
            input.warn(entry.lineNumber(), "a satellite numbered outside " + NUMBERS + " is skipped");
        } else if (!inWeek || !new EphemerisStore(1).put(entry.elements())) {
            input.warn(entry.lineNumber(), "a record with an impossible value is skipped");
        } else if (byIndex.putIfAbsent(satellite.index(), entry) != null) {
            input.warn(entry.lineNumber(), "a second record of a satellite is skipped");
        }
    }
}
