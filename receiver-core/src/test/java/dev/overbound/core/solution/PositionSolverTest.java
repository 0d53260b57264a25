package dev.overbound.core.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.PlainSettings;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionSolverTest {
    private Rig rig = rig(TestSky.spread(6, 4));

    private static Rig rig(TestSky sky) {
        return new Rig(sky, new PlainSettings());
    }

    private static TestSky four(double latitude, double longitude, double height) {
        return new TestSky(latitude, longitude, height)
                .add(Satellite.gps(1), 0, 20)
                .add(Satellite.gps(2), 120, 25)
                .add(Satellite.gps(3), 240, 15)
                .add(Satellite.gps(4), 30, 80);
    }

    // [utest->req~core.cold-start~1]
    @ParameterizedTest
    @CsvSource({"0,0,0", "-33,151,50", "89,-100,3000", "10,-179,-400", "60,20,99000"})
    void theFirstEpochNeedsNoPosition(double latitude, double longitude, double height) {
        rig = rig(four(latitude, longitude, height));
        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(rig.missMetres()).isLessThan(1e-3);
        assertThat(rig.solver.clockMetres(Constellation.GALILEO)).isNaN();
        assertThat(rig.solver.residualStatistic()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"-5100", "101000"})
    void aPlaceWhereNoAircraftFliesIsRefused(double height) {
        assertThat(rig(four(0, 0, height)).measure().solve()).isEqualTo(Reason.NOT_CONVERGED);
    }

    // [utest->req~core.least-squares~1]
    @Test
    void agreesWithTheFullNormalEquations() {
        rig.zenithDelayMetres = 0.1;
        for (int i = 0; i < 10; i++) {
            rig.errorMetres[i] = Math.sin(i * i);
        }
        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);

        RealMatrix g = MatrixUtils.createRealMatrix(10, 5);
        RealMatrix w = MatrixUtils.createRealMatrix(10, 10);
        double[] errors = new double[10];
        for (int i = 0; i < 10; i++) {
            Vector3 u = rig.ranges.get(i).direction();
            g.setRow(i, new double[] {-u.x(), -u.y(), -u.z(), i < 6 ? 1 : 0, i < 6 ? 0 : 1});
            w.setEntry(i, i, 1 / rig.ranges.get(i).variance());
            errors[i] = rig.errorMetres[i] - 0.1 / u.z();
        }
        RealMatrix d = MatrixUtils.inverse(g.transpose().multiply(w).multiply(g));
        RealMatrix s = d.multiply(g.transpose()).multiply(w);
        double[] x = s.operate(errors);

        Vector3 miss =
                rig.sky.site().toLocal(new Vector3().set(rig.solver.position()).subtract(rig.antenna));
        assertThat(miss.distanceTo(new Vector3(x[0], x[1], x[2]))).isLessThan(2e-4);
        assertThat(rig.solver.clockMetres(Constellation.GPS)).isCloseTo(Rig.GPS_CLOCK_METRES + x[3], within(2e-4));
        assertThat(rig.solver.clockMetres(Constellation.GALILEO))
                .isCloseTo(Rig.GALILEO_CLOCK_METRES + x[4], within(2e-4));
        assertThat(rig.solver.covariance().verticalSigmaMetres()).isCloseTo(Math.sqrt(d.getEntry(2, 2)), within(1e-12));
        double major = new EigenDecompositionSymmetric(d.getSubMatrix(0, 1, 0, 1), 1e-9, true).getEigenvalue(0);
        assertThat(rig.solver.covariance().majorSigmaMetres()).isCloseTo(Math.sqrt(major), within(1e-12));
        double chiSquare = 0;
        for (int i = 0; i < 10; i++) {
            double residual = errors[i] - g.operate(x)[i];
            chiSquare += residual * residual * w.getEntry(i, i);
            assertThat(rig.ranges.get(i).residualMetres()).isCloseTo(residual, within(2e-4));
            assertThat(rig.ranges
                            .get(i)
                            .gain()
                            .distanceTo(new Vector3(s.getEntry(0, i), s.getEntry(1, i), s.getEntry(2, i))))
                    .isLessThan(1e-12);
        }
        assertThat(rig.solver.residualStatistic()).isCloseTo(chiSquare, within(1e-3));
    }

    // [utest->req~core.velocity~1]
    @ParameterizedTest
    @CsvSource({"0.05,0.001", "1,0.001", "30,0.03"})
    void velocityComesFromTheCarriersAndSavesAPass(double interval, double tolerance) {
        Vector3 local = new Vector3(60, -35, -4);
        rig.sky.site().toEcef(rig.ecefVelocity.set(local));
        rig.intervalSeconds = interval;
        rig.measure().solve();
        assertThat(rig.solver
                        .site()
                        .toEcef(new Vector3().set(rig.solver.velocity()))
                        .distanceTo(rig.ecefVelocity))
                .isLessThan(tolerance);

        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(rig.missMetres()).isLessThan(1e-3);
        assertThat(rig.passes).isEqualTo(1);
    }

    @Test
    void brokenCarriersGiveNoVelocity() {
        rig.measure().solve();
        rig.measure();
        for (int i = 0; i < 7; i++) {
            rig.ranges
                    .get(i)
                    .measure(
                            TestSky.rangeMetres(rig.sky.ephemerides().get(i), 2, rig.antenna) + (i < 6 ? 3 : -4),
                            Double.NaN);
        }
        assertThat(rig.solve()).isEqualTo(Reason.NONE);
        assertThat(rig.solver.velocity().isFinite()).isFalse();
    }

    // [utest->req~core.elevation-mask~1]
    @Test
    void aSatelliteUnderTheMaskIsNotUsed() {
        rig = rig(four(45, 10, 0)
                .add(Satellite.gps(5), 90, 4.9)
                .add(Satellite.gps(6), 200, 5.1)
                .add(Satellite.gps(7), 9, -2));
        rig.errorMetres[4] = 100;
        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(rig.ranges.get(4).status()).isEqualTo(SatelliteStatus.BELOW_MASK);
        assertThat(rig.ranges.get(5).status()).isEqualTo(SatelliteStatus.USED);
        assertThat(rig.missMetres()).isLessThan(1e-3);
    }

    // [utest->req~core.not-finite~1]
    @Test
    void whatIsNotANumberIsLeftOut() {
        rig.errorMetres[0] = Double.NaN;
        rig.sigmaFactor[1] = Double.POSITIVE_INFINITY;
        rig.sigmaFactor[2] = 0;
        rig.measure().ranges.get(3).state().position().setUnknown();

        assertThat(rig.solve()).isEqualTo(Reason.NONE);
        for (int i = 0; i < 4; i++) {
            assertThat(rig.ranges.get(i).status()).isEqualTo(SatelliteStatus.NOT_FINITE);
        }
        assertThat(rig.missMetres()).isLessThan(1e-3);
    }

    // [utest->req~core.least-squares~1]
    @Test
    void aSecondConstellationNeedsAFifthSatellite() {
        assertThat(rig(TestSky.spread(3, 1)).measure().solve()).isEqualTo(Reason.TOO_FEW_SATELLITES);
        assertThat(rig(TestSky.spread(3, 2)).measure().solve()).isEqualTo(Reason.NONE);
    }

    // [utest->req~core.least-squares~1]
    @Test
    void aConeOfSatellitesFixesNoHeight() {
        TestSky cone = new TestSky(45, 10, 0);
        for (int prn = 1; prn <= 6; prn++) {
            cone.add(Satellite.gps(prn), 60 * prn, 30);
        }
        rig = rig(cone);
        rig.seconds = -0.925;
        assertThat(rig.measure().solver.predict(rig.antenna)).isEqualTo(Reason.SINGULAR_GEOMETRY);
        assertThat(rig.solve()).isNotEqualTo(Reason.NONE);
    }

    @ParameterizedTest
    @CsvSource({"SETTLING,SETTLING", "UNHEALTHY,TOO_FEW_SATELLITES"})
    void rejectedSatellitesStillGetTheirPlaceInTheSky(SatelliteStatus status, Reason expected) {
        rig.measure();
        for (int i = 2; i < 10; i++) {
            rig.ranges.get(i).reject(SatelliteStatus.USED);
            rig.ranges.get(i).reject(status);
            rig.ranges.get(i).reject(SatelliteStatus.NO_EPHEMERIS);
        }
        assertThat(rig.solve()).isEqualTo(expected);
        assertThat(rig.ranges.get(2).status()).isEqualTo(status);
        assertThat(rig.ranges.get(2).elevationDegrees()).isCloseTo(74.2, within(0.02));
        assertThat(rig.solver.velocity().length()).isLessThan(0.01);
    }

    /** The fourth satellite passes through the cone of the other three, on which the two places that fit are one. */
    // [utest->req~core.false-place~1]
    @Test
    void fourSatellitesInAPoorGeometryGetTheirTrueElevationsOrNone() {
        int withNone = 0;
        for (int tenths = 80; tenths < 200; tenths++) {
            double elevation = tenths / 10.0;
            rig = rig(new TestSky(45, 10, 0)
                    .add(Satellite.gps(1), 45, 25)
                    .add(Satellite.gps(2), 190, 17)
                    .add(Satellite.gps(3), 120, 6)
                    .add(Satellite.gps(4), 86, elevation));
            Reason reason = rig.measure().solve();
            if (reason == Reason.NONE) {
                assertThat(rig.ranges.get(0).elevationDegrees()).isCloseTo(25, within(1.0));
            } else {
                withNone++;
                assertThat(reason).isIn(Reason.NOT_CONVERGED, Reason.SINGULAR_GEOMETRY);
                assertThat(rig.ranges.get(0).elevationDegrees()).isNaN();
                assertThat(rig.ranges.get(0).status()).isNotEqualTo(SatelliteStatus.BELOW_MASK);
                assertThat(rig.solver.position().isFinite()).isFalse();
            }
        }
        assertThat(withNone).isBetween(1, 30);
    }

    // [utest->req~core.false-place~1]
    @ParameterizedTest
    @CsvSource({"-99000,true", "-101000,false", "101000,false"})
    void aPlaceFarFromTheGroundPutsNoSatelliteInTheSky(double height, boolean placed) {
        rig = rig(four(45, 10, height));
        assertThat(rig.measure().solve()).isEqualTo(Reason.NOT_CONVERGED);
        assertThat(Double.isFinite(rig.ranges.get(0).elevationDegrees())).isEqualTo(placed);
    }

    @Test
    void threeSatellitesHaveNoPlaceInTheSky() {
        rig.measure().solve();
        rig.sky.ephemerides().subList(3, 10).clear();
        assertThat(rig.measure().solve()).isEqualTo(Reason.TOO_FEW_SATELLITES);
        assertThat(rig.ranges.get(0).elevationDegrees()).isNaN();
        assertThat(rig.solver.position().isFinite()).isFalse();
    }

    // [utest->req~core.cold-start~1]
    @Test
    void aJumpToTheFarSideOfTheEarthStartsColdAgain() {
        rig = rig(four(45, 10, 0));
        rig.measure().solve();
        TestSky far = four(-45, -170, 0);
        rig.sky.ephemerides().clear();
        rig.sky.ephemerides().addAll(far.ephemerides());
        rig.antenna.set(far.site().origin());

        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(rig.missMetres()).isLessThan(1e-3);
    }

    @Test
    void aSubsetIsFittedAgainAndAPredictionHasTheSameCovariance() {
        rig.errorMetres[0] = 2;
        rig.measure().solve();
        double all = rig.solver.covariance().verticalSigmaMetres();
        Range first = rig.ranges.get(0);

        first.reject(SatelliteStatus.WEAK_SIGNAL);
        first.readmit(SatelliteStatus.EXCLUDED);
        assertThat(rig.solver.refit()).isTrue();
        assertThat(rig.missMetres()).isLessThan(1e-3);
        assertThat(first.gain().length()).isZero();
        assertThat(rig.solver.covariance().verticalSigmaMetres()).isGreaterThan(all);

        first.readmit(SatelliteStatus.WEAK_SIGNAL);
        assertThat(rig.solver.predict(rig.antenna)).isEqualTo(Reason.NONE);
        assertThat(rig.solver.covariance().verticalSigmaMetres()).isCloseTo(all, within(1e-5));
        assertThat(rig.missMetres()).isZero();
        assertThat(first.residualMetres()).isNaN();
        assertThat(rig.solver.residualStatistic()).isNaN();
    }

    @Test
    void rangesBeyondTheChannelsAreRefused() {
        Ranges<Range> ranges = new Ranges<>(new Range[] {new Range()});
        assertThat(ranges.add(Satellite.gps(1))).isNotNull();
        assertThat(ranges.add(Satellite.gps(2))).isNull();
    }

    @Test
    void aPredictionNeedsNoSolutionBeforeIt() {
        rig.measure().ranges.get(3).state().position().setUnknown();
        assertThat(rig.solver.predict(rig.antenna)).isEqualTo(Reason.NONE);
        assertThat(rig.ranges.get(3).status()).isEqualTo(SatelliteStatus.NOT_FINITE);
        assertThat(rig.ranges.get(2).elevationDegrees()).isCloseTo(74.2, within(0.02));
        assertThat(rig.solver.clockMetres(Constellation.GPS)).isNaN();
    }

    @Test
    void aRangeKeepsNothingFromTheEpochBefore() {
        rig.measure().solve();
        Range range = rig.measure().ranges.get(0);
        assertThat(range.elevationDegrees()).isNaN();
        assertThat(range.residualMetres()).isNaN();
    }

    // [utest->req~core.cold-start~1]
    @Test
    void aRejectedRangeHasNoPartInAColdStart() {
        rig.errorMetres[0] = 1e8;
        rig.measure().ranges.get(0).reject(SatelliteStatus.UNHEALTHY);
        assertThat(rig.solve()).isEqualTo(Reason.NONE);
        assertThat(rig.passes).isEqualTo(2);
    }
}
