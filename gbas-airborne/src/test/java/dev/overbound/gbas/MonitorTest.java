package dev.overbound.gbas;

import static dev.overbound.gbas.TestFlight.GAST_C;
import static dev.overbound.gbas.TestFlight.GAST_D;
import static dev.overbound.gbas.TestFlight.TAN_GPA;
import static dev.overbound.gbas.Textbook.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.gbas.monitor.Monitor;
import dev.overbound.gbas.monitor.Readings;
import dev.overbound.gbas.monitor.TouchdownLimit;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.setting.MonitorSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each monitor just under its threshold, and just over it. */
class MonitorTest {
    private static final GbasSettings NO_SEARCH = GAST_D.with(MonitorSettings.SUBSET_DEPTH, 0);

    /** Two stages of 100 s reach 1 - (1 + t / 100) exp(-t / 100) of a step: half at 168 s, and 0.983 at 600 s. */
    // [utest->req~gbas.divergence~1]
    @ParameterizedTest
    @CsvSource({"0.083, 166, 169", "0.0414, 601, 601"})
    void divergenceDropsASatelliteInItsTime(double metresPerSecond, int earliest, int latest) {
        TestFlight flight = new TestFlight(GAST_C).warmedUp();
        flight.sendsL5 = false;
        // So little weight that the residual test does not notice.
        flight.station.entry(4).sigma = 5;
        int steps = flight.stepsUntil(
                600, () -> flight.delay[4] -= metresPerSecond / 2, s -> flight.status(4) != SatelliteStatus.USED);

        assertThat(steps).isBetween(earliest, latest);
        assertThat(flight.status(4))
                .isEqualTo(steps > 600 ? SatelliteStatus.USED : SatelliteStatus.CODE_CARRIER_DIVERGENCE);
        assertThat(flight.solution.readings().trips(Monitor.DIVERGENCE)).isEqualTo(steps <= 600);
        assertThat(flight.report(4).divergenceMetresPerSecond()).isCloseTo(-0.041, within(0.0008));
    }

    // [utest->req~gbas.dsigma-range~2]
    @Test
    void dsigmaDropsASatelliteAtOnceAndHoldsIt() {
        TestFlight flight = new TestFlight(GAST_D);
        // What all satellites share must not hide one.
        flight.station.entries.forEach(entry -> entry.prc30 = 0.5);
        flight.station.entry(4).prc30 = 0.5 - 0.97;
        assertThat(flight.step().satellitesUsed()).isEqualTo(10);
        assertThat(flight.solution.readings().statistic(Monitor.DSIGMA_RANGE)).isCloseTo(0.97, within(1e-6));

        flight.station.entry(4).prc30 = 0.5 - 0.98;
        flight.step();
        assertThat(flight.status(4)).isEqualTo(GbasSatelliteStatus.DSIGMA);
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        flight.station.entry(4).prc30 = 0.5;
        assertThat(flight.stepsUntil(200, () -> {}, s -> s.satellitesUsed() == 10))
                .isEqualTo(101);
    }

    /** The filters part by 2 r (99 (1 - 0.99^n) - 29 (1 - (29/30)^n)), which for 20 mm/s passes 0.976 m at n = 72. */
    // [utest->req~gbas.dsigma-range~2]
    @Test
    void dsigmaCatchesAFrontThatDivergenceNeverWould() {
        TestFlight flight = new TestFlight(GAST_D);
        flight.run(100);
        int steps = flight.stepsUntil(200, () -> flight.delay[4] += 0.02, s -> s.satellitesUsed() < 10);
        assertThat(steps).isEqualTo(72);
        assertThat(flight.status(4)).isEqualTo(GbasSatelliteStatus.DSIGMA);
    }

    @Test
    void dsigmaMeasuresFromTheMedian() {
        TestFlight flight = new TestFlight(GAST_D.with(MonitorSettings.FALSE_ALERT_K, 0));
        double[] differences = {0.3, 0.45, -0.5, 0.35, 0.0, 0.2, 0.4, 0.1, 0.4, 0.45};
        flight.station.entries.forEach(entry -> entry.prc30 = differences[entry.source - 1]);
        assertThat(flight.step().readings().statistic(Monitor.DSIGMA_RANGE)).isCloseTo(0.325 + 0.5, within(1e-6));
        flight.station.entry(2).sigma30 = Double.NaN;
        assertThat(flight.step().readings().statistic(Monitor.DSIGMA_RANGE)).isCloseTo(0.3 + 0.5, within(1e-6));
        flight.station.entry(1).prc30 = -0.6;
        assertThat(flight.step().readings().statistic(Monitor.DSIGMA_RANGE)).isCloseTo(0.2 + 0.6, within(1e-6));
    }

