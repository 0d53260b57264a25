package dev.overbound.hil.sbas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.ems.EmsReader;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.navigation.NavigationFeed;
import dev.overbound.hil.format.observation.ObservationReader;
import dev.overbound.hil.format.observation.SignalPlan;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.DfmcTarget;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.DfmcSolution;
import dev.overbound.sbas.Operation;
import dev.overbound.sbas.correction.Source;
import dev.overbound.sbas.correction.Sources;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The receiver on real frames with synthetic ranges, and on real ranges with emulated frames. */
class RecordingsTest {
    private static final Warnings QUIET = message -> {};
    private static final Vector3 KAMAKURA = new Vector3(-3962108.673, 3381309.574, 3668678.638);
    private static final Vector3 CANBERRA = new Vector3(-4467103.4, 2683039.5, -3666948.5);
    private static final DfmcSettings TEST_MODE = DfmcSettings.approach()
            .with(DfmcSettings.TEST_MODE, 1)
            .with(CommonSettings.SETTLING_SECONDS, 0)
            .with(CommonSettings.YOUNG_FILTERS, 0);

    private static final String SOUTHPAN_FRAMES = "southpan-2025-046/l5.ems.gz";
    private static final String SOUTHPAN_NAVIGATION = "southpan-2025-046/046r_rnx.nav";
    private static final String MIXED_FRAMES = "sbas-2023-308/l1-l5.ems.gz";

    private static EmsReader frames(String name) {
        return EmsReader.open(List.of(SharedData.path(name)), QUIET);
    }

    private static NavigationData navigation(String name) {
        return NavigationData.read(List.of(SharedData.path(name)), QUIET);
    }

    private static EventSource aircraft(String name) {
        return ObservationReader.open(List.of(SharedData.path(name)), SignalPlan.L1_L5, QUIET)
                .asAircraft();
    }

    private static EventSource road(String frames, String observations, String navigation) {
        return new NavigationFeed(
                EventSource.merge(List.of(frames(frames), aircraft(observations))), navigation(navigation), QUIET);
    }

    private static void replay(EventSource road, DfmcSettings settings, Consumer<DfmcSolution> each) {
        DfmcTarget target = new DfmcTarget(settings);
        try (road) {
            for (Event event = road.next(); event != null; event = road.next()) {
                DfmcSolution solution = target.accept(event);
                if (solution != null) {
                    each.accept(solution);
                }
            }
        }
    }

    /** At each whole second that a frame follows. */
    private static void predict(
            String frames, String navigation, DfmcSettings settings, Vector3 place, Consumer<DfmcSolution> each) {
        DfmcTarget target = new DfmcTarget(settings);
        DfmcSolution solution = new DfmcSolution();
        try (EventSource road = NavigationFeed.forCorrectedSatellites(frames(frames), navigation(navigation), QUIET)) {
            for (Event event = road.next(); event != null; event = road.next()) {
                long second = event.timeNanos() - Frame.FLIGHT_NANOS;
                if (second > solution.timeNanos()) {
                    target.receiver().predict(second, place, solution);
                    each.accept(solution);
                }
                target.accept(event);
            }
        }
    }

    @Test
    void southPanFramesCorrectSyntheticRanges() {
        Agreement agreement = new Agreement("southpan-2025-046", KAMAKURA);
        replay(road(SOUTHPAN_FRAMES, "southpan-2025-046/synthetic.obs.gz", SOUTHPAN_NAVIGATION), TEST_MODE, agreement);
        agreement.assertWithin(0.99, 1);
    }

    @Test
    void predictsSouthPanIn2025() {
        Agreement agreement = new Agreement("southpan-2025-046", KAMAKURA);
        predict(SOUTHPAN_FRAMES, SOUTHPAN_NAVIGATION, TEST_MODE, KAMAKURA, agreement);
        agreement.assertWithin(0.99, 1);
    }

    @Test
    void predictsSouthPanIn2023() {
        Agreement agreement = new Agreement("southpan-2023-347", CANBERRA);
        predict("southpan-2023-347/l5.ems", "southpan-2023-347/STR1347m.nav", TEST_MODE, CANBERRA, agreement);
        agreement.assertWithin(0.99, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "southpan-2025-046/l5.ems.gz, southpan-2025-046/046r_rnx.nav, 0, 0",
        "southpan-2023-347/l5.ems, southpan-2023-347/STR1347m.nav, 0, 0",
        "southpan-2025-046/l5.ems.gz, southpan-2025-046/046r_rnx.nav, 1, 130",
        "southpan-2025-046/l5.ems.gz, southpan-2025-046/046r_rnx.nav, 1, 144"
    })
    void type0StopsSouthPanWithoutTestModeAndBdsbasWithIt(String frames, String navigation, int testMode, int prn) {
        List<Status> reasons = new ArrayList<>();
        DfmcSettings settings = TEST_MODE.with(DfmcSettings.TEST_MODE, testMode).with(DfmcSettings.PRN, prn);
        predict(frames, navigation, settings, KAMAKURA, solution -> {
            assertThat(solution.offersService() || solution.hasPosition()).isFalse();
            reasons.add(solution.reason());
        });
        // Each sends its first type 0 in its fifth second at the latest.
        assertThat(reasons.subList(5, reasons.size())).hasSizeGreaterThan(3500).containsOnly(SourceStatus.TYPE_0);
    }

