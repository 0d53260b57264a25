package dev.overbound.hil.scenario;

import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Level;
import dev.overbound.hil.command.Suggestions;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.recording.internal.RecordedInputs;
import dev.overbound.hil.recording.internal.RecordingRequest;
import dev.overbound.hil.recording.internal.Role;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.stream.EventSource;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A scenario file, read and checked. It can be started any number of times, and gives the same events each time. */
public final class Scenario {
    /** The ending of the files that a suite runs. */
    public static final String SUFFIX = ".scenario";

    static final double MOST_SECONDS = 14 * 86_400;

    private static final List<Level> ANY_LEVEL = List.copyOf(EnumSet.complementOf(EnumSet.of(Level.NONE)));

    private final String name;
    private final String title;
    private final Settings settings;
    private final FlightSource source;
    private final List<Path> inputs;
    private final List<Fault> faults;
    private final List<Expectation> expectations;
    private final List<String> requirements;
    private final List<Entry> effective;

    /** The request is null unless options, and not the entries, name the recordings. */
    private Scenario(String name, Entries entries, RecordingRequest named, Warnings warnings) {
        this.name = name;
        entries.assume(Key.TITLE, name);
        title = entries.get(Key.TITLE, name, (where, text) -> text);
        RecordingRequest request = entries.find(Key.OBS).isEmpty() ? null : RecordedSource.requestIn(entries);
        entries.assume(Key.SERVICE, (request == null ? Profiles.DFMC : request.usualService()).name());
        ServiceProfile service = serviceIn(entries.find(Key.SERVICE).orElseThrow());
        settings = entries.applied(Entries.RECEIVER, service.defaults(), Settings.class);
        source = request == null
                ? new SimulatedSource(entries, service, settings, warnings)
                : recorded(named == null ? request : named, entries, service, warnings);
        faults = entries.all(Key.FAULT).stream()
                .map(entry -> Fault.parse(entry.line(), entry.value()))
                .toList();
        // What was expected of one service may fail on another that is tried in its place, but is no mistake.
        List<Level> levels = entries.replaced(Key.SERVICE).isEmpty() ? service.levels() : ANY_LEVEL;
        ExpectationReader reader = new ExpectationReader(levels, source.startNanos(), faults.size());
        expectations = entries.all(Key.EXPECT).stream().map(reader::read).toList();
        requirements = RequirementIds.in(entries.all(Key.VERIFIES));
        inputs = entries.files();
        effective = entries.effective();
        entries.warnOfUnused(
                request == null ? "this service, trajectory and ionosphere" : "these recordings", warnings);
    }

    static ServiceProfile serviceIn(Entry entry) {
        return Profiles.named(Values.choice(entry.where(), entry.value().replace('_', '-'), Profiles.names()));
    }

    private FlightSource recorded(
            RecordingRequest request, Entries entries, ServiceProfile service, Warnings warnings) {
        request.check(service, warnings);
        GroundSettings usual = RecordedInputs.usualStation(settings);
        return new RecordedSource(
                request,
                settings,
                request.has(Role.REFERENCE) ? entries.applied(Entries.GROUND, usual, GroundSettings.class) : usual);
    }

    /** Reads a file or, if there is none of that name, a {@link #shipped()} scenario. */
    public static Scenario load(String nameOrFile, Warnings warnings) {
        return load(nameOrFile, "", List.of(), warnings);
    }

    /**
     * Reads a scenario with some keys changed.
     *
     * @param option to name in an error about a change
     * @param changes each is {@code key=value}
     */
    public static Scenario load(String nameOrFile, String option, List<String> changes, Warnings warnings) {
        File file = new File(nameOrFile);
        Optional<String> shipped = file.isFile() ? Optional.empty() : Shipped.find(nameOrFile);
        if (shipped.isEmpty() && !file.exists() && nameOrFile.matches("[\\w-]*")) {
            throw new InputException(Suggestions.unknown("scenario", nameOrFile, shipped()));
        }
        Entries entries;
        try (TextInput input =
                shipped.isPresent() ? Shipped.open(shipped.get(), warnings) : TextInput.open(file.toPath(), warnings)) {
            entries = Entries.read(input, Path.of(file.getParent() == null ? "" : file.getParent()));
        }
        if (shipped.isEmpty()) {
            entries.noteFile(file.toPath());
        }
        changes.forEach(change -> entries.override(option, change));
        return new Scenario(
                shipped.orElse(file.getName().replaceFirst("(?<=.)\\.[^.]*$", "")), entries, null, warnings);
    }

