package dev.overbound.hil.scenario;

import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.fault.Injection;
import dev.overbound.hil.fault.Judged;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.recording.internal.RunSources;
import dev.overbound.hil.stream.EventSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One run of a {@link Scenario}: give its events to a receiver, show it each result, and then ask for its checks. */
public final class Flight {
    private final EventSource events;
    private final Injection injection;
    private final GroundEmulator ground;
    private final RunSources sources;
    private final List<ExpectationTally> tallies;

    /** A run with no scenario, and so with no expectations. The station is null where none is emulated. */
    public Flight(EventSource events, Injection injection, GroundEmulator ground) {
        this(
                events,
                injection,
                ground,
                new RunSources(false, true, false, ground != null, false, null, Map.of()),
                List.of());
    }

    Flight(
            EventSource events,
            Injection injection,
            GroundEmulator ground,
            RunSources sources,
            List<Expectation> expectations) {
        this.events = events;
        this.injection = injection;
        this.ground = ground;
        this.sources = sources;
        tallies = expectations.stream().map(Expectation::start).toList();
    }

    Flight expecting(List<Expectation> expectations) {
        return new Flight(events, injection, ground, sources, expectations);
    }

    /**
     * Returns where the events come from.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    public RunSources sources() {
        return sources;
    }

    /** With the faults in them, and the emulated frames or blocks. */
    public EventSource events() {
        return events;
    }

    public Injection injection() {
        return injection;
    }

    /** The emulated station; none for SBAS. */
    public Optional<GroundEmulator> ground() {
        return Optional.ofNullable(ground);
    }

    /** Takes each epoch's result, in order, and passes it on to the injection. */
    public void watch(Judged epoch) {
        injection.watch(epoch);
        for (ExpectationTally tally : tallies) {
            tally.watch(epoch);
        }
    }

    /** One for each expectation, on the epochs watched so far. */
    public List<Check> checks() {
        List<FaultOutcome> outcomes = injection.outcomes();
        return tallies.stream().map(tally -> tally.check(outcomes)).toList();
    }
}
