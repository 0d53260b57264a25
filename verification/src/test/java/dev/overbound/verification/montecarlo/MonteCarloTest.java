package dev.overbound.verification.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.hil.command.Invocation;
import dev.overbound.verification.airfield.Equipment;
import dev.overbound.verification.cli.Main;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonteCarloTest {
    @TempDir
    Path folder;

    private JsonNode run(int status, int epochs, double noise) throws IOException {
        Invocation run =
                Invocation.of(Main.program(), "montecarlo", "--out", folder, "--epochs", epochs, "--noise", noise);
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
        assertThat(folder.resolve("report.html")).content().contains("<svg");
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    @Test
    void anAircraftNoisierThanItsModelFailsTheCheck() throws IOException {
        JsonNode summary = run(1, 1000, 6);
        assertThat(summary.get("epochs").asInt()).isEqualTo(1000);
        assertThat(summary.get("normalised_sigma").asDouble()).isGreaterThan(1.5);
        assertThat(summary.at("/receivers/gast_d/false_alerts/dsigma_range").asInt())
                .isPositive();
    }

    @Test
    void aQuietAircraftPassesAndTheSameSeedGivesTheSameFigures() {
        Results results = new Experiment(1, 0, Experiment.MIXED, 1).run(1, text -> {});
        Score score = results.total(Equipment.GAST_C);
        assertThat(results.pass()).isTrue();
        assertThat(score.bounded).isEqualTo(Experiment.EPOCHS);
        assertThat(new Experiment(1, 0, Experiment.MIXED, 1)
                        .run(1, text -> {})
                        .total(Equipment.GAST_C)
                        .vertical
                        .sigma())
                .isPositive()
                .isEqualTo(score.vertical.sigma());
    }

    @Test
    void aSpreadCountsABiasAndKeepsItsTail() {
        Spread first = new Spread();
        first.add(3);
        Spread both = new Spread();
        both.add(-4);
        both.add(first);
        assertThat(both.sigma()).isCloseTo(Math.sqrt(12.5), within(1e-12));
        assertThat(both.largest()).isEqualTo(4);
        assertThat(new double[] {both.tail()[25], both.tail()[35], both.tail()[45]})
                .containsExactly(1, 0.5, 0);
    }

    @Tag("long")
    @Test
    void aMillionEpochsAreBounded() throws IOException {
        JsonNode summary = run(0, 1_000_000, 1);
        assertThat(summary.get("misleading").asInt()).isZero();
        assertThat(summary.get("normalised_sigma").asDouble()).isBetween(0.7, 1.0);
    }
}
