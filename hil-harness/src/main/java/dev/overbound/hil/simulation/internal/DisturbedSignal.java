package dev.overbound.hil.simulation.internal;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.measurement.Signal;
import dev.overbound.hil.simulation.Draws;

/**
 * What hiding and fading do to one receiver's lock on one signal. Fading is a steady wave plus a scattered one that
 * changes in half a second, so that the amplitude has Rice's distribution (a model-recalled form). Each time that it
 * dips below the threshold of tracking the carrier may slip a cycle, and the receiver notices half of those slips.
 */
final class DisturbedSignal {
    static final double TRACKING_DBHZ = 26;

    private static final double STEP_SECONDS = 0.1;
    private static final double CORRELATION_SECONDS = 0.5;
    private static final double DECIBELS_PER_LOG_UNIT = 10 / Elementary.log(10);
    private static final int MOST_CYCLES = 1000;

    private final double wavelengthMetres;

    /** S4 grows with the wavelength to the power 1.5, until it saturates at 1. */
    private final double s4Factor;

    private final Draws draws;
    private double scatteredInPhase;
    private double scatteredAcross;
    private double cycles;
    private boolean faded;
    private boolean lockLost;

    DisturbedSignal(double hertz, Draws draws) {
        this.draws = draws;
        wavelengthMetres = Wgs84.LIGHT_METRES_PER_SECOND / hertz;
        s4Factor = Elementary.pow(FrequencyPair.L1_HERTZ / hertz, 1.5);
        scatteredInPhase = draws.gaussian();
        scatteredAcross = draws.gaussian();
    }

    /** The signal is not received in this epoch. It will come back with another count of cycles, and say so. */
    void lose() {
        lockLost = true;
        cycles = Math.rint(draws.between(-MOST_CYCLES, MOST_CYCLES));
    }

    /** Fills in what is measured of a clean signal, after so many seconds under an S4 index on L1. */
    void receive(Signal clean, double s4OnL1, double seconds, Signal received) {
        double power = 1;
        double phaseCycles = 0;
        if (s4OnL1 > 0) {
            double s4 = Math.min(1, s4OnL1 * s4Factor);
            double steadyPower = Math.sqrt(1 - s4 * s4);
            double steady = Math.sqrt(steadyPower);
            double spread = Math.sqrt((1 - steadyPower) / 2);
            double threshold = Elementary.exp((TRACKING_DBHZ - clean.cn0DbHz()) / DECIBELS_PER_LOG_UNIT);
            for (long i = Math.max(1, Math.round(seconds / STEP_SECONDS)); i > 0; i--) {
                power = advance(steady, spread, Math.min(seconds, STEP_SECONDS));
                onPower(power < threshold);
            }
            phaseCycles =
                    Elementary.atan2(spread * scatteredAcross, steady + spread * scatteredInPhase) / (2 * Math.PI);
            if (faded) {
                lose();
                received.clear();
                return;
            }
        }
        received.set(
                clean.codeMetres(),
                clean.carrierMetres() + (cycles + phaseCycles) * wavelengthMetres,
                clean.cn0DbHz() + DECIBELS_PER_LOG_UNIT * Elementary.log(power),
                clean.locked() && !lockLost);
        lockLost = false;
    }

    /** Returns the power after one step, where 1 is that of the clean signal. */
    private double advance(double steady, double spread, double seconds) {
        double memory = Elementary.exp(-seconds / CORRELATION_SECONDS);
        double innovation = Math.sqrt(1 - memory * memory);
        scatteredInPhase = memory * scatteredInPhase + innovation * draws.gaussian();
        scatteredAcross = memory * scatteredAcross + innovation * draws.gaussian();
        double inPhase = steady + spread * scatteredInPhase;
        return inPhase * inPhase + spread * spread * scatteredAcross * scatteredAcross;
    }

    private void onPower(boolean belowThreshold) {
        if (belowThreshold && !faded) {
            cycles += Math.floor(draws.between(-1, 2));
            lockLost |= draws.uniform() < 0.5;
        }
        faded = belowThreshold;
    }
}
