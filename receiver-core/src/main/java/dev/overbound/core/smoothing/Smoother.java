package dev.overbound.core.smoothing;

import dev.overbound.core.measurement.FrequencyPair;

/** One way of smoothing that every channel runs: which code, with which carrier, and for how long. Immutable. */
// [impl->req~core.smoothing-modes~1]
public final strictfp class Smoother {
    // An input is L1 + share × (L1 - L5), so a share of 0 is L1 alone and -1 is L5 alone.
    private static final double FREE_SHARE = FrequencyPair.L1_L5.delayFromCarriers(1, 0);

    private final double codeShare;
    private final double carrierShare;
    private final double timeConstantSeconds;
    private final boolean needsL5;
    private final boolean needsBoth;

    private Smoother(double codeShare, double carrierShare, double timeConstantSeconds) {
        this.codeShare = codeShare;
        this.carrierShare = carrierShare;
        this.timeConstantSeconds = timeConstantSeconds;
        needsL5 = carrierShare != 0;
        needsBoth = needsL5 && carrierShare != -1;
    }

    /**
     * Returns the smoothing of L1 alone. A changing ionosphere leaves it behind by twice the delay's rate times the
     * time constant.
     */
    public static Smoother l1(double timeConstantSeconds) {
        return new Smoother(0, 0, timeConstantSeconds);
    }

    /** Returns the smoothing of L5 alone, which lags as that of L1 does. */
    public static Smoother l5(double timeConstantSeconds) {
        return new Smoother(-1, -1, timeConstantSeconds);
    }

    /** Returns the smoothing of the L1 code by both carriers, which keeps its ionospheric delay and has no lag. */
    public static Smoother divergenceFree(double timeConstantSeconds) {
        return new Smoother(0, 2 * FREE_SHARE, timeConstantSeconds);
    }

    /** Returns the smoothing of the combination that has no first-order ionosphere, and 2.6 times the noise. */
    public static Smoother ionosphereFree(double timeConstantSeconds) {
        return new Smoother(FREE_SHARE, FREE_SHARE, timeConstantSeconds);
    }

    HatchFilter newFilter() {
        return new HatchFilter(timeConstantSeconds);
    }

    boolean needsL5() {
        return needsL5;
    }

    /** The signal whose status is this smoother's. */
    SignalTrack deciding(SignalTrack l1, SignalTrack l5) {
        return needsBoth ? l1.weakerOf(l5) : needsL5 ? l5 : l1;
    }

    boolean isSameAs(Smoother other) {
        return codeShare == other.codeShare
                && carrierShare == other.carrierShare
                && timeConstantSeconds == other.timeConstantSeconds;
    }

    boolean needsBoth() {
        return needsBoth;
    }

    /** Combines two errors as this combines the codes. */
    double ofCodes(double onL1, double onL5) {
        return mix(codeShare, onL1, onL5);
    }

    double codeMetres(SignalTrack l1, SignalTrack l5) {
        return mix(codeShare, l1.codeMetres(), l5.codeMetres());
    }

    double carrierMetres(SignalTrack l1, SignalTrack l5) {
        return mix(carrierShare, l1.carrierMetres(), l5.carrierMetres());
    }

    /** A frequency that has no part may be NaN. */
    private static double mix(double share, double l1, double l5) {
        return share == 0 ? l1 : share == -1 ? l5 : l1 + share * (l1 - l5);
    }
}
