package dev.overbound.gbas;

import dev.overbound.core.approach.Deviations;
import dev.overbound.core.approach.Guidance;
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
import dev.overbound.gbas.monitor.DsigmaMonitor;
import dev.overbound.gbas.monitor.GradientMonitor;
import dev.overbound.gbas.monitor.Readings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasReason;
import dev.overbound.gbas.status.GbasService;

/** Finds the best service that one epoch's ranges support: GAST D, else GAST C, else flagged guidance. */
final strictfp class Navigator {
    private final Broadcast broadcast;
    private final Guidance guidance;
    private final RangeBuilder builder;
    private final Ranges<GbasRange> ranges;
    private final Weighting weighting;
    private final PositionSolver<GbasRange> solver;
    private final Assessor assessor;
    private final GastDUpgrade upgrade;
    private final DsigmaMonitor dsigma;
    private final GradientMonitor gradient;
    private final Readings readings;
    private final Vector3 position = new Vector3();
    private final boolean gastD;
    private final boolean obeysMaxDistance;
    private GbasService service = GbasService.NONE;
    private Status reason = GbasReason.NO_STATION_DATA;
    private boolean assessed;
    private boolean bounded;
    private boolean drifting;

    Navigator(Settings settings, Broadcast broadcast, Guidance guidance, RangeBuilder builder) {
        this.broadcast = broadcast;
        this.guidance = guidance;
        this.builder = builder;
        ranges = builder.ranges();
        weighting = new Weighting(settings, broadcast.station(), broadcast.referencePoint());
        solver = new PositionSolver<>(settings, ranges, weighting, builder.workspace());
        assessor = new Assessor(settings, broadcast, guidance.frame(), ranges, weighting);
        upgrade = new GastDUpgrade(settings, broadcast, ranges, weighting, solver, assessor);
        dsigma = new DsigmaMonitor(settings);
        gradient = new GradientMonitor(settings);
        readings = new Readings(settings);
        gastD = settings.isOn(GbasSettings.GAST_D);
        obeysMaxDistance = settings.isOn(GbasSettings.OBEY_MAX_DISTANCE);
    }

    void onTuning() {
        assessor.onTuning();
        upgrade.onTuning();
    }

    /** For the epoch that the builder has just smoothed. */
    // [impl->req~gbas.ionosphere-free~1]
    void navigate(long timeNanos, GbasSolution solution) {
        readings.clear();
        builder.onFiltersChanged();
        boolean ionosphereFree = gradient.holdsAt(timeNanos);
        attempt(timeNanos, ionosphereFree, solution.deviations());
        if (assessed) {
            gradient.test(
                    timeNanos,
                    ranges,
                    assessor.levels().vertical(),
                    guidance.frame().glidePathTangent(),
                    readings);
        }
        if (!ionosphereFree && gradient.holdsAt(timeNanos)) {
            ionosphereFree = true;
            attempt(timeNanos, true, solution.deviations());
        }
        if (ionosphereFree && (reason == Reason.NONE || reason == Reason.TOO_FEW_SATELLITES)) {
            reason = GbasReason.IONOSPHERE_GRADIENT;
        }
        upgrade.note(service == GbasService.GAST_D, builder.hasSignal());
        if (service != GbasService.NONE) {
            assessor.onGuidance();
        }
        publish(solution);
    }

    private void attempt(long timeNanos, boolean ionosphereFree, Deviations deviations) {
        service = GbasService.NONE;
        assessed = false;
        bounded = false;
        deviations.clear();
        reason = fix(timeNanos, ionosphereFree);
        assessor.followDrift(timeNanos);
        boolean widespread = !ionosphereFree && dsigma.isWidespread();
        if (ionosphereFree || widespread || drifting || reason == Reason.RESIDUAL_TEST) {
            assessor.onTrip();
        }
        if (reason != Reason.NONE) {
            return;
        }
        assessed = true;
        boolean guided = guidance.deviate(timeNanos, position, deviations);
        assessor.moveTo(solver.site(), deviations);
        if (widespread) {
            // Assessed only so that the dual-frequency monitor may find a front, and offer its own solution.
            assessor.assess();
            reason = GbasReason.DSIGMA_WIDESPREAD;
            return;
        }
        if (gastD && guided && !ionosphereFree) {
            reason = upgrade.attempt(timeNanos, deviations.heightMetres(), readings);
            if (reason == Reason.NONE) {
                upgrade.moveToFastPosition(position.set(solver.position()));
                guidance.deviate(timeNanos, position, deviations);
                service = GbasService.GAST_D;
                bounded = true;
                return;
            }
        }
        offerGastC(guided);
    }

    /** Solves for the position. Returns {@link Reason#NONE} if it can be bounded. */
    private Status fix(long timeNanos, boolean ionosphereFree) {
        Reason fix = solve(timeNanos, ionosphereFree);
        // [impl->req~gbas.cycle-slip~1]
        if (solver.hasRestartedFilters()) {
            fix = solve(timeNanos, ionosphereFree);
        }
        dsigma.followElevations(ranges);
        if (fix == Reason.NONE) {
            position.set(solver.position());
        } else {
            position.setUnknown();
        }
        Status status = broadcast.status(timeNanos);
        if (status != Reason.NONE || fix != Reason.NONE) {
            return status != Reason.NONE ? status : fix;
        }
        // [impl->req~gbas.max-distance~1]
        boolean inReach = position.distanceTo(broadcast.referencePoint().origin())
                <= broadcast.station().maxDistanceMetres();
        return inReach || !obeysMaxDistance ? Reason.NONE : GbasReason.BEYOND_MAX_DISTANCE;
    }

    private Reason solve(long timeNanos, boolean ionosphereFree) {
        Mode mode = ionosphereFree ? Mode.IONOSPHERE_FREE : Mode.GAST_C;
        builder.build(timeNanos, mode, readings);
        if (gastD && !ionosphereFree) {
            dsigma.screen(timeNanos, ranges, readings);
        } else if (!ionosphereFree) {
            drifting = dsigma.watch(ranges, readings);
        }
        weighting.start(mode, solver.velocity());
        Reason fix = solver.solve(timeNanos, builder.intervalSeconds());
        if (solver.hasRestartedFilters()) {
            builder.onFiltersChanged();
        }
        return fix;
    }

    /** If it is offered, the reason stays what stopped GAST D. */
    // [impl->req~gbas.fall-back~1]
    private void offerGastC(boolean guided) {
        Status objection = assessor.assess();
        readings.overlay(assessor.readings());
        // Corrections too large to be true put the position itself in doubt, and not only its fitness for landing.
        bounded = objection != GbasReason.CORRECTION_MAGNITUDE;
        assessed = bounded;
        if (objection == Reason.NONE) {
            service = GbasService.GAST_C;
        } else {
            reason = guided || !bounded ? objection : GbasReason.NO_ATTITUDE;
        }
    }

    private void publish(GbasSolution solution) {
        solution.setOutcome(service, reason, weighting.mode(), readings);
        solution.setPosition(position, solver);
        if (bounded) {
            assessor.levels().computeAlong(weighting);
            solution.setBounds(assessor.levels(), assessor.limits());
        }
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            solution.add(
                    range, builder.divergenceMetresPerSecond(range.satellite()), bounded ? assessor.levels() : null);
        }
    }
}
