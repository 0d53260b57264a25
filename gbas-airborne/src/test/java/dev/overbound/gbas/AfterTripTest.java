package dev.overbound.gbas;

import static dev.overbound.gbas.TestFlight.GAST_C;
import static dev.overbound.gbas.TestFlight.GAST_D;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.gbas.monitor.Monitor;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.setting.MonitorSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A trip shows that something is wrong, and not that all the rest is sound. */
class AfterTripTest {
    /** By PRN: an error on both codes, and on neither carrier. */
    private final double[] codeError = new double[Satellite.MAX_PRN + 1];

    private TestFlight flight(GbasSettings settings) {
        TestFlight flight = new TestFlight(settings).onPath(8000);
        flight.tamper = epoch -> {
            for (int i = 0; i < epoch.size(); i++) {
                Measurement m = epoch.get(i);
                for (Signal signal : List.of(m.l1(), m.l5())) {
                    signal.set(signal.codeMetres() + codeError[m.satellite().prn()], signal.carrierMetres(), 45, true);
                }
            }
        };
        flight.run(100);
        return flight;
    }

    // [utest->req~gbas.dsigma-widespread~1]
    // [utest->req~gbas.dsigma-range~2]
    @ParameterizedTest
    @CsvSource({
        "3, gast_d none, 7",
        "4, none dsigma_widespread, 10",
        "5, none dsigma_widespread, 10",
        "10, none dsigma_widespread, 10"
    })
    void overAThirdOfTheSkyEndsTheService(int faulty, String outcome, int used) {
        TestFlight flight = flight(GAST_D.with(MonitorSettings.FALSE_ALERT_K, 0));
        // With five, the median is half of this, and so within the threshold of all.
        flight.station.entries.subList(0, faulty).forEach(entry -> entry.prc30 = 1.5);
        assertThat(flight.step().satellitesUsed()).isEqualTo(used);
        assertThat(flight.outcome()).isEqualTo(outcome);
        assertThat(Double.isNaN(flight.solution.vplMetres())).isEqualTo(faulty > 3);

        flight.station.entries.forEach(entry -> entry.prc30 = 0);
        flight.run(100);
        assertThat(flight.outcome()).isEqualTo(outcome);
        assertThat(flight.step().offersService()).isTrue();
    }

    /** The simulator's RMS is 0.24 m at 11° and 0.14 m above 45°, and 5.61 times those is 1.34 m and 0.80 m. */
    // [utest->req~gbas.dsigma-limit~1]
    // [utest->req~gbas.gradient-error~2]
    @Test
    void aLowSatelliteHasAHigherThresholdAndSoALowerLimitOnItsWeight() {
        TestFlight flight = new TestFlight(GAST_D, TestFlight.sky(0, 11, 120, 11, 240, 11, 45, 80, 165, 80, 285, 80));
        flight.station.entry(1).prc30 = 0.5;
        flight.onPath(8000).run(2);
        assertThat(flight.solution.readings().threshold(Monitor.DSIGMA_RANGE)).isCloseTo(1.34, within(0.03));
        double low = flight.reports().subList(0, 3).stream()
                .mapToDouble(r -> Math.abs(r.sVert()))
                .max()
                .orElseThrow();
        assertThat(flight.solution.readings().threshold(Monitor.GRADIENT_ERROR))
                .isCloseTo(8.403 / low * 0.976 / 1.34, within(0.3));
        flight.station.entry(4).prc30 = 0.5;
        assertThat(flight.step().readings().threshold(Monitor.DSIGMA_RANGE)).isEqualTo(0.976);
    }

    // [utest->req~gbas.no-quieting~1]
    @ParameterizedTest
    @CsvSource({"false, monitor_reference_fault, DSIGMA_POSITION", "true, monitor_dsigma_position, REFERENCE_FAULT"})
    void onlyTheChiefCauseOfATripIsLeftOut(boolean referenceFault, String otherMonitor, Monitor tripped) {
        for (int prn : List.of(1, 3, 8)) {
            TestFlight flight =
                    new TestFlight(GAST_D.with(MonitorSettings.DSIGMA_RANGE, 0).with(GAST_D.find(otherMonitor), 0));
            flight.onPath(8000).warmedUp();
            flight.station.entry(prn).prc30 = referenceFault ? 0 : -9;
            flight.station.entry(prn).b[1] = referenceFault ? -6 : 0;
            assertThat(flight.step().readings().trips(tripped)).isTrue();
            assertThat(flight.solution.satellitesUsed()).isEqualTo(9);
            assertThat(flight.status(prn)).isEqualTo(GbasSatelliteStatus.LEFT_OUT);
        }
    }

    // [utest->req~gbas.no-quieting~1]
    @Test
    void noSubsetExcusesACorrectionTooLargeToBeTrue() {
        TestFlight flight = new TestFlight(GAST_D.with(MonitorSettings.CORRECTION_MAGNITUDE_METRES, 10)).warmedUp();
        flight.station.entry(1).prc = flight.station.entry(1).prc30 = 300;
        flight.error[1] = -300;
        assertThat(flight.step().satellitesUsed()).isEqualTo(10);
        assertThat(flight.outcome()).isEqualTo("none correction_magnitude");
    }

