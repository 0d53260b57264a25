package dev.overbound.hil.fault;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.hil.simulation.Wedge;
import dev.overbound.hil.stream.Event;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A {@link Wedge} over every receiver and satellite. It stands from the first epoch, since switching it on would be a
 * step. Its onset is when the line from the aircraft to the chosen satellite is first on the ramp.
 */
final class Front implements Effect {
    static final Parameter<Double> GRADIENT = Parameter.number("gradient", "MM/KM", -5000, 5000);
    static final Parameter<Double> WIDTH = Parameter.number("width", "KM", 0.1, 2000);
    static final Parameter<Double> SPEED = Parameter.number("speed", "M/S", 0, 5000);
    static final Parameter<Double> DIRECTION = Parameter.number("direction", "DEG", -360, 360);
    static final Parameter<List<Satellite>> SATELLITE =
            new Parameter<>("sat", "SAT", List.of(), Parameter.SATELLITES.reader());

    private final ActiveFault active;
    private final Wedge.Shape shape;
    private final Ephemeris[] latest = new Ephemeris[Satellite.COUNT];
    private final Orbit orbit = new Orbit();
    private final SatelliteState state = new SatelliteState();
    private final LocalFrame antenna = new LocalFrame();
    private Wedge wedge;

    Front(ActiveFault active) {
        this.active = active;
        shape = new Wedge.Shape(active.get(GRADIENT), active.get(WIDTH), active.get(SPEED), active.get(DIRECTION));
        if (active.satellites().size() > 1) {
            throw active.fault().error("is placed by one satellite, and acts on all");
        }
        active.deferOnset();
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        if (event instanceof Event.Navigation navigation) {
            latest[navigation.ephemeris().satellite.index()] = navigation.ephemeris();
        } else if (event instanceof Event.Reference reference) {
            if (wedge == null) {
                // The wedge is placed at the aircraft's first epoch. An earlier one without it would make a step.
                return;
            }
            delay(reference.epoch(), active.scene().references().get(reference.receiver()), event);
        } else if (event instanceof Event.Aircraft aircraft) {
            if (wedge == null) {
                wedge = placed();
            }
            delay(aircraft.epoch(), active.scene().aircraft(), event);
        }
        onward.accept(event);
    }

    private Wedge placed() {
        Fault fault = active.fault();
        if (active.scene().station() == null) {
            throw fault.error("needs to know where the aircraft is; give --truth");
        }
        long passing = active.startNanos();
        antenna.moveTo(active.scene().station());
        Ephemeris chosen = Arrays.stream(latest)
                .filter(Objects::nonNull)
                .filter(this::isCandidate)
                .max(Comparator.comparingDouble(one -> rayTo(one, passing).sinElevation()))
                .orElseThrow(
                        () -> fault.error(
                                "is placed by a satellite that has no ephemeris at the first epoch; give a chip's log as --nav too"));
        Ray ray = rayTo(chosen, passing);
        if (ray.sinElevation() < 0) {
            throw fault.error("is placed by " + chosen.satellite + ", which is then below the horizon");
        }
        active.aimAt(chosen.satellite);
        return new Wedge(shape, ray.piercePoint(), passing);
    }

    /** With none named, the highest GPS satellite is taken: both services use it. */
    private boolean isCandidate(Ephemeris ephemeris) {
        return active.satellites().isEmpty()
                ? ephemeris.satellite.constellation() == Constellation.GPS && ephemeris.health == 0
                : active.satellites().contains(ephemeris.satellite);
    }

    private void delay(Epoch epoch, Vector3 position, Event event) {
        antenna.moveTo(position);
        for (int i = 0; i < epoch.size(); i++) {
            Measurement measurement = epoch.get(i);
            Ephemeris ephemeris = latest[measurement.satellite().index()];
            if (ephemeris == null) {
                continue;
            }
            Ray ray = rayTo(ephemeris, epoch.timeNanos());
            double l1Metres = wedge.slantDelayMetres(epoch.timeNanos(), ray);
            double l5Metres = FrequencyPair.L1_L5.gamma() * l1Metres;
            EpochEdits.shift(measurement.l1(), l1Metres, -l1Metres);
            EpochEdits.shift(measurement.l5(), l5Metres, -l5Metres);
            if (event instanceof Event.Aircraft
                    && active.satellites().contains(measurement.satellite())
                    && wedge.isOnRamp(epoch.timeNanos(), ray)) {
                active.hit(event);
            }
        }
    }

    private Ray rayTo(Ephemeris ephemeris, long timeNanos) {
        orbit.stateAt(ephemeris, timeNanos, state);
        return Ray.toward(antenna, state);
    }
}
