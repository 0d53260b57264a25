package dev.overbound.gbas.integrity;

import static dev.overbound.core.measurement.FrequencyPair.L1_L5;
import static dev.overbound.gbas.vdb.CorrectionMessage.MAX_RECEIVERS;

import dev.overbound.gbas.correction.Correction;

/**
 * What one range brings to the bounds in the present {@link Mode}. It does not depend on the other ranges, so it is
 * worked out once for every axis and every subset.
 */
// [impl->req~gbas.h1~1]
final strictfp class BoundTerms {
    /** By reference receiver; 0 for one that was not used. */
    final double[] bMetres = new double[MAX_RECEIVERS];

    /** The variance of each of those, with no fault. */
    final double[] bVariance = new double[MAX_RECEIVERS];

    double variance;
    double differenceMetres;
    double decorrelation;
    double obliquity;
    double appliedMetres;
    double driftMetres;

    /** GAST C has no D, so after a trip its bounds take the smoothing difference: it is all that shows of a fresh front. */
    double lagMetres;

    /** Has the bit of each receiver with a B-value; none if there is only one. */
    int receiverMask;

    int receivers;

    void set(GbasRange range, Mode mode) {
        variance = range.boundVariance();
        differenceMetres = mode == Mode.GAST_D ? range.smoothingDifferenceMetres() : 0;
        obliquity = range.obliquity();
        appliedMetres = range.correctionMetres(mode) + range.troposphereMetres();
        driftMetres = range.driftMetres(mode);
        lagMetres = mode == Mode.GAST_C ? range.testedDifferenceMetres() : 0;
        decorrelation = range.corrections().decorrelation(mode == Mode.GAST_D);
        Correction slow = mode == Mode.GAST_D
                ? range.corrections().matched()
                : range.corrections().slow();
        receivers = slow.receivers();
        int others = receivers - 1;
        receiverMask = others > 0 ? slow.receiverMask() : 0;
        // Without one of M receivers the ground variance grows by M / (M - 1). The growth is a B-value's variance.
        double growth = range.groundSigmaMetres() * range.groundSigmaMetres() / others;
        for (int j = 0; j < MAX_RECEIVERS; j++) {
            boolean used = (receiverMask >> j & 1) != 0;
            bMetres[j] = used ? slow.bMetres(j) : 0;
            bVariance[j] = used ? growth : 0;
            if (used && mode == Mode.IONOSPHERE_FREE) {
                bMetres[j] = L1_L5.ionosphereFree(
                        bMetres[j], range.corrections().l5().bMetres(j));
            }
        }
    }
}
