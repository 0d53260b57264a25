package dev.overbound.verification.campaign;

import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Table;
import java.util.List;
import java.util.StringJoiner;

/** The files and the text of a search for costly epochs. */
record CostReport(long seed, int trials, List<CostSearch.Result> results) {
    /** A budget lies this far above its workload's epoch. */
    private static final double MOST_RATIO = 1.1;

    boolean passed() {
        return results.stream().allMatch(result -> ratio(result) <= MOST_RATIO);
    }

    void writeTo(OutputFolder out) {
        CsvWriter csv = out.csv("work.csv", "workload", "known_bytecodes", "found_bytecodes", "faults");
        Table table = new Table("Workload", "Known", "Found", "Ratio", "Faults");
        JsonObject summary =
                new JsonObject().put("passed", passed()).put("seed", seed).put("trials", trials);
        JsonObject bytecodes = summary.object("bytecodes");
        for (CostSearch.Result result : results) {
            String key = result.workload().key();
            String faults = String.join("; ", result.faults());
            csv.text(key)
                    .whole(result.known())
                    .whole(result.found())
                    .text(faults)
                    .endRow();
            table.row(result.workload().title(), result.known(), result.found(), ratio(result), faults);
            bytecodes.object(key).put("known", result.known()).put("found", result.found());
        }
        out.write("summary.json", summary);
        out.write(
                "report.html",
                new Page(
                                "Costly epochs",
                                "Bytecodes in an epoch, after " + trials + " simulated trials from seed " + seed)
                        .table(table));
    }

    String text() {
        StringJoiner lines = new StringJoiner("\n");
        for (CostSearch.Result result : results) {
            lines.add(result.workload().title() + ": " + result.known() + " bytecodes; the costliest found has "
                    + Decimals.fixed(ratio(result), 2) + " times as many");
            if (ratio(result) > MOST_RATIO) {
                result.faults().forEach(fault -> lines.add("  " + fault));
            }
        }
        return lines.toString();
    }

    private static double ratio(CostSearch.Result result) {
        return (double) result.found() / result.known();
    }
}
