package dev.overbound.verification.campaign;

import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Page.Tone;
import dev.overbound.hil.plot.Table;
import java.util.List;
import java.util.StringJoiner;

/** The files and the text of a campaign. */
record CampaignReport(Campaign campaign, Results results) {
    private static final String EVERY_THREAT = "all";

    void writeTo(OutputFolder out) {
        results.findings().forEach(finding -> out.write(finding.fileName(), finding.text()));
        results.closest()
                .forEach((service, run) -> out.write(
                        "closest/" + service + ".scenario",
                        run.text("the error is " + Decimals.fixed(run.value(), 2) + " of its protection level")));
        writeFindings(out);
        out.write("summary.json", summary());
        out.write("report.html", page(threats(out)));
    }

    String text(OutputFolder out) {
        StringJoiner lines = new StringJoiner("\n");
        results.byService().forEach((service, tally) -> lines.add(service + ": " + inWords(tally)));
        results.findingsByKind()
                .forEach((kind, found) -> lines.add("  " + found.size() + " like "
                        + out.resolve(found.get(0).fileName())));
        return lines.add("In all: " + inWords(results.total()))
                .add("Report: " + out.resolve("report.html"))
                .toString();
    }

    private static String inWords(Tally tally) {
        return tally.runs() + " simulated runs, " + tally.servedRuns() + " with a service after the fault, "
                + tally.misleadingRuns() + " misleading; worst error over its level "
                + Decimals.fixed(tally.worstRatio(), 2);
    }

    private JsonObject summary() {
        JsonObject summary = new JsonObject()
                .put("passed", results.findings().isEmpty())
                .put("seed", campaign.seed())
                .put("worlds", campaign.worlds());
        put(results.total(), summary);
        JsonObject changed = summary.object("changed_keys");
        campaign.subjects().forEach(subject -> subject.changedKeys().forEach(changed::put));
        JsonObject services = summary.object("services");
        results.byService().forEach((service, tally) -> put(tally, services.object(service)));
        JsonObject kinds = summary.object("misleading_kinds");
        results.findingsByKind().forEach((kind, found) -> kinds.put(kind, found.size()));
        return summary;
    }

    private static void put(Tally tally, JsonObject json) {
        json.put("runs", tally.runs())
                .put("served_runs", tally.servedRuns())
                .put("misleading_runs", tally.misleadingRuns())
                .put("epochs", tally.epochs())
                .put("epochs_in_service", tally.epochsInService())
                .put("worst_error_over_level", tally.worstRatio(), 4);
    }

    private void writeFindings(OutputFolder out) {
        CsvWriter csv = out.csv("misleading.csv", "run", "kind", "first_misleading_s", "file");
        for (Finding finding : results.findings()) {
            csv.whole(finding.number())
                    .text(finding.kind())
                    .number(finding.firstSeconds(), 3)
                    .text(finding.fileName())
                    .endRow();
        }
    }

    private Table threats(OutputFolder out) {
        CsvWriter csv = out.csv(
                "threats.csv", "service", "threat", "runs", "served_runs", "misleading_runs", "worst_error_over_level");
        Table table = new Table("Service", "Threat", "Runs", "With a service", "Misleading", "Worst error / level");
        results.byService().forEach((service, total) -> {
            addRow(service, EVERY_THREAT, total, csv, table);
            results.byThreat(service).forEach((threat, tally) -> addRow(service, threat.label(), tally, csv, table));
        });
        return table;
    }

    private static void addRow(String service, String threat, Tally tally, CsvWriter csv, Table table) {
        csv.text(service)
                .text(threat)
                .whole(tally.runs())
                .whole(tally.servedRuns())
                .whole(tally.misleadingRuns())
                .number(tally.worstRatio(), 4)
                .endRow();
        table.row(service, threat, tally.runs(), tally.servedRuns(), tally.misleadingRuns(), tally.worstRatio());
    }

    private Page page(Table threats) {
        Tally total = results.total();
        Page page = new Page("Fault campaign", "Simulated runs with covered faults, drawn from seed " + campaign.seed())
                .tile(
                        total.misleadingRuns() == 0 ? Tone.GOOD : Tone.BAD,
                        "Misleading runs",
                        "" + total.misleadingRuns())
                .tile("Runs", "" + total.runs())
                .tile("With a service after the fault", "" + total.servedRuns())
                .tile("Worst error / level", Decimals.fixed(total.worstRatio(), 2));
        if (total.misleadingRuns() > 0) {
            page.heading("What misleads")
                    .paragraph(
                            "Each link is the simplest run of its kind. Give the file to bin/hil replay --scenario.");
            for (List<Finding> kind : results.findingsByKind().values()) {
                page.link(kind.get(0).kind() + ": " + kind.size(), kind.get(0).fileName());
            }
        }
        return page.heading("By threat")
                .paragraph("A run with two faults counts under each. A run ends at its first misleading epoch.")
                .table(threats);
    }
}