    @Test
    void emulatedFramesProtectRealRanges() {
        Agreement agreement = new Agreement("kamakura-2021-078", null);
        EventSource road = road(
                "kamakura-2021-078/emulated.ems",
                "kamakura-2021-078/SEPT078M.21O.gz",
                "kamakura-2021-078/SEPT078M.21P");
        replay(road, DfmcSettings.approach(), agreement);
        agreement.assertWithin(0.95, 0.95);
    }

    @Test
    void theEmulatorGivesServiceAsSoonAsRealSatellitesHaveSettled() {
        EventSource road = new SbasEmulator(new NavigationFeed(
                aircraft("kamakura-2021-078/SEPT078M.21O.gz"), navigation("kamakura-2021-078/SEPT078M.21P"), QUIET));
        List<Boolean> available = new ArrayList<>();
        replay(road, DfmcSettings.approach(), solution -> {
            available.add(solution.supports(Operation.LPV_200));
            assertThat(solution.position().distanceTo(KAMAKURA) > 1.5).isFalse();
        });
        assertThat(available.indexOf(true)).isEqualTo(360);
        assertThat(available.lastIndexOf(false)).isEqualTo(359);
    }

    @Test
    void legacyFramesOnL5AreNeverTakenAndBadCrcsAreCounted() {
        DfmcReceiver receiver = new DfmcReceiver(TEST_MODE);
        List<FrameStatus> of134 = new ArrayList<>();
        try (EmsReader frames = frames(MIXED_FRAMES)) {
            for (Event.SbasFrame frame = frames.next(); frame != null; frame = frames.next()) {
                FrameStatus status = receiver.onFrame(frame.prn(), frame.timeNanos(), frame.frame());
                if (frame.prn() == 134) {
                    of134.add(status);
                }
            }
        }
        assertThat(of134).hasSize(3549).containsOnly(FrameStatus.UNPROVEN, FrameStatus.LEGACY, FrameStatus.BAD_CRC);
        // The thirtieth bad CRC of PRN 134 is on L1.
        assertThat(receiver.frameCounts().withStatus(FrameStatus.BAD_CRC)).isEqualTo(29);
        assertThat(IntStream.rangeClosed(120, 158).filter(receiver.frameCounts()::sentLegacyFrames))
                .containsExactly(134);
    }

    /** The recording has no navigation file, so this asks the source itself. */
    @Test
    void sevenLostFramesTimeOutTheDfreis() {
        Sources sources = new Sources(TEST_MODE.with(DfmcSettings.PRN, 122));
        Source source = sources.get(122 - Frame.FIRST_PRN);
        long last = 0;
        int gaps = 0;
        try (EmsReader frames = frames(MIXED_FRAMES)) {
            for (Event.SbasFrame frame = frames.next(); frame != null; frame = frames.next()) {
                if (frame.prn() != 122) {
                    continue;
                }
                if (frame.timeNanos() - last == 8 * GpsTime.SECOND) {
                    gaps++;
                    assertThat(corrected(source, last + 4 * GpsTime.SECOND)).isGreaterThan(10);
                    assertThat(source.status(last + 5 * GpsTime.SECOND, Mode.EN_ROUTE))
                            .isEqualTo(SourceStatus.FRAMES_LOST);
                    // A null frame in its place shows the gap's own effect, before any new DFREI.
                    FrameWriter empty = FrameWriter.ofType(Frame.NULL_TYPE)
                            .put(Frame.PREAMBLE, Frame.PREAMBLE.count(frame.frame()));
                    sources.onFrame(122, frame.timeNanos(), empty.seal());
                    assertThat(source.status(frame.timeNanos(), Mode.APPROACH)).isEqualTo(SourceStatus.READY);
                    assertThat(corrected(source, frame.timeNanos())).isZero();
                }
                sources.onFrame(122, frame.timeNanos(), frame.frame());
                last = frame.timeNanos();
            }
        }
        assertThat(gaps).isEqualTo(2);
        assertThat(corrected(source, last)).isGreaterThan(10);
    }

    private static long corrected(Source source, long timeNanos) {
        return IntStream.range(0, Satellite.COUNT)
                .mapToObj(i -> source.data().status(Satellite.atIndex(i), timeNanos, Mode.EN_ROUTE))
                .filter(CorrectionStatus.CORRECTED::equals)
                .count();
    }
}
