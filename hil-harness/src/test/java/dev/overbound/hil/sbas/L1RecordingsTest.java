package dev.overbound.hil.sbas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.fault.Injection;
import dev.overbound.hil.format.ems.SbasFrames;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.navigation.NavigationFeed;
import dev.overbound.hil.format.observation.ObservationReader;
import dev.overbound.hil.format.observation.SignalPlan;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.IonosphereFeed;
import dev.overbound.hil.stream.Target;
import dev.overbound.sbas.L1SbasSettings;
import dev.overbound.sbas.L1SbasSolution;
import dev.overbound.sbas.status.Mode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The L1 service on recorded frames, against gLAB. */
class L1RecordingsTest {
    private static final int SOUTHPAN = 122;
    private static final Warnings QUIET = message -> {};

    private static EventSource road(String folder, String observations, EventSource frames) {
        NavigationData navigation = NavigationData.read(List.of(SharedData.path(folder + "/gps.nav")), QUIET);
        EventSource aircraft = ObservationReader.open(
                        List.of(SharedData.path(folder + "/" + observations + ".obs.gz")), SignalPlan.L1_L5, QUIET)
                .asAircraft();
        EventSource merged =
                new IonosphereFeed(EventSource.merge(List.of(frames, aircraft)), navigation::ionosphereUtc);
        return new NavigationFeed(merged, navigation, QUIET);
    }

    private static SbasFrames frames(boolean l1, boolean l5, String... names) {
        return SbasFrames.open(Stream.of(names).map(SharedData::path).toList(), l1, l5, QUIET);
    }

    private static EventSource road(String folder, String observations, String frames) {
        return road(folder, observations, frames(true, false, folder + "/" + frames + ".ems.gz"));
    }

    private static Target replay(EventSource road, Settings settings, Consumer<L1SbasSolution> each) {
        Target target = Target.of(settings);
        try (road) {
            for (Event event = road.next(); event != null; event = road.next()) {
                if (target.accept(event) instanceof L1SbasSolution solution) {
                    each.accept(solution);
                }
            }
        }
        return target;
    }

    /** The options that gLAB was run with. It does not widen the σ of a young filter. */
    private static L1SbasSettings settings(int prn, int settle) {
        return L1SbasSettings.approach()
                .with(L1SbasSettings.PRN, prn)
                .with(L1SbasSettings.TEST_MODE, prn == SOUTHPAN ? 1 : 0)
                .with(CommonSettings.YOUNG_FILTERS, 0)
                .with(CommonSettings.SETTLING_SECONDS, settle);
    }

    private static L1SbasSettings unscreened(L1SbasSettings settings) {
        return settings.with(CommonSettings.SLIP_CARRIERS_METRES, CommonSettings.SLIP_CARRIERS_METRES.most());
    }

    private static GlabAgreement compare(EventSource road, L1SbasSettings settings, String expected) {
        GlabAgreement agreement =
                new GlabAgreement(expected, settings.isOn(L1SbasSettings.APPROACH) ? Mode.APPROACH : Mode.EN_ROUTE);
        replay(road, settings, agreement);
        return agreement;
    }

    // [utest->req~l1.range-model~1]
    @ParameterizedTest
    @CsvSource({
        "friedrichshafen-2012-299, 120, 360, 33",
        "kharkiv-2020-209, 136, 0, 100",
        "yamanashi-2008-147, 129, 0, 100"
    })
    void realRangesAgreeWithGlabWhenSmoothedAsItDoes(String folder, int prn, int settle, int window) {
        compare(
                        new GlabFilter(road(folder, "gps", "l1"), window),
                        unscreened(settings(prn, settle)),
                        folder + "/expected")
                .assertAgrees();
    }

    @Test
    void evenlySpacedRangesWithNoSlipAgreeAsTheyAre() {
        compare(road("kharkiv-2020-209", "gps", "l1"), settings(136, 0), "kharkiv-2020-209/expected")
                .assertAgrees();
    }

    /** The log has a sample every 3 s, but for a gap of 5 s that ends at 390068 s and one of 6 s at 390531 s. */
    @Test
    void aSampleAfterALongerIntervalWeighsMoreThanInGlab() {
        String folder = "friedrichshafen-2012-299";
        GlabAgreement agreement = compare(road(folder, "gps", "l1"), settings(120, 360), folder + "/expected");
        System.out.println(agreement);

        // gLAB's settling time ends one epoch early.
        assertThat(agreement.misses().remove(389331.0)).first().asString().contains("SETTLING");
        assertThat(agreement.misses()).allSatisfy((second, faults) -> {
            assertThat(second - (second < 390531 ? 390068 : 390531)).isBetween(0.0, 60.0);
            assertThat(faults).singleElement().asString().startsWith("position");
        });
        assertThat(agreement.worstPositionMetres()).isLessThan(0.15);
    }

