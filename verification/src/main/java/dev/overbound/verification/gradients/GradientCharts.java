package dev.overbound.verification.gradients;

import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Chart;
import dev.overbound.hil.plot.Colour;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** The paper's Figures 10 to 12, and σ by baseline. */
final class GradientCharts {
    private static final Colour[] VERDICT_COLOURS = {Colour.BLUE, Colour.ORANGE, Colour.RED, Colour.GREY};

    private GradientCharts() {}

    static Chart threat(GradientStudy study) {
        int[] corners = IntStream.range(0, 2 * ThreatModel.BANDS).toArray();
        Chart chart = new Chart(
                        "Threat model",
                        Axis.linear("Elevation, °").range(0, 90),
                        Axis.linear("Slant gradient, mm/km").from(0))
                .wide()
                .line(
                        "steepest not rejected",
                        Arrays.stream(corners)
                                .map(i -> (i + 1) / 2 * ThreatModel.BAND_DEGREES)
                                .asDoubleStream()
                                .toArray(),
                        Arrays.stream(corners)
                                .mapToDouble(i -> study.threat().steepest(i / 2))
                                .toArray())
                .in(Colour.BLACK)
                .horizontal("threshold", study.limits().threshold())
                .in(Colour.GREY);
        for (Verdict verdict : Verdict.values()) {
            List<Anomaly> own = study.anomalies(verdict);
            if (!own.isEmpty()) {
                chart.points(
                                verdict.words(),
                                own.stream()
                                        .mapToDouble(Anomaly::elevationDegrees)
                                        .toArray(),
                                own.stream().mapToDouble(Anomaly::gradient).toArray())
                        .in(VERDICT_COLOURS[verdict.ordinal()]);
            }
        }
        return chart;
    }

    static Chart days(List<DailyGradients> days, double checkedSigma) {
        List<String> dates =
                days.stream().map(day -> day.date().toString().substring(5)).toList();
        return new Chart(
                        "σ_vig by day",
                        Axis.categories("Month and day", dates),
                        Axis.linear("mm/km").from(0))
                .bars("σ", days.stream().mapToDouble(day -> day.bound().sigma()).toArray())
                .bars(
                        "|μ| + f σ",
                        days.stream()
                                .mapToDouble(day -> day.bound().inflatedSigma())
                                .toArray())
                .horizontal("checked, " + Decimals.plain(checkedSigma), checkedSigma);
    }

    static Chart density(DailyGradients day) {
        int half = day.density().length / 2;
        double[] sigmas = IntStream.rangeClosed(-half, half)
                .mapToDouble(bin -> bin * DailyGradients.BIN_SIGMAS)
                .toArray();
        double inflation = day.bound().inflation();
        return new Chart(
                        "Vertical gradients on " + day.date(),
                        Axis.linear("(gradient - μ) / σ"),
                        Axis.log("Density").range(0.5 / (DailyGradients.BIN_SIGMAS * day.samples()), 1))
                .line("Gaussian, 1 σ", sigmas, gaussian(sigmas, 1))
                .in(Colour.GREEN)
                .line("inflated by " + Decimals.fixed(inflation, 2), sigmas, gaussian(sigmas, inflation))
                .in(Colour.RED)
                .points("samples", sigmas, day.density())
                .in(Colour.BLACK);
    }

    static Chart baselines(GradientStudy study) {
        List<GradientStudy.PairDay> pairs = study.pairDays();
        return new Chart(
                        "Vertical gradient by pair",
                        Axis.linear("Baseline, km").range(0, study.limits().longestKilometres()),
                        Axis.linear("RMS, mm/km").from(0))
                .points(
                        "",
                        pairs.stream()
                                .mapToDouble(GradientStudy.PairDay::kilometres)
                                .toArray(),
                        pairs.stream().mapToDouble(GradientStudy.PairDay::rms).toArray());
    }

    private static double[] gaussian(double[] at, double sigma) {
        return Arrays.stream(at).map(new NormalDistribution(0, sigma)::density).toArray();
    }
}
