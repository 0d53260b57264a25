package dev.overbound.core.measurement;

/** What a GNSS chip measured of one satellite on one frequency. A code or carrier that is missing is NaN. */
public final class Signal {
    /**
     * The C/N0 to give when the chip reports none. A signal with this value is never taken for weak, whereas one with
     * NaN always is.
     */
    public static final double CN0_NOT_REPORTED = 0;

    private double codeMetres;
    private double carrierMetres;
    private double cn0DbHz;
    private boolean locked;

    /** Creates a signal that is not tracked. */
    public Signal() {
        clear();
    }

    /**
     * Sets every value of this signal.
     *
     * @param code the pseudorange in metres, or NaN if there is none
     * @param carrier the carrier phase in metres, growing with the range as the code does, or NaN if there is none
     * @param cn0 the carrier-to-noise density in dB-Hz, or {@link #CN0_NOT_REPORTED}
     * @param stayedLocked whether the chip kept count of the carrier's cycles since the epoch before
     */
    public void set(double code, double carrier, double cn0, boolean stayedLocked) {
        codeMetres = code;
        carrierMetres = carrier;
        cn0DbHz = cn0;
        locked = stayedLocked;
    }

    /** Copies every value of another signal. */
    public void set(Signal other) {
        set(other.codeMetres, other.carrierMetres, other.cn0DbHz, other.locked);
    }

    /** Marks this signal as not tracked, which makes its code and carrier NaN. */
    public void clear() {
        set(Double.NaN, Double.NaN, CN0_NOT_REPORTED, false);
    }

    /** Returns the pseudorange, or NaN if there is none. */
    public double codeMetres() {
        return codeMetres;
    }

    /** Returns the carrier phase, which grows with the range as the code does, or NaN if there is none. */
    public double carrierMetres() {
        return carrierMetres;
    }

    /** Returns the carrier-to-noise density, or {@link #CN0_NOT_REPORTED} if the chip gave none. */
    public double cn0DbHz() {
        return cn0DbHz;
    }

    /** Returns whether the chip kept count of the carrier's cycles since the epoch before. */
    public boolean locked() {
        return locked;
    }
}
