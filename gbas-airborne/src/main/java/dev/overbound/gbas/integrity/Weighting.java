package dev.overbound.gbas.integrity;

import static dev.overbound.core.measurement.FrequencyPair.L1_L5;

import dev.overbound.core.atmosphere.Shell;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.solution.Ranges;
import dev.overbound.gbas.correction.SatelliteCorrections;
import dev.overbound.gbas.setting.BoundSettings;
import dev.overbound.gbas.vdb.StationMessage;

/**
 * Applies the {@link ErrorModel} to each range, with the inputs that belong to the {@link Mode}.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~gbas.error-inputs~1]
public final strictfp class Weighting implements RangeModel<GbasRange> {
    private final ErrorModel errors;
    private final StationMessage station;
    private final LocalFrame referencePoint;
    private final double assumedMetresPerSecond;
    private Mode mode = Mode.GAST_C;
    private double metresPerSecond;
    private double distanceMetres;
    private double layerMetres;
    private double refractivity;
    private double refractivitySigma;
    private double slowGradientMetres;
    private double fastGradientMetres;

    /** It reads the station's data and its reference point as they stand at each use. */
    public Weighting(Settings settings, StationMessage station, LocalFrame referencePoint) {
        this.station = station;
        this.referencePoint = referencePoint;
        errors = new ErrorModel(settings);
        assumedMetresPerSecond = settings.get(BoundSettings.ASSUMED_METRES_PER_SECOND);
    }

    /** Prepares for a solution. The velocity is in east, north and up, and may be unknown. */
    public void start(Mode newMode, Vector3 velocity) {
        mode = newMode;
        double speed = Math.sqrt(velocity.x() * velocity.x() + velocity.y() * velocity.y());
        metresPerSecond = Double.isNaN(speed) ? assumedMetresPerSecond : speed;
    }

    @Override
    public void moveTo(LocalFrame site) {
        distanceMetres = site.origin().distanceTo(referencePoint.origin());
        layerMetres = ErrorModel.troposphereLayerMetres(
                station.scaleHeightMetres(), site.heightMetres() - referencePoint.heightMetres());
        refractivity = station.refractivity();
        refractivitySigma = station.refractivitySigma();
        setGradients();
    }

    /** σ_iono over the obliquity is the same for every range. */
    private void setGradients() {
        double sigmaVig = mode == Mode.GAST_D ? station.sigmaVigD() : station.sigmaVig();
        slowGradientMetres = ErrorModel.verticalIonosphereSigmaMetres(
                sigmaVig, distanceMetres, ErrorModel.SLOW_SECONDS, metresPerSecond);
        fastGradientMetres = ErrorModel.verticalIonosphereSigmaMetres(
                sigmaVig, distanceMetres, ErrorModel.FAST_SECONDS, metresPerSecond);
    }

    @Override
    public void weigh(GbasRange range) {
        double sinElevation = range.direction().z();
        double slantLayerMetres = layerMetres * ErrorModel.troposphereMapping(sinElevation);
        range.setPath(
                refractivity * slantLayerMetres,
                refractivitySigma * Math.abs(slantLayerMetres),
                errors.airSigmaMetres(range.elevationDegrees()),
                Shell.obliquity(sinElevation));
        weighForMode(
                range,
                mode == Mode.IONOSPHERE_FREE
                        ? errors.ionosphereFreeAirSigmaMetres(range)
                        : errors.l1AirSigmaMetres(range));
    }

    /** Weighs the ranges in use again for the other mode on L1, where they were last placed. */
    public void change(Mode newMode, Ranges<GbasRange> ranges) {
        mode = newMode;
        setGradients();
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            if (range.isUsed()) {
                weighForMode(range, range.airSigmaMetres());
            }
        }
    }

    private void weighForMode(GbasRange range, double air) {
        SatelliteCorrections corrections = range.corrections();
        double ground;
        double ionosphere;
        if (mode == Mode.GAST_C) {
            ground = corrections.slow().sigmaMetres();
            ionosphere = range.obliquity() * slowGradientMetres;
            range.setSigmas(mode, ground, air, ionosphere);
        } else if (mode == Mode.GAST_D) {
            ground = corrections.fast().sigmaMetres();
            ionosphere = range.obliquity() * fastGradientMetres;
            range.setSigmas(mode, corrections.sigmaDMetres(), air, range.obliquity() * slowGradientMetres);
        } else {
            double fromL1 = L1_L5.ionosphereFree(corrections.slow().sigmaMetres(), 0);
            double fromL5 = L1_L5.ionosphereFree(0, corrections.l5().sigmaMetres());
            ground = Math.sqrt(fromL1 * fromL1 + fromL5 * fromL5);
            ionosphere = 0;
            range.setSigmas(mode, ground, air, ionosphere);
        }
        // The aircraft is above air that the station's correction took out, so TC is added, as a negative delay.
        range.weigh(-range.troposphereMetres(), range.varianceWith(ground, ionosphere));
    }

    public Mode mode() {
        return mode;
    }

    /** x_air: the slant distance to the reference point. */
    public double distanceMetres() {
        return distanceMetres;
    }

    /** v_air: the horizontal speed, measured or assumed. */
    public double metresPerSecond() {
        return metresPerSecond;
    }
}
