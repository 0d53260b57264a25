package dev.overbound.verification.slant;

import dev.overbound.core.smoothing.SlipDetector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts one satellite's samples wherever a carrier may have slipped (Wang et al. 2017, section 2, step 1). The flight
 * code's {@link SlipDetector} watches the Melbourne-Wübbena combination and the content rate as a receiver must,
 * looking back. A second test of the content rate looks both ways, and so tells a slip, which is one odd rate among
 * its neighbours, from a front, after which the rate stays changed. {@link WideLaneSteps} looks both ways too. An
 * outlier ends up alone between two cuts.
 */
final class ArcCutter {
    /** A pause longer than this, and than one and a half usual steps, is a gap. */
    private static final double GAP_SECONDS = 35;

    /** Under the 0.083 m of a cycle on both carriers. */
    private static final double LEAST_STEP_METRES = 0.06;

    private static final double STEP_SIGMAS = 6;

    /** Under the one cycle of the least slip that is not the same on both carriers. */
    private static final double MOST_WIDE_LANE_CYCLES = 0.8;

    /** On each side, for the noise. */
    private static final int NEIGHBOURS = 10;

    private static final double SIGMAS_PER_MEDIAN = 1.4826;

    private final TimeGrid grid;
    private final List<List<Sample>> pieces = new ArrayList<>();
    private int slips;

    ArcCutter(List<Sample> track, TimeGrid grid) {
        this.grid = grid;
        double longestStep = Math.max(GAP_SECONDS, 1.5 * usualStepSeconds(track));
        int start = 0;
        for (int i = 1; i <= track.size(); i++) {
            if (i == track.size() || !track.get(i).locked() || stepSeconds(track, i) > longestStep) {
                cutAtSlips(track.subList(start, i));
                start = i;
            }
        }
    }

    List<List<Sample>> pieces() {
        return pieces;
    }

    int slips() {
        return slips;
    }

    private double stepSeconds(List<Sample> samples, int index) {
        return (samples.get(index).epoch() - samples.get(index - 1).epoch()) * (double) grid.intervalSeconds();
    }

    private double usualStepSeconds(List<Sample> track) {
        double[] steps = new double[track.size() - 1];
        Arrays.setAll(steps, i -> stepSeconds(track, i + 1));
        return median(steps);
    }

    private void cutAtSlips(List<Sample> run) {
        double[] changes = new double[run.size()];
        for (int i = 1; i < run.size(); i++) {
            changes[i] = run.get(i).carrierDelayMetres() - run.get(i - 1).carrierDelayMetres();
        }
        SlipDetector detector = new SlipDetector(Network.PAIR);
        int start = 0;
        for (int i = 0; i < run.size(); i++) {
            double seconds = i == 0 ? grid.intervalSeconds() : stepSeconds(run, i);
            boolean slipped = update(detector, seconds, run.get(i)) && !isFront(run, changes, i);
            if (!slipped && isStep(changes, i)) {
                slipped = true;
                detector.restart();
                update(detector, seconds, run.get(i));
            }
            if (slipped) {
                slips++;
                add(run.subList(start, i));
                start = i;
            }
        }
        add(run.subList(start, run.size()));
    }

    private void add(List<Sample> piece) {
        List<List<Sample>> parts = WideLaneSteps.cut(piece);
        slips += parts.size() - 1;
        pieces.addAll(parts);
    }

    private static boolean update(SlipDetector detector, double seconds, Sample sample) {
        return detector.update(
                seconds,
                sample.first().codeMetres(),
                sample.first().carrierMetres(),
                sample.second().codeMetres(),
                sample.second().carrierMetres());
    }

    /** Whether a change lies outside both of its neighbours, by far more than the changes around it vary. */
    private static boolean isStep(double[] changes, int index) {
        if (index < 1 || changes.length < 4) {
            return false;
        }
        double before = changes[index > 1 ? index - 1 : index + 2];
        double after = changes[index < changes.length - 1 ? index + 1 : index - 2];
        double excess = excess(changes[index], before, after);
        if (excess < LEAST_STEP_METRES) {
            return false;
        }
        int from = Math.max(2, index - NEIGHBOURS);
        double[] swings = new double[Math.min(changes.length, index + NEIGHBOURS + 1) - from];
        Arrays.setAll(swings, i -> Math.abs(changes[from + i] - changes[from + i - 1]));
        return excess > STEP_SIGMAS * SIGMAS_PER_MEDIAN * median(swings) / Math.sqrt(2);
    }

    /**
     * Whether what a receiver must take for a slip is a front: the rate goes on as it has begun, and the wide lane
     * stays. Cut there, a fast front would be removed as short arcs, and the threat would come out too small.
     */
    private static boolean isFront(List<Sample> run, double[] changes, int index) {
        return index > 1
                && index < changes.length - 1
                && excess(changes[index], changes[index - 1], changes[index + 1]) < LEAST_STEP_METRES
                && Math.abs(run.get(index).wideLaneMetres() - run.get(index - 1).wideLaneMetres())
                        < MOST_WIDE_LANE_CYCLES * Network.PAIR.wideLaneMetres();
    }

    /** How far a value lies outside two others; negative between them. */
    private static double excess(double value, double one, double other) {
        return Math.max(value - Math.max(one, other), Math.min(one, other) - value);
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values.length == 0 ? 0 : values[values.length / 2];
    }
}
