package dev.overbound.verification.gradients;

import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;

/** The study's files for programs: the summary, the tables and a scenario. */
final class GradientFiles {
    private static final String SCENARIO = """
            # From verify gradients: {scope}.
            version = 1
            title = A GAST D approach under this network's worst gradient
            service = gast-d
            references = 4
            trajectory = approach
            distance_km = 20
            hold_s = 240

            {sigma}

            # The station screens GAST C's geometries against the gradients that were seen, by elevation.
            ground.screening = 1
            ground.threat_low_mm_per_km = {low}
            ground.threat_high_mm_per_km = {high}

            # The gradient is the steepest seen. The width, speed and direction are not measured: vary them.
            fault = wedge at=400 gradient={gradient} width=40 speed=100 direction=90

            expect = no misleading epoch
            """;

    private GradientFiles() {}

    static void write(Results results, OutputFolder out) {
        GradientStudy study = results.study();
        out.write("summary.json", summary(results));
        out.write("threat.scenario", scenario(results));
        study.stations().writeTo(out);
        days(study, out);
        pairs(study, out);
        anomalies(study, out);
        threat(study.threat(), out);
    }

    private static JsonObject summary(Results results) {
        GradientStudy study = results.study();
        JsonObject summary = new JsonObject()
                .put("data", results.simulated() ? "simulated" : "recorded")
                .put("stations", study.stations().stations())
                .put("pairs", study.pairs())
                .put("days", study.days().size())
                .put("skipped", results.skipped())
                .put("satellite_biases", study.stations().satelliteBiasSource())
                .put("fixed_share", study.tiedShare(), 3)
                .put("sigma_vig_mm_per_km", study.sigmaVig(), 3)
                .put("sigma_mm_per_km", study.ofWorstDay(GaussianBound::sigma), 3)
                .put("mean_mm_per_km", study.ofWorstDay(GaussianBound::mean), 3)
                .put("inflation", study.ofWorstDay(GaussianBound::inflation), 3)
                .put("overbound_holds", study.days().isEmpty() ? null : study.isBounded())
                .put("excluded_share", study.excludedShare(), 4)
                .put("max_gradient_mm_per_km", study.threat().steepest(), 1)
                .put("threshold_mm_per_km", study.limits().threshold(), 1);
        summary.object("checked")
                .put("sigma_vig_mm_per_km", study.limits().checkedSigma(), 3)
                .put("holds", study.days().isEmpty() ? null : study.isBoundedByChecked());
        summary.object("level_only")
                .put("sigma_vig_mm_per_km", results.levelled().sigmaVig(), 3)
                .put("sigma_mm_per_km", results.levelled().ofWorstDay(GaussianBound::sigma), 3)
                .put("max_gradient_mm_per_km", results.levelled().threat().steepest(), 1);
        JsonObject anomalies = summary.object("anomalies");
        for (Verdict verdict : Verdict.values()) {
            anomalies.put(verdict.key(), study.anomalies(verdict).size());
        }
        if (results.simulated()) {
            summary.object("planted")
                    .put("sigma_mm_per_km", SimulatedProvince.SIGMA_VIG, 2)
                    .put("gradient_mm_per_km", SimulatedProvince.FRONT_GRADIENT, 1)
                    .put("faulty_station", SimulatedProvince.FAULTY_STATION);
        }
        results.truth()
                .ifPresent(truth -> summary.object("true")
                        .put("sigma_mm_per_km", truth.sigma(), 3)
                        .put("max_gradient_mm_per_km", truth.steepest(), 1));
        return summary;
    }

    /** Both are rounded up, σ_vig to the step of its broadcast field. */
    private static String scenario(Results results) {
        double sigma = Math.ceil(10 * results.study().sigmaVig()) / 10;
        String line = GroundSettings.SIGMA_VIG_MM_PER_KM.key() + " = " + Decimals.fixed(sigma, 1);
        if (Double.isNaN(sigma)) {
            line = "# No day had enough nominal samples for a σ_vig.";
        } else if (sigma > GroundSettings.SIGMA_VIG_MM_PER_KM.most()) {
            line = "# This is more than a station can broadcast, so the scenario will be refused.\n" + line;
        }
        String gradient = Decimals.fixed(Math.ceil(results.study().threat().steepest()), 0);
        GroundSettings screening = results.study().threat().screening();
        return SCENARIO.replace("{scope}", results.scope())
                .replace("{low}", Decimals.fixed(screening.get(GroundSettings.THREAT_LOW_MM_PER_KM), 0))
                .replace("{high}", Decimals.fixed(screening.get(GroundSettings.THREAT_HIGH_MM_PER_KM), 0))
                .replace("{sigma}", line)
                .replace("{gradient}", gradient);
    }

    private static void days(GradientStudy study, OutputFolder out) {
        CsvWriter csv = out.csv(
                "days.csv",
                "date",
                "samples",
                "mean_mm_per_km",
                "sigma_mm_per_km",
                "inflation",
                "sigma_vig_mm_per_km",
                "tail_ratio");
        for (DailyGradients day : study.days()) {
            GaussianBound bound = day.bound();
            csv.text(day.date().toString())
                    .whole(day.samples())
                    .number(bound.mean(), 3)
                    .number(bound.sigma(), 3);
            csv.number(bound.inflation(), 3).number(bound.inflatedSigma(), 3);
            csv.number(day.tailRatio(), 4).endRow();
        }
    }

    private static void pairs(GradientStudy study, OutputFolder out) {
        CsvWriter csv =
                out.csv("pairs.csv", "date", "from", "to", "baseline_km", "samples", "excluded", "rms_mm_per_km");
        for (GradientStudy.PairDay pair : study.pairDays()) {
            csv.text(pair.date().toString()).text(pair.from()).text(pair.to()).number(pair.kilometres(), 2);
            csv.whole(pair.samples())
                    .whole(pair.excluded())
                    .number(pair.rms(), 3)
                    .endRow();
        }
    }

    private static void anomalies(GradientStudy study, OutputFolder out) {
        CsvWriter csv = out.csv(
                "anomalies.csv",
                ("time,sat,from,to,baseline_km,az_deg,el_deg,gradient_mm_per_km,verdict,l1_share,l1_share_sigma,"
                                + "witnesses,nearby_pairs,suspect")
                        .split(","));
        for (Anomaly one : study.anomalies()) {
            csv.text(Times.iso(one.timeNanos()))
                    .text(one.satellite().toString())
                    .text(one.from())
                    .text(one.to());
            csv.number(one.kilometres(), 2).number(one.azimuthDegrees(), 1).number(one.elevationDegrees(), 1);
            csv.number(one.gradient(), 1).text(one.verdict().key()).number(one.l1Share(), 2);
            csv.number(one.l1ShareSigma(), 2)
                    .whole(one.witnesses())
                    .whole(one.nearby())
                    .text(one.suspect())
                    .endRow();
        }
    }

    private static void threat(ThreatModel threat, OutputFolder out) {
        CsvWriter csv = out.csv("threat.csv", "el_from_deg", "el_to_deg", "samples", "max_gradient_mm_per_km");
        for (int band = 1; band < ThreatModel.BANDS; band++) {
            long from = (long) band * ThreatModel.BAND_DEGREES;
            csv.whole(from).whole(from + ThreatModel.BAND_DEGREES).whole(threat.samples(band));
            csv.number(threat.steepest(band), 1).endRow();
        }
    }
}