    // [utest->req~gbas.dsigma-position~1]
    // [utest->req~gbas.fall-back~1]
    @ParameterizedTest
    @CsvSource({
        "true, 1.97, gast_d none", "true, 2.03, gast_c dsigma_position",
        "false, 1.97, gast_d none", "false, 2.03, gast_c dsigma_position"
    })
    void theTwoPositionsMayPartByTwoMetres(boolean vertical, double metres, String outcome) {
        TestFlight flight = new TestFlight(
                NO_SEARCH.with(MonitorSettings.REFERENCE_FAULT, 0).with(MonitorSettings.DSIGMA_RANGE, 0));
        flight.warmedUp();
        for (GbasSatelliteReport report : flight.reports()) {
            double elevation = Math.toRadians(report.elevationDegrees());
            double east = Math.cos(elevation) * Math.sin(Math.toRadians(report.azimuthDegrees()));
            flight.station.entry(report.satellite().prn()).prc30 = metres * (vertical ? Math.sin(elevation) : east);
        }
        flight.step();

        assertThat(flight.outcome()).isEqualTo(outcome);
        assertThat(flight.solution.readings().statistic(Monitor.DSIGMA_POSITION))
                .isCloseTo(metres, within(0.015));
        assertThat(flight.positionError()).isCloseTo(metres < 2 ? metres : 0, within(0.015));
    }

    // [utest->req~gbas.reference-fault~1]
    @ParameterizedTest
    @CsvSource({"true, 0", "false, 3"})
    void aFaultyReferenceReceiverEndsGastDAtOnce(boolean vertical, int receiver) {
        TestFlight flight = new TestFlight(NO_SEARCH).onPath(6000);
        flight.speed = 70;
        flight.warmedUp();
        Textbook book = new Textbook(flight);
        book.weighed(i -> book.variance(i, 0.2, 6e-6, 30));
        IntToDoubleFunction s = vertical ? book::sVert : book::sLat;
        double threshold = 5.5
                * Math.sqrt(book.sum(i -> square(s.applyAsDouble(i))
                        * (square(0.16) / 3 + square(book.obliquity(i) * 6e-6 * 140 * 70) + square(0.174))));
        // In proportion to each satellite's projection, the B-values move that axis and hardly the other.
        double perMetre = 1 / book.sum(i -> square(s.applyAsDouble(i)));

        for (double share : new double[] {0.96, 1.04}) {
            book.indices().forEach(i -> book.entry(i).b[receiver] = -share * threshold * perMetre * s.applyAsDouble(i));
            flight.step();
            assertThat(flight.outcome()).isEqualTo(share < 1 ? "gast_d none" : "gast_c reference_fault");
            assertThat(flight.solution.readings().threshold(Monitor.REFERENCE_FAULT))
                    .isCloseTo(threshold, within(0.003));
        }
    }

    // [utest->req~gbas.reference-fault~1]
    @Test
    void theReferenceFaultMonitorCountsDvAndNeedsTwoReceivers() {
        TestFlight flight = new TestFlight(GAST_D).warmedUp();
        flight.station.entry(flight.heaviest()).prc30 = 0.9;
        assertThat(flight.step().readings().statistic(Monitor.REFERENCE_FAULT))
                .isEqualTo(flight.solution.vertical().differenceMetres());
        flight.station.useReceivers(1);
        assertThat(flight.step().readings().statistic(Monitor.REFERENCE_FAULT)).isNaN();
    }

