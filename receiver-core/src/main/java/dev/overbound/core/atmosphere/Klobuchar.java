package dev.overbound.core.atmosphere;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;

/**
 * GPS's broadcast model of the ionosphere (Klobuchar 1987), with the bound that an SBAS receiver puts on its error. The
 * vertical delay is a floor by night, and half a cosine wave by day. Angles are in semicircles, as the model has them.
 *
 * <p>One instance serves every satellite, and holds the last result. Not thread-safe.
 *
 * @since 0.2.0
 */
// [impl->req~core.klobuchar~1]
public final strictfp class Klobuchar {
    private static final double SEMICIRCLE_DEGREES = 180;
    private static final double DAY_SECONDS = 86_400;
    private static final double NIGHT_DELAY_SECONDS = 5e-9;
    private static final double PEAK_LOCAL_SECONDS = 50_400;
    private static final double LEAST_PERIOD_SECONDS = 72_000;
    private static final double DAYLIGHT_PHASE_RADIANS = 1.57;
    private static final double MOST_LATITUDE = 0.416;

    // Where the geomagnetic pole is: its distance from the north pole, and its longitude.
    private static final double POLE_TILT = 0.064;
    private static final double POLE_LONGITUDE = 1.617;

    private static final int ALPHA = 0;
    private static final int BETA = 4;

    private double delayMetres = Double.NaN;
    private double sigmaMetres = Double.NaN;

    /** Makes a model with no result yet. */
    public Klobuchar() {}

    /**
     * Works out the delay and its bound along one ray. Both are NaN if a coefficient is; their age is the caller's to
     * check, with {@link IonosphereUtc#hasKlobucharAt}.
     *
     * @param direction the unit vector to a satellite above the horizon, in the site's east, north and up
     * @return this model, to read the results from
     */
    public Klobuchar evaluate(IonosphereUtc parameters, long timeNanos, LocalFrame site, Vector3 direction) {
        double elevation = LocalFrame.elevationDegrees(direction) / SEMICIRCLE_DEGREES;
        double level = Math.sqrt(direction.x() * direction.x() + direction.y() * direction.y());
        double earthAngle = 0.0137 / (elevation + 0.11) - 0.022;
        double perLevel = level == 0 ? 0 : earthAngle / level;
        double latitude = site.latitudeDegrees() / SEMICIRCLE_DEGREES + perLevel * direction.y();
        latitude = Math.max(-MOST_LATITUDE, Math.min(latitude, MOST_LATITUDE));
        double longitude = site.longitudeDegrees() / SEMICIRCLE_DEGREES
                + perLevel * direction.x() / Elementary.cos(Math.PI * latitude);
        double magneticLatitude = latitude + POLE_TILT * Elementary.cos(Math.PI * (longitude - POLE_LONGITUDE));

        double localSeconds = DAY_SECONDS / 2 * longitude + GpsTime.seconds(timeNanos % GpsTime.DAY);
        localSeconds -= DAY_SECONDS * Elementary.floor(localSeconds / DAY_SECONDS);
        double lowness = 0.53 - elevation;
        double slant = 1 + 16 * lowness * lowness * lowness;
        delayMetres = Wgs84.LIGHT_METRES_PER_SECOND
                * slant
                * verticalSeconds(parameters.klobuchar, magneticLatitude, localSeconds);
        sigmaMetres = Math.max(
                delayMetres / 5,
                Shell.obliquity(direction.z()) * verticalSigmaMetres(magneticLatitude * SEMICIRCLE_DEGREES));
        return this;
    }

    /** Returns the slant delay of the L1 code, in metres. */
    public double delayMetres() {
        return delayMetres;
    }

    /** Returns σ_UIRE in metres: a fifth of the delay, or a floor for the geomagnetic latitude if that is more. */
    public double sigmaMetres() {
        return sigmaMetres;
    }

    private static double verticalSeconds(double[] coefficients, double magneticLatitude, double localSeconds) {
        double amplitudeSeconds = Math.max(cubic(coefficients, ALPHA, magneticLatitude), 0);
        double periodSeconds = Math.max(cubic(coefficients, BETA, magneticLatitude), LEAST_PERIOD_SECONDS);
        double phase = 2 * Math.PI * (localSeconds - PEAK_LOCAL_SECONDS) / periodSeconds;
        double squared = phase * phase;
        double daylight = Math.abs(phase) >= DAYLIGHT_PHASE_RADIANS ? 0 : 1 - squared / 2 + squared * squared / 24;
        return NIGHT_DELAY_SECONDS + amplitudeSeconds * daylight;
    }

    private static double cubic(double[] coefficients, int first, double x) {
        return coefficients[first]
                + x * (coefficients[first + 1] + x * (coefficients[first + 2] + x * coefficients[first + 3]));
    }

    /** τ: largest under the equatorial anomaly, and least in middle latitudes. */
    private static double verticalSigmaMetres(double magneticLatitudeDegrees) {
        double fromEquator = Math.abs(magneticLatitudeDegrees);
        return fromEquator <= 20 ? 9 : fromEquator <= 55 ? 4.5 : 6;
    }
}
