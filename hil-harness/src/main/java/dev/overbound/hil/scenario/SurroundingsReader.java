package dev.overbound.hil.scenario;

import dev.overbound.hil.command.Values;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Numbers;
import dev.overbound.hil.simulation.internal.Scintillation;
import dev.overbound.hil.simulation.internal.Surroundings;
import dev.overbound.hil.simulation.internal.Terrain;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the keys that hide and disturb a scenario's signals. */
final class SurroundingsReader {
    private SurroundingsReader() {}

    static Surroundings read(Entries entries, Route route, long seed) {
        boolean flight = route.kind() == Route.Kind.FLIGHT;
        double airframe = entries.number(
                Key.AIRFRAME_MASK_DEG,
                flight ? 0 : Surroundings.NO_AIRFRAME_DEGREES,
                Surroundings.NO_AIRFRAME_DEGREES,
                60);
        String attitude =
                flight ? entries.choice(Key.ATTITUDE, "on", "off") : entries.choice(Key.ATTITUDE, "off", "on");
        Scintillation scintillation = new Scintillation(entries.number(Key.SCINTILLATION_S4, 0, 0, 1), seed);
        return new Surroundings(terrain(entries, route), airframe, scintillation, attitude.equals("on"));
    }

    private static Terrain terrain(Entries entries, Route route) {
        Optional<Entry> mask = entries.find(Key.TERRAIN_MASK_DEG);
        if (mask.isEmpty()) {
            return Terrain.FLAT;
        }
        double ridgeMetres = entries.number(Key.TERRAIN_HEIGHT_M, Double.POSITIVE_INFINITY, 10, 10_000);
        return new Terrain(skyline(mask.get()), route.runways().main().heightMetres(), ridgeMetres);
    }

    /** One elevation all round, or pairs such as {@code 90:25}. A comma between two digits is a decimal comma. */
    private static Map<Double, Double> skyline(Entry entry) {
        if (Numbers.isNumber(entry.value())) {
            return Map.of(0.0, elevation(entry, entry.value()));
        }
        Map<Double, Double> skyline = new TreeMap<>();
        for (String point : entry.value().replaceAll("\\s*:\\s*", ":").split("[,;]?\\s+|;")) {
            String[] pair = point.split(":", -1);
            if (pair.length != 2) {
                throw entry.error("expected pairs of azimuth:elevation between blanks, as in '0:3 90:25', found "
                        + InputException.quote(point));
            }
            double azimuth = Values.number(entry.where() + ": an azimuth", pair[0], 0, 360) % 360;
            Double elevation = elevation(entry, pair[1]);
            if (!elevation.equals(skyline.getOrDefault(azimuth, elevation))) {
                throw entry.error("gives two elevations at azimuth " + pair[0]);
            }
            skyline.put(azimuth, elevation);
        }
        return skyline;
    }

    private static double elevation(Entry entry, String text) {
        return Values.number(entry.where() + ": an elevation", text, 0, 85);
    }
}
