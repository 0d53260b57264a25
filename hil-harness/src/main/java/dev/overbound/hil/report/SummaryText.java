package dev.overbound.hil.report;

import static dev.overbound.hil.report.DisplayText.metres;

import dev.overbound.core.status.Level;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.Escape;
import dev.overbound.hil.scenario.Check;
import java.util.Map;
import java.util.StringJoiner;

/** The summary on the terminal. */
final class SummaryText {
    private static final int LABEL_COLUMNS = 18;

    private final Findings findings;
    private final Judge judge;
    private final StringJoiner text = new StringJoiner("\n");

    SummaryText(Findings findings) {
        this.findings = findings;
        judge = findings.judge;
    }

    String build() {
        findings.whyNothingSolved().ifPresent(text::add);
        text.add(Escape.line(findings.setup.profile().title() + ": " + findings.setup.title()));
        line("Epochs", judge.epochs + ", " + judge.solved + " solved; " + findings.span());
        addService();
        addIntegrity();
        addEnding(findings.ending());
        for (String caveat : findings.caveats()) {
            line("Note", caveat);
        }
        for (String failure : findings.failures()) {
            line("FAILED", failure);
        }
        line("Report", findings.report().toString());
        return text.toString();
    }

    private void addService() {
        line("Availability", availability(judge.epochs));
        if (judge.solved > 0 && judge.epochsFromFirstSolved < judge.epochs) {
            line(" from first fix", availability(judge.epochsFromFirstSolved));
        }
        Map<String, Long> sources =
                findings.recorder.epochHistory.sources.tally().byLabel();
        if (!sources.isEmpty()) {
            line("Epochs by source", DisplayText.counts(sources));
        }
        Map<String, Long> reasons = judge.reasons.byLabel();
        reasons.remove("none");
        if (!reasons.isEmpty()) {
            line("Limited by", DisplayText.counts(reasons));
        }
    }

    private String availability(long epochs) {
        StringJoiner shares = new StringJoiner(", ");
        for (Level operation : findings.shownLevels()) {
            shares.add(
                    DisplayText.operation(operation) + " " + DisplayText.percent(judge.available(operation), epochs));
        }
        return shares.toString();
    }

    private void addIntegrity() {
        if (judge.solved > 0) {
            line(
                    "HPL, VPL",
                    pair(judge.hpl, judge.vpl, 50) + " median; " + pair(judge.hpl, judge.vpl, 100) + " at most");
        }
        if (judge.judged > 0) {
            Distribution across = judge.horizontalErrors;
            Distribution up = judge.verticalErrors;
            line("Error H, V", pair(across, up, 95) + " at 95 %; " + pair(across, up, 100) + " at most");
            line(
                    "Misleading",
                    judge.misleading + " of " + Findings.epochs(judge.judged) + "; the worst error is "
                            + Decimals.fixed(judge.worstRatio, 2) + " of its protection level");
        }
    }

    private void addEnding(Ending ending) {
        for (Map.Entry<String, Map<String, Long>> group : ending.counters().entrySet()) {
            line(DisplayText.heading(group.getKey()), DisplayText.counts(group.getValue()));
        }
        for (FaultOutcome fault : ending.faults()) {
            String alert = (fault.alerted() ? fault.monitor() + " after " : "") + DisplayText.timeToAlert(fault);
            String worst = !fault.acted() || Double.isNaN(fault.worstVerticalMetres())
                    ? ""
                    : "; worst error H " + metres(fault.worstHorizontalMetres()) + ", V "
                            + metres(fault.worstVerticalMetres());
            line("Fault", fault.spec() + ": " + alert + worst);
        }
        for (Check check : ending.checks()) {
            if (check.passed()) {
                line("As expected", check.expectation());
            }
        }
        for (Map.Entry<String, String> entry : ending.bench().lines().entrySet()) {
            line(entry.getKey(), entry.getValue());
        }
        line("Digest", ending.bench().digest());
    }

    private static String pair(Distribution horizontal, Distribution vertical, int percent) {
        return metres(horizontal.percentile(percent)) + ", " + metres(vertical.percentile(percent));
    }

    private void line(String label, String value) {
        text.add("  " + label + " ".repeat(Math.max(1, LABEL_COLUMNS - label.length())) + Escape.line(value));
    }
}
