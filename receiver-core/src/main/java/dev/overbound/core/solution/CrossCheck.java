package dev.overbound.core.solution;

import dev.overbound.core.status.Holds;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;

/** Holds each range that is under suspicion against what all the other ranges imply, in a fit that has passed its test. */
final strictfp class CrossCheck {
    /** The χ² of one range that is exceeded once in a thousand times: 3.3 σ. */
    private static final double PROBATION_LIMIT = 10.83;

    /** A step of a code is forgotten when the range's error is this many σ short of it. */
    private static final double DISMISSAL_SIGMAS = 4;

    private final Ranges<?> ranges;
    private final LeastSquares fit;
    private final Holds exclusions;
    private final long probationNanos;

    CrossCheck(Ranges<?> ranges, LeastSquares fit, Holds exclusions, double probationSeconds) {
        this.ranges = ranges;
        this.fit = fit;
        this.exclusions = exclusions;
        probationNanos = GpsTime.nanos(probationSeconds);
    }

    /**
     * A range that was excluded lately has to meet a far lower limit. Otherwise a fault that has shrunk to just under
     * the residual test's threshold, which no bound covers, would be taken back.
     */
    // [impl->req~core.probation~1]
    boolean holdsRelapsed(long timeNanos) {
        boolean any = false;
        int row = 0;
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            if (range.isUsed()) {
                boolean onProbation = exclusions.endedWithin(range.satellite(), timeNanos, probationNanos);
                if (onProbation && !(squaredSigmasOff(range, row) <= PROBATION_LIMIT)) {
                    range.reject(SatelliteStatus.EXCLUDED);
                    exclusions.hold(range.satellite(), SatelliteStatus.EXCLUDED, timeNanos);
                    any = true;
                }
                row++;
            }
        }
        return any;
    }

    /** A code may come back slowly, and a step that a station saw too is in its correction. */
    // [impl->req~core.code-step~1]
    void dismissCodeSteps() {
        int row = 0;
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            if (range.isUsed() && range.codeStepMetres() != 0) {
                double redundancy = fit.redundancy(row);
                double mostMetres = Math.abs(fit.residual(row) / redundancy)
                        + DISMISSAL_SIGMAS * Math.sqrt(soundVariance(range, redundancy));
                if (mostMetres < Math.abs(range.codeStepMetres())) {
                    range.dismissCodeSteps();
                }
            }
            row += range.isUsed() ? 1 : 0;
        }
    }

    /** How far a range is from what the others imply, over the σ that this has if the range is sound, squared. */
    private double squaredSigmasOff(Range range, int row) {
        double redundancy = fit.redundancy(row);
        double offMetres = fit.residual(row) / redundancy;
        return redundancy > 0 ? offMetres * offMetres / soundVariance(range, redundancy) : 0;
    }

    private static double soundVariance(Range range, double redundancy) {
        return range.variance() / redundancy - range.doubtVariance();
    }
}
