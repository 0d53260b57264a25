package dev.overbound.hil.ground;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.monitor.Monitor;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasService;
import dev.overbound.gbas.vdb.BlockDecoder;
import dev.overbound.gbas.vdb.BlockKind;
import dev.overbound.gbas.vdb.CorrectionMessage;
import dev.overbound.gbas.vdb.EphemerisCrc;
import dev.overbound.gbas.vdb.RangeMessage;
import dev.overbound.gbas.vdb.StationMessage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundEmulatorTest {
    private static double prc(RangeMessage message, int prn) {
        return message.correctionMetres(Rig.indexOf(message, prn));
    }

    private static GbasSolution flown(Rig rig, GbasSettings settings) {
        Target receiver = Target.of(settings);
        GbasSolution last = null;
        for (Event event : rig.output) {
            last = receiver.accept(event) instanceof GbasSolution solution ? solution : last;
        }
        return last;
    }

    @Test
    void aCorrectionIsMinusTheErrorWithNoReceiversClockInIt() {
        Rig rig = new Rig(4, 8);
        rig.code = (second, receiver, prn) ->
                1e5 * receiver + 70.0 * receiver * second + (prn == 3 ? 8 + 0.08 * second : 0);
        rig.carrier = rig.code;
        CorrectionMessage message = rig.measure(0, 10).run(Rig.QUICK).corrections(10);
        RangeMessage fast = rig.sent(BlockKind.FAST_CORRECTIONS, 10).get(0).fastCorrections();

        assertThat(message.count()).as("GPS only").isEqualTo(8);
        assertThat(message.zCount()).isEqualTo(100).isEqualTo(fast.zCount());
        // A clock of 1 ms moves the satellites that the station computes, but not those of this test.
        Rig clean = new Rig(4, 8);
        clean.code = (second, receiver, prn) -> rig.code.metres(second, receiver, 0);
        clean.carrier = clean.code;
        CorrectionMessage without = clean.measure(0, 10).run(Rig.QUICK).corrections(10);
        assertThat(prc(message, 3) - prc(without, 3)).isCloseTo(-8.8 * 7 / 8, within(0.011));
        assertThat(prc(message, 5) - prc(without, 5)).isCloseTo(8.8 / 8, within(0.011));
        assertThat(prc(fast, 3)).isCloseTo(prc(message, 3), within(0.011));
        assertThat(message.rateMetresPerSecond(Rig.indexOf(message, 3))).isCloseTo(-0.08, within(0.0015));
        assertThat(message.rateMetresPerSecond(Rig.indexOf(message, 5))).isCloseTo(0, within(0.0015));
    }

    @Test
    void aBValueIsWhatItsReceiverAddsToTheAverage() {
        Rig rig = new Rig(4, 8);
        rig.code = (second, receiver, prn) -> receiver == 1 && prn == 2 ? 4.8 : 0;
        rig.measure(0, 5).run(Rig.QUICK.withoutMonitors());
        // The clock takes an eighth, which leaves -4.2 m. The average has a quarter of that, or a third without
        // another.
        assertThat(rig.bValues(5, 2)).containsExactly(new double[] {0.35, -1.05, 0.35, 0.35}, within(1e-9));
        assertThat(rig.bValues(5, 7)).containsExactly(new double[] {-0.05, 0.15, -0.05, -0.05}, within(1e-9));
    }

    @Test
    void sigmaStartsWideAndSettlesOnTheCurve() {
        Rig rig = new Rig(4, 5).measure(0, 500).run(GroundSettings.standard());
        // PRN 1 stands below 35°, where designator C is 0.24 m: √(0.24² / 4 + 0.04²) = 0.1265, sent as 0.14.
        assertThat(rig.sigma(99, 1)).isNaN();
        assertThat(rig.sigma(100, 1)).as("√(2 × 0.12² + 0.04² + 0.2²)").isCloseTo(0.28, within(1e-9));
        assertThat(rig.sigma(500, 1)).isCloseTo(0.14, within(1e-9));
        assertThat(rig.trips).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"A, 10, 1.320", "B, 10, 0.721", "C, 10, 0.240", "C, 48, 0.188", "C, 81, 0.155"})
    void theAccuracyCurves(Accuracy accuracy, double elevationDegrees, double sigmaMetres) {
        assertThat(accuracy.receiverSigmaMetres(elevationDegrees)).isCloseTo(sigmaMetres, within(0.0006));
    }

    @ParameterizedTest
    @CsvSource({"100, 1", "100, 0.2", "30, 0.5"})
    void aYoungFiltersVarianceIsBounded(double timeConstant, double interval) {
        double settled = interval / (200 - interval);
        double variance = 1;
        for (int n = 2; n * interval < 600; n++) {
            double weight = Math.max(interval / timeConstant, 1.0 / n);
            variance = (1 - weight) * (1 - weight) * variance + weight * weight;
            assertThat(Accuracy.varianceRatio(timeConstant, (n - 1) * interval, interval))
                    .isCloseTo(Math.min(variance / settled, 25), withinPercentage(1));
        }
    }

    @Test
    void typesTwoAndFourDescribeTheSite() {
        Rig rig = new Rig(3, 6).measure(0, 6).run(Rig.QUICK.with(GroundSettings.SIGMA_VIG_MM_PER_KM, 4.76));
        StationMessage station = rig.sent(BlockKind.STATION, 5).get(0).station();
        LocalFrame point =
                new LocalFrame().moveTo(station.latitudeDegrees(), station.longitudeDegrees(), station.heightMetres());

        assertThat(rig.sent(BlockKind.STATION, 4)).isEmpty();
        assertThat(rig.sent(BlockKind.APPROACHES, 0)).hasSize(1);
        assertThat(station.referenceReceivers()).isEqualTo(3);
        assertThat(station.sigmaVig()).isCloseTo(4.8e-6, within(1e-18));
        assertThat(point.origin().distanceTo(rig.antennas.get(0))).isCloseTo(Math.hypot(100 / 3.0, 50), within(0.02));
        assertThat(station.refractivity())
                .as("near the standard atmosphere's 315")
                .isBetween(280.0, 350.0);
        assertThat(station.scaleHeightMetres()).isBetween(7000.0, 9500.0);
    }

    @Test
    void aGastCStationSendsNothingOfGastD() {
        Rig rig = new Rig(2, 8).measure(0, 12).run(Rig.QUICK.with(GroundSettings.CONTINUITY_INTEGRITY, 1));
        assertThat(rig.sent(BlockKind.FAST_CORRECTIONS, 5)).isEmpty();
        GbasSettings converged =
                GbasSettings.gastD().with(CommonSettings.SETTLING_SECONDS, 2).with(CommonSettings.YOUNG_FILTERS, 0);
        assertThat(flown(rig, converged).service()).isEqualTo(GbasService.GAST_C);
    }

    @Test
    void issuesChangeOneInEachFrameThoughALowerNumberIsMissing() {
        Rig rig = new Rig(1, 7);
        rig.input.remove(0);
        rig.measure(0, 0);
        for (Ephemeris old : rig.sky.ephemerides().subList(1, 3)) {
            Ephemeris next = new Ephemeris().set(old);
            next.issueOfData = 99;
            rig.input.add(new Event.Navigation(TestSky.START_NANOS, next));
        }
        rig.measure(1, 122).run(Rig.QUICK);
        for (int second = 120; second <= 122; second++) {
            CorrectionMessage message = rig.corrections(second);
            assertThat(IntStream.range(0, message.count()).filter(i -> message.issueOfData(i) == 99))
                    .hasSize(second - 120);
        }
    }

    @Test
    void eachSatelliteLeadsInTurnWithItsCrc() {
        Rig rig = new Rig(1, 6).measure(0, 5).run(Rig.QUICK.with(GroundSettings.CRC_LOW_BYTE_FIRST, 1));
        for (int second = 0; second < 6; second++) {
            Ephemeris ephemeris = rig.sky.ephemerides().get(second);
            assertThat(rig.corrections(second).satellite(0)).isSameAs(ephemeris.satellite);
            assertThat(EphemerisCrc.swapped(rig.corrections(second).ephemerisCrc()))
                    .isEqualTo(new EphemerisCrc().of(ephemeris));
        }
    }

    @Test
    void nineteenSatellitesGoInALinkedPairThatTheReceiverJoins() {
        assertThat(new Rig(1, 18).measure(0, 0).run(Rig.QUICK).sent(BlockKind.CORRECTIONS, 0))
                .hasSize(1);
        Rig rig = new Rig(2, 19).measure(0, 200).run(Rig.QUICK.with(GroundSettings.L5_CORRECTIONS, 1));
        List<BlockDecoder> pair = rig.sent(BlockKind.CORRECTIONS, 12);
        assertThat(pair.get(0).corrections().isFirstOfPair()
                        && pair.get(1).corrections().isSecondOfPair())
                .isTrue();

        GbasSolution solution = flown(rig, GbasSettings.gastD().with(GbasSettings.DUAL_FREQUENCY, 1));
        assertThat(solution.service()).as(solution.reason().label()).isEqualTo(GbasService.GAST_D);
        assertThat(solution.satellitesUsed()).isEqualTo(19);
        assertThat(solution.position().distanceTo(rig.sky.site().origin())).isLessThan(0.02);
        assertThat(solution.readings().statistic(Monitor.DUAL_FREQUENCY)).isLessThan(0.03);
    }

    @Test
    void aNewIssueIsUsedAfterTwoMinutesAndLeadsAtOnce() {
        Rig rig = new Rig(1, 5).measure(0, 10);
        Ephemeris fresh = new Ephemeris().set(rig.sky.ephemerides().get(3));
        fresh.issueOfData = TestSky.ISSUE + 1;
        fresh.issueOfClock = fresh.issueOfData;
        fresh.clockBiasSeconds += 1e-8;
        rig.input.add(new Event.Navigation(TestSky.timeNanos(10.5), fresh));
        rig.measure(11, 132).run(Rig.QUICK);

        assertThat(rig.corrections(130).issueOfData(Rig.indexOf(rig.corrections(130), 4)))
                .isEqualTo(TestSky.ISSUE);
        CorrectionMessage changed = rig.corrections(131);
        assertThat(changed.satellite(0)).isSameAs(Satellite.gps(4));
        assertThat(changed.issueOfData(0)).isEqualTo(TestSky.ISSUE + 1);
        assertThat(changed.correctionMetres(0) - prc(rig.corrections(130), 4)).isCloseTo(-3 * 0.8, within(0.02));
        assertThat(changed.rateMetresPerSecond(0)).as("the step is no rate").isZero();
        assertThat(rig.trips).isEmpty();
    }

    /** An upload's t_oe is 16 s before that of the issue which it ends, so the old one stays the nearer. */
    @Test
    void anUploadSupersedesAnIssueWithANearerReferenceTime() {
        assertThat(issueAfterHearing(-16)).isEqualTo(TestSky.ISSUE + 1);
    }

    @Test
    void anIssueThatIsNotYetValidSupersedesNothing() {
        assertThat(issueAfterHearing(5 * 3600)).isEqualTo(TestSky.ISSUE);
    }

    /** The issue that is corrected, well after the satellite sent its orbit again for a t_oe this much later. */
    private static int issueAfterHearing(int laterSeconds) {
        Rig rig = new Rig(1, 5).measure(0, 10);
        Ephemeris fresh = new Ephemeris().set(rig.sky.ephemerides().get(3));
        fresh.issueOfData = TestSky.ISSUE + 1;
        fresh.issueOfClock = fresh.issueOfData;
        fresh.orbitTimeNanos += laterSeconds * GpsTime.SECOND;
        double axisMetres = fresh.rootSemiMajorAxis * fresh.rootSemiMajorAxis;
        fresh.meanAnomalyRadians += laterSeconds * Math.sqrt(3.986005e14 / Math.pow(axisMetres, 3));
        rig.input.add(new Event.Navigation(TestSky.timeNanos(10.5), fresh));
        rig.measure(11, 140).run(Rig.QUICK);

        assertThat(rig.trips).isEmpty();
        assertThat(rig.sigma(140, 4)).isPositive();
        return rig.corrections(140).issueOfData(Rig.indexOf(rig.corrections(140), 4));
    }

    @Test
    void aSilentReceiverDelaysNothing() {
        Rig rig = new Rig(3, 6).measure(0, 8);
        rig.input.removeIf(e -> e instanceof Event.Reference r && r.receiver() == 1 && Rig.secondOf(r.timeNanos()) > 5);
        rig.run(Rig.QUICK);
        assertThat(rig.bValues(6, 1)).containsExactly(0, NaN, 0, NaN);
        assertThat(rig.output.get(rig.output.size() - 1)).isInstanceOf(Event.Aircraft.class);
        assertThat(rig.output).noneMatch(Event.Reference.class::isInstance);
    }

    @Test
    void aReceiverWhoseTimeTagsRunLateIsWaitedFor() {
        Rig rig = new Rig(2, 6);
        for (int second = 0; second <= 8; second++) {
            rig.input.add(new Event.Reference(0, rig.sky.epoch(second, rig.antennas.get(0))));
            rig.input.add(new Event.Aircraft(rig.sky.epoch(second), null));
            rig.input.add(new Event.Reference(1, rig.sky.epoch(second + 0.003, rig.antennas.get(1))));
        }
        rig.run(Rig.QUICK);
        assertThat(rig.bValues(8, 1)).containsExactly(0, 0, NaN, NaN);
        assertThat(rig.output).extracting(Event::timeNanos).isSorted();
    }

    @Test
    void fastMeasurementsAreBroadcastTwiceASecond() {
        Rig rig = new Rig(1, 5);
        for (int tenth = 0; tenth < 20; tenth++) {
            rig.input.add(new Event.Reference(0, rig.sky.epoch(tenth / 10.0, rig.antennas.get(0))));
        }
        rig.input.add(rig.input.get(rig.input.size() - 1));
        Set<Long> times = new HashSet<>();
        rig.run(Rig.QUICK)
                .output
                .forEach(event -> times.add((event.timeNanos() - TestSky.START_NANOS) * 10 / GpsTime.SECOND));
        assertThat(times).containsExactlyInAnyOrder(0L, 5L, 10L, 15L);
        assertThat(rig.emulator.refusedEpochs()).isEqualTo(1);
    }

    @Test
    void anAntennaInTheSkyIsRefused() {
        Rig rig = new Rig(1, 5);
        rig.antennas.get(0).scale(1.001);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> rig.run(Rig.QUICK))
                .withMessageContaining("to 6041 m");
    }

    @Test
    void aReceiverWithoutAnAntennaIsRefused() {
        Rig rig = new Rig(2, 5).measure(0, 0);
        rig.antennas.remove(1);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> rig.run(Rig.QUICK))
                .withMessageEndingWith("receiver 2");
    }
}
