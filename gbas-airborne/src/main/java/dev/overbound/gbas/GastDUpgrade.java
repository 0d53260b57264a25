package dev.overbound.gbas;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.correction.Broadcast;
import dev.overbound.gbas.integrity.GbasRange;
import dev.overbound.gbas.integrity.Mode;
import dev.overbound.gbas.integrity.Weighting;
import dev.overbound.gbas.monitor.Assessor;
import dev.overbound.gbas.monitor.Readings;
import dev.overbound.gbas.monitor.SubsetSearch;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasReason;
import dev.overbound.gbas.status.GbasSatelliteStatus;

/**
 * Tries to make a GAST D solution of a GAST C one. The geometry is the same, so it only weighs and fits again. The fit
 * stays on the 100 s ranges; the 30 s position follows from it through the same gains.
 */
final strictfp class GastDUpgrade {
    private final Broadcast broadcast;
    private final Ranges<GbasRange> ranges;
    private final Weighting weighting;
    private final PositionSolver<GbasRange> solver;
    private final Assessor assessor;
    private final SubsetSearch search;
    private final Vector3 shift = new Vector3();
    private final int leastSatellites;
    private final int leastReferences;
    private final double lowHeightMetres;
    private final double flyingMetresPerSecond;
    private final boolean noLateReturn;
    private boolean wasActive;
    private boolean passedOver;

    GastDUpgrade(
            Settings settings,
            Broadcast broadcast,
            Ranges<GbasRange> ranges,
            Weighting weighting,
            PositionSolver<GbasRange> solver,
            Assessor assessor) {
        this.broadcast = broadcast;
        this.ranges = ranges;
        this.weighting = weighting;
        this.solver = solver;
        this.assessor = assessor;
        search = new SubsetSearch(settings, ranges, solver, assessor);
        leastSatellites = settings.whole(GbasSettings.LEAST_SATELLITES_D);
        leastReferences = settings.whole(GbasSettings.LEAST_REFERENCE_RECEIVERS);
        lowHeightMetres = settings.get(GbasSettings.LOW_HEIGHT_METRES);
        flyingMetresPerSecond = settings.get(GbasSettings.FLYING_METRES_PER_SECOND);
        noLateReturn = settings.isOn(GbasSettings.NO_LATE_RETURN);
    }

    /**
     * Upgrades the solution, or leaves it as it was.
     *
     * @param heightMetres above the threshold
     * @param readings takes what the monitors saw with every satellite in
     * @return {@link Reason#NONE}, or why there is no GAST D
     */
    // [impl->req~gbas.fall-back~1]
    Status attempt(long timeNanos, double heightMetres, Readings readings) {
        boolean low = heightMetres <= lowHeightMetres;
        boolean landing = low && weighting.metresPerSecond() >= flyingMetresPerSecond;
        if (!broadcast.offersGastD()) {
            return GbasReason.GAST_D_NOT_OFFERED;
        }
        if (!broadcast.corrections().hasFast(timeNanos, low)) {
            return GbasReason.NO_FAST_CORRECTIONS;
        }
        // [impl->req~gbas.latest-type-1~1]
        boolean unmatched = broadcast.corrections().hasUnmatchedSlow();
        Status reason = unmatched ? assessor.assess() : Reason.NONE;
        if (reason != Reason.NONE) {
            return reason;
        }
        if (unmatched) {
            assessor.levels().computeAlong(weighting);
            assessor.levels().keepAsLeast(true);
        }
        reason = fit(readings);
        // [impl->req~gbas.least-references~1]
        int references =
                Math.min(assessor.levels().receivers(), broadcast.station().referenceReceivers());
        if (reason == Reason.NONE && references < leastReferences) {
            reason = GbasReason.TOO_FEW_REFERENCES;
        }
        // [impl->req~gbas.no-late-return~2]
        if (reason == Reason.NONE && noLateReturn && landing && !wasActive) {
            reason = GbasReason.LATE_IN_APPROACH;
        }
        if (reason != Reason.NONE) {
            undo();
        }
        return reason;
    }

    private Status fit(Readings readings) {
        int settling = 0;
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            if (Double.isNaN(range.smoothingDifferenceMetres())) {
                range.reject(GbasSatelliteStatus.NO_FAST_CORRECTION);
            } else if (range.isUsed() && !range.isSettledForGastD()) {
                // [impl->req~gbas.settling-d~1]
                range.reject(GbasSatelliteStatus.SETTLING_D);
                settling++;
            }
        }
        weighting.change(Mode.GAST_D, ranges);
        // [impl->req~gbas.fault-detection~1]
        if (ranges.usedCount() < leastSatellites) {
            return ranges.usedCount() + settling < leastSatellites ? Reason.TOO_FEW_SATELLITES : Reason.SETTLING;
        }
        if (!solver.refit()) {
            return Reason.SINGULAR_GEOMETRY;
        }
        if (!solver.passesResidualTest()) {
            return Reason.RESIDUAL_TEST;
        }
        Status reason = assessor.assess();
        readings.overlay(assessor.readings());
        return reason == Reason.NONE || search.find() ? Reason.NONE : reason;
    }

    private void undo() {
        assessor.levels().keepAsLeast(false);
        for (int i = 0; i < ranges.size(); i++) {
            ranges.get(i).readmit(GbasSatelliteStatus.NO_FAST_CORRECTION);
            ranges.get(i).readmit(GbasSatelliteStatus.SETTLING_D);
            ranges.get(i).readmit(GbasSatelliteStatus.LEFT_OUT);
        }
        weighting.change(Mode.GAST_C, ranges);
        solver.refit();
    }

    /** Moves the 100 s position, in ECEF, to the 30 s one. */
    // [impl->req~gbas.dual-solution~1]
    void moveToFastPosition(Vector3 position) {
        shift.set(0, 0, 0);
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            if (range.isUsed()) {
                shift.addScaled(range.gain(), range.correctedMetres(Mode.GAST_D) - range.slowMetres());
            }
        }
        position.add(solver.site().toEcef(shift));
    }

    /**
     * Call it at the end of every epoch. A service that came and went in the flare would upset the autopilot. One epoch
     * in which the chip measured nothing is passed over, as it would be had it never come.
     */
    void note(boolean active, boolean measured) {
        passedOver = !measured && !passedOver && wasActive;
        wasActive = active || passedOver;
    }

    void onTuning() {
        wasActive = false;
    }
}
