package dev.overbound.sbas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.grid.GridBands;
import dev.overbound.sbas.internal.grid.GridDegradation;
import dev.overbound.sbas.internal.grid.GridInterpolator;
import dev.overbound.sbas.internal.grid.GridPiercePoint;
import dev.overbound.sbas.internal.grid.IonosphereGrid;
import dev.overbound.sbas.status.L1Status;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ionospheric grid by itself. Delays are sent in eighths of a metre, and the expected ones are worked out by hand. */
class GridTest {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final int DO_NOT_USE = 511;

    private final GridInterpolator interpolator = new GridInterpolator();
    private final GridDegradation degradation = new GridDegradation();
    private IonosphereGrid grid = new IonosphereGrid(16);
    private long nowNanos = TestSky.START_NANOS;

    /** The cell north-east of 40° N, 0° E, with 1, 2, 3 and 10 m at the south-west, south-east, north-west and north-east. */
    private static TestGrid cell(int iodi, int size) {
        return new TestGrid(4, iodi).withAll(40, 0, 8, 40, size, 16, 40 + size, 0, 24, 40 + size, size, 80);
    }

    private void sendMask(TestGrid points, int bands) {
        nowNanos += GpsTime.SECOND;
        assertThat(grid.take(18, points.mask(bands).sealed(), nowNanos)).isTrue();
    }

    private void sendDelays(TestGrid points) {
        for (TestFrame frame : points.delays()) {
            nowNanos += GpsTime.SECOND;
            assertThat(grid.take(26, frame.sealed(), nowNanos)).isTrue();
        }
    }

    private void send(TestGrid points) {
        sendMask(points, 1);
        sendDelays(points);
    }

    private L1Status faultAt(double latitude, double longitude) {
        return interpolator.interpolate(grid, degradation, nowNanos, latitude, longitude);
    }

    private void assertDelay(double latitude, double longitude, double metres) {
        assertThat(faultAt(latitude, longitude)).isNull();
        assertThat(interpolator.delayMetres()).isCloseTo(metres, EXACT);
    }

    // [utest->req~l1.grid-bands~1]
    @Test
    void everyPointHasItsBitInEveryBand() {
        assertThat(IntStream.range(0, 11).map(band -> TestGrid.pointsOf(band).size()))
                .containsExactly(201, 201, 201, 201, 201, 201, 201, 201, 200, 192, 192);
        for (int band = 0; band < 11; band++) {
            List<TestGrid.Point> points = TestGrid.pointsOf(band);
            List<TestGrid.Point> wrong = new ArrayList<>();
            for (int i = 0; i < 37 * 72; i++) {
                TestGrid.Point point = new TestGrid.Point(-90 + 5 * (i / 72), -180 + 5 * (i % 72));
                if (GridBands.bitOf(band, point.latitude(), point.longitude() + 360 * (i % 3 - 1))
                        != points.indexOf(point)) {
                    wrong.add(point);
                }
            }
            assertThat(wrong).as("band %d", band).isEmpty();
        }
    }

    // [utest->req~l1.pierce-point~1]
    @ParameterizedTest
    @CsvSource({"45, 10, 0, 90", "45, 10, 70, 5", "-33, 179, 100, 12", "85, -20, 10, 7", "-88, 60, 200, 20"})
    void thePiercePointIsThatOfSphericalTrigonometry(
            double latitude, double longitude, double azimuthDegrees, double elevationDegrees) {
        double azimuth = Math.toRadians(azimuthDegrees);
        double elevation = Math.toRadians(elevationDegrees);
        double phi = Math.toRadians(latitude);
        double psi = Math.PI / 2 - elevation - Math.asin(6378.1363 / 6728.1363 * Math.cos(elevation));
        double sinPierce = Math.sin(phi) * Math.cos(psi) + Math.cos(phi) * Math.sin(psi) * Math.cos(azimuth);
        double east = Math.atan2(
                Math.sin(psi) * Math.sin(azimuth) * Math.cos(phi), Math.cos(psi) - Math.sin(phi) * sinPierce);

        GridPiercePoint point = new GridPiercePoint()
                .follow(
                        new LocalFrame().moveTo(latitude, longitude, 9000),
                        new Vector3(
                                Math.cos(elevation) * Math.sin(azimuth),
                                Math.cos(elevation) * Math.cos(azimuth),
                                Math.sin(elevation)));
        assertThat(point.latitudeDegrees()).isCloseTo(Math.toDegrees(Math.asin(sinPierce)), EXACT);
        assertThat(point.longitudeDegrees())
                .isCloseTo(Math.IEEEremainder(longitude + Math.toDegrees(east), 360), EXACT);
    }

