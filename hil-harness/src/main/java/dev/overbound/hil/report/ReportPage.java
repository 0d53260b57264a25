package dev.overbound.hil.report;

import static dev.overbound.hil.report.DisplayText.metres;

import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Level;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Program;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Page.Tone;
import dev.overbound.hil.plot.Table;
import dev.overbound.hil.report.internal.InputFile;
import dev.overbound.hil.report.internal.Provenance;
import dev.overbound.hil.scenario.Check;
import java.util.Map;

/** {@code report.html}: the verdict first, then the pictures, and last what the run was made of. */
final class ReportPage {
    private final Findings findings;
    private final Judge judge;
    private final Ending ending;
    private final Page page;

    ReportPage(Findings findings) {
        this.findings = findings;
        judge = findings.judge;
        ending = findings.ending();
        page = new Page(findings.setup.title(), findings.setup.profile().title() + " · " + findings.span());
    }

    Page build() {
        for (Map.Entry<String, String> link : findings.setup.links().entrySet()) {
            page.link(link.getKey(), link.getValue());
        }
        addVerdict();
        addTiles();
        addFaults();
        addBench();
        new ReportFigures(findings, page).addAll();
        addEvents();
        addChecks();
        addStatistics();
        addInputs();
        return page.paragraph("Overbound " + Program.version() + " is a prototype, and not certified equipment.");
    }

    private void addVerdict() {
        findings.whyNothingSolved().ifPresent(why -> page.notice(Tone.BAD, why));
        for (String failure : findings.failures()) {
            page.notice(Tone.BAD, "Failed. " + failure);
        }
        if (findings.passed() && judge.judged > 0 && judge.misleading == 0) {
            page.notice(
                    Tone.GOOD,
                    "Passed. No error was above its protection level in " + Findings.epochs(judge.judged) + ".");
        }
        for (String caveat : findings.caveats()) {
            page.notice(Tone.CAUTION, caveat);
        }
        if (!ending.warnings().isEmpty()) {
            page.notice(Tone.CAUTION, "There were warnings about the input; they are listed at the end.");
        }
    }

    private void addTiles() {
        page.tile("of " + judge.epochs + " solved", Long.toString(judge.solved));
        Level aim = findings.headline().aim();
        page.tile(
                DisplayText.operation(aim) + " from first fix",
                DisplayText.percent(
                        judge.available(aim), judge.solved > 0 ? judge.epochsFromFirstSolved : judge.epochs));
        if (!judge.vpl.isEmpty()) {
            page.tile("VPL, median", metres(judge.vpl.percentile(50)));
        } else if (judge.solved > 0) {
            page.tile("HPL, median", metres(judge.hpl.percentile(50)));
        }
        if (judge.judged > 0) {
            page.tile("vertical error, 95 %", metres(judge.verticalErrors.percentile(95)));
            page.tile("horizontal error, 95 %", metres(judge.horizontalErrors.percentile(95)));
            page.tile(
                    judge.misleading == 0 ? Tone.GOOD : Tone.BAD, "misleading epochs", Long.toString(judge.misleading));
        }
    }

    private void addFaults() {
        if (ending.faults().isEmpty()) {
            return;
        }
        Table table = new Table(
                "Fault",
                "Onset",
                "Time to alert",
                "Monitor",
                "Worst horizontal error",
                "Worst vertical error",
                "Misleading epochs");
        for (FaultOutcome fault : ending.faults()) {
            table.row(
                    fault.spec(),
                    fault.acted() ? Times.iso(fault.onsetNanos()).split("T")[1] : null,
                    DisplayText.timeToAlert(fault),
                    fault.monitor(),
                    fault.acted() ? metres(fault.worstHorizontalMetres()) : null,
                    fault.acted() ? metres(fault.worstVerticalMetres()) : null,
                    fault.misleadingEpochs());
        }
        page.heading("Faults").table(table);
        page.paragraph(
                "An alert is the fault's satellites going out of use, or the service falling. The worst errors are"
                        + " those of the epochs that offered a service, from the onset until the alert.");
    }

    private void addEvents() {
        EventLog events = findings.recorder.events;
        Table table = new Table("GPS time", "Seconds", "Event", "Subject", "Detail");
        for (EventLog.Entry event : events.kept()) {
            table.row(
                    Times.iso(event.timeNanos()).split("T")[1],
                    Decimals.fixed(GpsTime.seconds(event.timeNanos() - judge.firstNanos), 1),
                    event.kind().label(),
                    event.subject(),
                    event.detail());
        }
        if (judge.epochs > 0) {
            page.heading("Events")
                    .table(table)
                    .paragraph(
                            "events.csv has " + (events.leftOff() > 0 ? events.leftOff() + " more, and" : "these, and")
                                    + " each satellite that went out of use.");
        }
    }

