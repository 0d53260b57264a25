package dev.overbound.hil.sweep.internal;

import dev.overbound.hil.command.Program;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Page.Tone;
import dev.overbound.hil.plot.Table;
import dev.overbound.hil.report.internal.InputFile;
import dev.overbound.hil.report.internal.Provenance;
import dev.overbound.hil.report.internal.RunFigures;
import java.util.ArrayList;
import java.util.List;

/** A sweep's {@code report.html}: the verdict, the plots, each run, and what the sweep was made of. */
final class SweepPage {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_SERIES_NAMED = 10;

    private final SweepResults results;
    private final Page page;

    SweepPage(SweepResults results) {
        this.results = results;
        page = new Page(results.title(), results.size());
    }

    Page build(List<String> command, List<InputFile> files) {
        addVerdict();
        if (!results.runs.isEmpty()) {
            new SweepCharts(results).addTo(page);
            addRuns();
        }
        Table inputs = new Table();
        files.forEach(file -> inputs.row("SHA-256", file.line()));
        inputs.row("Version", Program.version()).row("Command", Provenance.commandLine(command));
        return page.heading("Inputs").table(inputs);
    }

    private void addVerdict() {
        long gaps = results.count(Outcome.GAP);
        boolean judged = results.runs.stream().anyMatch(run -> run.figures().judged() > 0);
        page.notice(gaps > 0 ? Tone.BAD : judged ? Tone.GOOD : Tone.CAUTION, results.gapSentence());
        results.failureSentence().ifPresent(failure -> page.notice(Tone.BAD, failure));
        results.notes().forEach(note -> page.notice(Tone.CAUTION, note));
        List<String> caught = results.caughtSentences();
        if (caught.size() <= MOST_SERIES_NAMED) {
            caught.forEach(sentence -> page.notice(Tone.PLAIN, sentence));
        }
        page.tile("caught", Long.toString(results.count(Outcome.CAUGHT)))
                .tile("harmless", Long.toString(results.count(Outcome.HARMLESS)))
                .tile(gaps > 0 ? Tone.BAD : Tone.PLAIN, "in the gap", Long.toString(gaps));
        for (Outcome idle : List.of(Outcome.NEVER_ACTED, Outcome.UNJUDGED)) {
            if (results.count(idle) > 0) {
                page.tile(Tone.CAUTION, idle.label().replace('_', ' '), Long.toString(results.count(idle)));
            }
        }
    }

    private void addRuns() {
        List<String> header =
                new ArrayList<>(results.variables.stream().map(Variable::name).toList());
        header.addAll(List.of(
                "Outcome",
                "Time to alert, s",
                "Monitor",
                "Worst horizontal, m",
                "Worst vertical, m",
                "Misleading",
                "Availability"));
        Table table = new Table(header.toArray(new String[0]));
        for (SweepRun run : results.runs.subList(0, Math.min(MOST_ROWS, results.runs.size()))) {
            RunFigures figures = run.figures();
            String outcome = results.outcome(run).label();
            List<Object> cells = new ArrayList<>(run.values());
            cells.addAll(List.of(
                    run.folder() == null ? outcome : Table.link(outcome, run.folder() + "/report.html"),
                    results.alertSeconds(run),
                    results.monitor(run),
                    Decimals.fixed(figures.worstHorizontalMetres(), 2),
                    Decimals.fixed(figures.worstVerticalMetres(), 2),
                    figures.misleading(),
                    figures.availability()));
            table.row(cells.toArray());
        }
        page.heading("Runs")
                .folded(results.runs.size() > MOST_ROWS ? "The first " + MOST_ROWS + " runs" : "Every run", table)
                .link("sweep.csv", "sweep.csv");
    }
}
