package dev.overbound.hil.inspect;

import dev.overbound.core.approach.FasBlock;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.format.almanac.Almanac;
import dev.overbound.hil.format.ionex.GridAxis;
import dev.overbound.hil.format.ionex.Ionex;
import dev.overbound.hil.format.navigation.Message;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.truth.Truth;
import dev.overbound.hil.ground.log.LogLines;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.scenario.Scenario;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the kinds hold whose readers take a whole file at once. */
final class Summaries {
    private Summaries() {}

    static void navigation(TextInput input, JsonObject json) {
        NavigationData data = NavigationData.of(input);
        JsonObject records = json.put("version", data.version()).object("records");
        for (Message message : Message.values()) {
            records.put(message.name().toLowerCase(Locale.ROOT), data.count(message));
        }
        (data.isEmpty() ? new Span() : new Span().add(data.firstNanos()).add(data.lastNanos())).putIn(json);
        putSatellites(
                IntStream.range(0, Satellite.COUNT)
                        .mapToObj(index -> data.records(Satellite.atIndex(index)))
                        .flatMap(List::stream)
                        .toList(),
                json);
        boolean klobuchar = data.klobuchar(0).isPresent();
        boolean neQuick = data.neQuick(0).isPresent();
        json.put("passed_over", data.passedOver())
                .put("klobuchar", klobuchar)
                .put("nequick_g", neQuick)
                .put(
                        "leap_seconds",
                        data.leapSeconds().stream().boxed().findAny().orElse(null));
        JsonObject lacks = json.object("lacks");
        boolean gps = data.count(Message.GPS_LNAV) > 0;
        new Lacks(lacks, "sbas")
                .unless(gps, "GPS LNAV")
                .unless(
                        data.count(Message.GALILEO_FNAV) > 0,
                        data.lacksFnav() ? "Galileo F/NAV (its I/NAV has another clock)" : "Galileo F/NAV");
        new Lacks(lacks, "l1-sbas").unless(gps, "GPS LNAV");
        new Lacks(lacks, "gbas").unless(gps, "GPS LNAV");
        new Lacks(lacks, "studies")
                .unless(!data.isEmpty(), "GPS or Galileo orbits")
                .unless(klobuchar, "Klobuchar coefficients, to score that model")
                .unless(neQuick, "NeQuick G coefficients, to score that model");
    }

    static void almanac(TextInput input, JsonObject json) {
        Almanac almanac = Almanac.of(input);
        putSatellites(almanac.ephemerides(0), json.put("form", almanac.form()).put("week", almanac.week()));
    }

    static void ionex(TextInput input, JsonObject json) {
        Ionex ionex = Ionex.of(input);
        new Span()
                .add(ionex.firstNanos())
                .add(ionex.lastNanos())
                .putIn(json.put("maps", ionex.maps().size()))
                .put("height_km", ionex.heightMetres() / 1000)
                .put("latitude_deg", axis(ionex.latitudes()))
                .put("longitude_deg", axis(ionex.longitudes()))
                .put(
                        "missing_values",
                        ionex.maps().stream()
                                .flatMapToDouble(map -> Arrays.stream(map.tecu()))
                                .filter(Double::isNaN)
                                .count());
    }

    static void truth(TextInput input, JsonObject json) {
        Truth truth = Truth.of(input);
        new Span().add(truth.firstNanos()).add(truth.lastNanos()).putIn(json.put("rows", truth.size()));
    }

    static void scenario(Path file, JsonObject json, Warnings warnings) {
        Scenario scenario = Scenario.load(file.toAbsolutePath().toString(), warnings);
        json.put("title", scenario.title())
                .put("service", scenario.site().isPresent() ? "gbas" : "sbas")
                .put("duration_s", scenario.durationSeconds());
    }

    static void approaches(TextInput input, JsonObject json) {
        LogLines lines = new LogLines(input);
        long blocks = 0;
        long bad = 0;
        for (LogLines.Entry entry = lines.next(); entry != null; entry = lines.next()) {
            blocks++;
            bad += new FasBlock().decodeSbas(entry.block(), 0) ? 0 : 1;
        }
        json.put("blocks", blocks).put("bad_crc", bad);
    }

    /** The readers of these kinds are part of the studies, which the harness does not depend on. */
    static void lines(TextInput input, JsonObject json) {
        json.put("first_line", input.nextNonBlank().text());
        long lines = input.lineNumber();
        while (input.next() != null) {
            lines++;
        }
        json.put("lines", lines);
    }

    private static void putSatellites(List<Ephemeris> records, JsonObject json) {
        json.put("satellites", names(records.stream()))
                .put("unhealthy", names(records.stream().filter(record -> record.health != 0)));
    }

    private static String names(Stream<Ephemeris> records) {
        return records.map(record -> record.satellite.toString()).distinct().collect(Collectors.joining(" "));
    }

    private static JsonObject axis(GridAxis axis) {
        return new JsonObject()
                .put("first", axis.firstDegrees(), 2)
                .put("last", axis.lastDegrees(), 2)
                .put("step", axis.stepDegrees(), 2);
    }
}
