package dev.overbound.hil.scenario;

import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.command.Suggestions;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.service.internal.Profiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines of a scenario file, by key. It remembers which were asked for, so that none is passed over silently. */
final class Entries {
    static final int VERSION = 1;
    static final String RECEIVER = "receiver.";
    static final String GROUND = "ground.";

    private static final int MOST_TITLE_LINES = 5;
    private static final int MOST_ENTRIES = 1000;

    /** Recordings are counted apart: a year of hourly files is 8,760. */
    private static final int MOST_FILES = 50_000;

    private static final Pattern TITLE = Pattern.compile("(?i)title\\h*[=:]\\h*");

    /** A title may hold a {@code #}, so its comment must be set off by more than one blank, and by one after. */
    private static final Pattern TITLE_COMMENT = Pattern.compile("(\\t|\\h\\h)#(\\h|$)");

    private static final Pattern PAIR = Pattern.compile("([\\w.-]{1,64}) *[=:](\\P{Cc}*)");

    private final List<Entry> entries = new ArrayList<>();
    private int recordings;
    private final List<Entry> replaced = new ArrayList<>();
    private final Set<String> asked = new HashSet<>();
    private final List<Path> files = new ArrayList<>();

    /** Reads a whole file. Other files are found from the folder. */
    static Entries read(TextInput input, Path folder) {
        Entries read = new Entries();
        for (Line line = input.nextNonBlank(); line != null; line = input.nextNonBlank()) {
            String text = withoutComment(line.text()).replaceAll("\\h", " ").strip();
            if (text.isEmpty()) {
                continue;
            }
            if (read.entries.isEmpty() && isTitle(line, text)) {
                input.warn("text above the first key is skipped; start a comment with '#'");
                continue;
            }
            read.add(entry(line.where(), folder, text));
            if (!line.isTerminated()) {
                input.warn("the last line has no line end; check that the file was not cut short");
            }
        }
        if (read.find(Key.VERSION).isEmpty()) {
            throw new InputException(input.name(), "a scenario needs the line 'version = " + VERSION + "'");
        }
        return read;
    }

