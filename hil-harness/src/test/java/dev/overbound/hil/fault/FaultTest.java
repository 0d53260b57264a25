package dev.overbound.hil.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.simulation.Events;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "range-step at=10 sat=G07,E11 size=2.5",
                "range-step:at=10,sat=G07,E11,size=2.5",
                "  RANGE_STEP  At = 10; SAT = g7, e11;\tsize = 2,5 ",
                "range-step size=2.5\u00A0sat=G07,E11,G07 at=1e1"
            })
    void readsTheFormsThatPeopleType(String text) {
        Fault fault = Fault.parse("--fault", text);
        assertThat(fault.kind()).isEqualTo(FaultKind.RANGE_STEP);
        assertThat(fault.get(Parameter.AT)).isEqualTo(new Parameter.Onset(10_000_000_000L, false));
        assertThat(fault.get(Parameter.SATELLITES)).hasToString("[G07, E11]");
        assertThat(fault.get(RangeError.SIZE)).isEqualTo(2.5);
    }

    @Test
    void takesATimeOfDay() {
        assertThat(Fault.parse("--fault", "clock-step at=2025-06-02T06:00:00").get(Parameter.AT))
                .isEqualTo(new Parameter.Onset(Events.START, true));
    }

    @Test
    void joinsWordsThatTheShellSplit() {
        assertThat(Fault.parseAll("--fault", List.of("slip", "at=5", "sat=G01", "clock-step at=9")))
                .extracting(Fault::spec)
                .containsExactly("slip at=5 sat=G01", "clock-step at=9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    range-stpe at=1                           | did you mean 'range-step'?
                    range-step at=1 sat=G01 sise=2            | did you mean 'size'?
                    range-step at=1 sat=G01                   | needs size=M
                    range-step at=1 sat=G01 size=2 m          | with no unit
                    range-step at=1 at=2 sat=G01 size=2       | has 'at' twice
                    range-step at=-1 sat=G01 size=2           | at: must be from 0
                    range-step at=1 sat=R01 size=2            | such as G07
                    range-step at=1 sat=G40 size=2            | such as G07
                    range-step at=1 sat=G01 size=1,500        | size:
                    slip at=1 sat=G01 flagged=perhaps         | one of no, yes
                    bad-ephemeris at=1 sat=G01                | needs along=M or clock=M
                    bad-reference at=1 receiver=2             | this run has 1
                    bad-reference at=1 receiver=1 size=3      | together with
                    wedge at=1 gradient=1 width=1 speed=1 direction=1 sat=G01,G02 | one satellite
                    """)
    void namesWhatIsWrong(String text, String cause) {
        assertThatThrownBy(
                        () -> new Injection(List.of(Fault.parse("--fault", text)), List.of(Events.place()), line -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--fault: ")
                .hasMessageContaining(cause);
    }

    @Test
    void helpShowsWhatIsNeededAndWhatIsOptional() {
        assertThat(Fault.help()).contains("lost-satellite at=S sat=SATS [for=S] [on=aircraft|ground|both]");
    }
}
