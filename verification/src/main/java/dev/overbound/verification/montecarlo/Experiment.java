package dev.overbound.verification.montecarlo;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.simulation.Draws;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.simulation.Sky;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import dev.overbound.verification.airfield.Airfield;
import dev.overbound.verification.airfield.Equipment;
import dev.overbound.verification.slant.Progress;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fault-free approaches, each at its own random place, time and course. The same seed gives the same figures on any
 * number of cores.
 *
 * @param noiseFactor multiplies the aircraft's noise and multipath; at 1 they are just what the receiver assumes
 * @param references the number of reference receivers, or {@link #MIXED}
 * @param fleet how many aircraft, each with its own noise, fly under one station's broadcast
 */
record Experiment(long seed, double noiseFactor, int references, int fleet) {
    /** One to four reference receivers, in equal shares. */
    static final int MIXED = 0;

    /** Judged in each approach, at 1 Hz. */
    static final int EPOCHS = 1000;

    private static final int SETTLING_SECONDS = 200;
    private static final double START_METRES = 50_000;
    private static final double METRES_PER_SECOND = 70;
    private static final double MOST_LATITUDE_DEGREES = 65;
    private static final long FIRST_NANOS = GpsTime.of(2348, 0);
    private static final Sky SKY = Sky.nominal().only(Constellation.GPS);
    private static final GroundSettings STATION = Equipment.DUAL_FREQUENCY.station();

    /** Keeps the memory that results take in bounds. */
    private static final int BATCH = 2000;

    /** Flies at least so many approaches. */
    Results run(int approaches, Progress progress) {
        int stations = (approaches - 1) / fleet + 1;
        Results all = new Results();
        for (int first = 0; first < stations; first += BATCH) {
            List<Integer> batch = IntStream.range(first, Math.min(first + BATCH, stations))
                    .boxed()
                    .toList();
            String step = stations <= BATCH ? "stations" : "stations after " + first + " of " + stations;
            progress.map(step, batch, this::fly).forEach(all::add);
        }
        return all;
    }

    private Results fly(int number) {
        Draws draws = new Draws(seed).fork(number);
        int antennas = references == MIXED ? 4 - number % 4 : references;
        LocalFrame threshold = new LocalFrame()
                .moveTo(
                        draws.between(-MOST_LATITUDE_DEGREES, MOST_LATITUDE_DEGREES),
                        draws.between(-180, 180),
                        draws.between(0, 1500));
        Airfield airfield = new Airfield(threshold, draws.between(0, 360), draws.between(0, 5000), antennas);
        long start = FIRST_NANOS + (long) draws.between(0, 365 * 86_400) * GpsTime.SECOND;
        long worldSeed = (long) draws.between(0, 0x1p52);
        GroundEmulator ground = new GroundEmulator(
                airfield.equip(world(start, worldSeed), ReceiverModel.GROUND).events(), airfield.site(), STATION);
        List<Event> broadcast =
                Stream.generate(ground::next).takeWhile(Objects::nonNull).toList();

        Results results = new Results();
        for (int aircraft = 0; aircraft < fleet; aircraft++) {
            EventSource flight = approach(world(start, worldSeed).aircraftNumber(aircraft), airfield, start);
            EventSource events = EventSource.merge(List.of(EventSource.of(broadcast), flight));
            List<Scorer> scorers = judge(events, airfield, start + SETTLING_SECONDS * GpsTime.SECOND);
            for (int i = 0; i < scorers.size(); i++) {
                results.add(Results.RECEIVERS.get(i), antennas, scorers.get(i).score());
            }
        }
        results.groundTrips.putAll(ground.trips());
        results.approaches = fleet;
        return results;
    }

    private static Simulation world(long startNanos, long worldSeed) {
        Ionosphere gradients = Ionosphere.gradients(STATION.get(GroundSettings.SIGMA_VIG_MM_PER_KM), worldSeed);
        return new Simulation(startNanos, SETTLING_SECONDS + EPOCHS)
                .seed(worldSeed)
                .sky(SKY)
                .ionosphere(Ionosphere.smooth(5).plus(gradients))
                .satelliteErrors(1)
                .troposphereError(0.12);
    }

    /** The epochs of an aircraft that circles at 50 km, and then descends so as to reach the threshold at the end. */
    private EventSource approach(Simulation world, Airfield airfield, long startNanos) {
        long descent = startNanos + GpsTime.nanos(SETTLING_SECONDS + EPOCHS - 1 - START_METRES / METRES_PER_SECOND);
        EventSource events = world.aircraft(
                        airfield.path().flown(START_METRES, METRES_PER_SECOND, descent),
                        ReceiverModel.AIRBORNE.scaled(noiseFactor))
                .events();
        // The ephemerides are already in the broadcast.
        return () -> {
            Event event = events.next();
            while (event != null && !(event instanceof Event.Aircraft)) {
                event = events.next();
            }
            return event;
        };
    }

    /** The three receivers hear the same broadcast, and share the aircraft's measurements. */
    private static List<Scorer> judge(EventSource events, Airfield airfield, long fromNanos) {
        List<Target> receivers = Results.RECEIVERS.stream()
                .map(kind -> Target.of(kind.receiver()))
                .toList();
        List<Scorer> scorers =
                receivers.stream().map(receiver -> new Scorer(airfield)).toList();
        for (Event event = events.next(); event != null; event = events.next()) {
            for (int i = 0; i < receivers.size(); i++) {
                if (receivers.get(i).accept(event) instanceof GbasSolution solution
                        && event instanceof Event.Aircraft aircraft
                        && event.timeNanos() >= fromNanos) {
                    scorers.get(i).judge(solution, aircraft.truth());
                }
            }
        }
        return scorers;
    }
}