    /** Reads a scenario's text. The files that it names are found from the working folder. */
    public static Scenario parse(String name, String text, Warnings warnings) {
        try (TextInput input = TextInput.of(name, text + "\n", warnings)) {
            return of(input, warnings);
        }
    }

    static Scenario of(TextInput input, Warnings warnings) {
        return new Scenario(input.name(), Entries.read(input, Path.of("")), null, warnings);
    }

    /**
     * Reads the {@link #lines} of an earlier run, with some keys changed.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    public static Scenario ofLines(
            String name, List<String> lines, String option, List<String> changes, Warnings warnings) {
        Entries entries = Entries.ofLines(name, lines);
        // The earlier run may itself have tried another service than its expectations were written for.
        entries.find(Key.SERVICE).ifPresent(service -> entries.override(name, "service=" + service.value()));
        changes.forEach(change -> entries.override(option, change));
        return new Scenario(name, entries, null, warnings);
    }

    /**
     * Makes the scenario of recordings that options name, with further lines such as its service.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    public static Scenario ofRecordings(RecordingRequest request, List<String> lines, Warnings warnings) {
        Entries entries = Entries.ofLines(request.title(), lines);
        for (Role role : Role.values()) {
            request.all(role)
                    .forEach(given -> entries.add(new Entry(given.where(), given.folder(), role.key(), given.text())));
        }
        return new Scenario(request.title(), entries, request, warnings);
    }

    /**
     * Returns the scenario as it runs with more faults: one {@code key = value} for each key that has an effect, after
     * every change, and with the whole path of each file.
     *
     * @since 0.2.0
     */
    public List<String> lines(List<Fault> moreFaults) {
        List<String> lines = new ArrayList<>(List.of("version = " + Entries.VERSION));
        for (Entry entry : effective) {
            if (entry.key().equals(Key.EXPECT.label()) && !moreFaults.isEmpty()) {
                ExpectationReader.onEachFault(entry.value(), faults.size())
                        .forEach(phrase -> lines.add("expect = " + phrase));
            } else if (!entry.key().equals(Key.VERSION.label())) {
                lines.add(entry.key() + " = " + entry.value());
            }
        }
        moreFaults.forEach(fault -> lines.add("fault = " + fault));
        return lines;
    }

    /**
     * Returns whether the scenario names recordings in place of a simulation.
     *
     * @since 0.2.0
     */
    public boolean isRecorded() {
        return source instanceof RecordedSource;
    }

    /**
     * Returns the IDs of the requirements that the scenario says it verifies.
     *
     * @since 0.2.0
     */
    public List<String> requirements() {
        return requirements;
    }

    /** The names of the scenarios that come with the harness. */
    public static List<String> shipped() {
        return Shipped.NAMES;
    }

    public String name() {
        return name;
    }

    /** The name, unless the file has a title. */
    public String title() {
        return title;
    }

    /** Of the aircraft's receiver. */
    public Settings settings() {
        return settings;
    }

    /** Returns the length of a simulation, or NaN for recordings. */
    public double durationSeconds() {
        return source.durationSeconds();
    }

    /** The files that it was read from, which a run must not overwrite. */
    public List<Path> inputs() {
        return inputs;
    }

    /** The simulated ground station, if there is one. */
    public Optional<Site> site() {
        return source.site();
    }

    /**
     * Returns the ionosphere and UTC parameters of a simulation's start. They are unknown for recordings.
     *
     * @since 0.2.0
     */
    public IonosphereUtc ionosphereUtc() {
        return source.ionosphereUtc();
    }

    /** Starts a run with more faults after the file's own. The file's expectations of alerts do not cover them. */
    public Flight start(List<Fault> moreFaults, Warnings warnings) {
        return start(moreFaults, warnings, measurements -> measurements);
    }

    /** As {@link #start(List, Warnings)}, with a stage that sees the reference epochs before the station takes them. */
    public Flight start(List<Fault> moreFaults, Warnings warnings, UnaryOperator<EventSource> tap) {
        List<Fault> all = new ArrayList<>(faults);
        all.addAll(moreFaults);
        return source.start(all, warnings, tap).expecting(expectations);
    }
}
