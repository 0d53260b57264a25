package dev.overbound.verification.map;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.verification.slant.NetworkReport;
import dev.overbound.verification.slant.Station;
import dev.overbound.verification.slant.ambiguity.Baseline;
import dev.overbound.verification.slant.ambiguity.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The study's files for programs: the summary, the tables and the maps. */
final class MapFiles {
    private MapFiles() {}

    static void write(MapStudy study, OutputFolder out) {
        out.write("summary.json", summary(study));
        out.write("map.ionex", IonexMaps.text(study));
        new NetworkReport().add(study.network()).writeTo(out);
        users(study, out);
        new FloorSection(study).writeTo(out);
        elevations(study.total(), out);
        baselines(study, out);
        satellites(study.biases(), out);
    }

    private static JsonObject summary(MapStudy study) {
        Score total = study.total();
        JsonObject summary = new JsonObject()
                .put("data", study.simulation().isPresent() ? "simulated" : "recorded")
                .put("truth", study.simulation().map(SimulatedPeninsula::source).orElse("levelled carrier"))
                .put("stations", study.mapper().references().stations().size())
                .put("master", study.mapper().ambiguities().master().name())
                .put("skipped", study.network().skipped())
                .put("satellite_biases", study.network().satelliteBiasSource())
                .put("degree", study.choices().degree())
                .put("grid_deg", study.choices().gridDegrees(), 2)
                .put("step_s", study.choices().stepSeconds())
                .put("rays", total.rays());
        errors(summary.object("rms_m"), total);
        summary.put("carrier_gain", total.carrierGain(), 3)
                .put("ambiguities", study.mapper().ambiguities().count())
                .put("fixed_share", study.fixedShare(), 3);
        JsonObject users = summary.object("rms_m_by_user");
        study.users().forEach((user, score) -> errors(users.object(user), score));
        new FloorSection(study).summarise(summary);
        return summary;
    }

    private static void errors(JsonObject object, Score score) {
        for (Method method : Method.values()) {
            object.put(method.key(), score.rmsMetres(method), 4);
        }
    }

    private static List<String> withMethods(String... first) {
        List<String> header = new ArrayList<>(List.of(first));
        Arrays.stream(Method.values()).forEach(method -> header.add(method.key() + "_m"));
        return header;
    }

    private static void users(MapStudy study, OutputFolder out) {
        CsvWriter csv = out.csv("users.csv", withMethods("user", "rays"));
        study.users().forEach((user, score) -> {
            csv.text(user).whole(score.rays());
            Arrays.stream(Method.values()).forEach(method -> csv.number(score.rmsMetres(method), 4));
            csv.endRow();
        });
    }

    private static void elevations(Score total, OutputFolder out) {
        CsvWriter csv = out.csv("elevations.csv", withMethods("el_from_deg", "el_to_deg", "rays"));
        for (int band = Score.FIRST_BAND; band < Score.BANDS; band++) {
            long from = (long) band * Score.BAND_DEGREES;
            csv.whole(from).whole(from + Score.BAND_DEGREES).whole(total.rays(band));
            for (Method method : Method.values()) {
                csv.number(total.rmsMetres(method, band), 4);
            }
            csv.endRow();
        }
    }

    private static void baselines(MapStudy study, OutputFolder out) {
        List<String> header = new ArrayList<>(List.of("master", "auxiliary", "baseline_km", "fixed_share_of_samples"));
        Arrays.stream(Outcome.values())
                .forEach(outcome -> header.add(outcome.name().toLowerCase(Locale.ROOT)));
        CsvWriter csv = out.csv("ambiguities.csv", header);
        for (Baseline baseline : study.mapper().ambiguities().baselines()) {
            csv.text(baseline.master().name()).text(baseline.auxiliary().name());
            csv.number(baseline.master().kilometresTo(baseline.auxiliary()), 2);
            csv.number(baseline.fixedShareOfSamples(), 3);
            Arrays.stream(Outcome.values()).forEach(outcome -> csv.whole(baseline.count(outcome)));
            csv.endRow();
        }
    }

    /** On the codes of the first station. */
    private static void satellites(BiasBatch biases, OutputFolder out) {
        Station first = biases.network().stations().get(0);
        CsvWriter csv = out.csv("satellites.csv", "sat", "codes", "bias_m", "correction_m");
        biases.corrections().keySet().stream()
                .sorted(Comparator.comparingInt(Satellite::index))
                .forEach(satellite -> csv.text(satellite.toString())
                        .text(first.codes().toString())
                        .number(first.satelliteBiasMetres(satellite), 3)
                        .number(biases.corrections().get(satellite), 3)
                        .endRow());
    }
}