    // [utest->req~gbas.geometry-screening~1]
    @ParameterizedTest
    @CsvSource({"SVERT, svert_limit, 4", "SVERT2, svert2_limit, 6", "SLAT, slat_limit, 4", "SLAT2, slat2_limit, 6"})
    void geometryIsScreenedByItsLargestProjections(Monitor monitor, String key, double defaultLimit) {
        TestFlight nominal = new TestFlight(GAST_D).warmedUp();
        Textbook book = new Textbook(nominal);
        book.weighed(i -> book.variance(i, 0.2, 6e-6, 30));
        IntToDoubleFunction s = key.startsWith("svert") ? book::sVert : book::sLat;
        double[] sizes = book.indices().mapToDouble(s).map(Math::abs).sorted().toArray();
        double statistic = sizes[9] + (key.contains("2") ? sizes[8] : 0);
        assertThat(nominal.solution.readings().threshold(monitor)).isEqualTo(defaultLimit);

        for (double margin : new double[] {1e-4, -1e-4}) {
            TestFlight flight = new TestFlight(NO_SEARCH.with(GAST_D.find(key), statistic + margin)).warmedUp();
            assertThat(flight.outcome()).isEqualTo(margin > 0 ? "gast_d none" : "gast_c geometry_screening");
        }
    }

    // [utest->req~gbas.touchdown-limit~1]
    @Test
    void theTouchdownBoxAllowsWangsVerticalError() {
        TouchdownLimit limit = new TouchdownLimit(GAST_D);
        assertThat(limit.verticalMetres(TAN_GPA)).isCloseTo(8.4, within(0.005));
        assertThat(limit.rangeMetres(TAN_GPA, -4)).isCloseTo(2.1, within(0.002));
    }

    // [utest->req~gbas.gradient-error~2]
    @Test
    void theStationsGradientErrorMustFitEverySatellitesLimit() {
        TestFlight flight = new TestFlight(NO_SEARCH, TestFlight.sky(0, 30, 90, 35, 180, 30, 270, 35, 45, 85));
        // 11.11 km from the threshold.
        flight.station.northDegrees = -0.1;
        flight.station.mEig = 2e-4;
        flight.warmedUp();
        double limit = 8.403 / flight.solution.vertical().largestProjection();
        flight.station.yEig = Math.floor((limit - 2.223) * 10) / 10;
        Readings readings = flight.step().readings();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(readings.statistic(Monitor.GRADIENT_ERROR)).isCloseTo(flight.station.yEig + 2.223, within(0.001));
        assertThat(readings.threshold(Monitor.GRADIENT_ERROR)).isCloseTo(limit, within(0.002));

        flight.station.yEig += 0.1;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_c gradient_error");
    }

    // [utest->req~gbas.bias-approach~1]
    @Test
    void theBiasMonitorBarsEntryAndThenRests() {
        TestFlight flight = new TestFlight(GAST_C).onPath(38_000);
        flight.station.fasval = 2;
        flight.warmedUp();
        TestStation.Entry entry = flight.station.entry(flight.heaviest());
        double passing = Math.floor(20 * 2 / flight.solution.vertical().largestProjection()) / 20;
        entry.b[3] = passing + 0.1;
        assertThat(flight.step().offersService()).isTrue();

        flight.onPath(36_900).step();
        assertThat(flight.outcome()).isEqualTo("none bias_approach");
        assertThat(flight.solution.vplMetres())
                .isLessThan(flight.solution.vertical().alertLimitMetres());
        flight.run(2);
        assertThat(flight.outcome()).isEqualTo("none bias_approach");
        entry.b[3] = passing - 0.05;
        assertThat(flight.step().offersService()).isTrue();
        entry.b[3] = passing + 0.1;
        assertThat(flight.run(2).offersService()).isTrue();

        flight.receiver.tune(GbasSettings.ANY_CHANNEL);
        flight.step();
        assertThat(flight.outcome()).isEqualTo("none bias_approach");
    }

    // [utest->req~gbas.bias-approach~1]
    @Test
    void theBiasMonitorAlsoTestsTwoSigmasAndDv() {
        TestFlight flight = new TestFlight(GAST_D);
        flight.station.entry(1).prc30 = 0.5;
        Bounds vertical = flight.step().vertical();
        assertThat(vertical.differenceMetres()).isGreaterThan(0.05);
        assertThat(flight.solution.readings().statistic(Monitor.BIAS_APPROACH))
                .isEqualTo(2 * vertical.sigmaMetres() + vertical.differenceMetres());
        assertThat(flight.solution.readings().threshold(Monitor.BIAS_APPROACH)).isEqualTo(10);
    }

