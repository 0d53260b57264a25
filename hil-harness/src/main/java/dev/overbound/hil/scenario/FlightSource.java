package dev.overbound.hil.scenario;

import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.EventSource;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Where a scenario's events come from: a simulation, or recordings. */
interface FlightSource {
    /** From which an expectation's seconds count; {@link GpsTime#NEVER} if they count from the first epoch. */
    long startNanos();

    /** NaN if it is not known before the run. */
    double durationSeconds();

    /** The simulated ground station. */
    Optional<Site> site();

    default IonosphereUtc ionosphereUtc() {
        return new IonosphereUtc();
    }

    /** Starts a run that has no expectations yet. */
    Flight start(List<Fault> faults, Warnings warnings, UnaryOperator<EventSource> tap);
}
