package dev.overbound.gbas.integrity;

import static dev.overbound.core.measurement.FrequencyPair.L1_L5;
import static dev.overbound.gbas.vdb.CorrectionMessage.MAX_RECEIVERS;

import dev.overbound.core.math.Vector3;
import dev.overbound.gbas.correction.Correction;
import dev.overbound.gbas.correction.SatelliteCorrections;

/**
 * What one range brings to the bounds in the present {@link Mode}. It does not depend on the other ranges, so it is
 * worked out once for every axis and every subset.
 */
// [impl->req~gbas.h1~1]
final strictfp class BoundTerms {
    /** By reference receiver; 0 for one that was not used. */
    final double[] bMetres = new double[MAX_RECEIVERS];

    /** The range's own, which each fit renews. */
    final Vector3 gain;

    /** The variance of each B-value, with no fault. */
    double bVariance;

    double variance;
    double differenceMetres;
    double decorrelation;
    double obliquity;

    /** All that the broadcast adds to the range. */
    double appliedMetres;

    double driftMetres;

    /** GAST C has no D, so after a trip its bounds take the smoothing difference: it is all that shows of a fresh front. */
    double lagMetres;

    /** Has the bit of each receiver with a B-value; none if there is only one. */
    int receiverMask;

    int receivers;

    BoundTerms(Vector3 gain) {
        this.gain = gain;
    }

    void set(GbasRange range, Mode mode) {
        variance = range.boundVariance();
        differenceMetres = mode == Mode.GAST_D ? range.smoothingDifferenceMetres() : 0;
        obliquity = range.obliquity();
        appliedMetres = range.correctionMetres(mode) + range.troposphereMetres();
        driftMetres = range.driftMetres(mode);
        lagMetres = mode == Mode.GAST_C ? range.testedDifferenceMetres() : 0;
        SatelliteCorrections corrections = range.corrections();
        decorrelation = corrections.decorrelation(mode == Mode.GAST_D);
        Correction slow = mode == Mode.GAST_D ? corrections.matched() : corrections.slow();
        receivers = slow.receivers();
        int others = receivers - 1;
        receiverMask = others > 0 ? slow.receiverMask() : 0;
        // Without one of M receivers the ground variance grows by M / (M - 1). The growth is a B-value's variance.
        double groundMetres = range.groundSigmaMetres();
        bVariance = groundMetres * groundMetres / others;
        Correction l5 = corrections.l5();
        for (int j = 0; j < MAX_RECEIVERS; j++) {
            if ((receiverMask >> j & 1) == 0) {
                bMetres[j] = 0;
            } else if (mode == Mode.IONOSPHERE_FREE) {
                bMetres[j] = L1_L5.ionosphereFree(slow.bMetres(j), l5.bMetres(j));
            } else {
                bMetres[j] = slow.bMetres(j);
            }
        }
    }
}
