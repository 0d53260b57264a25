package dev.overbound.hil.simulation.internal;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.simulation.Draws;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.simulation.Space;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a simulation's open-sky measurements into those received in some {@link Surroundings}. Terrain and
 * scintillation act on the reference receivers too. A signal that neither touches keeps its bits.
 */
public final class Reception extends Stage {
    /** Keeps these draws apart from the simulation's own, which have the same seed. */
    private static final long DRAWS_KEY = -21;

    private final Surroundings surroundings;
    private final Space space;
    private final AttitudeModel attitudes;
    private final double sinAirframeMask;
    private final List<Vector3> antennas;
    private final List<Antenna> references = new ArrayList<>();
    private final Antenna aircraft;
    private final Warnings warnings;
    private boolean scintillated;

    /** The aircraft, and the heading that it has until it first moves. */
    public record Carrier(Trajectory trajectory, double headingDegrees) {}

    public Reception(
            Simulation simulation,
            Surroundings surroundings,
            Carrier carrier,
            List<Vector3> antennas,
            long seed,
            Warnings warnings) {
        super(simulation.events());
        this.surroundings = surroundings;
        this.antennas = antennas;
        this.warnings = warnings;
        space = simulation.space();
        attitudes = new AttitudeModel(carrier.trajectory(), carrier.headingDegrees());
        sinAirframeMask = Elementary.sin(surroundings.airframeMaskDegrees() * Elementary.RADIANS_PER_DEGREE);
        Draws draws = new Draws(seed).fork(DRAWS_KEY);
        aircraft = new Antenna(draws.fork(-1));
        for (int i = 0; i < antennas.size(); i++) {
            references.add(new Antenna(draws.fork(i)));
        }
    }

    @Override
    protected void take(Event event) {
        if (event instanceof Event.Aircraft flown) {
            Event.Attitude attitude = attitudes.at(flown.timeNanos());
            if (surroundings.sendsAttitude()) {
                emit(attitude);
            }
            emit(new Event.Aircraft(aircraft.receive(flown.epoch(), flown.truth(), attitude), flown.truth()));
        } else if (event instanceof Event.Reference reference) {
            int i = reference.receiver();
            emit(new Event.Reference(i, references.get(i).receive(reference.epoch(), antennas.get(i), null)));
        } else {
            emit(event);
        }
    }

    @Override
    protected void finish() {
        if (surroundings.scintillation().isOn() && !scintillated) {
            warnings.warn("scintillation touched no signal: it acts only within 30 degrees of the magnetic equator");
        }
    }

    /** One receiver's locks. */
    private final class Antenna {
        private final DisturbedSignal[] l1 = new DisturbedSignal[Satellite.COUNT];
        private final DisturbedSignal[] l5 = new DisturbedSignal[Satellite.COUNT];
        private long lastNanos = GpsTime.NEVER;

        Antenna(Draws draws) {
            for (int i = 0; i < Satellite.COUNT; i++) {
                l1[i] = new DisturbedSignal(FrequencyPair.L1_HERTZ, draws.fork(2L * i));
                l5[i] = new DisturbedSignal(FrequencyPair.L5_HERTZ, draws.fork(2L * i + 1));
            }
        }

        /** The attitude is null for an antenna on the ground. */
        Epoch receive(Epoch open, Vector3 ecefMetres, Event.Attitude attitude) {
            long timeNanos = open.timeNanos();
            double seconds = lastNanos == GpsTime.NEVER ? 0 : GpsTime.seconds(timeNanos - lastNanos);
            lastNanos = timeNanos;
            LocalFrame place = new LocalFrame().moveTo(ecefMetres);
            Epoch received = new Epoch().start(timeNanos);
            for (int i = 0; i < open.size(); i++) {
                Measurement clean = open.get(i);
                int index = clean.satellite().index();
                Ray ray = rayTo(clean.satellite(), place, timeNanos);
                if (ray == null || isHidden(ray, attitude)) {
                    l1[index].lose();
                    l5[index].lose();
                } else {
                    double s4 = surroundings.scintillation().s4(clean.satellite(), timeNanos, ray);
                    scintillated |= s4 > 0;
                    Measurement measured = received.add(clean.satellite());
                    l1[index].receive(clean.l1(), s4, seconds, measured.l1());
                    l5[index].receive(clean.l5(), s4, seconds, measured.l5());
                }
            }
            return received;
        }
    }

    /** Null if the satellite has just stopped transmitting. */
    private Ray rayTo(Satellite satellite, LocalFrame place, long timeNanos) {
        Vector3 sight = space.positionOf(satellite, timeNanos);
        return sight == null
                ? null
                : new Ray(place, sight.subtract(place.origin()).scale(1 / sight.length()));
    }

    private boolean isHidden(Ray ray, Event.Attitude attitude) {
        return surroundings.terrain().hides(ray)
                || attitude != null && AttitudeModel.sinAboveWings(attitude, ray) < sinAirframeMask;
    }
}
