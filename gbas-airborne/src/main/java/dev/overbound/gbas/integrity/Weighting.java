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
    }

    @Override
    public void weigh(GbasRange range) {
        double sinElevation = range.direction().z();
        double slantLayerMetres = layerMetres * ErrorModel.troposphereMapping(sinElevation);
        range.setPath(
                station.refractivity() * slantLayerMetres,
                station.refractivitySigma() * Math.abs(slantLayerMetres),
                errors.airSigmaMetres(range.elevationDegrees()),
                Shell.obliquity(sinElevation));
        weighForMode(range);
    }

    /** Weighs the ranges in use again for another mode, where they were last placed. */
    public void change(Mode newMode, Ranges<GbasRange> ranges) {
        mode = newMode;
        for (int i = 0; i < ranges.size(); i++) {
            if (ranges.get(i).isUsed()) {
                weighForMode(ranges.get(i));
            }
        }
    }

    private void weighForMode(GbasRange range) {
        SatelliteCorrections corrections = range.corrections();
        double air = mode == Mode.IONOSPHERE_FREE
                ? errors.ionosphereFreeAirSigmaMetres(range)
                : errors.l1AirSigmaMetres(range);
        double variance;
        if (mode == Mode.GAST_C) {
            double ionosphere = ionosphereSigma(range, station.sigmaVig(), ErrorModel.SLOW_SECONDS);
            range.setSigmas(mode, corrections.slow().sigmaMetres(), air, ionosphere);
            variance = range.varianceWith(range.groundSigmaMetres(), ionosphere);
        } else if (mode == Mode.GAST_D) {
            double ionosphere = ionosphereSigma(range, station.sigmaVigD(), ErrorModel.SLOW_SECONDS);
            range.setSigmas(mode, corrections.sigmaDMetres(), air, ionosphere);
            variance = range.varianceWith(
                    corrections.fast().sigmaMetres(),
                    ionosphereSigma(range, station.sigmaVigD(), ErrorModel.FAST_SECONDS));
        } else {
            double fromL1 = L1_L5.ionosphereFree(corrections.slow().sigmaMetres(), 0);
            double fromL5 = L1_L5.ionosphereFree(0, corrections.l5().sigmaMetres());
            range.setSigmas(mode, Math.sqrt(fromL1 * fromL1 + fromL5 * fromL5), air, 0);
            variance = range.varianceWith(range.groundSigmaMetres(), 0);
        }
        // The aircraft is above air that the station's correction took out, so TC is added, as a negative delay.
        range.weigh(-range.troposphereMetres(), variance);
    }

    private double ionosphereSigma(GbasRange range, double sigmaVig, double smoothingSeconds) {
        return range.obliquity()
                * ErrorModel.verticalIonosphereSigmaMetres(sigmaVig, distanceMetres, smoothingSeconds, metresPerSecond);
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
