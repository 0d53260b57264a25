package dev.overbound.core.smoothing;

import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.smoothing.internal.CarrierCheck;
import dev.overbound.core.status.Holds;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;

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
    private final SignalPair signals;
    private final CombinationWatch[] watches;
    /** The smoother from which on the second watch applies, if there is one. */
    private final int secondWatched;

    private long presentNanos = GpsTime.NEVER;

    /** Whether a code of this satellite has ever stepped. Most never do, and their filters then have no bias to follow. */
    private boolean biased;

    Channel(Screening screening, EpochStep step, Smoother[] smoothers, int secondWatched) {
        this.screening = screening;
        this.step = step;
        this.smoothers = smoothers;
        this.secondWatched = secondWatched;
        signals = new SignalPair(screening, step);
        watches = new CombinationWatch[secondWatched < smoothers.length ? 2 : 1];
        for (int i = 0; i < watches.length; i++) {
            watches[i] = new CombinationWatch(smoothers[i * secondWatched]);
        }
        filters = new HatchFilter[smoothers.length];
        smoothedMetres = new double[smoothers.length];
        for (int i = 0; i < filters.length; i++) {
            filters[i] = smoothers[i].newFilter();
        }
    }

    /** {@link SatelliteStatus#USED} if this smoother's range is fit for use, or else why not. */
    public SatelliteStatus status(int smoother) {
        SatelliteStatus heldFor = watchOf(smoother).heldFor();
        return heldFor != null ? heldFor : deciding(smoother).status(step.timeNanos(), screening.settlingNanos);
    }

    /**
     * The smoothed pseudorange, settled or not. While the smoother lacks a signal, it is whichever raw code there is,
     * which still serves to place the satellite in the sky, or else NaN.
     */
    public double metres(int smoother) {
        return smoothedMetres[smoother];
    }

    /**
     * The time since this smoother's filter last started; 0 while it lacks a signal.
     *
     * @since 0.2.0
     */
    public double ageSeconds(int smoother) {
        SignalTrack track = deciding(smoother);
        return track.isTracked() ? GpsTime.seconds(step.timeNanos() - track.unbrokenSinceNanos()) : 0;
    }

    /**
     * How long this smoother has smoothed, with a sample counting for a second at most. Without {@code young_filters},
     * it is infinite.
     *
     * @since 0.2.0
     */
    public double youthSeconds(int smoother) {
        double seconds = screening.youngFilters ? filters[smoother].smoothedSeconds() : Double.POSITIVE_INFINITY;
        return seconds < 1 ? 1 : seconds;
    }

    /** How far the primary carrier has moved in {@link ChannelBank#intervalSeconds}. NaN if it was broken. */
    public double carrierChangeMetres() {
        return carrierChangeMetres(0);
    }

    /**
     * The same for the carrier that is watched for this smoother.
     *
     * @since 0.2.0
     */
    public double carrierChangeMetres(int smoother) {
        return watchOf(smoother).carrierChangeMetres(step.carrierSpanSeconds());
    }

    /**
     * The change to hold against the other satellites': that of {@link #carrierChangeMetres(int)} or, failing it, the
     * L1 carrier's, even across a step that the channel has found. NaN if the chip does not vouch for the lock.
     *
     * @since 0.2.0
     */
    public double changeToCheckMetres(int smoother) {
        double metres = carrierChangeMetres(smoother);
        return Double.isNaN(metres) && l1SpanSeconds() == step.carrierSpanSeconds()
                ? signals.l1.carrierChangeMetres()
                : metres;
    }

    /**
     * Whether the satellite's own signals show a step in this epoch, so that its carrier must not check the others.
     *
     * @since 0.2.0
     */
    public boolean isSuspect() {
        return signals.isSuspect();
    }

    /**
     * Takes what the other satellites' carriers say of {@link #changeToCheckMetres}, and restarts the filters if it
     * slipped. The tests between two frequencies are finer, so a combination that passed them is not restarted: a
     * small slip stays in its bound, and a step that its codes share is no slip.
     *
     * @return whether it restarted them
     * @since 0.2.0
     */
    // [impl->req~core.slip-among-carriers~2]
    public boolean onCarrierCheck(int smoother, CarrierCheck check) {
        boolean measured = !Double.isNaN(check.jumpMetres);
        if (measured && (check.slipped || isSuspect())) {
            signals.onJump(check.jumpMetres);
        }
        boolean slipped = check.slipped || !measured && signals.l1.codeSteps.isStep();
        if (slipped && !isCombined(smoother) && signals.l1.continuesAt(step.timeNanos())) {
            restartAfterSlip();
            return true;
        }
        signals.hidden().check(check.detectableMetres, slipped || check.distrusted);
        return false;
    }

    /**
     * The most by which this smoother's range may be biased, through steps of its codes and slips that no test could
     * rule out. On a sound signal it is a few decimetres at most, unless the other satellites cannot check it.
     *
     * @since 0.2.0
     */
    public double doubtMetres(int smoother) {
        double slipMetres =
                Math.min(signals.hidden().metres(), watchOf(smoother).mostSlipMetres());
        return biased || signals.hasCodeSteps()
                ? Math.max(Math.abs(codeStepMetres(smoother)), Math.abs(filters[smoother].biasMetres())) + slipMetres
                : slipMetres;
    }

    /**
     * What the steps of its codes add to this smoother's range.
     *
     * @since 0.2.0
     */
    public double codeStepMetres(int smoother) {
        return signals.codeStepMetres(smoothers[smoother]);
    }

    /**
     * Says that the other satellites show this smoother's range to have no such bias.
     *
     * @since 0.2.0
     */
    public void dismissCodeSteps(int smoother) {
        if (signals.dismissCodeSteps(smoothers[smoother])) {
            filters[smoother].dismissBias();
        }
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
        signals.restart();
        for (CombinationWatch watch : watches) {
            watch.forgetChange();
        }
        smoothAll();
    }

    /** For a satellite that is new to this channel, or has been away for so long that its past says nothing. */
    void forgetSatellite() {
        signals.forgetCodeSteps();
        biased = false;
        reset();
    }

    private void reset() {
        signals.reset();
        for (CombinationWatch watch : watches) {
            watch.reset();
        }
    }

    /** When its satellite was last in an epoch. */
    long presentNanos() {
        return presentNanos;
    }

    void addTo(TimeTagCheck tags, Measurement measurement) {
        SignalTrack l1 = signals.l1;
        tags.add(l1.carrierChangeMetres() / l1.spanSeconds(), l1.carrierChangeTo(measurement.l1(), step));
    }

    void addTo(ClockStepVote vote, Measurement measurement) {
        double metres = signals.l1.divergenceTo(measurement.l1(), step);
        vote.add(Double.isNaN(metres) ? signals.l5.divergenceTo(measurement.l5(), step) : metres);
    }

    /** The time that the L1 carrier's change spans; NaN if it has none. */
    double l1SpanSeconds() {
        return Double.isNaN(signals.l1.carrierChangeMetres()) ? Double.NaN : signals.l1.spanSeconds();
    }

    /** The holds are by watch. */
    void update(Measurement measurement, Signal l5, Holds[] holds) {
        presentNanos = step.timeNanos();
        takeBiases();
        double delayMetresPerSecond = signals.update(measurement.l1(), l5, measurement.isRepeated());
        for (int i = 0; i < watches.length; i++) {
            watches[i].update(signals, step, screening);
        }
        if (!Double.isNaN(delayMetresPerSecond)) {
            watches[0].monitors().takeDelayRate(delayMetresPerSecond, signals.bothSpanSeconds(), screening);
        }
        smoothAll();
        for (int i = 0; i < watches.length; i++) {
            watches[i].applyHolds(holds[i], measurement.satellite(), step.timeNanos(), screening);
            if (deciding(i * secondWatched).isTracked()) {
                watches[i].takeSmoothed(smoothedMetres[i * secondWatched]);
            }
        }
    }

    /** For an epoch that lacks the satellite. Once no filter can go on, it will come back as one that is new. */
    void miss(Signal none) {
        signals.update(none, none, false);
        if (!signals.l1.isUnbroken() && !signals.l5.isUnbroken()) {
            reset();
        }
    }

    void passOver(Measurement measurement) {
        signals.l1.passOver(measurement.l1());
        signals.l5.passOver(measurement.l5());
    }

    /** Whether the change that is checked for this smoother is that of a combination, and not of L1 alone. */
    private boolean isCombined(int smoother) {
        return watchOf(smoother).needsBoth() && !Double.isNaN(carrierChangeMetres(smoother));
    }

    private CombinationWatch watchOf(int smoother) {
        return watches[smoother < secondWatched ? 0 : 1];
    }

    private SignalTrack deciding(int smoother) {
        return smoothers[smoother].deciding(signals.l1, signals.l5);
    }

    /** Only once an epoch is over is it known what its codes were off by. */
    // [impl->req~core.code-step-in-filter~1]
    private void takeBiases() {
        biased |= signals.hasCodeSteps();
        for (int i = 0; biased && i < filters.length; i++) {
            filters[i].takeBias(codeStepMetres(i));
        }
    }

    private void smoothAll() {
        for (int i = 0; i < filters.length; i++) {
            smoothedMetres[i] = smooth(smoothers[i], filters[i]);
        }
    }

    private double smooth(Smoother smoother, HatchFilter filter) {
        SignalTrack l1 = signals.l1;
        SignalTrack l5 = signals.l5;
        SignalTrack deciding = smoother.deciding(l1, l5);
        if (!deciding.isTracked()) {
            return Double.isNaN(l1.codeMetres()) ? l5.codeMetres() : l1.codeMetres();
        }
        if (!deciding.continuesAt(step.timeNanos())) {
            filter.restart();
        }
        filter.count(step.usualSeconds());
        return filter.update(
                signals.spanSeconds(smoother, deciding), smoother.codeMetres(l1, l5), smoother.carrierMetres(l1, l5));
    }
}
