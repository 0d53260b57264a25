package dev.overbound.gbas;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.correction.BlockResult;
import dev.overbound.gbas.correction.Correction;
import dev.overbound.gbas.correction.L5Corrections;
import dev.overbound.gbas.setting.GbasSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A receiver, a {@link TestStation} and a noise-free aircraft, stepped a second at a time. */
final class TestFlight {
    static final double TAN_GPA = Math.tan(Math.toRadians(3));
    static final double GAMMA = 154.0 * 154 / (115 * 115);

    /** With no settling time, and the σ of converged filters. */
    static final GbasSettings GAST_C =
            GbasSettings.gastC().with(CommonSettings.SETTLING_SECONDS, 0).with(CommonSettings.YOUNG_FILTERS, 0);

    static final GbasSettings GAST_D = GAST_C.with(GbasSettings.GAST_D, 1);

    final TestSky sky;
    final TestStation station = new TestStation();
    final GbasReceiver receiver;
    final GbasSolution solution = new GbasSolution();

    /** By PRN: an error on every code and carrier, and the ionospheric delay on L1 that only the aircraft has. */
    final double[] error = new double[Satellite.MAX_PRN + 1];

    final double[] delay = new double[Satellite.MAX_PRN + 1];

    /** Changes each epoch before the receiver takes it. */
    Consumer<Epoch> tamper = epoch -> {};

    Consumer<L5Corrections> tamperL5 = corrections -> {};
    boolean sendsType1 = true;
    boolean sendsType11 = true;
    boolean sendsL5 = true;

    /** How many satellites take turns to lead a message, if not all. */
    int leaders = Integer.MAX_VALUE;

    double seconds;
    double speed;

    // From the threshold: north, which is forward; west, which is left; and up.
    double x;
    double y;
    double z;

    private int turn;

    TestFlight(GbasSettings settings) {
        this(settings, TestSky.spread(10, 0));
    }

    TestFlight(GbasSettings settings, TestSky sky) {
        this.sky = sky;
        receiver = new GbasReceiver(settings);
        for (Ephemeris ephemeris : sky.ephemerides()) {
            if (receiver.onEphemeris(ephemeris)) {
                station.entries.add(new TestStation.Entry(ephemeris));
            }
        }
        onPath(2000);
    }

    /** G01 and on, at these pairs of azimuth and elevation. */
    static TestSky sky(double... degrees) {
        TestSky sky = new TestSky(45, 10, 200);
        for (int i = 0; i < degrees.length; i += 2) {
            sky.add(Satellite.gps(i / 2 + 1), degrees[i], degrees[i + 1]);
        }
        return sky;
    }

    TestFlight onPath(double distance) {
        x = -distance;
        y = 0;
        z = 15 + distance * TAN_GPA;
        return this;
    }

    /** Flies until each satellite has led a message, and the speed is known. */
    TestFlight warmedUp() {
        run(station.entries.size());
        return this;
    }

    GbasSolution run(int steps) {
        for (int i = 0; i < steps; i++) {
            step();
        }
        return solution;
    }

    /** How many steps it took, or one more than the most. */
    int stepsUntil(int most, Runnable beforeEach, Predicate<GbasSolution> done) {
        int steps = 0;
        do {
            beforeEach.run();
        } while (++steps <= most && !done.test(step()));
        return steps;
    }

    GbasSolution step() {
        advance(1);
        broadcast();
        return solve();
    }

    TestFlight advance(double interval) {
        seconds += interval;
        x += speed * interval;
        z -= speed * interval * TAN_GPA;
        return this;
    }

    void broadcast() {
        List<TestStation.Entry> sent = new ArrayList<>(station.entries);
        Collections.rotate(sent.subList(0, Math.min(leaders, sent.size())), -turn++);
        send(station.type2());
        send(station.type4());
        if (sendsType1) {
            send(station.type1(now(), TestStation.ALONE, sent));
        }
        if (sendsType11) {
            send(station.type11(now(), TestStation.ALONE, sent));
        }
        if (sendsL5) {
            receiver.onL5Corrections(l5Corrections());
        }
    }

    private L5Corrections l5Corrections() {
        L5Corrections corrections = new L5Corrections().start(now());
        for (TestStation.Entry entry : station.entries) {
            Correction l5 = corrections.of(Satellite.gps(entry.source)).set(entry.issue, entry.prc, 0, 0.1);
            IntStream.range(0, 4).filter(j -> !Double.isNaN(entry.b[j])).forEach(j -> l5.b(j, 0));
        }
        tamperL5.accept(corrections);
        return corrections;
    }

    BlockResult send(byte[] block) {
        return receiver.onBlock(now(), block, block.length);
    }

    GbasSolution solve() {
        receiver.solve(epoch(), solution);
        return solution;
    }

    Epoch epoch() {
        Epoch epoch = sky.epoch(seconds, truth());
        for (int i = 0; i < epoch.size(); i++) {
            Measurement m = epoch.get(i);
            double range = m.l1().codeMetres() + error[m.satellite().prn()];
            double onL1 = delay[m.satellite().prn()];
            m.l1(range + onL1, range - onL1, 45, true).l5(range + GAMMA * onL1, range - GAMMA * onL1, 45, true);
        }
        tamper.accept(epoch);
        return epoch;
    }

    long now() {
        return TestSky.timeNanos(seconds);
    }

    Vector3 truth() {
        return sky.site().toEcef(new Vector3(-y, x, z)).add(sky.site().origin());
    }

    double positionError() {
        return solution.position().distanceTo(truth());
    }

    List<GbasSatelliteReport> reports() {
        return IntStream.range(0, solution.satelliteCount())
                .mapToObj(solution::satellite)
                .toList();
    }

    GbasSatelliteReport report(int prn) {
        return reports().stream()
                .filter(r -> r.satellite() == Satellite.gps(prn))
                .findFirst()
                .orElseThrow();
    }

    Status status(int prn) {
        return report(prn).status();
    }

    /** The service and the reason, as the result files have them. */
    String outcome() {
        return solution.service().label() + " " + solution.reason().label();
    }

    /** The PRN with the largest s_vert. */
    int heaviest() {
        return reports().stream()
                .filter(r -> Math.abs(r.sVert()) == solution.vertical().largestProjection())
                .findFirst()
                .orElseThrow()
                .satellite()
                .prn();
    }
}
