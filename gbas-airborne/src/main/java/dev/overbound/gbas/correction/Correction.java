package dev.overbound.gbas.correction;

import dev.overbound.gbas.vdb.CorrectionMessage;

/**
 * One satellite's correction on one signal, for one smoothing time. It is mutable, and not thread-safe. While it holds
 * no correction, its value and its σ are NaN.
 */
public final strictfp class Correction {
    private final double[] bMetres = new double[CorrectionMessage.MAX_RECEIVERS];
    private int issueOfData;
    private double metres = Double.NaN;
    private double rateMetresPerSecond;
    private double sigmaMetres = Double.NaN;
    private int receiverMask;

    /** Makes an object that holds no correction yet. */
    public Correction() {}

    /**
     * Sets the correction, forgets its B-values, and returns this object.
     *
     * @param issue the IODE of the ephemeris that the correction was made with
     * @param correctionMetres the pseudorange correction (PRC)
     * @param metresPerSecond the range rate correction (RRC)
     * @param sigma σ_pr_gnd, in metres
     */
    public Correction set(int issue, double correctionMetres, double metresPerSecond, double sigma) {
        issueOfData = issue;
        metres = correctionMetres;
        rateMetresPerSecond = metresPerSecond;
        sigmaMetres = sigma;
        receiverMask = 0;
        return this;
    }

    /**
     * Adds the B-value of a reference receiver that went into the correction, and returns this object. Receivers are
     * numbered from 0 to 3, and any other number clears the correction.
     */
    public Correction b(int receiver, double valueMetres) {
        if (receiver >= 0 && receiver < bMetres.length) {
            bMetres[receiver] = valueMetres;
            receiverMask |= 1 << receiver;
        } else {
            clear();
        }
        return this;
    }

    /** Empties the correction, so that its value and its σ are NaN. */
    public void clear() {
        set(-1, Double.NaN, 0, Double.NaN);
    }

    void set(Correction other) {
        set(other.issueOfData, other.metres, other.rateMetresPerSecond, other.sigmaMetres);
        System.arraycopy(other.bMetres, 0, bMetres, 0, bMetres.length);
        receiverMask = other.receiverMask;
    }

    // [impl->req~gbas.corrected-range~1]
    void advance(double seconds) {
        metres += rateMetresPerSecond * seconds;
    }

    /** Returns the IODE of the ephemeris that the correction was made with, or -1 after {@link #clear}. */
    public int issueOfData() {
        return issueOfData;
    }

    /** Returns what is added to the smoothed range, in metres, or NaN if there is no correction. */
    public double metres() {
        return metres;
    }

    /** Returns the rate at which the correction changes, in metres a second. */
    public double rateMetresPerSecond() {
        return rateMetresPerSecond;
    }

    /** Returns σ_pr_gnd, which bounds the correction's error, in metres, or NaN if there is no correction. */
    public double sigmaMetres() {
        return sigmaMetres;
    }

    /** Returns how many reference receivers have a B-value. */
    public int receivers() {
        return Integer.bitCount(receiverMask);
    }

    /** Returns the reference receivers that have a B-value, with receiver 0 as bit 0. */
    public int receiverMask() {
        return receiverMask;
    }

    /**
     * Returns the correction minus what it would be without a reference receiver, in metres. It is 0 if that receiver
     * was not used.
     */
    public double bMetres(int receiver) {
        return (receiverMask >> receiver & 1) != 0 ? bMetres[receiver] : 0;
    }
}
