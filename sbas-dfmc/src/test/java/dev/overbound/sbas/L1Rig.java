package dev.overbound.sbas;

import static dev.overbound.sbas.Rig.G01;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.status.FrameStatus;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An L1 receiver under a test sky over 45° N, 0° E, and a clock that each frame moves on by a second. */
final class L1Rig {
    static final int PRN = 123;
    static final int UDREI = 5;
    static final double SIGMA_UDRE_METRES = Math.sqrt(0.8315);
    static final int SATELLITES = 7;

    static final L1SbasSettings APPROACH =
            L1SbasSettings.approach().with(CommonSettings.SETTLING_SECONDS, 0).with(CommonSettings.YOUNG_FILTERS, 0);
    static final L1SbasSettings EN_ROUTE = APPROACH.with(L1SbasSettings.APPROACH, 0);

    final TestSky sky;
    final L1SbasReceiver receiver;
    final L1SbasSolution solution = new L1SbasSolution();

    /** In which the last frame ended, from the sky's start. */
    int second = -100;

    /** Of the last fast correction that {@link #fast} made. */
    int iodf;

    L1Rig() {
        this(APPROACH);
    }

    /** Under G01 to G07. */
    L1Rig(L1SbasSettings settings) {
        this(settings, sky(1, 2, 3, 4, 5, 6, 7));
    }

    L1Rig(L1SbasSettings settings, TestSky sky) {
        this.sky = sky;
        receiver = new L1SbasReceiver(settings);
        sky.ephemerides().forEach(receiver::onEphemeris);
    }

    /** The first satellite is at the zenith, the next four at 35°, and any others at 60°. */
    static TestSky sky(int... prns) {
        TestSky sky = new TestSky(45, 0, 200);
        for (int i = 0; i < prns.length; i++) {
            sky.add(Satellite.gps(prns[i]), i < 5 ? 90 * i : 135 * i, i == 0 ? 90 : i < 5 ? 35 : 60);
        }
        return sky;
    }

    /** The 25 points round the site, all alike. */
    static TestGrid grid(int iodi, int eighths, int givei) {
        TestGrid grid = new TestGrid(4, iodi);
        for (int i = 0; i < 25; i++) {
            grid.with(35 + 5 * (i % 5), -10 + 5 * (i / 5), eighths, givei);
        }
        return grid;
    }

    FrameStatus send(TestFrame frame) {
        second++;
        return receiver.onFrame(PRN, arrival(), frame.onL1At(second));
    }

    L1Rig then(TestFrame... frames) {
        Stream.of(frames).forEach(this::send);
        return this;
    }

    L1Rig then(TestGrid grid) {
        send(grid.mask(1));
        grid.delays().forEach(this::send);
        return this;
    }

    long arrival() {
        return TestSky.timeNanos(second) + 120_000_000;
    }

    /** Returns the next type 2, with zero corrections. */
    TestFrame fast() {
        iodf = (iodf + 1) % 3;
        return L1Frames.fast(2, iodf, UDREI);
    }

    /** Sends null frames. */
    L1Rig idle(int seconds) {
        for (int i = 0; i < seconds; i++) {
            send(L1Frames.type(63));
        }
        return this;
    }

    /** Sends only fast corrections, each second. */
    L1Rig keepUp(int seconds) {
        for (int i = 0; i < seconds; i++) {
            send(fast());
        }
        return this;
    }

    /** Sends only the UDREIs, each second. */
    L1Rig confirm(int seconds) {
        for (int i = 0; i < seconds; i++) {
            send(L1Frames.integrity(iodf, UDREI));
        }
        return this;
    }

    static TestFrame mask() {
        return L1Frames.mask(0, IntStream.rangeClosed(1, SATELLITES).toArray());
    }

    /** Sends a mask, types 7 and 10 with which nothing degrades, and zero long-term corrections. */
    L1Rig slow() {
        return then(
                mask(),
                L1Frames.fastDegradation(0, 0),
                L1Frames.type(10),
                L1Frames.longTerm(1, 2, 3, 4),
                L1Frames.longTerm(5, 6, 7));
    }

    /** Sends all that an approach needs, with no ionosphere. The last two fast corrections are 6 s apart. */
    L1Rig ready() {
        return then(grid(0, 0, 0)).slow().keepUp(1).idle(5).keepUp(1);
    }

    /** As the last frame arrives. */
    L1SbasSolution predict() {
        return predictAt(arrival());
    }

    L1SbasSolution predictAt(long timeNanos) {
        receiver.predict(timeNanos, sky.site().origin(), solution);
        return solution;
    }

    /** Solves measurements at the next whole second, with an error that may depend on the ECEF line of sight. */
    L1SbasSolution solve(ToDoubleBiFunction<Ephemeris, Vector3> errorMetres) {
        receiver.solve(Rig.epochAfter(second, sky, errorMetres), solution);
        return solution;
    }

    double missMetres() {
        return solution.position().distanceTo(sky.site().origin());
    }

    /** In the last solution. */
    L1SbasSatelliteReport report(Satellite satellite) {
        return IntStream.range(0, solution.satelliteCount())
                .mapToObj(solution::satellite)
                .filter(report -> report.satellite() == satellite)
                .findFirst()
                .orElseThrow();
    }

    /** Of G01, in a prediction as the last frame arrives. Data of that frame is then 1.12 s old. */
    L1SbasSatelliteReport first() {
        predict();
        return report(G01);
    }

    /** What G01's σ_flt has beyond the usual σ_UDRE. */
    double degradationMetres() {
        return first().sigmaFltMetres() - SIGMA_UDRE_METRES;
    }

    /** Asserts that G01 is used as the last frame arrives, and has this status a nanosecond later. */
    void assertEndsNow(Status after) {
        assertThat(first().status()).isEqualTo(SatelliteStatus.USED);
        predictAt(arrival() + 1);
        assertThat(report(G01).status()).isEqualTo(after);
    }
}
