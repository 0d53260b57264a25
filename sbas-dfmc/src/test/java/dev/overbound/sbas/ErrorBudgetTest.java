package dev.overbound.sbas;

import static dev.overbound.sbas.Rig.G01;
import static dev.overbound.sbas.Rig.PRN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.sbas.integrity.Uire;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorBudgetTest {
    private static final Offset<Double> EXACTLY = within(1e-9);
    private static final Offset<Double> TO_FOUR_DECIMALS = within(1e-4);

    /** Ready at the moment when the satellites stand where they were put. */
    private static Rig crossAtStart(DfmcSettings settings) {
        Rig rig = new Rig(settings, Rig.cross());
        rig.second = -11;
        return rig.ready();
    }

    // [utest->req~sbas.sigma-uire~1]
    @ParameterizedTest
    @CsvSource({"3, 0.16615", "5, 0.15786", "30, 0.05245", "90, 0.02278"})
    void sigmaUireFollowsEquation12(double elevationDegrees, double metres) {
        assertThat(Uire.sigmaMetres(elevationDegrees)).isCloseTo(metres, within(5e-6));
    }

    // [utest->req~sbas.wide-uire~1]
    @ParameterizedTest
    @CsvSource({"3, 0.22059", "10, 0.13743", "11, 0.12705", "12, 0.11755", "13, 0.11102", "90, 0.02278"})
    void theWideCurveGivesWayToThePublishedOneAbove12Degrees(double elevationDegrees, double metres) {
        assertThat(DfmcSettings.approach()
                        .with(DfmcSettings.WIDE_UIRE, 1)
                        .wideUire()
                        .sigmaMetres(elevationDegrees))
                .isCloseTo(metres, within(5e-6));
    }

    // [utest->req~sbas.wide-uire~1]
    @ParameterizedTest
    @CsvSource({"1, 0.6", "0, 0.0525"})
    void aUsersCurveCountsOnlyWhenItIsSelected(int selected, double metres) {
        Rig rig = crossAtStart(Rig.UNSETTLED
                .with(DfmcSettings.WIDE_UIRE, selected)
                .with(DfmcSettings.WIDE_UIRE_A, 500)
                .with(DfmcSettings.WIDE_UIRE_B, 100)
                .with(DfmcSettings.WIDE_UIRE_C_METRES, 0.1));
        assertThat(rig.predicted(Satellite.gps(3)).sigmaUireMetres()).isCloseTo(metres, within(2e-4));
    }

    // [utest->req~sbas.error-budget~1]
    // [utest->req~sbas.sigma-air~1]
    // [utest->req~sbas.outputs~1]
    @Test
    void theBudgetAt30Degrees() {
        DfmcSatelliteReport report = crossAtStart(Rig.UNSETTLED).predicted(Satellite.gps(3));
        // Worked by hand: 0.12 × 1.001 / √0.252001, and √(0.16 + (2.5883 × (0.13 + 0.53 / e³))²).
        assertThat(report.sigmaTropoMetres()).isCloseTo(0.2393, TO_FOUR_DECIMALS);
        assertThat(report.sigmaAirMetres()).isCloseTo(0.5691, TO_FOUR_DECIMALS);
        assertThat(report.sigmaUireMetres()).isCloseTo(0.0525, TO_FOUR_DECIMALS);
        assertThat(report.sigmaDfcMetres()).isEqualTo(0.625);
        assertThat(report.sigmaMetres()).isCloseTo(0.8801, TO_FOUR_DECIMALS);
        assertThat(Rig.fields(report::writeTo))
                .containsAllEntriesOf(Map.of(
                        "sigma_tropo_m", report.sigmaTropoMetres(),
                        "sigma_air_m", report.sigmaAirMetres(),
                        "sigma_uire_m", report.sigmaUireMetres(),
                        "sigma_dfc_m", 0.625,
                        "dfrei", 4.0,
                        "delta_dfre", 1.0,
                        "eps_corr_m", 0.0));
    }

    // [utest->req~sbas.sigma-air~1]
    @Test
    void theDualFrequencyMultipathCurveIsAChoice() {
        Rig rig = crossAtStart(Rig.UNSETTLED.with(DfmcSettings.DUAL_MULTIPATH, 1));
        assertThat(rig.predicted(Satellite.gps(3)).sigmaAirMetres())
                .isCloseTo(Math.hypot(0.4, 0.34 + 0.4 * Math.exp(-30.0 / 14)), TO_FOUR_DECIMALS);
    }

    // [utest->req~sbas.protection-levels~1]
    @ParameterizedTest
    @CsvSource({"1, 6.0", "0, 6.18"})
    void theProtectionLevelsOfASymmetricSky(int approach, double horizontalMultiplier) {
        Rig rig = crossAtStart(Rig.UNSETTLED.with(DfmcSettings.APPROACH, approach));
        double zenith = rig.predicted(G01).sigmaMetres();
        double low = rig.report(Satellite.gps(2)).sigmaMetres();
        // Up is the zenith range less the mean of the four, over 1 - sin 30°; east is half a difference over cos 30°.
        double upSigma = Math.sqrt(zenith * zenith + low * low / 4) / 0.5;
        double eastSigma = low / Math.sqrt(2 * 0.75);
        assertThat(rig.solution.vplMetres()).isCloseTo(5.33 * upSigma, within(1e-3));
        assertThat(rig.solution.hplMetres()).isCloseTo(horizontalMultiplier * eastSigma, within(1e-3));
    }

    // [utest->req~sbas.degradation-message~1]
    @ParameterizedTest
    @CsvSource({
        "0, .125, .0625",
        "1, .25, .125",
        "2, .375, .125",
        "3, .5, .125",
        "4, .625, .125",
        "5, .75, .25",
        "6, 1, .25",
        "7, 1.25, .25",
        "8, 1.5, .25",
        "9, 1.75, .25",
        "10, 2, .5",
        "11, 2.5, .5",
        "12, 3, 1",
        "13, 4, 3",
        "14, 10, 6"
    })
    void eachDfreiHasItsOwnSigma(int dfrei, double leastMetres, double stepMetres) {
        Rig rig = new Rig().ready(TestFrame.degradation().put(161 + 4 * dfrei, 4, 11), PRN);
        rig.send(rig.allAt(dfrei));
        assertThat(rig.predicted(G01).sigmaDfcMetres()).isEqualTo(leastMetres + 11 * stepMetres);
    }

    // [utest->req~sbas.delta-dfre~1]
    @Test
    void deltaDfreProjectsTheCovariance() {
        Rig rig = new Rig(Rig.UNSETTLED, TestSky.spread(5, 0).add(Satellite.gps(6), 40, 50));
        rig.second = -13;
        rig.ready(TestFrame.degradation().put(28, 7, 73), PRN);
        rig.send(TestFrame.correction(6, 4)
                .put(119, 3, 2)
                .row(122, 9, 300, 230, 37, 41)
                .row(158, 10, -11, 13, -170, 190, -290, 31));
        double level = Math.cos(Math.toRadians(50));
        Vector3 u = rig.sky
                .site()
                .toEcef(new Vector3(
                        level * Math.sin(Math.toRadians(40)),
                        level * Math.cos(Math.toRadians(40)),
                        Math.sin(Math.toRadians(50))));
        double length = Math.hypot(
                Math.hypot(300 * u.x() - 11 * u.y() + 13 * u.z() - 170, 230 * u.y() + 190 * u.z() - 290),
                Math.hypot(37 * u.z() + 31, 41));

        DfmcSatelliteReport report = rig.predicted(Satellite.gps(6));
        assertThat(report.deltaDfre()).isCloseTo((length + 7.3) / 8, within(1e-3));
        assertThat(report.sigmaDfcMetres()).isCloseTo(0.625 * report.deltaDfre(), EXACTLY);
    }

    // [utest->req~sbas.epsilon-corr~1]
    // [utest->req~sbas.degradation-message~1]
    @ParameterizedTest
    @CsvSource({
        // GPS: I_corr 36 s, C_corr 0.2 m, R_corr 10 mm/s. Galileo: 42 s, 0.5 m, 20 mm/s. δR_corr is 0.2.
        "1, 35, 0.07",
        "1, 36, 0.272",
        "1, 37, 0.57",
        "1, 73, 1.13",
        "75, 41, 0.164",
        "75, 43, 1.36"
    })
    void epsilonCorrGrowsFromTheTimeOfApplicability(int slot, int ageSeconds, double metres) {
        TestFrame degradation = TestFrame.degradation()
                .put(35, 5, 1)
                .row(40, 8, 20, 50)
                .put(77, 5, 2)
                .row(82, 8, 50, 100);
        Rig rig = new Rig().ready(degradation, PRN);
        rig.send(TestFrame.correction(slot, 4).put(222, 4, 3));
        long applicable = TestSky.timeNanos(rig.second - 1);
        rig.keepUp(ageSeconds - 2).predictAt(applicable + ageSeconds * 1_000_000_000L);

        DfmcSatelliteReport report = rig.report(slot == 1 ? G01 : Satellite.galileo(1));
        assertThat(report.epsilonCorrMetres()).isCloseTo(metres, EXACTLY);
        assertThat(report.sigmaDfcMetres()).isCloseTo(Math.hypot(0.625, metres), EXACTLY);
    }

    // [utest->req~sbas.epsilon-en-route~1]
    @Test
    void enRouteAddsCerOnceAnyDataHasTimedOutForApproach() {
        Rig rig = new Rig(DfmcSettings.enRoute().with(DfmcSettings.TYPE_37_TIME_OUT_SECONDS, 30));
        rig.ready(TestFrame.degradation().put(22, 6, 7), PRN);
        assertThat(rig.idle(12).predicted(G01).sigmaDfcMetres()).isEqualTo(0.625);
        assertThat(rig.idle(1).predicted(G01).sigmaDfcMetres()).isCloseTo(Math.hypot(0.625, 3.5), EXACTLY);
        assertThat(rig.keepUp(8).predicted(G01).sigmaDfcMetres()).isEqualTo(0.625);
        assertThat(rig.keepUp(1).predicted(G01).sigmaDfcMetres()).isCloseTo(Math.hypot(0.625, 3.5), EXACTLY);
    }

    // [utest->req~sbas.sigma-dfc~1]
    @ParameterizedTest
    @CsvSource({"0, 3.7294", "1, 8.87"})
    void theSelectorChoosesHowTheTermsAdd(int selector, double metres) {
        // σ_DFRE 0.625 m, δ_DFRE 2, ε_corr 0.31 m after one I_corr, and ε_er 3.5 m.
        Rig rig = new Rig(DfmcSettings.enRoute());
        rig.ready(TestFrame.degradation().put(22, 6, 7).put(40, 8, 31).put(224, 1, selector), PRN);
        rig.send(TestFrame.correction(1, 4).put(149, 9, 32));
        assertThat(rig.keepUp(20).idle(13).predicted(G01).sigmaDfcMetres()).isCloseTo(metres, within(1e-4));
    }

    // [utest->req~sbas.young-filter~1]
    @Test
    void aYoungFilterWidensSigmaAir() {
        Rig rig = new Rig(Rig.UNSETTLED.with(CommonSettings.YOUNG_FILTERS, 1)).ready();
        for (int epoch = 0; epoch < 9; epoch++) {
            rig.keepUp(1).solve();
        }
        double young = rig.report(Rig.G01).sigmaAirMetres();
        double ratio = young / rig.predicted(Rig.G01).sigmaAirMetres();
        // Each of the nine samples counts for a second. The prediction is for an elevation that differs a little.
        assertThat(ratio * ratio).isCloseTo(200.0 / 9, within(0.05));
    }
}
