package dev.overbound.core.autonomous;

import dev.overbound.core.math.internal.NormalTail;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.solution.SubsetFit;

/**
 * Tests a position and bounds it by solution separation (Blanch et al. 2012). For each fault mode there is a position
 * without the satellites that the fault would strike. If the main position lies within a threshold of that one, its
 * error under that fault is at most the threshold plus the error of a sound position.
 *
 * <p>The modes are each satellite, each constellation, and Galileo together with each GPS satellite. The prior of all
 * other faults, and of a mode that leaves no position, comes out of the allowed risk.
 */
final strictfp class SolutionSeparation {
    /** Leaving out a constellation's only satellite moves nothing, and rounding must not then count as a fault. */
    private static final double LEAST_SEPARATION_SIGMA_METRES = 1e-4;

    private final Ranges<AutonomousRange> ranges;
    private final SubsetErrors errors;
    private final FaultPriors gps;
    private final FaultPriors galileo;
    private final double nominalBiasMetres;
    private final double riskPerHour;
    private final double samplesPerHour;

    /** K, by the number of monitored modes. */
    private final double[] multipliers;

    private final AxisRisk eastRisk;
    private final AxisRisk northRisk;
    private int monitored;
    private double unmonitoredPrior;
    private double worstSigmas;

    SolutionSeparation(AutonomousSettings settings, Ranges<AutonomousRange> ranges, int channels, SubsetFit subset) {
        this.ranges = ranges;
        errors = new SubsetErrors(ranges, channels, subset);
        gps = FaultPriors.ofGps(settings);
        galileo = FaultPriors.ofGalileo(settings);
        nominalBiasMetres = settings.get(AutonomousSettings.NOMINAL_BIAS_METRES);
        riskPerHour = settings.get(AutonomousSettings.INTEGRITY_RISK);
        samplesPerHour = settings.get(AutonomousSettings.SAMPLES_PER_HOUR);
        int mostModes = channels + Constellation.COUNT + Math.min(channels, Satellite.MAX_PRN);
        multipliers = new double[mostModes + 1];
        double falseAlert = settings.get(AutonomousSettings.FALSE_ALERT) / samplesPerHour;
        for (int modes = 0; modes <= mostModes; modes++) {
            // Each mode has two axes, and each axis two sides.
            multipliers[modes] = NormalTail.sigmasFor(falseAlert / (4 * Math.max(modes, 1)));
        }
        eastRisk = new AxisRisk(mostModes + 1);
        northRisk = new AxisRisk(mostModes + 1);
    }

    /** Tests the solver's last position against every mode. Returns false if a fault is detected. */
    boolean test() {
        return test(Double.POSITIVE_INFINITY);
    }

    /** Gives the same answer, but stops once a detection is certain, and then leaves {@link #worstRatio} incomplete. */
    boolean testUntilDetection() {
        return test(multipliers[multipliers.length - 1]);
    }

    // [impl->req~autonomous.separation~1]
    // [impl->req~autonomous.fault-modes~1]
    private boolean test(double stopSigmas) {
        int gpsUsed = 0;
        for (int i = 0; i < ranges.size(); i++) {
            gpsUsed += ranges.get(i).isUsed() && isGps(ranges.get(i)) ? 1 : 0;
        }
        int galileoUsed = ranges.usedCount() - gpsUsed;
        double anyGalileo = galileo.ofAny(galileoUsed);
        eastRisk.clear();
        northRisk.clear();
        worstSigmas = 0;
        monitored = 0;
        unmonitoredPrior = gps.ofSeveral(gpsUsed) * anyGalileo;
        // The modes without Galileo mostly decide the level, and the search for it is quickest with them first.
        if (galileoUsed > 0) {
            boolean fitted = errors.without(Constellation.GALILEO);
            monitor(fitted, galileo.ofSeveral(galileoUsed));
            monitorEach(fitted, gps.ofOne() * anyGalileo, 0, stopSigmas);
        }
        monitor(errors.without(Constellation.GPS), gps.ofSeveral(gpsUsed));
        if (worstSigmas > stopSigmas || !errors.without(null)) {
            return false;
        }
        // The error of a sound position may fall on either side.
        eastRisk.add(2, nominalBiasMetres * errors.east.gainSum, 0, Math.sqrt(errors.east.variance));
        northRisk.add(2, nominalBiasMetres * errors.north.gainSum, 0, Math.sqrt(errors.north.variance));
        monitorEach(true, gps.ofOne(), galileo.ofOne(), stopSigmas);
        return worstRatio() <= 1;
    }

    /** The horizontal protection level of a position that passed, for a share ρ of the risk; NaN if it has none. */
    // [impl->req~autonomous.protection-level~1]
    double hplMetres(double share) {
        double allowedRisk = share * (riskPerHour - unmonitoredPrior) / (2 * samplesPerHour);
        double eastMetres = eastRisk.levelMetres(allowedRisk, multiplier());
        double northMetres = northRisk.levelMetres(allowedRisk, multiplier());
        return Math.sqrt(eastMetres * eastMetres + northMetres * northMetres);
    }

    int monitoredModes() {
        return monitored;
    }

    double multiplier() {
        return multipliers[monitored];
    }

    /** The largest separation, over its threshold. */
    double worstRatio() {
        return worstSigmas / multiplier();
    }

    /** Monitors the absence of each satellite from the last fit, or gives those modes up if there was no such fit. */
    private void monitorEach(boolean fitted, double gpsPrior, double galileoPrior, double stopSigmas) {
        for (int i = 0; i < ranges.size() && !(worstSigmas > stopSigmas); i++) {
            AutonomousRange range = ranges.get(i);
            double prior = isGps(range) ? gpsPrior : galileoPrior;
            if (range.isUsed() && prior > 0) {
                monitor(fitted && errors.alsoWithout(i), prior);
            }
        }
    }

    /** Takes the mode whose errors were last worked out. */
    private void monitor(boolean hasPosition, double prior) {
        if (!hasPosition) {
            unmonitoredPrior += prior;
        } else if (prior > 0) {
            monitored++;
            monitor(errors.east, prior, eastRisk);
            monitor(errors.north, prior, northRisk);
        }
    }

    private void monitor(SubsetErrors.Axis axis, double prior, AxisRisk risk) {
        double separationSigmaMetres = Math.max(Math.sqrt(axis.separationVariance), LEAST_SEPARATION_SIGMA_METRES);
        worstSigmas = Math.max(worstSigmas, Math.abs(axis.separationMetres) / separationSigmaMetres);
        risk.add(prior, nominalBiasMetres * axis.gainSum, separationSigmaMetres, Math.sqrt(axis.variance));
    }

    private static boolean isGps(AutonomousRange range) {
        return range.satellite().constellation() == Constellation.GPS;
    }
}
