package dev.overbound.sbas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.grid.GridDegradation;
import dev.overbound.sbas.internal.grid.GridInterpolator;
import dev.overbound.sbas.internal.grid.IonosphereGrid;
import dev.overbound.sbas.status.L1Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Changes of IODP and IODI, which no recording has. Every satellite and grid point is sent values of its own, so one
 * that is read through the wrong mask shows. The issues come round twice.
 */
class L1IssueChangeTest {
    private static final int[] IN_VIEW = {3, 9, 14, 20, 25, 31, 36};
    private static final int CHANGES = 8;

    /** The satellites in view, among a random choice of other slots, in order. */
    private static List<Integer> randomMask(Random random) {
        Set<Integer> slots = new TreeSet<>();
        Arrays.stream(IN_VIEW).forEach(slots::add);
        random.ints(random.nextInt(45), 1, 62).forEach(slots::add);
        return List.copyOf(slots);
    }

    private static int udreiOf(int slot) {
        return slot % 9;
    }

    /** Types 2 to 5, and then a type 6. */
    private static List<TestFrame> fastRound(List<Integer> mask, int iodp, int iodf) {
        List<TestFrame> frames = new ArrayList<>();
        TestFrame integrity = L1Frames.integrity(iodf, 15);
        for (int block = 0; block < 4; block++) {
            TestFrame frame = L1Frames.fast(2 + block, iodf, 15).put(16, 2, iodp);
            for (int place = 13 * block; place < Math.min(13 * block + 13, mask.size()); place++) {
                frame.put(18 + 12 * (place % 13), 12, mask.get(place))
                        .put(174 + 4 * (place % 13), 4, udreiOf(mask.get(place)));
                integrity.put(22 + 4 * place, 4, udreiOf(mask.get(place)));
            }
            frames.add(frame);
        }
        frames.add(integrity);
        return frames;
    }

    /** Types 7, 25 and 28, and a type 10. Each long-term clock is ten times the slot's number. */
    private static List<TestFrame> slowRound(List<Integer> mask, int iodp) {
        TestFrame degradation = L1Frames.fastDegradation(0, 15).put(18, 2, iodp);
        List<TestFrame> frames = new ArrayList<>(List.of(degradation, L1Frames.type(10)));
        for (int prn : IN_VIEW) {
            int place = mask.indexOf(prn) + 1;
            degradation.put(18 + 4 * place, 4, 0);
            frames.add(L1Frames.longTerm(place).put(56, 10, 10 * prn).put(117, 2, iodp));
            frames.add(L1Frames.covariances(place, 8 + prn, 0, 0).put(14, 2, iodp));
        }
        return frames;
    }

    private static void assertOwnValues(L1Rig rig, boolean inService) {
        rig.solve((ephemeris, sight) ->
                -ephemeris.satellite.prn() * (0.125 + 10 * 0x1p-31 * Wgs84.LIGHT_METRES_PER_SECOND));
        List<Integer> wrong = new ArrayList<>();
        for (int prn : IN_VIEW) {
            L1SbasSatelliteReport report = rig.report(Satellite.gps(prn));
            double[] sent = {udreiOf(prn), prn / 8.0, (8 + prn) / 16.0};
            double[] read = {report.udrei(), report.fastCorrectionMetres(), report.deltaUdre()};
            if (report.status() == SatelliteStatus.USED
                    ? !Arrays.equals(sent, read)
                    : inService || report.status() == SatelliteStatus.EXCLUDED) {
                wrong.add(prn);
            }
        }
        assertThat(wrong).as("second %d", rig.second).isEmpty();
        assertThat(rig.missMetres() > 0.01).isFalse();
        assertThat(rig.solution.supports(Operation.LPV) || !inService).isTrue();
    }

    // [utest->req~l1.mask-change~1]
    @Property(tries = 4, seed = "1")
    void aChangeOfIodpCostsNothingAndMixesNothing(@ForAll long seed) {
        changeMasks(new Random(seed), false);
    }

