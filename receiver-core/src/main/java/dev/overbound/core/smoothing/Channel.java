package dev.overbound.core.smoothing;

import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.status.Holds;
import dev.overbound.core.status.SatelliteStatus;

/**
 * One satellite's screened and smoothed ranges. Smoothers are numbered in the order that the {@link ChannelBank} was
 * given them. Number 0 is the primary one: the divergence monitor and the velocity use its inputs.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class Channel {
    private final Screening screening;
    private final EpochStep step;
    private final Smoother[] smoothers;
    private final HatchFilter[] filters;
    private final double[] smoothedMetres;
    private final SignalTrack l1 = new SignalTrack(SatelliteStatus.NO_L1);
    private final SignalTrack l5 = new SignalTrack(SatelliteStatus.NO_L5);
    private final boolean readsL5;
    private final SlipDetector slips;
    private final CombinationWatch[] watches;
    /** The smoother from which on the second watch applies, if there is one. */
    private final int secondWatched;

    Channel(Screening screening, EpochStep step, Smoother[] smoothers, int secondWatched, boolean readsL5) {
        this.secondWatched = secondWatched;
        watches = secondWatched < smoothers.length
                ? new CombinationWatch[] {
                    new CombinationWatch(smoothers[0]), new CombinationWatch(smoothers[secondWatched])
                }
                : new CombinationWatch[] {new CombinationWatch(smoothers[0])};
        this.readsL5 = readsL5;
        this.screening = screening;
        this.step = step;
        this.smoothers = smoothers;
        slips = screening.newSlipDetector();
        filters = new HatchFilter[smoothers.length];
        smoothedMetres = new double[smoothers.length];
        for (int i = 0; i < filters.length; i++) {
            filters[i] = smoothers[i].newFilter();
        }
    }

    /** {@link SatelliteStatus#USED} if this smoother's range is fit for use, or else why not. */
    public SatelliteStatus status(int smoother) {
        SatelliteStatus heldFor = watchOf(smoother).heldFor();
        return heldFor != null
                ? heldFor
                : smoothers[smoother].deciding(l1, l5).status(step.timeNanos(), screening.settlingNanos);
    }

    /**
     * The smoothed pseudorange, settled or not. While the smoother lacks a signal, it is whichever raw code there is,
     * which still serves to place the satellite in the sky, or else NaN.
     */
    public double metres(int smoother) {
        return smoothedMetres[smoother];
    }

    /** How far the primary carrier has moved since the last epoch. NaN if it was broken. */
    public double carrierChangeMetres() {
        return carrierChangeMetres(0);
    }

    /**
     * How far the carrier that is watched for this smoother has moved since the last epoch. NaN if it was broken.
     *
     * @since 0.2.0
     */
    public double carrierChangeMetres(int smoother) {
        return watchOf(smoother).carrierChangeMetres();
    }

    /** The statistic of the code-carrier divergence monitor. */
    public double divergenceMetresPerSecond() {
        return divergenceMetresPerSecond(0);
    }

    /**
     * The statistic of the code-carrier divergence monitor that guards this smoother.
     *
     * @since 0.2.0
     */
    public double divergenceMetresPerSecond(int smoother) {
        return watchOf(smoother).monitors().divergenceMetresPerSecond();
    }

    /** The statistic of the delay rate monitor: the rate of the L1 delay. It stays 0 without L5. */
    public double delayMetresPerSecond() {
        return watches[0].monitors().delayMetresPerSecond();
    }

    /** Starts every filter again from this epoch's code, for a slip that only the other satellites could show. */
    public void restartAfterSlip() {
        l1.startArc(SatelliteStatus.CYCLE_SLIP, step);
        l5.startArc(SatelliteStatus.CYCLE_SLIP, step);
        for (CombinationWatch watch : watches) {
            watch.forgetChange();
        }
        smoothAll();
    }

    void reset() {
        l1.reset();
        l5.reset();
        for (CombinationWatch watch : watches) {
            watch.monitors().reset();
        }
    }

    void voteOnClockStep(Measurement measurement) {
        SignalTrack track = l1.isTracked() ? l1 : l5;
        Signal signal = l1.isTracked() ? measurement.l1() : measurement.l5();
        if (track.isTracked() && signal.locked()) {
            double carrierChange = signal.carrierMetres() + step.carrierOffsetMetres() - track.carrierMetres();
            step.vote(signal.codeMetres() - track.codeMetres() - carrierChange);
        }
    }

    /** The holds are by watch. */
    void update(Measurement measurement, Holds[] holds) {
        l1.update(measurement.l1(), measurement.isRepeated(), step, screening);
        if (readsL5) {
            l5.update(measurement.l5(), measurement.isRepeated(), step, screening);
        }
        if (l1.isTracked() && l5.isTracked()) {
            compareFrequencies();
        }

        for (int i = 0; i < watches.length; i++) {
            watches[i].update(l1, l5, step, screening);
            watches[i].applyHolds(holds[i], measurement.satellite(), step.timeNanos(), screening);
        }
        smoothAll();
    }

    void passOver(Measurement measurement) {
        l1.passOver(measurement.l1());
        l5.passOver(measurement.l5());
    }

    private CombinationWatch watchOf(int smoother) {
        return watches[smoother < secondWatched ? 0 : 1];
    }

    private void compareFrequencies() {
        boolean unbroken = l1.weakerOf(l5).continuesAt(step.timeNanos());
        if (!unbroken) {
            slips.restart();
        }
        if (slips.update(
                step.intervalSeconds(), l1.codeMetres(), l1.carrierMetres(), l5.codeMetres(), l5.carrierMetres())) {
            // The combinations cannot tell which carrier it was.
            l1.startArc(SatelliteStatus.CYCLE_SLIP, step);
            l5.startArc(SatelliteStatus.CYCLE_SLIP, step);
        } else if (unbroken) {
            watches[0].monitors().takeDelayRate(slips.delayMetresPerSecond(), step.intervalSeconds(), screening);
        }
    }

    private void smoothAll() {
        for (int i = 0; i < filters.length; i++) {
            smoothedMetres[i] = smooth(smoothers[i], filters[i]);
        }
    }

    private double smooth(Smoother smoother, HatchFilter filter) {
        SignalTrack deciding = smoother.deciding(l1, l5);
        if (!deciding.isTracked()) {
            return Double.isNaN(l1.codeMetres()) ? l5.codeMetres() : l1.codeMetres();
        }
        if (!deciding.continuesAt(step.timeNanos())) {
            filter.restart();
        }
        return filter.update(step.intervalSeconds(), smoother.codeMetres(l1, l5), smoother.carrierMetres(l1, l5));
    }
}
