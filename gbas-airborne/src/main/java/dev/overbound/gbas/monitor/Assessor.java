package dev.overbound.gbas.monitor;

import dev.overbound.core.approach.ApproachFrame;
import dev.overbound.core.approach.Deviations;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.correction.Broadcast;
import dev.overbound.gbas.integrity.AlertLimits;
import dev.overbound.gbas.integrity.GbasRange;
import dev.overbound.gbas.integrity.ProtectionLevels;
import dev.overbound.gbas.integrity.Weighting;
import dev.overbound.gbas.status.GbasReason;

/**
 * Judges the solution as it stands: its bounds, its monitors, and the alert limits. Not thread-safe.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class Assessor {
    private final Broadcast broadcast;
    private final ApproachFrame frame;
    private final Ranges<GbasRange> ranges;
    private final Weighting weighting;
    private final ProtectionLevels levels;
    private final AlertLimits limits;
    private final PositionMonitors monitors;
    private final Readings readings;
    private final CodeDrift drift;
    private boolean inServiceVolume;
    private boolean biasPassed;

    public Assessor(
            Settings settings,
            Broadcast broadcast,
            ApproachFrame frame,
            Ranges<GbasRange> ranges,
            Weighting weighting) {
        this.broadcast = broadcast;
        this.frame = frame;
        this.ranges = ranges;
        this.weighting = weighting;
        levels = new ProtectionLevels(settings);
        limits = new AlertLimits(settings);
        monitors = new PositionMonitors(settings, broadcast, frame, ranges, weighting);
        readings = new Readings(settings);
        drift = new CodeDrift(settings);
    }

    /** Follows the ranges' drift from their carriers. Call it after each solution, whether or not that succeeded. */
    public void followDrift(long timeNanos) {
        drift.take(timeNanos, ranges);
    }

    /** Says that a monitor has tripped on the whole solution, so that the bounds hold the ranges' drift for a time. */
    public void onTrip() {
        drift.onTrip();
    }

    /** Says where the aircraft is. Call it before the epoch's first {@link #assess}. */
    public void moveTo(LocalFrame site, Deviations deviations) {
        levels.orient(frame, site);
        levels.keepAsLeast(false);
        limits.moveTo(deviations, frame, broadcast.approach());
        inServiceVolume = deviations.isInServiceVolume();
        biasPassed &= inServiceVolume;
    }

    /** {@link Reason#NONE} if the solution may give guidance, or else why not. */
    // [impl->req~gbas.within-limits~1]
    public Status assess() {
        levels.includeDrift(drift.isDue());
        levels.compute(ranges, weighting, broadcast.station());
        readings.clear();
        monitors.test(levels, inServiceVolume && !biasPassed, readings);
        GbasReason tripped = readings.reason();
        if (tripped != null) {
            return tripped;
        }
        if (!(levels.vertical().levelMetres() <= limits.verticalMetres())) {
            return GbasReason.VERTICAL_LIMIT;
        }
        return levels.lateral().levelMetres() <= limits.lateralMetres() ? Reason.NONE : GbasReason.LATERAL_LIMIT;
    }

    /** Says that guidance was given. The bias approach monitor then rests until the aircraft enters again. */
    // [impl->req~gbas.bias-approach~1]
    public void onGuidance() {
        biasPassed = inServiceVolume;
    }

    /** Says that another approach may follow. */
    public void onTuning() {
        biasPassed = false;
    }

    /** The range that adds most to the statistic for which the last assessment gave this reason. */
    GbasRange chiefCause(Status reason) {
        return reason == GbasReason.DSIGMA_POSITION
                ? monitors.chiefOfDifference(levels)
                : monitors.chiefOfReferenceFault(levels);
    }

    /** Of the last assessment: the worst of its statistics and bounds, each over its limit. It passed if at most 1. */
    double worstRatio() {
        double vertical = levels.vertical().levelMetres() / limits.verticalMetres();
        double lateral = levels.lateral().levelMetres() / limits.lateralMetres();
        return Math.max(readings.worstRatio(), Math.max(vertical, lateral));
    }

    /** Returns what the monitors saw in the last assessment, to read only. */
    public Readings readings() {
        return readings;
    }

    public ProtectionLevels levels() {
        return levels;
    }

    public AlertLimits limits() {
        return limits;
    }
}
