package dev.overbound.hil.scenario;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.fault.Injection;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.recording.internal.RunSources;
import dev.overbound.hil.sbas.SbasEmulator;
import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.SharedSetting;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.simulation.internal.Reception;
import dev.overbound.hil.simulation.internal.Surroundings;
import dev.overbound.hil.simulation.internal.VdbLatency;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.IonosphereFeed;
import dev.overbound.hil.stream.Stage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The simulation of a scenario that names no recordings, with its emulated broadcasts. */
final class SimulatedSource implements FlightSource {
    private final ServiceProfile service;
    private final Settings settings;
    private final long startNanos;
    private final double durationSeconds;
    private final Route route;
    private final boolean sendsFrames;
    private final boolean coldStart;
    private final Station station;
    private final Ionosphere ionosphere;
    private final Simulation simulation;
    private final long seed;
    private final Surroundings surroundings;
    private final List<Event> selections;

    SimulatedSource(Entries entries, ServiceProfile service, Settings settings, Warnings warnings) {
        this.service = service;
        this.settings = settings;
        route = Route.of(entries, warnings);
        startNanos = route.startNanos();
        durationSeconds = route.durationSeconds(entries);
        String broadcasts = service.choosesSource() ? broadcasts(entries) : "both";
        sendsFrames = service.takesFrames() && List.of("sbas", "both").contains(broadcasts);
        coldStart = sendsFrames && entries.choice(Key.START, "warm", "cold").equals("cold");
        boolean sendsBlocks =
                service.takes(Feed.VDB_BLOCKS) && List.of("gbas", "both").contains(broadcasts);
        station = sendsBlocks ? Station.of(entries, route, settings) : null;

        Environment environment =
                new Environment(entries, startNanos, startNanos + GpsTime.nanos(durationSeconds), warnings);
        seed = entries.whole(Key.SEED, 1, 0, Integer.MAX_VALUE);
        double noise = entries.number(Key.NOISE, 1, 0, 100);
        ionosphere = environment.ionosphere(seed);
        simulation = new Simulation(startNanos, durationSeconds)
                .interval(1 / entries.number(Key.RATE_HZ, station == null ? 1 : 2, 0.03, 20))
                .seed(seed)
                .sky(environment.sky(service))
                .ionosphere(ionosphere)
                .satelliteErrors(entries.number(Key.SATELLITE_ERROR_M, 1, 0, 20))
                .troposphereError(entries.number(Key.TROPOSPHERE_ERROR_M, 0.05, 0, 1))
                .aircraft(route.trajectory(), ReceiverModel.AIRBORNE.scaled(noise));
        antennas().forEach(antenna -> simulation.reference(antenna, ReceiverModel.GROUND.scaled(noise)));
        surroundings = SurroundingsReader.read(entries, route, seed);
        List<Entry> chosen = station != null || service.takesFrames() ? entries.all(Key.SELECT) : List.of();
        selections = chosen.isEmpty()
                ? usualApproach()
                : new Selections(route, service, station != null).of(chosen, durationSeconds, warnings);
    }

    /** Unless the scenario says, there is a station only if it has references, or was written for GBAS. */
    private static String broadcasts(Entries entries) {
        ServiceProfile written =
                entries.replaced(Key.SERVICE).map(Scenario::serviceIn).orElse(Profiles.DFMC);
        boolean gbas = entries.find(Key.REFERENCES).isPresent() || !written.takesFrames() && written.guides();
        entries.assume(Key.BROADCASTS, gbas ? "both" : "sbas");
        return entries.choice(Key.BROADCASTS, "sbas", "gbas", "both", "none");
    }

    @Override
    public long startNanos() {
        return startNanos;
    }

    @Override
    public double durationSeconds() {
        return durationSeconds;
    }

    @Override
    public Optional<Site> site() {
        return Optional.ofNullable(station).map(Station::site);
    }

    @Override
    public IonosphereUtc ionosphereUtc() {
        return simulation.ionosphereUtc(startNanos);
    }

    @Override
    public Flight start(List<Fault> faults, Warnings warnings, UnaryOperator<EventSource> tap) {
        Injection injection = new Injection(faults, antennas(), warnings);
        EventSource events = received(warnings);
        if (service.takesIonosphere()) {
            events = new IonosphereFeed(events, simulation::ionosphereUtc);
        }
        events = tap.apply(injection.onMeasurements(events));
        GroundEmulator ground = null;
        if (station != null) {
            ground = new GroundEmulator(events, station.site(), station.settings());
            events = station.latencySeconds() > 0 ? new VdbLatency(ground, station.latencySeconds()) : ground;
        }
        if (sendsFrames && service.takes(Feed.L5_FRAMES)) {
            events = new SbasEmulator(events, simulation.space()::errorOf);
        }
        if (sendsFrames && service.takes(Feed.L1_FRAMES)) {
            events = SbasEmulator.onL1(events, simulation.space()::errorOf, ionosphere);
        }
        if (coldStart) {
            events = withoutEarlyFrames(events);
        }
        events = injection.onBroadcasts(EventSource.merge(List.of(EventSource.of(selections), events)));
        RunSources sources = new RunSources(
                true, sendsFrames || station != null, sendsFrames, station != null, true, null, Map.of());
        return new Flight(events, injection, ground, sources, List.of());
    }

    private EventSource received(Warnings warnings) {
        if (surroundings.changesNothing()) {
            return simulation.events();
        }
        Reception.Carrier aircraft =
                new Reception.Carrier(route.trajectory(), route.runways().main().courseDegrees());
        return new Reception(simulation, surroundings, aircraft, antennas(), seed, warnings);
    }

    /** The GBAS receiver tunes its approach by itself. */
    private List<Event> usualApproach() {
        if (station == null) {
            return service.takesFrames() ? route.sbasApproach() : List.of();
        }
        return service.choosesSource()
                ? List.of(Event.Approach.gbas(startNanos, SharedSetting.CHANNEL.in(settings)))
                : List.of();
    }

    private EventSource withoutEarlyFrames(EventSource events) {
        return new Stage(events) {
            @Override
            protected void take(Event event) {
                if (!(event instanceof Event.AnySbasFrame) || event.timeNanos() >= startNanos) {
                    emit(event);
                }
            }
        };
    }

    private List<Vector3> antennas() {
        return site().map(Site::antennas).orElse(List.of());
    }
}
