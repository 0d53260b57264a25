package dev.overbound.hil.scenario;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Suggestions;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.fault.Injection;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.sbas.SbasEmulator;
import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.stream.EventSource;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A scenario file, read and checked. It can be started any number of times, and gives the same events each time. */
public final class Scenario {
    /** The ending of the files that a suite runs. */
    public static final String SUFFIX = ".scenario";

    static final double MOST_SECONDS = 14 * 86_400;

    private static final String DEFAULT_TIME = "2025-06-02T06:00:00";

    private final String name;
    private final String title;
    private final Settings settings;
    private final double durationSeconds;
    private final Route route;
    private final Station station;
    private final List<Path> inputs;
    private final Simulation simulation;
    private final List<Fault> faults;
    private final List<Expectation> expectations;

    private Scenario(String name, Entries entries, Warnings warnings) {
        this.name = name;
        title = entries.get(Key.TITLE, name, (where, text) -> text);
        ServiceProfile service =
                Profiles.named(entries.choice(Key.SERVICE, Profiles.names().toArray(new String[0])));
        settings = entries.applied(Entries.RECEIVER, service.defaults(), Settings.class);
        long startNanos = entries.get(Key.TIME, DEFAULT_TIME, Times::parse);
        route = Route.of(entries, startNanos);
        durationSeconds = entries.number(Key.DURATION_S, route.usualSeconds(), 1, MOST_SECONDS);
        station = service.takes(Feed.VDB_BLOCKS) ? Station.of(entries, route, settings) : null;

        Environment environment =
                new Environment(entries, startNanos, startNanos + GpsTime.nanos(durationSeconds), warnings);
        long seed = entries.whole(Key.SEED, 1, 0, Integer.MAX_VALUE);
        double noise = entries.number(Key.NOISE, 1, 0, 100);
        simulation = new Simulation(startNanos, durationSeconds)
                .interval(1 / entries.number(Key.RATE_HZ, station == null ? 1 : 2, 0.03, 20))
                .seed(seed)
                .sky(environment.sky(service))
                .ionosphere(environment.ionosphere(seed))
                .satelliteErrors(entries.number(Key.SATELLITE_ERROR_M, 1, 0, 20))
                .troposphereError(entries.number(Key.TROPOSPHERE_ERROR_M, 0.05, 0, 1))
                .aircraft(route.trajectory(), ReceiverModel.AIRBORNE.scaled(noise));
        antennas().forEach(antenna -> simulation.reference(antenna, ReceiverModel.GROUND.scaled(noise)));

        faults = entries.all(Key.FAULT).stream()
                .map(entry -> Fault.parse(entry.line(), entry.value()))
                .toList();
        ExpectationReader reader = new ExpectationReader(service, startNanos, faults.size());
        expectations = entries.all(Key.EXPECT).stream().map(reader::read).toList();
        inputs = entries.files();
        entries.warnOfUnused(warnings);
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
        return new Scenario(shipped.orElse(file.getName().replaceFirst("(?<=.)\\.[^.]*$", "")), entries, warnings);
    }

    /** Reads a scenario's text. The files that it names are found from the working folder. */
    public static Scenario parse(String name, String text, Warnings warnings) {
        try (TextInput input = TextInput.of(name, text + "\n", warnings)) {
            return of(input, warnings);
        }
    }

    static Scenario of(TextInput input, Warnings warnings) {
        return new Scenario(input.name(), Entries.read(input, Path.of("")), warnings);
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

    public double durationSeconds() {
        return durationSeconds;
    }

    /** The files that it was read from, which a run must not overwrite. */
    public List<Path> inputs() {
        return inputs;
    }

    /** The ground station; none for SBAS. */
    public Optional<Site> site() {
        return Optional.ofNullable(station).map(Station::site);
    }

    /** Starts a run with more faults after the file's own. The file's expectations of alerts do not cover them. */
    public Flight start(List<Fault> moreFaults, Warnings warnings) {
        return start(moreFaults, warnings, measurements -> measurements);
    }

    /** As {@link #start(List, Warnings)}, with a stage that sees the reference epochs before the station takes them. */
    public Flight start(List<Fault> moreFaults, Warnings warnings, UnaryOperator<EventSource> tap) {
        List<Fault> all = new ArrayList<>(faults);
        all.addAll(moreFaults);
        Injection injection = new Injection(all, antennas(), warnings);
        EventSource measured = tap.apply(injection.onMeasurements(simulation.events()));
        if (station != null) {
            GroundEmulator ground = new GroundEmulator(measured, station.site(), station.settings());
            return new Flight(injection.onBroadcasts(ground), injection, ground, expectations);
        }
        EventSource served = injection.onBroadcasts(new SbasEmulator(measured, simulation.space()::errorOf));
        EventSource selected = EventSource.merge(List.of(EventSource.of(route.sbasApproach()), served));
        return new Flight(selected, injection, null, expectations);
    }

    private List<Vector3> antennas() {
        return station == null ? List.of() : station.site().antennas();
    }
}