    /** G15 is lost for 6 s. It is back at 108350 s with no flag, and its code minus carrier has stepped by 6 m for good. */
    @Test
    void aSlipThatGlabSmoothsThroughRestartsTheFilter() {
        String folder = "yamanashi-2008-147";
        GlabAgreement agreement = compare(road(folder, "gps", "l1"), settings(129, 0), folder + "/expected");
        System.out.println(agreement);
        assertThat(agreement.misses().firstKey()).isEqualTo(108350);
        assertThat(agreement.misses().values())
                .allSatisfy(
                        faults -> assertThat(faults).singleElement().asString().startsWith("position"));

        // The other satellites say which of the two ranges is right.
        double restarted = residualOfG15(road(folder, "gps", "l1"), settings(129, 0));
        double smoothedThrough =
                residualOfG15(new GlabFilter(road(folder, "gps", "l1"), 100), unscreened(settings(129, 0)));
        System.out.printf(
                Locale.ROOT, "G15's residual: %.2f m restarted, %.2f m smoothed through%n", restarted, smoothedThrough);
        assertThat(smoothedThrough).isGreaterThan(2 * restarted);
    }

    private static double residualOfG15(EventSource road, Settings settings) {
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        replay(
                road,
                settings,
                solution -> GlabAgreement.reports(solution)
                        .filter(report -> GpsTime.secondsOfWeek(solution.timeNanos()) >= 108350)
                        .filter(report ->
                                report.satellite() == Satellite.gps(15) && report.status() == SatelliteStatus.USED)
                        .forEach(report -> squares.accept(report.residualMetres() * report.residualMetres())));
        return Math.sqrt(squares.getAverage());
    }

    // [utest->req~l1.error-budget~1]
    @Test
    void alarmsAndLostFramesAgreeWithGlab() {
        syntheticRangesWithRealFramesAgreeWithGlab(
                "msas-2025-046", "synthetic", "edited", "expected-edited", 137, 360, 1);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "msas-2025-046, synthetic, l1, expected, 137, 360, 1",
        "msas-2025-046, synthetic, l1, expected-enroute, 137, 0, 0",
        "msas-2025-046, synthetic-canberra, l1, expected-canberra, 122, 360, 1",
        "msas-2025-046, synthetic, edited, expected-edited-enroute, 137, 360, 0",
        "waas-2020-001, synthetic, l1, expected, 131, 360, 1",
        "waas-2020-001, synthetic-arctic, l1, expected-arctic, 131, 360, 1"
    })
    void syntheticRangesWithRealFramesAgreeWithGlab(
            String folder, String observations, String frames, String expected, int prn, int settle, int approach) {
        compare(
                        road(folder, observations, frames),
                        settings(prn, settle).with(L1SbasSettings.APPROACH, approach),
                        folder + "/" + expected)
                .assertAgrees();
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"130, 0", "143, 1", "144, 1", "122, 0"})
    void aSourceThatSendsTypeZeroGivesNoService(int prn, int testMode) {
        List<String> outcomes = new ArrayList<>();
        replay(
                road("msas-2025-046", "synthetic", "l1"),
                settings(prn, 0).with(L1SbasSettings.TEST_MODE, testMode),
                solution -> outcomes.add(
                        solution.level().label() + " " + solution.reason().label()));

        assertThat(outcomes).hasSizeGreaterThan(3500).allMatch(outcome -> outcome.startsWith("none "));
        // The first type 0 comes within 6 s.
        assertThat(outcomes.subList(7, outcomes.size())).containsOnly("none type_0");
    }

    @Tag("long")
    @Test
    void eachServiceTakesOnlyItsOwnFramesOfSouthPansTwoBands() {
        String l1 = "msas-2025-046/l1.ems.gz";
        String l5 = "southpan-2025-046/l5.ems.gz";
        compare(
                        road("msas-2025-046", "synthetic-canberra", frames(true, false, l1, l5)),
                        settings(SOUTHPAN, 360),
                        "msas-2025-046/expected-canberra")
                .assertAgrees();

        assertThat(bandsOf(frames(true, true, l1, l5)))
                .containsOnly(entry(Event.L1SbasFrame.class, count(l1)), entry(Event.SbasFrame.class, count(l5)));
    }

    private static Map<Class<?>, Long> bandsOf(SbasFrames frames) {
        try (frames) {
            return Stream.generate(frames::next)
                    .takeWhile(Objects::nonNull)
                    .filter(frame -> frame.prn() == SOUTHPAN)
                    .collect(Collectors.groupingBy(Object::getClass, Collectors.counting()));
        }
    }

    /** Reads a file as if all of it were of one band. */
    private static long count(String name) {
        return bandsOf(frames(true, false, name)).get(Event.L1SbasFrame.class);
    }

    @Test
    void anAlarmIsWrittenIntoRealFramesAndHarmsNoOtherSatellite() {
        Injection injection =
                new Injection(Fault.parseAll("--fault", List.of("sbas-alarm at=200 sat=G12")), List.of(), QUIET);
        EventSource road = injection.onBroadcasts(injection.onMeasurements(road("yamanashi-2008-147", "gps", "l1")));
        List<String> unused = new ArrayList<>();
        replay(
                road,
                settings(129, 0),
                solution -> GlabAgreement.reports(solution)
                        .filter(report -> Math.abs(GpsTime.secondsOfWeek(solution.timeNanos()) - 108315) <= 20)
                        .filter(report -> report.status() != SatelliteStatus.USED && report.elevationDegrees() > 15)
                        .forEach(report -> unused.add(
                                report.satellite() + " " + report.status().label())));

        // The recording starts at 108094 s, so these are the 41 epochs after the alarm's first frame.
        assertThat(unused).hasSize(41).containsOnly("G12 do_not_use");
    }
}