    /** G02 drifts fast enough to trip a monitor. The high satellites drift too slowly to, and pull the position up. */
    // [utest->req~gbas.drift-after-trip~1]
    @ParameterizedTest
    @CsvSource({"1, 2, gast_d", "1, 1, gast_c", "0, 2, gast_c"})
    void theBoundsHoldTheDriftThatNoMonitorSees(int gastD, int gcid, String service) {
        TestFlight flight = flight(GAST_C.with(GbasSettings.GAST_D, gastD));
        flight.station.gcid = gcid;
        List<GbasSatelliteReport> reports = flight.reports();
        double[] sines = reports.stream()
                .mapToDouble(r -> Math.sin(Math.toRadians(r.elevationDegrees())))
                .toArray();
        assertThat(flight.solution.vertical().driftMetres()).isZero();
        double plainLevel = flight.solution.vplMetres();
        for (int second = 1; second <= 700; second++) {
            for (int prn = 1; prn <= 10; prn++) {
                codeError[prn] = second * (prn == 2 ? 0.1 : 0.012 * sines[prn - 1]);
            }
            flight.step();
            assertThat(Math.abs(upErrorMetres(flight))).isLessThan(flight.solution.vplMetres());
        }
        assertThat(flight.solution.service().label()).isEqualTo(service);
        assertThat(Math.abs(upErrorMetres(flight))).isGreaterThan(plainLevel);
        // GAST C's error is that of the 100 s position, which lags the 30 s one that the bounds reach.
        Bounds vertical = flight.solution.vertical();
        assertThat(vertical.driftMetres() + vertical.differenceMetres() - Math.abs(upErrorMetres(flight)))
                .isBetween(service.equals("gast_d") ? -0.3 : 0.5, service.equals("gast_d") ? 0.3 : 1.5);
    }

    // [utest->req~gbas.drift-after-trip~1]
    @Test
    void theIonosphereFreeBoundsHoldItToo() {
        TestFlight flight =
                flight(GAST_D.with(GbasSettings.DUAL_FREQUENCY, 1).with(CommonSettings.RESIDUAL_FALSE_ALERT, 0));
        int prn = flight.heaviest();
        for (int second = 1; second <= 500; second++) {
            flight.delay[3] = Math.min(0.2 * second, 3);
            flight.tamperL5 = set -> set.of(Satellite.gps(4))
                    .set(42, flight.seconds < 103 ? 30 : 0, 0, 0.1)
                    .b(0, 0)
                    .b(1, 0)
                    .b(2, 0)
                    .b(3, 0);
            codeError[prn] = 0.02 * second;
            flight.step();
        }
        assertThat(flight.solution.isIonosphereFree()).isTrue();
        assertThat(flight.solution.vertical().driftMetres())
                .isCloseTo(Math.abs(flight.report(prn).sVert()) * 0.02 * 401, within(0.1));
    }

    // [utest->req~gbas.drift-after-trip~1]
    @Test
    void theBoundsNarrowAgainAfterTheHoldTime() {
        TestFlight flight = flight(
                GAST_D.with(CommonSettings.MONITOR_HOLD_SECONDS, 20).with(MonitorSettings.DSIGMA_HOLD_SECONDS, 0));
        flight.station.entry(1).prc30 = 0.5;
        flight.station.entry(2).prc30 = 5;
        flight.step();
        flight.station.entry(2).prc30 = 0;
        assertThat(flight.stepsUntil(30, () -> {}, s -> s.vertical().driftMetres() == 0))
                .isEqualTo(21);
        assertThat(flight.status(2)).isEqualTo(SatelliteStatus.USED);
    }

    // [utest->req~gbas.dsigma-in-gast-c~1]
    @ParameterizedTest
    @CsvSource({"0.95, 1, false", "1, 1, true", "1, 0, false"})
    void aDsigmaTripWidensGastCAndCostsItNoSatellite(double metres, int monitored, boolean widened) {
        TestFlight flight =
                flight(GAST_C.with(MonitorSettings.DSIGMA_RANGE, monitored).with(MonitorSettings.FALSE_ALERT_K, 0));
        flight.station.entry(3).prc30 = metres;
        assertThat(flight.step().satellitesUsed()).isEqualTo(10);
        assertThat(flight.outcome()).isEqualTo("gast_c none");
        // One second of the difference is in the integral, 30 s in the filter, and GAST C adds the difference itself.
        double driftMetres = Math.abs(flight.report(3).sVert()) * metres * (31 / 70.0 + 1);
        assertThat(flight.solution.vertical().driftMetres()).isCloseTo(widened ? driftMetres : 0, within(0.005));
    }

    private static double upErrorMetres(TestFlight flight) {
        return new LocalFrame()
                .moveTo(flight.truth())
                .toLocal(new Vector3().set(flight.solution.position()).subtract(flight.truth()))
                .z();
    }
}
