package dev.overbound.gbas;

import static dev.overbound.gbas.TestFlight.GAST_C;
import static dev.overbound.gbas.TestFlight.GAST_D;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.gbas.monitor.Monitor;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.setting.MonitorSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import dev.overbound.gbas.status.GbasService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FallBackTest {
    // [utest->req~gbas.fall-back~1]
    @Test
    void theFallGivesWhatAGastCReceiverWould() {
        TestFlight fallen = new TestFlight(GAST_D.with(MonitorSettings.SVERT, 0.1));
        TestFlight plain = new TestFlight(GAST_C);
        for (TestFlight flight : List.of(fallen, plain)) {
            flight.error[3] = 0.4;
            flight.station.entry(2).prc30 = 0.7;
            flight.station.entry(7).sigma30 = Double.NaN;
            flight.warmedUp();
        }
        assertThat(fallen.outcome()).isEqualTo("gast_c geometry_screening");
        assertThat(fallen.solution.selectedService()).isEqualTo(GbasService.GAST_D);
        assertThat(fallen.solution.supports(GbasService.GAST_C)).isTrue();
        assertThat(fallen.solution.supports(GbasService.GAST_D)).isFalse();
        assertThat(fallen.solution.satellitesUsed()).isEqualTo(10);
        assertThat(fallen.solution.position().distanceTo(plain.solution.position()))
                .isZero();
        assertThat(fallen.solution.vertical()).usingRecursiveComparison().isEqualTo(plain.solution.vertical());
        assertThat(fallen.solution.vertical().differenceMetres()).isZero();
    }

    // [utest->req~gbas.no-quieting~1]
    @ParameterizedTest
    @CsvSource({
        // Depth, satellites with bad B-values, outcome, satellites used.
        "2, 1, gast_d none, 9",
        "0, 1, gast_c reference_fault, 10",
        "2, 2, gast_c reference_fault, 10"
    })
    void aTripCostsOneSatelliteAtMost(int depth, int faulty, String outcome, int used) {
        TestFlight flight = new TestFlight(GAST_D.with(MonitorSettings.SUBSET_DEPTH, depth)).onPath(8000);
        flight.warmedUp();
        List<Integer> prns = List.of(3, 1, 8).subList(0, faulty);
        for (int prn : prns) {
            flight.station.entry(prn).b[prns.indexOf(prn)] = 6;
        }
        flight.step();

        assertThat(flight.outcome()).isEqualTo(outcome);
        assertThat(flight.solution.satellitesUsed()).isEqualTo(used);
        assertThat(flight.solution.readings().trips(Monitor.REFERENCE_FAULT)).isTrue();
        assertThat(prns.stream().map(flight::status))
                .containsOnly(used < 10 ? GbasSatelliteStatus.LEFT_OUT : SatelliteStatus.USED);
    }

    // [utest->req~gbas.subset-search~2]
    @Test
    void triesOnlyTheHeaviestCandidates() {
        for (int candidates = 1; candidates <= 2; candidates++) {
            TestFlight flight = new TestFlight(GAST_D.with(MonitorSettings.BIAS_APPROACH, 0)
                    .with(MonitorSettings.SUBSET_DEPTH, 1)
                    .with(MonitorSettings.SUBSET_CANDIDATES, candidates));
            Bounds vertical = flight.onPath(500).warmedUp().solution.vertical();
            double second = vertical.largestTwoProjections() - vertical.largestProjection();
            flight.reports().stream()
                    .filter(report -> Math.abs(Math.abs(report.sVert()) - second) < 1e-9)
                    .forEach(report -> flight.station.entry(report.satellite().prn()).sigmaD = 5);
            flight.station.fasval = 6;
            assertThat(flight.step().service()).isEqualTo(candidates == 1 ? GbasService.GAST_C : GbasService.GAST_D);
        }
    }

    // [utest->req~gbas.subset-search~2]
    @Test
    void leavesOutASatelliteThatBreaksAnAlertLimit() {
        TestFlight flight = new TestFlight(GAST_D.with(MonitorSettings.BIAS_APPROACH, 0))
                .onPath(500)
                .warmedUp();
        int prn = flight.heaviest();
        flight.station.entry(prn).sigmaD = 5;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(flight.status(prn)).isEqualTo(GbasSatelliteStatus.LEFT_OUT);
    }

    @Test
    void noSubsetMendsAPathTooFlatForAnyError() {
        TestFlight flight = new TestFlight(GAST_D);
        flight.station.glidePath = 0.5;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_c gradient_error");
        assertThat(flight.solution.satellitesUsed()).isEqualTo(10);
    }

    // [utest->req~gbas.fault-detection~1]
    @Test
    void gastDKeepsASatelliteToSpare() {
        TestFlight flight =
                new TestFlight(GAST_D, TestFlight.sky(0, 15, 90, 20, 180, 15, 270, 20, 45, 85)).onPath(8000);
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        flight.station.entry(1).b[0] = 6;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_c reference_fault");
        flight.station.entries.remove(0);
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_c too_few_satellites");
    }

    // [utest->req~gbas.fault-detection~1]
    @Test
    void theResidualsAreTestedUnderBothSetsOfWeights() {
        TestFlight flight = new TestFlight(GAST_D).warmedUp();
        flight.station.entry(2).sigma = 2;
        flight.station.entry(2).prc = flight.station.entry(2).prc30 = 4;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_c residual_test");

        flight.station.entry(2).sigma = 0.12;
        flight.step();
        assertThat(flight.status(2)).isEqualTo(SatelliteStatus.EXCLUDED);
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(flight.positionError()).isCloseTo(0, within(0.001));
    }

    // [utest->req~gbas.no-late-return~2]
    @ParameterizedTest
    @CsvSource({
        // The setting, where GAST D is lost, the speed, and what follows.
        "1, 800, 70, gast_c late_in_approach",
        "0, 800, 70, gast_d none",
        "1, 1000, 70, gast_d none",
        "1, 900, 70, gast_c late_in_approach",
        "1, 800, 24.9, gast_d none",
        "1, 800, 25.1, gast_c late_in_approach"
    })
    void gastDDoesNotReturnLateInTheApproach(int setting, double distance, double speed, String outcome) {
        TestFlight flight = new TestFlight(GAST_D.with(GbasSettings.NO_LATE_RETURN, setting), TestSky.spread(8, 0));
        flight.speed = speed;
        flight.onPath(distance + 8 * speed).run(7);
        flight.station.gcid = 1;
        flight.step();
        flight.station.gcid = 2;
        for (int i = 0; i < 4; i++) {
            flight.step();
            assertThat(flight.outcome()).isEqualTo(outcome);
        }

        flight.receiver.tune(GbasSettings.ANY_CHANNEL);
        flight.step();
        assertThat(flight.solution.supports(GbasService.GAST_D)).isEqualTo(setting == 0 || speed < 25);
    }

    // [utest->req~gbas.no-late-return~2]
    @ParameterizedTest
    @CsvSource({"1, gast_d none", "2, gast_c late_in_approach"})
    void oneEmptyEpochIsNoLossOfGastD(int empty, String outcome) {
        TestFlight flight = new TestFlight(GAST_D);
        flight.speed = 70;
        flight.onPath(1500).run(10);
        flight.tamper = epoch -> epoch.start(epoch.timeNanos());
        flight.run(empty);
        flight.tamper = epoch -> {};
        flight.step();
        assertThat(flight.outcome()).isEqualTo(outcome);
    }

    // [utest->req~gbas.monitor-switches~1]
    @Test
    void aMonitorThatIsOffDoesNotSteerTheSearch() {
        GbasSettings settings = GAST_D.with(MonitorSettings.GEOMETRY, 0)
                .with(MonitorSettings.SVERT, 0.001)
                .with(MonitorSettings.SUBSET_DEPTH, 1);
        for (int prn : List.of(1, 3)) {
            TestFlight flight = new TestFlight(settings).onPath(8000).warmedUp();
            flight.station.entry(prn).b[0] = 6;
            flight.step();
            assertThat(flight.status(prn)).isEqualTo(GbasSatelliteStatus.LEFT_OUT);
        }
    }
}
