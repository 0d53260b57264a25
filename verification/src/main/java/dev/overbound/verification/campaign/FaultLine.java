package dev.overbound.verification.campaign;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.output.Decimals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One {@code fault} line of a scenario file. Immutable.
 *
 * @param satellites none for a fault that names none
 * @param rest its other parameters, in order
 */
record FaultLine(String kind, double atSeconds, List<Satellite> satellites, Map<String, String> rest) {
    private static final int DIGITS = 3;
    private static final List<String> KINDS_THAT_REACH_EMULATORS = List.of("bad-reference", "clock-step");

    /** The time is rounded down to a millisecond, so that a fault which is meant for an epoch does not miss it. */
    static FaultLine of(String kind, double atSeconds) {
        return new FaultLine(kind, Math.floor(1000 * atSeconds + 1e-6) / 1000, List.of(), Map.of());
    }

    FaultLine on(List<Satellite> chosen) {
        return new FaultLine(kind, atSeconds, List.copyOf(chosen), rest);
    }

    FaultLine on(Satellite chosen) {
        return on(List.of(chosen));
    }

    FaultLine with(String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(rest);
        more.put(key, value);
        return new FaultLine(kind, atSeconds, satellites, more);
    }

    /** To three significant digits. */
    FaultLine with(String key, double value) {
        return with(key, Decimals.significant(value, DIGITS));
    }

    FaultLine with(String key, long value) {
        return with(key, Long.toString(value));
    }

    FaultLine without(String key) {
        Map<String, String> fewer = new LinkedHashMap<>(rest);
        fewer.remove(key);
        return new FaultLine(kind, atSeconds, satellites, fewer);
    }

    /** 0 if it does not have that parameter. */
    double number(String key) {
        return Double.parseDouble(rest.getOrDefault(key, "0"));
    }

    /** When it ends, or for a fault that has no end, when it begins. */
    double lastChangeSeconds() {
        return atSeconds + number("for");
    }

    /** Whether a ground station sees it, or it moves the aircraft's epochs, by which an emulated SBAS keeps time. */
    boolean reachesEmulators() {
        return !rest.getOrDefault("on", "aircraft").equals("aircraft") || KINDS_THAT_REACH_EMULATORS.contains(kind);
    }

    String text() {
        StringBuilder text = new StringBuilder(kind).append(" at=").append(Decimals.plain(atSeconds));
        if (!satellites.isEmpty()) {
            text.append(satellites.stream().map(Satellite::toString).collect(Collectors.joining(",", " sat=", "")));
        }
        rest.forEach((key, value) -> text.append(' ').append(key).append('=').append(value));
        return text.toString();
    }
}
