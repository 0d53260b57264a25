package dev.overbound.core.smoothing;

import dev.overbound.core.measurement.Signal;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;

/** Screens one frequency of one satellite, and knows since when its carrier has been unbroken. */
final strictfp class SignalTrack {
    // Wide enough for a receiver clock that is 60 ms behind or 3 s ahead, and narrow enough to keep a millimetre.
    private static final double LEAST_CODE_METRES = 1e6;
    private static final double MOST_CODE_METRES = 1e9;
    private static final double MOST_CARRIER_METRES = 1e12;

    /** A storm moves code and carrier apart at twice the rate of its delay, and the mean lags by some samples. */
    private static final double STORM_METRES_PER_SECOND = 0.5;

    private static final double STEP_SIGMAS = 6;

    final CodeSteps codeSteps = new CodeSteps();

    private final SatelliteStatus whenMissing;
    private final RunningLevel codeMinusCarrier = new RunningLevel();
    private double codeMetres;
    private double carrierMetres;
    private long unbrokenSinceNanos;

    // The last sample that was fit for use, and the way from the one before it.
    private long sampleNanos;
    private double sampleCodeMetres;
    private double sampleCarrierMetres;
    private double spanSeconds;
    private double carrierChangeMetres;

    /** Why the next sample must start a new arc, or null. */
    private SatelliteStatus broken;
    /** What keeps the signal from use in this epoch, or null. */
    private SatelliteStatus defect;
    /** What started the present arc. */
    private SatelliteStatus arcCause;

    SignalTrack(SatelliteStatus whenMissing) {
        this.whenMissing = whenMissing;
        reset();
    }

    /** Forgets all but the code's steps, which outlast a loss of the signal. */
    void reset() {
        codeMetres = Double.NaN;
        carrierMetres = Double.NaN;
        carrierChangeMetres = Double.NaN;
        sampleNanos = GpsTime.NEVER;
        defect = whenMissing;
        broken = SatelliteStatus.SETTLING;
    }

    // [impl->req~core.screening~2]
    // [impl->req~core.ride-through~1]
    void update(Signal signal, boolean repeated, EpochStep step, Screening screening) {
        codeSteps.nextEpoch();
        carrierChangeMetres = Double.NaN;
        if (repeated || !step.bridges(sampleNanos)) {
            breakArc(SatelliteStatus.DATA_GAP);
        }
        passOver(signal);
        screen(signal, repeated, step, screening);
        if (defect != null) {
            return;
        }
        spanSeconds = broken == null ? GpsTime.seconds(step.timeNanos() - sampleNanos) : step.intervalSeconds();
        if (broken == null) {
            follow(step, screening);
        } else {
            startArc(broken, step);
        }
        sampleNanos = step.timeNanos();
        sampleCodeMetres = codeMetres;
        sampleCarrierMetres = carrierMetres;
    }

    private void screen(Signal signal, boolean repeated, EpochStep step, Screening screening) {
        double code = signal.codeMetres();
        boolean possible = code >= LEAST_CODE_METRES && code <= MOST_CODE_METRES;
        codeMetres = possible ? code : Double.NaN;
        carrierMetres = signal.carrierMetres() + step.carrierOffsetMetres();
        if (repeated) {
            defect = SatelliteStatus.REPEATED;
        } else if (!(possible && Math.abs(carrierMetres) <= MOST_CARRIER_METRES)) {
            defect = whenMissing;
        } else {
            boolean strong = signal.cn0DbHz() >= screening.leastCn0DbHz || signal.cn0DbHz() == Signal.CN0_NOT_REPORTED;
            defect = strong ? null : SatelliteStatus.WEAK_SIGNAL;
        }
    }

    // [impl->req~core.slip-single-frequency~1]
    private void follow(EpochStep step, Screening screening) {
        carrierChangeMetres = carrierMetres - sampleCarrierMetres;
        double floorMetres = restartFloorMetres(screening);
        codeSteps.take(
                codeMetres - sampleCodeMetres - carrierChangeMetres,
                spanSeconds,
                spanSeconds / step.usualSeconds(),
                floorMetres);
        if (codeMinusCarrier.isStep(codeMetres - carrierMetres, floorMetres, STEP_SIGMAS)) {
            startArc(SatelliteStatus.CYCLE_SLIP, step);
        } else {
            codeMinusCarrier.add(codeMetres - carrierMetres);
        }
    }

    /** The least step of code minus carrier that restarts the filter in this epoch. */
    double restartFloorMetres(Screening screening) {
        return screening.codeCarrierFloorMetres + STORM_METRES_PER_SECOND * spanSeconds;
    }

    /** Notes a loss of lock, which a chip reports only once, on a signal that may not be used. */
    void passOver(Signal signal) {
        if (!signal.locked() && !Double.isNaN(signal.carrierMetres())) {
            breakArc(isTracked() ? SatelliteStatus.LOSS_OF_LOCK : SatelliteStatus.DATA_GAP);
        }
    }

    /** Starts a new arc from this epoch's sample or, if there is none, from the next. */
    void startArc(SatelliteStatus cause, EpochStep step) {
        if (!isTracked()) {
            breakArc(cause);
            return;
        }
        broken = null;
        arcCause = cause;
        unbrokenSinceNanos = step.timeNanos();
        codeMinusCarrier.restart();
        codeMinusCarrier.add(codeMetres - carrierMetres);
    }

    /** Gives an arc that starts in this epoch another cause. */
    void blame(SatelliteStatus cause, long timeNanos) {
        arcCause = startsAt(timeNanos) ? cause : arcCause;
    }

    private void breakArc(SatelliteStatus cause) {
        broken = broken == null ? cause : broken;
    }

    /** How far a new epoch's carrier has moved from the last sample; NaN unless the chip vouches for it. */
    double carrierChangeTo(Signal signal, EpochStep step) {
        return broken == null && signal.locked()
                ? signal.carrierMetres() + step.carrierOffsetMetres() - sampleCarrierMetres
                : Double.NaN;
    }

    /** Likewise for code minus carrier, once the step has advanced to the new epoch. */
    double divergenceTo(Signal signal, EpochStep step) {
        return step.bridges(sampleNanos)
                ? signal.codeMetres() - sampleCodeMetres - carrierChangeTo(signal, step)
                : Double.NaN;
    }

    /** NaN if there is none. */
    double codeMetres() {
        return codeMetres;
    }

    /** With the receiver's clock steps put in, as the code has them. */
    double carrierMetres() {
        return carrierMetres;
    }

    /** Since the sample before, with any slip that the chip did not report; NaN if it reported one, or there is none. */
    double carrierChangeMetres() {
        return carrierChangeMetres;
    }

    /** Since the sample before. */
    double spanSeconds() {
        return spanSeconds;
    }

    boolean isTracked() {
        return defect == null;
    }

    /** Whether the next sample may continue the arc. */
    boolean isUnbroken() {
        return broken == null;
    }

    long unbrokenSinceNanos() {
        return unbrokenSinceNanos;
    }

    boolean startsAt(long timeNanos) {
        return defect == null && unbrokenSinceNanos == timeNanos;
    }

    boolean continuesAt(long timeNanos) {
        return defect == null && unbrokenSinceNanos != timeNanos;
    }

    /** Of the two, the one that decides a combination's status: one with a defect, or else the younger arc. */
    SignalTrack weakerOf(SignalTrack other) {
        return defect == null && (other.defect != null || other.unbrokenSinceNanos > unbrokenSinceNanos) ? other : this;
    }

    // [impl->req~core.settling~1]
    SatelliteStatus status(long timeNanos, long settlingNanos) {
        if (defect != null) {
            return defect;
        }
        return timeNanos - unbrokenSinceNanos >= settlingNanos ? SatelliteStatus.USED : arcCause;
    }
}
