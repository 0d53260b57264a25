package dev.overbound.gbas.integrity;

import dev.overbound.core.approach.ApproachFrame;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Ranges;
import dev.overbound.gbas.setting.BoundSettings;
import dev.overbound.gbas.vdb.StationMessage;

/**
 * The bounds of one solution: across the glide path, across the course, and along it. Not thread-safe.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class ProtectionLevels {
    private final AxisBound vertical = new AxisBound();
    private final AxisBound lateral = new AxisBound();
    private final AxisBound along = new AxisBound();
    private final AxisBound[] axes = {vertical, lateral, along};

    // By the number of reference receivers, less one.
    private final double[] kFaultFree;
    private final double[] kFaulted;

    /** The terms of the ranges that were in use when the bounds were last computed. */
    private final BoundTerms[] used;

    private int usedCount;
    private int receivers;
    private double kEphemeris;
    private boolean withDrift;

    public ProtectionLevels(Settings settings) {
        used = new BoundTerms[settings.whole(CommonSettings.CHANNELS)];
        kFaultFree = new double[] {
            settings.get(BoundSettings.K_FAULT_FREE_1),
            settings.get(BoundSettings.K_FAULT_FREE_2),
            settings.get(BoundSettings.K_FAULT_FREE_3),
            settings.get(BoundSettings.K_FAULT_FREE_4)
        };
        kFaulted = new double[] {
            Double.NaN,
            settings.get(BoundSettings.K_FAULTED_2),
            settings.get(BoundSettings.K_FAULTED_3),
            settings.get(BoundSettings.K_FAULTED_4)
        };
    }

    /** Lays the approach's axes at the site where the ranges' gains are taken. */
    // [impl->req~gbas.projection~1]
    public void orient(ApproachFrame frame, LocalFrame site) {
        vertical.axis().set(frame.glidePathTangent(), 0, 1);
        lateral.axis().set(0, 1, 0);
        along.axis().set(1, 0, 0);
        for (AxisBound bound : axes) {
            site.toLocal(frame.directionToEcef(bound.axis()));
        }
    }

    /** Says whether the bounds from now on hold each range's drift from its carrier. */
    // [impl->req~gbas.drift-after-trip~1]
    public void includeDrift(boolean included) {
        withDrift = included;
    }

    /** Keeps the levels from now on at least as large as the present ones, or ends that. */
    public void keepAsLeast(boolean kept) {
        for (AxisBound bound : axes) {
            bound.setLeastLevel(kept ? bound.levelMetres() : 0);
        }
    }

    /** Works out the two bounds that have alert limits, for the ranges in use as they were last weighed and fitted. */
    public void compute(Ranges<GbasRange> ranges, Weighting weighting, StationMessage station) {
        receivers = 1;
        usedCount = 0;
        int size = ranges.size();
        for (int i = 0; i < size; i++) {
            GbasRange range = ranges.get(i);
            if (range.isUsed()) {
                BoundTerms terms = range.terms();
                used[usedCount++] = terms;
                receivers = Math.max(receivers, terms.receivers);
            }
        }
        kEphemeris = weighting.mode() == Mode.GAST_D ? station.kEphemerisD() : station.kEphemeris();
        bound(vertical, weighting);
        bound(lateral, weighting);
    }

    /** Adds the bound along the course to what was last computed. Only the solution that is given out needs it. */
    public void computeAlong(Weighting weighting) {
        bound(along, weighting);
    }

    /** How far all that the broadcast adds to the ranges moves the last computed position, in the horizontal. */
    public double horizontalCorrectionMetres() {
        double east = 0;
        double north = 0;
        for (int i = 0; i < usedCount; i++) {
            BoundTerms terms = used[i];
            east += terms.gain.x() * terms.appliedMetres;
            north += terms.gain.y() * terms.appliedMetres;
        }
        return Math.sqrt(east * east + north * north);
    }

    private void bound(AxisBound axis, Weighting weighting) {
        axis.sum(used, usedCount, withDrift);
        axis.finish(
                receivers, kFaultFree[receivers - 1], kFaulted[receivers - 1], kEphemeris, weighting.distanceMetres());
    }

    public AxisBound vertical() {
        return vertical;
    }

    public AxisBound lateral() {
        return lateral;
    }

    /** The corner of the box that the lateral and the along-track level make, so it fails only if one of them does. */
    // [impl->req~gbas.horizontal-bound~1]
    public double horizontalMetres() {
        return Math.sqrt(lateral.levelMetres() * lateral.levelMetres() + along.levelMetres() * along.levelMetres());
    }

    /** M: the most reference receivers that made any correction in use. */
    public int receivers() {
        return receivers;
    }
}
