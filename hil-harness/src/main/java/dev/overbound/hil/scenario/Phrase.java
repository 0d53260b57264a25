package dev.overbound.hil.scenario;

import dev.overbound.hil.command.Suggestions;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.io.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A value that is one word and then {@code name=value} pairs, as in {@code leg = turn by=180 bank=25}. */
final class Phrase {
    private final Entry entry;
    private final String word;
    private final Map<String, String> pairs = new HashMap<>();

    Phrase(Entry entry) {
        this.entry = entry;
        String[] parts = entry.value()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s*=\\s*", "=")
                .split("[\\s,;]+(?=[a-z_]+=)");
        word = parts[0].strip();
        if (!word.matches("[\\w-]+")) {
            throw entry.error("expected one word and then name=value pairs, found " + InputException.quote(word));
        }
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            if (pairs.put(pair[0], pair[1]) != null) {
                throw error("has '" + pair[0] + "' twice");
            }
        }
    }

    String word() {
        return word;
    }

    /** Refuses any other name. */
    Phrase allowing(String... names) {
        Optional<String> unknown = pairs.keySet().stream()
                .filter(name -> !List.of(names).contains(name))
                .sorted()
                .findFirst();
        if (unknown.isPresent()) {
            throw error("has an " + Suggestions.unknown("parameter", unknown.get(), List.of(names)));
        }
        return this;
    }

    boolean has(String name) {
        return pairs.containsKey(name);
    }

    /** Returns whether it has the first of two names, of which it must have exactly one. */
    boolean hasFirstOf(String first, String second) {
        if (has(first) == has(second)) {
            throw error("needs either " + first + "= or " + second + "=");
        }
        return has(first);
    }

    String text(String name, String fallback) {
        return pairs.getOrDefault(name, fallback);
    }

    double number(String name, double least, double most) {
        if (!has(name)) {
            throw error("needs " + name + "=");
        }
        return Values.number(where(name), pairs.get(name), least, most);
    }

    double number(String name, double fallback, double least, double most) {
        return has(name) ? number(name, least, most) : fallback;
    }

    String where(String name) {
        return entry.where() + ": " + name;
    }

    InputException error(String cause) {
        return entry.error(word + " " + cause);
    }
}
