package dev.overbound.hil.format.almanac;

import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.Numbers;
import dev.overbound.hil.io.TextInput;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** YUMA: a {@code name: value} line for each element, in radians. Writers differ in how they end the names. */
final class YumaParser {
    private enum Key {
        ID("id"),
        HEALTH("health"),
        ECCENTRICITY("ecc"),
        TIME("time"),
        INCLINATION("orbital"),
        NODE_RATE("rate"),
        ROOT_AXIS("sqrt"),
        NODE("right"),
        PERIGEE("argument"),
        ANOMALY("mean"),
        CLOCK_BIAS("af0"),
        CLOCK_DRIFT("af1"),
        WEEK("week");

        private final String start;

        Key(String start) {
            this.start = start;
        }
    }

    private final TextInput input;
    private final Map<Key, Double> values = new EnumMap<>(Key.class);
    private long firstLine;
    private String weekAbove = "";

    YumaParser(TextInput input) {
        this.input = input;
    }

    static boolean startsAt(Line line) {
        return line.text().matches("(?i)ID\\s*:\\s*\\d+");
    }

    void read(Consumer<Entry> taker) {
        for (Line line = input.nextNonBlank(); line != null; line = input.nextNonBlank()) {
            if (!line.text().startsWith("*") && !isCut(line)) {
                Key key = key(line);
                if (key == Key.ID) {
                    finishRecord(taker);
                    firstLine = line.number();
                }
                if (values.put(key, value(key, line)) != null) {
                    throw line.error("this element is given twice, with no ID line between");
                }
            }
        }
        finishRecord(taker);
    }

    /** A whole file ends with a week, and all its satellites have the same. */
    private boolean isCut(Line line) {
        if (line.isTerminated()) {
            return false;
        }
        boolean cut = !line.text().toLowerCase(Locale.ROOT).startsWith(Key.WEEK.start)
                || text(line).isEmpty()
                || text(line).length() < weekAbove.length()
                || line.text().indexOf(':') < 0;
        if (cut) {
            input.warn("the last line is cut short");
        }
        return cut;
    }

    private static Key key(Line line) {
        String text = line.text().toLowerCase(Locale.ROOT);
        for (Key key : Key.values()) {
            if (text.startsWith(key.start) && text.indexOf(':') > 0) {
                return key;
            }
        }
        throw line.error("expected an element of a YUMA almanac, found " + InputException.quote(line.text()));
    }

    private double value(Key key, Line line) {
        String text = text(line);
        weekAbove = key == Key.WEEK ? text : weekAbove;
        return switch (key) {
            case ID, HEALTH -> Numbers.integer(line.where(), text, 0, Entry.MAX_BYTE);
            case WEEK -> Numbers.integer(line.where(), text, 0, Entry.MAX_WEEK);
            default -> Numbers.ungrouped(line.where(), text);
        };
    }

    private static String text(Line line) {
        String text = line.text();
        return text.substring(text.indexOf(':') + 1).strip();
    }

    private void finishRecord(Consumer<Entry> taker) {
        if (values.size() == Key.values().length) {
            taker.accept(new Entry(firstLine, elements(), values.get(Key.WEEK).intValue(), values.get(Key.TIME)));
        } else if (!values.isEmpty()) {
            input.warn(firstLine, "the record that starts here lacks an element, and is skipped");
        }
        values.clear();
    }

    private Ephemeris elements() {
        Ephemeris e = new Ephemeris();
        e.satellite = Entry.satellite(values.get(Key.ID).intValue());
        e.health = values.get(Key.HEALTH).intValue();
        e.eccentricity = values.get(Key.ECCENTRICITY);
        e.inclinationRadians = values.get(Key.INCLINATION);
        e.nodeRadiansPerSecond = values.get(Key.NODE_RATE);
        e.rootSemiMajorAxis = values.get(Key.ROOT_AXIS);
        e.nodeRadians = values.get(Key.NODE);
        e.perigeeRadians = values.get(Key.PERIGEE);
        e.meanAnomalyRadians = values.get(Key.ANOMALY);
        e.clockBiasSeconds = values.get(Key.CLOCK_BIAS);
        e.clockDrift = values.get(Key.CLOCK_DRIFT);
        return e;
    }
}
