package dev.overbound.core.autonomous;

import dev.overbound.core.math.Vector3;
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
    private static final double LEAST_THRESHOLD_METRES = 1e-3;

    /** One position's error along one axis, and that of its separation from the main position. */
    private static final class Axis {
        double variance;
        double gainSum;
        double separationVariance;
        double separationMetres;

        void clear(double separation) {
            variance = 0;
            gainSum = 0;
            separationVariance = 0;
            separationMetres = separation;
        }

        void add(AutonomousRange range, double gain, double mainGain) {
            variance += gain * gain * range.variance();
            gainSum += Math.abs(gain);
            separationVariance += (gain - mainGain) * (gain - mainGain) * range.accuracyVariance();
        }
    }

    private static final class Mode {
        final Axis east = new Axis();
        final Axis north = new Axis();
        double prior;
    }

    private final Ranges<AutonomousRange> ranges;
    private final SubsetFit subset;
    private final FaultPriors gps;
    private final FaultPriors galileo;
    private final double nominalBiasMetres;
    private final double riskPerHour;
    private final double samplesPerHour;

    /** K, by the number of monitored modes. */
    private final double[] multipliers;

    private final Mode faultFree = new Mode();
    private final Mode[] modes;
    private final AxisRisk eastRisk;
    private final AxisRisk northRisk;
    private final Vector3 gain = new Vector3();
    private int monitored;
    private double unmonitoredPrior;
    private double worstRatio;

    SolutionSeparation(AutonomousSettings settings, Ranges<AutonomousRange> ranges, int channels, SubsetFit subset) {
        this.ranges = ranges;
        this.subset = subset;
        gps = FaultPriors.ofGps(settings);
        galileo = FaultPriors.ofGalileo(settings);
        nominalBiasMetres = settings.get(AutonomousSettings.NOMINAL_BIAS_METRES);
        riskPerHour = settings.get(AutonomousSettings.INTEGRITY_RISK);
        samplesPerHour = settings.get(AutonomousSettings.SAMPLES_PER_HOUR);
        modes = new Mode[channels + Constellation.COUNT + Math.min(channels, Satellite.MAX_PRN)];
        multipliers = new double[modes.length + 1];
        double falseAlert = settings.get(AutonomousSettings.FALSE_ALERT) / samplesPerHour;
        for (int i = 0; i < modes.length; i++) {
            modes[i] = new Mode();
            // Each mode has two axes, and each axis two sides.
            multipliers[i + 1] = NormalTail.sigmasFor(falseAlert / (4 * (i + 1)));
        }
        eastRisk = new AxisRisk(modes.length + 1);
        northRisk = new AxisRisk(modes.length + 1);
    }

    /** Tests the solver's last position. Returns false if a fault is detected. */
    // [impl->req~autonomous.separation~1]
    boolean test() {
        listModes();
        eastRisk.clear();
        northRisk.clear();
        worstRatio = 0;
        // The error of a sound position may fall on either side.
        take(faultFree.east, 2, 0, eastRisk);
        take(faultFree.north, 2, 0, northRisk);
        for (int i = 0; i < monitored; i++) {
            test(modes[i].east, modes[i].prior, eastRisk);
            test(modes[i].north, modes[i].prior, northRisk);
        }
        return worstRatio <= 1;
    }

    /** The horizontal protection level of a position that passed, for a share ρ of the risk; NaN if it has none. */
    // [impl->req~autonomous.protection-level~1]
    double hplMetres(double share) {
        double allowedRisk = share * (riskPerHour - unmonitoredPrior) / (2 * samplesPerHour);
        double eastMetres = eastRisk.levelMetres(allowedRisk);
        double northMetres = northRisk.levelMetres(allowedRisk);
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
        return worstRatio;
    }

    // [impl->req~autonomous.fault-modes~1]
    private void listModes() {
        int gpsUsed = 0;
        int galileoUsed = 0;
        faultFree.east.clear(0);
        faultFree.north.clear(0);
        for (int i = 0; i < ranges.size(); i++) {
            AutonomousRange range = ranges.get(i);
            if (range.isUsed()) {
                gpsUsed += isGps(range) ? 1 : 0;
                galileoUsed += isGps(range) ? 0 : 1;
                add(faultFree, range, range.gain());
            }
        }
        double anyGalileo = galileo.ofAny(galileoUsed);
        monitored = 0;
        unmonitoredPrior = gps.ofSeveral(gpsUsed) * anyGalileo;
        // These two mostly decide the level, and the search for it is quickest with them first.
        monitor(Constellation.GALILEO, Satellite.UNKNOWN, galileo.ofSeveral(galileoUsed));
        monitor(Constellation.GPS, Satellite.UNKNOWN, gps.ofSeveral(gpsUsed));
        for (int i = 0; i < ranges.size(); i++) {
            AutonomousRange range = ranges.get(i);
            if (range.isUsed()) {
                monitor(null, range.satellite(), isGps(range) ? gps.ofOne() : galileo.ofOne());
                monitor(Constellation.GALILEO, range.satellite(), isGps(range) ? gps.ofOne() * anyGalileo : 0);
            }
        }
    }

    private void monitor(Constellation constellation, Satellite satellite, double prior) {
        if (prior == 0) {
            return;
        }
        if (!subset.fitWithout(constellation, satellite)) {
            unmonitoredPrior += prior;
            return;
        }
        Mode mode = modes[monitored++];
        mode.prior = prior;
        mode.east.clear(subset.separationMetres().x());
        mode.north.clear(subset.separationMetres().y());
        for (int i = 0; i < ranges.size(); i++) {
            if (ranges.get(i).isUsed()) {
                subset.gain(i, gain);
                add(mode, ranges.get(i), gain);
            }
        }
    }

    private static void add(Mode mode, AutonomousRange range, Vector3 modeGain) {
        mode.east.add(range, modeGain.x(), range.gain().x());
        mode.north.add(range, modeGain.y(), range.gain().y());
    }

    private void test(Axis axis, double prior, AxisRisk risk) {
        double thresholdMetres = Math.max(multiplier() * Math.sqrt(axis.separationVariance), LEAST_THRESHOLD_METRES);
        worstRatio = Math.max(worstRatio, Math.abs(axis.separationMetres) / thresholdMetres);
        take(axis, prior, thresholdMetres, risk);
    }

    private void take(Axis axis, double weight, double thresholdMetres, AxisRisk risk) {
        risk.add(weight, thresholdMetres + nominalBiasMetres * axis.gainSum, Math.sqrt(axis.variance));
    }

    private static boolean isGps(AutonomousRange range) {
        return range.satellite().constellation() == Constellation.GPS;
    }
}
