package dev.overbound.hil.scenario;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.format.almanac.Almanac;
import dev.overbound.hil.format.ionex.Ionex;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.Signals;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.MappedIonosphere;
import dev.overbound.hil.simulation.Sky;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a scenario's satellites and ionosphere, and refuses files that do not cover its span. */
record Environment(Entries entries, long startNanos, long endNanos, Warnings warnings) {
    /** In millimetres a kilometre. */
    static double sigmaVig(Entries entries) {
        return entries.number(
                Key.SIGMA_VIG_MM_PER_KM,
                GroundSettings.SIGMA_VIG_MM_PER_KM.defaultValue(),
                0,
                GroundSettings.SIGMA_VIG_MM_PER_KM.most());
    }

    Sky sky(ServiceProfile service) {
        Optional<Entry> named = fileEntry(Key.CONSTELLATION, "nominal");
        Sky whole = named.map(this::skyOf).orElseGet(Sky::nominal);
        String systems = service.signals() == Signals.GPS_L1
                ? entries.choice(Key.SYSTEMS, "gps", "both")
                : entries.choice(Key.SYSTEMS, "both", "gps", "galileo");
        Sky sky = systems.equals("both") ? whole : whole.only(Constellation.valueOf(systems.toUpperCase(Locale.ROOT)));
        for (long time : List.of(startNanos, endNanos)) {
            if (named.isPresent() && sky.issues(time, time).isEmpty()) {
                throw named.get()
                        .error("has no ephemeris of the scenario's systems for " + Times.iso(time)
                                + "; set 'time' and 'duration_s' within the file's span");
            }
        }
        return sky;
    }

    private Sky skyOf(Entry entry) {
        Path file = fileOf(entry, "'nominal'");
        if (isAlmanac(file, entry)) {
            return Sky.fromAlmanac(Almanac.read(file, startNanos, warnings));
        }
        NavigationData data = NavigationData.read(List.of(file), warnings);
        List<Ephemeris> records = IntStream.range(0, Satellite.COUNT)
                .mapToObj(Satellite::atIndex)
                .flatMap(satellite -> data.records(satellite).stream())
                .toList();
        if (data.lacksFnav()) {
            warnings.warn(file + ": has I/NAV and no F/NAV, so the scenario has no Galileo satellites");
        }
        return Sky.fromRecords(records);
    }

    private static boolean isAlmanac(Path file, Entry entry) {
        try (TextInput input = TextInput.open(file, repeatedByItsReader -> {})) {
            Line line = input.nextNonBlank();
            long last = line == null ? 0 : line.number() + TextInput.MAX_TITLE_LINES;
            for (; line != null && line.number() <= last; line = input.nextNonBlank()) {
                if (Rinex.startsHeader(line) || Almanac.startsAt(line)) {
                    return !Rinex.startsHeader(line);
                }
            }
            throw entry.error(file + " is neither a RINEX navigation file nor a YUMA or SEM almanac"
                    + (line == null ? "" : ": none starts" + TextInput.titleLimitNote(line)));
        }
    }

    Ionosphere ionosphere(long seed) {
        Optional<Entry> named = fileEntry(Key.IONOSPHERE, "smooth", "none");
        if (named.isPresent()) {
            boolean rippled = entries.find(Key.SIGMA_VIG_MM_PER_KM).isPresent();
            return mapOf(named.get()).plus(Ionosphere.gradients(rippled ? sigmaVig(entries) : 0, seed));
        }
        if (entries.choice(Key.IONOSPHERE, "smooth", "none").equals("none")) {
            return Ionosphere.NONE;
        }
        return Ionosphere.smooth(entries.number(Key.VERTICAL_DELAY_M, 5, 0, 100))
                .plus(Ionosphere.gradients(sigmaVig(entries), seed));
    }

    private Ionosphere mapOf(Entry entry) {
        Path file = fileOf(entry, "'smooth' or 'none'");
        Ionex maps = Ionex.read(List.of(file), warnings);
        if (startNanos < maps.firstNanos() || endNanos > maps.lastNanos()) {
            throw entry.error("the maps run from " + Times.iso(maps.firstNanos()) + " to " + Times.iso(maps.lastNanos())
                    + "; set 'time' and 'duration_s' within that");
        }
        return new MappedIonosphere(file.toString(), maps, warnings);
    }

    /** The key's entry, unless it is absent or one of its keywords. */
    private Optional<Entry> fileEntry(Key key, String... keywords) {
        return entries.find(key)
                .filter(entry -> !List.of(keywords).contains(entry.value().toLowerCase(Locale.ROOT)));
    }

    private Path fileOf(Entry entry, String keywords) {
        Path file = entry.file();
        if (!Files.isRegularFile(file)) {
            throw entry.error(
                    InputException.quote(entry.value()) + " is not " + keywords + ", and there is no file " + file);
        }
        return entries.noteFile(file);
    }
}
