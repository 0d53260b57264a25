package dev.overbound.hil.fault;

import dev.overbound.hil.command.Suggestions;
import dev.overbound.hil.io.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One fault as its user wrote it: {@code range-step at=600 sat=G07 size=20}. Immutable. */
public final class Fault {
    private static final int MOST_CHARACTERS = 1000;

    private final String where;
    private final String spec;
    private final FaultKind kind;
    private final Map<String, String> given = new HashMap<>();

    private Fault(String where, List<String> words) {
        this.where = where;
        spec = String.join(" ", words);
        kind = kindNamed(words.get(0));
        words.subList(1, words.size()).forEach(this::take);
        for (Parameter<?> parameter : kind.parameters()) {
            if (get(parameter) == null) {
                throw error("needs " + parameter.form() + "; the form is: " + kind.form());
            }
        }
    }

    /**
     * Reads a kind and its {@code key=value} pairs, with blanks, commas or semicolons between them.
     *
     * @param where starts any error: an option's name, or {@code file:line}
     */
    public static Fault parse(String where, String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new InputException(where, "a fault may have at most " + MOST_CHARACTERS + " characters");
        }
        String plain = text.replace('\u00A0', ' ')
                .replaceAll("\\s*=\\s*", "=")
                .replaceAll("[,;:]\\s*(?=[A-Za-z]\\w*=)", " ")
                .replaceAll(",\\s+", ",");
        return new Fault(where, List.of(plain.strip().split("\\s+")));
    }

    /** Reads the values of an option. One that starts with {@code key=} goes on with the fault before it. */
    public static List<Fault> parseAll(String where, List<String> values) {
        List<String> specs = new ArrayList<>();
        for (String value : values) {
            if (!specs.isEmpty() && value.matches("(?s)\\s*\\w+=.*")) {
                specs.add(specs.remove(specs.size() - 1) + " " + value);
            } else {
                specs.add(value);
            }
        }
        return specs.stream().map(spec -> parse(where, spec)).toList();
    }

    /** Every kind and its parameters, for {@code --help}. */
    public static String help() {
        return """
                Faults, as in --fault "range-step at=600 sat=G07 size=20". 'at' is in seconds from the first epoch, or a
                GPS time such as 2021-03-19T12:05:00. Without 'for' a fault stays. SATS is G07, G07,E11, gps,
                galileo or all. The first choice is the default.
                """ + Arrays.stream(FaultKind.values()).map(FaultKind::help).collect(Collectors.joining());
    }

    /** Returns the fault in a form that {@link #parse} reads. */
    @Override
    public String toString() {
        return spec;
    }

    /** The same text in one form, with single blanks. */
    String spec() {
        return spec;
    }

    FaultKind kind() {
        return kind;
    }

    /** Null if it is neither given nor optional. */
    <T> T get(Parameter<T> parameter) {
        String text = given.get(parameter.key());
        return text == null ? parameter.fallback() : parameter.reader().apply(where + ": " + parameter.key(), text);
    }

    InputException error(String cause) {
        return new InputException(where, kind.label() + " " + cause);
    }

    String warning(String cause) {
        return where + ": '" + spec + "' " + cause;
    }

    private FaultKind kindNamed(String word) {
        for (FaultKind known : FaultKind.values()) {
            if (known.label().equalsIgnoreCase(word.replace('_', '-'))) {
                return known;
            }
        }
        List<String> labels =
                Arrays.stream(FaultKind.values()).map(FaultKind::label).toList();
        throw new InputException(where, Suggestions.unknown("fault", word, labels));
    }

    private void take(String word) {
        int equals = word.indexOf('=');
        if (equals < 1) {
            throw error("expects key=value, with no unit, and found " + InputException.quote(word));
        }
        String key = word.substring(0, equals).toLowerCase(Locale.ROOT);
        List<String> keys = kind.parameters().stream().map(Parameter::key).toList();
        if (!keys.contains(key)) {
            throw error("has an " + Suggestions.unknown("parameter", key, keys));
        }
        if (given.put(key, word.substring(equals + 1)) != null) {
            throw error("has '" + key + "' twice");
        }
    }
}
