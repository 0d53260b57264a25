package dev.overbound.verification.montecarlo;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.GbasSatelliteReport;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.status.GbasReason;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import dev.overbound.verification.airfield.Equipment;
import java.util.Set;

/** Finds the losses of service and the dropped satellites in one receiver's epochs. */
final class ContinuityWatch {
    /** These follow from where the satellites are, unless a monitor has taken one away. */
    private static final Set<Status> GEOMETRY = Set.of(
            Reason.TOO_FEW_SATELLITES,
            Reason.SINGULAR_GEOMETRY,
            GbasReason.VERTICAL_LIMIT,
            GbasReason.LATERAL_LIMIT,
            GbasReason.GEOMETRY,
            GbasReason.GRADIENT_ERROR,
            GbasReason.BIAS_APPROACH);

    /** A satellite that was in use and now has one of these was taken out by a monitor, aboard or at the station. */
    private static final Set<Status> DROPPED = Set.of(
            SatelliteStatus.CODE_CARRIER_DIVERGENCE,
            SatelliteStatus.CYCLE_SLIP,
            SatelliteStatus.CODE_STEP,
            SatelliteStatus.EXCLUDED,
            GbasSatelliteStatus.DSIGMA,
            GbasSatelliteStatus.INVALID_CORRECTION,
            GbasSatelliteStatus.TOO_FEW_RECEIVERS);

    private final Continuity counts;
    private final boolean[] used = new boolean[Satellite.COUNT];
    private final boolean[] dropped = new boolean[Satellite.COUNT];
    private boolean wasServing;

    ContinuityWatch(Continuity counts) {
        this.counts = counts;
    }

    void watch(GbasSolution solution) {
        boolean alerted = solution.vertical().driftMetres() > 0;
        for (int i = 0; i < solution.satelliteCount(); i++) {
            alerted |= isKeptOut(solution.satellite(i));
        }
        boolean serving = Equipment.isServing(solution);
        if (wasServing && !serving) {
            boolean geometry = !alerted && GEOMETRY.contains(solution.reason());
            Continuity.count(
                    geometry ? counts.geometryLosses : counts.alertLosses,
                    solution.reason().label());
        }
        wasServing = serving;
    }

    private boolean isKeptOut(GbasSatelliteReport report) {
        int index = report.satellite().index();
        Status status = report.status();
        if (used[index] && DROPPED.contains(status)) {
            Continuity.count(counts.drops, status.label());
            dropped[index] = true;
        }
        used[index] = status == SatelliteStatus.USED || status == GbasSatelliteStatus.LEFT_OUT;
        dropped[index] &= !used[index] && status != SatelliteStatus.BELOW_MASK;
        return dropped[index];
    }
}