    // [utest->req~l1.grid-weights~1]
    @Test
    void fourPointsAreBilinear() {
        send(cell(0, 5));
        assertDelay(42, 1, 0.48 * 1 + 0.12 * 2 + 0.32 * 3 + 0.08 * 10);
        assertThat(faultAt(46, 1)).isEqualTo(L1Status.OUTSIDE_GRID);
        assertThat(faultAt(Double.NaN, 1)).isEqualTo(L1Status.OUTSIDE_GRID);
        assertThat(faultAt(42, 1e12)).isEqualTo(L1Status.OUTSIDE_GRID);
    }

    // [utest->req~l1.grid-cells~1]
    @Test
    void aCellMayLieAcrossTheAntimeridianAndInTwoBands() {
        send(new TestGrid(8, 0).withAll(-5, 175, 8, 0, 175, 24));
        send(new TestGrid(0, 0).withAll(-5, -180, 16, 0, -180, 80));
        assertDelay(-3, 176, 2.48);
    }

    // [utest->req~l1.grid-data~1]
    // [utest->req~l1.grid-weights~1]
    @Test
    void threePointsServeOnlyTheirTriangle() {
        send(cell(0, 5).with(45, 5, 80, 15));
        assertDelay(42, 1, 0.4 * 1 + 0.2 * 2 + 0.4 * 3);
        assertDelay(42.5, 2.5, 2.5);
        assertThat(faultAt(42.5, 2.6)).isEqualTo(L1Status.GRID_NOT_MONITORED);
        send(cell(0, 5).with(40, 0, 8, 15));
        assertDelay(44, 4, 0.2 * 2 + 0.2 * 3 + 0.6 * 10);
        send(cell(0, 5).with(40, 0, 8, 15).with(45, 0, 8, 15));
        assertThat(faultAt(42, 4.9)).isEqualTo(L1Status.GRID_NOT_MONITORED);
    }

    // [utest->req~l1.grid-data~1]
    @Test
    void doNotUseOnAnyCornerBarsTheCellAndIsTheReasonGiven() {
        send(cell(0, 5).with(45, 5, DO_NOT_USE, 0));
        assertThat(faultAt(42, 1)).isEqualTo(L1Status.GRID_DO_NOT_USE);
        send(cell(0, 5).with(40, 0, 8, 15).with(40, 5, DO_NOT_USE, 15).with(45, 0, 8, 15));
        assertThat(faultAt(42, 1)).isEqualTo(L1Status.GRID_DO_NOT_USE);
        send(cell(0, 5).with(45, 5, DO_NOT_USE - 1, 14));
        assertDelay(42.5, 2.5, (1 + 2 + 3 + 63.75) / 4);
    }

    // [utest->req~l1.grid-cells~1]
    @Test
    void theMaskChoosesASmallTriangleBeforeALargeCellAndThatBeforeItsTriangle() {
        send(cell(0, 10));
        assertDelay(44, 2, 2.48);
        send(cell(1, 10).withAll(40, 5, 40, 45, 0, 40));
        assertDelay(42, 1, 0.4 * 1 + 0.6 * 5);
        assertDelay(44, 2, 2.48);
        send(new TestGrid(4, 2).withAll(40, 0, 8, 40, 10, 16, 50, 0, 24));
        assertDelay(44, 2, 0.4 * 1 + 0.2 * 2 + 0.4 * 3);
        assertThat(faultAt(48, 8)).isEqualTo(L1Status.OUTSIDE_GRID);
    }

