package dev.overbound.sbas;

import dev.overbound.core.status.Reason;
import dev.overbound.sbas.status.DfmcReason;
import dev.overbound.sbas.status.Mode;

/** Finds the best operation that a fix allows, and what stops a better one. */
// [impl->req~sbas.operations~1]
final strictfp class AlertLimits {
    private final double autolandValMetres;
    private final DfmcReason whyEnRoute;

    AlertLimits(SbasSettings settings) {
        autolandValMetres = settings.valMetres(Operation.CAT_I_AUTOLAND);
        whyEnRoute = settings.isOn(SbasSettings.APPROACH) ? DfmcReason.APPROACH_TIMED_OUT : DfmcReason.EN_ROUTE_ONLY;
    }

    /** Takes a solution that has its fix, and so far the HPL of a non-precision approach. */
    void judge(SbasSolution solution) {
        if (!(solution.hplMetres() <= Operation.NON_PRECISION.halMetres())) {
            solution.setService(Operation.NONE, DfmcReason.HPL_OVER_LIMIT);
        } else if (solution.mode() == Mode.EN_ROUTE) {
            solution.setService(Operation.NON_PRECISION, whyEnRoute);
        } else if (!(solution.approachHplMetres() <= Operation.LPV.halMetres())) {
            solution.setService(Operation.NON_PRECISION, DfmcReason.HPL_OVER_LIMIT);
        } else if (solution.vplMetres() <= autolandValMetres) {
            solution.setService(Operation.CAT_I_AUTOLAND, Reason.NONE);
        } else if (solution.vplMetres() <= Operation.LPV_200.valMetres()) {
            solution.setService(Operation.LPV_200, DfmcReason.VPL_OVER_LIMIT);
        } else if (solution.vplMetres() <= Operation.LPV.valMetres()) {
            solution.setService(Operation.LPV, DfmcReason.VPL_OVER_LIMIT);
        } else {
            solution.setService(Operation.NON_PRECISION, DfmcReason.VPL_OVER_LIMIT);
        }
    }
}
