package dev.overbound.verification.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.math.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatorsTest {
    private static final Region KOREA = Region.around(Sphere.at(36, 128), Math.toRadians(15));

    private static Sounding ray(double latitude, double longitude, double obliquity) {
        return new Sounding(null, null, 0, Sphere.at(latitude, longitude), obliquity);
    }

    /** The largest misfit of a function over the cap. */
    private static double misfit(int degree, VerticalMap function) {
        Harmonics basis = new Harmonics(KOREA, degree);
        Random random = new Random(1);
        List<Vector3> points = Stream.generate(() -> Sphere.at(random.nextDouble(26, 46), random.nextDouble(116, 140)))
                .limit(300)
                .toList();
        ObservationEquations rows = new ObservationEquations(
                points.stream().map(point -> basis.at(point, 1)).toArray(double[][]::new),
                points.stream().mapToDouble(function::metresAt).toArray());
        VerticalMap fitted = basis.map(ObservationEquations.solve(List.of(rows)));
        return points.stream()
                .mapToDouble(point -> Math.abs(fitted.metresAt(point) - function.metresAt(point)))
                .max()
                .orElseThrow();
    }

    /** Every function of the paper's eq. 11, with Pₙᵐ as cosᵐφ times the m-th derivative of Legendre's polynomial. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theScaledBasisSpansTheSphericalHarmonicsOfItsDegreeAndNoMore(int degree) {
        PolynomialFunction derivative = PolynomialsUtils.createLegendrePolynomial(degree);
        for (int order = 0; order <= degree; order++) {
            PolynomialFunction polynomial = derivative;
            int m = order;
            VerticalMap harmonic = point -> polynomial.value(point.z())
                    * Math.pow(Math.hypot(point.x(), point.y()), m)
                    * Math.cos(m * Math.atan2(point.y(), point.x()) - 1);

            assertThat(misfit(degree, harmonic)).isLessThan(1e-11);
            assertThat(misfit(8, harmonic)).isLessThan(1e-11);
            assertThat(misfit(degree - 1, harmonic)).isGreaterThan(1e-5);
            derivative = derivative.polynomialDerivative();
        }
    }

    @Test
    void whitenedRowsGiveTheGeneralisedLeastSquaresEstimate() {
        ObservationEquations rows = ObservationEquations.whitened(
                new double[][] {{1}, {1}}, new double[] {10, 20}, new double[][] {{2, 1}, {1, 4}});

        // The weights of two correlated readings are as 4 - 1 to 2 - 1.
        assertThat(ObservationEquations.solve(List.of(rows, ObservationEquations.NONE)))
                .containsExactly(new double[] {12.5}, within(1e-12));
    }

    @Test
    void inverseDistanceWeighsVerticalDelaysWithinItsLimit() {
        double degreesPerKilometre = Math.toDegrees(1 / 6728.0);
        List<Sounding> rays = List.of(
                ray(0, 100 * degreesPerKilometre, 1),
                ray(200 * degreesPerKilometre, 0, 2),
                ray(0, -700 * degreesPerKilometre, 1));

        VerticalMap map = new InverseDistance(rays, new double[] {1, 2 * 30, 1000});

        // (1/100 - 1/600)² is to (1/200 - 1/600)² as 25 is to 4.
        assertThat(map.metresAt(Sphere.at(0, 0))).isCloseTo((25 * 1 + 4 * 30) / 29.0, within(0.01));
        assertThat(map.metresAt(rays.get(1).point())).isCloseTo(30, within(1e-6));
        assertThat(map.metresAt(Sphere.at(0, -60))).isBetween(1.0, 1000.0);
    }

    @Test
    void krigingCarriesAPlaneBeyondItsRays() {
        VerticalMap plane = point -> 5 + 2 * KOREA.eastward(point) - 3 * KOREA.northward(point);
        List<Sounding> rays =
                List.of(ray(33, 125, 1), ray(39, 126, 2), ray(35, 132, 3), ray(36, 128, 1.5), ray(30, 130, 1));

        VerticalMap map = new Kriging(
                KOREA,
                rays,
                rays.stream().mapToDouble(ray -> ray.slantMetres(plane)).toArray(),
                new double[5][5]);

        assertThat(map.metresAt(Sphere.at(45, 120))).isCloseTo(plane.metresAt(Sphere.at(45, 120)), within(1e-9));
    }

    /** A saddle on a square is orthogonal to the plane and an eigenvector of the covariance, so it is only shrunk. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void krigingShrinksASaddleByItsShareOfTheVariance(double slantVariance) {
        List<Sounding> rays = List.of(ray(5, 0, 2), ray(0, 5, 2), ray(-5, 0, 2), ray(0, -5, 2));
        double[][] noise = new double[4][4];
        Arrays.setAll(
                noise,
                i -> IntStream.range(0, 4)
                        .mapToDouble(j -> i == j ? slantVariance : 0)
                        .toArray());
        double across = 2 * 6728 * Math.sin(Math.toRadians(5));
        double signal = 0.91 * (1 - 2 * Math.exp(-across / Math.sqrt(2) / 8000) + Math.exp(-across / 8000));

        VerticalMap map = new Kriging(Region.around(Sphere.at(0, 0), 0.3), rays, new double[] {2, -2, 2, -2}, noise);

        assertThat(map.metresAt(Sphere.at(5, 0)))
                .isCloseTo(signal / (signal + 0.09 + slantVariance / 4), within(0.001));
    }

    @Test
    void aGridIsBilinearBetweenItsNodes() {
        VerticalMap bowl =
                point -> Math.pow(Sphere.latitudeDegrees(point), 2) + Math.pow(Sphere.longitudeDegrees(point), 2);

        assertThat(GridMap.of(bowl, 5).metresAt(Sphere.at(-6, 3)))
                .isCloseTo(0.8 * 25 + 0.2 * 100 + 0.6 * 25, within(1e-6));
        assertThat(GridMap.of(bowl, 0).metresAt(Sphere.at(-6, 3))).isCloseTo(45, within(1e-6));
    }

    @Test
    void aRasterHasNoSeamAtTheDateLine() {
        Raster raster = Raster.around(Region.around(Sphere.at(-17, 179), Math.toRadians(10)));

        assertThat(raster.longitudes().firstDegrees()).isEqualTo(166);
        assertThat(raster.longitudes().lastDegrees()).isEqualTo(192);
        assertThat(raster.region().longitudeDegrees(Sphere.at(-17, -175))).isCloseTo(185, within(1e-6));
    }

    @Test
    void scoresAddUpByUserAndByElevation() {
        Score low = new Score();
        low.add(15, Sphere.at(36, 128), new double[] {3, 0, 4, 2});
        Score high = new Score();
        high.add(90, Sphere.at(40, 128), new double[] {-4, 0, 0, 0});

        Score total = Score.sum(List.of(low, high));

        assertThat(total.rmsMetres(Method.IDW)).isCloseTo(5 / Math.sqrt(2), within(1e-12));
        assertThat(total.meanMetres(Method.IDW)).isEqualTo(-0.5);
        assertThat(total.rmsMetres(Method.IDW, 1)).isEqualTo(3);
        assertThat(total.rmsMetres(Method.IDW, Sphere.at(40.2, 127.8))).isEqualTo(4);
        assertThat(total.carrierGain()).isCloseTo(0.5, within(1e-12));
    }
}
