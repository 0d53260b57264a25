package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Times;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One {@code key=value} of a fault.
 *
 * @param fallback the value when it is left out; null if it must be given
 * @param reader takes the place to name in an error, and the text
 */
record Parameter<T>(String key, String placeholder, T fallback, BiFunction<String, String, T> reader) {
    private static final double MOST_SECONDS = 1e7;

    static final Parameter<Onset> AT = new Parameter<>("at", "S", null, Parameter::onset);
    static final Parameter<Double> FOR = number("for", "S", 0, MOST_SECONDS).orElse(Double.POSITIVE_INFINITY);
    static final Parameter<List<Satellite>> SATELLITES = new Parameter<>("sat", "SATS", null, Parameter::satellites);
    static final Parameter<List<Satellite>> ANY_SATELLITES = SATELLITES.orElse(List.of());
    static final Parameter<String> ON = choice("on", "aircraft", "ground", "both");

    static final Parameter<String> FLAGGED = choice("flagged", "no", "yes");

    /** Seconds after the first aircraft epoch, or a time of its own. */
    record Onset(long nanos, boolean absolute) {}

    static Parameter<Double> number(String key, String placeholder, double least, double most) {
        return new Parameter<>(key, placeholder, null, (where, text) -> Values.number(where, text, least, most));
    }

    static Parameter<Integer> whole(String key, int least, int most) {
        return new Parameter<>(key, "N", null, (where, text) -> (int) Values.whole(where, text, least, most));
    }

    /** The first choice is the default. */
    static Parameter<String> choice(String key, String... choices) {
        return new Parameter<>(
                key,
                String.join("|", choices),
                choices[0],
                (where, text) -> Values.choice(where, text, List.of(choices)));
    }

    Parameter<T> orElse(T value) {
        return new Parameter<>(key, placeholder, value, reader);
    }

    String form() {
        return fallback == null ? key + "=" + placeholder : "[" + key + "=" + placeholder + "]";
    }

    private static Onset onset(String where, String text) {
        return text.contains(":")
                ? new Onset(Times.parse(where, text), true)
                : new Onset(Math.round(1e9 * Values.number(where, text, 0, MOST_SECONDS)), false);
    }

    private static List<Satellite> satellites(String where, String text) {
        return Arrays.stream(text.split(",", -1))
                .flatMap(name -> group(where, name))
                .distinct()
                .toList();
    }

    private static Stream<Satellite> group(String where, String name) {
        Stream<Satellite> all = IntStream.range(0, Satellite.COUNT).mapToObj(Satellite::atIndex);
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "all" -> all;
            case "gps" -> all.filter(satellite -> satellite.constellation() == Constellation.GPS);
            case "galileo" -> all.filter(satellite -> satellite.constellation() == Constellation.GALILEO);
            default -> Stream.of(satellite(where, name));
        };
    }

    private static Satellite satellite(String where, String text) {
        Matcher name = Pattern.compile("(?i)(?:(G)|E)(\\d\\d?)").matcher(text);
        if (name.matches()) {
            int prn = Integer.parseInt(name.group(2));
            Satellite satellite = name.group(1) != null ? Satellite.gps(prn) : Satellite.galileo(prn);
            if (satellite != Satellite.UNKNOWN) {
                return satellite;
            }
        }
        throw new InputException(
                where,
                "expected a GPS or Galileo satellite such as G07 or E11, or all, gps or galileo, found "
                        + InputException.quote(text));
    }
}
