package dev.overbound.hil.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.approach.Deviations;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.simulation.Events;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scenarios that verify the system's requirements. */
class SystemScenariosTest {
    private static final String MULTI_MODE = "service = auto\nduration_s = 80\n";

    /** It passes 200 ft at about 240 s, and the threshold at 253 s. */
    private static final String LANDING = "trajectory = approach\nhold_s = 210\ndistance_km = 3\n";

    private static Scenario scenario(String lines) {
        return Scenario.parse("system", "version = 1\nexpect = no misleading epoch\n" + lines, warning -> {});
    }

    private static void assertMet(String lines) {
        assertThat(Flights.flown(scenario(lines)).checks())
                .hasSizeGreaterThan(1)
                .allMatch(Check::passed);
    }

    // [utest->sys~time-to-alert~1]
    @ParameterizedTest
    @ValueSource(strings = {"dfmc", "l1-sbas"})
    void anSbasAlarmAndASilenceAreActedOnInTime(String service) {
        assertMet("service = " + service + """

                duration_s = 80
                receiver.settle_s = 0
                fault = sbas-alarm at=40 sat=G18
                fault = lost-messages at=60
                expect = lpv available from 35 s to 60 s
                expect = alert within 1 s by do_not_use on fault 1
                expect = service is none from 65 s
                """);
    }

    // [utest->sys~time-to-alert~1]
    @Test
    void aSilentStationEndsEachGbasServiceInTime() {
        assertMet(LANDING + """
                service = gast-d
                fault = lost-messages at=244
                expect = gast_d available from 230 s to 244 s
                expect = service is gast_c from 246 s to 246.4 s
                expect = service is none from 248 s
                """);
    }

    // [utest->sys~continuity~1]
    @ParameterizedTest
    @ValueSource(
            strings = {
                "lost-satellite at=220 sat=G18",
                "lost-messages at=220 for=0.5",
                "lost-band at=220 for=0.5",
                "clock-step at=220"
            })
    void anOrdinaryEventCostsNoLevel(String fault) {
        assertMet(LANDING + "service = gast-d\nexpect = gast_d available from 215 s\nfault = " + fault);
        assertMet(MULTI_MODE + "expect = lpv_200 available from 35 s\nfault = " + fault.replace("220", "40"));
    }

    // [utest->sys~first-fix~1]
    @Test
    void theFirstEpochIsProtected() {
        assertMet(MULTI_MODE + "start = cold\nexpect = npa available");
        assertMet(MULTI_MODE + "expect = npa available\nexpect = lpv_200 available from 10 s");
    }

    // [utest->sys~recovery~1]
    @ParameterizedTest
    @CsvSource({"lost-epochs at=40 for=4, 44", "lost-epochs at=40 for=1 empty=yes, 41", "weak-signal at=40 for=1, 41"})
    void aShortBreakIsSoonOver(String fault, int endSeconds) {
        assertMet(MULTI_MODE + "fault = " + fault + "\nexpect = npa available from " + endSeconds
                + " s\nexpect = lpv_200 available from " + (endSeconds + 10) + " s");
    }

    // [utest->sys~accuracy~1]
    @ParameterizedTest
    @ValueSource(strings = {"dfmc", "l1-sbas", "gast-c", "gast-d"})
    void theErrorsSuitALanding(String service) {
        assertMet("service = " + service + """

                trajectory = approach
                expect = horizontal error below 16 m
                expect = vertical error below 4 m
                """);
    }

    // [utest->sys~guidance~1]
    @Test
    void anAircraftOnThePathIsToldSoUntilTheServiceEnds() {
        Scenario scenario = scenario(LANDING + "service = gast-d\nfault = lost-messages at=244");
        Target receiver = Target.of(scenario.settings());
        List<Deviations> each = new ArrayList<>();
        Events.stream(scenario.start(List.of(), warning -> {}).events()).forEachOrdered(event -> {
            Solution solution = receiver.accept(event);
            if (event instanceof Event.Aircraft) {
                each.add(new Deviations());
                each.get(each.size() - 1).set(solution.deviations());
            }
        });

        // There are two epochs in a second.
        assertThat(each.subList(2 * 215, 2 * 244)).allSatisfy(deviations -> {
            assertThat(deviations.isLateralValid() && deviations.isVerticalValid())
                    .isTrue();
            assertThat(Math.hypot(deviations.lateralMetres(), deviations.verticalMetres()))
                    .isLessThan(4);
        });
        assertThat(each.subList(2 * 248, each.size()))
                .isNotEmpty()
                .noneMatch(deviations -> deviations.isLateralValid() || deviations.isVerticalValid());
    }

    // [utest->sys~interfaces~1]
    @Test
    void aChipsBytesBecomeProtectedSentencesAndWords(@TempDir Path folder) throws IOException {
        Invocation.of(
                Main.program(),
                "simulate",
                "--scenario",
                "static",
                "--with",
                "duration_s=20",
                "--write-sbf",
                "--out",
                folder);
        Path out = folder.resolve("replay");
        Invocation run = Invocation.of(
                Main.program(),
                "replay",
                "--obs",
                folder.resolve("aircraft.sbf"),
                "--write-nmea",
                "--write-arinc",
                "--out",
                out);

        assertThat(run.status()).as(run.err()).isZero();
        // The scenario's place is 43° 36' N, 1° 24' E, and 0.005' is under 10 m.
        assertThat(out.resolve("nmea.txt"))
                .content()
                .containsPattern("GGA,[\\d.]+,(4336\\.00[0-4]|4335\\.99[5-9])\\d*,N,(00124\\.00[0-4]|00123\\.99[5-9])")
                .containsPattern("GFA,[\\d.]+,\\d+\\.\\d+,\\d+\\.\\d+,");
        assertThat(Files.readAllLines(out.resolve("arinc429.csv"))).anyMatch(row -> row.contains(",130,"));
    }
}
