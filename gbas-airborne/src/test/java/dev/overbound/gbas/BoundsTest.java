package dev.overbound.gbas;

import static dev.overbound.gbas.TestFlight.GAST_C;
import static dev.overbound.gbas.TestFlight.GAST_D;
import static dev.overbound.gbas.TestFlight.TAN_GPA;
import static dev.overbound.gbas.Textbook.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.gbas.setting.BoundSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundsTest {
    private static final Offset<Double> MILLIMETRE = within(0.001);

    // [utest->req~gbas.error-inputs~1]
    // [utest->req~gbas.dual-solution~1]
    // [utest->req~gbas.horizontal-bound~1]
    @Test
    void gastDWeighsWithOneSetOfSigmasAndBoundsWithAnother() {
        TestFlight flight = new TestFlight(GAST_D).onPath(6000);
        flight.speed = 70;
        flight.station.entry(2).sigma30 = 0.6;
        flight.station.entry(3).sigmaD = 0.4;
        flight.station.entry(3).b = new double[] {0.3, -0.1, -0.2, Double.NaN};
        flight.station.entry(5).prc30 = 0.5;
        flight.station.entry(6).prc30 = -0.3;
        flight.warmedUp();
        Textbook book = new Textbook(flight);
        book.weighed(i -> book.variance(i, book.entry(i).sigma30, 6e-6, 30));

        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(values(flight.solution.vertical())).containsExactly(gastD(book, book::sVert), MILLIMETRE);
        assertThat(values(flight.solution.lateral())).containsExactly(gastD(book, book::sLat), MILLIMETRE);
        assertThat(flight.solution.vplMetres())
                .isEqualTo(flight.solution.vertical().levelMetres());
        assertThat(flight.solution.hplMetres())
                .isCloseTo(Math.hypot(gastD(book, book::sLat)[0], gastD(book, book::sAlong)[0]), MILLIMETRE);
        // Guidance comes from the 30 s ranges, which alone are in error.
        assertThat(flight.solution.deviations().verticalMetres())
                .isCloseTo(book.sum(i -> book.sVert(i) * book.entry(i).prc30), MILLIMETRE);
        assertThat(flight.solution.deviations().lateralMetres())
                .isCloseTo(book.sum(i -> book.sLat(i) * book.entry(i).prc30), MILLIMETRE);

        GbasSatelliteReport third = flight.report(3);
        assertThat(third.groundSigmaMetres()).isCloseTo(0.4, MILLIMETRE);
        assertThat(third.airSigmaMetres()).isCloseTo(Math.sqrt(book.airVariance(2)), MILLIMETRE);
        assertThat(third.ionosphereSigmaMetres())
                .isCloseTo(book.obliquity(2) * 6e-6 * (book.distance() + 14_000), MILLIMETRE);
        assertThat(third.sigmaMetres()).isCloseTo(Math.sqrt(book.variance(2, 0.4, 6e-6, 100)), MILLIMETRE);
        assertThat(third.sVert()).isCloseTo(book.sVert(2), within(1e-5));
        assertThat(third.sLat()).isCloseTo(book.sLat(2), within(1e-5));
    }

    private static double[] values(Bounds b) {
        return new double[] {
            b.levelMetres(),
            b.faultFreeMetres(),
            b.faultedMetres(),
            b.ephemerisMetres(),
            b.differenceMetres(),
            b.sigmaMetres()
        };
    }

    private static double[] gastD(Textbook book, IntToDoubleFunction s) {
        double d = Math.abs(book.sum(i -> s.applyAsDouble(i) * book.entry(i).prc30));
        double sigma = Math.sqrt(
                book.sum(i -> square(s.applyAsDouble(i)) * book.variance(i, book.entry(i).sigmaD, 6e-6, 100)));
        double h1 = 0;
        for (int j = 0; j < 4; j++) {
            h1 = Math.max(h1, faulted(book, s, j) + d);
        }
        double h0 = 5.847 * sigma + d;
        double ephemeris = book.max(i -> Math.abs(s.applyAsDouble(i))) * book.distance() * 1.5e-4 + 5.5 * sigma + d;
        return new double[] {Math.max(h0, Math.max(h1, ephemeris)), h0, h1, ephemeris, d, sigma};
    }

    private static double faulted(Textbook book, IntToDoubleFunction s, int j) {
        double bias = 0;
        double variance = 0;
        for (int i : book.indices().toArray()) {
            double[] b = book.entry(i).b;
            double m = Arrays.stream(b).filter(Double::isFinite).count();
            double u = Double.isNaN(b[j]) ? m : m - 1;
            bias += Double.isNaN(b[j]) ? 0 : s.applyAsDouble(i) * b[j];
            variance +=
                    square(s.applyAsDouble(i)) * book.variance(i, book.entry(i).sigmaD * Math.sqrt(m / u), 6e-6, 100);
        }
        return Math.abs(bias) + 2.878 * Math.sqrt(variance);
    }

    /** An integrity risk of 2.5e-8 is shared among M + 1 hypotheses, and a receiver fails with 1e-5 / M. */
    // [utest->req~gbas.h0~1]
    // [utest->req~gbas.h1~1]
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theMultipliersFollowFromTheRisk(int receivers) {
        TestFlight flight = new TestFlight(GAST_C);
        flight.station.useReceivers(receivers);
        flight.station.entries.forEach(entry -> entry.sigma = 0);
        Bounds vertical = flight.step().vertical();

        double risk = 2.5e-8 / (receivers + 1);
        NormalDistribution normal = new NormalDistribution();
        assertThat(flight.solution.referenceReceivers()).isEqualTo(receivers);
        assertThat(vertical.faultFreeMetres() / vertical.sigmaMetres())
                .isCloseTo(-normal.inverseCumulativeProbability(risk / 2), MILLIMETRE);
        assertThat(vertical.faultedMetres() / vertical.sigmaMetres())
                .isCloseTo(-normal.inverseCumulativeProbability(risk * receivers / 1e-5), MILLIMETRE);
    }

    // [utest->req~gbas.h1~1]
    @Test
    void oneReceiverGivesALargerH0AndNoH1() {
        TestFlight flight = new TestFlight(GAST_D);
        flight.station.useReceivers(1);
        Bounds vertical = flight.warmedUp().solution.vertical();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(flight.solution.referenceReceivers()).isEqualTo(1);
        assertThat(vertical.faultedMetres()).isNaN();
        assertThat(vertical.levelMetres()).isCloseTo(6.86 * vertical.sigmaMetres(), MILLIMETRE);
    }

    // [utest->req~gbas.receivers-per-satellite~1]
    @Test
    void aStationWithSeveralReceiversNeedsTwoForEachSatellite() {
        TestFlight flight = new TestFlight(GAST_C);
        flight.station.useReceivers(2);
        flight.station.entry(4).b[0] = Double.NaN;
        flight.step();
        assertThat(flight.status(4)).isEqualTo(GbasSatelliteStatus.TOO_FEW_RECEIVERS);
        assertThat(flight.solution.satellitesUsed()).isEqualTo(9);
    }

    // [utest->req~gbas.decorrelation~1]
    @Test
    void theWorstDecorrelationStandsInUntilASatellitesOwnHasCome() {
        TestFlight flight = new TestFlight(GAST_C).warmedUp();
        assertThat(decorrelationOf(flight)).isCloseTo(1e-4, within(1e-7));

        TestStation.Entry heaviest = flight.station.entry(flight.heaviest());
        flight.station.entries.remove(heaviest);
        flight.step();
        flight.station.entries.add(heaviest);
        flight.advance(1).send(flight.station.type1(flight.now(), TestStation.ALONE, flight.station.entries));
        flight.solve();
        assertThat(decorrelationOf(flight)).isCloseTo(1.275e-3, within(1e-7));
    }

    // [utest->req~gbas.decorrelation~1]
    @Test
    void aDecorrelationBelongsToItsIssue() {
        TestFlight flight = new TestFlight(GAST_C).warmedUp();
        int index = flight.heaviest() - 1;
        Ephemeris next = new Ephemeris().set(flight.sky.ephemerides().get(index));
        next.issueOfData = next.issueOfClock = 43;
        flight.receiver.onEphemeris(next);
        flight.station.entries.remove(index);
        flight.station.entries.add(new TestStation.Entry(next));
        flight.step();
        assertThat(decorrelationOf(flight)).isCloseTo(1.275e-3, within(1e-7));
        assertThat(decorrelationOf(flight.warmedUp())).isCloseTo(1e-4, within(1e-7));
    }

    // [utest->req~gbas.decorrelation~1]
    @Test
    void aType11GivesTheDecorrelationOfItsFirstSatelliteOnly() {
        TestFlight flight = new TestFlight(GAST_D.withoutMonitors());
        int heaviest = flight.warmedUp().heaviest();
        flight.station.entry(heaviest).pD = 1e-3;
        Bounds vertical = flight.run(10).vertical();
        assertThat(vertical.ephemerisMetres() - 5.5 * vertical.sigmaMetres())
                .isCloseTo(1e-3 * vertical.largestProjection() * new Textbook(flight).distance(), MILLIMETRE);
    }

    // [utest->req~gbas.h1~1]
    @Test
    void aReceiverThatIsNotUsedForASatelliteAddsNothingToItsVariance() {
        TestFlight flight = new TestFlight(GAST_C);
        flight.station.entries.forEach(entry -> entry.b[entry.source % 4] = Double.NaN);
        Bounds vertical = flight.warmedUp().solution.vertical();

        Textbook book = new Textbook(flight);
        book.weighed(i -> book.variance(i, 0.12, 4e-6, 100));
        double worst = IntStream.range(0, 4)
                .mapToDouble(j -> book.sum(i -> Textbook.square(book.sVert(i))
                        * book.variance(i, 0.12 * Math.sqrt((i + 1) % 4 == j ? 1 : 1.5), 4e-6, 100)))
                .max()
                .orElseThrow();
        assertThat(vertical.faultedMetres()).isCloseTo(2.898 * Math.sqrt(worst), MILLIMETRE);
    }

    private static double decorrelationOf(TestFlight flight) {
        Bounds vertical = flight.solution.vertical();
        return (vertical.ephemerisMetres() - 5 * vertical.sigmaMetres())
                / (vertical.largestProjection() * new Textbook(flight).distance());
    }

    // [utest->req~gbas.error-model~1]
    @Test
    void aSpeedIsAssumedUntilOneIsMeasured() {
        TestFlight flight = new TestFlight(GAST_C.with(BoundSettings.MULTIPATH_FACTOR, 0.5));
        flight.step();
        Textbook book = new Textbook(flight);
        assertThat(flight.report(1).ionosphereSigmaMetres())
                .isCloseTo(book.obliquity(0) * 4e-6 * (book.distance() + 200 * 130), MILLIMETRE);
        assertThat(flight.report(1).airSigmaMetres())
                .isCloseTo(Math.hypot(0.11 + 0.13 * Math.exp(-3), 0.065 + 0.265 * Math.exp(-1.2)), MILLIMETRE);
        flight.run(2);
        assertThat(flight.report(1).ionosphereSigmaMetres())
                .isCloseTo(book.obliquity(0) * 4e-6 * book.distance(), MILLIMETRE);
    }

    // [utest->req~gbas.alert-limits~1]
    @ParameterizedTest
    @CsvSource({
        // Distance; to the left; above the path; VAL; LAL. The path is at 200 ft at 877 m, and 1,340 ft at 7,507 m.
        "-1000, 0, 40, 10, 40",
        "872, 0, 0, 10, 40",
        "880, 0, 0, 10.015, 40.022",
        "4000, 0, 0, 25.707, 53.75",
        "7495, 0, 0, 43.284, 69.128",
        "7510, 0, 0, 43.35, 69.15",
        "50000, 0, 0, 43.35, 69.15",
        // Two full scales are 210 m aside at the threshold, and 112 m above or below the path at 4 km.
        "0, 209, 0, 10, 40",
        "0, -211, 0, 43.35, 69.15",
        "4000, 0, -111, 25.707, 53.75",
        "4000, 0, -114, 43.35, 69.15",
        // Not so in the flare.
        "-200, 0, 6, 10, 40"
    })
    void theAlertLimitsScaleAlongThePath(double distance, double left, double above, double val, double lal) {
        TestFlight flight = new TestFlight(GAST_C);
        flight.x = -distance;
        flight.y = left;
        flight.z = 15 + distance * TAN_GPA + above;
        flight.step();
        assertThat(flight.solution.vertical().alertLimitMetres()).isCloseTo(val, MILLIMETRE);
        assertThat(flight.solution.lateral().alertLimitMetres()).isCloseTo(lal, MILLIMETRE);
    }

    // [utest->req~gbas.within-limits~1]
    // [utest->req~gbas.flagged-guidance~1]
    @Test
    void aLevelAboveItsLimitFlagsTheGuidanceAndKeepsTheBounds() {
        TestFlight flight = new TestFlight(GAST_C).onPath(500).warmedUp();
        double vpl = flight.solution.vplMetres();
        double lpl = flight.solution.lateral().levelMetres();
        flight.station.fasval = Math.ceil(vpl * 10 + 0.02) / 10;
        flight.station.faslal = Math.ceil(lpl * 5 + 0.02) / 5;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_c none");

        flight.station.faslal -= 0.2;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("none lpl_above_lal");
        flight.station.fasval -= 0.1;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("none vpl_above_val");
        assertThat(flight.solution.vplMetres()).isCloseTo(vpl, within(0.01));
        assertThat(flight.solution.deviations().isLateralValid()).isFalse();
        assertThat(flight.solution.deviations().isVerticalValid()).isFalse();
    }

    /** k² is 200 / t up to 100 s and then 1 + exp(-(t - 100) / 50); the lag is 100 - t / 2 and then 50 exp(-(t - 100) / 100). */
    // [utest->req~gbas.young-filter~1]
    @ParameterizedTest
    @CsvSource({"1, 200, 99.5", "50, 4, 75", "150, 1.368, 30.33", "201, 1, 0"})
    void aYoungFilterHasMoreNoiseAndLacksTheStationsLag(int epochs, double noiseFactor, double lagSeconds) {
        double converged = new TestFlight(GAST_C).run(epochs).satellite(0).airSigmaMetres();
        TestFlight flight = new TestFlight(GAST_C.with(CommonSettings.YOUNG_FILTERS, 1));
        double expected = Math.sqrt(noiseFactor * converged * converged + Math.pow(0.018 * lagSeconds, 2));
        assertThat(flight.run(epochs).satellite(0).airSigmaMetres()).isCloseTo(expected, within(0.002 * expected));
    }
}
