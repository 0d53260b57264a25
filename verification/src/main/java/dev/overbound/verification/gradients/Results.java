package dev.overbound.verification.gradients;

import static dev.overbound.hil.output.Decimals.fixed;

import dev.overbound.hil.output.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A finished study, with how it was run.
 *
 * @param levelled the same data with no ambiguity fixed, as the paper has it; {@code study} itself if the user asked
 * @param truth empty for recordings
 */
record Results(GradientStudy study, GradientStudy levelled, Optional<TrueGradients> truth, List<String> skipped) {
    boolean simulated() {
        return truth.isPresent();
    }

    boolean fixedAmbiguities() {
        return study != levelled;
    }

    String scope() {
        return study.stations().stations() + (simulated() ? " simulated stations, " : " stations, ") + study.pairs()
                + (study.pairs() == 1 ? " pair of " : " pairs of ")
                + Decimals.plain(study.limits().shortestKilometres()) + " to "
                + Decimals.plain(study.limits().longestKilometres()) + " km, "
                + study.days().size()
                + (study.days().size() == 1 ? " day" : " days");
    }

    /** Of the simulated case. */
    String trueFigures() {
        TrueGradients figures = truth.orElseThrow();
        return "True along these rays: σ " + fixed(figures.sigma(), 2) + " mm/km, and " + fixed(figures.steepest(), 1)
                + " mm/km for the front with the field under it";
    }

    String check() {
        return "A σ_vig of " + Decimals.plain(study.limits().checkedSigma()) + " mm/km "
                + (study.days().isEmpty()
                        ? "could not be checked"
                        : study.isBoundedByChecked() ? "bounds the samples" : "does not bound the samples");
    }

    /** For the terminal. */
    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(scope()));
        lines.add(study.worstDay().map(Results::sigmaLine).orElse("σ_vig: none, for want of nominal samples"));
        if (fixedAmbiguities() && !levelled.days().isEmpty()) {
            lines.add("  with " + fixed(100 * study.tiedShare(), 0) + " % of the carrier on fixed ambiguities; "
                    + fixed(levelled.sigmaVig(), 2) + " mm/km by levelling alone");
        }
        lines.add(check());
        lines.add("Steepest slant gradient: " + fixed(study.threat().steepest(), 1) + " mm/km");
        lines.add("Candidates above " + Decimals.plain(study.limits().threshold()) + " mm/km: "
                + Arrays.stream(Verdict.values())
                        .map(verdict -> study.anomalies(verdict).size() + " " + verdict.words())
                        .collect(Collectors.joining(", ")));
        if (simulated()) {
            lines.add("Planted: σ " + Decimals.plain(SimulatedProvince.SIGMA_VIG) + " mm/km, a front of "
                    + Decimals.plain(SimulatedProvince.FRONT_GRADIENT) + " mm/km, and a fault at "
                    + SimulatedProvince.FAULTY_STATION);
            lines.add(trueFigures());
        }
        return lines;
    }

    private static String sigmaLine(DailyGradients day) {
        GaussianBound bound = day.bound();
        return "σ_vig: " + fixed(bound.inflatedSigma(), 2) + " mm/km = |" + fixed(bound.mean(), 2) + "| + "
                + fixed(bound.inflation(), 2) + " × " + fixed(bound.sigma(), 2) + " on " + day.date()
                + (day.isBounded() ? "; it bounds the samples" : "; it does NOT bound the samples");
    }
}
