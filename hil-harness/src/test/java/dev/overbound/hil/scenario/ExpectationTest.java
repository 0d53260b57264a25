package dev.overbound.hil.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.simulation.Events;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectationTest {
    /** Service starts at 10 s. With no residual test, the wrong clock misleads from 20 s until the alarm is heard at 24 s. */
    private static final String RUN = """
            version = 1
            duration_s = 40
            receiver.settle_s = 10
            receiver.residual_false_alert = 0
            fault = bad-ephemeris at=20 sat=G18 clock=200
            fault = sbas-alarm at=23 sat=G18
            fault = clock-step at=30
            fault = slip at=1 sat=G05
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    no misleading epoch                    | false | 4 of 30 epochs with a service were misleading; the first miss was at 20 s
                    no misleading epoch to 19 s            | true  | 0 of 10
                    no misleading epochs from 24s          | true  | 0 of 16
                    no misleading epoch to 9 s             | false | no epoch put it to the test
                    lpv available 75 %                     | true  | in 30 of 40 epochs
                    LPV-200 available 75.1%                | false | at 0 s (none, reason settling)
                    npa available from 10 s                | true  | in 30 of 30
                    service is none to 9 s                 | true  | in 10 of 10
                    service is none to 10 s                | false | in 10 of 11
                    vertical error below 6 m to 19 s       | true  | the worst was
                    horizontal error below 6 m             | false | the first miss was at 20 s
                    alert within 4 s on fault 1            | true  | alert after 4 s by do_not_use
                    alert within 3.9 s on fault 1          | false | alert after 4 s
                    alert within 4 s by cycle_slip on fault 1 | false | by do_not_use
                    alert within 9 s                       | false | no alert
                    no alert on fault 3                    | true  | no alert
                    no alert on fault 2                    | false | alert after 1 s
                    no alert on fault 4                    | false | the fault never acted
                    """)
    void passesAndFailsOnEachSideOfItsLimit(String expectation, boolean passed, String finding) {
        Check check = flown(RUN + "expect = " + expectation).checks().get(0);
        assertThat(check.finding()).contains(finding);
        assertThat(check.passed()).isEqualTo(passed);
    }

    @Test
    void anOutcomeHasTheWorstErrorUntilTheAlert() {
        List<FaultOutcome> outcomes = flown(RUN).injection().outcomes();
        assertThat(outcomes.get(0).onsetNanos()).isEqualTo(Events.START + 20 * GpsTime.SECOND);
        assertThat(outcomes.get(0).misleadingEpochs()).isEqualTo(4);
        assertThat(outcomes.get(0).worstVerticalMetres()).isBetween(20.0, 200.0);
        assertThat(outcomes.get(1).misleadingEpochs()).isEqualTo(1);
        assertThat(outcomes.get(2).worstVerticalMetres()).isLessThan(6);
    }

    /** G22 sinks through 15.5° after about five minutes. */
    @Test
    void aSatelliteThatSetsIsNoAlert() {
        String keys = "duration_s = 600\nreceiver.elevation_mask_deg = 15.5\nfault = range-step at=20 sat=G22 size=0.1";
        assertThat(monitors(keys)).containsExactly("");
        assertThat(monitors(keys + "\nfault = slip at=25 sat=G22\nfault = slip at=590 sat=G22"))
                .containsExactly("cycle_slip", "cycle_slip", "");
    }

    @Test
    void aFaultThatIsLongPastGetsNoCreditForAnAlert() {
        String faults = "fault = lost-messages at=20 for=1\nfault = clock-step at=20\nfault = sbas-alarm at=125";
        assertThat(monitors("duration_s = 130\n" + faults)).containsExactly("", "", "type_0");
    }

    private static List<String> monitors(String keys) {
        return flown("version = 1\nreceiver.settle_s = 10\n" + keys).injection().outcomes().stream()
                .map(FaultOutcome::monitor)
                .toList();
    }

    private static Flight flown(String text) {
        return Flights.flown(Scenario.parse("test", text, warning -> {}));
    }
}
