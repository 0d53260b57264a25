package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.stream.Event;
import java.util.List;
import java.util.Objects;

/** How one fault goes in one run: when it is in force, which satellites it hits, and whether it has hit anything. */
final class ActiveFault {
    static final long NOT_YET = Long.MAX_VALUE;

    private final Fault fault;
    private final Scene scene;
    private final Parameter.Onset at;
    private final double durationSeconds;
    private final String receivers;
    private List<Satellite> satellites;
    private boolean onsetDeferred;
    private long firstHitNanos = NOT_YET;

    ActiveFault(Fault fault, Scene scene) {
        this.fault = fault;
        this.scene = scene;
        at = fault.get(Parameter.AT);
        durationSeconds = fault.get(Parameter.FOR);
        receivers = fault.get(Parameter.ON);
        satellites = fault.get(Parameter.ANY_SATELLITES);
    }

    Fault fault() {
        return fault;
    }

    Scene scene() {
        return scene;
    }

    <T> T get(Parameter<T> parameter) {
        return fault.get(parameter);
    }

    /** None for a fault that is not about satellites. */
    List<Satellite> satellites() {
        return satellites;
    }

    void aimAt(Satellite satellite) {
        satellites = List.of(satellite);
    }

    void aimAtAllUnlessNamed() {
        if (satellites.isEmpty()) {
            satellites = Parameter.SATELLITES.reader().apply("sat", "all");
        }
    }

    /** Those of the fault's satellites that are in an epoch. */
    List<Measurement> measurementsIn(Epoch epoch) {
        return satellites.stream().map(epoch::find).filter(Objects::nonNull).toList();
    }

    /** As scheduled; {@link #NOT_YET} while the time that it counts from is unknown. */
    long startNanos() {
        if (at.absolute()) {
            return at.nanos();
        }
        return scene.firstEpochNanos() == GpsTime.NEVER ? NOT_YET : scene.firstEpochNanos() + at.nanos();
    }

    /** Negative before the start. */
    double ageSeconds(long timeNanos) {
        long start = startNanos();
        return start == NOT_YET ? Double.NEGATIVE_INFINITY : GpsTime.seconds(timeNanos - start);
    }

    double durationSeconds() {
        return durationSeconds;
    }

    boolean isInForce(Event event) {
        double age = ageSeconds(event.timeNanos());
        return age >= 0 && age < durationSeconds;
    }

    /** The event's epoch if it is from a receiver that the fault is on, and otherwise null. */
    Epoch epochOf(Event event) {
        if (event instanceof Event.Aircraft aircraft && !receivers.equals("ground")) {
            return aircraft.epoch();
        }
        return event instanceof Event.Reference reference && !receivers.equals("aircraft") ? reference.epoch() : null;
    }

    /** Notes that the fault changed an event. */
    void hit(Event event) {
        firstHitNanos = Math.min(firstHitNanos, event.timeNanos());
    }

    boolean hasHit() {
        return firstHitNanos != NOT_YET;
    }

    /** Makes the first hit the onset, for a fault whose schedule does not tell when it begins to act. */
    void deferOnset() {
        onsetDeferred = true;
    }

    /** From which the time to alert runs. */
    long onsetNanos() {
        return onsetDeferred ? firstHitNanos : startNanos();
    }
}
