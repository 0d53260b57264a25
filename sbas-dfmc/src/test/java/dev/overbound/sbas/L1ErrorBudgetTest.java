package dev.overbound.sbas;

import static dev.overbound.sbas.Rig.G01;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.sbas.status.Mode;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The four terms of an L1 range's variance, and the ionosphere that is taken from it. */
class L1ErrorBudgetTest {
    private static final Offset<Double> CLOSE = within(1e-6);
    private static final Satellite G02 = Satellite.gps(2);

    private static double obliquity(double elevationDegrees) {
        double k = 6378.1363 / 6728.1363 * Math.cos(Math.toRadians(elevationDegrees));
        return 1 / Math.sqrt(1 - k * k);
    }

    /** Coefficients with no amplitude give the night-time delay of 5 ns. */
    private static L1Rig withKlobuchar(L1SbasSettings settings) {
        L1Rig rig = new L1Rig(settings);
        IonosphereUtc night = new IonosphereUtc();
        night.receivedNanos = rig.arrival();
        Arrays.fill(night.klobuchar, 0);
        night.klobuchar[4] = 72_000;
        assertThat(rig.receiver.onIonosphereUtc(night)).isTrue();
        return rig;
    }

    // [utest->req~l1.error-budget~1]
    // [utest->req~l1.outputs~1]
    @Test
    void theVarianceIsTheSumOfFourSquares() {
        L1Rig rig = new L1Rig().ready().then(L1Rig.grid(0, 20, 11));
        rig.then(rig.fast().put(30, 12, -3)).predict();
        L1SbasSatelliteReport report = rig.report(G02);
        double elevation = report.elevationDegrees();
        double uire = obliquity(elevation) * Math.sqrt(1.8709);
        double tropo = 0.12 * 1.001 / Math.sqrt(0.002001 + Math.pow(Math.sin(Math.toRadians(elevation)), 2));
        double air = Math.hypot(0.36, 0.13 + 0.53 * Math.exp(-elevation / 10));

        assertThat(report.ionosphereMetres()).isCloseTo(2.5 * obliquity(elevation), CLOSE);
        assertThat(report.sigmaUireMetres()).isCloseTo(uire, CLOSE);
        assertThat(report.sigmaTropoMetres()).isCloseTo(tropo, CLOSE);
        assertThat(report.sigmaAirMetres()).isCloseTo(air, CLOSE);
        assertThat(report.sigmaMetres()).isCloseTo(Math.sqrt(0.8315 + uire * uire + tropo * tropo + air * air), CLOSE);
        assertThat(Rig.fields(report::writeTo))
                .contains(
                        entry("udrei", 5.0),
                        entry("prc_m", -0.375),
                        entry("delta_udre", 1.0),
                        entry("sigma_flt_m", L1Rig.SIGMA_UDRE_METRES),
                        entry("iono_m", report.ionosphereMetres()),
                        entry("sigma_uire_m", report.sigmaUireMetres()),
                        entry("sigma_tropo_m", report.sigmaTropoMetres()),
                        entry("sigma_air_m", report.sigmaAirMetres()));
        assertThat(Rig.fields(rig.solution::writeTo)).contains(entry("approach_hpl_m", rig.solution.hplMetres()));
    }

    // [utest->req~l1.outputs~1]
    @Test
    void aSatelliteThatIsNotUsedHasNoTermsAndGalileoIsNamedAsSuch() {
        L1Rig rig = new L1Rig(L1Rig.APPROACH, L1Rig.sky(1, 2, 3, 4, 5, 6, 7).add(Satellite.galileo(9), 10, 50)).ready();
        rig.solve((ephemeris, sight) -> 0);
        rig.then(rig.fast().put(174, 4, 15)).solve((ephemeris, sight) -> 0);

        assertThat(rig.report(Satellite.galileo(9)).status()).isEqualTo(L1Status.NOT_GPS);
        assertThat(Rig.fields(rig.report(G01)::writeTo))
                .extractingByKeys(
                        "udrei",
                        "prc_m",
                        "delta_udre",
                        "sigma_flt_m",
                        "iono_m",
                        "sigma_uire_m",
                        "sigma_tropo_m",
                        "sigma_air_m")
                .containsOnly(Double.NaN);
    }