    /** A comment starts with a {@code #} after a blank, unless that is between quotes or in a title. */
    private static String withoutComment(String text) {
        Matcher title = TITLE.matcher(text);
        if (title.lookingAt()) {
            Matcher comment = TITLE_COMMENT.matcher(text);
            return comment.find(title.end()) ? text.substring(0, comment.start()) : text;
        }
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '"') {
                at = Math.max(at, text.indexOf('"', at + 1));
            } else if (text.charAt(at) == '#'
                    && (at == 0 || text.substring(at - 1, at).matches("\\h"))) {
                return text.substring(0, at);
            }
        }
        return text;
    }

    /** A line that starts with a key and lacks its {@code =} is a mistake, and no title. */
    private static boolean isTitle(Line line, String text) {
        String firstWord = text.split(" ")[0].toLowerCase(Locale.ROOT);
        return line.number() <= MOST_TITLE_LINES
                && text.indexOf('=') < 0
                && !PAIR.matcher(text).matches()
                && !Key.labels().contains(firstWord);
    }

    /** Takes lines that {@link #effective()} gave, which have no comments. */
    static Entries ofLines(String where, List<String> lines) {
        Entries read = new Entries();
        lines.forEach(line -> read.add(entry(where, Path.of(""), line)));
        read.asked.add(Key.VERSION.label());
        return read;
    }

    /** Takes a {@code key=value} from the command line, in the place of the file's. Keys that may repeat add up. */
    void override(String where, String text) {
        Entry entry = entry(where, Path.of(""), text);
        for (Entry old : List.copyOf(entries)) {
            boolean addsUp = listsFiles(old) ? old.line().equals(where) : repeats(old);
            if (old.key().equals(entry.key()) && !addsUp) {
                entries.remove(old);
                replaced.add(old);
            }
        }
        add(entry);
    }

    /** The file's own entry, if the command line took its place. */
    Optional<Entry> replaced(Key key) {
        return replaced.stream()
                .filter(entry -> entry.key().equals(key.label()))
                .findFirst();
    }

    /** Adds a default that depends on more than the lines, so that the {@link #effective()} ones mean the same. */
    void assume(Key key, String value) {
        if (find(key).isEmpty()) {
            entries.add(new Entry(key.label(), Path.of(""), key.label(), value));
        }
    }

    /** Every entry that took effect, with each file's name in a form that finds it from any folder. */
    List<Entry> effective() {
        List<Entry> effective = new ArrayList<>();
        for (Entry entry : entries) {
            if (asked.contains(entry.key())) {
                String value = entry.key().equals(Key.TITLE.label())
                        ? entry.value()
                        : entry.given().anywhere(files);
                effective.add(new Entry(entry.line(), Path.of(""), entry.key(), value));
            }
        }
        return effective;
    }

    private static Entry entry(String where, Path folder, String text) {
        Matcher pair = PAIR.matcher(text.strip());
        if (!pair.matches()) {
            throw new InputException(
                    where, "expected 'key = value' or a '#' comment, found " + InputException.quote(text.strip()));
        }
        String key = pair.group(1).toLowerCase(Locale.ROOT).replace('-', '_');
        return new Entry(where, folder, key, pair.group(2).strip());
    }

    void add(Entry entry) {
        String key = entry.key();
        if (!Key.labels().contains(key) && !key.startsWith(RECEIVER) && !key.startsWith(GROUND)) {
            List<String> known = everyKey();
            List<String> likely = known.contains(RECEIVER + key) ? List.of(RECEIVER + key) : known;
            throw new InputException(entry.line(), Suggestions.unknown("key", key, likely));
        }
        if (entry.value().isEmpty()) {
            throw entry.error("has no value");
        }
        // At once, so that a later version's keys are not reported as mistakes.
        if (key.equals(Key.VERSION.label()) && Values.number(entry.where(), entry.value()) != VERSION) {
            throw entry.error("this program reads version " + VERSION + ", not " + entry.value());
        }
        if (!repeats(entry)) {
            for (Entry earlier : entries) {
                if (earlier.key().equals(key)) {
                    throw entry.error("was already given at " + earlier.line());
                }
            }
        }
        boolean namesFile = listsFiles(entry);
        if (namesFile && ++recordings > MOST_FILES) {
            throw new InputException(entry.line(), "a run may have at most " + MOST_FILES + " files");
        }
        if (!namesFile && entries.size() - recordings >= MOST_ENTRIES) {
            throw new InputException(entry.line(), "a scenario may have at most " + MOST_ENTRIES + " keys");
        }
        entries.add(entry);
    }

    /** Of any service, for suggestions. */
    private static List<String> everyKey() {
        Set<String> keys = new LinkedHashSet<>(Key.labels());
        Profiles.all().forEach(profile -> keys.addAll(keysOf(RECEIVER, profile.defaults())));
        keys.addAll(keysOf(GROUND, GroundSettings.standard()));
        return List.copyOf(keys);
    }

    private static boolean repeats(Entry entry) {
        return Stream.of(Key.FAULT, Key.EXPECT, Key.LEG, Key.APPROACH, Key.SELECT, Key.VERIFIES)
                        .anyMatch(key -> key.label().equals(entry.key()))
                || listsFiles(entry);
    }

    private static boolean listsFiles(Entry entry) {
        return Stream.of(Key.OBS, Key.NAV, Key.SBAS, Key.REFERENCE)
                .anyMatch(key -> key.label().equals(entry.key()));
    }

    List<Entry> all(Key key) {
        asked.add(key.label());
        return entries.stream().filter(entry -> entry.key().equals(key.label())).toList();
    }

    Optional<Entry> find(Key key) {
        return all(key).stream().findFirst();
    }

    /** The reader takes the place to name in an error, and the value. */
    <T> T get(Key key, String fallback, BiFunction<String, String, T> reader) {
        Optional<Entry> entry = find(key);
        return reader.apply(
                entry.map(Entry::where).orElse(key.label()),
                entry.map(Entry::value).orElse(fallback));
    }

    double number(Key key, double fallback, double least, double most) {
        return find(key)
                .map(entry -> Values.number(entry.where(), entry.value(), least, most))
                .orElse(fallback);
    }

    long whole(Key key, long fallback, long least, long most) {
        return find(key)
                .map(entry -> Values.whole(entry.where(), entry.value(), least, most))
                .orElse(fallback);
    }

    /** The first choice is the default. */
    String choice(Key key, String... choices) {
        return get(key, choices[0], (where, text) -> Values.choice(where, text.replace('_', '-'), List.of(choices)));
    }

    /** Applies each key that has the prefix to the setting that the rest of it names. */
    <S extends Settings> S applied(String prefix, S base, Class<S> type) {
        Settings settings = base;
        for (Entry entry : entries) {
            if (entry.key().startsWith(prefix)) {
                asked.add(entry.key());
                Setting setting = base.find(entry.key().substring(prefix.length()));
                if (setting == null) {
                    throw new InputException(
                            entry.line(), Suggestions.unknown("key", entry.key(), keysOf(prefix, base)));
                }
                settings = Values.changed(entry.line(), settings, setting, entry.value());
            }
        }
        return type.cast(settings);
    }

    private static List<String> keysOf(String prefix, Settings settings) {
        return Arrays.stream(settings.all()).map(one -> prefix + one.key()).toList();
    }

    Path noteFile(Path file) {
        files.add(file);
        return file;
    }

    /** Those noted as read. */
    List<Path> files() {
        return List.copyOf(files);
    }

    void warnOfUnused(String cause, Warnings warnings) {
        for (Entry entry : entries) {
            if (!asked.contains(entry.key())) {
                warnings.warn(entry.where() + " has no effect with " + cause);
            }
        }
    }
}
