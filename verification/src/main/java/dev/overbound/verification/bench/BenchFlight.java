package dev.overbound.verification.bench;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.fault.Injection;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.ground.encode.Approach;
import dev.overbound.hil.sbas.SbasEmulator;
import dev.overbound.hil.simulation.GlidePath;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.IonosphereFeed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The simulated flight behind every workload: a hold, and then a 3° path at 70 m/s, under a {@link CrowdedSky}. */
final class BenchFlight {
    private static final long START_NANOS = GpsTime.of(2369, 129_600);
    private static final LocalFrame PLACE = new LocalFrame().moveTo(43.6, 1.4, 200);
    private static final GlidePath PATH = new GlidePath(PLACE.origin(), 0, 3);
    private static final Ionosphere IONOSPHERE = Ionosphere.smooth(5);
    private static final int HOLD_SECONDS = 400;

    private final Simulation simulation;
    private final List<Fault> faults = new ArrayList<>();
    private Site site;
    private boolean sendsL5Frames;
    private boolean sendsL1Frames;
    private boolean sendsKlobuchar;

    BenchFlight(int gps, int galileo, double intervalSeconds) {
        double descentSeconds = Workload.TIMED_EPOCHS * intervalSeconds;
        simulation = new Simulation(START_NANOS, HOLD_SECONDS + descentSeconds + 1)
                .interval(intervalSeconds)
                .ionosphere(IONOSPHERE)
                .sky(new CrowdedSky(PLACE, gps, galileo))
                .aircraft(
                        PATH.flown(70 * descentSeconds + 500, 70, START_NANOS + HOLD_SECONDS * GpsTime.SECOND),
                        ReceiverModel.AIRBORNE);
    }

    BenchFlight withDfmc() {
        sendsL5Frames = true;
        return this;
    }

    BenchFlight withL1Sbas() {
        sendsL1Frames = true;
        return this;
    }

    BenchFlight withKlobuchar() {
        sendsKlobuchar = true;
        return this;
    }

    /** A station of four reference receivers, which also corrects L5. The crew tunes it. */
    BenchFlight withStation() {
        List<Vector3> antennas = IntStream.range(0, 4)
                .mapToObj(i -> PATH.point(1500 + 100 * i, 300, 3))
                .toList();
        antennas.forEach(antenna -> simulation.reference(antenna, ReceiverModel.GROUND));
        site = new Site(antennas, Approach.laid(PLACE.origin(), 0, 3));
        return this;
    }

    BenchFlight withFault(String line) {
        faults.add(Fault.parse("a workload", line));
        return this;
    }

    /** All that reaches the aircraft, up to its last epoch. The caller may change the list and the epochs. */
    List<Event> events() {
        EventSource source = new Injection(faults, site == null ? List.of() : site.antennas(), warning -> {})
                .onMeasurements(simulation.events());
        if (sendsKlobuchar) {
            source = new IonosphereFeed(source, simulation::ionosphereUtc);
        }
        if (site != null) {
            source = new GroundEmulator(source, site, GroundSettings.standard().with(GroundSettings.L5_CORRECTIONS, 1));
        }
        if (sendsL5Frames) {
            source = new SbasEmulator(source, simulation.space()::errorOf);
        }
        if (sendsL1Frames) {
            source = SbasEmulator.onL1(source, simulation.space()::errorOf, IONOSPHERE);
        }
        List<Event> events = new ArrayList<>();
        if (site != null) {
            events.add(Event.Approach.gbas(START_NANOS, 0));
        }
        for (Event event = source.next(); event != null; event = source.next()) {
            events.add(event);
        }
        while (!(events.get(events.size() - 1) instanceof Event.Aircraft)) {
            events.remove(events.size() - 1);
        }
        return events;
    }
}
