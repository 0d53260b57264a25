package dev.overbound.gbas.integrity;

import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.solution.Range;
import dev.overbound.gbas.correction.SatelliteCorrections;
import dev.overbound.gbas.integrity.internal.L5Filter;
import dev.overbound.gbas.integrity.internal.Youth;

/**
 * A range with its GBAS corrections and the terms of its error. The terms hold while the range is in use.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class GbasRange extends Range {
    private final SatelliteCorrections corrections = new SatelliteCorrections();
    private final BoundTerms terms = new BoundTerms(gain());
    private final L5Filter l5Filter = new L5Filter();
    private final Youth youth = new Youth();
    private double uncorrectedMetres;
    private double slowMetres;
    private double matchedMetres;
    private double fastMetres;
    private double l5Metres;

    // These show how the code drifts from the carrier.
    private boolean settledForGastD;
    private double driftMetres;
    private double ionosphereFreeDriftMetres;

    // These depend only on where the user is.
    private double troposphereMetres;
    private double troposphereSigmaMetres;
    private double signalSigmaMetres;
    private double obliquity;
    private double dsigmaGrowth;

    // These depend on the mode too.
    private Mode sigmaMode = Mode.GAST_C;
    private boolean termsStale;
    private double groundSigmaMetres;
    private double airSigmaMetres;
    private double ionosphereSigmaMetres;

    public SatelliteCorrections corrections() {
        return corrections;
    }

    /** Adds the corrections to three smoothed ranges that have the satellite's clock in them. Any may be NaN. */
    // [impl->req~gbas.corrected-range~1]
    public void correct(double slow, double fast, double l5) {
        uncorrectedMetres = slow;
        slowMetres = slow + corrections.slow().metres();
        matchedMetres = slow + corrections.matched().metres();
        fastMetres = fast + corrections.fast().metres();
        l5Metres = l5 + corrections.l5().metres();
    }

    /** L1 smoothed for 100 s, with only the satellite's clock added; NaN if the satellite could not be placed. */
    public double uncorrectedMetres() {
        return uncorrectedMetres;
    }

    /** L1 smoothed for 100 s and corrected, but for the troposphere. */
    public double slowMetres() {
        return slowMetres;
    }

    /** The corrected range that the mode's position is made from, but for the troposphere. */
    public double correctedMetres(Mode mode) {
        return combine(mode, slowMetres, fastMetres, l5Metres);
    }

    /** The part of {@link #correctedMetres} that the station sent. */
    public double correctionMetres(Mode mode) {
        return combine(
                mode,
                corrections.slow().metres(),
                corrections.fast().metres(),
                corrections.l5().metres());
    }

    private static double combine(Mode mode, double slow, double fast, double l5) {
        if (mode == Mode.IONOSPHERE_FREE) {
            return FrequencyPair.L1_L5.ionosphereFree(slow, l5);
        }
        return mode == Mode.GAST_D ? fast : slow;
    }

    /** L5 smoothed for 100 s and corrected likewise; NaN if it is not smoothed or not corrected. */
    public double l5Metres() {
        return l5Metres;
    }

    /** The corrected 30 s range minus the 100 s one of the same Z-count; NaN without a type 11 correction. */
    public double smoothingDifferenceMetres() {
        return fastMetres - matchedMetres;
    }

    /** Says whether the L1 filters are old enough for GAST D and its monitors. */
    public void setSettledForGastD(boolean settled) {
        settledForGastD = settled;
    }

    public boolean isSettledForGastD() {
        return settledForGastD;
    }

    /** Whether the smoothing difference is known, and comes from settled filters. */
    public boolean hasDifference() {
        return settledForGastD && !Double.isNaN(smoothingDifferenceMetres());
    }

    /** The smoothing difference, or 0 unless it {@link #hasDifference}. */
    public double testedDifferenceMetres() {
        return hasDifference() ? smoothingDifferenceMetres() : 0;
    }

    /** Of the 100 s filter on L1. */
    public Youth youth() {
        return youth;
    }

    public L5Filter l5Filter() {
        return l5Filter;
    }

    /** Says how far the 100 s code has drifted from its carrier, on L1 and in the ionosphere-free combination. */
    public void setDrifts(double l1Metres, double ionosphereFreeMetres) {
        driftMetres = l1Metres;
        ionosphereFreeDriftMetres = ionosphereFreeMetres;
    }

    double driftMetres(Mode mode) {
        return mode == Mode.IONOSPHERE_FREE ? ionosphereFreeDriftMetres : driftMetres;
    }

    /** They are worked out when first asked for, since only a solver's last pass is bounded. */
    BoundTerms terms() {
        if (termsStale) {
            terms.set(this, sigmaMode);
            termsStale = false;
        }
        return terms;
    }

    void setPath(double troposphere, double troposphereSigma, double signalSigma, double slantOverVertical) {
        troposphereMetres = troposphere;
        troposphereSigmaMetres = troposphereSigma;
        signalSigmaMetres = signalSigma;
        obliquity = slantOverVertical;
    }

    void setSigmas(Mode mode, double ground, double air, double ionosphere) {
        sigmaMode = mode;
        termsStale = true;
        groundSigmaMetres = ground;
        airSigmaMetres = air;
        ionosphereSigmaMetres = ionosphere;
    }

    /** Says how many times the least DSIGMA threshold this satellite's is. */
    public void setDsigmaGrowth(double factor) {
        dsigmaGrowth = factor;
    }

    public double dsigmaGrowth() {
        return dsigmaGrowth;
    }

    /** The correction TC. */
    public double troposphereMetres() {
        return troposphereMetres;
    }

    public double troposphereSigmaMetres() {
        return troposphereSigmaMetres;
    }

    /** σ_pr_air on one frequency, for a converged filter. */
    public double signalSigmaMetres() {
        return signalSigmaMetres;
    }

    /** σ_pr_air for each of the two frequencies, taken for the younger filter. */
    public double dualSignalSigmaMetres() {
        return signalSigmaMetres
                * Math.max(youth.sigmaFactor(), l5Filter.youth().sigmaFactor());
    }

    /** The obliquity F_pp: the slant ionospheric delay over the vertical one. */
    public double obliquity() {
        return obliquity;
    }

    public double groundSigmaMetres() {
        return groundSigmaMetres;
    }

    public double airSigmaMetres() {
        return airSigmaMetres;
    }

    public double ionosphereSigmaMetres() {
        return ionosphereSigmaMetres;
    }

    /** The variance that enters the protection levels. In GAST D it is not the one that weighs the range. */
    public double boundVariance() {
        return varianceWith(groundSigmaMetres, ionosphereSigmaMetres) + doubtVariance();
    }

    double varianceWith(double ground, double ionosphere) {
        return ground * ground
                + troposphereSigmaMetres * troposphereSigmaMetres
                + airSigmaMetres * airSigmaMetres
                + ionosphere * ionosphere;
    }
}