    // [utest->req~l1.grid-cells~1]
    @Test
    void ofTwoLargeCellsTheBetterCentredIsTaken() {
        send(new TestGrid(4, 0)
                .withAll(40, 0, 8, 40, 10, 8, 50, 0, 8, 50, 10, 8, 35, -5, 16, 35, 5, 16, 45, -5, 16, 45, 5, 16));
        assertDelay(44, 4, 1);
        assertDelay(41, 1, 2);
    }

    // [utest->req~l1.grid-cells~1]
    @Test
    void aSmallCellWithNoDataIsNotReplacedByALargeOne() {
        send(cell(0, 10).with(40, 5, 8, 15).with(45, 0, 8, 15).with(45, 5, 8, 15));
        assertThat(faultAt(42, 1)).isEqualTo(L1Status.GRID_NOT_MONITORED);
    }

    // [utest->req~l1.grid-cells~1]
    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void beyondSixtyDegreesCellsAreTwiceAsWide(int sign) {
        send(new TestGrid(sign > 0 ? 9 : 10, 0)
                .withAll(60 * sign, 0, 8, 60 * sign, 5, 400, 60 * sign, 10, 16, 65 * sign, 0, 24, 65 * sign, 10, 80));
        assertDelay(62 * sign, 2, 2.48);
    }

    // [utest->req~l1.grid-cells~1]
    // [utest->req~l1.grid-weights~1]
    @ParameterizedTest
    @CsvSource({"1, 9, 0", "-1, 10, 40"})
    void fromSeventyFiveDegreesEachRowHasItsOwnShare(int sign, int band, int west) {
        TestGrid points = new TestGrid(band, 0)
                .withAll(
                        75 * sign, west + 10, 8, 75 * sign, west + 20, 16, 85 * sign, west, 24, 85 * sign, west + 90,
                        96);
        send(points);
        assertDelay(79 * sign, west + 18, 0.6 * 1.8 + 0.4 * (3 + 9 * 0.2));
        assertDelay(75 * sign, west + 18, 1.8);
        send(points.withAll(85 * sign, west + 30, 64));
        sendDelays(points);
        assertDelay(79 * sign, west + 18, 0.6 * 1.8 + 0.4 * (3 + 5 * 0.6));
        send(points.with(85 * sign, west + 30, 64, 15));
        assertThat(faultAt(75.1 * sign, west + 11)).isEqualTo(L1Status.GRID_NOT_MONITORED);
        assertThat(faultAt(79 * sign, west + 28)).isEqualTo(L1Status.OUTSIDE_GRID);
    }

    // [utest->req~l1.grid-weights~1]
    @ParameterizedTest
    @CsvSource({"85, 9, 0", "-85, 10, 40"})
    void overThePoleFourPointsShare(int ring, int band, int west) {
        send(new TestGrid(band, 0)
                .withAll(ring, west, 8, ring, west + 90, 16, ring, west - 180, 24, ring, west - 90, 80));
        assertDelay(Math.signum(ring) * 90, 33, 4);
        assertDelay(ring, west + 90, 2);
        // y = 0.2, and x = 0.5 × 0.6 + 0.2 from the point to the west.
        assertDelay(Math.signum(ring) * 87, west + 45, 0.4 * 1 + 0.4 * 2 + 0.1 * 3 + 0.1 * 10);
        assertDelay(Math.signum(ring) * 87, west - 90, 0.64 * 10 + 0.16 * 1 + 0.04 * 2 + 0.16 * 3);
    }

    // [utest->req~l1.sigma-uire~1]
    @Test
    void eachGiveiHasItsVarianceAndTheVariancesAreInterpolated() {
        double[] variances = {
            0.0084, 0.0333, 0.0749, 0.1331, 0.2079, 0.2994, 0.4075, 0.5322, 0.6735, 0.8315, 1.1974, 1.8709, 3.3260,
            20.7870, 187.0826
        };
        for (int givei = 0; givei < variances.length; givei++) {
            send(cell(0, 5).with(40, 0, 8, givei));
            assertThat(faultAt(42, 1)).isNull();
            assertThat(interpolator.variance()).isCloseTo(0.48 * variances[givei] + 0.52 * 0.0084, EXACT);
        }
    }

