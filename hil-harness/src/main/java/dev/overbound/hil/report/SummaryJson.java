package dev.overbound.hil.report;

import dev.overbound.core.setting.Setting;
import dev.overbound.core.status.Level;
import dev.overbound.hil.command.Program;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.report.EpochHistory.MonitorTrace;
import dev.overbound.hil.report.internal.InputFile;
import dev.overbound.hil.report.internal.Provenance;
import dev.overbound.hil.scenario.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code summary.json}. Members may be added within a format version, but none is removed or changed in meaning. */
final class SummaryJson {
    private static final int FORMAT_VERSION = 1;

    private SummaryJson() {}

    static JsonObject of(Findings findings) {
        Setup setup = findings.setup;
        JsonObject json = new JsonObject()
                .put("format_version", FORMAT_VERSION)
                .put("overbound_version", Program.version())
                .put("title", setup.title())
                .put("receiver", setup.profile().title())
                .put("passed", findings.passed())
                .put("interrupted", findings.ending().interrupted())
                .put("failures", findings.failures())
                .put("observations", setup.observations().label())
                .put("corrections", findings.corrections().label())
                .put("test_mode", setup.isTestMode());
        if (setup.hasStation()) {
            json.put("reference_receivers", findings.judge.mostReferenceReceivers);
        }
        json.put("notes", findings.notes());
        putScore(json, findings.judge, setup);
        if (setup.profile().choosesSource()) {
            json.put("sources", findings.recorder.epochHistory.sources.tally().byLabel());
        }
        json.put(
                "satellite_statuses",
                findings.recorder.satelliteHistory.statuses.tally().byLabel());
        JsonObject over = json.object("epochs_over_threshold");
        for (MonitorTrace monitor : findings.recorder.epochHistory.monitors) {
            over.put(monitor.name, monitor.threshold.isEmpty() ? null : monitor.epochsOver);
        }
        putEnding(json, findings.ending());
        putProvenance(json.put("service", setup.profile().name()), findings.provenance);
        JsonObject settings = json.put("inputs", setup.inputs()).object("settings");
        for (Setting setting : setup.settings().all()) {
            settings.put(setting.key(), setup.settings().get(setting));
        }
        return json;
    }

    private static void putProvenance(JsonObject json, Provenance provenance) {
        json.put("command", provenance.commandLine())
                .put("scenario", provenance.scenario())
                .put(
                        "input_files",
                        provenance.files().stream().map(InputFile::toJson).toList());
    }

    private static void putScore(JsonObject json, Judge judge, Setup setup) {
        json.put("first", judge.epochs == 0 ? null : Times.iso(judge.firstNanos))
                .put("last", judge.epochs == 0 ? null : Times.iso(judge.lastNanos))
                .put("epochs", judge.epochs)
                .put("solved", judge.solved)
                .put("judged", judge.judged)
                .put("misleading", judge.misleading)
                .put("misleading_in_service", judge.misleadingInService)
                .put("first_misleading", judge.misleading == 0 ? null : Times.iso(judge.firstMisleadingNanos))
                .put("worst_error_over_level", judge.worstRatio, 4);
        JsonObject availability = json.object("availability");
        JsonObject afterStart = json.object("availability_from_first_fix");
        for (Level operation : setup.profile().reportedLevels()) {
            afterStart.put(operation.label(), (double) judge.available(operation) / judge.epochsFromFirstSolved);
            availability.put(operation.label(), (double) judge.available(operation) / judge.epochs);
        }
        json.put("horizontal_error_m", judge.horizontalErrors.toJson())
                .put("vertical_error_m", judge.verticalErrors.toJson())
                .put("hpl_m", judge.hpl.toJson())
                .put("vpl_m", judge.vpl.toJson())
                .put("reasons", judge.reasons.byLabel());
    }

    private static void putEnding(JsonObject json, Ending ending) {
        for (Map.Entry<String, Map<String, Long>> group : ending.counters().entrySet()) {
            json.put(group.getKey(), group.getValue());
        }
        for (Map.Entry<String, Object> member : ending.bench().summary().entrySet()) {
            json.put(member.getKey(), member.getValue());
        }
        List<JsonObject> faults = new ArrayList<>();
        for (FaultOutcome fault : ending.faults()) {
            faults.add(new JsonObject()
                    .put("fault", fault.spec())
                    .put("onset", fault.acted() ? Times.iso(fault.onsetNanos()) : null)
                    .put("time_to_alert_s", fault.alertSeconds(), 3)
                    .put("monitor", fault.alerted() ? fault.monitor() : null)
                    .put("worst_horizontal_error_m", fault.worstHorizontalMetres(), 4)
                    .put("worst_vertical_error_m", fault.worstVerticalMetres(), 4)
                    .put("misleading", fault.misleadingEpochs()));
        }
        List<JsonObject> checks = new ArrayList<>();
        for (Check check : ending.checks()) {
            checks.add(new JsonObject()
                    .put("expectation", check.expectation())
                    .put("passed", check.passed())
                    .put("finding", check.finding()));
        }
        json.put("faults", faults).put("expectations", checks).put("warnings", ending.warnings());
    }
}
