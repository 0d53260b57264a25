package dev.overbound.hil.sweep.internal;

import dev.overbound.hil.command.Program;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.report.internal.InputFile;
import dev.overbound.hil.report.internal.Provenance;
import dev.overbound.hil.report.internal.RunFigures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes a sweep's {@code sweep.csv}, {@code summary.json} and {@code report.html}. */
public final class SweepFiles {
    /** The columns of {@code sweep.csv} after the variables, which may therefore not have these names. */
    public static final List<String> COLUMNS = List.of(
            "time_to_alert_s",
            "misleading",
            "outcome",
            "monitor",
            "worst_horizontal_error_m",
            "worst_vertical_error_m",
            "worst_error_over_level",
            "epochs",
            "solved",
            "passed",
            "digest");

    private static final int FORMAT_VERSION = 1;

    private SweepFiles() {}

    /** Takes the words of the command, and the files that the runs read. It commits the folder. */
    public static void write(SweepResults results, List<String> command, List<InputFile> files, OutputFolder folder) {
        writeTable(results, folder);
        folder.write("report.html", new SweepPage(results).build(command, files));
        folder.write("summary.json", summary(results, command, files));
        folder.commit();
    }

    private static void writeTable(SweepResults results, OutputFolder folder) {
        List<String> header =
                new ArrayList<>(results.variables.stream().map(Variable::name).toList());
        header.addAll(COLUMNS);
        CsvWriter csv = folder.csv("sweep.csv", header);
        for (SweepRun run : results.runs) {
            RunFigures figures = run.figures();
            for (String value : run.values()) {
                // As text, a sign would be escaped, lest a spreadsheet take it for a formula.
                if (value.matches("[-+].*") && Variable.isNumber(value)) {
                    csv.number(new BigDecimal(value));
                } else {
                    csv.text(value);
                }
            }
            csv.number(results.alertSeconds(run), 3)
                    .whole(figures.misleading())
                    .text(results.outcome(run).label())
                    .text(results.monitor(run))
                    .number(figures.worstHorizontalMetres(), 4)
                    .number(figures.worstVerticalMetres(), 4)
                    .number(figures.worstRatio(), 4)
                    .whole(figures.epochs())
                    .whole(figures.solved())
                    .whole(run.failures().isEmpty() ? 1 : 0)
                    .text(run.digest())
                    .endRow();
        }
    }

    private static JsonObject summary(SweepResults results, List<String> command, List<InputFile> files) {
        JsonObject json = new JsonObject()
                .put("format_version", FORMAT_VERSION)
                .put("overbound_version", Program.version())
                .put("title", results.title())
                .put("passed", results.isWhole() && results.failed() == 0)
                .put("interrupted", !results.isWhole())
                .put("notes", results.notes())
                .put("runs", results.runs.size())
                .put("failed_runs", results.failed())
                .put("misleading_runs", results.count(Outcome.GAP));
        JsonObject outcomes = json.object("outcomes");
        for (Outcome outcome : Outcome.values()) {
            outcomes.put(outcome.label(), results.count(outcome));
        }
        return json.put("smallest_caught", results.smallestCaught(results.runs).orElse(null))
                .put(
                        "always_caught_from",
                        results.alwaysCaughtFrom(results.runs).orElse(null))
                .put("gaps", results.gaps())
                .put("command", Provenance.commandLine(command))
                .put("input_files", files.stream().map(InputFile::toJson).toList());
    }
}
