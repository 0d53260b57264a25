package dev.overbound.hil.ground;

import dev.overbound.core.atmosphere.Troposphere;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.vdb.StationMessage;
import dev.overbound.hil.ground.encode.Geodetic;
import dev.overbound.hil.ground.encode.StationData;
import java.util.ArrayList;
import java.util.List;

/** What the emulated station says of itself in type 2. */
final class StationDescription {
    private static final int SLOTS_A_AND_B = 3;

    /** The refractivity is fitted between the station and the top of an approach. */
    private static final double FIT_HEIGHT_METRES = 3000;

    private StationDescription() {}

    static boolean offersGastD(GroundSettings settings) {
        return settings.whole(GroundSettings.CONTINUITY_INTEGRITY) > 1;
    }

    static StationData of(Site site, GroundSettings settings, long timeNanos, Inflation inflation) {
        double sigmaVig = settings.get(GroundSettings.SIGMA_VIG_MM_PER_KM) * 1e-6;
        double k = settings.get(GroundSettings.K_EPHEMERIS);
        double maxDistanceMetres = 2000 * Math.ceil(settings.get(GroundSettings.MAX_DISTANCE_KM) / 2);
        List<StationData.AdditionalBlock> additional = new ArrayList<>();
        additional.add(new StationData.Limits(StationMessage.NO_SELECTOR, maxDistanceMetres, 0, k, 0, 0));
        if (offersGastD(settings)) {
            double errorMetres = settings.get(GroundSettings.GRADIENT_ERROR_METRES);
            double errorSlope = settings.get(GroundSettings.GRADIENT_ERROR_METRES_PER_KM) / 1000;
            additional.add(new StationData.GastD(k, 0, sigmaVig, errorMetres, errorSlope));
            additional.add(new StationData.SlotGroup(SLOTS_A_AND_B));
        }
        Geodetic point = Geodetic.of(site.referencePoint());
        return new StationData(
                site.antennas().size(),
                settings.accuracy(site.antennas().size()).ordinal(),
                settings.whole(GroundSettings.CONTINUITY_INTEGRITY),
                Double.NaN,
                inflation.sigmaVigMmPerKm() * 1e-6,
                refraction(point, GpsTime.dayOfYear(timeNanos), settings.get(GroundSettings.REFRACTIVITY_SIGMA)),
                point,
                additional);
    }

    /** The emulator has no weather, so it fits an exponential to the core's climate model for the place and season. */
    private static StationData.Refraction refraction(Geodetic point, int day, double sigma) {
        double low = refractivity(point.latitudeDegrees(), point.heightMetres(), day);
        double high = refractivity(point.latitudeDegrees(), point.heightMetres() + FIT_HEIGHT_METRES, day);
        return new StationData.Refraction(low, FIT_HEIGHT_METRES / Elementary.log(low / high), sigma);
    }

    /** The zenith delay of one metre of air, in millionths. */
    private static double refractivity(double latitudeDegrees, double heightMetres, int day) {
        return 1e6
                * (Troposphere.zenithDelayMetres(latitudeDegrees, heightMetres, day)
                        - Troposphere.zenithDelayMetres(latitudeDegrees, heightMetres + 1, day));
    }
}
