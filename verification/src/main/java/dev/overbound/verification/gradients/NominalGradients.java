package dev.overbound.verification.gradients;

import dev.overbound.verification.slant.Overlap;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** One pair's vertical gradients over one day, above 30° and away from anomalies. */
record NominalGradients(double[] gradients, int excluded) {
    /** The paper's: lower down, the thin shell does not hold. */
    static final double MASK_DEGREES = 30;

    static NominalGradients of(StationPair pair, int first, int last, Exclusions exclusions) {
        DoubleStream.Builder gradients = DoubleStream.builder();
        int excluded = 0;
        for (Overlap arcs : pair.overlaps()) {
            boolean spoilt = exclusions.isSpoilt(pair, arcs);
            for (int epoch = Math.max(first, arcs.first()); epoch <= Math.min(last, arcs.last()); epoch++) {
                if (!(arcs.elevationDegrees(epoch) >= MASK_DEGREES)) {
                    continue;
                }
                if (spoilt || exclusions.isDisturbed(arcs, epoch)) {
                    excluded++;
                } else {
                    gradients.add(pair.verticalGradient(arcs, epoch));
                }
            }
        }
        return new NominalGradients(gradients.build().toArray(), excluded);
    }

    /** Empty if the pairs have too few samples between them. */
    static Optional<DailyGradients> sum(LocalDate date, List<NominalGradients> pairs, double checkedSigma) {
        double[] all = pairs.stream()
                .flatMapToDouble(pair -> Arrays.stream(pair.gradients()))
                .toArray();
        return all.length < DailyGradients.LEAST_SAMPLES
                ? Optional.empty()
                : Optional.of(DailyGradients.of(date, all, checkedSigma));
    }

    double rms() {
        return Math.sqrt(Arrays.stream(gradients).map(value -> value * value).sum() / gradients.length);
    }
}
