package dev.overbound.hil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.command.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    @TempDir
    Path out;

    private Path run(String name, int seconds, Object... faults) {
        String line = "replay --scenario static --settle 0 --with duration_s=" + seconds
                + " --fault {}".repeat(faults.length);
        return Results.of(out.resolve(name), line, faults).folder();
    }

    private static Invocation compare(Path a, Path b) {
        return Invocation.of(Main.program(), "compare", a, b);
    }

    private static void edit(Path file, UnaryOperator<String> change) throws IOException {
        Files.writeString(file, change.apply(Files.readString(file)));
    }

    @Test
    void saysWhereTwoRunsPartAndWhy() {
        Invocation compared = compare(run("a", 8), run("b", 8, "lost-satellite at=5 sat=G18"));

        assertThat(compared.status()).isOne();
        assertThat(compared.out())
                .contains("They first part at 2025-06-02T06:00:05", "epochs.csv differs in 3 of 8 epochs")
                .containsPattern("\n  sats_used +\\d+ +\\d+\n")
                .containsPattern("\n  G18 +is there +is missing\n")
                .containsPattern("\n  vpl_m.rms +[\\d.]+ +[\\d.]+\n")
                .containsPattern("made differently:\n.*\n  fault +- +lost-satellite at=5 sat=G18\n");
    }

    @Test
    void aRunThatEndsEarlierPartsWhereItEnds() {
        assertThat(compare(run("a", 3), run("b", 5)).out())
                .contains("They first part at 2025-06-02T06:00:03")
                .containsPattern("the epoch +is missing +is there");
    }

    @Test
    void theSameRunIsTheSameUntilACellOrItsDigestChanges() throws IOException {
        Path a = run("a", 3);
        Path b = run("b", 3);
        edit(
                b.resolve("epochs.csv"),
                text -> text.replaceAll("(\\.\\d*[1-9])0+,", "$1,")
                        .replace(',', ';')
                        .replace('.', ','));
        assertThat(compare(a, b).out()).startsWith("The runs are the same, in all 3 epochs.");
        assertThat(compare(a, b).status()).isZero();

        edit(b.resolve("summary.json"), text -> text.replace("\"digest\": \"", "\"digest\": \"0"));
        assertThat(compare(a, b).status()).isOne();
        assertThat(compare(a, b).out()).contains("Every cell that both have agrees");

        Path c = run("c", 3);
        edit(c.resolve("satellites.csv"), text -> text.replace("108001,G18,used", "108001,G18,other"));
        assertThat(compare(a, c).status()).isOne();
        assertThat(compare(a, c).out()).containsPattern("G18 status +used +other");
    }

    @Test
    void refusesWhatIsNoWholeRun() throws IOException {
        Path a = run("a", 3);
        assertThat(compare(a, out).err()).contains("has no summary.json");
        edit(a.resolve("epochs.csv"), text -> text.substring(0, text.length() - 60));
        assertThat(compare(a, a).status()).isEqualTo(2);
        assertThat(compare(a, a).err()).contains("epochs.csv:4:", "cells under");
    }
}
