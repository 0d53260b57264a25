package dev.overbound.verification.front;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.simulation.Space;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.verification.airfield.Airfield;
import dev.overbound.verification.airfield.Equipment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * One clean approach at 1 Hz, simulated once and then played under any number of fronts, on any thread. It ends at the
 * threshold.
 */
final class CleanApproach {
    private final Airfield airfield;
    private final long thresholdNanos;
    private final List<Cut> cuts = new ArrayList<>();
    private final Map<Long, Cut> aircraftCuts = new HashMap<>();
    private final Map<Long, List<Sighting>> clean = new HashMap<>();

    /** An event; and for an epoch, each measurement's ray. */
    private record Cut(Event event, Epoch epoch, List<Ray> rays) {
        Ray ray(Satellite satellite) {
            int i = 0;
            while (epoch.get(i).satellite() != satellite) {
                i++;
            }
            return rays.get(i);
        }
    }

    CleanApproach(StudyDay day, Airfield airfield, long thresholdNanos, int seconds) {
        this.airfield = airfield;
        this.thresholdNanos = thresholdNanos;
        Simulation span = new Simulation(thresholdNanos - seconds * GpsTime.SECOND, seconds + 1);
        EventSource events = StudyChain.clean(span, day, airfield, straight(airfield, thresholdNanos));
        Space space = span.space();
        for (Event event = events.next(); event != null; event = events.next()) {
            if (event instanceof Event.Reference reference) {
                cuts.add(
                        cut(event, reference.epoch(), airfield.site().antennas().get(reference.receiver()), space));
            } else if (event instanceof Event.Aircraft aircraft) {
                cuts.add(cut(event, aircraft.epoch(), aircraft.truth(), space));
                aircraftCuts.put(event.timeNanos(), cuts.get(cuts.size() - 1));
            } else {
                cuts.add(new Cut(event, null, List.of()));
            }
        }
        play(
                Equipment.MONITORS_OFF,
                satellite -> Ionosphere.NONE,
                (aircraft, solution) -> clean.put(aircraft.timeNanos(), Sighting.in(solution)));
    }

    /** Down the glide path, from as far out as the time asks. */
    static Trajectory straight(Airfield airfield, long thresholdNanos) {
        return time -> airfield.path().onPath(PaperSetup.METRES_PER_SECOND * GpsTime.seconds(thresholdNanos - time));
    }

    private static Cut cut(Event event, Epoch epoch, Vector3 position, Space space) {
        LocalFrame antenna = new LocalFrame().moveTo(position);
        List<Ray> rays = new ArrayList<>();
        for (int i = 0; i < epoch.size(); i++) {
            Vector3 toward = space.positionOf(epoch.get(i).satellite(), epoch.timeNanos())
                    .subtract(position);
            Ray ray = new Ray(antenna, toward.scale(1 / toward.length()));
            // A ray keeps its pierce point, so that after this it is only read.
            ray.piercePoint();
            rays.add(ray);
        }
        return new Cut(event, epoch, rays);
    }

    Airfield airfield() {
        return airfield;
    }

    long thresholdNanos() {
        return thresholdNanos;
    }

    /** The satellites that are used at a time when there is no front. */
    List<Sighting> sightings(long timeNanos) {
        return clean.get(timeNanos);
    }

    /** Null if the satellite is not used then. */
    Sighting sighting(long timeNanos, Satellite satellite) {
        return sightings(timeNanos).stream()
                .filter(seen -> seen.satellite() == satellite)
                .findAny()
                .orElse(null);
    }

    /** From the aircraft to a satellite that it tracks then. */
    Ray ray(long timeNanos, Satellite satellite) {
        return aircraftCuts.get(timeNanos).ray(satellite);
    }

    /** The pierce points of the aircraft's ray to a satellite, in each second that it is tracked. */
    List<Vector3> airborneTrack(Satellite satellite) {
        return track(satellite, Event.Aircraft.class::isInstance);
    }

    /** Likewise for the first reference receiver. */
    List<Vector3> groundTrack(Satellite satellite) {
        return track(satellite, event -> event instanceof Event.Reference reference && reference.receiver() == 0);
    }

    private List<Vector3> track(Satellite satellite, Predicate<Event> observer) {
        return cuts.stream()
                .filter(cut -> observer.test(cut.event()) && cut.epoch().find(satellite) != null)
                .map(cut -> cut.ray(satellite).piercePoint().position())
                .toList();
    }

    /** Flies the approach with an ionosphere for each satellite. */
    void play(
            Equipment equipment,
            Function<Satellite, Ionosphere> ionosphere,
            BiConsumer<Event.Aircraft, GbasSolution> observer) {
        play(equipment.station(), equipment.receiver(), ionosphere, observer);
    }

    void play(
            GroundSettings station,
            GbasSettings receiver,
            Function<Satellite, Ionosphere> ionosphere,
            BiConsumer<Event.Aircraft, GbasSolution> observer) {
        Iterator<Cut> rest = cuts.iterator();
        Epoch aboard = new Epoch();
        List<Epoch> onGround =
                airfield.site().antennas().stream().map(antenna -> new Epoch()).toList();
        EventSource measurements = () -> {
            Cut cut = rest.hasNext() ? rest.next() : null;
            if (cut != null && cut.event() instanceof Event.Reference reference) {
                return new Event.Reference(
                        reference.receiver(), delayed(cut, ionosphere, onGround.get(reference.receiver())));
            }
            if (cut != null && cut.event() instanceof Event.Aircraft aircraft) {
                return new Event.Aircraft(delayed(cut, ionosphere, aboard), aircraft.truth());
            }
            return cut == null ? null : cut.event();
        };
        StudyChain.run(measurements, airfield, station, receiver, observer);
    }

    private static Epoch delayed(Cut cut, Function<Satellite, Ionosphere> ionosphere, Epoch target) {
        target.start(cut.epoch().timeNanos());
        for (int i = 0; i < cut.epoch().size(); i++) {
            Measurement from = cut.epoch().get(i);
            Measurement to = target.add(from.satellite());
            double metres = ionosphere
                    .apply(from.satellite())
                    .slantDelayMetres(target.timeNanos(), cut.rays().get(i));
            delay(from.l1(), metres, to.l1());
            delay(from.l5(), FrequencyPair.L1_L5.gamma() * metres, to.l5());
        }
        return target;
    }

    private static void delay(Signal from, double metres, Signal to) {
        to.set(from.codeMetres() + metres, from.carrierMetres() - metres, from.cn0DbHz(), from.locked());
    }

    /**
     * How far each used satellite's corrected range is from what it was with no front. What all share, and so goes into
     * the clock, is taken out as their median.
     */
    Map<Satellite, Double> rangeErrorsMetres(GbasSolution solution) {
        Map<Satellite, Double> errors = new HashMap<>();
        for (Sighting seen : Sighting.in(solution)) {
            Sighting without = sighting(seen.timeNanos(), seen.satellite());
            if (without != null) {
                errors.put(seen.satellite(), seen.correctedMetres() - without.correctedMetres());
            }
        }
        double shared = new Median()
                .evaluate(errors.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
        errors.replaceAll((satellite, metres) -> metres - shared);
        return errors;
    }
}
