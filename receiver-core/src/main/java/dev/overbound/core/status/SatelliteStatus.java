package dev.overbound.core.status;

/** That a satellite is used, or a reason why it is not that all services share. */
public enum SatelliteStatus implements Status {
    /** Its range is in the solution. */
    USED(0, "used"),
    /** Every channel was taken. */
    NO_CHANNEL(1, "no_channel"),
    /** It was added to the epoch twice. */
    REPEATED(2, "repeated"),
    /** The L1 code or carrier is missing, or not a possible value. */
    NO_L1(3, "no_l1"),
    /** The L5 code or carrier is missing, or not a possible value. */
    NO_L5(4, "no_l5"),
    /** A signal's C/N0 is under the least that the settings allow. */
    WEAK_SIGNAL(5, "weak_signal"),
    /** It has not yet been smoothed for the settling time since it was first tracked. */
    SETTLING(6, "settling"),
    /** It is settling again, because the chip reported a loss of lock. */
    LOSS_OF_LOCK(7, "loss_of_lock"),
    /** It is settling again, because its signal or whole epochs were missing. */
    DATA_GAP(8, "data_gap"),
    /** It is settling again, because its carrier slipped and the chip did not say so. */
    CYCLE_SLIP(9, "cycle_slip"),
    /** Its code and its carrier have moved apart too fast, and it is held out for a time. */
    CODE_CARRIER_DIVERGENCE(10, "code_carrier_divergence"),
    /** Its ionospheric delay has changed too fast, and it is held out for a time. */
    DELAY_RATE(11, "delay_rate"),
    /** No ephemeris is held that is valid now. */
    NO_EPHEMERIS(12, "no_ephemeris"),
    /** An ephemeris is held, but not the issue that the correction was made for. */
    ISSUE_MISMATCH(13, "iod_mismatch"),
    /** Its own broadcast says that it must not be used. */
    UNHEALTHY(14, "unhealthy"),
    /** It is below the elevation mask. */
    BELOW_MASK(15, "below_mask"),
    /** The residual test excluded it. */
    EXCLUDED(16, "residual_test"),
    /** Its range or its σ is not a finite number. */
    NOT_FINITE(17, "not_finite"),
    /** It is fit for use, but there is no position to use it in. */
    NO_POSITION(18, "no_position"),
    /**
     * It is settling again, because its code stepped while its carrier did not. Its σ will then cover the step.
     *
     * @since 0.2.0
     */
    CODE_STEP(19, "code_step");

    private final int code;
    private final String label;

    SatelliteStatus(int code, String label) {
        this.code = code;
        this.label = label;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String label() {
        return label;
    }
}
