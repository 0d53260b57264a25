package dev.overbound.hil.ground;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.math.Angle;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.FrequencyPair;
import java.util.List;

/**
 * Sees an ionospheric gradient that stands over the station, and so makes no divergence. Between two antennas the
 * carriers of all satellites differ by the same clock and by whole cycles; what is left is the gradient times the
 * baseline. It is blind near multiples of a wavelength, which baselines of different lengths make up for.
 */
final class GradientMonitor {
    private static final double WAVELENGTH_METRES = Wgs84.LIGHT_METRES_PER_SECOND / FrequencyPair.L1_HERTZ;
    private static final double RADIANS_PER_METRE = 2 * Math.PI / WAVELENGTH_METRES;
    private static final int LEAST_SATELLITES = 4;

    private final double limitMetres;
    private final int receivers;
    private final Exclusions exclusions;
    private final Angle phase = new Angle();
    private final Median median = new Median();

    GradientMonitor(GroundSettings settings, int receivers, Exclusions exclusions) {
        limitMetres = settings.get(GroundSettings.GRADIENT_LIMIT_METRES);
        this.receivers = receivers;
        this.exclusions = exclusions;
    }

    void check(List<StationSatellite> inView) {
        for (int first = 0; first < receivers; first++) {
            for (int second = first + 1; second < receivers; second++) {
                checkBaseline(inView, first, second);
            }
        }
    }

    private void checkBaseline(List<StationSatellite> inView, int first, int second) {
        double[] metres = new double[inView.size()];
        for (int i = 0; i < metres.length; i++) {
            ReceiverTrack[] tracks = inView.get(i).tracks;
            metres[i] = wrap(tracks[first].phaseMetres - tracks[second].phaseMetres);
        }
        double clock = commonPart(metres);
        for (int i = 0; i < metres.length; i++) {
            if (Math.abs(wrap(metres[i] - clock)) > limitMetres) {
                exclusions.holdEverywhere(inView.get(i), Trip.Monitor.GRADIENT);
            }
        }
    }

    /** The median on the circle of one wavelength, which is cut opposite the mean. NaN with too few satellites. */
    private double commonPart(double[] metres) {
        double sines = 0;
        double cosines = 0;
        int count = 0;
        for (double value : metres) {
            if (!Double.isNaN(value)) {
                phase.set(value * RADIANS_PER_METRE);
                sines += phase.sin();
                cosines += phase.cos();
                count++;
            }
        }
        double mean = Elementary.atan2(sines, cosines) / RADIANS_PER_METRE;
        median.clear();
        for (double value : metres) {
            median.add(wrap(value - mean));
        }
        return count < LEAST_SATELLITES ? Double.NaN : mean + median.value();
    }

    private static double wrap(double metres) {
        return metres - WAVELENGTH_METRES * Math.rint(metres / WAVELENGTH_METRES);
    }
}