    // [utest->req~gbas.correction-magnitude~1]
    @ParameterizedTest
    @CsvSource({"199.9, gast_d none", "200.1, none correction_magnitude"})
    void correctionsMayMoveThePosition200Metres(double metres, String outcome) {
        TestFlight flight = new TestFlight(GAST_D);
        flight.step();
        for (GbasSatelliteReport report : flight.reports()) {
            TestStation.Entry entry = flight.station.entry(report.satellite().prn());
            entry.prc = metres
                    * Math.cos(Math.toRadians(report.elevationDegrees()))
                    * Math.cos(Math.toRadians(report.azimuthDegrees() - 30));
            entry.prc30 = entry.prc;
        }
        flight.step();
        assertThat(flight.outcome()).isEqualTo(outcome);
        assertThat(Double.isNaN(flight.solution.vplMetres())).isEqualTo(metres > 200);
    }

    // [utest->req~gbas.monitor-switches~1]
    @Test
    void aMonitorThatIsOffOnlyReportsItsStatistic() {
        TestFlight flight = new TestFlight(GAST_D.withoutMonitors()).onPath(8000);
        flight.station.entry(4).prc30 = 9;
        flight.station.entry(5).prc = flight.station.entry(5).prc30 = 30;
        Readings readings = flight.step().readings();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(flight.solution.satellitesUsed()).isEqualTo(10);
        assertThat(readings.statistic(Monitor.DSIGMA_RANGE)).isCloseTo(9, within(1e-6));
        assertThat(readings.threshold(Monitor.DSIGMA_RANGE)).isNaN();
        assertThat(Monitor.values()).noneMatch(readings::trips);
    }

    // [utest->req~gbas.monitor-output~1]
    @Test
    void aReadingKeepsItsWorstTestAndNaNTrips() {
        Readings readings = new Readings(GAST_D);
        assertThat(readings.take(Monitor.SVERT, 9, 9)).isFalse();
        assertThat(readings.trips(Monitor.SVERT)).isFalse();
        assertThat(readings.take(Monitor.SVERT, 3, 2)).isTrue();
        readings.take(Monitor.SVERT, 20, 15);
        readings.take(Monitor.SVERT, 6, 4);
        assertThat(readings.statistic(Monitor.SVERT)).isEqualTo(3);
        assertThat(readings.take(Monitor.SVERT, Double.NaN, 2)).isTrue();
        readings.take(Monitor.SVERT, 1, 2);
        assertThat(readings.trips(Monitor.SVERT)).isTrue();
        assertThat(readings.trips(Monitor.SLAT)).isFalse();
        assertThat(readings.take(Monitor.SLAT, 0, 0)).isTrue();
    }

    /** In a vacuum the troposphere's correction is all that moves the position, and these PRCs add as much again. */
    // [utest->req~gbas.correction-magnitude~1]
    @Test
    void theTroposphereCountsInTheCorrectionsMagnitude() {
        TestFlight flight = new TestFlight(GAST_C.with(CommonSettings.RESIDUAL_FALSE_ALERT, 0));
        flight.station.scaleHeight = 7600;
        flight.z = 3000;
        double alone = flight.step().readings().statistic(Monitor.CORRECTION_MAGNITUDE);
        Vector3 miss = new LocalFrame()
                .moveTo(flight.truth())
                .toLocal(new Vector3().set(flight.solution.position()).subtract(flight.truth()));
        assertThat(alone).isGreaterThan(0.05).isCloseTo(Math.hypot(miss.x(), miss.y()), within(0.002));

        for (GbasSatelliteReport report : flight.reports()) {
            flight.station.entry(report.satellite().prn()).prc = report.troposphereSigmaMetres() * 322 / 20;
        }
        assertThat(flight.step().readings().statistic(Monitor.CORRECTION_MAGNITUDE))
                .isCloseTo(2 * alone, within(0.02));
    }

    // [utest->req~gbas.solution-output~1]
    @Test
    void aPositionThatTheResidualTestWithholdsLeavesOnlyItsStatistic() {
        TestFlight flight = new TestFlight(GAST_C, TestSky.spread(5, 0)).warmedUp();
        flight.station.entry(2).prc = 50;
        assertThat(Fields.of(flight.step()::writeTo).get("residual_threshold")).isCloseTo(23.928, within(1e-3));
        assertThat(flight.outcome()).isEqualTo("none residual_test");
        assertThat(flight.solution.deviations().distanceMetres()).isNaN();
    }
}
