package dev.overbound.sbas;

import dev.overbound.core.approach.Deviations;
import dev.overbound.core.approach.FasBlock;
import dev.overbound.core.approach.Guidance;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.status.DfmcReason;
import dev.overbound.sbas.status.Mode;

/** Deviations from the path of an SBAS FAS block, flagged unless the protection levels are within its own limits. */
// [impl->req~sbas.lpv-guidance~1]
final strictfp class LpvGuidance {
    private static final int GBAS_ONLY_PROVIDER = 14;

    private final FasBlock block = new FasBlock();
    private final Guidance guidance;
    private boolean selected;

    LpvGuidance(SbasSettings settings) {
        guidance = new Guidance(settings);
    }

    // [impl->req~sbas.fas-block~1]
    boolean select(byte[] bytes) {
        selected = block.decodeSbas(bytes, 0)
                && block.sbasProvider != GBAS_ONLY_PROVIDER
                && guidance.frame().set(block);
        return selected;
    }

    boolean onAttitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) {
        return guidance.onAttitude(timeNanos, headingDegrees, pitchDegrees, rollDegrees);
    }

    /** Completes a solution that has its service and its reason. */
    void guide(SbasSolution solution) {
        if (selected) {
            solution.setGuidance(deviate(solution), block.lateralLimitMetres, block.verticalLimitMetres);
        }
    }

    private Status deviate(SbasSolution solution) {
        if (!solution.offersService() || solution.mode() != Mode.APPROACH) {
            return solution.reason();
        }
        Deviations deviations = solution.deviations();
        if (!guidance.deviate(solution.timeNanos(), solution.position(), deviations)) {
            return DfmcReason.NO_ATTITUDE;
        }
        if (!(solution.approachHplMetres() <= block.lateralLimitMetres)) {
            deviations.flagLateral();
            deviations.flagVertical();
            return DfmcReason.HPL_OVER_LIMIT;
        }
        if (!(solution.vplMetres() <= block.verticalLimitMetres)) {
            deviations.flagVertical();
            return Double.isNaN(block.verticalLimitMetres) ? DfmcReason.LATERAL_ONLY : DfmcReason.VPL_OVER_LIMIT;
        }
        return deviations.isVerticalValid() ? Reason.NONE : DfmcReason.PAST_APPROACH;
    }
}
