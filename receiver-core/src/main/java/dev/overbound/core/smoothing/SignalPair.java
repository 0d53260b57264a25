package dev.overbound.core.smoothing;

import dev.overbound.core.measurement.Signal;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;

/**
 * One satellite's two signals, and what their own tests and the other satellites' carriers say of each step in them:
 * whether a carrier slipped, a code stepped, or a slip may have passed unseen.
 */
final strictfp class SignalPair {
    /** Two carriers whose changes differ by more than this, and a storm's rate, did not move together. */
    private static final double APART_METRES = 0.1;

    private static final double STORM_METRES_PER_SECOND = 0.05;

    /** After three time constants a filter holds all but a twentieth of a step of its code. */
    private static final long ABSORBED_NANOS = 300 * GpsTime.SECOND;

    final SignalTrack l1 = new SignalTrack(SatelliteStatus.NO_L1);
    final SignalTrack l5 = new SignalTrack(SatelliteStatus.NO_L5);

    private final Screening screening;
    private final EpochStep step;
    private final SlipDetector slips;
    private final HiddenSlip hidden = new HiddenSlip();
    private long bothNanos;
    private double bothSpanSeconds;
    /** The L1 carrier's change less the L5 carrier's, in this epoch; NaN unless both have one over the same time. */
    private double apartMetres;

    SignalPair(Screening screening, EpochStep step) {
        this.screening = screening;
        this.step = step;
        slips = screening.newSlipDetector();
    }

    void reset() {
        l1.reset();
        l5.reset();
    }

    void forgetCodeSteps() {
        l1.codeSteps.clear();
        l5.codeSteps.clear();
    }

    /** Returns the rate of the L1 delay since the last sample of both signals, or NaN if either is broken. */
    double update(Signal first, Signal second, boolean repeated) {
        l1.update(first, repeated, step, screening);
        l5.update(second, repeated, step, screening);
        // The filters of a combination must not go on from before an arc that began while they were idle.
        if (l1.isTracked() != l5.isTracked() && (l1.startsAt(step.timeNanos()) || l5.startsAt(step.timeNanos()))) {
            (l1.isTracked() ? l5 : l1).startArc(SatelliteStatus.DATA_GAP, step);
        }
        double delayMetresPerSecond = l1.isTracked() && l5.isTracked() ? compareFrequencies() : Double.NaN;

        double ceilingMetres =
                Double.isNaN(delayMetresPerSecond) ? l1.restartFloorMetres(screening) : screening.pairedSlipMetres;
        hidden.nextEpoch(step.intervalSeconds(), l1.isTracked() ? ceilingMetres : 0);
        if (l1.startsAt(step.timeNanos())) {
            hidden.clear();
        }
        apartMetres =
                l1.spanSeconds() == l5.spanSeconds() ? l1.carrierChangeMetres() - l5.carrierChangeMetres() : Double.NaN;
        // Until the other satellites tell, carriers that part are taken to leave the L5 code sound: the worse case.
        boolean parted = Math.abs(apartMetres) > APART_METRES + STORM_METRES_PER_SECOND * l1.spanSeconds();
        explainSteps(parted ? apartMetres - l5.codeSteps.changeMetres() : 0);
        return delayMetresPerSecond;
    }

    private double compareFrequencies() {
        boolean unbroken = l1.weakerOf(l5).continuesAt(step.timeNanos());
        bothSpanSeconds = unbroken ? GpsTime.seconds(step.timeNanos() - bothNanos) : step.intervalSeconds();
        bothNanos = step.timeNanos();
        if (!unbroken) {
            slips.restart();
        }
        if (slips.update(bothSpanSeconds, l1.codeMetres(), l1.carrierMetres(), l5.codeMetres(), l5.carrierMetres())) {
            // The combinations cannot tell which carrier it was.
            restart();
        }
        return slips.delayMetresPerSecond();
    }

    // [impl->req~core.code-step~1]
    private void explainSteps(double l1JumpMetres) {
        l1.codeSteps.explain(l1JumpMetres, step.timeNanos());
        // With no L1 carrier to go by, a step on L5 is taken for the code's.
        l5.codeSteps.explain(Double.isNaN(apartMetres) ? 0 : l1JumpMetres - apartMetres, step.timeNanos());
    }

    void restart() {
        l1.startArc(SatelliteStatus.CYCLE_SLIP, step);
        l5.startArc(SatelliteStatus.CYCLE_SLIP, step);
        hidden.clear();
    }

    /** Since the last sample of both signals. */
    double bothSpanSeconds() {
        return bothSpanSeconds;
    }

    /** Since the last sample of a smoother, whose status this signal decides. */
    double spanSeconds(Smoother smoother, SignalTrack deciding) {
        return smoother.needsBoth() ? bothSpanSeconds : deciding.spanSeconds();
    }

    /** Whether the satellite's own signals show a step in this epoch, which the chip did not report. */
    boolean isSuspect() {
        return l1.startsAt(step.timeNanos()) || l1.codeSteps.isStep() || l5.codeSteps.isStep();
    }

    /** Takes how far the L1 carrier jumped, as the other satellites' carriers measure it. */
    void onJump(double metres) {
        explainSteps(metres);
        boolean codeAlone = Math.abs(metres) <= APART_METRES + STORM_METRES_PER_SECOND * l1.spanSeconds();
        if (codeAlone && (l1.codeSteps.steppedNow() || l5.codeSteps.steppedNow())) {
            l1.blame(SatelliteStatus.CODE_STEP, step.timeNanos());
            l5.blame(SatelliteStatus.CODE_STEP, step.timeNanos());
        }
    }

    HiddenSlip hidden() {
        return hidden;
    }

    boolean hasCodeSteps() {
        return l1.codeSteps.metres() != 0 || l5.codeSteps.metres() != 0;
    }

    /** What the steps of the codes add to this smoother's range, once its filter has taken them in. */
    double codeStepMetres(Smoother smoother) {
        return smoother.ofCodes(l1.codeSteps.metres(), l5.codeSteps.metres());
    }

    /** Forgets the steps in a smoother's codes, unless its range does not yet show them and so proves nothing. Returns whether it did. */
    boolean dismissCodeSteps(Smoother smoother) {
        long lastNanos = Math.max(l1.codeSteps.lastStepNanos(), l5.codeSteps.lastStepNanos());
        boolean shown = smoother.deciding(l1, l5).unbrokenSinceNanos() >= lastNanos
                || step.timeNanos() - lastNanos >= ABSORBED_NANOS;
        if (shown) {
            l1.codeSteps.dismiss();
            if (smoother.needsBoth()) {
                l5.codeSteps.dismiss();
            }
        }
        return shown;
    }
}
