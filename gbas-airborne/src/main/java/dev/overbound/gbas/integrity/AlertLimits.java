package dev.overbound.gbas.integrity;

import dev.overbound.core.approach.ApproachFrame;
import dev.overbound.core.approach.Deviations;
import dev.overbound.core.approach.FasBlock;
import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.setting.BoundSettings;

/**
 * VAL and LAL, which narrow along the approach to the FAS block's own (ICAO Annex 10, 2006). Mutable.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~gbas.alert-limits~1]
public final strictfp class AlertLimits {
    private static final double LOW_FEET = 200;
    private static final double HIGH_FEET = 1340;
    private static final double MOST_VERTICAL_EXCESS_METRES = 33.35;
    private static final double NEAR_METRES = 873;
    private static final double FAR_METRES = 7500;
    private static final double MOST_LATERAL_EXCESS_METRES = 29.15;

    private final double offPathFullScales;
    private double verticalMetres;
    private double lateralMetres;

    public AlertLimits(Settings settings) {
        offPathFullScales = settings.get(BoundSettings.OFF_PATH_FULL_SCALES);
    }

    /** For the aircraft's position moved onto the path. Both are NaN if its deviations are unknown. */
    public void moveTo(Deviations deviations, ApproachFrame frame, FasBlock fas) {
        double distanceMetres = deviations.distanceMetres();
        double heightFeet = frame.pathHeightMetres(-distanceMetres) / FasBlock.METRES_PER_FOOT;
        // A flare leaves the glide path by many full scales, and must not widen the limits.
        boolean offPath = Math.abs(deviations.lateralFullScales()) > offPathFullScales
                || (heightFeet > LOW_FEET && Math.abs(deviations.verticalFullScales()) > offPathFullScales);
        verticalMetres = fas.verticalLimitMetres + (offPath ? MOST_VERTICAL_EXCESS_METRES : verticalExcess(heightFeet));
        lateralMetres = fas.lateralLimitMetres + (offPath ? MOST_LATERAL_EXCESS_METRES : lateralExcess(distanceMetres));
    }

    /**
     * By how many metres VAL is above FASVAL, on the path at this height over the threshold.
     *
     * @since 0.2.0
     */
    public static double verticalExcess(double heightFeet) {
        if (heightFeet <= LOW_FEET) {
            return 0;
        }
        return heightFeet > HIGH_FEET ? MOST_VERTICAL_EXCESS_METRES : 0.02925 * heightFeet - 5.85;
    }

    private static double lateralExcess(double distanceMetres) {
        if (distanceMetres <= NEAR_METRES) {
            return 0;
        }
        return distanceMetres > FAR_METRES ? MOST_LATERAL_EXCESS_METRES : 0.0044 * distanceMetres - 3.85;
    }

    public double verticalMetres() {
        return verticalMetres;
    }

    public double lateralMetres() {
        return lateralMetres;
    }
}
