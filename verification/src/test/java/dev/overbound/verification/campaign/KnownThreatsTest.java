package dev.overbound.verification.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.service.internal.PositionError;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Ordinary faults that made release 0.1.0 mislead. Each run has its service when its fault begins. */
class KnownThreatsTest {
    private static final String GAST_D_APPROACH = "service=gast-d trajectory=approach hold_s=240";

    private record Seen(double seconds, Level level, boolean misleading, boolean tripped) {}

    private static List<Seen> fly(String keys, String... faults) {
        StringBuilder text = new StringBuilder("version=1\n" + keys.replace(' ', '\n'));
        Stream.of(faults).forEach(fault -> text.append("\nfault=").append(fault));
        Scenario scenario = Scenario.parse("known", text.toString(), warning -> {});
        Target receiver = Target.of(scenario.settings());
        PositionError error = new PositionError(Profiles.of(scenario.settings()));
        EventSource events = scenario.start(List.of(), warning -> {}).events();
        List<Seen> seen = new ArrayList<>();
        long startNanos = 0;
        for (Event event = events.next(); event != null; event = events.next()) {
            Solution solution = receiver.accept(event);
            if (event instanceof Event.Aircraft aircraft) {
                startNanos = seen.isEmpty() ? event.timeNanos() : startNanos;
                seen.add(new Seen(
                        GpsTime.seconds(event.timeNanos() - startNanos),
                        solution.level(),
                        solution.offersService()
                                && !(error.measure(solution, aircraft.truth()).ratio() <= 1),
                        Outcome.hasTripped(solution)));
            }
        }
        return seen;
    }

    private static List<Seen> between(double fromSeconds, double toSeconds, List<Seen> all) {
        return all.stream()
                .filter(epoch -> epoch.seconds() >= fromSeconds && epoch.seconds() < toSeconds)
                .toList();
    }

    private static void assertServed(Level level, double untilSeconds, List<Seen> all) {
        assertThat(between(untilSeconds - 2, untilSeconds, all))
                .isNotEmpty()
                .allMatch(epoch -> epoch.level().isAtLeast(level));
    }

    // [utest->req~threat.slip~1]
    @Test
    void aSlipAtARateWhoseIntervalIsNoMultipleOfTenMilliseconds() {
        List<Seen> run = fly(
                "service=gast-c duration_s=240 time=2025-06-02T03:07:00 place=geo:-54,-118,100 rate_hz=15",
                "slip at=205 sat=G21 l1=15");
        assertServed(Level.GAST_C, 205, run);
        assertThat(run).filteredOn(Seen::misleading).isEmpty();
    }

    // [utest->req~threat.slip~1]
    @Test
    void aSlipInTheEpochOfAClockStep() {
        List<Seen> run = fly(
                "service=gast-d duration_s=400 time=2025-06-02T01:07:00 place=geo:1,39,100",
                "slip at=205 sat=G08 l1=20",
                "clock-step at=205");
        assertServed(Level.GAST_D, 205, run);
        assertThat(run).filteredOn(Seen::misleading).isEmpty();
    }

    // [utest->req~threat.slip~1]
    @Test
    void aSlipThatTooFewSatellitesAreLeftToCheck() {
        List<Seen> run = fly(
                "service=gast-c duration_s=400 time=2025-06-02T07:53:00 place=geo:-30,-38,100",
                "lost-satellite at=205 sat=G11,G24",
                "slip at=215 sat=G05 l1=-20");
        assertServed(Level.GAST_C, 215, run);
        assertThat(run).filteredOn(Seen::misleading).isEmpty();
    }

    // [utest->req~threat.code-step~1]
    @Test
    void aStepOfTheCodeThatIsStillThereWhenTheFilterHasSettledAgain() {
        List<Seen> run = fly("systems=galileo duration_s=1500", "range-step at=400 sat=E13 size=4 signal=code band=l1");
        assertServed(Level.LPV_200, 400, run);
        assertThat(run).filteredOn(Seen::misleading).isEmpty();
    }

    // [utest->req~threat.code-step~1]
    @Test
    void aStepOfTheCodeThatEndsWhileTheFilterStillHoldsIt() {
        List<Seen> run = fly(
                "service=gast-c duration_s=380 time=2026-03-04T11:53:48 place=geo:54.6,-70,1500",
                "lost-satellite at=255 sat=G01,G14,G17,G21",
                "range-step at=264 sat=G10 signal=code band=l1 size=4 for=60");
        assertServed(Level.GAST_C, 264, run);
        assertThat(between(324, 380, run)).anyMatch(epoch -> epoch.level() == Level.GAST_C);
        assertThat(run).filteredOn(Seen::misleading).isEmpty();
    }

    // [utest->req~threat.after-a-trip~1]
    @Test
    void codesThatDriftOnHalfOfTheSky() {
        List<Seen> run = fly(GAST_D_APPROACH, "range-ramp at=250 sat=G01,G15,G20,G22 rate=0.025 signal=code");
        assertServed(Level.GAST_D, 250, run);
        assertThat(between(250, 1000, run).stream().dropWhile(epoch -> !epoch.tripped()))
                .isNotEmpty()
                .filteredOn(Seen::misleading)
                .isEmpty();
    }

    /** With four GPS satellites no residual shows the step. */
    // [utest->req~threat.lost-messages~1]
    @Test
    void anAlarmWhoseFourFramesAreAllLost() {
        List<Seen> run = fly(
                "service=l1-sbas duration_s=40 time=2025-09-19T13:42:26 place=geo:55.8,157.2,900 receiver.settle_s=0",
                "lost-satellite at=12 sat=G08,G14,G17,G18",
                "sbas-alarm at=13.3 sat=G21",
                "lost-messages at=13.3 for=5",
                "range-step at=19.3 sat=G21 size=-159");
        assertServed(Level.NPA, 15, run);
        assertThat(run).filteredOn(Seen::misleading).isEmpty();
    }

    /** The messages stop at 84 m above the threshold, and are back at 18 m. */
    // [utest->req~threat.lost-messages~1]
    @Test
    void gastDDoesNotComeBackInTheLastSecondsOfALanding() {
        List<Seen> run = fly(GAST_D_APPROACH, "lost-messages at=435 for=18.5");
        assertServed(Level.GAST_D, 435, run);
        assertThat(between(440, 1000, run)).isNotEmpty().noneMatch(epoch -> epoch.level() == Level.GAST_D);
        assertThat(run).filteredOn(Seen::misleading).isEmpty();
    }
}
