package dev.overbound.hil.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.approach.Deviations;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.simulation.Events;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a scenario tells the receiver besides its signals: the crew's choice of approach, and the attitude. */
class CockpitTest {
    private static final String QUIET = "rate_hz = 2 / noise = 0 / receiver.settle_s = 0 / distance_km = 5 / ";

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "sbas,''",
        "gast-c / ground.settle_s = 0,''",
        "auto / references = 4 / ground.settle_s = 0,by=gbas",
        "auto,by=sbas"
    })
    void theGuidanceFollowsEachSelectionFromItsTimeOn(String service, String way) {
        List<Deviations> guidance = guidance(QUIET + "service = " + service + " / duration_s = 42"
                + " / approach = west left=100 / select = none at=40 / select = West at=30 " + way
                + " / select = main at=20 " + way);
        assertThat(guidance.get(2 * 19).isLateralValid()).isFalse();
        assertThat(guidance.get(2 * 29).lateralMetres()).isCloseTo(0, within(2.0));
        assertThat(Math.abs(guidance.get(2 * 39).lateralMetres())).isCloseTo(100, within(2.0));
        assertThat(guidance.get(2 * 41).isLateralValid()).isFalse();
        assertThat(warnings).isEmpty();
    }

    /** On a path of 6°, a point 20 m ahead of the antenna stays on it only because the nose points down it. */
    @Test
    void theAttitudeTurnsTheLeverArm() {
        String descent = QUIET + "gpa_deg = 6 / duration_s = 20 / trajectory = approach / hold_s = 0 / attitude = on";
        double antenna = guidance(descent).get(39).verticalMetres();
        double ahead =
                guidance(descent + " / receiver.lever_forward_m = 20").get(39).verticalMetres();
        double below =
                guidance(descent + " / receiver.lever_down_m = 4").get(39).verticalMetres();
        assertThat(ahead).isCloseTo(antenna, within(0.05));
        assertThat(Math.abs(below - antenna)).isCloseTo(4, within(0.1));
    }

    @Test
    void saysWhatItCannotSelect() {
        assertThatThrownBy(() -> Sample.scenario("select = mian", warnings)).hasMessageContaining("'main'");
        assertThatThrownBy(() -> Sample.scenario("select = main by=gbas", warnings))
                .hasMessageStartingWith("s:2: select: by: ");
        Sample.scenario("select = main at=900", warnings);
        Sample.scenario("select = main / service = autonomous", warnings);
        assertThat(warnings).hasSize(2).startsWith("s:2: select comes after the end of the run");
        assertThat(warnings.get(1)).startsWith("s:2: select has no effect");
    }

    private List<Deviations> guidance(String lines) {
        Scenario scenario = Sample.scenario(lines, warnings);
        Target receiver = Target.of(scenario.settings());
        List<Deviations> guidance = new ArrayList<>();
        Events.stream(scenario.start(List.of(), warnings::add).events()).forEachOrdered(event -> {
            Solution solution = receiver.accept(event);
            if (event instanceof Event.Aircraft) {
                Deviations copy = new Deviations();
                copy.set(solution.deviations());
                guidance.add(copy);
            }
        });
        return guidance;
    }
}
