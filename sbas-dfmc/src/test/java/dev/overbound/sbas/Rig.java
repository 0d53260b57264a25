package dev.overbound.sbas;

import dev.overbound.core.atmosphere.Troposphere;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.status.FrameStatus;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** A receiver under a test sky, and a clock that each frame moves on by a second. */
final class Rig {
    static final int PRN = 122;
    static final int DFREI = 4;
    static final Satellite G01 = Satellite.gps(1);

    /** Uses each satellite from its first epoch, as if its filter had converged. */
    static final DfmcSettings UNSETTLED =
            DfmcSettings.approach().with(CommonSettings.SETTLING_SECONDS, 0).with(CommonSettings.YOUNG_FILTERS, 0);

    final TestSky sky;
    final DfmcReceiver receiver;
    final DfmcSolution solution = new DfmcSolution();

    /** In which the last frame ended, from the sky's start. */
    int second = -100;

    Rig() {
        this(UNSETTLED);
    }

    /** Under G01 to G05 and E01 to E03. */
    Rig(DfmcSettings settings) {
        this(settings, TestSky.spread(5, 3));
    }

    Rig(DfmcSettings settings, TestSky sky) {
        this.sky = sky;
        receiver = new DfmcReceiver(settings);
        sky.ephemerides().forEach(receiver::onEphemeris);
    }

    /** G01 at the zenith, and G02 to G05 at 30° to the north, east, south and west. */
    static TestSky cross() {
        TestSky sky = new TestSky(45, 10, 200).add(G01, 0, 90);
        for (int i = 0; i < 4; i++) {
            sky.add(Satellite.gps(2 + i), 90 * i, 30);
        }
        return sky;
    }

    int[] slots() {
        return sky.ephemerides().stream()
                .mapToInt(e -> e.satellite.prn() + (e.satellite.constellation() == Constellation.GPS ? 0 : 74))
                .toArray();
    }

    FrameStatus send(TestFrame frame) {
        return send(PRN, frame);
    }

    FrameStatus send(int prn, TestFrame frame) {
        second++;
        return sendToo(prn, frame);
    }

    /** In the same second as the last frame. */
    FrameStatus sendToo(int prn, TestFrame frame) {
        return receiver.onFrame(prn, arrival(), frame.at(second));
    }

    long arrival() {
        return TestSky.timeNanos(second) + 120_000_000;
    }

    /** Sends null frames. */
    Rig idle(int seconds) {
        for (int i = 0; i < seconds; i++) {
            send(TestFrame.type(63));
        }
        return this;
    }

    /** Sends only the integrity data, each second. */
    Rig keepUp(int seconds) {
        for (int i = 0; i < seconds; i++) {
            send(allAt(DFREI));
        }
        return this;
    }

    TestFrame allAt(int dfrei) {
        int[] dfreis = new int[slots().length];
        Arrays.fill(dfreis, dfrei);
        return TestFrame.dfreis(35, 0, dfreis);
    }

    Rig ready() {
        return ready(TestFrame.degradation(), PRN);
    }

    /** Each source proves itself, and sends a mask, this type 37, each satellite's correction, and then the DFREIs. */
    Rig ready(TestFrame degradation, int... prns) {
        for (int i = 0; i < 3; i++) {
            sendAll(TestFrame.type(63), prns);
        }
        sendAll(TestFrame.mask(0, slots()), prns);
        sendAll(degradation, prns);
        for (int slot : slots()) {
            sendAll(TestFrame.correction(slot, DFREI), prns);
        }
        sendAll(allAt(DFREI), prns);
        return this;
    }

    void sendAll(TestFrame frame, int... prns) {
        second++;
        for (int prn : prns) {
            sendToo(prn, frame);
        }
    }

    /** As the last frame arrives. */
    DfmcSolution predict() {
        return predictAt(arrival());
    }

    DfmcSolution predictAt(long timeNanos) {
        receiver.predict(timeNanos, sky.site().origin(), solution);
        return solution;
    }

    /** Perfect measurements at the next whole second. */
    DfmcSolution solve() {
        return solve(epoch((ephemeris, lineOfSight) -> 0));
    }

    DfmcSolution solve(Epoch epoch) {
        receiver.solve(epoch, solution);
        return solution;
    }

    /** At the next whole second, with the troposphere and with an error that may depend on the ECEF line of sight. */
    Epoch epoch(ToDoubleBiFunction<Ephemeris, Vector3> errorMetres) {
        return epochAfter(second, sky, errorMetres);
    }

    static Epoch epochAfter(int second, TestSky sky, ToDoubleBiFunction<Ephemeris, Vector3> errorMetres) {
        long timeNanos = TestSky.timeNanos(second + 1);
        double zenith = Troposphere.zenithDelayMetres(
                sky.site().latitudeDegrees(), sky.site().heightMetres(), GpsTime.dayOfYear(timeNanos));
        Epoch epoch = new Epoch().start(timeNanos);
        SatelliteState state = new SatelliteState();
        Vector3 sight = new Vector3();
        for (Ephemeris e : sky.ephemerides()) {
            new Orbit().stateAt(e, timeNanos, state);
            state.pathFrom(sky.site().origin(), sight);
            double range = TestSky.rangeMetres(e, second + 1, sky.site().origin())
                    + errorMetres.applyAsDouble(e, sight)
                    + zenith * Troposphere.mapping(sky.site().toLocal(sight).z());
            epoch.add(e.satellite).l1(range, range + 1000, 45, true).l5(range, range - 500, 45, true);
        }
        return epoch;
    }

    /** In the last solution. */
    DfmcSatelliteReport report(Satellite satellite) {
        return IntStream.range(0, solution.satelliteCount())
                .mapToObj(solution::satellite)
                .filter(report -> report.satellite() == satellite)
                .findFirst()
                .orElseThrow();
    }

    /** In a prediction as the last frame arrives. */
    DfmcSatelliteReport predicted(Satellite satellite) {
        predict();
        return report(satellite);
    }

    static Map<String, Object> fields(Consumer<FieldSink> writer) {
        Map<String, Object> fields = new LinkedHashMap<>();
        writer.accept(new FieldSink() {
            @Override
            public void number(Field field, double value) {
                fields.put(field.name(), value);
            }

            @Override
            public void whole(Field field, int value) {
                fields.put(field.name(), value);
            }

            @Override
            public void status(Field field, Status value) {
                fields.put(field.name(), value.label());
            }
        });
        return fields;
    }
}