    private void addChecks() {
        if (!ending.checks().isEmpty()) {
            Table table = new Table("The scenario expects", "Result", "Found");
            for (Check check : ending.checks()) {
                table.row(check.expectation(), check.passed() ? "passed" : "FAILED", check.finding());
            }
            page.heading("Expectations").table(table);
        }
    }

    private void addBench() {
        if (!ending.bench().lines().isEmpty()) {
            page.heading("Device and timing").table(tableOf(ending.bench().lines()));
        }
    }

    private void addStatistics() {
        page.heading("Statistics");
        if (judge.solved > 0) {
            Table table = new Table("Metres", "Median", "95 %", "99 %", "Largest", "RMS");
            addRow(table, "Horizontal error", judge.horizontalErrors);
            addRow(table, "HPL", judge.hpl);
            addRow(table, "Vertical error", judge.verticalErrors);
            addRow(table, "VPL", judge.vpl);
            page.table(table);
        }
        Table availability = new Table("Operation", "Epochs available", "Of all epochs", "Of those from the first fix");
        for (Level operation : findings.shownLevels()) {
            long epochs = judge.available(operation);
            availability.row(
                    DisplayText.operation(operation),
                    epochs,
                    DisplayText.percent(epochs, judge.epochs),
                    DisplayText.percent(epochs, judge.epochsFromFirstSolved));
        }
        Table counts = new Table()
                .row("Epochs by reason", DisplayText.counts(judge.reasons.byLabel()))
                .row(
                        "Satellites by status",
                        DisplayText.counts(findings.recorder
                                .satelliteHistory
                                .statuses
                                .tally()
                                .byLabel()));
        if (findings.setup.profile().choosesSource()) {
            counts.row(
                    "Epochs by source",
                    DisplayText.counts(
                            findings.recorder.epochHistory.sources.tally().byLabel()));
        }
        for (Map.Entry<String, Map<String, Long>> group : ending.counters().entrySet()) {
            counts.row(DisplayText.heading(group.getKey()), DisplayText.counts(group.getValue()));
        }
        page.table(availability).table(counts);
    }

    private static void addRow(Table table, String name, Distribution metres) {
        if (!metres.isEmpty()) {
            table.row(
                    name,
                    Decimals.fixed(metres.percentile(50), 2),
                    Decimals.fixed(metres.percentile(95), 2),
                    Decimals.fixed(metres.percentile(99), 2),
                    Decimals.fixed(metres.percentile(100), 2),
                    Decimals.fixed(metres.rms(), 2));
        }
    }

    private void addInputs() {
        Table inputs = tableOf(findings.setup.inputs());
        Table all = new Table("Setting", "Value", "Default", "Source of the default");
        Settings defaults = findings.setup.profile().defaults();
        for (Setting setting : defaults.all()) {
            String value = Decimals.plain(findings.setup.settings().get(setting));
            String usual = Decimals.plain(defaults.get(setting));
            all.row(setting.key(), value, usual, setting.isRecalled() ? "model-recalled" : null);
            if (!value.equals(usual)) {
                inputs.row("Setting", setting.key() + " = " + value + ", not " + usual);
            }
        }
        Provenance provenance = findings.provenance;
        for (InputFile file : provenance.files()) {
            inputs.row("SHA-256", file.line());
        }
        inputs.row("Version", Program.version()).row("Command", provenance.commandLine());
        inputs.row("Digest", ending.bench().digest());
        for (String warning : ending.warnings()) {
            inputs.row("Warning", warning);
        }
        page.heading("Inputs").table(inputs).folded("Every setting of the receiver", all);
        if (!provenance.scenario().isEmpty()) {
            Table scenario = new Table("Key", "Value");
            provenance.scenario().forEach(line -> scenario.row((Object[]) line.split(" = ", 2)));
            page.folded("The scenario as it ran", scenario)
                    .paragraph("To make this run again: hil replay --scenario summary.json");
        }
    }

    private static Table tableOf(Map<String, String> lines) {
        Table table = new Table();
        for (Map.Entry<String, String> line : lines.entrySet()) {
            table.row(DisplayText.heading(line.getKey()), line.getValue());
        }
        return table;
    }
}
