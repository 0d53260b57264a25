package dev.overbound.hil.suite;

import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Program;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Page.Tone;
import dev.overbound.hil.plot.Table;
import dev.overbound.hil.report.internal.Provenance;
import dev.overbound.hil.report.internal.RunFigures;
import java.util.List;

/** A suite's {@code report.html}: what failed, and then a row for each scenario that links to its own report. */
final class SuitePage {
    private static final char NO_BREAK_SPACE = '\u00a0';

    private SuitePage() {}

    static Page of(List<Outcome> outcomes, List<String> command) {
        long passed =
                outcomes.stream().filter(one -> one.status() == Command.DONE).count();
        Page page = new Page("Suite", passed + " of " + outcomes.size() + " scenarios passed");
        if (passed == outcomes.size()) {
            page.notice(Tone.GOOD, "Every scenario passed.");
        }
        Table table = new Table(
                "Scenario",
                "Result",
                "Title",
                "Receiver",
                "Solved",
                "Availability",
                "Misleading",
                "Worst error / level");
        for (Outcome outcome : outcomes) {
            if (!outcome.finding().isEmpty()) {
                page.notice(
                        outcome.status() == Command.DONE ? Tone.CAUTION : Tone.BAD,
                        outcome.name() + ": " + outcome.finding());
            }
            addRow(table, outcome);
        }
        return page.table(table)
                .paragraph("Made by Overbound " + Program.version() + ": " + Provenance.commandLine(command));
    }

    private static void addRow(Table table, Outcome outcome) {
        RunFigures run = outcome.figures();
        if (run == null) {
            table.row(outcome.name(), outcome.verdict(), null, null, null, null, null, null);
        } else {
            table.row(
                    Table.link(outcome.name(), outcome.name() + "/report.html"),
                    outcome.verdict(),
                    run.title(),
                    run.receiver(),
                    run.solved() + " of " + run.epochs(),
                    run.availability().replace(' ', NO_BREAK_SPACE),
                    run.judged() == 0 ? null : run.misleading(),
                    Decimals.fixed(run.worstRatio(), 2));
        }
    }
}