    // [utest->req~l1.mask-change~1]
    @Property(tries = 4, seed = "2")
    void dataWhoseNewMaskWasLostIsNeverReadThroughAnOldOne(@ForAll long seed) {
        changeMasks(new Random(seed), true);
    }

    /** The fast corrections take up a new mask at a random moment, and the slow messages follow in a random order. */
    private static void changeMasks(Random random, boolean masksComeLate) {
        L1Rig rig = new L1Rig(L1Rig.APPROACH, L1Rig.sky(IN_VIEW));
        rig.second = -450;
        List<Integer> inUse = randomMask(random);
        int iodpInUse = 3;
        int iodf = 0;
        for (int change = 0; change < CHANGES; change++) {
            List<Integer> next = randomMask(random);
            List<TestFrame> slow = slowRound(next, change % 4);
            TestGrid grid = L1Rig.grid(0, 0, 5);
            slow.add(grid.mask(1));
            slow.addAll(grid.delays());
            Collections.shuffle(slow, random);
            slow.add(
                    masksComeLate ? random.nextInt(slow.size()) : 0,
                    L1Frames.mask(
                            change % 4, next.stream().mapToInt(slot -> slot).toArray()));
            int takenUp = change == 0 ? 0 : 1 + random.nextInt(slow.size() - 1);
            for (int cycle = 0; cycle < slow.size(); cycle++) {
                inUse = cycle == takenUp ? next : inUse;
                iodpInUse = cycle == takenUp ? change % 4 : iodpInUse;
                iodf = (iodf + 1) % 3;
                List<TestFrame> frames = fastRound(inUse, iodpInUse, iodf);
                frames.add(slow.get(cycle));
                for (TestFrame frame : frames) {
                    rig.send(frame);
                    assertOwnValues(rig, change > 0 && !masksComeLate);
                }
            }
        }
        assertOwnValues(rig.idle(1), true);
    }

    // [utest->req~l1.grid-issues~1]
    @Property(tries = 10, seed = "3")
    void aChangeOfIodiCostsNothingAndMixesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        IonosphereGrid grid = new IonosphereGrid(64);
        GridInterpolator interpolator = new GridInterpolator();
        long nowNanos = TestSky.START_NANOS;
        for (int change = 0; change < CHANGES; change++) {
            List<Map.Entry<Integer, TestFrame>> frames = new ArrayList<>();
            for (int band = 4; band <= 5; band++) {
                TestGrid points = randomPlane(band, change % 4, random);
                frames.add(Map.entry(18, points.mask(2)));
                points.delays().forEach(frame -> frames.add(Map.entry(26, frame)));
            }
            Collections.shuffle(frames, random);
            for (Map.Entry<Integer, TestFrame> frame : frames) {
                nowNanos += 6 * GpsTime.SECOND;
                grid.take(frame.getKey(), frame.getValue().sealed(), nowNanos);
                double latitude = random.nextDouble(30, 50);
                double longitude = random.nextDouble(10, 30);
                L1Status fault = interpolator.interpolate(grid, new GridDegradation(), nowNanos, latitude, longitude);
                if (change > 0 || fault == null) {
                    assertThat(fault).as("change %d", change).isNull();
                    assertThat(interpolator.delayMetres())
                            .isCloseTo((200 + latitude + 3 * longitude) / 8, within(1e-9));
                }
            }
        }
    }

    /** Any cell or triangle gives a plane exactly. The corners of the large cells are always in the mask. */
    private static TestGrid randomPlane(int band, int iodi, Random random) {
        TestGrid grid = new TestGrid(band, iodi);
        for (TestGrid.Point point : TestGrid.pointsOf(band)) {
            if ((point.latitude() % 10 == 0 && point.longitude() % 10 == 0) || random.nextBoolean()) {
                grid.with(point.latitude(), point.longitude(), 200 + point.latitude() + 3 * point.longitude(), 0);
            }
        }
        return grid;
    }
}