    // [utest->req~l1.sigma-uire~1]
    @ParameterizedTest
    @CsvSource({"0, 100, 2", "1, 100, 2", "0, 0, 201"})
    void theBoundGrowsWithAge(int inSquares, int intervalSeconds, int steps) {
        degradation.read(L1Frames.type(10)
                .put(107, 10, 250)
                .put(117, 9, intervalSeconds)
                .put(126, 10, 200)
                .put(137, 1, inSquares)
                .sealed());
        send(cell(0, 5));
        nowNanos += 200 * GpsTime.SECOND;
        double epsilon = 0.25 * steps + 0.001 * 201.12;

        assertThat(faultAt(42, 1)).isNull();
        assertThat(interpolator.variance())
                .isCloseTo(
                        inSquares == 1 ? 0.0084 + epsilon * epsilon : Math.pow(Math.sqrt(0.0084) + epsilon, 2), EXACT);
    }

    // [utest->req~l1.time-outs~1]
    @Test
    void delaysAndMasksTimeOut() {
        send(cell(0, 5));
        nowNanos += 600 * GpsTime.SECOND;
        assertThat(faultAt(42, 1)).isNull();
        nowNanos++;
        assertThat(faultAt(42, 1)).isEqualTo(L1Status.NO_GRID_DELAY);
        nowNanos += 599 * GpsTime.SECOND - 1;
        assertThat(faultAt(42, 1)).isEqualTo(L1Status.NO_GRID_DELAY);
        nowNanos++;
        assertThat(faultAt(42, 1)).isEqualTo(L1Status.NO_GRID_MASK);
    }

    // [utest->req~l1.grid-issues~1]
    @Test
    void aBandServesAsSoonAsItsOwnMaskIsIn() {
        sendDelays(cell(0, 5));
        sendMask(cell(0, 5), 2);
        assertDelay(42, 1, 2.48);
        assertThat(faultAt(42, 30)).isEqualTo(L1Status.NO_GRID_MASK);
        sendMask(new TestGrid(5, 0), 2);
        assertThat(faultAt(42, 30)).isEqualTo(L1Status.OUTSIDE_GRID);
    }

    // [utest->req~l1.grid-issues~1]
    @Test
    void theOldCellServesUntilTheNewPointsHaveTheirDelays() {
        send(cell(0, 10));
        sendMask(cell(1, 5), 1);
        assertDelay(44, 2, 2.48);
        sendDelays(cell(1, 5));
        assertDelay(42, 1, 2.48);
    }

    // [utest->req~l1.grid-issues~1]
    @Test
    void anAlarmUnderTheOldIssueStillCounts() {
        send(cell(0, 5));
        send(cell(1, 5));
        sendDelays(cell(0, 5).with(40, 0, DO_NOT_USE, 0));
        assertThat(faultAt(42, 1)).isEqualTo(L1Status.GRID_DO_NOT_USE);
    }

    // [utest->req~l1.grid-issues~1]
    @Test
    void delaysDoNotOutliveTheMaskThatTheyWereSentFor() {
        send(cell(0, 10));
        sendMask(cell(0, 5), 1);
        assertThat(faultAt(42, 1)).isEqualTo(L1Status.NO_GRID_DELAY);

        sendDelays(cell(0, 5));
        for (int iodi : new int[] {1, 2, 0}) {
            sendMask(cell(iodi, 5), 1);
        }
        assertThat(faultAt(42, 1)).isEqualTo(L1Status.NO_GRID_DELAY);
    }

    // [utest->req~l1.grid-issues~1]
    @Test
    void aFullStoreGivesUpItsOldestBlockAndEveryPointOfABandIsFound() {
        grid = new IonosphereGrid(14);
        TestGrid all = new TestGrid(4, 0);
        TestGrid.pointsOf(4)
                .forEach(point ->
                        all.with(point.latitude(), point.longitude(), 200 + point.latitude() + point.longitude(), 0));
        send(all);
        assertDelay(-52, -18, 130 / 8.0);
        assertDelay(53, 14, 267 / 8.0);

        sendDelays(new TestGrid(5, 0).with(0, 20, 0, 0));
        assertThat(faultAt(-52, -18)).isEqualTo(L1Status.NO_GRID_DELAY);
        assertDelay(32, -18, 214 / 8.0);
    }
}
