package dev.overbound.hil.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.io.Fuzz;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Saved;
import dev.overbound.hil.simulation.Events;
import dev.overbound.hil.stream.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    private static final String SAMPLE = """
            # Près de Toulouse
            version = 1
            service = gast-d
            place = geo:43.6,1.4,200   # the threshold
            time = 2025-06-02T06:00:00
            trajectory = approach
            distance_km = 0.14
            hold_s = 0.5
            references = 2
            receiver.settle_s = 12.5
            ground.b_value_monitor = off
            fault = range-step at=1 sat=G18 size=2.5
            fault = wedge at=1 gradient=400 width=25 speed=100 direction=0
            expect = alert within 2.5 s on fault 1
            expect = gast_d available 99.5 % from 1 s to 2 s
            """;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void readsItsKeys() {
        Scenario scenario = Scenario.parse("sample", SAMPLE, warnings::add);
        assertThat(scenario.title()).isEqualTo("sample");
        assertThat(scenario.settings().isOn(GbasSettings.GAST_D)).isTrue();
        assertThat(scenario.settings().get(CommonSettings.SETTLING_SECONDS)).isEqualTo(12.5);
        assertThat(scenario.durationSeconds()).isEqualTo(2.5);
        assertThat(scenario.site().orElseThrow().antennas()).hasSize(2);
        assertThat(codesOf(scenario)).hasSize(5);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    title = Flight #3, take # 2     | Flight #3, take # 2
                    'TITLE: #1'                     | '#1'
                    title = Flight #3   # for Tuesday | Flight #3
                    """)
    void aTitleKeepsItsHashUnlessACommentIsSetOff(String line, String title) {
        assertThat(Scenario.parse("s", "version = 1\n" + line, warnings::add).title())
                .isEqualTo(title);
    }

    @Test
    void aHashBetweenQuotesStartsNoComment() {
        assertThatThrownBy(() -> Scenario.parse("s", "version = 1\ntrajectory = \"a #1.csv\" # x", warnings::add))
                .hasMessageEndingWith("there is no file 'a #1.csv'");
    }

    @Test
    void givesTheSameRunHoweverItWasSaved() {
        Saved.requireSameResult(SAMPLE, input -> codesOf(Scenario.of(input, warnings::add)));
    }

    @Test
    void givesTheSameRunHoweverItWasTyped() {
        List<Double> clean = codesOf(Scenario.parse("sample", SAMPLE, warnings::add));
        for (String typed : List.of(
                SAMPLE.toUpperCase(Locale.ROOT),
                SAMPLE.replace(" = ", "\t:\t"),
                SAMPLE.replace("43.6,1.4,", "43.6;1.4;").replaceAll("(\\d)\\.(\\d)", "$1,$2"))) {
            assertThat(codesOf(Scenario.parse("typed", typed, warnings::add))).isEqualTo(clean);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void damageGivesAScenarioOrOneClearLine() {
        Fuzz.check(SAMPLE, input -> Scenario.of(input, warnings::add));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    rate_hx = 5                     | unknown key 'rate_hx'; did you mean 'rate_hz'?
                    settle_s = 5                    | did you mean 'receiver.settle_s'?
                    receiver.setle_s = 5            | did you mean 'receiver.settle_s'?
                    receiver.settle_s = -5          | settle_s must be from 0
                    rate_hz = 21                    | rate_hz: must be from 0.03 to 20
                    rate_hz =                       | has no value
                    version = 1                     | was already given at s:1
                    My first scenario               | expected 'key = value'
                    service = ils                   | one of sbas, dfmc,
                    time = tomorrow                 | expected a GPS time
                    place = geo:0,0,9000            | a runway lies from
                    constellation = nominl          | is not 'nominal', and there is no file
                    fault = slip at=1               | slip needs sat=SATS
                    fault = bad-reference at=1 receiver=1 | this run has 0
                    expect = all is well            | is none of
                    expect = alert within 2 s       | the scenario has none
                    expect = gast_d available       | one of npa, lpv
                    expect = lpv available from 9 s to 8 s | ends before it starts
                    """)
    void namesTheLineAndTheCause(String line, String cause) {
        assertThatThrownBy(() -> Scenario.parse("s", "version = 1\n\n" + line, warnings::add)
                        .start(List.of(), warnings::add))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s:3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesAMissingOrLaterVersionAndAnUnknownName() {
        assertThatThrownBy(() -> Scenario.parse("s", "# empty", warnings::add)).hasMessageContaining("version = 1");
        assertThatThrownBy(() -> Scenario.parse("s", "version = 2\nnew_key = 1", warnings::add))
                .hasMessage("s:1: version: this program reads version 1, not 2");
        assertThatThrownBy(() -> Scenario.parse("s", "service gast-d\nversion = 1", warnings::add))
                .hasMessageContaining("s:1: expected 'key = value'");
        assertThatThrownBy(() -> Scenario.load("demo-gbsa", warnings::add)).hasMessageContaining("'demo-gbas'");
        assertThatThrownBy(
                        () -> Scenario.parse("s", "version = 1\n" + "expect = no alert\n".repeat(1000), warnings::add))
                .hasMessageContaining("s:1001: a scenario may have at most");
    }

    @Test
    void warnsOfAKeyWithNoEffectAndOfALastLineThatMayBeCut() throws IOException {
        Path file = Files.writeString(folder.resolve("cut.scenario"), "version = 1\nreferences = 2\nduration_s = 6");
        Scenario scenario = Scenario.load(file.toString(), warnings::add);
        assertThat(scenario.name()).isEqualTo("cut");
        assertThat(scenario.inputs()).containsExactly(file);
        assertThat(warnings).hasSize(2).anyMatch(line -> line.contains(":3: the last line"));
        assertThat(warnings).anyMatch(line -> line.contains(":2: references has no effect"));
    }

    @Test
    void aChangeReplacesAKeyAndAddsAFault() {
        List<String> changes = List.of("hold_s=0", "fault=clock-step at=1");
        Scenario scenario = Scenario.load("gbas-clock-step", "--with", changes, warnings::add);
        assertThat(scenario.durationSeconds()).isEqualTo(15_000 / 70.0);
        assertThat(scenario.start(List.of(), warnings::add).injection().outcomes())
                .hasSize(2);
    }

    @Test
    void typingSlipsGiveARunOrOneClearLine() {
        SplittableRandom random = new SplittableRandom(1);
        String alphabet = "0199.,;:=-e# \n%Gs\"\0é";
        int ran = 0;
        for (int trial = 0; trial < 600; trial++) {
            StringBuilder text = new StringBuilder(SAMPLE);
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
            try {
                Flight flight =
                        Scenario.parse("s", text.toString(), warnings::add).start(List.of(), warnings::add);
                ran += Events.stream(flight.events()).limit(40).count() > 0 ? 1 : 0;
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("s:").doesNotContain("\n");
            }
        }
        assertThat(ran).isBetween(30, 400);
    }

    private List<Double> codesOf(Scenario scenario) {
        return Events.all(
                        Event.Aircraft.class,
                        scenario.start(List.of(), warnings::add).events())
                .stream()
                .map(event -> event.epoch().find(Satellite.gps(18)).l1().codeMetres())
                .toList();
    }
}
