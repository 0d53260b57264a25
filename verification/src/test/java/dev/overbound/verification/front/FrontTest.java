package dev.overbound.verification.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.simulation.Wedge;
import dev.overbound.verification.airfield.Equipment;
import dev.overbound.verification.cli.Main;
import dev.overbound.verification.front.Front.Aim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontTest {
    private static final StudyDay DAY = StudyDay.builtIn();
    private static final CleanApproach TAPE =
            new CleanApproach(DAY, PaperSetup.airfield(5000), DAY.approachNanos() + 600 * GpsTime.SECOND, 500);
    private static final Aim HIGHEST = new Aim(
            "highest",
            TAPE,
            TAPE.sightings(TAPE.thresholdNanos()).stream()
                    .max(Comparator.comparingDouble(Sighting::elevationDegrees))
                    .orElseThrow()
                    .satellite());

    @TempDir
    Path folder;

    /** A ramp from the south that keeps pace with the station's pierce point, and has both rays on it throughout. */
    private static Front pacing(double gradientMmPerKm) {
        return new Front(HIGHEST, new Wedge.Shape(gradientMmPerKm, 100, HIGHEST.metresPerSecond(0) - 70, 0), 50_000);
    }

    @Test
    void aSteadyGradientLeavesTheErrorOfEquation18() {
        // The gradient times x + 2 τ v, at 200 ft, where the station is 5.9 km off.
        double expected = 100e-6 * (5910 + 2 * 100 * 70);
        assertThat(pacing(100).fly(Equipment.MONITORS_OFF).rangeMetres()).isCloseTo(expected, withinPercentage(8));
        assertThat(100e-6
                        * new Sketch(HIGHEST, Equipment.MONITORS_OFF)
                                .of(pacing(1))
                                .errorPerGradient())
                .isCloseTo(expected, withinPercentage(8));
    }

    @Test
    void gastDLetsAGentleGradientPassButNotOneAboveTheSketchsLimit() {
        // DSIGMA sees 2 × 70 s × 70 m/s of gradient, and its limit is 0.976 m.
        double unseen =
                1e6 * new Sketch(HIGHEST, Equipment.GAST_D).of(pacing(1)).unseenGradient();
        assertThat(unseen).isCloseTo(99.6, withinPercentage(8));
        double under = pacing(0.5 * unseen).fly(Equipment.GAST_D).rangeMetres();
        assertThat(under).isCloseTo(0.5e-6 * unseen * (5910 + 2 * 30 * 70), withinPercentage(8));
        assertThat(pacing(1.1 * unseen).fly(Equipment.GAST_D).rangeMetres()).isLessThan(under);
    }

    @Test
    void theSearchKeepsToItsThreatAndFindsWhatASteadyGradientDoes() {
        ThreatSearch.Screen screen = new ThreatSearch.Screen(ScreenedDay.station(128, 28.8), List.of(HIGHEST));
        List<ThreatSearch.Cell> cells =
                ThreatSearch.run(List.of(HIGHEST), new TreeMap<>(Map.of(128.0, screen)), 4, text -> {});
        assertThat(cells)
                .flatMap(ThreatSearch.Cell::outcomes)
                .hasSizeGreaterThan(20)
                .allSatisfy(outcome -> {
                    assertThat(outcome.front().shape().gradientMillimetresPerKilometre())
                            .isBetween(-128.0, 128.0);
                    assertThat(outcome.front().shape().speedMetresPerSecond()).isBetween(0.0, 750.0);
                });
        double unmonitored = cells.get(0).worst(Front.Outcome::rangeMetres).rangeMetres();
        assertThat(unmonitored).isGreaterThan(0.9 * 128e-6 * 19_900);
        assertThat(cells.get(2).worst(Front.Outcome::rangeMetres).rangeMetres()).isLessThan(unmonitored);
        List<Front.Outcome> underGastC = cells.get(1).outcomes();
        assertThat(cells.get(0).outcomes())
                .as("what is worst for GAST C is flown with the monitors off too")
                .extracting(Front.Outcome::front)
                .contains(underGastC.subList(0, underGastC.size() - 4).stream()
                        .max(Comparator.comparingDouble(Front.Outcome::verticalMetres))
                        .orElseThrow()
                        .front());
    }

    @Test
    void screeningRefusesALandingWhoseErrorItCannotTolerate() {
        Front front = pacing(100);
        Front.Outcome plain = front.fly(Equipment.GAST_C);
        assertThat(plain.served()).isTrue();
        GroundSettings strict = ScreenedDay.station(400, 2);
        assertThat(front.fly(Equipment.GAST_C_SCREENED, strict).served()).isFalse();
        assertThat(front.fly(Equipment.GAST_C_SCREENED, ScreenedDay.station(400, 1000))
                        .verticalMetres())
                .isEqualTo(plain.verticalMetres());
    }

    @Test
    void anErrorAboveTheLevelCountsFarOutToo() {
        // The ramp is 100 km wide, so the error is there from the first epoch in service, 21 km out.
        Front.Outcome outcome = pacing(900).fly(Equipment.MONITORS_OFF);
        assertThat(outcome.misleadingEpochs()).isGreaterThan(100);
        assertThat(outcome.approachShare()).isGreaterThanOrEqualTo(outcome.levelShare());
        assertThat(pacing(10).fly(Equipment.MONITORS_OFF).misleadingEpochs()).isZero();
    }

    @Test
    void theSearchAimsAtAGeometryInWhichAnAircraftCanLand() {
        Sighting light = new Sighting(1, HIGHEST.satellite(), 40, 1, 0);
        Sighting heavy = new Sighting(2, HIGHEST.satellite(), 40, -2, 0);
        ScreenedDay day = new ScreenedDay(Equipment.GAST_C.station(), 0.5, 3, List.of(light, heavy));
        assertThat(day.servedOrNext(light)).isSameAs(light);
        assertThat(day.servedOrNext(new Sighting(3, HIGHEST.satellite(), 40, 4, 0)))
                .isSameAs(heavy);
    }

    @Test
    void thePapersFirstFrontLeavesAboutItsFourMetres() {
        CleanApproach tape = Overtaking.tape(DAY, DAY.approachNanos() + 357 * GpsTime.SECOND);
        Overtaking.Pass pass = Overtaking.fly(tape, Overtaking.low(tape), new Wedge.Shape(128, 60, 400, 0));
        assertThat(pass.errorMetres()[pass.worstSecond()]).isCloseTo(4, withinPercentage(25));
        assertThat(pass.errorMetres()[30]).as("the carrier leads at first").isNegative();
        assertThat(PaperSetup.verticalLimitMetres()).isCloseTo(8.4, within(0.005));
    }

    @Test
    void aFileOfAnotherKindIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "no almanac\n");
        Invocation run = Invocation.of(Main.program(), "front", "--almanac", file, "--out", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("a.txt");
    }

    @Tag("long")
    @Test
    void theStudyMeetsThePaper() throws IOException {
        assertThat(Invocation.of(Main.program(), "front", "--trials", 40, "--out", folder)
                        .status())
                .isZero();
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        for (String key : List.of(
                "vpl_rise_at_start_m",
                "vpl_rise_5_km_median_m",
                "s_vert_max",
                "limit_low_m",
                "limit_high_m",
                "error_low_in_turn_m",
                "error_high_in_turn_m")) {
            JsonNode figure = summary.get("paper").get(key);
            assertThat(figure.get("here").asDouble())
                    .as(key)
                    .isCloseTo(figure.get("paper").asDouble(), withinPercentage(25));
        }
        assertThat(summary.get("undetected")).hasSize(15);
    }
}