    // [utest->req~l1.error-budget~1]
    @Test
    void theAirborneTermFollowsTheSettings() {
        L1SbasSatelliteReport quiet = new L1Rig(L1Rig.APPROACH.with(L1SbasSettings.NOISE_METRES, 0.15))
                .ready()
                .first();
        assertThat(quiet.sigmaAirMetres())
                .isCloseTo(Math.hypot(0.15, 0.13 + 0.53 * Math.exp(-quiet.elevationDegrees() / 10)), CLOSE);
        assertThat(new L1Rig(L1Rig.APPROACH.with(L1SbasSettings.CLASS_1, 1))
                        .ready()
                        .first()
                        .sigmaAirMetres())
                .isEqualTo(5);
    }

    // [utest->req~sbas.young-filter~1]
    @Test
    void aFirstSampleHasTwoHundredTimesTheVariance() {
        L1Rig rig =
                new L1Rig(L1Rig.APPROACH.with(CommonSettings.YOUNG_FILTERS, 1).with(L1SbasSettings.CLASS_1, 1)).ready();
        rig.solve((ephemeris, sight) -> 0);
        assertThat(rig.report(G01).sigmaAirMetres()).isCloseTo(5 * Math.sqrt(200), CLOSE);
    }

    // [utest->req~l1.ionosphere~1]
    @Test
    void theGridsDelayIsTakenFromTheRange() {
        L1Rig rig = new L1Rig().ready().then(L1Rig.grid(0, 80, 0));
        LocalFrame site = rig.sky.site();
        rig.solve((ephemeris, sight) ->
                10 * obliquity(LocalFrame.elevationDegrees(site.toLocal(new Vector3().set(sight)))));
        assertThat(rig.missMetres()).isLessThan(0.003);
    }

    // [utest->req~l1.ionosphere~1]
    @Test
    void withNoGridAnApproachFallsToEnRouteOnKlobuchar() {
        L1Rig rig = withKlobuchar(L1Rig.APPROACH).slow().keepUp(2);
        assertThat(rig.predict().service()).isEqualTo(Operation.NON_PRECISION);
        assertThat(rig.solution.mode()).isEqualTo(Mode.EN_ROUTE);
        assertThat(rig.solution.reason()).isEqualTo(L1Status.NO_GRID_MASK);

        double elevation = rig.report(G02).elevationDegrees();
        assertThat(rig.report(G02).ionosphereMetres())
                .isCloseTo(5e-9 * 299_792_458 * (1 + 16 * Math.pow(0.53 - elevation / 180, 3)), CLOSE);
        assertThat(rig.report(G02).sigmaUireMetres()).isCloseTo(4.5 * obliquity(elevation), CLOSE);
    }

    // [utest->req~l1.ionosphere~1]
    @Test
    void onlyEnRouteTakesASatelliteThatTheGridDoesNotServe() {
        // G02 is to the east.
        TestGrid holed = L1Rig.grid(0, 0, 0).with(45, 10, 511, 0).with(40, 10, 511, 0);
        L1Rig approach = withKlobuchar(L1Rig.APPROACH).ready().then(holed);
        L1Rig enRoute = withKlobuchar(L1Rig.EN_ROUTE).ready().then(holed);
        L1Rig noCoefficients = new L1Rig(L1Rig.EN_ROUTE).ready().then(holed);

        assertThat(approach.predict().supports(Operation.LPV)).isTrue();
        assertThat(approach.report(G02).status()).isEqualTo(L1Status.GRID_DO_NOT_USE);
        assertThat(enRoute.predict().satellitesUsed()).isEqualTo(L1Rig.SATELLITES);
        assertThat(enRoute.report(G01).ionosphereMetres()).isZero();
        assertThat(noCoefficients.predict().satellitesUsed()).isEqualTo(L1Rig.SATELLITES - 1);
    }

    // [utest->req~l1.ionosphere~1]
    @Test
    void afterTryingAnotherSourceInVainTheReasonIsStillItsOwnGrids() {
        L1Rig rig =
                withKlobuchar(L1Rig.APPROACH).then(L1Rig.grid(0, 0, 15)).slow().keepUp(2);
        assertThat(rig.predict().prn()).isEqualTo(L1Rig.PRN);
        // The other source has no grid at all.
        for (TestFrame frame : List.of(
                L1Rig.mask(),
                L1Frames.type(7),
                L1Frames.type(10),
                L1Frames.longTerm(1, 2, 3, 4),
                rig.fast(),
                rig.fast())) {
            rig.keepUp(1).receiver.onFrame(140, rig.arrival(), frame.onL1At(rig.second));
        }

        assertThat(rig.predict().service()).isEqualTo(Operation.NON_PRECISION);
        assertThat(rig.solution.prn()).isEqualTo(L1Rig.PRN);
        assertThat(rig.solution.reason()).isEqualTo(L1Status.GRID_NOT_MONITORED);
    }
}
